import { StructureError } from "../errors.ts";
import type { Draft } from "../graph/draft.ts";
import { PHOSPHORUS, SULFUR, WILDCARD } from "../graph/elements.ts";
import { DATIVE } from "../graph/flags.ts";
import type { Graph } from "../graph/graph.ts";
import { AS_DRAWN } from "../graph/variations.ts";
import { redraft } from "../molecule/edit.ts";
import { perceive } from "../perception/perceive.ts";
import { highestValenceOf } from "../perception/periodic_table.ts";
import { crossingEnds, removeAtoms, repeatUnit, whyNotRepeatable } from "./repeat.ts";

/** One way to settle a graph's variations. Each list follows the order of those that it settles. */
export interface Choice {
  /** How often each bracket's unit occurs. It is 1, as drawn, where left out. */
  readonly counts?: readonly number[];
  /** For each position, one of its candidates; the first where left out. */
  readonly atoms?: readonly number[];
  /** For each atom list, one of its elements; the first where left out. */
  readonly elements?: readonly number[];
  /** Whether units whose connectivity is "either" are joined head to head. */
  readonly headToHead?: boolean;
}

/** One of the molecules that a graph with variations stands for. */
export interface Member {
  readonly graph: Graph;
  /** For each of its atoms, the drawn atom that it is, or is a copy of. */
  readonly origins: Int32Array;
}

/**
 * The molecule that a choice makes of a graph with variations, or null if there can be none: an
 * atom has no hydrogen left to give up for a substituent, or a ring would shrink to nothing.
 *
 * A unit inside another is repeated first, and every copy of a unit has the same substituents and
 * elements. Plain `*` atoms, such as a polymer's ends, stay.
 *
 * @throws {StructureError} For a count other than 1 of a bracket that is not crossed by exactly two
 * like bonds. `whyNotRepeatable` tells that beforehand.
 * @throws {LimitError} If the member is past one of the `LIMITS`.
 */
export function memberOf(graph: Graph, choice: Choice = {}): Member | null {
  const { brackets = [], positions = [], atomLists = [] } = graph.variations ?? {};
  const draft = redraft(graph);
  // Copying and renumbering keep each atom's place in the text, so it can carry the origin.
  for (let atom = 0; atom < graph.atomCount; atom++) draft.positions[atom] = atom;
  draft.name = graph.name;
  draft.stereoCentres = [...graph.stereoCentres];
  draft.stereoBonds = [...graph.stereoBonds];
  // Perception gives its own warnings again, with the member's atom numbers.
  draft.warnings = graph.warnings.filter((warning) =>
    !warning.startsWith("Atom ") && !Object.values(AS_DRAWN).includes(warning)
  );
  draft.variations = { brackets: [...brackets], positions: [], atomLists: [] };

  atomLists.forEach(({ atom, elements }, index) => {
    draft.elements[atom] = choice.elements?.[index] ?? elements[0];
    draft.atomFlags[atom] = 0;
  });
  for (const [index, { atom, candidates }] of positions.entries()) {
    if (!substitute(draft, atom, choice.atoms?.[index] ?? candidates[0])) return null;
  }
  removeAtoms(draft, positions.map(({ atom }) => atom));

  const sizeOf = (index: number) => brackets[index].atoms.length;
  for (const index of [...brackets.keys()].sort((a, b) => sizeOf(a) - sizeOf(b))) {
    const count = choice.counts?.[index] ?? 1;
    if (count === 1) continue;
    const { atoms, connectivity } = draft.variations.brackets[index];
    const fault = whyNotRepeatable(draft, atoms);
    if (fault) {
      const atom = brackets[index].atoms[0] ?? 0;
      throw new StructureError(`Cannot repeat the bracket at atom ${atom}: ${fault}`, atom);
    }
    const headToHead = connectivity === "either"
      ? choice.headToHead === true
      : connectivity === "head-to-head";
    if (!repeatUnit(draft, atoms, count, headToHead)) return null;
  }
  draft.variations = null;
  // Repeating a unit may have undone some stereo.
  if (graph.stereoCentres.length + graph.stereoBonds.length > 0) removeAtoms(draft, []);
  return { graph: perceive(draft, true), origins: draft.positions.slice(0, draft.atomCount) };
}

/** Moves the bonds of a `*` to an atom, in place of its hydrogens. Gives whether there was room. */
function substitute(draft: Draft, star: number, atom: number): boolean {
  const { elements, hydrogens, bondAtoms, bondOrders } = draft;
  for (const end of crossingEnds(draft, [star])) {
    const other = bondAtoms[end ^ 1];
    const ends = crossingEnds(draft, [atom]);
    if (other === atom || ends.some((own) => bondAtoms[own ^ 1] === other)) return false;
    bondAtoms[end] = atom;
    const order = bondOrders[end >> 1];
    const element = elements[atom];
    if (order === DATIVE || element === WILDCARD) continue;
    if (hydrogens[atom] >= order) {
      hydrogens[atom] -= order;
      continue;
    }
    // Phosphorus and sulfur are drawn in a lower valence than their substituents give them.
    const valence = ends.reduce((sum, own) => sum + bondOrders[own >> 1], order);
    if (element !== PHOSPHORUS && element !== SULFUR) return false;
    if (valence > highestValenceOf(element)) return false;
    hydrogens[atom] = draft.atomFlags[atom] = 0;
  }
  return true;
}
