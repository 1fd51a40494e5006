import { HYDROGEN } from "../graph/elements.ts";
import { FIXED_HYDROGENS, SINGLE } from "../graph/flags.ts";
import { Graph } from "../graph/graph.ts";
import { assignTraits } from "../graph/traits.ts";
import { redraft } from "./edit.ts";

/** A copy in which every hydrogen is an atom. The new atoms come last; the rest keep their index. */
export function withHydrogenAtoms(graph: Graph): Graph {
  const draft = redraft(graph);
  const hosts: number[] = [];
  for (let atom = 0; atom < graph.atomCount; atom++) {
    for (; draft.hydrogens[atom] > 0; draft.hydrogens[atom]--) {
      draft.addBond(atom, draft.addAtom(HYDROGEN, FIXED_HYDROGENS, 0), SINGLE, 0);
      hosts.push(atom);
    }
  }
  // Perception would fold the hydrogens in again, and its findings are known already.
  const copy = new Graph(draft);
  const extended = (column: Int32Array | null, added: (host: number) => number) =>
    column && Int32Array.from([...column, ...hosts.map(added)]);
  copy.atomFlags.set(graph.atomFlags);
  copy.bondFlags.set(graph.bondFlags);
  copy.valences.fill(1).set(graph.valences);
  copy.rings = graph.rings;
  copy.ringCounts = extended(graph.ringCounts, () => 0);
  copy.smallestRings = extended(graph.smallestRings, () => 0);
  copy.partCount = graph.partCount;
  copy.partOf = extended(graph.partOf, (host) => graph.partOf![host]);
  assignTraits(copy);
  return copy;
}
