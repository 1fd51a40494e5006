import { CARBON, HYDROGEN } from "../../../smarts/graph/elements.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { Scratch } from "../../../smarts/graph/storage.ts";
import { positionIn, sameAtoms, withNumber } from "../../1_types/atom_lists.ts";
import type { Component } from "../../1_types/result.ts";
import type { Finding } from "../4_groups/finding.ts";
import type { Subgraph } from "../../1_types/subgraph/subgraph.ts";
import type { SiteDistances } from "./geometry.ts";
import type { Shape, Shapes } from "./shape.ts";
import { weightedKirchhoffIndex } from "./weighted_resistance.ts";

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
    const graph = this.#graph;
    const shapes = this.#shapes;
    const hasRings = shape.ringSize > 0;
    const geometry = metrics ? shape.geometry ??= shapes.geometryOf(graph, atoms, hasRings) : null;
    let bonds = geometry && NO_SITE;
    let ohms = withOhms ? NO_SITE : null;
    let totalDistance = 0;
    for (let i = 0; geometry !== null && i < site.length; i++) {
      const position = positionIn(atoms, site[i]);
      bonds = joined(bonds!, geometry.distancesFrom(position));
      if (withOhms) ohms = joined(ohms!, geometry.resistancesFrom(position));
      totalDistance += geometry.totalDistances[position];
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
      branching: geometry && shape.branching,
      diameter: geometry && geometry.diameter,
      radius: geometry && geometry.radius,
      meanEccentricity: geometry && geometry.meanEccentricity,
      medianEccentricity: geometry && geometry.medianEccentricity,
      effectiveGraphResistance: withOhms ? geometry!.kirchhoffIndex : null,
      effectiveGraphResistanceBde: withOhms
        ? shape.weightedResistance ??= weightedKirchhoffIndex(graph, atoms, hasRings, shapes.bonds)
        : null,
      smartsCentrality: geometry && centralityOf(totalDistance, site.length, atoms.length),
      minDistToCentre: bonds && bonds.toCentre,
      minDistToBarycentre: bonds && bonds.toBarycentre,
      maxDistToPeriphery: bonds && bonds.toPeriphery,
      minResistanceDistToCentre: ohms && ohms.toCentre,
      minResistanceDistToBarycentre: ohms && ohms.toBarycentre,
      maxResistanceDistToPeriphery: ohms && ohms.toPeriphery,
      componentFraction: geometry && shape.carbons / this.#allCarbons,
      atomFraction: geometry && shape.coveredAtoms / this.#allAtoms,
      centre: geometry && atomsAt(geometry.centre, atoms),
      periphery: geometry && atomsAt(geometry.periphery, atoms),
      barycentre: geometry && atomsAt(geometry.barycentre, atoms),
    };
  }
}

function centralityOf(totalDistance: number, sites: number, size: number): number {
  if (size === 1) return 1;
  if (sites === 0) return 0;
  const meanDistance = totalDistance / (sites * (size - 1));
  return 1 - Math.min(1, meanDistance / Math.max(1, size / 3));
}

/** Of two sites the nearer counts, and for the periphery the farther. */
function joined(a: SiteDistances, b: SiteDistances): SiteDistances {
  if (a === NO_SITE) return b;
  return {
    toCentre: Math.min(a.toCentre, b.toCentre),
    toBarycentre: Math.min(a.toBarycentre, b.toBarycentre),
    toPeriphery: Math.max(a.toPeriphery, b.toPeriphery),
  };
}

function atomsAt(positions: readonly number[], atoms: readonly number[]): number[] {
  let found: number[] | null = null;
  for (let i = 0; i < positions.length; i++) found = withNumber(found, atoms[positions[i]]);
  return found!;
}
