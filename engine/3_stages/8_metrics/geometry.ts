// Distances and resistances inside a component. Atoms are given by their positions in it.
import { lazy } from "../../../smarts/graph/storage.ts";
import { LIMITS, pastLimit } from "../../../smarts/limits.ts";
import { Network, tidy } from "./network.ts";
import { distancesInTree } from "./tree.ts";
import { filled, sumOf, walkFrom, type Wiring } from "./wires.ts";

/** How far a component's sites are from its centre, barycentre and periphery. */
export interface SiteDistances {
  readonly toCentre: number;
  readonly toBarycentre: number;
  readonly toPeriphery: number;
}

/** What follows from the bonds inside a component alone. */
export class Geometry {
  declare readonly radius: number;
  declare readonly diameter: number;
  declare readonly meanEccentricity: number;
  declare readonly medianEccentricity: number;
  declare readonly centre: readonly number[];
  declare readonly barycentre: readonly number[];
  declare readonly periphery: readonly number[];
  /** Each atom's distances to all the others, summed. */
  declare readonly totalDistances: readonly number[];
  readonly #wires: Wiring;
  /** Null for a tree, in which an ohm is a bond. */
  readonly #network: (() => Network) | null;
  #kirchhoffIndex: number | null = null;
  /** By site. A tree has them all from the start. */
  readonly #distances: SiteDistances[];
  readonly #resistances: SiteDistances[];

  constructor(wires: Wiring, hasRings: boolean) {
    const count = wires.length;
    const tree = hasRings ? null : distancesInTree(wires);
    const { eccentricities, totals } = tree ?? distancesByWalks(wires);
    const sorted = new Int32Array(eccentricities).sort();
    const radius = this.radius = sorted[0];
    this.diameter = sorted[count - 1];
    this.meanEccentricity = sumOf(eccentricities) / count;
    this.medianEccentricity = (sorted[count - 1 >> 1] + sorted[count >> 1]) / 2;
    this.centre = positionsOf(radius, eccentricities);
    this.barycentre = positionsOf(totals.reduce((a, b) => Math.min(a, b)), totals);
    this.periphery = positionsOf(this.diameter, eccentricities);
    this.totalDistances = totals;
    this.#wires = wires;
    this.#distances = new Array(count);
    this.#resistances = hasRings ? new Array(count) : this.#distances;
    this.#network = hasRings ? lazy(() => new Network(wires)) : null;
    // In a tree an atom's farthest atom is peripheral, and the way there leads through the centre.
    tree?.toBarycentre.forEach((toBarycentre, site) => {
      const toPeriphery = eccentricities[site];
      this.#distances[site] = { toCentre: toPeriphery - radius, toBarycentre, toPeriphery };
    });
  }

  /** The Kirchhoff index, at one ohm a bond. */
  get kirchhoffIndex(): number {
    return this.#kirchhoffIndex ??= this.#network
      ? tidy(this.#network().kirchhoffIndex(filled(this.#wires.length, 1)))
      : sumOf(this.totalDistances) / 2;
  }

  /** In bonds. */
  distancesFrom(site: number): SiteDistances {
    return this.#distances[site] ??= this.#readOff(walkFrom(this.#wires, site).distances);
  }

  /** In ohms. */
  resistancesFrom(site: number): SiteDistances {
    return this.#resistances[site] ??= this.#readOff(this.#network!().resistancesFrom(site));
  }

  #readOff(distances: readonly number[]): SiteDistances {
    const to = (nodes: readonly number[]) => nodes.map((node) => distances[node]);
    return {
      toCentre: tidy(Math.min(...to(this.centre))),
      toBarycentre: tidy(Math.min(...to(this.barycentre))),
      toPeriphery: tidy(Math.max(...to(this.periphery))),
    };
  }
}

/** With rings it takes a walk from every atom. */
function distancesByWalks(wires: Wiring): { eccentricities: number[]; totals: number[] } {
  if (wires.length > LIMITS.matrixAtoms) throw pastLimit("matrixAtoms");
  const totals: number[] = [];
  const eccentricities = wires.map((_, node) => {
    const { order, distances } = walkFrom(wires, node);
    totals.push(sumOf(distances));
    return distances[order.at(-1)!];
  });
  return { eccentricities, totals };
}

function positionsOf(value: number, values: readonly number[]): number[] {
  const found: number[] = [];
  for (let i = 0; i < values.length; i++) if (values[i] === value) found.push(i);
  return found;
}
