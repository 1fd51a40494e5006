// Finds rows by their structures.
import { createClassifier } from "../../../engine/5_features/rule_files/create_classifier.ts";
import { skeletonsOf } from "../../../identify/compare.ts";
import { resultOf } from "../../../identify/errors.ts";
import { writeSmiles } from "../../../smarts/canonical/write.ts";
import { ChemistryError } from "../../../smarts/errors.ts";
import { moleculeOf } from "../../../smarts/molecule/molecule.ts";
import { compileSmarts, type Pattern } from "../../../smarts/pattern/compile.ts";
import { parseSmiles } from "../../../smarts/smiles/parse.ts";
import { readStructureText } from "../../../smarts/text/read.ts";
import { holdsPattern } from "../../io/results/holds_pattern.ts";
import { type Entry, structuresOf } from "./entry.ts";
import type { Channel } from "./source.ts";

/** What to look for, and in which rows. */
export interface Search {
  readonly rows: readonly Pick<Entry, "smiles" | "structures" | "rivals">[];
  /** The SMILES of a whole substance. */
  readonly substance: string | null;
  /** A SMARTS or a SMILES. */
  readonly substructure: string;
}

/** The rows found, by index, with `null` for one that only may match. */
type Found = ReadonlyMap<number, true | null>;

/** What was found in each way; `null` for a way that was not asked for. */
export interface Hits {
  readonly substance: Found | null;
  readonly substructure: Found | null;
}

type Test = (row: Search["rows"][number]) => boolean | null;

export function search({ rows, substance, substructure }: Search, channel: Channel): Hits {
  const find = (test: Test): Found => {
    const found = new Map<number, true | null>();
    rows.forEach((row, at) => {
      const result = row.structures.length > 0 && resultOf(() => test(row));
      // A row that is too hard to search cannot be ruled out.
      if (result !== false) found.set(at, result === true || null);
      if (at % 256 === 0) channel.progress({ label: "Searching", fraction: at / rows.length });
    });
    return found;
  };
  return {
    substance: substance === null ? null : find(holdsSubstance(substance)),
    substructure: substructure === "" ? null : find(holdsSubstructure(patternOf(substructure))),
  };
}

/**
 * An acid, its salts and its labelled forms are one substance here, in a mixture too. A range is
 * looked for by each of its members.
 */
function holdsSubstance(query: string): Test {
  const members = structuresOf(query, createClassifier({ metrics: false }).classify(query));
  const wanted = members.map((smiles) => skeletonsOf(smiles).split("."));
  const fluorinesIn = (smiles: string): number => smiles.split("F").length - 1;
  const fewest = Math.min(...wanted.map((parts) => fluorinesIn(parts.join())));
  return ({ structures }) =>
    structures.some((smiles) => {
      if (fluorinesIn(smiles) < fewest) return false;
      const held = skeletonsOf(smiles).split(".");
      return wanted.some((parts) => parts.every((part) => held.includes(part)));
    });
}

/** As in the `match` command, a row is not ruled out while another of its identifiers may match. */
function holdsSubstructure(pattern: Pattern): Test {
  const holds = (smiles: string): boolean | null =>
    holdsPattern(moleculeOf(readStructureText(smiles).graph), pattern);
  return ({ smiles, rivals }) => {
    const own = holds(smiles);
    return own === false && rivals.some((rival) => holds(rival) !== false) ? null : own;
  };
}

/**
 * Compiles a substructure. A ring in Kekulé form would match nothing as a SMARTS, so it is first
 * written as aromatic.
 *
 * @throws {ChemistryError} If the text is no SMARTS.
 */
export function patternOf(text: string): Pattern {
  const rewritten = resultOf(() => writeSmiles(parseSmiles(text), { stereo: false }));
  const aromaticAtomsIn = (smiles: string): number => smiles.match(/[cnos]/g)?.length ?? 0;
  const wasKekule = !(rewritten instanceof ChemistryError) &&
    aromaticAtomsIn(rewritten) > aromaticAtomsIn(text);
  return compileSmarts(wasKekule ? rewritten : text);
}
