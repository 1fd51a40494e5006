// The first lines of a list of names may be its title and header, or more of its substances.
import type { ReadOptions } from "../../inventory.ts";
import { isStockHeading, isUsualHeading } from "./headings.ts";
import { firstOf, namesSubstance, reportOmission, tellOfOmission } from "./omissions.ts";
import type { TableRecord } from "./table.ts";

/** A word for a document or for what it lists, a date, or a label such as "Supplier:". */
const SIGN_OF_TITLE =
  /\b(?:\w*liste?|inventory|register|report|results|export(?:ed)?|generated|printed|table|sheet|stock of|survey|chemicals|substances|compounds|analytes|products|materials)\b|\b\d{4}-\d\d-\d\d\b|\b\d\d?[./]\d\d?[./]\d{4}\b|^\p{L}[\p{L} .]*:(?:\s|$)/iu;

const ACRONYM = /^\s*(?!PFAS|PFC)PF[A-Z][A-Za-z]*[A-Z](?: ?[([].*)?$/;

type Line = Pick<TableRecord, "line" | "cells">;

/** Any word could be a trade name, so a line may be a substance unless it reads like a title. */
function mayBeSubstance(cells: readonly string[]): boolean {
  const filled = cells.map((cell) => cell.trim()).filter((cell) => cell !== "");
  const text = filled.join(" ");
  if (namesSubstance(text)) return true;
  const [first] = filled;
  return /\p{L}/u.test(text) && !SIGN_OF_TITLE.test(first) && !isUsualHeading(first) &&
    !isStockHeading(first);
}

/** Tells of a first line that is a list written across the page, or the analytes of a table. */
export function reportSideBySide(first: Line | undefined, options: ReadOptions): void {
  if (new Set(first?.cells.filter((cell) => ACRONYM.test(cell))).size < 2) return;
  tellOfOmission(
    options,
    `Line ${first!.line} holds several PFAS side by side, and at most one is read; ` +
      "give each its own line",
  );
}

/** Tells of the lines above the header of a list of names that may be substances. */
export function reportAboveHeader(
  above: readonly Line[],
  options: ReadOptions,
): void {
  const lost = above.filter(({ cells }) => mayBeSubstance(cells));
  if (lost.length === 0) return;
  reportOmission(
    options,
    firstOf(`Line ${lost[0].line}, above the header,`, lost.length),
    "move it below the header to read it",
    "what may be a substance",
  );
}
