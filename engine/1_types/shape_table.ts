/** The place in a table for what follows from one shape. It is empty until that is worked out. */
export interface Slot<T> {
  readonly codes: readonly number[];
  value: T | undefined;
}

/** Real inventories have up to a few thousand shapes. */
const MOST_SHAPES = 4096;

/** What follows from the shape of a chain, which many molecules share. A shape is a list of codes. */
export class ShapeTable<T> {
  readonly #slots = new Map<number, Slot<T>>();

  /** The slot of the shape that the first `length` codes spell. */
  slotFor(codes: Int32Array, length: number): Slot<T> {
    let hash = 0;
    for (let i = 0; i < length; i++) hash = Math.imul(hash ^ hash >>> 15 ^ codes[i], 0x2c1b3c6d);
    // A map is fastest with keys of 30 bits.
    hash >>>= 2;
    let slot = this.#slots.get(hash);
    if (slot !== undefined && slot.codes.length === length) {
      let same = 0;
      while (same < length && slot.codes[same] === codes[same]) same++;
      if (same === length) return slot;
    }
    if (this.#slots.size === MOST_SHAPES) this.#slots.clear();
    slot = { codes: Array.from(codes.subarray(0, length)), value: undefined };
    this.#slots.set(hash, slot);
    return slot;
  }
}
