// Tables as text: whether a file is one, and what divides its cells.
import { startsLikeCode } from "../../../../smarts/text/words.ts";
import type { Inventory, ReadOptions } from "../../inventory.ts";
import { mapBatches } from "../content/streams.ts";
import { splitLines } from "../content/text.ts";
import { isSmiles, isSmilesOrMolfile } from "../table/cells.ts";
import { isCalled, isSmilesHeading } from "../table/headings.ts";
import { tableOfGrid } from "../table/header.ts";
import { isIdentifierHeading } from "../table/identifiers.ts";
import { holdsMolfile } from "../table/molfiles.ts";
import { holdsStructure, isStructure, Omissions } from "../table/omissions.ts";
import { inventoryOfTable, type TableRecord } from "../table/table.ts";
import { DELIMITER_HINT, readDelimited, splitRecords } from "./delimited.ts";
import type { Text, TextFormat } from "./format.ts";
import { wordsOf } from "./smi.ts";
import { mayBeSmiles } from "./smi_line.ts";

/** Cells divided by commas, semicolons, tabs or bars. */
export const csv: TextFormat = { takes: "text", extensions: ["csv"], recognises: isTable, read };

/** The same, where the user says that tabs divide them. */
export const tsv: TextFormat = { ...csv, extensions: ["tsv", "tab"] };

async function read(text: Text, options: ReadOptions): Promise<Inventory> {
  const delimiter = findDelimiter(linesOf(text), options);
  const omissions = new Omissions(options, "look for a stray quote or a ditto mark", "rows");
  function check(records: TableRecord[]): TableRecord[] {
    for (const { line, cells } of records) {
      if (cells.some((cell) => hasRowsInside(cell, delimiter))) {
        omissions.add(`The quoted text from line ${line}`);
      }
    }
    return records;
  }
  const records = mapBatches(readDelimited(splitLines(text.all), delimiter), check);
  const table = await tableOfGrid(omissions.reportAfter(records), options);
  return await inventoryOfTable({ ...table, delimiter }, options);
}

/** Two stray quotes make one cell of all the rows between them, and so do two ditto marks. */
function hasRowsInside(cell: string, delimiter: string): boolean {
  if (!cell.includes("\n") || !cell.includes(delimiter) || holdsMolfile(cell)) return false;
  const ends = cell[0] + cell.at(-1);
  const isBetweenDittos = ends.includes(delimiter) && ends.replaceAll(delimiter, "").trim() === "";
  return isBetweenDittos ||
    cell.split("\n").some((line) => line.split(delimiter).some(isStructure));
}

/** The lines to judge by. One row with a molfile may take up all of the first. */
function linesOf({ sample, lines }: Text): readonly string[] {
  return holdsMolfile(sample) ? sample.split("\n") : lines;
}

/** Whether the text is a table, as against a SMILES and a name on each line. */
function isTable(text: Text, options: ReadOptions): boolean {
  const { named } = text;
  const lines = linesOf(text);
  if (named === "csv" || named === "tsv" || DELIMITER_HINT.test(lines[0])) return true;
  const start = lines.join("\n").trimStart();
  const best = bestSplit(lines, options);
  const asList = lines.filter((line) => isSmiles(wordsOf(line)[0]) && !startsLikeCode(line)).length;
  if (best.width === 1) return start.startsWith('"') || holdsMolfile(start);
  if (best.hasHeader) return true;
  // "PFOS" spells atoms, but "PFOS, its salts and related compounds" is no SMILES with a second cell.
  const hasSmiles = (line: string): boolean =>
    line.split(best.delimiter).some((cell) => isSmiles(cell) && mayBeSmiles(cell));
  if (best.structures > 0 && !lines.some(hasSmiles) && isListOfNames(lines)) return false;
  if (best.structures > asList) return true;
  // Tabs after a SMILES: two cells are a .smi file, and more are a table.
  if (best.structures > 0) return best.structures === asList && best.width > 2;
  if (asList > 0 || named || isListOfNames(lines)) return false;
  return best.hasIdentifierHeader || (best.regular > 1 && best.isEven);
}

/** Whether the only delimiters are commas that names and InChIs have, as in "Ethane, 1,1-difluoro-". */
function isListOfNames(lines: readonly string[]): boolean {
  const isDivided = (line: string): boolean =>
    !line.startsWith("InChI=") &&
    (/[\t;|"]|\d-\d\d-\d,|, *\d{2,7}-\d\d-\d\b/.test(line.replace(/; /g, "")) ||
      line.replace(COMMA_OF_NAME, "").includes(",") ||
      (line.includes(",") && line.split(",").some(isIdentifierHeading)));
  return !lines.some(isDivided) &&
    !lines.some((line) => line.split(/[,;]/).some(isSmilesOrMolfile) && holdsStructure(line));
}

/** Before a space, or between two locants. */
const COMMA_OF_NAME =
  /,\p{Zs}|(?<=[\dHNOSPEZRab'′α-ω]|alpha|\.),(?=(?:\d{1,2}[a-bHEZRS]?|[NOSPα-ωa-b]|\.?[a-z]{4,5}\.?)['′]*[-,)\]])/gu;

/** The character between the cells of a table that starts with these lines. */
function findDelimiter(lines: readonly string[], options: ReadOptions): string {
  return options.delimiter ?? DELIMITER_HINT.exec(lines[0])?.[1] ??
    (options.format === "tsv" || isListOfNames(lines) ? "\t" : bestSplit(lines, options).delimiter);
}

/** How well a delimiter divides some lines. */
interface Split {
  readonly delimiter: string;
  /** Whether a cell is the heading of a column of SMILES. */
  readonly hasHeader: boolean;
  /** Whether a cell is the heading of a column of names or numbers. */
  readonly hasIdentifierHeader: boolean;
  /** The records with a cell that is a SMILES. */
  readonly structures: number;
  /** The commonest number of cells in a record. */
  readonly width: number;
  /** The records of that width, if it is more than one. */
  readonly regular: number;
  readonly isEven: boolean;
}

function bestSplit(lines: readonly string[], options: ReadOptions): Split {
  return [",", "\t", ";", "|"].map((delimiter) => trySplit(lines, delimiter, options)).sort((
    a,
    b,
  ) =>
    +b.hasHeader - +a.hasHeader || b.structures - a.structures ||
    +b.hasIdentifierHeader - +a.hasIdentifierHeader || b.regular - a.regular
  )[0];
}

function trySplit(lines: readonly string[], delimiter: string, options: ReadOptions): Split {
  // The bars, commas and semicolons of a CXSMILES block divide nothing.
  lines = lines.map((line) => line.replace(/ \|[^\s|][^|]*\|(?=[\s,;"]|$)/, ""));
  const all = splitRecords({ first: 1, lines }, delimiter, true).records;
  const rows = all.map((record) => record.cells).filter((cells) => cells.length > 1);
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, regular] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [1, 0];
  const isHeading = (cell: string): boolean =>
    isSmilesHeading(cell) || isCalled(cell, options.smilesColumn?.replace(/^\d+$/, "") ?? "");
  return {
    delimiter,
    hasHeader: rows.some((cells) => cells.some(isHeading)),
    hasIdentifierHeader: rows.some((cells) => cells.some(isIdentifierHeading)),
    structures: rows.filter((cells) => cells.some(isSmilesOrMolfile)).length,
    width,
    regular,
    isEven: regular === all.length,
  };
}
