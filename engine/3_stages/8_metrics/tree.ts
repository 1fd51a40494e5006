// On a tree every metric takes linear time, from a few walks over it.
import { filled, sumOf, type Walk, walkFrom, type Wire, type Wiring } from "./wires.ts";

/** For each node of a tree: its greatest distance, their sum, and its distance to the barycentre. */
export function distancesInTree(
  wires: Wiring,
): Record<"eccentricities" | "totals" | "toBarycentre", number[]> {
  // A walk ends on one end of a longest path. Every atom is farthest from one of its two ends.
  const there = walkFrom(wires, walkFrom(wires, 0).order.at(-1)!);
  const { order, distances } = there;
  const eccentricities = walkFrom(wires, order.at(-1)!).distances.map((back, node) =>
    Math.max(back, distances[node])
  );

  // A step away from the start brings one branch a bond nearer, and takes the rest one farther.
  const count = wires.length;
  const { stems, weights } = branchesOf(wires, there, filled(count, 1));
  const totals = filled(count, sumOf(distances));
  const toBarycentre = filled(count, weights.filter((size) => 2 * size > count).length - 1);
  for (const node of order.slice(1)) {
    const change = count - 2 * weights[node];
    totals[node] = totals[stems[node].to] + change;
    toBarycentre[node] = toBarycentre[stems[node].to] + Math.sign(change);
  }
  return { eccentricities, totals, toBarycentre };
}

/** The sum over pairs of a tree's nodes of their resistance, times both their weights. */
export function kirchhoffIndexOfTree(wires: Wiring, nodeWeights: readonly number[]): number {
  const { stems, weights } = branchesOf(wires, walkFrom(wires, 0), nodeWeights.slice());
  // A bond lies on the path of every pair of atoms that it separates.
  const terms = new Float64Array(wires.length);
  stems.forEach(({ resistance }, node) => {
    terms[node] = resistance * (weights[node] * (weights[0] - weights[node]));
  });
  // A long chain's sum is rounded, so its terms must come in an order that no spelling changes.
  return terms.sort().reduce((sum, term) => sum + term);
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
