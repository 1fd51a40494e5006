// The texts of a row that stand for another substance than the one that was examined.
import type { Failure } from "../../../engine/1_types/result.ts";
import { differ } from "../../../identify/compare.ts";
import { IdentifierError, quoted } from "../../../identify/errors.ts";
import { identifyName } from "../../../identify/identify.ts";
import { lookUp } from "../../../identify/tables/lookup.ts";
import { isWhole } from "../../../identify/two_names.ts";
import type { Identified, IdentifyOptions } from "../../../identify/types.ts";
import { ChemistryError } from "../../../smarts/errors.ts";
import type { Row } from "../inventory.ts";
import { withoutListMarker } from "../read/table/list_markers.ts";
import { type Answer, type Examine, type ExaminedRow, examineRow } from "./examine_row.ts";
import { hidesPfas } from "./hidden_substances.ts";
import { castsDoubt, hasFluorine, isFormulation, speaksOfFluorocarbon } from "./name_hints.ts";
import type { RowIdentifier } from "./row_identifiers.ts";

/** What one text of a row turned out to be. */
export interface Attempt extends Omit<RowIdentifier, "kind"> {
  readonly kind: RowIdentifier["kind"] | "structure";
  readonly outcome: Identified | ChemistryError;
}

/** What stands for a name that says more than the structure, but cannot be read whole. */
export const UNKNOWN = "*";

/** Reads one identifier. */
export function attemptOn(identifier: RowIdentifier, options: IdentifyOptions): Attempt {
  return { ...identifier, outcome: outcomeOf(identifier.text, identifyName, options) };
}

/** Reads, as names, those remarks that speak of a PFAS which a structure does not show. */
export function attemptsOnRemarks(
  remarks: readonly string[],
  structure: string,
  options: IdentifyOptions,
): Attempt[] {
  return remarks
    .filter((text) =>
      hidesPfas(text, structure) || (!hasFluorine(structure) && speaksOfFluorocarbon(text))
    )
    .map((text) => attemptOn({ text, kind: "name" }, options));
}

/** What a text stands for. Even a fault of our own in reading it costs only its row. */
export function outcomeOf(
  text: string,
  read: (text: string, options: IdentifyOptions) => Identified,
  options: IdentifyOptions,
): Attempt["outcome"] {
  try {
    return read(itemOf(text, options), options);
  } catch (error) {
    if (error instanceof ChemistryError) return error;
    return new IdentifierError(`Reading ${quoted(text)} met a fault in this program (${error})`);
  }
}

/** A text without its list's number or bullet, unless the user's table holds it as it is. */
function itemOf(text: string, { lookup }: IdentifyOptions): string {
  const item = withoutListMarker(text);
  return item === text || lookUp(lookup, text).length > 0 ? text : item;
}

/** What the texts that could be read stand for. */
export function substancesOf(attempts: readonly Attempt[]): Identified[] {
  return attempts.flatMap(({ outcome }) => outcome instanceof ChemistryError ? [] : [outcome]);
}

/** What a row's texts stand for that is not the structure: another one, or more than it shows. */
function rivalsOf(structure: string, attempts: readonly Attempt[]): Identified[] {
  const isPolymer = /^\*.*Sg:n/.test(structure);
  const isRival = ({ smiles }: Identified): boolean =>
    differ(smiles, structure) ||
    (isPolymer && isOneMolecule(smiles)) ||
    (isOneMolecule(structure) && smiles.includes("Sg:")) ||
    (hasFluorine(smiles) && !hasFluorine(structure));
  // A polymer's own CAS number says more exactly what a name such as "resin" hints at.
  const isExplained = (): boolean =>
    substancesOf(attempts).some((one) => isRival(one) && hasFluorine(one.smiles));
  return attempts.flatMap(({ text, kind, isOneOfSeveral, outcome }): Identified[] => {
    const isRead = !(outcome instanceof ChemistryError);
    if (isRead && isRival(outcome)) return [outcome];
    const isDoubt = (isOneOfSeveral && !isRead) ||
      (kind === "cas" && !isRead && isLoneCation(structure)) ||
      (kind === "name" && !isRead && isOneMolecule(structure) && isFormulation(text)) ||
      (kind === "name" && !(isRead && isWhole(outcome)) &&
        (isOneMolecule(structure) || !hasFluorine(structure)) &&
        (castsDoubt(text, structure) || (hidesPfas(text, structure) && !isExplained())));
    return isDoubt
      ? [{ smiles: UNKNOWN, identifier: text, identifiedBy: "name", warnings: [] }]
      : [];
  });
}

/**
 * The rivals of a row's substance. Two polymers or ranges have too many spellings to be compared,
 * so they are rivals where their answers differ.
 */
export function rivalsOfRow<T extends Answer>(
  examined: ExaminedRow<T>,
  attempts: readonly Attempt[],
  examine: Examine<T>,
): Identified[] {
  const rivals = rivalsOf(examined.smiles, attempts);
  if (isOneMolecule(examined.smiles)) return rivals;
  const others = substancesOf(attempts).filter((other) =>
    other.smiles !== examined.smiles && other.smiles.includes("Sg:") &&
    !other.smiles.includes(".*") && !rivals.includes(other) &&
    withRivals(examined, [other], examine).result !== examined.result
  );
  return [...rivals, ...others];
}

/** Only a salt can be bought, and the anion that its name leaves out may be a PFAS. */
function isLoneCation(smiles: string): boolean {
  return /c/i.test(smiles) && smiles.includes("+]") && !/-\d?\]|[*F]/.test(smiles);
}

function isOneMolecule(smiles: string): boolean {
  return !/[|,](?:Sg|LN|m):|\*/.test(smiles);
}

/**
 * The substance of a lookup table's row. Where it is drawn as one monomer or member, that is the
 * polymer or the range that its identifiers give; failing that, the drawing and an unknown part.
 */
export function substanceOfEntry(smiles: string, identifiers: readonly RowIdentifier[]): string {
  if (!isOneMolecule(smiles)) return smiles;
  const rivals = rivalsOf(smiles, identifiers.map((identifier) => attemptOn(identifier, {})));
  return rivals.find((rival) => rival.smiles.includes("Sg:"))?.smiles ??
    (rivals.length > 0 ? `${smiles.trim().split(/\s/)[0]}.${UNKNOWN}` : smiles);
}

/** The answer for a row, were it this substance. */
export function answerOn<T>(row: Row, substance: Identified, examine: Examine<T>): T | Failure {
  const structure = { structure: substance.smiles, notation: "smiles" } as const;
  return examineRow({ ...row, ...structure }, (molecule) => examine(molecule, substance)).result;
}

/** Leaves open each "no" that another of the row's identifiers would not give. */
export function withRivals<T extends Answer>(
  examined: ExaminedRow<T>,
  rivals: readonly Identified[],
  examine: Examine<T>,
): ExaminedRow<T> {
  const { leaveOpen } = examine;
  if (!leaveOpen || rivals.length === 0 || isFailure(examined.result)) return examined;
  const result = rivals.reduce((answer: T, rival) => {
    const theirs = answerOn(examined.row, rival, examine);
    return isFailure(theirs) ? answer : leaveOpen(answer, theirs, quoted(rival.identifier));
  }, examined.result);
  return { ...examined, result, rivals: rivals.map(({ smiles }) => smiles) };
}

function isFailure<T extends Answer>(result: T | Failure): result is Failure {
  return result.error !== null;
}
