import { ELEMENT_COUNT, HYDROGEN } from "./elements.ts";
import type { Graph } from "./graph.ts";
import { int32Column } from "./storage.ts";

/** How many atoms of each element some atoms hold. */
export class ElementCounts {
  /** By atomic number. Hydrogens count whether or not they are atoms. */
  readonly counts: Int32Array = int32Column(ELEMENT_COUNT);
  /** The elements met, hydrogen aside. */
  readonly elements: number[] = [];
  readonly heavyAtoms: number;
  readonly charge: number;

  /** Counts the given atoms, or with null all of them. */
  constructor(graph: Graph, atoms: readonly number[] | null) {
    const { counts, elements } = this;
    const size = atoms ? atoms.length : graph.atomCount;
    let hydrogenAtoms = 0;
    let hydrogens = 0;
    let charge = 0;
    for (let i = 0; i < size; i++) {
      const atom = atoms ? atoms[i] : i;
      const element = graph.elements[atom];
      hydrogens += graph.hydrogens[atom];
      charge += graph.charges[atom];
      if (element === HYDROGEN) hydrogenAtoms++;
      else if (counts[element]++ === 0) elements.push(element);
    }
    counts[HYDROGEN] = hydrogens + hydrogenAtoms;
    this.heavyAtoms = size - hydrogenAtoms;
    this.charge = charge;
  }

  /** The count of these elements together, with H added or removed to cancel the charge. */
  neutralCount(elements: readonly number[]): number {
    let sum = 0;
    for (let i = 0; i < elements.length; i++) {
      const count = this.counts[elements[i]];
      sum += elements[i] === HYDROGEN ? Math.max(0, count - this.charge) : count;
    }
    return sum;
  }
}
