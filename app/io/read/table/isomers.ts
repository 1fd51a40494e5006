// Tells isomers from spellings of one structure, in far less time than a canonical SMILES takes.
import { CARBON, HYDROGEN } from "../../../../smarts/graph/elements.ts";
import type { Graph } from "../../../../smarts/graph/graph.ts";
import { parseGraph } from "../../../../smarts/smiles/parse.ts";
import { attempt } from "../../../../smarts/text/attempt.ts";

/** How many bonds away an atom's hash sees. */
const REACH = 12;

/**
 * Whether two SMILES of one component surely differ in which atoms are bonded, or in the hydrogens
 * on their carbons. Charges, isotopes, stereo and the hydrogens of other atoms make no difference.
 */
export function differInSkeleton(smiles: string, other: string): boolean {
  if (smiles === other) return false;
  const hash = (text: string): number => hashOf(parseGraph(text, "valence"));
  return attempt(() => hash(smiles) !== hash(other)) ?? false;
}

/** Morgan's sums over neighbours, which do not depend on the order of the atoms. */
function hashOf(graph: Graph): number {
  const { atomCount, elements, hydrogens, edgeStart, edgeAtoms } = graph;
  let hashes: number[] = [];
  let next: number[] = [];
  for (let atom = 0; atom < atomCount; atom++) {
    const element = elements[atom];
    const held = element === CARBON ? hydrogens[atom] + graph.countNeighbours(atom, HYDROGEN) : 0;
    hashes.push(element === HYDROGEN ? 0 : scramble(1 + element + (held << 8)));
  }
  for (let round = 0; round < REACH; round++) {
    for (let atom = 0; atom < atomCount; atom++) {
      let sum = Math.imul(hashes[atom], 31);
      for (let edge = edgeStart[atom]; edge < edgeStart[atom + 1]; edge++) {
        sum = sum + hashes[edgeAtoms[edge]] | 0;
      }
      next[atom] = elements[atom] === HYDROGEN ? 0 : scramble(sum);
    }
    [hashes, next] = [next, hashes];
  }
  return hashes.reduce((sum, hash) => sum + hash | 0, 0);
}

function scramble(value: number): number {
  const product = Math.imul(value ^ value >>> 15, 0x2C1B3C6D);
  return product ^ product >>> 13;
}
