import type { Classifier, ClassifyOptions } from "../../../engine/1_types/options.ts";
import { defaultEngine } from "../../../engine/4_classifier/classify.ts";
import type { Content, ReadOptions } from "../inventory.ts";
import { readInventory } from "../read/read.ts";
import type { ClassifiedRow } from "./classify_row.ts";
import { classifying } from "./contradictions.ts";
import { examineSubstance, type IdentifyRowOptions } from "./examine_substance.ts";

/** How to read a file, how to identify its rows, and what to look for in them. */
export interface ClassifyFileOptions
  extends ReadOptions, ClassifyOptions, Omit<IdentifyRowOptions, "columns"> {
  /** A classifier from `createClassifier`, for rules of your own. */
  readonly classifier?: Classifier;
}

/** A classified row, with its own cells by the names of their columns. */
export interface FileRow extends ClassifiedRow {
  /** Its cells. Of two columns with one name, the first stands here. */
  readonly fields: Readonly<Record<string, string>>;
}

/**
 * Classifies a file of any format that the command reads, and yields one result for each row, in
 * order. Rows with no structure are identified by their names or CAS numbers.
 *
 * @throws {FileError} If the file cannot be read. A bad row only gives a failure.
 * @throws {OptionError} If an option has an unknown value.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { classifyFile } from "@pfas/groups/io";
 *
 * for await (const { fields, result } of classifyFile("Product,CAS\nFoam,335-67-1\n")) {
 *   assert.equal(fields.Product, "Foam");
 *   assert.equal(result.error === null && result.acronym, "PFOA");
 * }
 * ```
 */
export async function* classifyFile(
  content: Content,
  options: ClassifyFileOptions = {},
): AsyncGenerator<FileRow> {
  const { classifier = defaultEngine() } = options;
  // A fault in the options is the caller's, and must not pass for a fault in every row.
  classifier.classifyAll([], options);
  const { halogens, form, saturation, definitions, metrics, resistanceLimit } = options;
  const choices = { halogens, form, saturation, definitions, metrics, resistanceLimit };
  const classify = classifying((molecule) => classifier.classify(molecule, choices));
  const inventory = await readInventory(content, options);
  for await (const batch of inventory.batches) {
    const { columns } = inventory;
    const identifying = { ...options, columns };
    for (const row of batch) {
      const one = await examineSubstance(row, classify, identifying);
      const cells = columns.map((name) => [name, row.cells[columns.indexOf(name)] ?? ""]);
      yield { ...one, fields: Object.fromEntries(cells) };
    }
  }
}
