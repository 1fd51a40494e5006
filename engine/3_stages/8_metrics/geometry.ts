// Distances and resistances inside a component. Atoms are given by their positions in it.
import { appended } from "../../1_types/atom_lists.ts";

/** How far a component's sites are from its centre, barycentre and periphery. */
export interface SiteDistances {
  readonly toCentre: number;
  readonly toBarycentre: number;
  readonly toPeriphery: number;
}

/** What the eccentricities and total distances come to. */
export interface Extent {
  readonly radius: number;
  readonly diameter: number;
  readonly centre: readonly number[];
  readonly barycentre: readonly number[];
  readonly periphery: readonly number[];
  readonly meanEccentricity: number;
  readonly medianEccentricity: number;
}

/** What follows from the bonds of a component alone. */
export interface Geometry {
  readonly extent: Extent;
  /** Each atom's distances to all the others, summed. */
  readonly totalDistances: readonly number[];
  /** The Kirchhoff index, at one ohm a bond. */
  kirchhoffIndex(): number;
  /** In bonds. */
  distancesFrom(site: number): SiteDistances;
  /** In ohms. A tree leaves it out, as there they are the distances in bonds. */
  resistancesFrom?(site: number): SiteDistances;
}

/** The extent of a component whose atoms have these. */
export function extentOf(eccentricities: readonly number[], totals: readonly number[]): Extent {
  const count = totals.length;
  const sorted = Int32Array.from(eccentricities).sort();
  const radius = sorted[0];
  const diameter = sorted[count - 1];
  return {
    radius,
    diameter,
    centre: positionsOf(radius, eccentricities),
    barycentre: positionsOf(totals.reduce((a, b) => Math.min(a, b)), totals),
    periphery: positionsOf(diameter, eccentricities),
    meanEccentricity: sumOf(eccentricities) / count,
    medianEccentricity: (sorted[count - 1 >> 1] + sorted[count >> 1]) / 2,
  };
}

function positionsOf(value: number, values: readonly number[]): number[] {
  let found: number[] | null = null;
  for (let i = 0; i < values.length; i++) if (values[i] === value) found = appended(found, i);
  return found!;
}

/** The sum of one or more numbers. */
export function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value);
}
