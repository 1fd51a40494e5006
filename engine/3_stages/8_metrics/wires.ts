// A set of atoms as a network. Its nodes are the atoms' positions in the set.
import type { Graph } from "../../../smarts/graph/graph.ts";
import { Scratch } from "../../../smarts/graph/storage.ts";
import { appended } from "../../1_types/atom_lists.ts";
import type { BondResistances } from "./bond_resistance.ts";

/** A bond, seen from one of its two nodes. */
export interface Wire {
  readonly to: number;
  readonly resistance: number;
}

/** The wires of each node. */
export type Wiring = readonly (readonly Wire[])[];

const positionScratch = /* @__PURE__ */ new Scratch();

/** Gives an atom's position in a set, or -1. The function lasts until the next is made. */
export function positionsIn(graph: Graph, atoms: readonly number[]): (atom: number) => number {
  // Stale for atoms outside the set, which is detectable.
  const positions = positionScratch.take(graph.atomCount);
  for (let position = 0; position < atoms.length; position++) positions[atoms[position]] = position;
  return (atom) =>
    positions[atom] < atoms.length && atoms[positions[atom]] === atom ? positions[atom] : -1;
}

/** The bonds among a set of atoms: at one ohm each, unless their resistances are given. */
export function wiresAmong(
  graph: Graph,
  atoms: readonly number[],
  bonds?: BondResistances,
): Wiring {
  const positionOf = positionsIn(graph, atoms);
  return atoms.map((atom) => {
    let wires: Wire[] | null = null;
    for (let edge = graph.edgeStart[atom]; edge < graph.edgeStart[atom + 1]; edge++) {
      const to = positionOf(graph.edgeAtoms[edge]);
      if (to >= 0) {
        wires = appended(wires, { to, resistance: bonds?.ofEdge(graph, atom, edge) ?? 1 });
      }
    }
    return wires ?? [];
  });
}

/** The nodes in breadth-first order from one of them, and the distance of each in bonds. */
export interface Walk {
  readonly order: readonly number[];
  readonly distances: readonly number[];
}

/** Walks from one node to all the others. */
export function walkFrom(wires: Wiring, start: number): Walk {
  const distances = filled(wires.length, -1);
  const order = [start];
  distances[start] = 0;
  for (const node of order) {
    for (const { to } of wires[node]) {
      if (distances[to] >= 0) continue;
      distances[to] = distances[node] + 1;
      order.push(to);
    }
  }
  return { order, distances };
}

/** A list that holds one value throughout. */
export function filled(length: number, value: number): number[] {
  return new Array<number>(length).fill(value);
}

/** The sum of one or more numbers. */
export function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value);
}

/** Whether a network has a cycle. One that a dative bond closes is no ring, but no tree either. */
export function hasCycle(wires: Wiring): boolean {
  return wires.reduce((ends, own) => ends + own.length, 0) >= 2 * wires.length;
}
