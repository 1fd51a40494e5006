// Databases often draw a polymer as its monomer, and a mixture as one of its members.
import type { Row } from "../inventory.ts";
import { FLUORINATED_PRODUCT } from "../read/table/fluorinated_words.ts";

const NAME_OF_MANY = /poly(?!fluor|cycl)|\bC\d+-C?\d+\b|\b(?:P[A-Z]*FE|PVDF|FEP|ETFE|teflon)\b/i;
const NAME_OF_FLUORIDE =
  /[Ff]luor(?!en|an|esc)|FLUOR(?!EN|AN|ESC)|\b(?:PF[A-Z]|pf[bdhnop]|HC?F[CEO]-?\d)|\d:\d ?FT/;
/** Words for PFAS that name no one substance, misspelt too, and the numbers of refrigerant blends. */
const WORD_FOR_PFAS =
  /(?:per|poly)fl[ou]{1,2}r|fl[ou]{1,2}ro[ -]?(?:polymer|surfact|telomer|elastomer|plastic|protein)|trifl(?:ic|yl|imid)|\bR-?[45]\d\d[A-E]?\b/i;
/** The counter-ions that are PFAS. Collections of compounds often leave them out of the drawing. */
const COUNTER_ION = /\b(?:TFA|TFSI|NTf2|OTf)\b|trifl(?:ate|uoroacetate)|nonaflate/i;
/** Unlike "fluoride", these show fluorine on carbon. */
const SIGN_OF_FLUOROCARBON = /fluorinated|fluorocarbon|\bC\d+(?:H\d*)?(?:Br\d*|Cl\d*)*F\d/;
/** Products that are often made with a PFAS, while their data sheets list only the solvent. */
const FORMULATION =
  /surfactant|foam|repell[ae]nt|suppressant|coating|lubricant|grease|proprietary|(?:standard|calibration) mix/i;
const FREE_OF_PFAS = /(?:fluor(?:o|ine)|PFAS)[ -]free|\bnon\W?(?:fluor|PFAS)/i;
/** A denial and what it covers: "PFOA- and PFOS-free", "non-fluorinated", or the rest of its clause. */
const DENIAL =
  /(?:[\w/-]{1,30} (?:and|or|&) )?[\w/-]{1,40}[ -]free\b(?! (?:of|from|acid|base))|\bnon\W?(?:fluor|PF)\w*|\b(?:no|not|without|free (?:of|from))\b[^;()]*/gi;
const FORM_OF_POLYMER =
  /\b(?:oil|grease|wax|resin|rubber|powder|film)s?\b|elastomer|plastic|lube|(?:homo|co)polymer/i;
/** The fluoroethylenes that are no PFAS, though their polymers are. */
const MONOMER = /^C2(?:F4|HF3|H2F2|ClF3)$/;

/** Whether a SMILES or a formula has fluorine. */
export function hasFluorine(text: string): boolean {
  return /F(?![emlr])/.test(text);
}

/** Whether a row may be more than the one structure that is drawn, so its identifiers need reading. */
export function mayBeMore({ name, cells }: Row, formula: string): boolean {
  if (name !== null && NAME_OF_MANY.test(name)) return true;
  if (/F(?:[3-9]|\d\d)/.test(formula)) return MONOMER.test(formula);
  return MONOMER.test(formula) ||
    [name ?? "", ...cells].some((text) => COUNTER_ION.test(text)) ||
    (name !== null && !hasFluorine(formula) && (NAME_OF_FLUORIDE.test(name) || namesPfas(name)));
}

/** Whether a row draws a fluoroethylene, although its name is that of a product made from it. */
export function isProductOfMonomer(name: string, formula: string): boolean {
  return MONOMER.test(formula) && FORM_OF_POLYMER.test(name);
}

/** Whether a name, even unread, speaks of fluorine or of fluorinated chains that a SMILES lacks. */
export function castsDoubt(name: string, smiles: string): boolean {
  return hasFluorine(smiles) ? NAME_OF_MANY.test(name) : speaksOfFluorine(name);
}

/** Whether a text names something fluorinated, and does not deny it. */
export function speaksOfFluorine(text: string): boolean {
  const affirmed = withoutDenials(text);
  return NAME_OF_FLUORIDE.test(affirmed) || namesPfas(affirmed) ||
    SIGN_OF_FLUOROCARBON.test(affirmed);
}

/** Whether a text has a word, a brand or a counter-ion that stands for some PFAS. */
export function namesPfas(text: string): boolean {
  return WORD_FOR_PFAS.test(text) || COUNTER_ION.test(text) || FLUORINATED_PRODUCT.test(text);
}

/** Whether a text speaks of fluorine on carbon, and does not deny it. */
export function speaksOfFluorocarbon(text: string): boolean {
  return SIGN_OF_FLUOROCARBON.test(withoutDenials(text));
}

/** Whether a name is that of a product which may hold a PFAS beside the one ingredient that is listed. */
export function isFormulation(name: string): boolean {
  return FORMULATION.test(name) && !FREE_OF_PFAS.test(name);
}

/** A text less what it says is absent. "PFOA-free fluorotelomer" is still a fluorotelomer. */
export function withoutDenials(text: string): string {
  return text.replace(DENIAL, " ");
}
