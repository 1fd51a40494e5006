// Nearly every component is one of a few chains. Its metrics follow from its shape and its site, so
// they are worked out for the first component of each shape and kept.
import { IN_RING } from "../../../smarts/graph/flags.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { Scratch } from "../../../smarts/graph/storage.ts";
import { SINGLE_EDGE } from "../../../smarts/graph/traits.ts";
import type { BondEnergies } from "../../1_types/rules.ts";
import { ShapeTable } from "../../1_types/shape_table.ts";
import { BondResistances } from "./bond_resistance.ts";
import { Geometry } from "./geometry.ts";
import { type Tally, tally } from "./tally.ts";
import { hasCycle, positionsIn, wiresAmong } from "./wires.ts";

/** What is known of a shape. All but the tally is null until some call asks for it. */
export interface Shape extends Tally {
  geometry: Geometry | null;
  weightedResistance: number | null;
}

/** Larger components are rare, and each would take much of the table's memory. */
const MOST_ATOMS = 64;
const MOST_CODES = MOST_ATOMS * 64;

const codeScratch = /* @__PURE__ */ new Scratch();

/** The shapes that one catalogue has met. */
export class Shapes {
  readonly bonds: BondResistances;
  readonly #table = new ShapeTable<Shape>();
  /** By the bonds inside a component alone, which many shapes have in common. */
  readonly #geometries = new ShapeTable<Geometry>();

  constructor(energies: BondEnergies) {
    this.bonds = new BondResistances(energies);
  }

  /** The shape of a set of atoms, as a component of one halogen. */
  of(graph: Graph, atoms: readonly number[], halogen: number): Shape {
    const codes = codeScratch.take(MOST_CODES);
    const length = atoms.length > MOST_ATOMS ? 0 : spell(graph, atoms, halogen, codes);
    if (length === 0) return newShape(graph, atoms, halogen);
    return this.#table.slotFor(codes, length).value ??= newShape(graph, atoms, halogen);
  }

  /** The geometry of a set of atoms. */
  geometryOf(graph: Graph, atoms: readonly number[], hasRings: boolean): Geometry {
    const wires = wiresAmong(graph, atoms);
    hasRings ||= hasCycle(wires);
    const measure = () => new Geometry(wires, hasRings);
    if (atoms.length > MOST_ATOMS) return measure();
    const codes = codeScratch.take(MOST_CODES);
    let length = 0;
    for (const own of wires) {
      for (const { to } of own) codes[length++] = to;
      codes[length++] = MOST_ATOMS + +hasRings;
    }
    return this.#geometries.slotFor(codes, length).value ??= measure();
  }
}

function newShape(graph: Graph, atoms: readonly number[], halogen: number): Shape {
  const { carbons, cf2Count, ringSize, branching, coveredAtoms } = tally(graph, atoms, halogen);
  return {
    carbons,
    cf2Count,
    ringSize,
    branching,
    coveredAtoms,
    geometry: null,
    weightedResistance: null,
  };
}

/**
 * Writes codes for each atom, its bonds inside the set and the elements that it bears. Gives their
 * number, or 0 if the metrics depend on more: neighbours of a ring may be bonded to one another.
 */
function spell(graph: Graph, atoms: readonly number[], halogen: number, codes: Int32Array): number {
  const { elements, hydrogens, atomFlags, edgeStart, edgeAtoms, edgeTraits } = graph;
  const positionOf = positionsIn(graph, atoms);
  const single = SINGLE_EDGE;
  let length = 0;
  let ownFlags = 0;
  let neighbourFlags = 0;
  codes[length++] = halogen;
  for (let own = 0; own < atoms.length; own++) {
    const atom = atoms[own];
    if (elements[atom] === halogen) return 0;
    let halogens = 0;
    for (let edge = edgeStart[atom], end = edgeStart[atom + 1]; edge < end; edge++) {
      const next = edgeAtoms[edge];
      if (elements[next] === halogen && edgeTraits[edge] === single) {
        halogens++;
        continue;
      }
      const position = positionOf(next);
      const bond = Math.clz32(edgeTraits[edge]);
      if (position < 0) {
        codes[length++] = bond << 8 | MOST_ATOMS + elements[next];
        neighbourFlags |= atomFlags[next];
      } else if (position > own) codes[length++] = bond << 8 | position;
    }
    // Below any bond's code, so that it also marks where the atom's bonds end.
    codes[length++] = elements[atom];
    codes[length++] = hydrogens[atom] << 8 | halogens;
    ownFlags |= atomFlags[atom];
  }
  return ownFlags & neighbourFlags & IN_RING ? 0 : length;
}
