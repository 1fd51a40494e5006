const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Up to this length, a loop over the characters is faster than a call of the encoder. */
const SHORT_TEXT = 32;
const SHORT_PIECE = 128;

/**
 * Text that is ready to be copied. A loop over words of eight bytes copies a short piece several
 * times as fast as `Uint8Array.set`. No eight bytes of UTF-8 spell a NaN, so they stay as they are.
 */
export interface Piece {
  readonly words: readonly number[];
  /** In bytes. The last word may go past it. */
  readonly length: number;
  /** Those of a long piece, which `set` copies the quicker. It then has no words. */
  readonly bytes: Uint8Array | null;
}

/** UTF-8 text that is written piece by piece, into memory that grows and is used again. */
export class ByteBuffer {
  #bytes = new Uint8Array(1 << 13);
  #view = new DataView(this.#bytes.buffer);
  #size = this.#bytes.length;
  /** How many bytes have been written. Set it to 0 to begin again. */
  length = 0;

  /** Adds a piece. */
  put({ words, length, bytes }: Piece): this {
    const memory = this.reserve(length + 8);
    const view = this.#view;
    const start = this.length;
    if (bytes !== null) memory.set(bytes, start);
    for (let at = 0; at < words.length; at++) view.setFloat64(start + 8 * at, words[at], true);
    this.length = start + length;
    return this;
  }

  /** Adds one byte. */
  byte(code: number): this {
    this.reserve(1)[this.length++] = code;
    return this;
  }

  /** Adds text. */
  text(text: string): this {
    const bytes = this.reserve(3 * text.length);
    const start = this.length;
    if (text.length <= SHORT_TEXT) {
      let at = 0;
      for (let code; at < text.length && (code = text.charCodeAt(at)) < 0x80; at++) {
        bytes[start + at] = code;
      }
      if (at === text.length) {
        this.length += at;
        return this;
      }
    }
    this.length += encoder.encodeInto(text, bytes.subarray(start)).written;
    return this;
  }

  /** What has been written from `start` on, to be put again. */
  pieceFrom(start: number): Piece {
    return pieceIn(this.reserve(8).fill(0, this.length, this.length + 8), start, this.length);
  }

  /** What has been written. It is no copy, so later writing changes it. */
  written(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.length);
  }

  /** What has been written, as a string. */
  toString(): string {
    return decoder.decode(this.written());
  }

  /** Makes room for `count` more bytes, and gives the memory to write them in. */
  protected reserve(count: number): Uint8Array {
    if (this.length + count > this.#size) this.#grow(2 * (this.length + count));
    return this.#bytes;
  }

  #grow(size: number): void {
    const larger = new Uint8Array(size);
    larger.set(this.written());
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
    this.#size = size;
  }
}

/** The piece that a text makes. */
export function pieceOf(text: string): Piece {
  const padded = utf8(text + "\0".repeat(8));
  return pieceIn(padded, 0, padded.length - 8);
}

/** Eight bytes that are zero must follow it. */
function pieceIn(memory: Uint8Array, start: number, end: number): Piece {
  const length = end - start;
  const words: number[] = [];
  if (length > SHORT_PIECE) return { words, length, bytes: memory.slice(start, end) };
  const view = new DataView(memory.buffer, memory.byteOffset);
  for (let at = start; at < end; at += 8) words.push(view.getFloat64(at, true));
  return { words, length, bytes: null };
}

/** The bytes of a text. */
export function utf8(text: string): Uint8Array<ArrayBuffer> {
  return encoder.encode(text);
}
