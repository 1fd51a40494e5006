import { OptionError } from "../../../engine/1_types/errors.ts";
import { explain } from "../../../engine/5_features/explain/explain.ts";
import type { ExplainOptions, Explanation } from "../../../engine/5_features/explain/result.ts";
import { explaining } from "../../io/results/contradictions.ts";
import type { ExaminedRow } from "../../io/results/examine_row.ts";
import { explanationRecord, explanationText } from "../../io/write/explanation.ts";
import { describeOrigin, originRecord } from "../../io/write/origin.ts";
import { paint, pointerTo, printable, type Screen } from "../../io/write/terminal.ts";
import { CLASSIFIER_FLAGS, setUpClassifier } from "../classifier.ts";
import { defineCommand } from "../command.ts";
import { UsageError } from "../errors.ts";
import { INPUT_FLAGS, runJob } from "../job/job.ts";
import { formatByName } from "../output/format.ts";
import { isStandardOutput, OUTPUT_FLAGS, PRETTY_FLAGS } from "../output/output.ts";
import { recordWriter } from "../output/records.ts";

const FORMATS = ["text", "json", "jsonl"] as const;

// An explanation holds no metrics.
const { "no-component-metrics": _, "limit-effective-graph-resistance": __, ...RULE_FLAGS } =
  CLASSIFIER_FLAGS;

type ExplainedRow = ExaminedRow<Explanation & { readonly error: null }>;

export default defineCommand({
  operands: "[SMILES...]",
  details: "It gives the reason for each definition's verdict, and the atoms of each group " +
    "matched. Atoms count from 0, in the order of the SMILES.",
  flags: {
    group: {
      short: "g",
      aliases: ["groups"],
      value: "ID",
      number: "whole",
      list: true,
      isValue: (word: string): boolean => /^\d+$/.test(word),
      help: "Take these groups stage by stage, to see why they match or do not",
    },
    ...INPUT_FLAGS,
    ...OUTPUT_FLAGS,
    format: {
      short: "f",
      choices: FORMATS,
      help: "The form of the answer (default: by the output's extension, else text)",
    },
    ...PRETTY_FLAGS,
    ...RULE_FLAGS,
  },
  examples: [
    'explain "FC(F)(F)Oc1ccccc1"',
    'explain "OCCC(F)(F)C(F)(F)F" --definitions all --group 31',
    "explain -i inventory.csv -o reasons.jsonl",
  ],
  async run(flags, operands, shell) {
    const { group: groups, pretty } = flags;
    const format = flags.format ?? formatByName(flags.output, FORMATS) ??
      (pretty ? "json" : "text");
    const { classifier } = await setUpClassifier(flags, shell);
    const options = { classifier, groups };
    refuseUnknownGroups(options);

    const showsFailures = format === "text" && isStandardOutput(flags.output);
    const reporting = { verb: "explained", showsVerdicts: true, showsFailures };
    return await runJob({ flags, operands, shell, ...reporting }, async (job) => {
      const output = await job.openOutput(flags.output);
      const { screen } = output;
      const json = format === "text"
        ? null
        : recordWriter(format, { csv: {}, table: [] }, screen, pretty);
      for await (const rows of job.batches()) {
        for (const row of rows) {
          const explained = await job.examine(
            row,
            explaining((molecule) => ({ ...explain(molecule, options), error: null })),
          );
          await output.write(
            json?.write([recordOf(explained)]) ??
              (row.number > 1 ? "\n" : "") + pageOf(explained, groups !== undefined, screen),
          );
        }
      }
      if (json) await output.write(json.end());
    });
  },
});

/** Tries the options on methane, so that a wrong id is a wrong call and not a fault of each row. */
function refuseUnknownGroups(options: ExplainOptions): void {
  try {
    if (options.groups) explain("C", options);
  } catch (error) {
    throw error instanceof OptionError
      ? new UsageError(`${error.message}; see list-groups`)
      : error;
  }
}

function recordOf(explained: ExplainedRow): Record<string, unknown> {
  const { row: { name }, smiles, result } = explained;
  const record = result.error === null
    ? explanationRecord({ ...result, smiles, name })
    : { smiles, name, definitions: [], groups: [], error: result.error };
  return { ...record, ...originRecord(explained) };
}

function pageOf(
  { row: { name }, smiles, result, identified }: ExplainedRow,
  showsStages: boolean,
  screen: Screen,
): string {
  const title = [name, identified ? describeOrigin(identified, name) : smiles].filter(Boolean).join(
    ": ",
  );
  return `${paint(printable(title), "bold", screen)}\n` +
    (result.error === null
      ? explanationText(result, showsStages, screen)
      : [paint(printable(result.error), "red", screen), ...pointerTo(result).map(printable), ""]
        .join("\n"));
}
