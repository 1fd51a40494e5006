import type { Row } from "../inventory.ts";
import { CAS_NUMBER, casNumbersIn, isCasNumber } from "../read/table/cas_numbers.ts";
import { isPlaceholder, plainText } from "../read/table/cells.ts";
import { nameColumnsByHeading } from "../read/table/headings.ts";
import {
  IDENTIFIER_KINDS,
  type IdentifierKind,
  isNumberedIngredient,
  kindOfCell,
  namesSomethingElse,
} from "../read/table/identifiers.ts";
import { nameIn } from "../read/table/table.ts";
import { speaksOfFluorine } from "./name_hints.ts";
import { isNumberAndOthers, saysMoreThanNumbers } from "./other_ingredients.ts";

/** A text of a row that may say what its substance is. */
export interface RowIdentifier {
  readonly text: string;
  readonly kind: IdentifierKind;
  /** Whether its cell lists several ingredients, by their CAS numbers or in words. */
  readonly isOneOfSeveral?: boolean;
}

const LIST_OF_CAS_NUMBERS = new RegExp(
  String.raw`^(?:${CAS_NUMBER}(?:[\s,;/|+&]+(?:and |or )?|$)){2,}$`,
);

/** A row's InChI, CAS number, codes, names and acronym, in that order. Its structure is not one. */
export function identifiersOf(row: Row, columns: readonly string[]): RowIdentifier[] {
  const found: RowIdentifier[] = [];
  const add = (text: string, kind: IdentifierKind): void => {
    if (isPlaceholder(text) || text === row.structure || found.some((one) => one.text === text)) {
      return;
    }
    // Among names, a bare number is more likely a list's own than a CAS number without its hyphens.
    if (kind === "cas" || columns.length === 1 || !/^\d+$/.test(text)) found.push({ text, kind });
  };
  const addIngredients = (texts: readonly string[]): void => {
    for (const text of texts) found.push({ text, kind: "cas", isOneOfSeveral: true });
  };
  let isNameOwn = row.name !== null;
  row.cells.forEach((cell, at) => {
    const [heading, text] = [columns[at] ?? "", plainText(cell)];
    const isList = (LIST_OF_CAS_NUMBERS.test(text) || isNumberAndOthers(text)) &&
      !namesSomethingElse(heading);
    const kind = isList ? "cas" : kindOfCell(heading, text);
    if (kind === "cas") {
      const ingredients = ingredientsOfCell(text, row);
      if (ingredients.length > 0) return addIngredients(ingredients);
      // With no quotes, the rest of "7732-18-5; trade secret" is in the next cell.
      const next = row.cells[at + 1] ?? "";
      if (next[0] === " " && isNumberAndOthers(text + next)) addIngredients([text + next]);
    }
    if (heading === "cells") {
      for (const [own, value] of storedCells(cell)) {
        const kind = kindOfCell(own, value);
        if (kind) add(value, kind);
      }
    }
    if (kind) add(text, kind);
    else if (nameIn(cell) === row.name && namesSomethingElse(heading)) isNameOwn = false;
  });
  addIngredients(ingredientsOfLine(row));
  if (isNameOwn) {
    const whole = uncutName(row);
    if (whole) found.unshift({ text: whole, kind: "name" });
    add(plainText(row.name!), "name");
  }
  for (const ingredient of ingredientsOfColumns(row, columns)) {
    const at = found.findIndex(({ text }) => text === ingredient.text);
    // After the row's own name, which goes first.
    if (at >= 0) found.splice(at, 1);
    found.push(ingredient);
  }
  if (found.length === 0) {
    // A trade name is better than none.
    for (const at of nameColumnsByHeading(columns)) {
      if (/trade|brand|product/i.test(columns[at])) add(plainText(row.cells[at] ?? ""), "name");
    }
  }
  return found.sort((a, b) => IDENTIFIER_KINDS.indexOf(a.kind) - IDENTIFIER_KINDS.indexOf(b.kind));
}

/** The numbers of a CAS cell that has several, and the cell itself if it speaks of more. */
function ingredientsOfCell(text: string, { structure, name }: Row): string[] {
  const numbers = text === structure ? [] : casNumbersIn(text);
  const ingredients = new Set(numbers.length > 1 ? numbers : []);
  if (saysMoreThanNumbers(text, text === name ? null : name)) ingredients.add(text);
  return [...ingredients];
}

/** A line of a list may go on with more: "64-17-5 / 335-67-1", "64-17-5 and others". */
function ingredientsOfLine({ structure, name }: Row): string[] {
  if (!name || !isCasNumber(structure)) return [];
  const numbers = new Set([structure, ...casNumbersIn(name)]);
  const ingredients = numbers.size > 1 ? [...numbers] : [];
  const line = `${structure} ${name}`;
  return isNumberAndOthers(line) ? [...ingredients, line] : ingredients;
}

/** The numbers in columns such as "CAS 1" and "CAS 2", or else the names in such; none if only one. */
function ingredientsOfColumns({ cells }: Row, columns: readonly string[]): RowIdentifier[] {
  const listed = columns.flatMap((heading, at): RowIdentifier[] => {
    const text = isNumberedIngredient(heading) ? plainText(cells[at] ?? "") : "";
    const kind = isPlaceholder(text) && !/unknown|\?/i.test(text)
      ? undefined
      : kindOfCell(heading, text);
    return kind === "name" || (kind && isCasNumber(text))
      ? [{ text, kind, isOneOfSeveral: true }]
      : [];
  });
  const [numbers, names] = ["cas", "name"].map((kind) => listed.filter((one) => one.kind === kind));
  const ingredients = numbers.length >= names.length ? numbers : names;
  return ingredients.length > 1 ? ingredients : [];
}

/**
 * A name whose fluorine or "polymer" a comma with no quotes has put in other cells, as in
 * "Acetic acid, trifluoro-".
 */
function uncutName({ cells, name }: Row): string | null {
  const start = cells.findIndex((cell) => nameIn(cell) === name);
  const later = (word: RegExp): number =>
    cells.findIndex((cell, at) => at > start && word.test(cell));
  const fluorine = later(/fluor/i);
  const last = speaksOfFluorine(cells[fluorine] ?? "") ? fluorine : later(/^ (?:homo|co)?polymer/i);
  if (start < 0 || last < 0) return null;
  const goesOn = (cell = ""): boolean => /^ (?![A-Z][a-z]|\d+-\d\d-\d$)\S/.test(cell);
  if (!goesOn(cells[start + 1]) && !cells[last].trimEnd().endsWith("-")) return null;
  let end = last + 1;
  while (goesOn(cells[end])) end++;
  return plainText(cells.slice(start, end).join(",").replace(/,(?=[a-z]{3})/gi, ", "));
}

/** The headings and texts that `pfas_molecules` keeps of a saved row, which may be classified again. */
function storedCells(json: string): [string, string][] {
  try {
    return Object.entries(JSON.parse(json)).map((
      [heading, text],
    ) => [heading, plainText(`${text}`)]);
  } catch {
    return [];
  }
}
