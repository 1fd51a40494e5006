import { useMemo } from "preact/hooks";
import { resultOf } from "../../../../identify/errors.ts";
import { identify } from "../../../../identify/identify.ts";
import { ChemistryError } from "../../../../smarts/errors.ts";
import type { Entry } from "../../worker/entry.ts";
import { patternOf } from "../../worker/search.ts";
import { useSettled, useStable } from "../state/hooks.ts";
import { useTask } from "../state/use_task.ts";
import { type Filter, filterEntries, NO_HITS } from "../filter/filter.ts";
import type { Listing } from "./listing.ts";

/** Past this many rows, even a search for words waits for a pause in the typing. */
const LONG_TABLE = 20_000;
const PAUSE_MS = 250;

/** The rows that pass a filter, and how its search by structure stands. */
export interface FilteredRows {
  readonly entries: readonly Entry[];
  /** How many rows pass the other filters, and only may hold the substructure. */
  readonly unsure: number;
  /** Whether they may still change. */
  readonly isSearching: boolean;
  /** The SMILES of the substance that the search text stands for, if it stands for one. */
  readonly substance: string | null;
  /** What is wrong with the substructure, or what stopped the search. */
  readonly fault: string | undefined;
}

export function useRows({ entries, source }: Listing, typed: Filter): FilteredRows {
  const latest = useStable(typed);
  const filter = useSettled(latest, entries.length > LONG_TABLE ? PAUSE_MS : 0);
  const query = useStable([typed.text.trim(), typed.substructure.trim()]);
  const settled = useSettled(query, query.some(Boolean) ? PAUSE_MS : 0);

  const { request, fault } = useMemo(() => {
    const [text, substructure] = settled;
    const found = resultOf(() => identify(text, { lookup: source.lookup }));
    const substance = found instanceof ChemistryError ? null : found.smiles;
    const pattern = substructure && resultOf(() => patternOf(substructure));
    if (pattern instanceof ChemistryError) return { request: null, fault: pattern.summary };
    if (substance === null && !pattern) return { request: null };
    const rows = entries.map(({ smiles, structures, rivals }) => ({ smiles, structures, rivals }));
    return { request: { rows, substance, substructure } };
  }, [entries, settled]);
  const task = useTask("search", request);

  const isSearching = settled !== query || filter !== latest || task.progress !== undefined;
  const hits = settled === query && task.answer || NO_HITS;
  // No row is said to hold a substructure that has not been looked for.
  const isUnsearched = query[1] !== "" && hits.substructure === null;
  return {
    entries: useMemo(
      () => isUnsearched ? [] : filterEntries(entries, filter, hits),
      [entries, filter, hits, isUnsearched],
    ),
    unsure: useMemo(() => {
      const count = (takesUnsure: boolean): number =>
        filterEntries(entries, { ...filter, takesUnsure }, hits).length;
      return hits.substructure ? count(true) - count(false) : 0;
    }, [entries, filter, hits]),
    isSearching,
    substance: hits.substance && request!.substance,
    fault: fault ?? task.error,
  };
}
