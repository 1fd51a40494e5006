import { CARBON, HYDROGEN } from "../../../smarts/graph/elements.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { Scratch } from "../../../smarts/graph/storage.ts";
import { positionIn, sameAtoms } from "../../1_types/atom_lists.ts";
import type { Component } from "../../1_types/result.ts";
import type { Finding } from "../4_groups/finding.ts";
import type { Subgraph } from "../../1_types/subgraph/subgraph.ts";
import type { Extent, SiteDistances } from "./geometry.ts";
import { RingGeometry } from "./ring_system.ts";
import type { Shape, Shapes, SiteMetrics } from "./shape.ts";
import { TreeGeometry } from "./tree.ts";
import { weightedKirchhoffIndex } from "./weighted_resistance.ts";
import { wiresAmong } from "./wires.ts";

/** Which metrics to compute. */
export interface MetricSettings {
  readonly metrics: boolean;
  /** Resistances are computed for components with fewer atoms than this. */
  readonly resistanceLimit: number;
}

/** A finding and its measured form, which other groups with the same finding share. */
interface Measured {
  readonly finding: Finding;
  readonly shape: Shape;
  readonly component: Component;
  /** Another with the same first atom. */
  readonly previous: Measured | undefined;
}

const NO_SITE: SiteDistances = { toCentre: 0, toBarycentre: 0, toPeriphery: 0 };

const countedScratch = /* @__PURE__ */ new Scratch();

/** Measures the findings of one molecule, each once however many groups share it. */
export class Measurer {
  readonly #graph: Graph;
  readonly #shapes: Shapes;
  readonly #settings: MetricSettings;
  readonly #allCarbons: number;
  readonly #allAtoms: number;
  /** By first atom. */
  readonly #measured: (Measured | undefined)[];

  constructor(whole: Subgraph, shapes: Shapes, settings: MetricSettings) {
    const { counts, heavyAtoms } = whole.elementCounts;
    this.#graph = whole.graph;
    this.#shapes = shapes;
    this.#settings = settings;
    this.#allCarbons = Math.max(1, counts[CARBON]);
    this.#allAtoms = heavyAtoms + counts[HYDROGEN];
    this.#measured = new Array(whole.graph.atomCount);
  }

  componentOf(finding: Finding): Component {
    const { atoms, component: { type } } = finding;
    const previous = this.#measured[atoms[0]];
    let shape: Shape | null = null;
    for (let known = previous; known !== undefined; known = known.previous) {
      if (finding.isSameAs(known.finding)) return known.component;
      if (known.component.halogen === type.halogen && sameAtoms(known.finding.atoms, atoms)) {
        shape = known.shape;
      }
    }
    shape ??= this.#shapes.of(this.#graph, atoms, type.element);
    const component = this.#measure(finding, shape);
    this.#measured[atoms[0]] = { finding, shape, component, previous };
    return component;
  }

  /** The share of the input's carbons that lie in any of the components. */
  carbonShareOf(components: readonly Component[]): number | null {
    if (components.length === 1 || !this.#settings.metrics) return components[0].componentFraction;
    const { atomCount, elements } = this.#graph;
    const isCounted = countedScratch.filled(atomCount, 0);
    let carbons = 0;
    for (const { atoms } of components) {
      for (const atom of atoms) {
        if (elements[atom] === CARBON && isCounted[atom] === 0) carbons += isCounted[atom] = 1;
      }
    }
    return carbons / this.#allCarbons;
  }

  #measure({ component, atoms, site, spacer, head, nSpacer }: Finding, shape: Shape): Component {
    const { type } = component;
    const { metrics, resistanceLimit } = this.#settings;
    const withOhms = metrics && atoms.length < resistanceLimit;
    if (metrics && (withOhms ? shape.weightedResistance : shape.geometry) === null) {
      this.#workOut(shape, atoms, withOhms);
    }
    const extent = metrics ? shape as Extent : null;
    let bonds = extent && NO_SITE;
    let ohms = withOhms ? NO_SITE : null;
    let totalDistance = 0;
    for (let i = 0; metrics && i < site.length; i++) {
      const from = siteMetricsOf(shape, positionIn(atoms, site[i]), withOhms);
      bonds = i === 0 ? from : joined(bonds!, from);
      if (withOhms) ohms = i === 0 ? from.ohms : joined(ohms!, from.ohms!);
      totalDistance += from.totalDistance;
    }
    return {
      type: type.name,
      halogen: type.halogen,
      form: type.form,
      saturation: type.saturation,
      atoms,
      site,
      spacer,
      head,
      size: atoms.length,
      carbons: shape.carbons,
      cf2Count: shape.cf2Count,
      nSpacer,
      ringSize: shape.ringSize,
      branching: extent && shape.branching,
      diameter: extent && extent.diameter,
      radius: extent && extent.radius,
      meanEccentricity: extent && extent.meanEccentricity,
      medianEccentricity: extent && extent.medianEccentricity,
      effectiveGraphResistance: withOhms ? shape.resistance : null,
      effectiveGraphResistanceBde: withOhms ? shape.weightedResistance : null,
      smartsCentrality: extent && centralityOf(totalDistance, site.length, atoms.length),
      minDistToCentre: bonds && bonds.toCentre,
      minDistToBarycentre: bonds && bonds.toBarycentre,
      maxDistToPeriphery: bonds && bonds.toPeriphery,
      minResistanceDistToCentre: ohms && ohms.toCentre,
      minResistanceDistToBarycentre: ohms && ohms.toBarycentre,
      maxResistanceDistToPeriphery: ohms && ohms.toPeriphery,
      componentFraction: extent && shape.carbons / this.#allCarbons,
      atomFraction: extent && shape.coveredAtoms / this.#allAtoms,
      centre: extent && atomsAt(extent.centre, atoms),
      periphery: extent && atomsAt(extent.periphery, atoms),
      barycentre: extent && atomsAt(extent.barycentre, atoms),
    };
  }

  /** Fills in what is asked of a shape for the first time, from these atoms that have it. */
  #workOut(shape: Shape, atoms: readonly number[], withOhms: boolean): void {
    const graph = this.#graph;
    const hasRings = shape.ringSize > 0;
    shape.geometry ??= new (hasRings ? RingGeometry : TreeGeometry)(wiresAmong(graph, atoms));
    Object.assign(shape, shape.geometry.extent);
    if (!withOhms) return;
    shape.resistance = shape.geometry.kirchhoffIndex();
    shape.weightedResistance = weightedKirchhoffIndex(graph, atoms, hasRings, this.#shapes.bonds);
  }
}

function siteMetricsOf(shape: Shape, position: number, withOhms: boolean): SiteMetrics {
  const geometry = shape.geometry!;
  let metrics = shape.sites[position];
  if (metrics === undefined) {
    const { toCentre, toBarycentre, toPeriphery } = geometry.distancesFrom(position);
    const totalDistance = geometry.totalDistances[position];
    metrics = shape.sites[position] = {
      toCentre,
      toBarycentre,
      toPeriphery,
      totalDistance,
      ohms: null,
    };
  }
  if (withOhms) metrics.ohms ??= geometry.resistancesFrom?.(position) ?? metrics;
  return metrics;
}

function centralityOf(totalDistance: number, sites: number, size: number): number {
  if (size === 1) return 1;
  if (sites === 0) return 0;
  const meanDistance = totalDistance / (sites * (size - 1));
  return 1 - Math.min(1, meanDistance / Math.max(1, size / 3));
}

/** Of two sites the nearer counts, and for the periphery the farther. */
function joined(a: SiteDistances, b: SiteDistances): SiteDistances {
  return {
    toCentre: Math.min(a.toCentre, b.toCentre),
    toBarycentre: Math.min(a.toBarycentre, b.toBarycentre),
    toPeriphery: Math.max(a.toPeriphery, b.toPeriphery),
  };
}

function atomsAt(positions: readonly number[], atoms: readonly number[]): number[] {
  if (positions.length === 1) return [atoms[positions[0]]];
  if (positions.length === 2) return [atoms[positions[0]], atoms[positions[1]]];
  return positions.map((position) => atoms[position]);
}
