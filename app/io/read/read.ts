import { FileError } from "../errors.ts";
import type { Content, Inventory, ReadOptions } from "../inventory.ts";
import { chunksOf, isGzip, peekBytes } from "./content/bytes.ts";
import { peek } from "./content/streams.ts";
import { blankLines, decodeText, inOnePiece } from "./content/text.ts";
import { formatOfFileName, FORMATS, isListFile } from "./formats.ts";
import type { Bytes, InnerFiles, Text } from "./formats/format.ts";
import { wordsOf } from "./formats/smi.ts";
import { isSmiles } from "./table/cells.ts";
import { checkBytes, checkText } from "./unreadable.ts";

const SAMPLE_CHARACTERS = 1 << 15;
const SAMPLE_LINES = 50;

/** Zips may hold zips, but one that holds itself must not be opened for ever. */
const DEEPEST_ZIP = 3;
const CODE_FENCE = /^\s*```\w*\s*$/;

/**
 * Opens a list of substances: .smi, CSV, TSV, JSON, JSON Lines, molfile, SDF or xlsx, plain,
 * gzipped or zipped. The format, the encoding, the header and the columns are found from the content. Text is
 * read as the rows are asked for, so a stream of any length takes little memory.
 *
 * @throws {FileError} If the file as a whole cannot be read, or has no column of structures.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readInventory } from "@pfas/groups/io";
 *
 * const inventory = await readInventory("CAS;Name;SMILES\r\n76-05-1;TFA;OC(=O)C(F)(F)F\r\n");
 * assert.deepEqual(inventory.columns, ["CAS", "Name", "SMILES"]);
 * for await (const [row] of inventory.batches) {
 *   assert.deepEqual([row.line, row.name, row.structure], [2, "TFA", "OC(=O)C(F)(F)F"]);
 * }
 * ```
 */
export function readInventory(content: Content, options: ReadOptions = {}): Promise<Inventory> {
  return open(content, options, 0);
}

async function open(content: Content, options: ReadOptions, depth: number): Promise<Inventory> {
  if (depth > DEEPEST_ZIP) throw new FileError("Zip files are nested too deeply; unpack them");
  const inner: InnerFiles = { open: (file, options) => open(file, options, depth + 1), isListFile };
  let bytes = await peekBytes(chunksOf(content));
  if (isGzip(bytes.start)) {
    const { gunzip } = await import("./content/gzip.ts");
    bytes = await peekBytes(gunzip(bytes.all));
  }
  const formats = Object.values(FORMATS);
  const binary = formats.filter((format) => format.takes === "bytes")
    .find((format) => format.recognises(bytes, options));
  if (binary) return await binary.read(bytes, options, inner);

  const asked = options.format ?? (options.delimiter ? "csv" : undefined);
  const text = await peekText(bytes, options);
  const format = (asked ? [FORMATS[asked]] : formats).filter((format) => format.takes === "text")
    .find((format) => asked || format.recognises(text, options));
  if (!format || (options.sheet && format !== FORMATS.html)) {
    throw new FileError(`This is not a ${asked === "zip" ? "zip file" : "workbook"}`);
  }
  return await format.read(text, options, inner);
}

/** Decodes a file, and reads far enough to tell its format. */
async function peekText({ start, all: bytes }: Bytes, options: ReadOptions): Promise<Text> {
  checkBytes(start);
  const peeked = await peek(decodeText(bytes, start, options), SAMPLE_CHARACTERS, (head) => {
    const lines = head.join("").split("\n").slice(0, -1);
    if (options.format === "smi") return lines.length > 0;
    return lines.some((line) => isSmiles(wordsOf(line)[0]) || line.split(/[,;\t"]/).some(isSmiles));
  });
  const head = peeked.head.join("");
  const all = peeked.isWhole ? inOnePiece(head) : peeked.all;
  let sample = head.slice(0, SAMPLE_CHARACTERS);
  checkText(sample);
  // Text that was copied from a chat or a Markdown page comes between lines of three backticks.
  const isFenced = CODE_FENCE.test(sample.trimStart().split("\n", 1)[0]);
  if (isFenced) sample = sample.split("\n").map((line) => line.replace(CODE_FENCE, "")).join("\n");
  return {
    sample,
    lines: sample.split("\n", SAMPLE_LINES),
    named: options.format ?? formatOfFileName(options.fileName ?? ""),
    all: isFenced ? blankLines(all, (line) => CODE_FENCE.test(line)) : all,
  };
}
