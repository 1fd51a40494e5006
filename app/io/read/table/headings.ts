// What the heading of a column, or the key of a field, says of its content.

// Best first. Standardised forms come last, as they have lost their salts and stereo.
const SMILES_HEADINGS = [
  /^smiles$/,
  /^(?:isomeric|iso|absolute|original|input|cx)smiles$/,
  /^(?:canonical|connectivity|can|rdkit|std|standardi[sz]ed|mol)?smiles?(?:string|code|notation|canonical)?$|^smi$/,
  /^(?:qsar|ms)(?:ready)?smiles$/,
  /smiles/,
];
const NAME_HEADINGS = [
  /^name$/,
  /^(?:preferred|chemical|compound|substance|common|molecule|mol|product)name$/,
  /^(?:title|compound|substance|chemical|analyte|nom|nombre|nome|naam|namn|navn|bezeichnung)$/,
  /(?<!file|user|sheet|list|supplier|vendor|company)name/,
  /^(?:label|acronym|abbreviation|molecule)$/,
  /^(?:compound|substance|mol|molecule|sample)?id$|^(?:identifier|key|dtxsid|cas(?:rn|no|nr|number)?)$/,
];

const OTHER_HEADINGS =
  /^(?:(?:chemical|molecular|mol|ro)?stru[ck]tur[ae]?s?|estructura|(?:ro)?mol(?:file|block|ecules?)?|ctab|sdf|cas|inchi(?:key)?|formula|stoff|substanz|substances|compounds|chemicals)$/;
// Not every word with "name" in it: "enamel" is none.
const USUAL_HEADINGS = [...NAME_HEADINGS.toSpliced(3, 1), /^name|name$/, OTHER_HEADINGS];

/** What any list of stock may have, in the languages whose word for "name" is known. */
const STOCK_HEADINGS =
  /^(?:(?:raw)?materials?|produ[ck]t[eos]?|produit|prodotto|items?|arti[ck]le|artikel|description|beschreibung|supplier|vendor|manufacturer|lieferant|hersteller|fournisseur|qty|quantity|amount|menge|concentration|location|lot|batch|notes?|comments?|remarks?|use|type|category|solvent|matrix|sample|site|(?:component|ingredient)\d+|sustancia|sostanza|stof)$/;

/** A heading without its case, spaces and punctuation. */
export function simplify(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function rankOf(heading: string, patterns: readonly RegExp[]): number {
  const simple = heading.length < 60 ? simplify(heading) : "";
  return patterns.findIndex((pattern) => pattern.test(simple));
}

/** Whether a heading speaks of SMILES at all. */
export function mentionsSmiles(heading: string): boolean {
  return rankOf(heading, SMILES_HEADINGS) >= 0;
}

/** Whether a heading is one of the usual ones for a column of SMILES. */
export function isSmilesHeading(heading: string): boolean {
  return rankOf(heading, SMILES_HEADINGS.slice(0, -1)) >= 0;
}

/** Whether a heading is the one that a user asked for. */
export function isCalled(heading: string, wanted: string): boolean {
  return simplify(wanted) !== "" && simplify(heading) === simplify(wanted);
}

/** Whether a heading is one that lists of substances often have. */
export function isUsualHeading(heading: string): boolean {
  return mentionsSmiles(heading) || rankOf(heading, USUAL_HEADINGS) >= 0;
}

/** Whether a heading is one that a list of anything may have, or speaks of CAS numbers in other words. */
export function isStockHeading(heading: string): boolean {
  return rankOf(heading, [STOCK_HEADINGS]) >= 0 || mentionsCas(heading);
}

/** Whether a text speaks of CAS numbers, and is none itself. */
export function mentionsCas(heading: string): boolean {
  return /^\D*\bCAS\b\D*\d?$/.test(heading);
}

/** The columns whose headings speak of SMILES, the likeliest first. */
export function smilesColumnsByHeading(columns: readonly string[]): number[] {
  return byHeading(columns, SMILES_HEADINGS);
}

/** The columns whose headings speak of names, the likeliest first. */
export function nameColumnsByHeading(columns: readonly string[]): number[] {
  return byHeading(columns, NAME_HEADINGS.slice(0, -1));
}

/** The columns whose headings speak of identifiers. */
export function idColumnsByHeading(columns: readonly string[]): number[] {
  return byHeading(columns, NAME_HEADINGS.slice(-1));
}

function byHeading(columns: readonly string[], patterns: readonly RegExp[]): number[] {
  const ranks = columns.map((heading) => rankOf(heading, patterns));
  return [...ranks.keys()].filter((at) => ranks[at] >= 0).sort((a, b) => ranks[a] - ranks[b]);
}
