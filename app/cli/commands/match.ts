import { ChemistryError } from "../../../smarts/errors.ts";
import { compileSmarts, type Pattern } from "../../../smarts/pattern/compile.ts";
import { matching } from "../../io/results/contradictions.ts";
import { holdsPattern } from "../../io/results/holds_pattern.ts";
import { standingOf } from "../../io/results/standing.ts";
import { counted } from "../../io/write/counts.ts";
import { HIT_FORMATS, hitFormat } from "../../io/write/hits.ts";
import { defineCommand } from "../command.ts";
import { UsageError } from "../errors.ts";
import { INPUT_FLAGS, runJob } from "../job/job.ts";
import { formatByName } from "../output/format.ts";
import { OUTPUT_FLAGS } from "../output/output.ts";

/** How many of the undetermined rows are named. */
const NAMED = 10;

export default defineCommand({
  operands: "SMARTS [SMILES...]",
  details:
    "It is grep for structures, and its output can be piped to any other command. A range, " +
    "polymer or partial structure that may or may not hold the pattern is kept, with or without -v.",
  flags: {
    ...INPUT_FLAGS,
    ...OUTPUT_FLAGS,
    format: {
      short: "f",
      choices: HIT_FORMATS,
      help: "smi is SMILES and name; csv, your own columns; JSON adds the atoms of each match " +
        "(default: by the output's extension, else smi)",
    },
    invert: { short: "v", aliases: ["invert-match"], help: "Keep those that do not match" },
    count: { short: "c", help: "Print only the number kept" },
  },
  examples: ['match "S(=O)(=O)N" -i inventory.csv', 'match "[Si]" -i inventory.sdf --count'],
  async run(flags, [smarts, ...operands], shell) {
    const pattern = patternOf(smarts);
    const format = flags.format ?? formatByName(flags.output, HIT_FORMATS) ?? "smi";
    const showsAtoms = format.startsWith("json") && !flags.count;
    const reporting = { verb: "searched", treatment: "all that each could be was searched" };
    const request = { flags, operands, shell, keepsColumns: format === "csv", ...reporting };

    return await runJob(request, async (job) => {
      const output = await job.openOutput(flags.output);
      const { head, separator, tail, render } = hitFormat(format, job.inventory);
      let kept = 0;
      const search = matching((molecule) => ({
        error: null,
        ...standingOf(molecule),
        matched: holdsPattern(molecule, pattern),
        matches: showsAtoms ? pattern.matchAll(molecule) : [],
      }));
      let undetermined = 0;
      const named: number[] = [];
      if (!flags.count) await output.write(head);
      for await (const rows of job.batches()) {
        let text = "";
        for (const row of rows) {
          const { smiles, result } = await job.examine(row, search);
          if (result.error !== null || result.matched === (flags.invert ?? false)) continue;
          if (result.matched === null && ++undetermined <= NAMED) named.push(row.number);
          if (!flags.count) {
            text += (kept > 0 ? separator : "") + render({ row, smiles, ...result });
          }
          kept++;
        }
        await output.write(text);
      }
      await output.write(flags.count ? `${kept}\n` : tail);
      if (undetermined === 0) return;
      job.note(
        `Kept ${counted(undetermined, "row")} that may or may not hold the pattern: ` +
          `row ${named.join(", ")}${undetermined > NAMED ? " and more" : ""}`,
      );
    });
  },
});

function patternOf(smarts: string | undefined): Pattern {
  if (smarts === undefined) throw new UsageError("match needs a SMARTS pattern");
  try {
    return compileSmarts(smarts);
  } catch (error) {
    throw error instanceof ChemistryError ? new UsageError(error.message) : error;
  }
}
