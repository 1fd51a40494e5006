// Finds the column of structures and the column of names.
import { FileError } from "../../errors.ts";
import type { ReadOptions } from "../../inventory.ts";
import { isPlaceholder, isSmilesOrMolfile, kindOfText, plainText } from "./cells.ts";
import { FLUORINATED_PRODUCT } from "./fluorinated_words.ts";
import {
  idColumnsByHeading,
  isCalled,
  isSmilesHeading,
  mentionsSmiles,
  nameColumnsByHeading,
  smilesColumnsByHeading,
} from "./headings.ts";
import { hasIdentifiers } from "./identifiers.ts";
import { holdsMolfile } from "./molfiles.ts";
import { isStructure } from "./omissions.ts";

/** What shows a column to be of chemicals, whatever its heading. */
const CHEMICAL_NAME = /fluor|chlor|ethyl|\bacid\b|\b(?:PF[A-Z]|HF[CO])/;

/** The cells of the first rows. */
export type Sample = readonly (readonly string[])[];

/** The index of a column or sheet that a user gave by name or by number. */
export function findByName(names: readonly string[], wanted: string, kind: string): number {
  let index = names.indexOf(wanted);
  if (index < 0) index = names.findIndex((name) => isCalled(name, wanted));
  if (index < 0 && /^\d+$/.test(wanted) && +wanted <= names.length) index = +wanted - 1;
  if (index >= 0) return index;
  throw new FileError(`There is no ${kind} "${wanted}"; the ${kind}s are ${quoteAll(names)}`);
}

/** Names for a message. */
export function quoteAll(names: readonly string[]): string {
  const shown = names.slice(0, 30).map((name) => `"${name.slice(0, 60)}"`).join(", ");
  return names.length > 30 ? `${shown} and ${names.length - 30} more` : shown;
}

function valuesOf(sample: Sample, column: number): string[] {
  return sample.map((cells) => plainText(cells[column] ?? "")).filter((text) =>
    !isPlaceholder(text)
  );
}

function countChemicals(sample: Sample, column: number): number {
  return valuesOf(sample, column)
    .filter((text) => CHEMICAL_NAME.test(text) || FLUORINATED_PRODUCT.test(text)).length;
}

/** The columns that are mostly SMILES or molfiles, the likeliest first. */
export function smilesColumnsByContent(sample: Sample): number[] {
  const width = Math.max(0, ...sample.map((cells) => cells.length));
  const scores = Array.from({ length: width }, (_, column) => {
    const values = valuesOf(sample, column);
    const found = values.filter(isSmilesOrMolfile);
    // "N" and "NO" are SMILES too, so length counts, and such a column alone is not enough.
    if (found.length * 3 < values.length || found.every((text) => text.length < 3)) return 0;
    return found.reduce((sum, text) => sum + Math.min(text.length, 12), 0);
  });
  return [...scores.keys()].filter((at) => scores[at] > 0).sort((a, b) => scores[b] - scores[a]);
}

/** Chooses the column of SMILES: the one asked for, else by heading, else by content. A table of identifiers alone has none. */
export function chooseSmilesColumn(
  columns: readonly string[],
  sample: Sample,
  options: ReadOptions,
): number | null {
  if (options.smilesColumn) return findByName(columns, options.smilesColumn, "column");
  const named = smilesColumnsByHeading(columns);
  const filled = named.find((column) => valuesOf(sample, column).some(isSmilesOrMolfile));
  const usual = named.find((column) => isSmilesHeading(columns[column]));
  const isIdentified = (): boolean => options.identify !== false && hasIdentifiers(columns, sample);
  // Beside names and numbers, a column of short codes such as "CO" and "NO" is not of structures.
  const found = filled !== undefined
    ? []
    : smilesColumnsByContent(sample).filter((column) =>
      column < columns.length &&
      (columns.length === 1 || valuesOf(sample, column).some(isStructure) || !isIdentified())
    );
  // A column of SMILES that was never filled in gives way to one of molfiles.
  const drawn = found.find((column) => valuesOf(sample, column).some(holdsMolfile));
  const chosen = filled ?? (usual === undefined ? found[0] : drawn ?? usual) ?? named[0];
  if (chosen === undefined) {
    if (options.identify === false) throw noStructures(columns, sample);
    const isList = columns.length === 1 &&
      valuesOf(sample, 0).some((text) => /\p{L}|\d{5}/u.test(text));
    const hasNames = isList || options.nameColumn !== undefined || isIdentified() ||
      nameColumnsByHeading(columns).length > 0 ||
      columns.some((_, column) => countChemicals(sample, column) > 0);
    if (hasNames) return null;
    throw noStructures(columns, sample, "; if one holds names, give it with --name-column");
  }
  const others = [...named, ...found].filter((column) => column !== chosen);
  if (others.length > 0 || !named.includes(chosen)) {
    const rivals = others.length ? `, not from ${quoteAll(others.map((at) => columns[at]))}` : "";
    options.onNote?.(`Structures are taken from the column "${columns[chosen]}"${rivals}`);
  }
  return chosen;
}

function noStructures(columns: readonly string[], sample: Sample, remedy?: string): FileError {
  const instead = columns.flatMap((heading, column) => {
    const [value = ""] = valuesOf(sample, column);
    const kind = /^[[{]/.test(value) ? undefined : kindOfText(value);
    return kind ? [`"${heading}" holds ${kind}`] : [];
  });
  const hint = remedy ??
    (instead.length ? `; ${instead.join(", ")}, and no structure is looked up` : "");
  return new FileError(`No column holds SMILES. The columns are ${quoteAll(columns)}${hint}`);
}

/** Chooses the column of names in the same way. There may be none. */
export function chooseNameColumn(
  columns: readonly string[],
  sample: Sample,
  smilesColumn: number | null,
  options: ReadOptions,
): number | null {
  if (options.nameColumn) return findByName(columns, options.nameColumn, "column");
  const isFree = (column: number): boolean =>
    column !== smilesColumn && !mentionsSmiles(columns[column]);
  const named = nameColumnsByHeading(columns).filter(isFree);
  const ofWords = (): number | undefined => {
    const found = [...columns.keys()].filter((at) =>
      isFree(at) && holdsNames(valuesOf(sample, at))
    );
    // Where the names must say what the rows are, those of chemicals go before those of products.
    return smilesColumn === null
      ? found.sort((a, b) => countChemicals(sample, b) - countChemicals(sample, a))[0]
      : found[0];
  };
  const chosen = named[0] ?? ofWords() ??
    idColumnsByHeading(columns).find(isFree) ??
    (smilesColumn === null && columns.length === 1 ? 0 : undefined);
  if (chosen === undefined) return null;
  if (named.length !== 1 && columns.length > 2) {
    const others = named.slice(1).map((column) => columns[column]);
    const rivals = others.length ? `, not from ${quoteAll(others)}` : "";
    options.onNote?.(`Names are taken from the column "${columns[chosen]}"${rivals}`);
  }
  return chosen;
}

/** Names are words, and unlike categories they seldom repeat. */
function holdsNames(values: readonly string[]): boolean {
  const distinct = [...new Set(values)];
  const names = distinct.filter((text) =>
    /\p{L}{3}/u.test(text) && !/^(?:true|false|yes|https?:.*|[[{]+".*)$/i.test(text) &&
    (kindOfText(text) ?? "a name") === "a name" && (text.length < 6 || !isSmilesOrMolfile(text))
  );
  return names.length * 2 > distinct.length && distinct.length >= Math.min(values.length / 2, 20);
}
