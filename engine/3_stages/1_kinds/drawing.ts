import { WILDCARD } from "../../../smarts/graph/elements.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import type { Variations } from "../../../smarts/graph/variations.ts";
import { LIMITS, pastLimit } from "../../../smarts/limits.ts";
import { redraft } from "../../../smarts/molecule/edit.ts";
import { perceive } from "../../../smarts/perception/perceive.ts";
import { type Choice, memberOf } from "../../../smarts/variations/member.ts";
import { readBrackets, type Role, type Unit } from "./brackets.ts";
import { isomersOf } from "./isomers.ts";
import { type Chain, Monomers } from "./monomers.ts";
import { countsBetween, inSteps } from "./repeat_counts.ts";

/** A structure with brackets, uncertain positions or atom lists, from which molecules are built. */
export class Drawing {
  readonly graph: Graph;
  readonly units: readonly Unit[];
  readonly isomers: readonly Choice[];
  /** For each member of a range, the count of each bounded unit. */
  readonly memberCounts: readonly (readonly number[])[];
  readonly #ends: ReadonlySet<number>;

  constructor(graph: Graph, variations: Variations) {
    if (variations.brackets.length > LIMITS.repeatUnits) throw pastLimit("repeatUnits");
    this.graph = graph;
    this.isomers = isomersOf(graph, variations);
    const { units, ends } = readBrackets(variations.brackets, memberOf(graph, this.isomers[0])!);
    this.units = units;
    this.memberCounts = inSteps(
      this.unitsThatAre("bounded"),
      ({ counts }) => countsBetween(counts!.min, counts!.max),
    );
    this.#ends = ends;
  }

  /** The brackets that have a role. */
  unitsThatAre(role: Role): Unit[] {
    return this.units.filter((unit) => unit.role === role);
  }

  /** The molecule with these counts, with its monomers as such; null if there can be none. */
  build(choice: Choice, countOf: (unit: Unit) => number): Monomers | null {
    const member = memberOf(this.graph, { ...choice, counts: this.units.map(countOf) });
    if (!member) return null;
    const { origins } = member;
    const inside = (role: Role) => this.unitsThatAre(role).map(({ atoms }) => new Set(atoms));
    const ends = this.#ends.size === 0
      ? []
      : [...origins.keys()].filter((atom) => this.#ends.has(origins[atom]));
    const unknown = inside("unknown");
    const crosses = (a: number, b: number) =>
      unknown.some((atoms) => atoms.has(origins[a]) !== atoms.has(origins[b]));
    const chain: Chain = {
      graph: unknown.length > 0 ? cut(member.graph, crosses) : member.graph,
      ends,
    };
    const monomers = inside("monomer");
    const isMonomer = (atom: number) => monomers.some((atoms) => atoms.has(origins[atom]));
    return new Monomers(chain, monomers.length > 0 ? isMonomer : null);
  }
}

/** The graph with `*` on both sides of each bond that crosses a bracket which is not understood. */
function cut(graph: Graph, crosses: (a: number, b: number) => boolean): Graph {
  const { bondAtoms, bondOrders } = graph;
  const isKept = (bond: number) => !crosses(bondAtoms[2 * bond], bondAtoms[2 * bond + 1]);
  const draft = redraft(graph, isKept);
  for (let end = 0; end < bondAtoms.length; end++) {
    if (isKept(end >> 1)) continue;
    draft.addBond(bondAtoms[end], draft.addAtom(WILDCARD, 0, 0), bondOrders[end >> 1], 0);
  }
  return perceive(draft, true);
}
