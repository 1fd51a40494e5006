// A polymer that is given by its monomers. Each C=C is opened; other monomers stay as drawn.
import { CARBON, FLUORINE, WILDCARD } from "../../../smarts/graph/elements.ts";
import { AROMATIC, DOUBLE, SINGLE } from "../../../smarts/graph/flags.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { connectedSets } from "../../../smarts/graph/walks.ts";
import { scratchDraft } from "../../../smarts/molecule/edit.ts";
import { perceive } from "../../../smarts/perception/perceive.ts";
import { neighboursOf } from "../../1_types/subgraph/perfluoroalkyl.ts";
import { copyInto, dilute } from "./assembly.ts";

/** Units enough that every pattern of a definition fits between the two that are at the ends. */
export const POLYMER_UNITS = 4;

/** A graph, and those of its `*` atoms at which an endless chain goes on. */
export interface Chain {
  readonly graph: Graph;
  readonly ends: readonly number[];
}

interface Monomer {
  readonly atoms: readonly number[];
  /** The carbons of the C=C that opens; null if it has none, or is no monomer. */
  readonly olefin: readonly [from: number, to: number] | null;
  readonly hasFluorine: boolean;
}

/** The parts of a graph, of which some are monomers. */
export class Monomers {
  readonly #drawn: Chain;
  readonly #parts: readonly Monomer[];
  readonly #olefins: readonly Monomer[];

  constructor(drawn: Chain, isMonomer: ((atom: number) => boolean) | null) {
    const { graph } = drawn;
    this.#drawn = drawn;
    this.#parts = !isMonomer ? [] : connectedSets(graph, false).map((atoms) => ({
      atoms,
      olefin: atoms.some(isMonomer) ? olefinOf(graph, atoms) : null,
      hasFluorine: atoms.some((atom) => graph.elements[atom] === FLUORINE),
    }));
    this.#olefins = this.#parts.filter(({ olefin }) => olefin);
  }

  /** A short stretch to show: each monomer once, or a lone small one several times. */
  stretch(): Chain {
    const [first, second] = this.#olefins;
    if (!first) return this.#drawn;
    const isSmall = !second && first.atoms.length <= 12;
    return this.#build([isSmall ? repeated(first) : this.#olefins], this.#parts);
  }

  /** The extremes of what the polymer could be, as the order and the shares of units are open. */
  *extremes(): Generator<Chain> {
    if (this.#olefins.length === 0) return yield this.#drawn;
    const blocks = this.#olefins.map(repeated);
    yield this.#build(blocks, this.#parts);
    if (this.#parts.length === 1) return;
    yield this.#build(blocks, this.#parts, true);
    const fluorinated = this.#olefins.filter(({ hasFluorine }) => hasFluorine);
    // Each end of one monomer meets each end of another, where fluorine is near enough to matter.
    const near = fluorinated.filter(({ olefin }) =>
      olefin!.some((atom) => isNearFluorine(this.#drawn.graph, atom))
    );
    const joints = near.flatMap((a, index) =>
      near.slice(0, index).map((b) => [a, b, a, reversed(b), a])
    );
    const parts = this.#parts.filter(({ hasFluorine }) => hasFluorine);
    if (parts.length > 0) yield this.#build([...fluorinated.map(repeated), ...joints], parts);
  }

  /** Chains of monomers, beside those of the parts that do not open. */
  #build(
    chains: readonly (readonly Monomer[])[],
    parts: readonly Monomer[],
    isDiluted = false,
  ): Chain {
    const { graph } = this.#drawn;
    const draft = scratchDraft();
    draft.clear();
    const ends: number[] = [];
    for (const chain of chains.filter(({ length }) => length > 0)) {
      let last = draft.addAtom(WILDCARD, 0, 0);
      ends.push(last);
      for (const { atoms, olefin } of chain) {
        const firstBond = draft.bondCount;
        const copies = copyInto(draft, graph, atoms);
        const [from, to] = olefin!.map((atom) => copies[atom]);
        for (let bond = firstBond; bond < draft.bondCount; bond++) {
          const pair = draft.bondAtoms.subarray(2 * bond, 2 * bond + 2);
          if (pair.includes(from) && pair.includes(to)) draft.bondOrders[bond] = SINGLE;
        }
        draft.addBond(last, from, SINGLE, 0);
        last = to;
      }
      ends.push(draft.addAtom(WILDCARD, 0, 0));
      draft.addBond(last, ends.at(-1)!, SINGLE, 0);
    }
    const copies = copyInto(
      draft,
      graph,
      parts.flatMap(({ atoms, olefin }) => olefin ? [] : atoms),
    );
    ends.push(...this.#drawn.ends.flatMap((end) => copies[end] ?? []));
    if (isDiluted) dilute(draft);
    return { graph: perceive(draft, true), ends };
  }
}

function isNearFluorine(graph: Graph, atom: number): boolean {
  return neighboursOf(graph, atom).some((next) =>
    graph.elements[next] === FLUORINE || graph.countNeighbours(next, FLUORINE) > 0
  );
}

function repeated(monomer: Monomer): Monomer[] {
  // Each gives the chain two atoms, so the middle one of three is clear of the ends.
  return [monomer, monomer, monomer];
}

function reversed(monomer: Monomer): Monomer {
  return { ...monomer, olefin: [monomer.olefin![1], monomer.olefin![0]] };
}

/** Of several C=C, that with most fluorine, whose opening can make a PFAS; then the least hindered. */
export function olefinOf(graph: Graph, atoms: readonly number[]): Monomer["olefin"] {
  const weightOf = (atom: number) =>
    8 * graph.countNeighbours(atom, FLUORINE) + graph.hydrogens[atom];
  let best: Monomer["olefin"] = null;
  let bestWeight = -1;
  for (const from of atoms) {
    for (let edge = graph.edgeStart[from]; edge < graph.edgeStart[from + 1]; edge++) {
      const to = graph.edgeAtoms[edge];
      const bond = graph.edgeBonds[edge];
      const isOlefin = graph.bondOrders[bond] === DOUBLE && !(graph.bondFlags[bond] & AROMATIC) &&
        graph.elements[from] === CARBON && graph.elements[to] === CARBON;
      const weight = weightOf(from) + weightOf(to);
      if (isOlefin && weight > bestWeight) [best, bestWeight] = [[from, to], weight];
    }
  }
  return best;
}
