import type { Classifier } from "../../../engine/1_types/options.ts";
import type { Classification, Failure } from "../../../engine/1_types/result.ts";
import type { Identified } from "../../../identify/types.ts";
import type { Row } from "../inventory.ts";
import { classifying } from "./contradictions.ts";
import { examineRow } from "./examine_row.ts";
import { examineSubstance, type IdentifyRowOptions } from "./examine_substance.ts";

/** A row of an inventory with what was found for it. */
export interface ClassifiedRow {
  /** The row as it was read. */
  readonly row: Row;
  /** Its SMILES: as it was typed, written from its molfile, or found from an identifier. */
  readonly smiles: string;
  /** Its classification, or why there is none. A failure's message starts with the row's line. */
  readonly result: Classification | Failure;
  /** What `smiles` was found from, where the row had no usable structure of its own. */
  readonly identified?: Identified;
  /** The SMILES of what the row's other identifiers stand for, where they contradict `smiles`. */
  readonly rivals?: readonly string[];
}

/**
 * Classifies one row by its structure alone. A bad row gives a failure and never throws; its `errorType` is
 * "NoStructure" where the structure was left out.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { createClassifier } from "@pfas/groups";
 * import { classifyRow, readInventory } from "@pfas/groups/io";
 *
 * const classifier = createClassifier();
 * const inventory = await readInventory("name,smiles\nPFOA,335-67-1\n");
 * for await (const [row] of inventory.batches) {
 *   const { result } = classifyRow(row, classifier);
 *   assert.equal(result.error, 'Line 2: "335-67-1" is a CAS number, not a SMILES');
 * }
 * ```
 */
export function classifyRow(row: Row, classifier: Classifier): ClassifiedRow {
  return examineRow(row, (molecule) => classifier.classify(molecule));
}

/**
 * Classifies rows as the command does. One with no usable structure is identified from its InChI,
 * CAS number, name or acronym, and the code for that is loaded when a row first needs it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { createClassifier } from "@pfas/groups";
 * import { classifyRows, readInventory } from "@pfas/groups/io";
 *
 * const { columns, batches } = await readInventory("Product,CAS No.\nFoam,335-67-1\n");
 * for await (const rows of batches) {
 *   const [{ identified }] = await classifyRows(rows, createClassifier(), { columns });
 *   assert.equal(identified?.identifiedBy, "registry");
 * }
 * ```
 */
export async function classifyRows(
  rows: Iterable<Row>,
  classifier: Classifier,
  options: IdentifyRowOptions = {},
): Promise<ClassifiedRow[]> {
  const classified: ClassifiedRow[] = [];
  const classify = classifying((molecule) => classifier.classify(molecule));
  for (const row of rows) {
    const one = examineSubstance(row, classify, options);
    classified.push(one instanceof Promise ? await one : one);
  }
  return classified;
}
