// Finds the columns that say what a row is without drawing it: InChIs, CAS numbers, names, acronyms.
import { isPlaceholder, kindOfText, plainText } from "./cells.ts";
import { simplify } from "./headings.ts";

/** What a column of identifiers holds. A code is a DTXSID or an InChIKey, for a lookup table. */
export type IdentifierKind = "inchi" | "cas" | "code" | "name" | "acronym";

/** Only headings that leave no doubt. */
const HEADINGS: readonly (readonly [IdentifierKind, RegExp])[] = [
  ["inchi", /^(?:std|standard|iupac|pubchemiupac)?inchi(?:string|code)?$/],
  [
    "cas",
    /^(?:tri|chemical|substance|n|no|nr|num[eé]ro)?cas(?:rn|no|nr|id|num(?:ber|mer)?|reg(?:istry)?(?:no|number)|code)?s?$/,
  ],
  ["code", /^(?:dtxsid|dsstoxsubstanceid|(?:std|standard|iupac|pubchemiupac)?inchikey)$/],
  [
    "name",
    /^(?:preferred|chemical|compound|cmpd|substance|common|analyte|ingredient|component|stoff)?(?:name|bezeichnung)$/,
  ],
  [
    "name",
    /^(?:chemical|substance|compound|analyte|ingredient|component|identifier|stoff|substanz)s?$/,
  ],
  ["name", /^(?:pubchem)?(?:iupac|systematic|casindex|cas|index|inci|ec)(?:name)$|^iupac$/],
  ["acronym", /^(?:acronym|abbreviation|abbrev|abbr|shortname|abkürzung)$/],
];

/** Headings of what is around a substance, or related to it: "Water" under these is not the row. */
const OF_SOMETHING_ELSE =
  /solvent|matrix|medi(?:a|um)|sample|site|class|categor|group|parent|related|product.+|replace|alternat/;

const KINDS_BY_CONTENT: Readonly<Record<string, IdentifierKind>> = {
  "an InChI": "inchi",
  "a CAS number": "cas",
  "an InChIKey": "code",
  "a CompTox identifier": "code",
};

/** Whether a heading is a usual one for a column of identifiers. */
export function isIdentifierHeading(heading: string): boolean {
  return kindByHeading(heading) !== undefined;
}

/** Whether the names under a heading are those of something other than the row's substance. */
export function namesSomethingElse(heading: string): boolean {
  return OF_SOMETHING_ELSE.test(simplify(heading).replace("productname", ""));
}

/** What a cell holds: by its heading or, where that says nothing, by its own form. */
export function kindOfCell(heading: string, text: string): IdentifierKind | undefined {
  return kindByHeading(heading.replace(/\d\d?$/, "")) ??
    (namesSomethingElse(heading) ? undefined : KINDS_BY_CONTENT[kindOfText(text) ?? ""]);
}

/** Whether a heading is that of one ingredient among several, as "CAS 2" and "Component 2" are. */
export function isNumberedIngredient(heading: string): boolean {
  return /(?:^cas\D{0,9}|^column_|component\W?|ingredient\W?)\d\d?$/i.test(heading);
}

/** The order in which kinds are tried. */
export const IDENTIFIER_KINDS: readonly IdentifierKind[] = [
  "inchi",
  "cas",
  "code",
  "name",
  "acronym",
];

/** Whether some cell of these rows is an identifier. */
export function hasIdentifiers(
  columns: readonly string[],
  rows: readonly (readonly string[])[],
): boolean {
  return rows.some((cells) =>
    cells.some((cell, at) => {
      const text = plainText(cell);
      return !isPlaceholder(text) && kindOfCell(columns[at] ?? "", text) !== undefined;
    })
  );
}

function kindByHeading(heading: string): IdentifierKind | undefined {
  const simple = heading.length < 60 ? simplify(heading) : "";
  return HEADINGS.find(([, pattern]) => pattern.test(simple))?.[0];
}
