// What stands above the header of a list of names may be its title, or more of its substances.
import type { ReadOptions } from "../../inventory.ts";
import { FLUORINATED_NAME, FLUORINATED_PRODUCT } from "./fluorinated_words.ts";
import { isStockHeading, isUsualHeading } from "./headings.ts";
import { firstOf, holdsIdentifier, reportOmission } from "./omissions.ts";

/** A word for a document or for what it lists, a date, or a label such as "Supplier:". */
const SIGN_OF_TITLE =
  /\b(?:\w*liste?|inventory|register|report|results|export(?:ed)?|generated|printed|table|sheet|stock of|survey|chemicals|substances|compounds|analytes|products|materials)\b|\b\d{4}-\d\d-\d\d\b|\b\d\d?[./]\d\d?[./]\d{4}\b|^\p{L}[\p{L} .]*:(?:\s|$)/iu;

/** Any word could be a trade name, so a line may be a substance unless it reads like a title. */
function mayBeSubstance(cells: readonly string[]): boolean {
  const filled = cells.map((cell) => cell.trim()).filter((cell) => cell !== "");
  const text = filled.join(" ");
  if (holdsIdentifier(text) || FLUORINATED_NAME.test(text) || FLUORINATED_PRODUCT.test(text)) {
    return true;
  }
  const [first] = filled;
  return /\p{L}/u.test(text) && !SIGN_OF_TITLE.test(first) && !isUsualHeading(first) &&
    !isStockHeading(first);
}

/** Tells of the lines above the header of a list of names that may be substances. */
export function reportAboveHeader(
  above: readonly { readonly line: number | null; readonly cells: readonly string[] }[],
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
