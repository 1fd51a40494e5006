// Fluorinated moieties, which decide a substance's family and its terminal acids.
import { CARBON, FLUORINE, HYDROGEN, isHalogen, OXYGEN } from "../../../smarts/graph/elements.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { listFrom, Scratch } from "../../../smarts/graph/storage.ts";
import { ALIPHATIC_C, ALIPHATIC_N, ALIPHATIC_O, KIND_F } from "../../../smarts/graph/traits.ts";
import { shellsBeyond } from "../../../smarts/pattern/shells.ts";
import { surroundingsOf } from "../../../smarts/pattern/surroundings.ts";
import { appended, toAtomSet } from "../atom_lists.ts";

/** A bond from a moiety to anything outside it but F and H. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly edge: number;
  /** What lies beyond it; see `smarts/pattern/shells.ts`. */
  readonly shells: number;
}

/**
 * A connected set of aliphatic carbons that bear F, with the atoms that lie among them: an O
 * between two, and a C or N with three bonds to the others.
 */
export class Moiety {
  /** Ascending. */
  declare atoms: readonly number[];
  declare links: readonly Link[];
  carbons = 0;
  oxygens = 0;
  nitrogens = 0;
  fluorines = 0;
  hydrogens = 0;
  unsaturatedCarbons = 0;
  rings = 0;
  /** Its largest connected set of saturated, fully fluorinated carbons. */
  perfluorinatedCarbons = 0;
  /** Whether it has a fully fluorinated CF2 or CF3, as OECD's definition asks. */
  isPfas = false;
  /** Whether it is CF3(CF2)n, linked at its end. */
  isLinear = false;
  /** The shells of all its links. */
  shells = 0;
  /** Three bits for each of `MOIETY_COUNTS`, of which one is set: for 0, for 1 or for more. */
  traits = 0;
}

/** What a rule can ask to have counted in a moiety, in the order of its traits. */
export const MOIETY_COUNTS = [
  "links",
  "carbons",
  "oxygens",
  "nitrogens",
  "hydrogens",
  "unsaturatedCarbons",
  "rings",
] as const;

function traitsOf(moiety: Moiety): number {
  const bit = (count: number) => 1 << Math.min(count, 2);
  return bit(moiety.links.length) | bit(moiety.carbons) << 3 | bit(moiety.oxygens) << 6 |
    bit(moiety.nitrogens) << 9 | bit(moiety.hydrogens) << 12 |
    bit(moiety.unsaturatedCarbons) << 15 | bit(moiety.rings) << 18;
}

// An atom's mark is its bonds to members, or one of these.
const MEMBER = 64;
const GATHERED = 65;
const PERFLUORINATED = 66;
const COUNTED = 67;

const MEMBER_KINDS = ALIPHATIC_C | ALIPHATIC_N | ALIPHATIC_O;

const marksScratch = /* @__PURE__ */ new Scratch();
const membersScratch = /* @__PURE__ */ new Scratch();
const queueScratch = /* @__PURE__ */ new Scratch();

/** The moieties of a molecule. Those that are `cut` leave out carbons with H or a double bond. */
export function findMoieties(graph: Graph, cut = false): Moiety[] {
  const marks = marksScratch.filled(graph.atomCount, 0);
  const members = membersScratch.take(graph.atomCount);
  let moieties: Moiety[] | null = null;
  for (let i = 0, count = markMembers(graph, marks, members, cut); i < count; i++) {
    if (marks[members[i]] === MEMBER) {
      moieties = appended(moieties, gather(graph, marks, members[i]));
    }
  }
  return moieties ?? [];
}

/** Marks and lists the atoms of all the moieties, and gives their number. */
function markMembers(graph: Graph, marks: Int32Array, members: Int32Array, cut: boolean): number {
  const { atomCount, atomTraits, elements, edgeStart, edgeAtoms, edgeBonds, bondOrders } = graph;
  const surroundings = surroundingsOf(graph);
  let count = 0;
  const carbon = ALIPHATIC_C;
  const fluorine = KIND_F;
  for (let atom = 0; atom < atomCount; atom++) {
    if ((~surroundings[atom] & fluorine | ~atomTraits[atom] & carbon) !== 0) continue;
    if (cut ? graph.degree(atom) < 4 || bearsDeuterium(graph, atom) : isAcyl(graph, atom)) continue;
    marks[members[count++] = atom] = MEMBER;
  }
  for (let i = 0; i < count; i++) {
    for (let edge = edgeStart[members[i]], end = edgeStart[members[i] + 1]; edge < end; edge++) {
      const atom = edgeAtoms[edge];
      if ((atomTraits[atom] & MEMBER_KINDS) === 0) continue;
      if (marks[atom] === MEMBER) continue;
      const element = elements[atom];
      if ((marks[atom] += bondOrders[edgeBonds[edge]]) < (element === OXYGEN ? 2 : 3)) continue;
      if (cut && element === CARBON && graph.degree(atom) < 4) continue;
      marks[members[count++] = atom] = MEMBER;
    }
  }
  return count;
}

function bearsDeuterium(graph: Graph, atom: number): boolean {
  return graph.countNeighbours(atom, HYDROGEN) > 0;
}

/** Whether a carbon has a multiple bond to another element, as that of an acyl fluoride has. */
function isAcyl(graph: Graph, atom: number): boolean {
  const { elements, edgeStart, edgeAtoms, edgeBonds, bondOrders } = graph;
  if (graph.degree(atom) === 4) return false;
  for (let edge = edgeStart[atom]; edge < edgeStart[atom + 1]; edge++) {
    if (bondOrders[edgeBonds[edge]] > 1 && elements[edgeAtoms[edge]] !== CARBON) return true;
  }
  return false;
}

function gather(graph: Graph, marks: Int32Array, start: number): Moiety {
  const { elements, edgeStart, edgeAtoms } = graph;
  const moiety = new Moiety();
  const queue = queueScratch.take(graph.atomCount);
  let size = 0;
  let links: Link[] | null = null;
  let bondEnds = 0;
  let perfluorinated = 0;
  let methyls = 0;
  marks[queue[size++] = start] = GATHERED;
  for (let i = 0; i < size; i++) {
    const atom = queue[i];
    let hydrogens = graph.hydrogens[atom];
    let fluorines = 0;
    let isFull = true;
    for (let edge = edgeStart[atom], end = edgeStart[atom + 1]; edge < end; edge++) {
      const next = edgeAtoms[edge];
      const element = elements[next];
      if (element === FLUORINE) fluorines++;
      else if (element === HYDROGEN) hydrogens++;
      else if (marks[next] < MEMBER) {
        const shells = shellsBeyond(graph, atom, next);
        links = appended(links, { from: atom, to: next, edge, shells });
        moiety.shells |= shells;
        isFull &&= !isHalogen(element);
      } else {
        bondEnds++;
        if (marks[next] === MEMBER) marks[queue[size++] = next] = GATHERED;
      }
    }
    moiety.fluorines += fluorines;
    moiety.hydrogens += hydrogens;
    if (elements[atom] === OXYGEN) moiety.oxygens++;
    else if (elements[atom] !== CARBON) moiety.nitrogens++;
    else {
      moiety.carbons++;
      if (graph.degree(atom) + graph.hydrogens[atom] !== 4) moiety.unsaturatedCarbons++;
      else if (isFull && hydrogens === 0) {
        marks[atom] = PERFLUORINATED;
        perfluorinated++;
        moiety.isPfas ||= fluorines >= 2;
        if (fluorines === 3) methyls++;
      }
    }
  }
  const atoms = moiety.atoms = toAtomSet(listFrom(queue, size));
  moiety.links = links ?? [];
  moiety.rings = bondEnds / 2 - size + 1;
  const isAllFull = perfluorinated === size;
  moiety.perfluorinatedCarbons = isAllFull ? perfluorinated : largestSet(graph, marks, atoms);
  moiety.isLinear = isAllFull && methyls === 1 && links?.length === 1 && moiety.rings === 0;
  moiety.traits = traitsOf(moiety);
  return moiety;
}

/** The size of the largest connected set of those atoms that are marked `PERFLUORINATED`. */
function largestSet({ edgeStart, edgeAtoms }: Graph, marks: Int32Array, atoms: number[]): number {
  let largest = 0;
  for (const start of atoms) {
    if (marks[start] !== PERFLUORINATED) continue;
    marks[start] = COUNTED;
    const set = [start];
    for (const atom of set) {
      for (let edge = edgeStart[atom]; edge < edgeStart[atom + 1]; edge++) {
        if (marks[edgeAtoms[edge]] !== PERFLUORINATED) continue;
        marks[edgeAtoms[edge]] = COUNTED;
        set.push(edgeAtoms[edge]);
      }
    }
    largest = Math.max(largest, set.length);
  }
  return largest;
}
