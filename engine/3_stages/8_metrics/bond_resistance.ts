import { CARBON, ELEMENT_COUNT, SYMBOLS } from "../../../smarts/graph/elements.ts";
import { AROMATIC, DATIVE, SINGLE } from "../../../smarts/graph/flags.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import type { BondEnergies } from "../../1_types/rules.ts";

const AROMATIC_ORDER = 1.5;
/** Resistances are multiples of its inverse, so that short sums of them are exact in any order. */
const GRAIN = 2 ** 32;

/** The resistance of each kind of bond, relative to C-C, from dissociation energies. */
export class BondResistances {
  readonly #energies: BondEnergies;
  /** Single bonds by their two elements, filled in as they are met. */
  readonly #singles = new Float64Array(ELEMENT_COUNT * ELEMENT_COUNT);

  constructor(energies: BondEnergies) {
    this.#energies = energies;
  }

  /** Of a single bond between two elements. */
  single(a: number, b: number): number {
    // The value is read from the table even at first, which keeps it from being boxed.
    const place = a * ELEMENT_COUNT + b;
    if (this.#singles[place] === 0) this.#singles[place] = this.#compute(a, b, 1);
    return this.#singles[place];
  }

  /** Of the bond that an edge from `atom` belongs to. */
  ofEdge(graph: Graph, atom: number, edge: number): number {
    const a = graph.elements[atom];
    const b = graph.elements[graph.edgeAtoms[edge]];
    const bond = graph.edgeBonds[edge];
    const order = graph.bondFlags[bond] & AROMATIC ? AROMATIC_ORDER : graph.bondOrders[bond];
    return order === SINGLE || order === DATIVE ? this.single(a, b) : this.#compute(a, b, order);
  }

  #compute(a: number, b: number, order: number): number {
    const factor = this.#energies.orderFactor.reduceRight((sum, c) => sum * (order - 1) + c, 0);
    const resistance = this.#withCarbon(CARBON) / (this.#energy(a, b) * factor);
    return Math.round(resistance * GRAIN) / GRAIN;
  }

  #energy(a: number, b: number): number {
    return this.#listed(a, b) ?? (this.#withCarbon(a) + this.#withCarbon(b)) / 2;
  }

  #withCarbon(element: number): number {
    return this.#listed(CARBON, element) ?? this.#energies.unlisted;
  }

  #listed(a: number, b: number): number | undefined {
    const { pairs } = this.#energies;
    return pairs[SYMBOLS[a]]?.[SYMBOLS[b]] ?? pairs[SYMBOLS[b]]?.[SYMBOLS[a]];
  }
}
