// Labels give a grade, a strength or a state with the name: "Acetone, ACS grade", "Liquid nitrogen".
import grades from "../data/identify/grades.json" with { type: "json" };
import { lazy } from "../smarts/graph/storage.ts";
import { hasPerfluorinatedCarbon } from "./compare.ts";
import { isWhole } from "./two_names.ts";
import type { Identified } from "./types.ts";

const LONGEST = 200;

const patterns = /* @__PURE__ */ lazy(() => {
  const after = [...grades.anywhere, ...grades.after].join("|");
  return [
    new RegExp(`^(?:${grades.anywhere.join("|")}) +`, "i"),
    new RegExp(`(?:, *| +)(?:${after})$|,? *\\((?:${after})\\)$`, "i"),
  ];
});

/**
 * Reads a name without its grade, strength and state. Not so one with fluorine on carbon and no
 * perfluorinated carbon: tetrafluoroethylene powder is the polymer.
 *
 * @param read Gives the substance of one name, or null.
 */
export function readWithoutGrade(
  text: string,
  read: (name: string) => Identified | null,
): Identified | null {
  const name = text.length <= LONGEST ? withoutGrade(text) : text;
  const found = name === text ? null : read(name);
  if (!found || !isWhole(found)) return null;
  const isOrganofluorine = /C(?![a-z])/.test(found.smiles) && /F(?![a-z])/.test(found.smiles);
  return isOrganofluorine && !hasPerfluorinatedCarbon(found.smiles) ? null : found;
}

function withoutGrade(text: string): string {
  const shorter = patterns().reduce((rest, pattern) => rest.replace(pattern, ""), text);
  return shorter === text ? text : withoutGrade(shorter);
}
