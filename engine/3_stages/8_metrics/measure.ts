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

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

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
    const component = unmeasured(finding, shape);
    if (this.#settings.metrics) this.#measure(component, shape);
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

  #measure(component: Writable<Component>, shape: Shape): void {
    const { atoms, site } = component;
    const hasRings = shape.ringSize > 0;
    const geometry = shape.geometry ??= this.#shapes.geometryOf(this.#graph, atoms, hasRings);
    const withOhms = atoms.length < this.#settings.resistanceLimit;
    let bonds = NO_SITE;
    let ohms = NO_SITE;
    let totalDistance = 0;
    for (let i = 0; i < site.length; i++) {
      const position = positionIn(atoms, site[i]);
      bonds = joined(bonds, geometry.distancesFrom(position));
      if (withOhms) ohms = joined(ohms, geometry.resistancesFrom(position));
      totalDistance += geometry.totalDistances[position];
    }
    component.branching = shape.branching;
    component.diameter = geometry.diameter;
    component.radius = geometry.radius;
    component.meanEccentricity = geometry.meanEccentricity;
    component.medianEccentricity = geometry.medianEccentricity;
    component.smartsCentrality = centralityOf(totalDistance, site.length, atoms.length);
    component.minDistToCentre = bonds.toCentre;
    component.minDistToBarycentre = bonds.toBarycentre;
    component.maxDistToPeriphery = bonds.toPeriphery;
    component.componentFraction = shape.carbons / this.#allCarbons;
    component.atomFraction = shape.coveredAtoms / this.#allAtoms;
    component.centre = atomsAt(geometry.centre, atoms);
    component.periphery = atomsAt(geometry.periphery, atoms);
    component.barycentre = atomsAt(geometry.barycentre, atoms);
    if (!withOhms) return;
    component.effectiveGraphResistance = geometry.kirchhoffIndex;
    component.effectiveGraphResistanceBde = shape.weightedResistance ??= weightedKirchhoffIndex(
      this.#graph,
      atoms,
      hasRings,
      this.#shapes.bonds,
    );
    component.minResistanceDistToCentre = ohms.toCentre;
    component.minResistanceDistToBarycentre = ohms.toBarycentre;
    component.maxResistanceDistToPeriphery = ohms.toPeriphery;
  }
}

/** A component with its counts alone. */
function unmeasured(
  { component: { type }, atoms, site, spacer, head, nSpacer }: Finding,
  { carbons, cf2Count, ringSize }: Shape,
): Component {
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
    carbons,
    cf2Count,
    nSpacer,
    ringSize,
    branching: null,
    diameter: null,
    radius: null,
    meanEccentricity: null,
    medianEccentricity: null,
    effectiveGraphResistance: null,
    effectiveGraphResistanceBde: null,
    smartsCentrality: null,
    minDistToCentre: null,
    minDistToBarycentre: null,
    maxDistToPeriphery: null,
    minResistanceDistToCentre: null,
    minResistanceDistToBarycentre: null,
    maxResistanceDistToPeriphery: null,
    componentFraction: null,
    atomFraction: null,
    centre: null,
    periphery: null,
    barycentre: null,
  };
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
