// What a cell holds, judged by its text alone.
import { parseGraph } from "../../../../smarts/smiles/parse.ts";
import { attempt } from "../../../../smarts/text/attempt.ts";
import { CAS_NUMBER } from "./cas_numbers.ts";
import { holdsMolfile } from "./molfiles.ts";

const PLACEHOLDER =
  /^(?:[-–—?.]*|#?n\/?a|n\.[ad]\.?|n\/d|nan|null|none|nil|unknown|no (?:data|smiles|structure)|not (?:available|applicable|found))$/i;
const SMILES_CHARACTERS = /^(?:Cl|Br|[BCNOPSFIbcnops*\d()=#$:/\\.%<>-]|\[[^\][\s]+\])+$/;
const NOT_ASCII = /[\u0080-\uFFFF]/;
const QUOTE_FIRST = /^["'`‘’‚“”„«»]/;
const QUOTED = /^(?:["'`‘’‚“”„«»]([^"“”„«»]*)["'`‘’“”«»]|['‘’](.*))$/s;

/** The text without the spaces around it, those of no width included. */
export function tidy(cell: string): string {
  const text = cell.trim();
  if (!NOT_ASCII.test(text)) return text;
  return text.replaceAll("\u200B", "").replace(/^[\s\p{Cf}]+|(?<![\s\p{Cf}])[\s\p{Cf}]+$/gu, "");
}

/** The tidy text, taken out of the `="..."` with which Excel is told that it is no number. */
export function unwrap(cell: string): string {
  const text = tidy(cell);
  const isWrapped = text.startsWith('="') && /^="(?:[^"]|"")*"$/.test(text);
  return isWrapped ? text.slice(2, -1).replaceAll('""', '"').trim() : text;
}

/**
 * A structure or an identifier as it was meant, without what word processors and spreadsheets add:
 * quotes around it, an apostrophe before it, typographic dashes, wide letters and invisible marks.
 */
export function plainText(cell: string): string {
  let text = unwrap(cell);
  if (NOT_ASCII.test(text)) {
    text = text.replace(/\p{Default_Ignorable_Code_Point}/gu, "")
      .replace(/[\u2010-\u2015\u2212\uFE63]/g, "-")
      .replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize("NFKC"));
  }
  return QUOTE_FIRST.test(text) ? text.replace(QUOTED, "$1$2").trim() : text;
}

/** Whether tidy text is empty, or one of the ways to write "no value". */
export function isPlaceholder(text: string): boolean {
  return text.length < 15 && PLACEHOLDER.test(text);
}

/** Whether the text is made of the symbols of SMILES, in whatever order. */
export function hasSmilesCharacters(text: string): boolean {
  if (text.length > 1900) text = text.slice(0, 2000).replace(/(?<=.{1900})\[[^\]]*$/, "");
  return SMILES_CHARACTERS.test(text);
}

/** Whether a cell is a SMILES, with nothing after it but a CXSMILES block. */
export function isSmiles(cell: string): boolean {
  const text = plainText(cell).replace(/\s\|.*\|$/, "");
  return hasSmilesCharacters(text) && attempt(() => parseGraph(text, "valence")) !== null;
}

/** Whether a cell is a structure in either notation. */
export function isSmilesOrMolfile(cell: string): boolean {
  return holdsMolfile(cell) || isSmiles(cell);
}

const IDENTIFIERS: readonly (readonly [RegExp, string])[] = [
  [new RegExp(String.raw`^(?:CAS\W*(?:RN|No)?\W*)?${CAS_NUMBER}$`, "i"), "a CAS number"],
  [/^\d{3}-\d{3}-\d$/, "an EC number"],
  [/^InChI=/i, "an InChI"],
  [/^(?:InChIKey=)?[A-Z]{14}-[A-Z]{10}-[A-Z]$/, "an InChIKey"],
  [/^DTX[SC]ID\d+$/, "a CompTox identifier"],
  [/^C\d*(?:H\d*)?(?:(?!C(?!l))[A-Z][a-z]?\d*){1,8}$(?<=\d.*)/, "a molecular formula"],
  // Outside brackets: a word with a letter that SMILES lacks, or an acronym such as "6:2 FTOH".
  [/^[^[]*?(?=[a-z]{3})[a-z]{0,2}[ad-kmqt-z]/, "a name"],
  [/^(?:[\d:/]+ )?(?!CC)(?=.*[AD-EGHJ-MQRT-Z])[A-Z][A-Za-z]{2,9}(?:-[A-Za-z]+)?$/, "a name"],
];

/** What text that is no SMILES is instead, such as "a CAS number". */
export function kindOfText(text: string): string | undefined {
  const start = text.slice(0, 300);
  return IDENTIFIERS.find(([pattern]) => pattern.test(start))?.[1];
}
