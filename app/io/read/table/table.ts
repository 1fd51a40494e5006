// From records of cells, whatever file or database they came from, to an inventory.
import type { Inventory, ReadOptions, Row } from "../../inventory.ts";
import { isPlaceholder, isSmiles, isSmilesOrMolfile, tidy, unwrap } from "./cells.ts";
import { chooseNameColumn, chooseSmilesColumn } from "./columns.ts";
import { isSmilesHeading } from "./headings.ts";
import { holdsMolfile } from "./molfiles.ts";
import { isStructure } from "./omissions.ts";
import { watchOtherColumns } from "./other_structures.ts";
import { structureIn } from "./structure.ts";
import { forBatch, mapBatches, peek } from "../content/streams.ts";

/** The cells of one record, before anything is known of what they mean. */
export interface TableRecord {
  readonly line: number | null;
  readonly cells: readonly string[];
  readonly problem?: string;
}

/** Records under known column names. */
export interface Table {
  readonly columns: readonly string[];
  readonly columnsMayGrow?: boolean;
  /** What stood between the cells, so that those past the last column can be put together again. */
  readonly delimiter?: string;
  readonly batches: AsyncIterable<readonly TableRecord[]>;
}

/** How many records are looked at to find the columns. */
export const SAMPLE_SIZE = 200;

/** The first records, and all of them again. A pause after a first structure ends the wait. */
export async function sampleRecords<T extends TableRecord>(
  batches: AsyncIterable<readonly T[]>,
): Promise<{ sample: T[]; all: AsyncIterable<readonly T[]> }> {
  const { head, all } = await peek(
    batches,
    SAMPLE_SIZE,
    (head) => head.flat().some((record) => record.cells.some(isSmilesOrMolfile)),
  );
  return { sample: head.flat().slice(0, SAMPLE_SIZE), all };
}

/** Finds the structures and the names in a table. */
export async function inventoryOfTable(table: Table, options: ReadOptions): Promise<Inventory> {
  const { columns, delimiter, columnsMayGrow = false } = table;
  const { sample, all } = await sampleRecords(table.batches);
  const cells = sample.map((record) => record.cells);
  const isEmpty = columns.length === 0 && sample.every((record) => record.problem);
  const smilesColumn = isEmpty ? 0 : chooseSmilesColumn(columns, cells, options);
  const nameColumn = isEmpty ? null : chooseNameColumn(columns, cells, smilesColumn, options);
  const watch = smilesColumn === null ? null : watchOtherColumns(columns, smilesColumn, options);
  let number = 0;

  function toRow({ line, cells, problem }: TableRecord): Row {
    if (cells.length > columns.length && smilesColumn !== null) {
      cells = withWholeBlock(cells, smilesColumn, delimiter);
    }
    let found = structureIn(smilesColumn === null ? "" : cells[smilesColumn]);
    if (found.structure === "" && columnsMayGrow && !options.smilesColumn) {
      // Records that name their own fields need not agree on the name of this one.
      const isFilled = (cell: string, at: number): boolean =>
        isStructure(cell) || (cell !== "" && isSmilesHeading(columns[at]));
      found = structureIn(cells.find(isFilled));
    }
    const given = cells;
    if (cells.length > columns.length) {
      const last = columns.length - 1;
      const spills = cells.slice(columns.length).some((cell) => cell.trim() !== "");
      // With no structure to go by, there is no telling which name has been cut in two.
      const isMoved = smilesColumn === null
        ? last > 0
        : isShifted(cells, smilesColumn, cells.length - columns.length);
      if (spills && isMoved) {
        problem ??= `The row has ${cells.length} cells for ${columns.length} columns; ` +
          `a cell that holds "${delimiter}" needs quotes around it`;
      }
      cells = [...cells.slice(0, last), spills ? cells.slice(last).join(delimiter) : cells[last]];
    }
    if (!problem) watch?.(given, found.structure, line);
    return {
      number: ++number,
      line,
      structure: found.structure,
      notation: found.notation,
      name: nameColumn === null ? null : nameIn(cells[nameColumn]),
      cells,
      problem: problem ?? found.problem,
    };
  }
  const batches = mapBatches(all, (records) => records.map((record) => forBatch(toRow(record))));
  const hasMolfiles = smilesColumn !== null &&
    cells.some((row) => holdsMolfile(row[smilesColumn] ?? ""));
  return {
    columns,
    columnsMayGrow,
    smilesColumn: hasMolfiles ? null : smilesColumn,
    nameColumn,
    batches,
  };
}

/** The cells, with a CXSMILES block that its own bars, commas or semicolons have cut apart made whole. */
function withWholeBlock(
  cells: readonly string[],
  column: number,
  delimiter = "",
): readonly string[] {
  if (delimiter === "|" && /\S $/.test(cells[column] ?? "") && cells[column + 2] === "") {
    return cells.toSpliced(column, 3, cells.slice(column, column + 3).join(delimiter));
  }
  if (!/\s\|[^|]*$/.test(cells[column] ?? "")) return cells;
  const end = cells.findIndex((cell, at) => at > column && cell.includes("|")) + 1;
  if (end === 0) return cells;
  return cells.toSpliced(column, end - column, cells.slice(column, end).join(delimiter));
}

/** Whether surplus cells have moved the SMILES. The "N" of "N,N,N-trimethyl" is a SMILES too. */
function isShifted(cells: readonly string[], smilesColumn: number, surplus: number): boolean {
  const [found, ...later] = cells.slice(smilesColumn, smilesColumn + surplus + 1).map(tidy);
  return !isSmilesOrMolfile(found) || later.some((cell) => cell !== found && isStructure(cell)) ||
    (smilesColumn > 0 && later.some((cell) => cell.length > found.length && isSmiles(cell)));
}

/** The name that a cell gives. */
export function nameIn(cell = ""): string | null {
  const name = unwrap(cell);
  return isPlaceholder(name) ? null : name;
}
