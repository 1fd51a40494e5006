// A SMILES on each line, with an optional CXSMILES block and a name.
import type { Inventory, ReadOptions, Row } from "../../inventory.ts";
import { inBatches, mapBatches } from "../content/streams.ts";
import { splitLines } from "../content/text.ts";
import { isSmiles, tidy } from "../table/cells.ts";
import { findByName } from "../table/columns.ts";
import { isSmilesHeading, isUsualHeading } from "../table/headings.ts";
import { isIdentifierHeading } from "../table/identifiers.ts";
import { withoutListMarker } from "../table/list_markers.ts";
import { hasPartOfSmiles, holdsStructure, isStructure, Omissions } from "../table/omissions.ts";
import { reportAboveHeader } from "../table/titles.ts";
import type { Text, TextFormat } from "./format.ts";
import { Comments } from "./smi_comments.ts";
import { type Habits, mayBeSmiles, splitLine } from "./smi_line.ts";

const COLUMNS: readonly string[] = ["smiles", "name"];
const LAYOUT = { columnsMayGrow: false, smilesColumn: 0, nameColumn: 1 };
/** After a number or a bullet, "S 111" is a name. */
const HABITS_OF_ITEMS: Habits = { nameFirst: false, afterSmallSmiles: "nothing" };

/** A SMILES on each line. Text that is of no other format is read so. */
export const smi: TextFormat = {
  takes: "text",
  extensions: ["smi", "smiles", "cxsmiles", "ism", "can"],
  recognises: () => true,
  read,
};

/** The words of a line. */
export function wordsOf(line: string): string[] {
  return tidy(line).split(/\s+/);
}

/** Empty lines and `#` comments are no rows. */
function read(text: Text, options: ReadOptions): Inventory {
  const given = text.lines.map(wordsOf);
  const header = findHeader(given);
  const isDeclared = text.named === "smi" || (given[header]?.some(isSmilesHeading) ?? false);
  // Among structures, "-" and "*" stand in place of one, and a number is a name.
  const hasMarkers = !isDeclared && !given.some(([first]) => isStructure(first)) &&
    countSmiles(given, -1) * 2 < given.filter(([first]) => first !== "").length;
  const words = hasMarkers
    ? text.lines.map((line) => wordsOf(withoutListMarker(tidy(line))))
    : given;
  if (words.slice(0, Math.max(header, 0)).some(([word]) => word !== "" && word[0] !== "#")) {
    options.onNote?.(`The header is on line ${header + 1}; what is above it was skipped`);
  }
  const headings = words[header]?.length === 2 ? words[header] : undefined;
  const nameFirst = options.smilesColumn
    ? findByName(headings ?? COLUMNS, options.smilesColumn, "column") === 1
    : countSmiles(words, -1) > 2 * countSmiles(words, 0);
  const isApt = headings !== undefined && isHeading(headings[+nameFirst]);
  const columns = isApt ? headings : nameFirst ? COLUMNS.toReversed() : [...COLUMNS];
  // There is but one column that can hold names, so all that is left is to refuse any other.
  if (options.nameColumn) findByName(columns, options.nameColumn, "column");

  const habits = {
    nameFirst,
    afterSmallSmiles: afterSmallSmiles(words.slice(header + 1), isDeclared),
  };
  const isOfNames = !nameFirst && isMostlyNames(words.slice(header + 1));
  if (isOfNames) {
    const above = text.lines.slice(0, Math.max(header, 0)).map((cell, at) => ({
      line: at + 1,
      cells: [cell],
    }));
    reportAboveHeader(above.filter(({ line }) => words[line - 1][0][0] !== "#"), options);
  }
  const omissions = new Omissions(options);
  const comments = new Comments(options, isOfNames);
  let number = 0;
  const allRows = mapBatches(splitLines(text.all), ({ first, lines }) => {
    const rows: Row[] = [];
    for (let at = 0; at < lines.length; at++) {
      const [line, text] = [first + at, tidy(lines[at])];
      if (text === "") continue;
      if (line > header + 1 && text[0] !== "#") {
        const item = hasMarkers ? withoutListMarker(text) : text;
        const row = toRow(item, ++number, line, item === text ? habits : HABITS_OF_ITEMS);
        rows.push(row);
        if (row.name && row.name !== row.structure && hasPartOfSmiles(row.name)) {
          omissions.add(`The name on line ${line}`);
        }
      } else if (holdsStructure(text.replace(/^#+/, ""))) {
        omissions.add(text[0] === "#" ? `The comment on line ${line}` : `Line ${line}`);
      } else if (text[0] === "#") comments.add(text, line);
    }
    return rows;
  });
  const batches = comments.reportAfter(omissions.reportAfter(allRows));
  return { ...LAYOUT, columns, smilesColumn: +nameFirst, nameColumn: +!nameFirst, batches };
}

/** The index of the header among the lines, or -1. It stands above the first structure. */
function findHeader(lines: readonly string[][]): number {
  const firstData = lines.findIndex((words) =>
    words[0][0] !== "#" &&
    (isSmiles(words[0]) || isLastSmiles(words) || holdsStructure(words.join(" ")))
  );
  // In a list of names, "Molecule X" is one more name, and so is all above it.
  const isHeader = (words: string[]): boolean =>
    firstData < 0
      ? words.some(isHeading) && words.every((word) => isHeading(word) || isUsualHeading(word))
      : isHeading(words[0]) || (words.length <= 3 && words.some(isHeading));
  return lines.slice(0, firstData < 0 ? 10 : firstData).findLastIndex((words) =>
    isHeader(words) || (words === lines[0] && isIdentifierHeading(words.join(" ")))
  );
}

/** "S 111" is hydrogen sulfide only among numbered structures, and never in a list of names. */
function afterSmallSmiles(
  lines: readonly string[][],
  isDeclared: boolean,
): Habits["afterSmallSmiles"] {
  if (isDeclared || lines.some(([first, next = ""]) => /^\d/.test(next) && isStructure(first))) {
    return "anything";
  }
  return isMostlyNames(lines) ? "nothing" : "word";
}

function isMostlyNames(lines: readonly string[][]): boolean {
  const filled = lines.filter(([first]) => first !== "" && first[0] !== "#");
  return countSmiles(filled, 0) * 2 < filled.length;
}

function isHeading(word: string): boolean {
  return isSmilesHeading(word) || /^(?:structure|molecule)s?$/i.test(word);
}

/** Short words are not counted, as they may be the "I" of "Type I". */
function isLastSmiles(words: readonly string[]): boolean {
  const word = words.at(-1)!;
  return word.length > 2 && mayBeSmiles(word) && isSmiles(word);
}

/** The lines with a SMILES as their first word, or their last. */
function countSmiles(lines: readonly string[][], place: 0 | -1): number {
  return lines.filter((words) => place === 0 ? mayBeSmiles(words[0]) : isLastSmiles(words)).length;
}

/** An inventory of SMILES that come from no file, such as a command's arguments. */
export function inventoryOfSmiles(list: readonly string[]): Inventory {
  const rows = list.map((text, at) => rowOfSmiles(text, at + 1));
  return { ...LAYOUT, columns: [...COLUMNS], batches: inBatches(rows) };
}

/** The row of a SMILES, with any name after it, that comes from no file. */
export function rowOfSmiles(text: string, number: number): Row {
  return toRow(tidy(text), number, null, { nameFirst: false, afterSmallSmiles: "word" });
}

function toRow(text: string, number: number, line: number | null, habits: Habits): Row {
  const { smiles, name, problem } = splitLine(text, habits);
  const cells = habits.nameFirst ? [name, smiles] : [smiles, name];
  return {
    number,
    line,
    structure: smiles,
    notation: "smiles",
    name: name || null,
    cells,
    problem,
  };
}
