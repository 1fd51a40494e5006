import { lazy } from "../graph/storage.ts";
import type { Leniency } from "../perception/leniency.ts";
import { perceive } from "../perception/perceive.ts";
import { Draft } from "../graph/draft.ts";
import { isMetal, WILDCARD } from "../graph/elements.ts";
import { DATIVE, FIXED_HYDROGENS } from "../graph/flags.ts";
import type { Graph } from "../graph/graph.ts";
import { compact, REMOVED } from "../graph/renumber.ts";
import { IMPLICIT_NEIGHBOUR } from "../graph/stereo.ts";

/**
 * A draft of a finished graph to make changes in: the same atoms in Kekulé form with their
 * hydrogens fixed, and those bonds that `keepBond` accepts. Stereo is left out; `Edit` keeps it.
 */
export function draftOf(
  graph: Graph,
  keepBond?: (bond: number) => boolean,
  draft: Draft = new Draft(),
): Draft {
  draft.clear();
  for (let atom = 0; atom < graph.atomCount; atom++) {
    draft.addAtom(graph.elements[atom], FIXED_HYDROGENS, 0);
    draft.charges[atom] = graph.charges[atom];
    draft.hydrogens[atom] = graph.hydrogens[atom];
  }
  for (let bond = 0; bond < graph.bondCount; bond++) {
    if (keepBond && !keepBond(bond)) continue;
    const { bondAtoms, bondOrders } = graph;
    draft.addBond(bondAtoms[2 * bond], bondAtoms[2 * bond + 1], bondOrders[bond], 0);
  }
  draft.isotopes = graph.isotopes && new Map(graph.isotopes);
  draft.atomMaps = graph.atomMaps && new Map(graph.atomMaps);
  return draft;
}

/** The draft of those who perceive it at once. Making a new one takes longer than perception. */
export const scratchDraft: () => Draft = /* @__PURE__ */ lazy(() => new Draft());

/** As {@linkcode draftOf}, in the scratch draft, so it lasts only until the next is made. */
export function redraft(graph: Graph, keepBond?: (bond: number) => boolean): Draft {
  return draftOf(graph, keepBond, scratchDraft());
}

/**
 * Changes to a graph that keep its hydrogens and stereo right: hydrogens take the place of a bond
 * that goes and make way for one that comes, and a new neighbour stands where the last one left.
 * Atoms keep their indices until `finish`, which closes the gaps.
 */
export class Edit {
  /** For changes of element, charge, isotope or hydrogen count. */
  readonly draft: Draft;
  readonly #graph: Graph;
  readonly #removedAtoms = new Set<number>();
  readonly #removedBonds = new Set<number>();
  /** By atom: the neighbours that it has lost and that nothing has replaced yet. */
  readonly #vacancies: number[][] = [];
  /** By atom: the atom that stands in for each former neighbour, or for its hydrogen. */
  readonly #standIns: Map<number, number>[] = [];

  constructor(graph: Graph) {
    this.#graph = graph;
    this.draft = draftOf(graph);
  }

  /** Removes an atom of the original graph, with its bonds. */
  removeAtom(atom: number): void {
    const { edgeStart, edgeBonds } = this.#graph;
    this.#removedAtoms.add(atom);
    for (let edge = edgeStart[atom]; edge < edgeStart[atom + 1]; edge++) {
      this.removeBond(edgeBonds[edge]);
    }
  }

  /** Removes a bond of the original graph. */
  removeBond(bond: number): void {
    if (this.#removedBonds.has(bond)) return;
    this.#removedBonds.add(bond);
    const { bondAtoms, bondOrders } = this.draft;
    for (const end of [2 * bond, 2 * bond + 1]) {
      (this.#vacancies[bondAtoms[end]] ??= []).push(bondAtoms[end ^ 1]);
      this.#addHydrogens(bondAtoms[end], bondOrders[bond] === DATIVE ? 0 : bondOrders[bond]);
    }
  }

  /** Adds an atom, which is filled up with hydrogens, and gives its index. */
  addAtom(element: number): number {
    return this.draft.addAtom(element, 0, 0);
  }

  /** Bonds two atoms that are not bonded now. */
  addBond(from: number, to: number, order: number): void {
    this.draft.addBond(from, to, order, 0);
    for (const [atom, other] of [[from, to], [to, from]]) {
      const former = this.#vacancies[atom]?.pop() ?? IMPLICIT_NEIGHBOUR;
      (this.#standIns[atom] ??= new Map()).set(former, other);
      this.#addHydrogens(atom, order === DATIVE ? 0 : -order);
    }
  }

  /** Perceives the result. The edit is of no use afterwards. */
  finish(lenient: Leniency): Graph {
    const { draft } = this;
    const standIn = (atom: number, former: number) => this.#standIns[atom]?.get(former) ?? former;
    draft.stereoCentres = this.#graph.stereoCentres.map((centre) => ({
      ...centre,
      neighbours: centre.neighbours.map((former) => standIn(centre.atom, former)),
    }));
    draft.stereoBonds = this.#graph.stereoBonds.map(({ atoms: [first, from, to, last], cis }) => ({
      atoms: [standIn(from, first), from, to, standIn(to, last)],
      cis,
    }));
    const marks = new Int32Array(draft.atomCount);
    for (const atom of this.#removedAtoms) marks[atom] = REMOVED;
    compact(draft, marks, this.#removedBonds);
    return perceive(draft, lenient);
  }

  #addHydrogens(atom: number, count: number): void {
    const { elements, hydrogens } = this.draft;
    if (isMetal(elements[atom]) || elements[atom] === WILDCARD) return;
    hydrogens[atom] = Math.max(0, hydrogens[atom] + count);
  }
}
