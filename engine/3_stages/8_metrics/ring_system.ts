import { lazy } from "../../../smarts/graph/storage.ts";
import { LIMITS, pastLimit } from "../../../smarts/limits.ts";
import { type Extent, extentOf, type Geometry, type SiteDistances, sumOf } from "./geometry.ts";
import { Network } from "./network.ts";
import { filled, walkFrom, type Wiring } from "./wires.ts";

/** The geometry of a component that has ring atoms, and so needs matrices. */
export class RingGeometry implements Geometry {
  readonly extent: Extent;
  readonly totalDistances: number[] = [];
  readonly #wires: Wiring;
  readonly #network: () => Network;

  constructor(wires: Wiring) {
    if (wires.length > LIMITS.matrixAtoms) throw pastLimit("matrixAtoms");
    this.#wires = wires;
    this.#network = lazy(() => new Network(wires));
    const eccentricities = wires.map((_, node) => {
      const { order, distances } = walkFrom(wires, node);
      this.totalDistances.push(sumOf(distances));
      return distances[order.at(-1)!];
    });
    this.extent = extentOf(eccentricities, this.totalDistances);
  }

  kirchhoffIndex(): number {
    return tidy(this.#network().kirchhoffIndex(filled(this.#wires.length, 1)));
  }

  distancesFrom(site: number): SiteDistances {
    return this.#readOff(walkFrom(this.#wires, site).distances);
  }

  resistancesFrom(site: number): SiteDistances {
    return this.#readOff(this.#network().resistancesFrom(site));
  }

  #readOff(distances: readonly number[]): SiteDistances {
    const { centre, barycentre, periphery } = this.extent;
    const to = (nodes: readonly number[]) => nodes.map((node) => distances[node]);
    return {
      toCentre: tidy(Math.min(...to(centre))),
      toBarycentre: tidy(Math.min(...to(barycentre))),
      toPeriphery: tidy(Math.max(...to(periphery))),
    };
  }
}

/** Rounds to ten figures. The last few depend on the order of the atoms, which results must not. */
export function tidy(value: number): number {
  if (value < 1e-9) return 0;
  const scale = 10 ** Math.max(0, 9 - Math.floor(Math.log10(value)));
  return Math.round(value * scale) / scale;
}
