/** The place in a table for what follows from one shape. It is empty until that is worked out. */
export interface Slot<T> {
  readonly hash: number;
  /** The codes as characters, which take a quarter of the memory of a list. */
  readonly codes: string;
  value: T | undefined;
}

const SLOT_BITS = 13;
/** Real inventories have up to a few thousand shapes. */
const MOST_SHAPES = 1 << SLOT_BITS - 1;

/**
 * What follows from the shape of a chain, which many molecules share. A shape is a list of codes
 * from 0 to 65,535. A `Map` would need them as a new string each time, which costs more than it saves.
 */
export class ShapeTable<T> {
  readonly #slots = new Array<Slot<T> | undefined>(1 << SLOT_BITS);
  #count = 0;

  /** The slot of the shape that the first `length` codes spell. */
  slotFor(codes: Int32Array, length: number): Slot<T> {
    const slots = this.#slots;
    let hash = 1;
    for (let i = 0; i < length; i++) hash = Math.imul(hash ^ hash >>> 15 ^ codes[i], 0x2c1b3c6d);
    hash >>>= 2;
    for (let place = hash >>> 30 - SLOT_BITS;; place = (place + 1) % slots.length) {
      const slot = slots[place];
      if (slot === undefined) {
        if (++this.#count % MOST_SHAPES === 0) slots.fill(undefined);
        const text = Reflect.apply(String.fromCharCode, null, codes.subarray(0, length));
        return slots[place] = { hash, codes: text, value: undefined };
      }
      if (slot.hash !== hash || slot.codes.length !== length) continue;
      let same = 0;
      while (same < length && slot.codes.charCodeAt(same) === codes[same]) same++;
      if (same === length) return slot;
    }
  }
}
