// Databases often draw a polymer as its monomer, and a mixture as one of its members.
import { FLUORINATED_PRODUCT } from "../read/table/fluorinated_words.ts";

const NAME_OF_MANY = /poly(?!fluor|cycl)|\bC\d+-C?\d+\b|\b(?:P[A-Z]*FE|PVDF|FEP|ETFE|teflon)\b/i;
const NAME_OF_FLUORIDE = /[Ff]luor(?!en|an|esc)|FLUOR(?!EN|AN|ESC)|\b(?:PF[A-Z]|pf[bdhnop])/;
/** A denial and what it covers: "PFOA- and PFOS-free", "non-fluorinated", or the rest of its clause. */
const DENIAL =
  /(?:[\w/-]{1,30} (?:and|or|&) )?[\w/-]{1,40}[ -]free\b(?! (?:of|from|acid|base))|\bnon\W?fluor\w*|\b(?:no|not|without|free (?:of|from))\b[^;()]*/gi;
const FORM_OF_POLYMER = /\b(?:oil|grease|wax|resin|rubber|powder|film)s?\b|elastomer|plastic|lube/i;
/** The fluoroethylenes that are no PFAS, though their polymers are. */
const MONOMER = /^C2(?:F4|HF3|H2F2|ClF3)$/;

/** Whether a SMILES or a formula has fluorine. */
export function hasFluorine(text: string): boolean {
  return /F(?![emlr])/.test(text);
}

/** Whether a row may be more than the one structure that is drawn, so its identifiers need reading. */
export function mayBeMore(name: string | null, formula: string): boolean {
  return MONOMER.test(formula) || (name !== null &&
    (NAME_OF_MANY.test(name) || (!hasFluorine(formula) && NAME_OF_FLUORIDE.test(name))));
}

/** Whether a row draws a fluoroethylene, although its name is that of a product made from it. */
export function isProductOfMonomer(name: string, formula: string): boolean {
  return MONOMER.test(formula) && (FORM_OF_POLYMER.test(name) || FLUORINATED_PRODUCT.test(name));
}

/** Whether a name, even unread, speaks of fluorine or of fluorinated chains that a SMILES lacks. */
export function castsDoubt(name: string, smiles: string): boolean {
  return hasFluorine(smiles) ? NAME_OF_MANY.test(name) : speaksOfFluorine(name);
}

/** Whether a text names something fluorinated, and does not deny it. */
export function speaksOfFluorine(text: string): boolean {
  const affirmed = withoutDenials(text);
  return NAME_OF_FLUORIDE.test(affirmed) || FLUORINATED_PRODUCT.test(affirmed);
}

/** A text less what it says is absent. "PFOA-free fluorotelomer" is still a fluorotelomer. */
export function withoutDenials(text: string): string {
  return text.replace(DENIAL, " ");
}
