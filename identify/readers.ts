// Each reader gives null for a text that is not of its kind, and throws for one that is but is faulty.
import { writeGraph, writeSmiles } from "../smarts/canonical/write.ts";
import { parseMolfile } from "../smarts/molfile/parse.ts";
import { parseGraph } from "../smarts/smiles/parse.ts";
import { readStructureText } from "../smarts/text/read.ts";
import { readRange } from "./acronyms/ranges.ts";
import { readAcronym } from "./acronyms/read_acronym.ts";
import { differ } from "./compare.ts";
import { IdentifierError, quoted } from "./errors.ts";
import { readInchi } from "./inchi/read_inchi.ts";
import { readName } from "./names/read_name.ts";
import { casNumberIn, hasRightCheckDigit } from "./tables/cas.ts";
import { lookUp } from "./tables/lookup.ts";
import { registeredAs, registeredUnder } from "./tables/registry.ts";
import type { Identified, IdentifiedBy, IdentifyOptions } from "./types.ts";

/** A way to read a text. */
export type Reader = (text: string, options: IdentifyOptions) => Identified | null;

/** Codes that say nothing of a structure, and that only a user's table can hold. */
const CODES: readonly (readonly [RegExp, string])[] = [
  [/^(?:InChIKey=)?[A-Z]{14}-[A-Z]{10}-[A-Z]$/, "an InChIKey"],
  [/^(?:https?:\S*\/)?DTX[SC]ID\d+$/i, "a CompTox identifier"],
  [/^(?:EC\W*)?\d{3}-\d{3}-\d$/, "an EC number"],
];

function found(
  identifier: string,
  identifiedBy: IdentifiedBy,
  smiles: string,
  notes: readonly string[] = [],
): Identified {
  const warnings = notes.map((note) => note[0].toUpperCase() + note.slice(1).replace(/\.$/, ""));
  return { smiles, identifier, identifiedBy, warnings };
}

/** A structure that was put together from pieces, as a chemist would write it. */
function respelt(smiles: string): string {
  return smiles.includes("|") ? smiles : writeGraph(parseGraph(smiles, "valence"));
}

/** A molfile. */
export const asMolfile: Reader = (text) => {
  if (!/^M {2}END/m.test(text)) return null;
  const molecule = parseMolfile(text, { lenient: "valence" });
  return found(text, "molfile", writeSmiles(molecule, { cxsmiles: true }), molecule.warnings);
};

/** An InChI, which may have lost its first six characters. */
export const asInchi: Reader = (text) => {
  if (!/^(?:InChI=|1S?\/[\dA-Z]*[A-Z])/i.test(text)) return null;
  const { smiles, notes } = readInchi(text);
  return found(text, "inchi", smiles, notes);
};

/** A SMILES or a condensed formula. */
export const asStructure: Reader = (text) => {
  const { graph, notation } = readStructureText(text);
  return notation === "smiles"
    ? found(text, notation, text)
    : found(text, notation, writeGraph(graph, { cxsmiles: true }), graph.warnings);
};

/** Any identifier that the user's table holds. */
export const inLookup: Reader = (text, { lookup }) => {
  const [smiles, ...others] = lookUp(lookup, text);
  if (smiles === undefined) return null;
  const rival = others.find((other) => differ(smiles, other));
  if (rival === undefined) return found(text, "lookup", smiles);
  throw new IdentifierError(
    `The lookup table gives ${quoted(text)} different structures: ${smiles} and ${rival}`,
  );
};

/** A CAS number of the registry. Any other number or code is an error. */
export const asNumber: Reader = (text, { lookup }) => {
  const tables = lookup ? "the registry or the lookup table" : "the registry";
  const code = CODES.find(([pattern]) => pattern.test(text))?.[1];
  if (code) {
    const fault = lookup
      ? "the lookup table lacks"
      : "only a lookup table can turn into a structure";
    throw new IdentifierError(`${quoted(text)} is ${code}, which ${fault}`);
  }
  const number = casNumberIn(text);
  if (number === null) return null;
  if (!hasRightCheckDigit(number)) {
    throw new IdentifierError(`${quoted(text)} is no CAS number, as its check digit does not fit`);
  }
  const smiles = registeredUnder(number);
  if (smiles === undefined) {
    throw new IdentifierError(`The CAS number ${number} is not in ${tables}`);
  }
  return found(text, "registry", smiles);
};

/** A name of the registry. */
export const inRegistry: Reader = (text) => {
  const smiles = registeredAs(text);
  return smiles === undefined ? null : found(text, "registry", smiles);
};

/** An acronym, a refrigerant number or a range of a series. */
export const asAcronym: Reader = (text) => {
  const reading = readAcronym(text) ?? readRange(text);
  return reading && found(text, "acronym", respelt(reading.smiles), reading.notes);
};

/** A name by the grammar. It may hold a name of the registry, as "Acifluorfen, potassium salt" does. */
export const asName: Reader = (text) => {
  const { smiles, notes } = readName(text, (word) => {
    const smiles = registeredAs(word);
    return smiles === undefined || /[.|]/.test(smiles) ? null : smiles;
  });
  return found(text, "name", respelt(smiles), notes);
};
