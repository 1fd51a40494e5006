import { LIMITS, pastLimit } from "../limits.ts";
import type { Draft } from "./draft.ts";
import { AROMATIC, DATIVE, ON_AROMATIC_BOND } from "./flags.ts";
import type { StereoBond, StereoCentre } from "./stereo.ts";
import { currentSlab, type IndexColumn } from "./storage.ts";
import type { Variations } from "./variations.ts";

const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/**
 * The columns behind a `Molecule`, which the package's own algorithms read directly.
 * Perception fills them in; after that nothing writes to them.
 *
 * Each bond is two edges, one from either atom. The edges of `atom` run from `edgeStart[atom]` up
 * to `edgeStart[atom + 1]`, in the order of their bonds.
 */
export class Graph {
  // Declared only: a field that starts as undefined has its type checked again at every use.
  declare readonly atomCount: number;
  declare readonly bondCount: number;

  declare readonly elements: Uint8Array;
  declare readonly charges: Int8Array;
  /** Hydrogens on each atom that are not atoms themselves. */
  declare readonly hydrogens: Uint8Array;
  /** Bond orders and hydrogens, summed. */
  declare readonly valences: Uint8Array;
  declare readonly atomFlags: Uint8Array;
  /** What patterns most often ask of an atom, as bits; see `traits.ts`. */
  declare readonly atomTraits: Int32Array;

  /** The two atoms of each bond, side by side. */
  declare readonly bondAtoms: IndexColumn;
  /** Aromatic bonds hold their order in one Kekulé form. */
  declare readonly bondOrders: Uint8Array;
  declare readonly bondFlags: Uint8Array;

  declare readonly edgeStart: Int32Array;
  /** The atom that each edge leads to. */
  declare readonly edgeAtoms: IndexColumn;
  declare readonly edgeBonds: IndexColumn;
  /** The kind of each edge as one bit; see `traits.ts`. */
  declare readonly edgeTraits: Uint16Array;

  declare readonly isotopes: ReadonlyMap<number, number> | null;
  declare readonly atomMaps: ReadonlyMap<number, number> | null;
  /** As stated, whether or not the atom or bond can really hold stereo. */
  declare readonly stereoCentres: readonly StereoCentre[];
  declare readonly stereoBonds: readonly StereoBond[];
  declare readonly name: string | null;
  /** What the structure leaves open; null for a plain molecule. */
  declare readonly variations: Variations | null;
  declare warnings: readonly string[];

  /** The relevant cycles, smallest first, each with its atoms in order around it. */
  rings: readonly (readonly number[])[] = NONE;
  /** The number of rings through each atom; null when there are no rings. */
  ringCounts: Int32Array | null = null;
  /** The size of the smallest ring through each atom, or 0; null when there are no rings. */
  smallestRings: Int32Array | null = null;

  partCount = 1;
  /** The connected part of each atom, numbered by first atom; null when there is but one. */
  partOf: Int32Array | null = null;

  /** The kinds of atom and bond that occur, as bits; see `traits.ts`. */
  contents = 0;
  /** The matcher's note of each atom's neighbours; see `pattern/surroundings.ts`. */
  surroundings: Int32Array | null = null;

  /** Copies a draft, indexes its bonds by atom, and starts each valence as their sum. */
  constructor(draft: Draft) {
    const { atomCount, bondCount } = draft;
    this.atomCount = atomCount;
    this.bondCount = bondCount;
    // One run of the slab holds all the columns, the widest first.
    const edges = 2 * bondCount;
    const Indices = Math.max(atomCount, bondCount) <= 65_536 ? Uint16Array : Int32Array;
    const indexBytes = Indices.BYTES_PER_ELEMENT * edges;
    const slab = currentSlab();
    let at = slab.reserve(13 * atomCount + 4 + 3 * indexBytes + 6 * bondCount);
    const { buffer } = slab;
    this.atomTraits = new Int32Array(buffer, at, atomCount);
    this.edgeStart = new Int32Array(buffer, at += 4 * atomCount, atomCount + 1);
    this.bondAtoms = new Indices(buffer, at += 4 * atomCount + 4, edges);
    this.edgeAtoms = new Indices(buffer, at += indexBytes, edges);
    this.edgeBonds = new Indices(buffer, at += indexBytes, edges);
    this.edgeTraits = new Uint16Array(buffer, at += indexBytes, edges);
    this.elements = new Uint8Array(buffer, at += 2 * edges, atomCount);
    this.charges = new Int8Array(buffer, at += atomCount, atomCount);
    this.hydrogens = new Uint8Array(buffer, at += atomCount, atomCount);
    this.valences = new Uint8Array(buffer, at += atomCount, atomCount);
    this.atomFlags = new Uint8Array(buffer, at += atomCount, atomCount);
    this.bondOrders = new Uint8Array(buffer, at += atomCount, bondCount);
    this.bondFlags = new Uint8Array(buffer, at + bondCount, bondCount);
    this.isotopes = draft.isotopes;
    this.atomMaps = draft.atomMaps;
    this.stereoCentres = draft.stereoCentres ?? NONE;
    this.stereoBonds = draft.stereoBonds ?? NONE;
    this.name = draft.name;
    this.variations = draft.variations;
    this.warnings = draft.warnings ?? NONE;
    copyBonds(draft, this);
    copyAtoms(draft, this);
    if (!draft.isBare) copyStated(draft, this);
    indexEdges(this);
  }

  /** The number of atoms bonded to an atom. */
  degree(atom: number): number {
    return this.edgeStart[atom + 1] - this.edgeStart[atom];
  }

  /** The edge from one atom to another, or -1. */
  edgeBetween(from: number, to: number): number {
    const { edgeStart, edgeAtoms } = this;
    for (let edge = edgeStart[from], end = edgeStart[from + 1]; edge < end; edge++) {
      if (edgeAtoms[edge] === to) return edge;
    }
    return -1;
  }

  /** The number of an atom's neighbours that are of one element. */
  countNeighbours(atom: number, element: number): number {
    const { edgeStart, edgeAtoms, elements } = this;
    let count = 0;
    for (let edge = edgeStart[atom], end = edgeStart[atom + 1]; edge < end; edge++) {
      if (elements[edgeAtoms[edge]] === element) count++;
    }
    return count;
  }
}

// An atom's bonds are tallied in one word: their number, their orders, and the aromatic ones.
// The first field holds any number; the others hold the sums of `LIMITS.degree` bonds.
const ORDER_SHIFT = 17;
const AROMATIC_SHIFT = 25;

/** Leaves each atom's tally in `edgeStart`. */
function copyBonds(draft: Draft, graph: Graph): void {
  const { bondCount, bondAtoms, bondOrders, bondFlags, edgeStart: tallies } = graph;
  const { bondAtoms: draftAtoms, bondOrders: draftOrders, bondFlags: draftFlags } = draft;
  // An imported constant would be loaded anew on each turn of the loop.
  const aromatic = AROMATIC;
  const dative = DATIVE;
  for (let bond = 0; bond < bondCount; bond++) {
    const from = bondAtoms[2 * bond] = draftAtoms[2 * bond];
    const to = bondAtoms[2 * bond + 1] = draftAtoms[2 * bond + 1];
    const order = bondOrders[bond] = draftOrders[bond];
    const flags = bondFlags[bond] = draftFlags[bond] & aromatic;
    const tally = 1 | order << ORDER_SHIFT | flags << AROMATIC_SHIFT;
    tallies[from] += order === dative ? 1 : tally;
    tallies[to] += order === dative ? 1 | 1 << ORDER_SHIFT : tally;
  }
}

/** Takes the tallies apart, and leaves `edgeStart` pointing just past each atom's edges. */
function copyAtoms(draft: Draft, graph: Graph): void {
  const { atomCount, elements, atomFlags, valences, edgeStart } = graph;
  const { elements: draftElements, atomFlags: draftFlags } = draft;
  const mostBonds = LIMITS.degree;
  const onAromaticBond = AROMATIC | ON_AROMATIC_BOND;
  let edges = 0;
  for (let atom = 0; atom < atomCount; atom++) {
    const tally = edgeStart[atom];
    const degree = tally & (1 << ORDER_SHIFT) - 1;
    if (degree > mostBonds) throw pastLimit("degree");
    elements[atom] = draftElements[atom];
    atomFlags[atom] = draftFlags[atom] | (tally >> AROMATIC_SHIFT === 0 ? 0 : onAromaticBond);
    valences[atom] = tally >> ORDER_SHIFT;
    edgeStart[atom] = edges += degree;
  }
  edgeStart[atomCount] = edges;
}

/** Copies the charges and stated hydrogens. */
function copyStated(draft: Draft, { atomCount, charges, hydrogens }: Graph): void {
  const { charges: draftCharges, hydrogens: draftHydrogens } = draft;
  for (let atom = 0; atom < atomCount; atom++) {
    charges[atom] = draftCharges[atom];
    hydrogens[atom] = draftHydrogens[atom];
  }
}

/** Fills in each atom's edges backwards, which brings `edgeStart` back to the first of them. */
function indexEdges({ bondCount, bondAtoms, edgeStart, edgeAtoms, edgeBonds }: Graph): void {
  for (let bond = bondCount - 1; bond >= 0; bond--) {
    const from = bondAtoms[2 * bond];
    const to = bondAtoms[2 * bond + 1];
    const forward = --edgeStart[from];
    const backward = --edgeStart[to];
    edgeAtoms[forward] = to;
    edgeAtoms[backward] = from;
    edgeBonds[forward] = edgeBonds[backward] = bond;
  }
}
