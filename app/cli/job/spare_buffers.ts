/**
 * Memory for the output of batches that wait. Dropping it after each would leave a megabyte a batch
 * to the garbage collector, which lets dozens of them pile up.
 */
export class SpareBuffers {
  readonly #buffers: ArrayBuffer[] = [];

  /** A copy of some bytes, in a spare buffer if that has room. */
  copy(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
    const spare = this.take();
    const fits = spare !== undefined && spare.byteLength >= bytes.length;
    // The next batch may be a little longer.
    const buffer = fits ? spare : new ArrayBuffer(bytes.length + (bytes.length >> 2));
    const copy = new Uint8Array(buffer, 0, bytes.length);
    copy.set(bytes);
    return copy;
  }

  /** Hands out a spare buffer, if there is one. */
  take(): ArrayBuffer | undefined {
    return this.#buffers.pop();
  }

  /** Takes back a buffer whose bytes have been used. */
  give(buffer: ArrayBuffer | undefined): void {
    if (buffer) this.#buffers.push(buffer);
  }
}
