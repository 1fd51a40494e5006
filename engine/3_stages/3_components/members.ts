// Which atoms belong to components of a type.
import { CARBON } from "../../../smarts/graph/elements.ts";
import { AROMATIC } from "../../../smarts/graph/flags.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { Scratch } from "../../../smarts/graph/storage.ts";
import { passes } from "../../../smarts/pattern/atom_predicate.ts";
import type { AtomTest } from "../../../smarts/pattern/query_graph.ts";
import { surroundingsOf } from "../../../smarts/pattern/surroundings.ts";
import type { ComponentType, RingRule } from "../../1_types/rules.ts";
import { type Vocabulary, withPlace } from "../../2_rules/vocabulary.ts";
import { RuleError } from "../../1_types/errors.ts";
import type { Subgraph } from "../../1_types/subgraph/subgraph.ts";

const marksScratch = /* @__PURE__ */ new Scratch();
const atomsScratch = /* @__PURE__ */ new Scratch();
const bondsScratch = /* @__PURE__ */ new Scratch();
const borderScratch = /* @__PURE__ */ new Scratch();

/** A set of atoms, as a list and as a mark on each. It lasts until the next is made. */
export class Members {
  /** The first `count` are the members. */
  declare readonly atoms: Int32Array;
  declare readonly marks: Int32Array;
  count = 0;
  /** The rings that a type has claimed, which no later type may. */
  takenRings: boolean[] | null = null;

  constructor({ atomCount }: Graph) {
    this.atoms = atomsScratch.take(atomCount);
    this.marks = marksScratch.filled(atomCount, 0);
  }

  add(atom: number): void {
    if (this.marks[atom] !== 0) return;
    this.marks[atom] = 1;
    this.atoms[this.count++] = atom;
  }

  /** Empties the set for the next type. */
  clear(): void {
    while (this.count > 0) this.marks[this.atoms[--this.count]] = 0;
  }
}

/** Adds a type's members. */
export type MemberFinder = (whole: Subgraph, members: Members) => void;

export function compileMembers(
  type: ComponentType,
  minHalogens: number,
  vocabulary: Vocabulary,
): MemberFinder {
  const seed = compileSeed(type, minHalogens, vocabulary);
  const steps = (type.grow ?? []).map(({ atom, neighbours }) => ({
    test: withPlace("grow", () => vocabulary.atomTest(atom)),
    neighbours,
  }));
  if (steps.length === 0) return seed;
  const forbidden = steps.reduce((bits, { test }) => bits & test.forbidden, -1);
  return (whole, members) => {
    seed(whole, members);
    grow(whole.graph, members, steps, forbidden);
  };
}

function compileSeed(
  { atoms, matches, ring, hydrogenAtoms }: ComponentType,
  minHalogens: number,
  vocabulary: Vocabulary,
): MemberFinder {
  if (ring) return withPlace("ring", () => compileRingSeed(ring, minHalogens, vocabulary));
  if (atoms !== undefined) {
    const test = withPlace("atoms", () => vocabulary.atomTest(atoms));
    return ({ graph }, members) => {
      const { atomCount, atomTraits } = graph;
      const surroundings = surroundingsOf(graph);
      const { forbidden, requiredNeighbours, forbiddenNeighbours, rest } = test;
      for (let atom = 0; atom < atomCount; atom++) {
        if ((atomTraits[atom] & forbidden) !== 0) continue;
        if (
          (surroundings[atom] & (requiredNeighbours | forbiddenNeighbours)) !== requiredNeighbours
        ) continue;
        if (rest === null || rest(graph, atom)) members.add(atom);
      }
    };
  }
  if (matches === undefined) throw new RuleError('one of "atoms", "matches" and "ring" is needed');
  const query = withPlace("matches", () => vocabulary.query(matches));
  return (whole, members) => {
    for (const match of query.findAll((hydrogenAtoms ? whole.withHydrogens : whole).graph)) {
      for (const atom of match) if (atom < whole.graph.atomCount) members.add(atom);
    }
  };
}

function compileRingSeed(
  rule: RingRule,
  minHalogens: number,
  vocabulary: Vocabulary,
): MemberFinder {
  const veto = rule.veto === undefined ? null : vocabulary.atomTest(rule.veto);

  function accepts(graph: Graph, ring: readonly number[]): boolean {
    let aromatic = AROMATIC;
    let carbons = 0;
    let halogenated = 0;
    let halogens = 0;
    for (const atom of ring) {
      aromatic &= graph.atomFlags[atom];
      if (graph.elements[atom] !== CARBON) continue;
      const count = graph.countNeighbours(atom, vocabulary.element);
      carbons++;
      halogens += count;
      if (count > 0) halogenated++;
    }
    return halogens >= minHalogens && (aromatic !== 0) === rule.aromatic &&
      halogenated >= (rule.minHalogenated ?? 0) * carbons &&
      !(veto && ring.some((atom) => passes(veto, graph, atom)));
  }

  return ({ graph }, members) => {
    for (let index = 0; index < graph.rings.length; index++) {
      if (members.takenRings?.[index] || !accepts(graph, graph.rings[index])) continue;
      (members.takenRings ??= [])[index] = true;
      for (const atom of graph.rings[index]) members.add(atom);
    }
  };
}

/**
 * Each step adds the atoms that pass its test and have enough neighbours among the members before
 * that step. No step takes an atom with a `forbidden` trait.
 */
function grow(
  graph: Graph,
  members: Members,
  steps: readonly { test: AtomTest; neighbours: number }[],
  forbidden: number,
): void {
  const { atomCount, atomTraits, edgeStart, edgeAtoms } = graph;
  const { atoms, marks } = members;
  // The atoms beside the members, which are few, and by atom its bonds to them.
  const border = borderScratch.take(atomCount);
  const bonds = bondsScratch.filled(atomCount, 0);
  let borderCount = 0;
  let counted = 0;
  for (const { test, neighbours } of steps) {
    for (; counted < members.count; counted++) {
      const atom = atoms[counted];
      for (let edge = edgeStart[atom], end = edgeStart[atom + 1]; edge < end; edge++) {
        const next = edgeAtoms[edge];
        if ((atomTraits[next] & forbidden | marks[next]) === 0 && bonds[next]++ === 0) {
          border[borderCount++] = next;
        }
      }
    }
    for (let i = 0; i < borderCount; i++) {
      if (bonds[border[i]] >= neighbours && passes(test, graph, border[i])) members.add(border[i]);
    }
  }
}
