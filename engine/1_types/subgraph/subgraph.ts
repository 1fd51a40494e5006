import { ElementCounts } from "../../../smarts/graph/element_counts.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { withHydrogenAtoms } from "../../../smarts/molecule/hydrogen_atoms.ts";
import * as Traits from "../../../smarts/graph/traits.ts";
import type { Kind } from "../result.ts";
import { detailsOf } from "./details.ts";
import { findWholeChains, type WholeChain } from "./perfluoroalkyl.ts";

const ATOM_KINDS = Traits.KINDS | Traits.SATURATED_C;

/** A contents bit beyond those of a graph: the structure stands for more than itself. */
export const NOT_DISCRETE = 1 << 30;

/** What a structure stands for, which its atoms alone do not say. */
export interface Origin {
  readonly kind: Kind;
  /** The atoms on the way from one end of a polymer's chain to the other. */
  readonly backbone: readonly number[];
}

/** The origin of a structure that is the substance itself. */
export const DISCRETE: Origin = { kind: "discrete", backbone: [] };

/**
 * What a rule is asked about: the whole molecule, or one connected part of it. It keeps the facts
 * that many rules ask for, and none that depends on a rule.
 */
export class Subgraph {
  declare readonly graph: Graph;
  /** Its atoms; null for all those of the graph. */
  declare readonly atoms: readonly number[] | null;
  /** As `Graph.contents`, exact for the kinds of atom and generous for the rest. */
  declare readonly contents: number;
  /** Those of the whole graph. With no halogen few rules are asked, so all are taken to be there. */
  declare readonly details: number;
  declare readonly origin: Origin;
  readonly #whole: Subgraph | null;
  #elementCounts: ElementCounts | null = null;
  #wholeChains: readonly WholeChain[] | null = null;
  #partAtoms: number[][] | null = null;
  #withHydrogens: Subgraph | null = null;

  constructor(
    graph: Graph,
    origin: Origin = DISCRETE,
    atoms: readonly number[] | null = null,
    whole: Subgraph | null = null,
  ) {
    this.graph = graph;
    this.origin = origin;
    this.atoms = atoms;
    this.#whole = whole;
    let contents = origin.kind === "discrete" ? graph.contents : graph.contents | NOT_DISCRETE;
    if (atoms) {
      contents &= ~ATOM_KINDS;
      for (const atom of atoms) contents |= Traits.contentsOfAtom(graph.atomTraits[atom]);
    }
    this.contents = contents;
    this.details = whole ? whole.details : contents & Traits.HALOGEN_KINDS ? detailsOf(graph) : -1;
  }

  get elementCounts(): ElementCounts {
    return this.#elementCounts ??= new ElementCounts(this.graph, this.atoms);
  }

  /** Its perfluoroalkyl groups that are part of no larger one. */
  get wholeChains(): readonly WholeChain[] {
    return this.#wholeChains ??= findWholeChains(this.graph, this.atoms);
  }

  /** The number of independent rings. */
  get ringCount(): number {
    const { graph, atoms } = this;
    if (graph.rings.length === 0) return 0;
    if (!atoms) return graph.bondCount - graph.atomCount + graph.partCount;
    return atoms.reduce((edges, atom) => edges + graph.degree(atom), 0) / 2 - atoms.length + 1;
  }

  /** The connected part that holds an atom. Call it on the whole molecule. */
  partAround(atom: number): Subgraph {
    const { graph } = this;
    if (!graph.partOf) return this;
    if (!this.#partAtoms) {
      this.#partAtoms = [];
      for (let member = 0; member < graph.atomCount; member++) {
        (this.#partAtoms[graph.partOf[member]] ??= []).push(member);
      }
    }
    return new Subgraph(graph, this.origin, this.#partAtoms[graph.partOf[atom]], this);
  }

  /** The same atoms in a graph whose hydrogens are atoms. */
  get withHydrogens(): Subgraph {
    return this.#withHydrogens ??= this.#whole
      ? this.#whole.withHydrogens.partAround(this.atoms![0])
      : new Subgraph(withHydrogenAtoms(this.graph), this.origin);
  }
}
