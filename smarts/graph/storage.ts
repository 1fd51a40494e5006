// All that the core keeps from one call to the next is made here. There are three kinds:
//
// - `lazy`: a table or a reusable object, built at first use so that importing costs nothing.
// - `Scratch`: integers that one algorithm works in, and that mean nothing once it returns.
// - Columns: the typed arrays of a graph, and of what is worked out about it.
//
// None of it carries a result from one molecule to the next, and none of it is handed to a caller.
// Any other state belongs to an object that lives as long as the job does.

/** A function that builds a value when it is first called, and gives that same value ever after. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => value ??= build();
}

/** Working memory that one algorithm reuses from molecule to molecule. */
export class Scratch {
  #values: Int32Array | null = null;

  /** Room for at least `length` integers, holding whatever was left there. */
  take(length: number): Int32Array {
    if (this.#values === null || this.#values.length < length) {
      this.#values = new Int32Array(Math.max(256, 2 * length));
    }
    return this.#values;
  }

  /** Room for at least `length` integers, that many of them set to `value`. */
  filled(length: number, value: number): Int32Array {
    const values = this.take(length);
    // At the size of a molecule, a loop is quicker than the call to `fill`.
    for (let index = 0; index < length; index++) values[index] = value;
    return values;
  }
}

const copied: number[] = [];

/** The first integers of scratch memory, as a list of their own that has no spare room. */
export function listFrom(values: Int32Array, length: number): number[] {
  // Unlike `new Array`, a slice is known to have no holes, which makes every later read quicker.
  for (let index = 0; index < length; index++) copied[index] = values[index];
  return copied.slice(0, length);
}

/**
 * An ArrayBuffer of its own costs a molecule more than parsing it does, while a view of a shared
 * one is nearly free. So columns are cut from a buffer, which lives as long as any of them.
 */
class Slab {
  buffer = new ArrayBuffer(0);
  used = 0;
  #capacity = -1;
  /** The whole buffer, for clearing it. */
  #words: Int32Array | null = null;
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  /** Finds room for zeroed bytes in `buffer`, which it may replace, and gives their offset. */
  reserve(bytes: number): number {
    const aligned = (bytes + 3) & ~3;
    if (this.used + aligned > this.#capacity) {
      this.buffer = new ArrayBuffer(this.#capacity = Math.max(this.#size, aligned));
      this.#words = null;
      this.used = 0;
    }
    const offset = this.used;
    this.used += aligned;
    return offset;
  }

  /** Takes back the room from an offset on. The outsize buffer of one long column stays full. */
  reclaim(from: number): void {
    if (this.#capacity !== this.#size) return;
    (this.#words ??= new Int32Array(this.buffer)).fill(0, from >> 2, this.used >> 2);
    this.used = from;
  }
}

/** Small, since one molecule that a caller holds keeps its whole buffer alive. */
const lasting = /* @__PURE__ */ new Slab(12_288);
const transient = /* @__PURE__ */ new Slab(65_536);
const current = { slab: lasting };

/** The slab that columns are being cut from. */
export function currentSlab(): Pick<Slab, "buffer" | "reserve"> {
  return current.slab;
}

/** A zeroed column of 32-bit integers. */
export function int32Column(length: number): Int32Array {
  const { slab } = current;
  const offset = slab.reserve(length * 4);
  return new Int32Array(slab.buffer, offset, length);
}

/** Numbers of atoms or bonds. It has 16 bits where they suffice, since new buffers are costly. */
export type IndexColumn = Uint16Array | Int32Array;

/** A zeroed column of bytes. */
export function uint8Column(length: number): Uint8Array {
  const { slab } = current;
  const offset = slab.reserve(length);
  return new Uint8Array(slab.buffer, offset, length);
}

/**
 * Runs a job none of whose columns is read once it ends, and takes their room back. The next job
 * then works in memory that is still in the processor's cache. Jobs may be nested.
 */
export function withTransientColumns<T>(job: () => T): T {
  const outer = current.slab;
  const { buffer, used } = current.slab = transient;
  try {
    return job();
  } finally {
    transient.reclaim(transient.buffer === buffer ? used : 0);
    current.slab = outer;
  }
}
