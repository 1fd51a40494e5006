import { HYDROGEN } from "../../../smarts/graph/elements.ts";
import { IN_RING } from "../../../smarts/graph/flags.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { positionIn, toAtomSet } from "../../1_types/atom_lists.ts";
import { neighboursOf } from "../../1_types/subgraph/perfluoroalkyl.ts";
import type { BondResistances } from "./bond_resistance.ts";
import { Network, tidy } from "./network.ts";
import { kirchhoffIndexOfTree } from "./tree.ts";
import { hasCycle, positionsIn, sumOf, wiresAmong } from "./wires.ts";

/**
 * The Kirchhoff index of a component with its direct neighbours, each bond conducting by its energy.
 * Neighbours that hang by one bond stay out of the network, as weight on the atom they hang from.
 */
export function weightedKirchhoffIndex(
  graph: Graph,
  atoms: readonly number[],
  hasRings: boolean,
  bonds: BondResistances,
): number {
  const core = hasRings ? coreAround(graph, atoms) : atoms;
  const positionOf = positionsIn(graph, core);
  let leafResistance = 0;
  const weights = core.map((atom) => {
    if (core !== atoms && positionIn(atoms, atom) < 0) return 1;
    let weight = 1 + graph.hydrogens[atom];
    leafResistance += graph.hydrogens[atom] * bonds.single(graph.elements[atom], HYDROGEN);
    for (let edge = graph.edgeStart[atom]; edge < graph.edgeStart[atom + 1]; edge++) {
      if (positionOf(graph.edgeAtoms[edge]) >= 0) continue;
      leafResistance += bonds.ofEdge(graph, atom, edge);
      weight++;
    }
    return weight;
  });
  const wires = wiresAmong(graph, core, bonds);
  const ofLeaves = leafResistance * (sumOf(weights) - 1);
  return hasRings || hasCycle(wires)
    ? tidy(new Network(wires).kirchhoffIndex(weights) + ofLeaves)
    : kirchhoffIndexOfTree(wires, weights) + ofLeaves;
}

/** The atoms, with those of their neighbours that have a second bond to them or to one another. */
function coreAround(graph: Graph, atoms: readonly number[]): readonly number[] {
  const around = atoms.flatMap((atom) => neighboursOf(graph, atom));
  const near = toAtomSet(atoms.concat(around.filter((atom) => graph.atomFlags[atom] & IN_RING)));
  const wires = wiresAmong(graph, near);
  return near.filter((atom, node) => wires[node].length > 1 || positionIn(atoms, atom) >= 0);
}
