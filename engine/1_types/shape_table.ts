/** The place in a table for what follows from one shape. It is empty until that is worked out. */
export interface Slot<T> {
  readonly hash: number;
  /** The codes as characters, which take a quarter of the memory of a list. */
  readonly codes: string;
  value: T | undefined;
}

/** Real inventories have up to a few thousand shapes. */
const MOST_SHAPES = 4096;

/**
 * What follows from the shape of a chain, which many molecules share. A shape is a list of codes
 * from 0 to 65,535. A `Map` would need them as a new string each time, which costs more than it saves.
 */
export class ShapeTable<T> {
  /** A power of two in number, of which at most half are taken. */
  #slots = new Array<Slot<T> | undefined>(128);
  #count = 0;

  /** The slot of the shape that the first `length` codes spell. */
  slotFor(codes: Int32Array, length: number): Slot<T> {
    const slots = this.#slots;
    let hash = 1;
    for (let i = 0; i < length; i++) hash = Math.imul(hash ^ hash >>> 15 ^ codes[i], 0x2c1b3c6d);
    hash >>>= 8;
    for (let place = hash, slot; (slot = slots[place & slots.length - 1]); place++) {
      if (slot.hash !== hash || slot.codes.length !== length) continue;
      let same = 0;
      while (same < length && slot.codes.charCodeAt(same) === codes[same]) same++;
      if (same === length) return slot;
    }
    if (2 * this.#count === slots.length) this.#makeRoom();
    const text = Reflect.apply(String.fromCharCode, null, codes.subarray(0, length));
    return this.#add({ hash, codes: text, value: undefined });
  }

  #add(slot: Slot<T>): Slot<T> {
    const slots = this.#slots;
    let place = slot.hash;
    while (slots[place & slots.length - 1]) place++;
    this.#count++;
    return slots[place & slots.length - 1] = slot;
  }

  /** Grows, or at its greatest size forgets all that it holds. */
  #makeRoom(): void {
    const kept = this.#count < MOST_SHAPES ? this.#slots : [];
    this.#slots = new Array(Math.min(4 * this.#slots.length, 2 * MOST_SHAPES));
    this.#count = 0;
    for (const slot of kept) if (slot) this.#add(slot);
  }
}
