// The metrics of a set of atoms that do not depend on a group's site.
import { CARBON, HYDROGEN, isHalogen } from "../../../smarts/graph/elements.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";

/** What can be counted atom by atom. */
export interface Tally {
  readonly carbons: number;
  readonly cf2Count: number;
  /** 0 exactly when no atom lies in a ring. */
  readonly ringSize: number;
  readonly branching: number;
  /** The atoms with their hydrogens and halogens. */
  readonly coveredAtoms: number;
}

export function tally(graph: Graph, atoms: readonly number[], halogen: number): Tally {
  const { elements, hydrogens, edgeStart, edgeAtoms, smallestRings } = graph;
  let carbons = 0;
  let cf2Count = 0;
  let ringSize = 0;
  let branches = 0;
  let coveredAtoms = 0;
  for (const atom of atoms) {
    let carbonNeighbours = 0;
    let halogens = 0;
    for (let edge = edgeStart[atom], end = edgeStart[atom + 1]; edge < end; edge++) {
      const element = elements[edgeAtoms[edge]];
      if (element === halogen) halogens++;
      else if (element === CARBON) carbonNeighbours++;
      else if (element === HYDROGEN || isHalogen(element)) coveredAtoms++;
    }
    coveredAtoms += halogens + hydrogens[atom];
    const ring = smallestRings === null ? 0 : smallestRings[atom];
    if (ring > 0 && (ringSize === 0 || ring < ringSize)) ringSize = ring;
    if (elements[atom] !== CARBON) {
      // A user's rule can reach a halogen, which its carbon has counted already.
      if (!isHalogen(elements[atom])) coveredAtoms++;
      continue;
    }
    carbons++;
    coveredAtoms++;
    if (halogens >= 2) cf2Count++;
    if (carbonNeighbours > 2) branches += carbonNeighbours - 2;
  }
  const branching = branches === 0 ? 1 : Math.max(0, 1 - 2 * branches / carbons);
  return { carbons, cf2Count, ringSize, branching, coveredAtoms };
}
