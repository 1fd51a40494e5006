// The guard against lost rows: a reader looks at whatever it passes over, and tells of structures.
import type { ReadOptions } from "../../inventory.ts";
import { casNumbersIn } from "./cas_numbers.ts";
import { isSmiles } from "./cells.ts";
import { FLUORINATED_NAME, FLUORINATED_PRODUCT } from "./fluorinated_words.ts";
import { holdsMolfile } from "./molfiles.ts";

/** A branch, a bond, a charge, a second atom after a bracket, a chain or a ring. */
const SIGN_OF_SMILES = /[A-Za-z\d][(=#[]|[+\-−]\]|\][\w(.[]|CC[CNOF]|[cC]1[cCnNoOs]{2}/;

/**
 * Whether a cell is surely a structure: a molfile, or a SMILES that could not be a word, a number or
 * a code, as "NO", "CBS" and "C1C1" could.
 */
export function isStructure(cell: string): boolean {
  return holdsMolfile(cell) || (SIGN_OF_SMILES.test(cell) && isSmiles(cell));
}

/** Whether text of any shape, such as a title or a line that is no record, has a structure in it. */
export function holdsStructure(text: string): boolean {
  return holdsMolfile(text) ||
    (SIGN_OF_SMILES.test(text) && text.split(/[\s,;|"'{}<>]+/).some(isStructure));
}

/** Whether text has a CAS number, an InChI or a DTXSID in it. */
export function holdsIdentifier(text: string): boolean {
  return casNumbersIn(text).length > 0 || /InChI=|DTXSID\d/.test(text);
}

/** Whether text has an identifier in it, or names something fluorinated. */
export function namesSubstance(text: string): boolean {
  return holdsIdentifier(text) || FLUORINATED_NAME.test(text) || FLUORINATED_PRODUCT.test(text);
}

/**
 * Whether text has what only a SMILES has, even inside a word. A file that lacks its last line end
 * runs into the next, whose first SMILES is then the end of a name.
 */
export function hasPartOfSmiles(text: string): boolean {
  return /\(F\)\(F\)|FC\(F\)|C\(=O\)[CNOc]/.test(text);
}

/** The first of some like parts, as the subject of a sentence: "Line 3, like 2 more,". */
export function firstOf(part: string, count: number): string {
  return count > 1 ? `${part.replace(/,$/, "")}, like ${count - 1} more,` : part;
}

/**
 * Tells the user that a part of the input gives no rows although it holds structures.
 *
 * @param part What was left out, as the subject of a sentence: `The sheet "Old"`.
 * @param remedy How to have it read, where there is a way.
 */
export function reportOmission(
  options: ReadOptions,
  part: string,
  remedy?: string,
  content = "structures",
): void {
  tellOfOmission(
    options,
    `${part} holds ${content} and was left out${remedy ? `; ${remedy}` : ""}`,
  );
}

/** Gives the message of an omission to whoever listens for those, or else as a note. */
export function tellOfOmission(options: ReadOptions, message: string): void {
  (options.onOmission ?? options.onNote)?.(message);
}

/** An omission that may recur all through a file. It is told once, when the file ends. */
export class Omissions {
  readonly #options: ReadOptions;
  readonly #remedy: string | undefined;
  readonly #content: string | undefined;
  #first = "";
  #count = 0;

  constructor(options: ReadOptions, remedy?: string, content?: string) {
    this.#options = options;
    this.#content = content;
    this.#remedy = remedy;
  }

  /** Counts one more part, named as for {@linkcode reportOmission}. */
  add(part: string): void {
    if (this.#count++ === 0) this.#first = part;
  }

  /** Passes a reader's batches on, and reports after the last. */
  async *reportAfter<T>(batches: AsyncIterable<T>): AsyncGenerator<T> {
    yield* batches;
    if (this.#count === 0) return;
    reportOmission(this.#options, firstOf(this.#first, this.#count), this.#remedy, this.#content);
  }
}
