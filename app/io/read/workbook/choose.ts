// Finds the sheet of substances among read-me sheets, examples and totals.
import type { ReadOptions } from "../../inventory.ts";
import { peek } from "../content/streams.ts";
import { isSmilesOrMolfile, kindOfText, plainText } from "../table/cells.ts";
import { type Sample, smilesColumnsByContent } from "../table/columns.ts";
import { isCalled, isSmilesHeading } from "../table/headings.ts";
import { isIdentifierHeading, kindOfCell } from "../table/identifiers.ts";
import { holdsStructure, isStructure, namesSubstance } from "../table/omissions.ts";
import { SAMPLE_SIZE } from "../table/table.ts";
import { Grid } from "./grid.ts";
import type { Sheet, SheetRow } from "./sheet.ts";
import { UsedColumns } from "./used_columns.ts";

/** What has been seen of a sheet. */
export interface Assessment {
  readonly sheet: Sheet;
  readonly isEmpty: boolean;
  readonly holdsStructures: boolean;
  /** Whether its first rows have CAS numbers, InChIs or the like. */
  readonly holdsCodes: boolean;
  /** Whether its first rows are a list of names, by their heading or because they are of PFAS. */
  readonly holdsNames: boolean;
  /** How likely it is to be the list that is meant; each number counts for more than the next. */
  readonly merits: readonly number[];
}

const ABOUT_THE_LIST = /^\W*(?:read\W?me|examples?|instructions?|legend|notes|about|help)\W*$/i;

/** Looks at the first rows of a sheet, and at the rest if those hold no structure. */
export async function assess(sheet: Sheet, { smilesColumn }: ReadOptions): Promise<Assessment> {
  const { head, all } = await peek(sheet.rows(), SAMPLE_SIZE);
  const first = head.flat().slice(0, SAMPLE_SIZE);
  const grid = new Grid(new UsedColumns().add(first).kept);
  const rows = first.map((row) => grid.lay(row));
  const sample = rows.map(({ cells }) => cells);
  const texts = sample.flat().filter(Boolean);

  const isAsked = (text: string): boolean => isCalled(text, smilesColumn ?? "");
  const headed = new Set(
    sample.flatMap((cells) =>
      cells.flatMap((text, at) => text && (isSmilesHeading(text) || isAsked(text)) ? [at] : [])
    ),
  );
  const countIn = (column: number): number =>
    rows.filter(({ cells, unsaved }) =>
      isSmilesOrMolfile(cells[column] ?? "") || unsaved.includes(column)
    )
      .length;
  const isTable = [...headed].some((column) => countIn(column) > 0) ||
    smilesColumnsByContent(sample).some((column) =>
      countIn(column) > 1 && sample.some((cells) => isStructure(cells[column] ?? ""))
    );
  let holdsStructures = isTable;
  for await (const batch of all) {
    holdsStructures ||= batch.some(hasStructure);
    if (holdsStructures) break;
  }

  const identifiers =
    texts.filter((text) => (kindOfText(plainText(text)) ?? "a name") !== "a name").length;
  const merits = [
    rows.length > 0,
    isTable && texts.some(isAsked),
    holdsStructures || identifiers > 0,
    !ABOUT_THE_LIST.test(sheet.name),
    isTable,
    texts.some(isStructure) || (holdsStructures && headed.size > 0),
    !sheet.isHidden,
    // Of tables of structures, the first is taken.
    isTable ? 0 : identifiers,
    isTable ? 0 : rows.length,
  ].map(Number);
  const holdsCodes = texts.some((text) => kindOfCell("", plainText(text)) !== undefined);
  const holdsNames = !ABOUT_THE_LIST.test(sheet.name) && isListOfNames(sample);
  return { sheet, isEmpty: rows.length === 0, holdsStructures, holdsCodes, holdsNames, merits };
}

function isListOfNames(sample: Sample): boolean {
  const isOfPfas = (cell: string): boolean => cell.length < 60 && namesSubstance(cell);
  const named = sample.filter((cells) => cells.some(isOfPfas)).length;
  return (sample.length > 1 && sample[0].some(isIdentifierHeading)) ||
    (named > 1 && 2 * named >= sample.length);
}

function hasStructure({ cells }: SheetRow): boolean {
  return cells.some(({ text }) => text !== null && text.length > 2 && holdsStructure(text));
}

/** The likeliest sheet, and the first of those that are as likely. */
export function likeliest(assessments: readonly Assessment[]): Assessment {
  return assessments.reduce((best, next) => {
    const at = next.merits.findIndex((merit, at) => merit !== best.merits[at]);
    return at >= 0 && next.merits[at] > best.merits[at] ? next : best;
  });
}
