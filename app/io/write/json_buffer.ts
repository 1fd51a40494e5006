import { ByteBuffer, type Piece, pieceOf, utf8 } from "./byte_buffer.ts";

const [QUOTE, BACKSLASH, COMMA, ZERO, POINT, OPEN_LIST, CLOSE_LIST] = utf8('"\\,0.[]');
const [NULL, TRUE, FALSE] = ["null", "true", "false"].map(pieceOf);

// Strings come in more forms than V8 keeps apart, so it would look this up for each character.
const { charCodeAt } = String.prototype;

/** The limits of the table of terms. */
const MOST_TERMS = 4096;
const LONGEST_TERM = 256;

/** The table of fractions has one place for each of this many parts of 1. A power of two. */
const FRACTION_SLOTS = 1 << 13;

/** Writes values as the bytes of what `JSON.stringify` makes of them. */
export class JsonBuffer extends ByteBuffer {
  readonly #terms = new Map<string, Piece>();
  readonly #fractions = new Array<{ value: number; piece: Piece } | undefined>(FRACTION_SLOTS);

  /** Any value. The other methods are faster for what they take. */
  value(value: unknown): this {
    if (value === null || value === undefined) return this.put(NULL);
    if (typeof value === "boolean") return this.put(value ? TRUE : FALSE);
    if (Array.isArray(value) && value.length === 0) return this.byte(OPEN_LIST).byte(CLOSE_LIST);
    return this.text(JSON.stringify(value));
  }

  /** A string. */
  string(text: string | null): this {
    if (typeof text !== "string") return this.value(text);
    const { length } = text;
    const bytes = this.reserve(length + 2);
    let end = this.length;
    bytes[end++] = QUOTE;
    for (let at = 0; at < length; at++) {
      const code = charCodeAt.call(text, at);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) {
        return this.value(text);
      }
      bytes[end++] = code;
    }
    bytes[end++] = QUOTE;
    this.length = end;
    return this;
  }

  /** A string that comes again and again, such as a name from the catalogue. */
  term(term: string | null): this {
    if (typeof term !== "string" || term.length > LONGEST_TERM) return this.string(term);
    const known = this.#terms.get(term);
    if (known) return this.put(known);
    const start = this.length;
    if (this.#terms.size === MOST_TERMS) this.#terms.clear();
    this.#terms.set(term, this.string(term).pieceFrom(start));
    return this;
  }

  /** A number. */
  number(value: number | null): this {
    if (isSmallCount(value)) this.length = writeDigits(value!, this.reserve(3), this.length);
    else if (!Number.isFinite(value)) this.put(NULL);
    else if (value! >= 1 && value! < 1e9 && Math.round(value! * 1e6) / 1e6 === value) {
      this.#decimal(value!);
    } else this.text(`${value}`);
    return this;
  }

  /** Up to nine digits and six decimals, as in a mass. The runtime would keep each such text long. */
  #decimal(value: number): void {
    const bytes = this.reserve(16);
    const whole = Math.floor(value);
    let end = this.length;
    let unit = 1;
    while (10 * unit <= whole) unit *= 10;
    for (; unit >= 1; unit /= 10) bytes[end++] = ZERO + Math.floor(whole / unit) % 10;
    let rest = Math.round(value * 1e6) - whole * 1e6;
    if (rest > 0) bytes[end++] = POINT;
    for (; rest > 0; rest = rest % 1e5 * 10) bytes[end++] = ZERO + Math.floor(rest / 1e5);
    this.length = end;
  }

  /** A ratio of small counts. There are few of them, and finding their digits is slow. */
  fraction(value: number | null): this {
    if (value === null) return this.put(NULL);
    const slot = value * FRACTION_SLOTS & FRACTION_SLOTS - 1;
    const known = this.#fractions[slot];
    if (known !== undefined && known.value === value) return this.put(known.piece);
    const start = this.length;
    this.#fractions[slot] = { value, piece: this.number(value).pieceFrom(start) };
    return this;
  }

  /** A list of numbers. It is fastest if they are below 1000, as those of atoms mostly are. */
  numbers(values: readonly number[] | null): this {
    if (values === null) return this.put(NULL);
    const bytes = this.reserve(4 * values.length + 2);
    let end = this.length;
    bytes[end++] = OPEN_LIST;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (!isSmallCount(value)) return this.value(values);
      if (at > 0) bytes[end++] = COMMA;
      end = writeDigits(value, bytes, end);
    }
    bytes[end++] = CLOSE_LIST;
    this.length = end;
    return this;
  }

  /** A list whose items `write` adds. */
  list<Item>(items: readonly Item[], write: (item: Item) => void): this {
    this.byte(OPEN_LIST);
    for (let at = 0; at < items.length; at++) {
      if (at > 0) this.byte(COMMA);
      write(items[at]);
    }
    return this.byte(CLOSE_LIST);
  }
}

function isSmallCount(value: number | null): boolean {
  return value !== null && value >= 0 && value < 1000 && value === (value | 0);
}

/** Writes a count below 1000 at `end`, and gives the new end. */
function writeDigits(count: number, bytes: Uint8Array, end: number): number {
  count |= 0;
  if (count > 99) bytes[end++] = ZERO + (count / 100 | 0);
  if (count > 9) bytes[end++] = ZERO + (count / 10 | 0) % 10;
  bytes[end++] = ZERO + count % 10;
  return end;
}

/** The bytes that stand before each value of an object: `{"first":`, then `,"second":` and so on. */
export function keysOf<const Key extends string>(...keys: Key[]): Record<Key, Piece> {
  const entries = keys.map((key, at) => [key, pieceOf(`${at === 0 ? "{" : ","}"${key}":`)]);
  return Object.fromEntries(entries);
}
