// Beside its identifiers, a row may say what else is in it: "with 0.1% TFA", "PTFE-lined".
import type { Row } from "../inventory.ts";
import { plainText } from "../read/table/cells.ts";
import { namesSomethingElse } from "../read/table/identifiers.ts";
import { isOwnResult } from "../read/table/other_structures.ts";
import { mayNamePfas, mayNameSalt } from "./name_hints.ts";
import type { RowIdentifier } from "./row_identifiers.ts";

/** Headings of what a substance is or holds, unlike those of its supplier, its bottle or its tests. */
const OF_THE_SUBSTANCE =
  /^(?:column_\d+)?$|trade|brand|product|synonym|descri|additive|salt|counter|form|coating|lining|compos|component|ingredient|constituent|content|contains|material|impurit|grade|note|comment|remark|anion|addend|smiles|beschreib|merkung|zusatz/i;
const OF_ITS_CONTAINER = /packag|container|bottle/i;

/** The cells that describe a row's substance, and are none of its identifiers. */
export function remarksOf(
  row: Row,
  columns: readonly string[],
  identifiers: readonly RowIdentifier[],
): string[] {
  return row.cells.filter((_, at) => describesSubstance(columns[at] ?? "")).map(plainText)
    .filter((text) =>
      text !== "" && text !== row.structure && !identifiers.some((one) => one.text === text)
    );
}

/** A glance at a row that has a structure: whether its name or some remark may speak of a PFAS. */
export function mayMentionPfas(
  { name, cells, structure }: Row,
  columns: readonly string[],
): boolean {
  return (name !== null && mayNameSalt(name)) ||
    cells.some((cell, at) =>
      cell !== structure && cell !== name && mayNamePfas(cell) &&
      describesSubstance(columns[at] ?? "")
    );
}

function describesSubstance(heading: string): boolean {
  return OF_THE_SUBSTANCE.test(heading) && !OF_ITS_CONTAINER.test(heading) &&
    !namesSomethingElse(heading) && !isOwnResult(heading);
}
