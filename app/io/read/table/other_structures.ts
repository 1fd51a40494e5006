// A row has one structure. This looks through the rest of every row for a second.
import type { ReadOptions } from "../../inventory.ts";
import { plainText } from "./cells.ts";
import { isSmilesHeading } from "./headings.ts";
import { differInSkeleton } from "./isomers.ts";
import { holdsMolfile } from "./molfiles.ts";
import { hasPartOfSmiles, holdsStructure, isStructure, reportOmission } from "./omissions.ts";

const HEAVY_ATOM = /\[\d*([A-Z][a-z]?|[a-z]{1,2})[^\]]*\]|Cl|Br|[A-Za-z]/g;
/** "CF2=CF2" is a formula, although it can be parsed as SMILES. */
const COUNTED_HALOGEN = /(?:F|Cl|Br)\d/;
const OWN_RESULT =
  /^(?:pfasgroups_.*|identifier|identified_smiles|representative|members|terminal_acids)$/;

/** Whether a heading is that of a result of ours that holds structures, in output that is read back. */
export function isOwnResult(heading: string): boolean {
  return OWN_RESULT.test(heading);
}

/**
 * Whether a cell is the SMILES of another substance than `taken`. Another spelling, charge or salt
 * of the same has a component with the same heavy atoms, bonded in the same way.
 */
export function isOtherSubstance(cell: string, taken: string): boolean {
  if (cell.length < 5 || cell === taken || !isStructure(cell)) return false;
  if (COUNTED_HALOGEN.test(cell) || holdsMolfile(cell) || holdsMolfile(taken)) return false;
  const [largest] = componentsOf(cell).sort((a, b) => b.atoms.length - a.atoms.length);
  return componentsOf(taken).every(({ smiles, atoms }) =>
    atoms !== largest.atoms || differInSkeleton(smiles, largest.smiles)
  );
}

/** The components of a SMILES, each with the symbols of its heavy atoms in order. */
function componentsOf(text: string): { smiles: string; atoms: string }[] {
  return plainText(text).split(/\s/, 1)[0].split(".").map((smiles) => ({
    smiles,
    atoms: Array.from(
      smiles.matchAll(HEAVY_ATOM),
      ([atom, symbol]) => (symbol ?? atom).toUpperCase(),
    )
      .filter((symbol) => symbol !== "H").sort().join(" "),
  }));
}

/** Makes the check of a row's cells against the structure that was taken from it. */
export function watchOtherColumns(
  columns: readonly string[],
  chosen: number,
  options: ReadOptions,
): (cells: readonly string[], taken: string, line: number | null) => void {
  /** Whether each column is still looked at. Each is told of once, and so are surplus cells. */
  const isWatched: boolean[] = [];
  let isSurplusWatched = true;
  const isTwin = (at: number): boolean => columns[at] === columns[chosen];
  // A heading such as "Canonical SMILES" says that its column spells the same substances.
  const mayDiffer = (at: number): boolean =>
    !options.smilesColumn && at !== chosen && !isOwnResult(columns[at]) &&
    (isTwin(at) || !isSmilesHeading(columns[at]));

  const isRunOn = (cell: string, at: number): boolean =>
    at < columns.length
      ? at !== chosen && hasPartOfSmiles(cell) && !isStructure(cell)
      : holdsStructure(cell);

  return (cells, taken, line) => {
    if (taken === "") return;
    if (isSurplusWatched && cells.length > columns.length && cells.some(isRunOn)) {
      isSurplusWatched = false;
      reportOmission(options, `The end of line ${line}`, "look for a missing line end");
    }
    for (let at = 0; at < cells.length && at < columns.length; at++) {
      if ((isWatched[at] ??= mayDiffer(at)) && isRival(cells[at], taken, isTwin(at))) {
        isWatched[at] = false;
        const remedy = "name the column of SMILES to choose";
        reportOmission(
          options,
          columns[at] ? `The column "${columns[at]}"` : `Column ${at + 1}`,
          remedy,
        );
      }
    }
  };
}

/** Under the same heading, or as a second molfile, any other text is another substance. */
function isRival(cell: string, taken: string, isTwin: boolean): boolean {
  return isTwin || (holdsMolfile(cell) && holdsMolfile(taken))
    ? isStructure(cell) && cell.replace(/\s/g, "") !== taken.replace(/\s/g, "")
    : isOtherSubstance(cell, taken);
}
