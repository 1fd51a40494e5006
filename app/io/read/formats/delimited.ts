// CSV and TSV, as RFC 4180 has them and as people write them. Written here because no library both
// streams in every runtime and loses just one row, not all the rest, to a stray quote.
import { forBatch } from "../content/streams.ts";
import type { TableRecord } from "../table/table.ts";
import type { Lines } from "../content/text.ts";

/** A quoted cell that runs over more lines than this is taken for a stray quote. */
const MOST_LINES_IN_A_CELL = 2000;
const QUOTE = 34;

/** The line with which Excel is told the delimiter. */
export const DELIMITER_HINT = /^"?sep=(.)"?[,;\t ]*$/i;

/** Splits lines into records, leaving out those whose cells are all empty. */
export async function* readDelimited(
  source: AsyncIterable<Lines>,
  delimiter: string,
): AsyncGenerator<TableRecord[]> {
  let held: Lines = { first: 1, lines: [] };
  for await (const { lines } of source) {
    const block = { first: held.first, lines: held.lines.concat(lines) };
    const { records, used } = splitRecords(block, delimiter, false);
    held = { first: block.first + used, lines: block.lines.slice(used) };
    if (records.length > 0) yield records;
  }
  if (held.lines.length > 0) yield splitRecords(held, delimiter, true).records;
}

/** The records that end within the lines, and how many lines they take. */
export function splitRecords(
  { first, lines }: Lines,
  delimiter: string,
  isLast: boolean,
): { records: TableRecord[]; used: number } {
  const records: TableRecord[] = [];
  let at = first === 1 && DELIMITER_HINT.test(lines[0]) ? 1 : 0;
  for (; at < lines.length; at++) {
    const line = first + at;
    const cells: string[] = [];
    const end = splitRecord(lines, at, delimiter, cells);
    if (end === "unfinished" && !isLast) break;
    if (typeof end === "number") {
      at = end;
      if (cells.some(isFilled)) records.push(forBatch({ line, cells: cells.slice() }));
    } else {
      const problem = "A quote is opened and never closed";
      records.push({ line, cells: lines[at].split(delimiter), problem });
    }
  }
  return { records, used: at };
}

function isFilled(cell: string): boolean {
  return cell.trim() !== "";
}

/** Collects the cells of the record that starts on a line, and gives the index of its last line. */
function splitRecord(
  lines: readonly string[],
  firstLine: number,
  delimiter: string,
  cells: string[],
): number | "unfinished" | "stray quote" {
  let at = firstLine;
  let text = lines[at];
  for (let start = 0, end; start <= text.length; start = end + 1) {
    const opening = skipSpaces(text, start, delimiter);
    if (opening === text.length || text.charCodeAt(opening) !== QUOTE) {
      end = endOfCell(text, start, delimiter);
      cells.push(text.slice(start, end));
      continue;
    }
    const openedOn = at;
    let cell = "";
    let from = opening + 1;
    let closing = closingQuote(text, from);
    while (closing < 0) {
      if (at - firstLine >= MOST_LINES_IN_A_CELL) return "stray quote";
      if (++at === lines.length) return "unfinished";
      cell += text.slice(from) + "\n";
      text = lines[at];
      closing = closingQuote(text, from = 0);
    }
    end = skipSpaces(text, closing + 1, delimiter);
    if (end === text.length || text[end] === delimiter) {
      cell += text.slice(from, closing);
      cells.push(cell.includes('"') ? cell.replaceAll('""', '"') : cell);
    } else if (at === openedOn) {
      // Text goes on after the quotes, as in `"Teflon" tape`, so they are part of it.
      end = endOfCell(text, end, delimiter);
      cells.push(text.slice(start, end));
    } else return "stray quote";
  }
  return at;
}

function endOfCell(text: string, from: number, delimiter: string): number {
  const end = text.indexOf(delimiter, from);
  return end < 0 ? text.length : end;
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function skipSpaces(text: string, at: number, delimiter: string): number {
  while (at < text.length && (text[at] === " " || text[at] === "\xA0") && text[at] !== delimiter) {
    at++;
  }
  return at;
}
