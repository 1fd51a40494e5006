// Nearly every component is one of a few chains. Its metrics follow from its shape and its site, so
// they are worked out for the first component of each shape and kept.
import { IN_RING } from "../../../smarts/graph/flags.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { Scratch } from "../../../smarts/graph/storage.ts";
import { SINGLE_EDGE } from "../../../smarts/graph/traits.ts";
import { LIMITS } from "../../../smarts/limits.ts";
import type { BondEnergies } from "../../1_types/rules.ts";
import { ShapeTable } from "../../1_types/shape_table.ts";
import { BondResistances } from "./bond_resistance.ts";
import type { Extent, Geometry, SiteDistances } from "./geometry.ts";
import { type Tally, tally } from "./tally.ts";

/** The metrics that depend on where a group's head is. */
export interface SiteMetrics extends SiteDistances {
  /** From the site to all the component's atoms. */
  readonly totalDistance: number;
  /** Null until resistances are asked for. */
  ohms: SiteDistances | null;
}

/**
 * What is known of a shape. All but the tally is null until some call asks for it. It is one flat
 * record, as fetching several from memory takes as long as working them out.
 */
export type Shape = Tally & { [Key in keyof Extent]: Extent[Key] | null } & {
  geometry: Geometry | null;
  resistance: number | null;
  weightedResistance: number | null;
  /** By position. */
  readonly sites: (SiteMetrics | undefined)[];
};

/** Larger components are rare, and each would take much of the table's memory. */
const MOST_ATOMS = 64;

const positionScratch = /* @__PURE__ */ new Scratch();
const codeScratch = /* @__PURE__ */ new Scratch();

/** The shapes that one catalogue has met. */
export class Shapes {
  readonly bonds: BondResistances;
  readonly #table = new ShapeTable<Shape>();

  constructor(energies: BondEnergies) {
    this.bonds = new BondResistances(energies);
  }

  /** The shape of a set of atoms, as a component of one halogen. */
  of(graph: Graph, atoms: readonly number[], halogen: number): Shape {
    const codes = codeScratch.take(MOST_ATOMS * (LIMITS.degree + 2) + 1);
    const length = atoms.length > MOST_ATOMS ? 0 : spell(graph, atoms, halogen, codes);
    if (length === 0) return newShape(graph, atoms, halogen);
    return this.#table.slotFor(codes, length).value ??= newShape(graph, atoms, halogen);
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
    radius: null,
    diameter: null,
    centre: null,
    barycentre: null,
    periphery: null,
    meanEccentricity: null,
    medianEccentricity: null,
    geometry: null,
    resistance: null,
    weightedResistance: null,
    sites: new Array(atoms.length),
  };
}

/**
 * Writes codes for each atom, its bonds inside the set and the elements that it bears. Gives their
 * number, or 0 if the metrics depend on more: neighbours of a ring may be bonded to one another.
 */
function spell(graph: Graph, atoms: readonly number[], halogen: number, codes: Int32Array): number {
  const { elements, hydrogens, atomFlags, edgeStart, edgeAtoms, edgeTraits, smallestRings } = graph;
  // Stale for atoms outside the set, which is detectable.
  const positions = positionScratch.take(graph.atomCount);
  const count = atoms.length;
  for (let position = 0; position < count; position++) positions[atoms[position]] = position;
  const single = SINGLE_EDGE;
  let length = 0;
  let ownFlags = 0;
  let neighbourFlags = 0;
  codes[length++] = halogen;
  for (let own = 0; own < count; own++) {
    const atom = atoms[own];
    if (elements[atom] === halogen) return 0;
    let halogens = 0;
    for (let edge = edgeStart[atom], end = edgeStart[atom + 1]; edge < end; edge++) {
      const next = edgeAtoms[edge];
      const position = positions[next];
      if (elements[next] === halogen && edgeTraits[edge] === single) halogens++;
      else if (position >= count || atoms[position] !== next) {
        codes[length++] = (MOST_ATOMS + elements[next]) << 16 | edgeTraits[edge];
        neighbourFlags |= atomFlags[next];
      } else if (position > own) codes[length++] = position << 16 | edgeTraits[edge];
    }
    // Negative, so that it also marks where the atom's bonds end.
    codes[length++] = ~(elements[atom] << 16 | hydrogens[atom] << 8 | halogens);
    if (smallestRings === null || smallestRings[atom] === 0) continue;
    codes[length++] = 1 << 24 | smallestRings[atom];
    ownFlags |= atomFlags[atom];
  }
  return ownFlags & neighbourFlags & IN_RING ? 0 : length;
}
