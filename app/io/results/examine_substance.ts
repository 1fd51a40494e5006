import type { Classification, Failure } from "../../../engine/1_types/result.ts";
import type { Lookup } from "../../../identify/types.ts";
import type { Row } from "../inventory.ts";
import { classifying } from "./contradictions.ts";
import {
  type Answer,
  type Ask,
  type Examine,
  type ExaminedRow,
  examineRow,
  NO_STRUCTURE,
} from "./examine_row.ts";
import { mayBeMore } from "./name_hints.ts";
import { identifiersOf } from "./row_identifiers.ts";
import { mayMentionPfas, remarksOf } from "./row_remarks.ts";

/** How rows with no usable structure are identified. Plain data, so it also goes to workers. */
export interface IdentifyRowOptions {
  /** The inventory's own columns, among which its InChIs, CAS numbers and acronyms are found. */
  readonly columns?: readonly string[];
  /** False turns identifying off. */
  readonly identify?: boolean;
  /** The user's own table, from `readLookup` or `createLookup`. */
  readonly lookup?: Lookup;
  /** Whether to read the identifiers of rows that have a structure too, and warn of any that differ. */
  readonly crossCheck?: boolean;
}

/** Faults after which a row's identifiers would say no more, or cannot be trusted. */
const FINAL_FAULTS = ["FileError", "LimitError", "OptionError"];

/** Asks a question of a row's substance, which is identified if the row has no usable structure. */
export function examineSubstance<T extends Answer>(
  row: Row,
  examine: Examine<T>,
  options: IdentifyRowOptions,
): ExaminedRow<T> | Promise<ExaminedRow<T>> {
  const examined = examineRow(row, examine);
  return needsIdentifiers(examined, options)
    ? examineIdentifiers(examined, examine, options)
    : examined;
}

/** Whether {@linkcode withIdentifiers} has anything to do. For most rows this is all the cost. */
export function needsIdentifiers(
  { row, result }: ExaminedRow<Answer>,
  options: IdentifyRowOptions,
): boolean {
  if (options.identify === false) return false;
  if (result.error !== null) return !FINAL_FAULTS.includes(result.errorType);
  if (options.crossCheck) return true;
  if (result.kind !== "discrete") return false;
  return mayBeMore(row.name, result.formula ?? "") ||
    (!result.perfluorinatedCarbons && mayMentionPfas(row, options.columns ?? []));
}

/** The second half of {@linkcode examineSubstance}, for a caller that has classified the row itself. */
export function withIdentifiers(
  classified: ExaminedRow<Classification>,
  classify: Ask<Classification>,
  options: IdentifyRowOptions,
): Promise<ExaminedRow<Classification>> {
  return examineIdentifiers(classified, classifying(classify), options);
}

/** Identifies a row that has failed, or cross-checks one that has not. */
async function examineIdentifiers<T extends Answer>(
  examined: ExaminedRow<T>,
  examine: Examine<T>,
  { columns = [], lookup }: IdentifyRowOptions,
): Promise<ExaminedRow<T>> {
  const { row, result } = examined;
  const identifiers = identifiersOf(row, columns);
  const hasNoStructure = result.error !== null && result.errorType === NO_STRUCTURE;
  if (hasNoStructure && identifiers.length === 0) return examined;
  const remarks = remarksOf(row, columns, identifiers);
  if (result.error === null && identifiers.length === 0 && remarks.length === 0) return examined;
  const texts = { identifiers, remarks };
  const { crossCheckRow, identifyRow } = await import("./identify_row.ts");
  return result.error === null
    ? crossCheckRow(examined, texts, examine, { lookup })
    : identifyRow({ ...examined, result: result as Failure }, texts, examine, { lookup });
}
