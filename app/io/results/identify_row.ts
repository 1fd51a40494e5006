// Finds a row's substance from its identifiers. It is loaded only when some row needs it.
import type { Failure } from "../../../engine/1_types/result.ts";
import { quoted } from "../../../identify/errors.ts";
import { identify } from "../../../identify/identify.ts";
import { checkLookup } from "../../../identify/tables/lookup.ts";
import { isWhole } from "../../../identify/two_names.ts";
import type { IdentifyOptions } from "../../../identify/types.ts";
import { ChemistryError, NotationError } from "../../../smarts/errors.ts";
import type { Row } from "../inventory.ts";
import { type Answer, type Examine, type ExaminedRow, fail, NO_STRUCTURE } from "./examine_row.ts";
import {
  answerOn,
  type Attempt,
  attemptOn,
  attemptsOnRemarks,
  outcomeOf,
  rivalsOfRow,
  substancesOf,
  UNKNOWN,
  withRivals,
} from "./rivals.ts";
import type { RowIdentifier } from "./row_identifiers.ts";

/** What a row says of its substance, apart from its structure. */
interface RowTexts {
  readonly identifiers: readonly RowIdentifier[];
  /** These may cast doubt on the substance, but never give it. */
  readonly remarks: readonly string[];
}

const FLUORINATED_CARBON = /\(F\)|FC|CF/;
const DATE = /^(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})$/;
const SAYS_MORE = "speaks of more than the structure shows";

/** Examines a row that has failed once more, on the first of its texts that reads whole. */
export function identifyRow<T extends Answer>(
  failed: ExaminedRow<T> & { readonly result: Failure },
  { identifiers, remarks }: RowTexts,
  examine: Examine<T>,
  options: IdentifyOptions,
): ExaminedRow<T> {
  checkLookup(options.lookup);
  const { row, result: failure } = failed;
  const hasText = failure.errorType !== NO_STRUCTURE;
  const attempts = identifiers.map((identifier) => attemptOn(identifier, options));
  if (hasText && row.notation === "smiles") {
    const outcome = outcomeOf(row.structure, identify, options);
    attempts.unshift({ text: row.structure, kind: "structure", outcome });
  }
  const all = substancesOf(attempts);
  const chosen = all.find(isWhole) ?? all[0];
  if (!chosen) return explainFailure(failed, attempts);

  const found = { row, smiles: chosen.smiles, result: answerOn(row, chosen, examine) };
  const doubts = attemptsOnRemarks(remarks, found.smiles, options);
  const rivals = rivalsOfRow(found, [...attempts, ...doubts], examine);
  const disagreements = rivals.map(({ identifier, smiles }) =>
    `The identifiers disagree: ${quoted(chosen.identifier)} was used, but ${quoted(identifier)} ${
      smiles === UNKNOWN ? SAYS_MORE : `is ${smiles}`
    }`
  );
  const warnings = [...chosen.warnings, ...disagreements, ...faultsOf(attempts)];
  const own = attempts.find(({ kind }) => kind === "structure")?.outcome;
  if (hasText && (own === undefined || own instanceof ChemistryError)) {
    const isSmiles = own?.name === failure.errorType;
    // A name that has lost the fluorine of the damaged structure beside it must not clear the row.
    if (FLUORINATED_CARBON.test(row.structure) && isSmiles && !chosen.smiles.includes("F")) {
      return failed;
    }
    warnings.unshift(
      `${own ? quoted(row.structure) : "The molfile"} was not used. ${
        own?.summary ?? failure.error
      }`,
    );
  }
  const examined = { ...found, identified: { ...chosen, warnings } };
  return withRemarks(withRivals(examined, rivals, examine), warnings);
}

/** Warns where the identifiers of a row that has a structure are those of another substance. */
export function crossCheckRow<T extends Answer>(
  examined: ExaminedRow<T>,
  { identifiers, remarks }: RowTexts,
  examine: Examine<T>,
  options: IdentifyOptions,
): ExaminedRow<T> {
  checkLookup(options.lookup);
  const attempts = identifiers.map((identifier) => attemptOn(identifier, options));
  const doubts = attemptsOnRemarks(remarks, examined.smiles, options);
  const rivals = rivalsOfRow(examined, [...attempts, ...doubts], examine);
  const warnings = rivals.map(({ identifier, smiles }) =>
    smiles === UNKNOWN
      ? `${quoted(identifier)} ${SAYS_MORE}`
      : `${quoted(identifier)} is ${smiles}, which differs from the row's structure`
  );
  return withRemarks(withRivals(examined, rivals, examine), [...warnings, ...faultsOf(attempts)]);
}

/** A name or a number that we do not know is no fault of the row, but a mistyped one is. */
function faultsOf(attempts: readonly Attempt[]): string[] {
  return attempts.flatMap(({ kind, outcome }) =>
    outcome instanceof ChemistryError && kind !== "structure" &&
      (outcome.name === "InchiError" || outcome.summary.includes("check digit"))
      ? [outcome.summary]
      : []
  );
}

/** Puts the warnings and the identifier on a result that has a place for them. */
function withRemarks<T>(examined: ExaminedRow<T>, warnings: readonly string[]): ExaminedRow<T> {
  const { identified } = examined;
  const result = examined.result as T & { readonly warnings?: readonly string[] };
  if (!result.warnings) return examined;
  const origin = identified &&
    { identifier: identified.identifier, identifiedBy: identified.identifiedBy };
  return {
    ...examined,
    result: { ...result, ...origin, warnings: [...warnings, ...result.warnings] },
  };
}

/** The failure of a row none of whose texts could be read, with the reason for each. */
function explainFailure<T>(
  failed: ExaminedRow<T> & { readonly result: Failure },
  attempts: readonly Attempt[],
): ExaminedRow<T> {
  const { row, result } = failed;
  const [first] = attempts;
  if (first?.kind === "structure") {
    return failureOfText(row, first.outcome as ChemistryError) ?? failed;
  }
  if (result.errorType !== NO_STRUCTURE) return failed;
  // A code is worth a word only where the row has nothing else.
  const told = attempts.filter(({ kind }) => kind !== "code" || attempts.at(-1)!.kind === "code");
  const reasons = told.slice(0, 3).map((attempt) => reasonOf(attempt, row));
  return fail(row, NO_STRUCTURE, ["No structure", ...reasons].join(". "));
}

function reasonOf({ text, kind, outcome }: Attempt, row: Row): string {
  if (!(outcome instanceof NotationError)) return (outcome as ChemistryError).summary;
  if (kind === "cas" && outcome.name === "NameError") {
    const hint = DATE.test(text) ? ", but a spreadsheet may have made this date of one" : "";
    return `${quoted(text)} is no CAS number${hint}`;
  }
  return text === row.name
    ? outcome.summary
    : `Cannot read ${quoted(text)}: ${outcome.reason} at character ${outcome.position + 1}`;
}

/** Null for the fault of a SMILES, which the row's first failure has told of already. */
function failureOfText(row: Row, error: ChemistryError): ExaminedRow<never> | null {
  if (error.name === "SmilesError") return null;
  return fail(
    row,
    error.name,
    error.summary,
    error instanceof NotationError ? error.position : null,
  );
}
