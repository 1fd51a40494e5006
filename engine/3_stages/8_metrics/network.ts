// Resistances in a network with rings, from the inverse G of its grounded Laplacian:
// R(a, b) = G(a, a) + G(b, b) - 2 G(a, b).
//
// In breadth-first order the Laplacian of a molecule is a narrow band. Factoring the band, and taking
// only the diagonal of G, costs n·width² where a dense inverse costs n³.
import { LIMITS, pastLimit } from "../../../smarts/limits.ts";
import { filled, sumOf, walkFrom, type Wiring } from "./wires.ts";

/** A connected network of resistors. */
export class Network {
  /** The row of each node. */
  readonly #rows: readonly number[];
  readonly #width: number;
  /** L·D·Lᵀ by columns: D(j) at `j * width`, and L(j + k, j) at `j * width + k`. */
  readonly #factors: number[];
  /** The same band of G. */
  readonly #inverse: number[];
  #steps = 0;

  constructor(wires: Wiring) {
    // Starting from a far corner keeps the band narrow.
    const rows = this.#rows = filled(wires.length, 0);
    walkFrom(wires, walkFrom(wires, 0).order.at(-1)!).order.forEach((node, row) =>
      rows[node] = row
    );
    let width = 1;
    wires.forEach((own, node) => {
      for (const { to } of own) width = Math.max(width, rows[to] - rows[node] + 1);
    });
    this.#width = width;
    this.#spend(2 * wires.length * width ** 2);

    const band = this.#factors = filled(wires.length * width, 0);
    band[0] = 1; // The wire to ground.
    wires.forEach((own, node) => {
      for (const { to, resistance } of own) {
        const conductance = 1 / resistance;
        band[rows[node] * width] += conductance;
        if (rows[to] > rows[node]) band[rows[node] * width + rows[to] - rows[node]] = -conductance;
      }
    });
    factorise(band, wires.length, width);
    this.#inverse = invertBand(band, wires.length, width);
  }

  /** The sum over pairs of nodes of their resistance, times both their weights. */
  kirchhoffIndex(weights: readonly number[]): number {
    const potentials = this.#solve(weights);
    const total = sumOf(weights);
    return weights.reduce(
      (sum, weight, node) => sum + weight * (total * this.#toGround(node) - potentials[node]),
      0,
    );
  }

  /** The resistance from one node to each node. */
  resistancesFrom(source: number): number[] {
    return this.#solve(this.#rows.map((_, node) => node === source ? 1 : 0))
      .map((potential, node) => this.#toGround(source) + this.#toGround(node) - 2 * potential);
  }

  #toGround(node: number): number {
    return this.#inverse[this.#rows[node] * this.#width];
  }

  /** The potentials that these currents into the nodes cause. */
  #solve(currents: readonly number[]): number[] {
    const band = this.#factors;
    const width = this.#width;
    const size = currents.length;
    this.#spend(2 * size * width);
    const x = filled(size, 0);
    this.#rows.forEach((row, node) => x[row] = currents[node]);
    for (let j = 0; j < size; j++) {
      for (let k = 1; k < width && j + k < size; k++) x[j + k] -= band[j * width + k] * x[j];
    }
    for (let j = size - 1; j >= 0; j--) {
      x[j] /= band[j * width];
      for (let k = 1; k < width && j + k < size; k++) x[j] -= band[j * width + k] * x[j + k];
    }
    return this.#rows.map((row) => x[row]);
  }

  #spend(steps: number): void {
    if ((this.#steps += steps) > LIMITS.resistanceSteps) throw pastLimit("resistanceSteps");
  }
}

/** Turns a symmetric band into its L·D·Lᵀ factors, in place. */
function factorise(band: number[], size: number, width: number): void {
  for (let j = 0; j < size; j++) {
    const column = j * width;
    const reach = Math.min(width, size - j);
    for (let k = 1; k < reach; k++) {
      const multiplier = band[column + k] / band[column];
      for (let i = k; i < reach; i++) {
        band[column + k * width + i - k] -= multiplier * band[column + i];
      }
      band[column + k] = multiplier;
    }
  }
}

/** The band of the inverse, by Takahashi's recurrence, which needs no entry outside it. */
function invertBand(factors: readonly number[], size: number, width: number): number[] {
  const inverse = filled(size * width, 0);
  for (let j = size - 1; j >= 0; j--) {
    const column = j * width;
    const reach = Math.min(width, size - j);
    inverse[column] = 1 / factors[column];
    for (let i = 1; i < reach; i++) {
      let entry = 0;
      for (let k = 1; k < reach; k++) {
        entry -= factors[column + k] * inverse[column + Math.min(i, k) * width + Math.abs(i - k)];
      }
      inverse[column + i] = entry;
      inverse[column] -= factors[column + i] * entry;
    }
  }
  return inverse;
}

/** Rounds to ten figures. The last few depend on the order of the atoms, which results must not. */
export function tidy(value: number): number {
  if (value < 1e-9) return 0;
  const scale = 10 ** Math.max(0, 9 - Math.floor(Math.log10(value)));
  return Math.round(value * scale) / scale;
}
