// What the page holds of each row.
import type { Classification, IdentifiedBy, Kind } from "../../../engine/1_types/result.ts";
import { describeChains, describePerfluorinated } from "../../io/results/chains.ts";
import type { ClassifiedRow } from "../../io/results/classify_row.ts";
import { identifiedByOf } from "../../io/results/examine_row.ts";
import { acidName, describeKind, describeNotes, undeterminedBy } from "../../io/results/words.ts";

/** A row and its result, without the components, which are most of a result's size. */
export interface Entry {
  readonly number: number;
  readonly name: string;
  readonly smiles: string;
  readonly cells: readonly string[];
  /** The text that the structure was found from; empty if the row had its own. */
  readonly identifier: string;
  readonly identifiedBy: IdentifiedBy | null;
  readonly kind: Kind | null;
  /** What it is and what is drawn for it; empty for one structure. */
  readonly kindInWords: string;
  /** The single structures that stand for it, to search in. */
  readonly structures: readonly string[];
  /** The SMILES of what the row's other identifiers stand for, where they contradict `smiles`. */
  readonly rivals: readonly string[];
  readonly formula: string;
  readonly mass: number | null;
  readonly class: string;
  readonly family: readonly string[];
  /** Its acronym, and then the other spellings. */
  readonly acronyms: readonly string[];
  readonly acids: readonly string[];
  /** Its chains, in words. */
  readonly chains: string;
  /** The least and the most perfluorinated carbons that it has or may have. */
  readonly carbons: readonly [number, number] | null;
  /** The slugs of the definitions that it meets. */
  readonly met: readonly string[];
  /** The slugs of those that leave it undetermined. */
  readonly open: readonly string[];
  /** Why they do. */
  readonly openNotes: readonly string[];
  readonly groups: readonly number[];
  readonly warnings: readonly string[];
  readonly error: string | null;
  /** The index of the fault in `smiles`. */
  readonly position: number | null;
}

const NO_FINDINGS = {
  kind: null,
  kindInWords: "",
  structures: [],
  formula: "",
  mass: null,
  class: "",
  family: [],
  acronyms: [],
  acids: [],
  chains: "",
  carbons: null,
  met: [],
  open: [],
  openNotes: [],
  groups: [],
  warnings: [],
} as const;

export function entryOf(classified: ClassifiedRow): Entry {
  const { row, smiles, result, identified, rivals = [] } = classified;
  const own = {
    number: row.number,
    name: row.name ?? (result.error === null && result.name || ""),
    smiles,
    cells: row.cells,
    identifier: identified?.identifier ?? "",
    identifiedBy: identifiedByOf(classified),
    rivals,
  };
  return result.error === null
    ? { ...own, ...findingsOf(smiles, result), error: null, position: null }
    : { ...own, ...NO_FINDINGS, error: result.error, position: result.position };
}

function findingsOf(smiles: string, result: Classification): Pick<Entry, keyof typeof NO_FINDINGS> {
  const { definitions, acronym } = result;
  const open = undeterminedBy(result);
  return {
    kind: result.kind,
    kindInWords: describeKind(result),
    structures: structuresOf(smiles, result),
    formula: result.formula,
    mass: result.averageMass,
    class: result.class ?? "",
    family: result.family,
    acronyms: acronym === null ? [] : [acronym, ...result.synonyms],
    acids: [...new Set(result.terminalAcids.map(acidName))],
    chains: describeChains(result),
    carbons: carbonsOf(result),
    met: Object.keys(definitions).filter((slug) => definitions[slug]),
    open,
    openNotes: describeNotes(result.notes.filter(({ definition }) => open.includes(definition))),
    groups: result.groups.map(({ id }) => id),
    warnings: result.warnings,
  };
}

/** The members of a range with bounds, or else the representative, or else the SMILES itself. */
export function structuresOf(
  smiles: string,
  { members, representative }: Classification,
): string[] {
  return members.length > 0 ? members.map((member) => member.smiles) : [representative ?? smiles];
}

function carbonsOf(result: Classification): Entry["carbons"] {
  const { chainRange, perfluorinatedCarbons: carbons, kind } = result;
  if (chainRange) return [chainRange.min, chainRange.max ?? Infinity];
  if (describePerfluorinated(result) === "polymer") return [Infinity, Infinity];
  return [carbons, kind === "partial" && carbons > 0 ? Infinity : carbons];
}
