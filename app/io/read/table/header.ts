// Finds the header of a sheet or a CSV file, which may have a title above it, or be missing.
import type { ReadOptions } from "../../inventory.ts";
import { mapBatches } from "../content/streams.ts";
import { isCasNumber } from "./cas_numbers.ts";
import {
  hasSmilesCharacters,
  isPlaceholder,
  isSmilesOrMolfile,
  kindOfText,
  plainText,
  unwrap,
} from "./cells.ts";
import { type Sample, smilesColumnsByContent } from "./columns.ts";
import { FLUORINATED_PRODUCT } from "./fluorinated_words.ts";
import {
  isCalled,
  isSmilesHeading,
  isStockHeading,
  isUsualHeading,
  mentionsCas,
  mentionsSmiles,
} from "./headings.ts";
import { isIdentifierHeading } from "./identifiers.ts";
import { holdsStructure, isStructure, reportOmission } from "./omissions.ts";
import { sampleRecords, type Table, type TableRecord } from "./table.ts";
import { reportAboveHeader, reportSideBySide } from "./titles.ts";

/** What people write in place of a structure, and the parts that chemicals' names are made of. */
const WORDS_OF_DATA =
  /polymer|mixture|uvcb|confidential|proprietary|secret|unspecified|undefined|missing|invalid|^no[nt]?\b|^cbi$|^tbd$|fluor|chlor|ethyl|acid\b|[ae]n(?:e|ol)$/i;

/** Takes the column names from the header, and leaves out it and all above it. */
export async function tableOfGrid(
  batches: AsyncIterable<readonly TableRecord[]>,
  options: ReadOptions,
): Promise<Table> {
  const { sample, all } = await sampleRecords(batches);
  const rows = sample.map((record) => record.cells);
  const header = findHeader(rows, options);
  if (header > 0) {
    options.onNote?.(`The header is on line ${sample[header].line}; what is above it was skipped`);
  } else if (header === 0 && isInDoubt(rows[0]) && !options.smilesColumn) {
    options.onNote?.(`Line ${sample[0].line} is taken for the header`);
  }
  const lost = sample.slice(0, header + 1).find(({ cells }) => cells.some(holdsStructure));
  if (lost) reportOmission(options, `Line ${lost.line}, in or above the header,`);
  else if (header > 0 && isMostlyNames(rows.slice(header + 1))) {
    reportAboveHeader(sample.slice(0, header), options);
  }

  reportSideBySide(sample[Math.max(header, 0)], options);

  const widths = rows.slice(header + 1).map((cells) => cells.length).sort((a, b) => a - b);
  const columns = header >= 0
    ? rows[header].map(unwrap)
    : Array.from({ length: widths.at(-1) ?? 0 }, (_, at) => `column_${at + 1}`);
  let skip = header + 1;
  return {
    columns,
    batches: mapBatches(all, (records) => {
      const kept = records.slice(skip);
      skip = Math.max(0, skip - records.length);
      return kept;
    }),
  };
}

/** Whether few rows have a structure, or none. */
function isMostlyNames(rows: Sample): boolean {
  return rows.filter((cells) => cells.some(isStructure)).length * 2 < Math.max(rows.length, 1);
}

/** Whether a header has no usual heading, or only one that could describe a substance too. */
function isInDoubt(cells: readonly string[]): boolean {
  const usual = cells.filter(isUsualHeading);
  return usual.length === 0 ||
    (usual.length === 1 && cells.length > 1 && !cells.some(isStockHeading) &&
      /^(?:chemical|compound|substance|trade ?name)$/i.test(usual[0].trim()));
}

/** The index of the header among the rows, or -1. */
function findHeader(rows: Sample, { smilesColumn, nameColumn }: ReadOptions): number {
  const filled = rows.map((cells) => cells.filter((cell) => unwrap(cell) !== "").length);
  const fullest = (indices: number[]): number =>
    indices.reduce((best, at) => filled[at] > filled[best] ? at : best, indices[0] ?? -1);
  const firstData = rows.findIndex((cells) =>
    cells.some((cell) => cell.length > 5 && isSmilesOrMolfile(cell))
  );
  const above = [...rows.keys()].slice(0, firstData < 0 ? undefined : firstData);

  const having = (test: (cell: string) => boolean): number[] =>
    above.filter((at) => rows[at].some(test));
  const asked = smilesColumn && !/^\d+$/.test(smilesColumn)
    ? having((cell) => isCalled(cell, smilesColumn))
    : [];
  if (asked.length > 0) return fullest(asked);
  const usual = having(isSmilesHeading);
  if (usual.length > 0) return fullest(usual);

  const [column] = smilesColumnsByContent(rows);
  if (column === undefined) {
    const named = having(mentionsSmiles);
    return fullest(named.length > 0 ? named : headersOfIdentifiers(rows, nameColumn));
  }
  const first = rows.findIndex((cells) => isSmilesOrMolfile(cells[column] ?? ""));
  return fullest(above.filter((at) => at < first && isHeader(rows[at], column)));
}

/**
 * The rows that may be the header of a table with no structures. It stands above every substance,
 * and has a heading that we know: any other word may be a trade name, whose row must not be lost.
 */
function headersOfIdentifiers(rows: Sample, nameColumn = ""): number[] {
  const start = rows.slice(0, 20);
  const widthOf = (at: number): number => start[at].filter((cell) => unwrap(cell) !== "").length;
  const isUsual = (cell: string): boolean =>
    isUsualHeading(cell) || isIdentifierHeading(cell) ||
    (!/^\d+$/.test(nameColumn) && isCalled(cell, nameColumn));
  const hasHeading = (at: number, test: (cell: string) => boolean): boolean => {
    const cells = start[at];
    // A word such as "Chemical" may be a row's own, and then other rows have it too.
    const headings = cells.filter((cell, column) =>
      test(cell) && !rows.some((other) => other[column] === cell && `${other}` !== `${cells}`)
    );
    const isAmongRows = at > 0 && widthOf(at - 1) >= widthOf(at) && widthOf(at) > 1;
    return headings.length > +isAmongRows && !isData(cells) &&
      !start.slice(0, at).some((cells) => cells.some(isCode));
  };
  const places = [...start.keys()];
  const first = places.find((at) => hasHeading(at, isUsual));
  if (first === undefined) {
    // A list of one column has no title, and a word further down is a name.
    const candidates = places.filter((at) => at === 0 || widthOf(at) > 1);
    const end = start.findIndex(isData);
    // One such word may say what a substance is for, as in "Zorblat,Solvent".
    const isStockHeader = (at: number): boolean =>
      hasHeading(at, isStockHeading) &&
      (start[at].some(mentionsCas) ||
        start[at].filter(isStockHeading).length >= Math.min(start[at].length, 2));
    return candidates.filter((at) => at < Math.max(end, 1) && isStockHeader(at));
  }
  // A title may be one word too, such as "Chemicals".
  const end = start.findIndex((cells, at) => at > first && isData(cells));
  return places.filter((at) =>
    at === first || (widthOf(first) === 1 && at > first && at < end && hasHeading(at, isUsual))
  );
}

function isCode(cell: string): boolean {
  const text = plainText(cell);
  return isCasNumber(text) || /^(?:DTX|InChI=)/.test(text);
}

/** Whether a row is a header, as against a substance that lacks its structure. */
function isHeader(cells: readonly string[], smilesColumn: number): boolean {
  const text = plainText(cells[smilesColumn] ?? "");
  if (isUsualHeading(text)) return true;
  const isWord = /^\p{L}[^=]*$/u.test(text) && !isPlaceholder(text) &&
    !hasSmilesCharacters(text.slice(0, 4)) && (kindOfText(text) ?? "a name") === "a name";
  // Headings are written alike, while a remark in small letters may follow a name in capitals.
  const isRemark = /^\p{Ll}/u.test(text) && cells.some((cell) => /^\s*\p{Lu}/u.test(cell));
  return isWord && !isData(cells) && (!isRemark || cells.some(isUsualHeading));
}

/** Whether a row has what only a substance's row has: a number, an identifier, a chemical's name. */
function isData(cells: readonly string[]): boolean {
  const texts = cells.map(plainText);
  if (texts.some(isCasNumber)) return true;
  return !texts.some(isUsualHeading) &&
    texts.some((text) =>
      /^-?\d+(?:[.,]\d+)?$|^(?=.*F)[A-Z]{3,}[A-Za-z]*$|^DTX|^InChI=/.test(text) ||
      WORDS_OF_DATA.test(text) || FLUORINATED_PRODUCT.test(text)
    );
}
