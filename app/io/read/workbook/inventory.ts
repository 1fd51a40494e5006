// From the sheets of any kind of workbook to an inventory.
import { FileError } from "../../errors.ts";
import type { Inventory, ReadOptions, Row } from "../../inventory.ts";
import { mapBatches } from "../content/streams.ts";
import { findByName, quoteAll } from "../table/columns.ts";
import { tableOfGrid } from "../table/header.ts";
import { reportOmission } from "../table/omissions.ts";
import { inventoryOfTable, SAMPLE_SIZE } from "../table/table.ts";
import { assess, type Assessment, likeliest } from "./choose.ts";
import { Grid, type GridRow } from "./grid.ts";
import { joinHeader } from "./merged_header.ts";
import type { Merge, Sheet } from "./sheet.ts";
import { UsedColumns } from "./used_columns.ts";

const RECALCULATE = "open the workbook in a spreadsheet program and save it";

/** Reads the sheet that was asked for, or else the likeliest, and tells of the others. */
export async function inventoryOfSheets(
  sheets: readonly Sheet[],
  options: ReadOptions,
): Promise<Inventory> {
  const names = sheets.map(({ name }) => name);
  if (options.sheet) {
    return await readSheet(sheets[findByName(names, options.sheet, "sheet")], options);
  }

  const assessments: Assessment[] = [];
  for (const sheet of sheets) {
    // A sheet that cannot be read may be the one that matters, so no other is taken in its place.
    const remedy = sheets.length > 1 ? "; to read another, name it with --sheet" : "";
    assessments.push(await assess(sheet, options).catch(unreadable(sheet, remedy)));
  }
  if (assessments.every(({ isEmpty }) => isEmpty)) {
    throw new FileError("The workbook holds no structures: every sheet is empty");
  }
  const { sheet } = likeliest(assessments);
  const others = assessments.filter((other) => other.sheet !== sheet);
  const hasNone = !assessments.some(({ holdsStructures }) => holdsStructures);
  if (others.length > 0) {
    const rivals = quoteAll(others.map(({ sheet }) => sheet.name));
    options.onNote?.(`Rows are taken from the sheet "${sheet.name}", not from ${rivals}`);
  }
  for (const { sheet: { name }, holdsStructures, holdsCodes, holdsNames } of others) {
    // Beside a sheet of structures, one of CAS numbers is more likely about the same substances.
    if (!holdsStructures && !(holdsCodes ? hasNone : holdsNames)) continue;
    const content = holdsStructures ? "structures" : "identifiers";
    reportOmission(options, `The sheet "${name}"`, "name it with --sheet", content);
  }
  return await (hasNone ? readWithoutStructures : readSheet)(sheet, options);
}

/** The sheet may still be of use; if it is not, the message begins with the real cause. */
async function readWithoutStructures(sheet: Sheet, options: ReadOptions): Promise<Inventory> {
  const cause = `The workbook holds no structures. Its likeliest sheet is "${sheet.name}"`;
  const inventory = await readSheet(sheet, options).catch((error) => {
    throw error instanceof FileError ? new FileError(`${cause}: ${error.message}`) : error;
  });
  async function* batches(): Inventory["batches"] {
    let count = 0;
    for await (const rows of inventory.batches) {
      count += rows.length;
      yield rows;
    }
    if (count === 0) options.onNote?.(`${cause}, which has nothing below its header`);
  }
  return { ...inventory, batches: batches() };
}

function unreadable(sheet: Sheet, remedy = ""): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof FileError)) throw error;
    throw new FileError(`The sheet "${sheet.name}" cannot be read: ${error.message}${remedy}`);
  };
}

async function readSheet(sheet: Sheet, options: ReadOptions): Promise<Inventory> {
  const used = new UsedColumns();
  const merges = await sheet.scanLayout(used).catch(unreadable(sheet));
  /** The formulas with no saved value, by line, of the rows that are on their way. */
  const unsaved = new Map<number | null, readonly number[]>();
  const records = mapBatches(
    gridRows(sheet, new Grid(used.kept, merges), merges),
    (rows) => {
      for (const row of rows) if (row.unsaved.length > 0) unsaved.set(row.line, row.unsaved);
      return [...rows];
    },
  );
  const inventory = await inventoryOfTable(await tableOfGrid(records, options), options);

  const told = new Set<number | null>([inventory.smilesColumn]);
  function withFormulas(row: Row): Row {
    const columns = unsaved.get(row.line) ?? [];
    unsaved.delete(row.line);
    for (const column of columns.filter((column) => !told.has(column))) {
      told.add(column);
      options.onNote?.(
        `Formulas in the column "${inventory.columns[column]}" have no saved value, first on ` +
          `line ${row.line}, and are left empty; ${RECALCULATE}`,
      );
    }
    if (!columns.some((column) => column === inventory.smilesColumn)) return row;
    return { ...row, problem: `The structure is a formula with no saved value; ${RECALCULATE}` };
  }
  const batches = mapBatches(
    inventory.batches,
    (rows) => unsaved.size > 0 ? rows.map(withFormulas) : [...rows],
  );
  return { ...inventory, batches };
}

/** The rows of a sheet. The first batch is large enough to find the header and the columns in. */
async function* gridRows(
  sheet: Sheet,
  grid: Grid,
  merges: readonly Merge[],
): AsyncGenerator<readonly GridRow[]> {
  // A column may have values and no heading, so whichever row is the header must span them all.
  const finish = (rows: GridRow[]): readonly GridRow[] =>
    joinHeader(rows, merges, grid).map((row, at) =>
      at < SAMPLE_SIZE
        ? { ...row, cells: row.cells.concat(Array(grid.width - row.cells.length).fill("")) }
        : row
    );
  let first: GridRow[] | undefined = [];
  try {
    for await (const batch of sheet.rows()) {
      const rows = batch.map((row) => grid.lay(row));
      if (!first) yield rows;
      else if ((first = first.concat(rows)).length >= 2 * SAMPLE_SIZE) {
        yield finish(first);
        first = undefined;
      }
    }
  } catch (error) {
    unreadable(sheet)(error);
  }
  if (first) yield finish(first);
}
