// An atom's surroundings are the kinds of its neighbours, as bits. They are VF2's look-ahead in one
// AND, and they answer the commonest recursive patterns, such as $(C=O) or $(*(F)F), outright.
import { AROMATIC, SINGLE } from "../graph/flags.ts";
import type { Graph } from "../graph/graph.ts";
import { int32Column } from "../graph/storage.ts";
import * as Traits from "../graph/traits.ts";
import type { QueryGraph } from "./query_graph.ts";
import { anywhere, SINGLE_OR_AROMATIC } from "./read_bond.ts";

// The low bits are the contents bits of the neighbours over single and aromatic bonds. Shifted, they
// mean "twice".
const TWICE_SHIFT = 14;
/** Set on every atom, so that a demand for nothing needs no case of its own. */
export const ALWAYS = 1 << 27;
export const DOUBLE_TO_O = 1 << 28;
export const DOUBLE_TO_C = 1 << 29;
export const TRIPLE = 1 << 30;

const CARBONS = Traits.ALIPHATIC_C | Traits.SATURATED_C;
const DOUBLE_EDGES = /* @__PURE__ */ anywhere(Traits.DOUBLE_EDGE);
const TRIPLE_EDGES = /* @__PURE__ */ anywhere(Traits.TRIPLE_EDGE);

/** The surroundings of every atom. They are worked out when a pattern first needs them. */
export function surroundingsOf(graph: Graph): Int32Array {
  return graph.surroundings ?? findSurroundings(graph);
}

function findSurroundings(graph: Graph): Int32Array {
  const { atomCount, bondCount, atomTraits, bondAtoms, bondOrders, bondFlags } = graph;
  const surroundings = int32Column(atomCount);
  // An imported or exported constant would be loaded anew on each turn of a loop.
  const always = ALWAYS;
  const single = SINGLE;
  for (let atom = 0; atom < atomCount; atom++) surroundings[atom] = always;
  for (let bond = 0; bond < bondCount; bond++) {
    const from = bondAtoms[2 * bond];
    const to = bondAtoms[2 * bond + 1];
    const fromKind = Traits.contentsOfAtom(atomTraits[from]);
    const toKind = Traits.contentsOfAtom(atomTraits[to]);
    if (bondOrders[bond] === single || bondFlags[bond] & AROMATIC) {
      surroundings[from] |= toKind | (surroundings[from] & toKind) << TWICE_SHIFT;
      surroundings[to] |= fromKind | (surroundings[to] & fromKind) << TWICE_SHIFT;
    } else {
      const edges = 1 << bondOrders[bond] - 1;
      surroundings[from] |= multipleBondBit(edges, toKind);
      surroundings[to] |= multipleBondBit(edges, fromKind);
    }
  }
  return graph.surroundings = surroundings;
}

/** The bit that these kinds of edge and of atom are sure to set, or 0. */
function multipleBondBit(edges: number, kinds: number): number {
  if ((edges & ~TRIPLE_EDGES) === 0) return TRIPLE;
  if ((edges & ~DOUBLE_EDGES) !== 0) return 0;
  return kinds === Traits.ALIPHATIC_O ? DOUBLE_TO_O : (kinds & ~CARBONS) === 0 ? DOUBLE_TO_C : 0;
}

/** What a pattern atom asks of the surroundings of the atom that it is placed on. */
export interface Demand {
  /** Bits that must all be set. */
  readonly all: number;
  /** Bits of which one must be set. */
  readonly some: number;
  /** Whether an atom that meets it has, for certain, neighbours that pass as the pattern's. */
  readonly isSufficient: boolean;
}

export function demandOf(query: QueryGraph, index: number): Demand {
  let all = 0;
  let some = ALWAYS;
  let isSufficient = true;
  for (const { to, kinds: edges } of query.edges[index]) {
    const { forbidden, requiredNeighbours, forbiddenNeighbours, rest } = query.atoms[to].test;
    const kinds = Traits.contentsAllowedBy(forbidden);
    isSufficient &&= rest === null &&
      (forbidden & ~Traits.KINDS | requiredNeighbours | forbiddenNeighbours) === 0;
    let bit = 0;
    if ((edges & ~SINGLE_OR_AROMATIC) !== 0) {
      bit = multipleBondBit(edges, kinds);
      isSufficient &&= edges === DOUBLE_EDGES && bit !== 0 && kinds !== 0;
    } else {
      isSufficient &&= edges === SINGLE_OR_AROMATIC;
      if (kinds !== 0 && (kinds & (kinds - 1)) === 0) {
        bit = all & kinds ? kinds << TWICE_SHIFT : kinds;
      } else {
        isSufficient &&= query.edges[index].length === 1;
        // Nearly every atom has a carbon beside it, so a set without carbon is the better screen.
        if (some === ALWAYS || (kinds & CARBONS) === 0) some = kinds;
      }
    }
    isSufficient &&= (all & bit) === 0;
    all |= bit;
  }
  return { all, some, isSufficient };
}

/**
 * The first atom from `start` on that has none of some traits and all of some surroundings, or -1.
 * Its loop calls nothing, so the compiler checks the columns once and not on every turn.
 */
export function nextAtomWith(
  graph: Graph,
  forbidden: number,
  required: number,
  start: number,
): number {
  const { atomCount, atomTraits } = graph;
  const surroundings = surroundingsOf(graph);
  for (let atom = start | 0; atom < atomCount; atom++) {
    if ((atomTraits[atom] & forbidden | ~surroundings[atom] & required) === 0) return atom;
  }
  return -1;
}
