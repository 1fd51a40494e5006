// Counts of rows as sentences, for the overview and the closing count. One of nothing is left out.
import type { Count, Overview } from "../results/overview.ts";

/** A whole number with commas between its thousands. */
export function withCommas(number: number): string {
  return String(Math.round(number)).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** One sentence on how many rows could be used: "3 rows: 2 classified, 1 unreadable". */
export function describeRows(
  { rows, missing, unreadable }: Pick<Overview, "rows" | "missing" | "unreadable">,
  verb = "classified",
): string {
  return `${withCommas(rows)} ${rows === 1 ? "row" : "rows"}: ` +
    `${withCommas(rows - missing - unreadable)} ${verb}` +
    (missing > 0 ? `, ${withCommas(missing)} with no structure` : "") +
    (unreadable > 0 ? `, ${withCommas(unreadable)} unreadable` : "");
}

/** One sentence on what the structures were found from; none where every row had its own. */
export function describeIdentifying(counts: readonly Count[]): string[] {
  if (counts.every(({ name }) => name === "smiles" || name === "molfile")) return [];
  const parts = counts.toSorted((a, b) => b.count - a.count || a.name.localeCompare(b.name))
    .map(({ name, count }) => `${withCommas(count)} by ${name}`);
  return [`Identified: ${parts.join(", ")}`];
}

/** How many rows are not one structure: "Not one structure: 2 ranges, 1 polymer". */
export function describeKinds(kinds: readonly Count[]): string[] {
  const parts = Object.entries(KIND_NOUNS).flatMap(([kind, noun]) => {
    const count = kinds.find(({ name }) => name === kind)?.count;
    return count ? [counted(count, noun)] : [];
  });
  return parts.length > 0 ? [`Not one structure: ${parts.join(", ")}`] : [];
}

const KIND_NOUNS = { range: "range", polymer: "polymer", partial: "partial structure" };

/** How many rows each definition leaves open: "Undetermined: 2 for oecd, 1 for eu". */
export function describeUndetermined(counts: readonly Count[]): string[] {
  const parts = counts.map(({ name, count }) => `${withCommas(count)} for ${name}`);
  return parts.length > 0 ? [`Undetermined: ${parts.join(", ")}`] : [];
}

/** How many rows have a warning. */
export function describeWarned(rows: number): string[] {
  return rows > 0 ? [`With a warning: ${counted(rows, "row")}`] : [];
}

/** "1 row" or "1,200 rows". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${withCommas(count)} ${count === 1 ? one : many}`;
}
