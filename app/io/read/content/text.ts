import { FileError } from "../../errors.ts";
import type { ReadOptions } from "../../inventory.ts";
import { concatenate, startsWith } from "./bytes.ts";

/** The most characters in a line or a record. */
export const RECORD_LIMIT = 1 << 24;

const NOT_UTF8 = "Text that is not UTF-8 was read as Windows-1252; " +
  "if letters look wrong, name the encoding";

/** The error for a record that is past the limit. */
export function tooLong(line: number): FileError {
  return new FileError(
    `The record on line ${line} is past the limit of ${RECORD_LIMIT} characters`,
  );
}

/** Decodes a file that begins with `start`. Every kind of line end becomes "\n". */
export async function* decodeText(
  chunks: AsyncIterable<Uint8Array>,
  start: Uint8Array,
  options: ReadOptions,
): AsyncGenerator<string> {
  const encoding = markedEncoding(start) ?? options.encoding ?? unmarkedUtf16(start);
  const pieces = encoding && encoding !== "utf-8"
    ? decodeAs(encoding, chunks)
    : decodeWestern(chunks, options);
  let afterReturn = false;
  for await (let text of pieces) {
    if (text === "") continue;
    if (afterReturn && text[0] === "\n") text = text.slice(1);
    afterReturn = text.endsWith("\r");
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    // Joined files have byte-order marks in the middle, and some exports pad their cells with NUL.
    yield text.replaceAll("\uFEFF", "").replaceAll("\0", "");
  }
}

function markedEncoding(start: Uint8Array): string | undefined {
  if (startsWith(start, "\xFF\xFE\0\0") || startsWith(start, "\0\0\xFE\xFF")) {
    throw new FileError("The text is in UTF-32; save it as UTF-8");
  }
  if (startsWith(start, "\xFF\xFE")) return "utf-16le";
  if (startsWith(start, "\xFE\xFF")) return "utf-16be";
  return startsWith(start, "\xEF\xBB\xBF") ? "utf-8" : undefined;
}

function unmarkedUtf16([a, b, c, d]: Uint8Array): string | undefined {
  if (a && b === 0 && c && d === 0) return "utf-16le";
  return a === 0 && b && c === 0 && d ? "utf-16be" : undefined;
}

async function* decodeAs(label: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw new FileError(`There is no encoding "${label}"; try utf-8, utf-16le or windows-1252`);
  }
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

/** UTF-8, but Windows-1252 for each line that is not valid UTF-8. */
async function* decodeWestern(
  chunks: AsyncIterable<Uint8Array>,
  options: ReadOptions,
): AsyncGenerator<string> {
  const utf8 = new TextDecoder("utf-8", { fatal: true });
  const lenient = new TextDecoder();
  let legacy: InstanceType<typeof TextDecoder> | undefined;
  const decodeLine = (line: Uint8Array): string => {
    const text = lenient.decode(line);
    const bad = text.match(/\uFFFD/g)?.length ?? 0;
    if (bad === 0) return text;
    if (!legacy) options.onNote?.(NOT_UTF8);
    legacy ??= new TextDecoder("windows-1252");
    const isDamagedUtf8 = text.match(/[^\p{ASCII}]/gu)!.length > 2 * bad;
    // Without `stream`, Node 20 takes this encoding for Latin-1.
    return isDamagedUtf8 ? text : legacy.decode(line, { stream: true });
  };
  const decode = (bytes: Uint8Array): string => {
    try {
      return utf8.decode(bytes);
    } catch {
      let text = "";
      for (let start = 0, end; start < bytes.length; start = end) {
        end = bytes.indexOf(10, start) + 1 || bytes.length;
        text += decodeLine(bytes.subarray(start, end));
      }
      return text;
    }
  };
  let held: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? concatenate([held, chunk]) : chunk;
    const end = endOfWholeCharacters(bytes);
    held = new Uint8Array(bytes.subarray(end));
    yield decode(bytes.subarray(0, end));
  }
  yield decode(held);
}

/** Where the last UTF-8 character starts, if the next chunk may hold more of it. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= bytes.length - 3 && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xC0) return at;
  }
  return bytes.length;
}

/**
 * A whole text as a stream whose last line is ended. That line then comes in one batch with the
 * others, by which a table sets the widths of its columns.
 */
export async function* inOnePiece(text: string): AsyncGenerator<string> {
  if (text !== "") yield text.endsWith("\n") || text.endsWith("\x1A") ? text : `${text}\n`;
}

/** Whole lines, and the number of the first. */
export interface Lines {
  readonly first: number;
  readonly lines: readonly string[];
}

/** Cuts decoded text into lines. */
export async function* splitLines(texts: AsyncIterable<string>): AsyncGenerator<Lines> {
  let first = 1;
  let unfinished = "";
  for await (const text of texts) {
    const lines = text.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    if (unfinished.length > RECORD_LIMIT) throw tooLong(first + lines.length);
    if (lines.length > 0) yield { first, lines };
    first += lines.length;
  }
  // DOS programs end a file with Ctrl-Z.
  if (unfinished !== "" && unfinished !== "\x1A") yield { first, lines: [unfinished] };
}

/** The text with some of its lines emptied, so that the others keep their numbers. */
export async function* blankLines(
  texts: AsyncIterable<string>,
  isBlanked: (line: string, number: number) => boolean,
): AsyncGenerator<string> {
  for await (const { first, lines } of splitLines(texts)) {
    yield lines.map((line, at) => isBlanked(line, first + at) ? "\n" : `${line}\n`).join("");
  }
}
