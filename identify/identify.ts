import { ChemistryError, LimitError } from "../smarts/errors.ts";
import { attempt } from "../smarts/text/attempt.ts";
import { startsLikeCode } from "../smarts/text/words.ts";
import { differ } from "./compare.ts";
import { IdentifierError, quoted, resultOf } from "./errors.ts";
import { readWithoutGrade } from "./grades.ts";
import { readLegalEntry } from "./legal_entries.ts";
import { NameError } from "./names/errors.ts";
import {
  asAcronym,
  asInchi,
  asMolfile,
  asName,
  asNumber,
  asStructure,
  inLookup,
  inRegistry,
  type Reader,
} from "./readers.ts";
import { checkLookup } from "./tables/lookup.ts";
import { isWhole, readOneOfTwoNames, readTwoNames } from "./two_names.ts";
import type { Identified, IdentifyOptions } from "./types.ts";

/** A branch, a double bond, a ring or a chain of carbons, which no word has. */
const SIGN_OF_STRUCTURE =
  /\((?:F|=O|CF)|[CF]\d*=C|^[A-Z[]\S*(?:CC|[cC]\d[cC]{2})|^(?:CC|c\dcc)|F\d/;
/** The symbols of SMILES alone, but not just letters, which are more likely a word. */
const BROKEN_SMILES =
  /^(?![A-Za-z]*$|[\d-])(?:Cl|Br|[BCNOPSFIbcnops*\d()=#/\\.%-])+(?:$|\[| \|)|^\[[^\s,]*$/;

/**
 * Finds the substance that a text stands for: a SMILES, a molfile, an InChI, a condensed formula, a
 * CAS number, an acronym or a name. It asks no other computer.
 *
 * @throws {ChemistryError} If the text cannot be read. That never means that it is no PFAS.
 * @throws {OptionError} If `lookup` is no table from `createLookup` or `readLookup`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { classify } from "@pfas/groups";
 * import { identify } from "@pfas/groups/identify";
 *
 * assert.equal(classify(identify("335-67-1")).acronym, "PFOA");
 * assert.equal(identify("6:2 FTS").identifiedBy, "acronym");
 * assert.throws(() => identify("Zorblatane 400"), { name: "NameError" });
 * ```
 */
export function identify(text: string, options: IdentifyOptions = {}): Identified {
  if (typeof text !== "string") {
    throw new TypeError(`An identifier must be a string, but ${typeof text} was given`);
  }
  checkLookup(options.lookup);
  return asMolfile(text, options) ??
    { ...read(tidy(text), options, true), identifier: text.trim() };
}

/** As {@linkcode identify}, for a text that is meant as a name, so that "CO" is not methanol. */
export function identifyName(text: string, options: IdentifyOptions): Identified {
  return { ...read(tidy(text), options, false), identifier: text.trim() };
}

function tidy(text: string): string {
  return text.replace(/\p{Default_Ignorable_Code_Point}/gu, "").replace(
    /[\u2010-\u2015\u2212]/g,
    "-",
  )
    .replace(/\p{Zs}/gu, " ")
    // A spreadsheet's autocorrection makes a euro sign of "(E)".
    .replace(/(?<=[a-z])€/g, "(E)").trim();
}

function read(text: string, options: IdentifyOptions, mayBeStructure: boolean): Identified {
  if (text === "") throw new IdentifierError("There is no text to identify");
  const inchi = asInchi(text, options);
  if (inchi) return inchi;
  const isLikeStructure = SIGN_OF_STRUCTURE.test(text.slice(0, 200).split(" ")[0]);
  const structure = mayBeStructure || isLikeStructure
    ? resultOf(() => asStructure(text, options))
    : null;
  const drawn = structure instanceof ChemistryError ? null : structure;
  // "FC 72" is a SMILES with a name, too.
  if (drawn && (isLikeStructure || !text.includes(" "))) return drawn;

  const readOne = (name: string): Identified | null =>
    attempt(() => inTables(name, options) ?? readWords(name, options));
  const readAny = (name: string): Identified | null => attempt(() => read(name, options, false));
  const known = inTables(text, options) ?? readTwoNames(text, readOne) ??
    asAcronym(text, options) ?? readLegalEntry(text, readAny);
  if (known) return known;
  const named = resultOf(() => asName(text, options)!);
  if (!(named instanceof ChemistryError) && isWhole(named)) return named;
  const shorter = readWithoutGrade(text, readAny) ?? readOneOfTwoNames(text, readOne);
  if (shorter) return shorter;
  if (!(named instanceof ChemistryError)) return named;
  if (drawn && !startsLikeCode(text)) return drawn;
  if (drawn && isNamedRightly(drawn, readOne)) return { ...drawn, smiles: text.split(" ")[0] };
  const isFaultOfStructure = isLikeStructure || BROKEN_SMILES.test(text.slice(0, 200)) ||
    structure instanceof LimitError;
  throw isFaultOfStructure && structure instanceof ChemistryError
    ? structure
    : pastKnownWord(named, text, readOne);
}

/** The fault of "Teflon 30" lies after its first word, which the grammar alone does not know. */
function pastKnownWord(
  error: ChemistryError,
  text: string,
  read: (name: string) => Identified | null,
): ChemistryError {
  const [start, word] = /^([A-Za-z]{3,})[ -]+(?=.)/.exec(text) ?? ["", ""];
  if (!(error instanceof NameError) || error.position > 0 || word === "") return error;
  const known = read(word);
  if (!known || known.identifiedBy === "name") return error;
  return new NameError(`${quoted(text.slice(start.length))} is not understood`, text, start.length);
}

/** Whether the words after a SMILES are a name of that structure, as in "CO methanol". */
function isNamedRightly(
  { smiles }: Identified,
  read: (name: string) => Identified | null,
): boolean {
  const named = read(smiles.slice(smiles.indexOf(" ")).trim());
  return named !== null && !/[*|]/.test(named.smiles) && !differ(smiles, named.smiles);
}

const inTables: Reader = (text, options) =>
  inLookup(text, options) ?? asNumber(text, options) ?? inRegistry(text, options);

const readWords: Reader = (text, options) =>
  asAcronym(text, options) ?? (/^\S*F\d\S*$/.test(text) ? asStructure : asName)(text, options);
