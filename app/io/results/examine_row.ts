import type { Failure, Kind } from "../../../engine/1_types/result.ts";
import type { Identified, IdentifiedBy } from "../../../identify/types.ts";
import { ChemistryError, NotationError, SmilesError } from "../../../smarts/errors.ts";
import { graphOf, type Molecule, moleculeOf } from "../../../smarts/molecule/molecule.ts";
import { MolfileError } from "../../../smarts/molfile/error.ts";
import { parseMolfile } from "../../../smarts/molfile/parse.ts";
import { checkedStructure, readStructureText } from "../../../smarts/text/read.ts";
import { startsLikeCode } from "../../../smarts/text/words.ts";
import { writeSmiles } from "../../../smarts/canonical/write.ts";
import type { Row } from "../inventory.ts";
import { isPlaceholder, kindOfText } from "../read/table/cells.ts";

/** The `errorType` of a row whose structure was left out. */
export const NO_STRUCTURE = "NoStructure";

/** Any answer about a molecule, as against a failure. */
export interface Answer {
  readonly error: null;
  readonly kind?: Kind;
  readonly formula?: string;
  readonly perfluorinatedCarbons?: number;
}

/** A row, its SMILES, and an answer about its molecule or the reason for having none. */
export interface ExaminedRow<T> {
  readonly row: Row;
  readonly smiles: string;
  readonly result: T | Failure;
  /** What `smiles` was found from, where the row had no usable structure of its own. */
  readonly identified?: Identified;
  /** The SMILES of what the row's other identifiers stand for, where they contradict `smiles`. */
  readonly rivals?: readonly string[];
}

/** A question about a molecule, which is told what that was found from if it was identified. */
export type Ask<T> = (molecule: Molecule, identified?: Identified) => T;

/** A question about a row's substance. One whose answer can be "no" is made in contradictions.ts. */
export interface Examine<T> extends Ask<T> {
  /** Makes undetermined each "no" that the answer for another of the row's identifiers lacks. */
  readonly leaveOpen?: (answer: T, rival: T, identifier: string) => T;
}

/** How a row's structure was found; null if it has none. */
export function identifiedByOf(
  { row, result, identified }: ExaminedRow<{ readonly error: null }>,
): IdentifiedBy | null {
  return identified?.identifiedBy ?? (result.error === null ? row.notation : null);
}

const LENIENT = { lenient: "valence" } as const;

/** Reads a row's molecule and asks a question of it. Any fault of the row becomes a failure. */
export function examineRow<T>(row: Row, examine: Ask<T>): ExaminedRow<T> {
  const { structure } = row;
  const isSmiles = row.notation === "smiles";
  if (row.problem !== null) return fail(row, "FileError", row.problem);
  if (isPlaceholder(structure)) return fail(row, NO_STRUCTURE, "No structure");
  try {
    if (!isSmiles) {
      const molecule = moleculeOf(checkedStructure(graphOf(parseMolfile(structure, LENIENT))));
      return { row, smiles: writeSmiles(molecule, { cxsmiles: true }), result: examine(molecule) };
    }
    const { graph, notation } = readStructureText(structure);
    if (notation === "formula") return notSmiles(row, "a condensed formula");
    if (graph.name && startsLikeCode(structure)) return notSmiles(row, "a name");
    return { row, smiles: structure, result: examine(moleculeOf(graph)) };
  } catch (error) {
    if (!(error instanceof ChemistryError)) throw error;
    if (error instanceof MolfileError) return badMolfile(row, error);
    const kind = error instanceof SmilesError && isSmiles
      ? kindOfText(structure) ?? (/^[A-Z]+F[A-Z]+$/.test(structure) ? "a name" : undefined)
      : undefined;
    if (kind) return notSmiles(row, kind);
    const position = error instanceof NotationError && isSmiles ? error.position : null;
    return fail(row, error.name, error.summary, position);
  }
}

/** Points at the line in the file, where the error has the line in the record. */
function badMolfile(row: Row, { name, reason, line }: MolfileError): ExaminedRow<never> {
  if (reason === "there is no structure") return fail(row, NO_STRUCTURE, "No structure");
  const place = (row.line ?? 1) + line - 1;
  return fail(row, name, `Cannot read molfile: ${reason} at line ${place}`);
}

function notSmiles(row: Row, kind: string): ExaminedRow<never> {
  const shown = row.structure.length > 40 ? `${row.structure.slice(0, 37)}...` : row.structure;
  const verb = kind === "a name" ? "looks like" : "is";
  return fail(row, "SmilesError", `"${shown}" ${verb} ${kind}, not a SMILES`);
}

/** The failure of a row. Its message starts with the row's place. */
export function fail(
  row: Row,
  errorType: string,
  reason: string,
  position: number | null = null,
): ExaminedRow<never> {
  const smiles = row.notation === "smiles" ? row.structure : "";
  const place = (row.file ? `${row.file}: ` : "") + (row.line === null ? "" : `Line ${row.line}: `);
  const error = place + reason;
  return { row, smiles, result: { smiles, error, errorType, position } };
}
