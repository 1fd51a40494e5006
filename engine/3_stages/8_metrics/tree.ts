// On a tree every metric takes linear time, from a few walks over it.
import { type Extent, extentOf, type Geometry, type SiteDistances, sumOf } from "./geometry.ts";
import { filled, type Walk, walkFrom, type Wire, type Wiring } from "./wires.ts";

/** The geometry of a component that has no ring atom. */
export class TreeGeometry implements Geometry {
  readonly extent: Extent;
  readonly totalDistances: number[];
  readonly #eccentricities: readonly number[];
  readonly #toBarycentre: readonly number[];

  constructor(wires: Wiring) {
    // A walk ends on one end of a longest path. Every atom is farthest from one of its two ends.
    const there = walkFrom(wires, walkFrom(wires, 0).order.at(-1)!);
    const back = walkFrom(wires, there.order.at(-1)!).distances;
    this.#eccentricities = back.map((distance, node) => Math.max(distance, there.distances[node]));

    // A step away from the start brings one branch a bond nearer, and takes the rest one farther.
    const count = wires.length;
    const { order, distances } = there;
    const { stems, weights } = branchesOf(wires, there, filled(count, 1));
    const totals = this.totalDistances = filled(count, sumOf(distances));
    const toBarycentre = this.#toBarycentre = filled(
      count,
      weights.filter((size) => 2 * size > count).length - 1,
    );
    for (const node of order.slice(1)) {
      const change = count - 2 * weights[node];
      totals[node] = totals[stems[node].to] + change;
      toBarycentre[node] = toBarycentre[stems[node].to] + Math.sign(change);
    }
    this.extent = extentOf(this.#eccentricities, totals);
  }

  kirchhoffIndex(): number {
    return sumOf(this.totalDistances) / 2;
  }

  /** In a tree an atom's farthest atom is peripheral, and the way there leads through the centre. */
  distancesFrom(site: number): SiteDistances {
    const toPeriphery = this.#eccentricities[site];
    const toCentre = toPeriphery - this.extent.radius;
    return { toCentre, toBarycentre: this.#toBarycentre[site], toPeriphery };
  }
}

/** The sum over pairs of a tree's nodes of their resistance, times both their weights. */
export function kirchhoffIndexOfTree(wires: Wiring, nodeWeights: readonly number[]): number {
  const { stems, weights } = branchesOf(wires, walkFrom(wires, 0), nodeWeights.slice());
  // A bond lies on the path of every pair of atoms that it separates.
  return stems.reduce(
    (sum, { resistance }, node) =>
      sum + resistance * (weights[node] * (weights[0] - weights[node])),
    0,
  );
}

/** For each node of a walk but its start, the wire that leads back. Sums `weights` by branch. */
function branchesOf(wires: Wiring, walk: Walk, weights: number[]) {
  const { order, distances } = walk;
  const stems = new Array<Wire>(wires.length);
  for (let place = order.length - 1; place > 0; place--) {
    const node = order[place];
    stems[node] = wires[node].find(({ to }) => distances[to] < distances[node])!;
    weights[stems[node].to] += weights[node];
  }
  return { stems, weights };
}
