// Words that show a row to be more than its structure or its CAS number. Databases often draw a
// polymer as its monomer or a salt as its base, and data sheets give the number of a solvent.
import { FLUORINATED_PRODUCT } from "../read/table/fluorinated_words.ts";
import { deniesPfas, withoutDenials } from "./denials.ts";

const NAME_OF_MANY = /poly(?!fluor|cycl)|\bC\d+-C?\d+\b|\b(?:P[A-Z]*FE|PVDF|FEP|ETFE|teflon)\b/i;
const REFRIGERANT_BLEND = /\bR-?[45]\d\d(?!\d)|\b4\d\d[A-E]\b/;
const NAME_OF_FLUORIDE =
  /[Ff]luor(?!en|an|esc)|FLUOR(?!EN|AN|ESC)|\b(?:PF[A-Z]|pf[bdhnop]|HC?F[CEO]-?\d)|\d:\d ?FT/;
/** The "flu" of drugs and pesticides, such as fluoxetine and trifluralin, but not that of "fluid". */
const COMMON_NAME_OF_FLUORIDE = /flu(?!or|id|x\b|s[hs]|ß|e\b|ent|ff|te|ct)/i;
/** Words for PFAS that name no one substance, misspelt too. */
const WORD_FOR_PFAS =
  /(?:per|poly)fl[ou]{1,2}r|fl[ou]{1,2}ro?[ -]?(?:polymer|surfact|tensid|telomer|elastomer|plastic|protein)|(?:contains?|with|enthält) PFAS|^PFAS$/i;
const COUNTER_ION = /trifl(?:ic|yl|imid|ate)|nonaflate|trifluoroacet(?:ate|ic)/i;
/** Trifluoroacetyl and triflyl, as in "BSTFA", "LiTFSI", "Tf2O" and "CF3COOH". */
const SYMBOL_OF_PFAS = /TFA(?![A-Za-z])|TFSI|[NO]Tf|Tf[2O]|CF[34]|C2HF3O2|PVF2/;
/** Unlike "fluoride", these show fluorine on carbon. */
const SIGN_OF_FLUOROCARBON = /[Ff]luor(?:inated|o)|\bC\d+(?:H\d*)?(?:Br\d*|Cl\d*)*F\d/;
/** Products that are often made with a PFAS, and solutions, whose data sheets may list only the solvent. */
const FORMULATION =
  /surfactant|foam|schaum|repell[ae]nt|proofing|impr[eä]gn|suppressant|coating|lubricant|\bgrease|\bwax|release agent|proprietary|\bmix\b|\S in \S/i;
const FORM_OF_POLYMER =
  /\b(?:oil|grease|wax|resin|rubber|powder|film)s?\b|elastomer|plastic|lube|(?:homo|co)polymer/i;
/** The fluoroethylenes that are no PFAS, though their polymers are. */
const MONOMER = /^C2(?:F4|HF3|H2F2|ClF3)$/;

/** Whether a SMILES or a formula has fluorine. */
export function hasFluorine(text: string): boolean {
  return /F(?![emlr])/.test(text);
}

/** Whether a row's name may say more than its one structure, so that its identifiers need reading. */
export function mayBeMore(name: string | null, formula: string): boolean {
  return MONOMER.test(formula) || (name !== null &&
    (NAME_OF_MANY.test(name) ||
      (!hasFluorine(formula) && (NAME_OF_FLUORIDE.test(name) || namesPfas(name)))));
}

/** Whether the name of a drawn structure may be that of its salt with a PFAS. */
export function mayNameSalt(name: string): boolean {
  return COUNTER_ION.test(name) || SYMBOL_OF_PFAS.test(name);
}

/** A glance at a remark on a drawn structure: whether it may name a PFAS, or draw one. */
export function mayNamePfas(remark: string): boolean {
  return namesPfas(remark) || /\bPF[A-Z]|C\(F\)\(F\)/.test(remark);
}

/** Whether a row draws a fluoroethylene, although its name is that of a product made from it. */
export function isProductOfMonomer(name: string, formula: string): boolean {
  return MONOMER.test(formula) && FORM_OF_POLYMER.test(name);
}

/** Whether a name, even unread, speaks of fluorine, of chains or of a blend that a SMILES lacks. */
export function castsDoubt(name: string, smiles: string): boolean {
  if (hasFluorine(smiles)) return NAME_OF_MANY.test(name) || REFRIGERANT_BLEND.test(name);
  return speaksOfFluorine(name) || COMMON_NAME_OF_FLUORIDE.test(withoutDenials(name));
}

/** Whether a text names something fluorinated, and does not deny it. */
export function speaksOfFluorine(text: string): boolean {
  const affirmed = withoutDenials(text);
  return NAME_OF_FLUORIDE.test(affirmed) || namesPfas(affirmed) ||
    SIGN_OF_FLUOROCARBON.test(affirmed);
}

/** Whether a text has a word, a symbol or a brand that stands for some PFAS. */
export function namesPfas(text: string): boolean {
  return WORD_FOR_PFAS.test(text) || mayNameSalt(text) || FLUORINATED_PRODUCT.test(text);
}

/** Whether a text speaks of fluorine on carbon, and does not deny it. */
export function speaksOfFluorocarbon(text: string): boolean {
  return SIGN_OF_FLUOROCARBON.test(withoutDenials(text));
}

/** Whether a name is that of a product which may hold a PFAS beside the one ingredient that is listed. */
export function isFormulation(name: string): boolean {
  return FORMULATION.test(name) && !deniesPfas(name);
}
