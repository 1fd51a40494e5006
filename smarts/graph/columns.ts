import { currentSlab } from "./storage.ts";

/** The typed arrays of a graph, which {@linkcode Graph} describes. */
export type Columns = ReturnType<typeof cut>;

/** Real inventories have a few hundred sizes of molecule. */
const MOST_SIZES = 1024;
/**
 * Making the views takes a fifth of the time of parsing. A transient job's first graph always lies
 * in the same place, so those of each size are kept.
 */
const firstColumns = /* @__PURE__ */ new Map<number, Columns>();

/** Zeroed columns for so many atoms and bonds. */
export function columnsFor(atomCount: number, bondCount: number): Columns {
  const Indices = Math.max(atomCount, bondCount) <= 65_536 ? Uint16Array : Int32Array;
  const slab = currentSlab();
  const at = slab.reserve(13 * atomCount + 4 + 6 * (Indices.BYTES_PER_ELEMENT + 1) * bondCount);
  if (at > 0 || !slab.isReused) return cut(slab.buffer, at, atomCount, bondCount, Indices);

  const key = atomCount << 16 | bondCount;
  let columns = firstColumns.get(key);
  if (columns === undefined) {
    if (firstColumns.size === MOST_SIZES) firstColumns.clear();
    firstColumns.set(key, columns = cut(slab.buffer, 0, atomCount, bondCount, Indices));
  }
  return columns;
}

/** One run of the buffer holds them all, the widest first. */
function cut(
  buffer: ArrayBuffer,
  at: number,
  atomCount: number,
  bondCount: number,
  Indices: Uint16ArrayConstructor | Int32ArrayConstructor,
) {
  const edges = 2 * bondCount;
  const indexBytes = Indices.BYTES_PER_ELEMENT * edges;
  return {
    atomTraits: new Int32Array(buffer, at, atomCount),
    edgeStart: new Int32Array(buffer, at += 4 * atomCount, atomCount + 1),
    bondAtoms: new Indices(buffer, at += 4 * atomCount + 4, edges),
    edgeAtoms: new Indices(buffer, at += indexBytes, edges),
    edgeBonds: new Indices(buffer, at += indexBytes, edges),
    edgeTraits: new Uint16Array(buffer, at += indexBytes, edges),
    elements: new Uint8Array(buffer, at += 2 * edges, atomCount),
    charges: new Int8Array(buffer, at += atomCount, atomCount),
    hydrogens: new Uint8Array(buffer, at += atomCount, atomCount),
    valences: new Uint8Array(buffer, at += atomCount, atomCount),
    atomFlags: new Uint8Array(buffer, at += atomCount, atomCount),
    bondOrders: new Uint8Array(buffer, at += atomCount, bondCount),
    bondFlags: new Uint8Array(buffer, at + bondCount, bondCount),
  };
}
