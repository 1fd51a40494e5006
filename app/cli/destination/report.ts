import { basename } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Row } from "../../io/inventory.ts";
import { classifying } from "../../io/results/contradictions.ts";
import type { IdentifyRowOptions } from "../../io/results/examine_substance.ts";
import { withCommas } from "../../io/write/counts.ts";
import { Report, REPORT_ROWS } from "../../report/report.ts";
import { namesDatabase } from "../../sql/address.ts";
import type { ClassifierSetup } from "../classifier.ts";
import { CommandError } from "../errors.ts";
import type { Job } from "../job/job.ts";
import { Progress } from "../job/progress.ts";
import type { Shell } from "../shell.ts";
import { VERSION } from "../../version.ts";

/** Classifies and draws every row of a job, and writes them as one web page. */
export async function storeAsReport(
  flags: { readonly input?: string; readonly output?: string; readonly quiet?: boolean },
  shell: Shell,
  job: Job,
  setup: ClassifierSetup,
): Promise<void> {
  const output = await job.openOutput(flags.output);
  // All rows are read first, so that too many are refused before any is drawn.
  const rows: Row[] = [];
  for await (const batch of job.batches()) {
    for (const row of batch) rows.push(row);
    if (rows.length > REPORT_ROWS) {
      throw new CommandError(
        `A report holds at most ${withCommas(REPORT_ROWS)} rows; ` +
          "write FILE.xlsx instead, or open the file in the workbench",
      );
    }
  }
  const report = new Report({
    title: titleOf(flags.input),
    provenance: [provenanceOf(setup), ...identifyingOf(job.identifying)].join(" "),
    omissions: job.omissions,
    columns: job.inventory.columns,
    classifier: setup.classifier,
  });
  const progress = new Progress(shell.stderr);
  const classify = classifying((molecule) => setup.classifier.classify(molecule));
  for (const row of rows) {
    const classified = await job.examine(row, classify);
    report.add(classified);
    if (!flags.quiet) progress.update(row.number, row.number / rows.length);
    // Lets in Ctrl-C.
    if (row.number % 50 === 0) await setImmediate();
  }
  progress.clear();
  await output.write(await report.html());
}

/** A report is passed on, so it names no folder and no database. */
function titleOf(input = "-"): string {
  return input === "-" || namesDatabase(input) ? "Substances" : basename(input);
}

/** What a reader must know to get the same results. */
function provenanceOf({ options }: ClassifierSetup): string {
  const { halogens = ["F"], form, saturation, groups, componentTypes, definitions } = options;
  const hasOwnRules = groups || componentTypes ||
    (Array.isArray(definitions) && definitions.some((choice) => typeof choice !== "string"));
  const settings = Object.entries({ Halogens: halogens, Forms: form, Saturation: saturation })
    .flatMap(([name, values]) => values ? [`${name}: ${[values].flat().join(", ")}.`] : []);
  const rules = hasOwnRules ? "rules from the author's own files" : "its default rules";
  return [`Made by pfasgroups ${VERSION} with ${rules}.`, ...settings].join(" ");
}

function identifyingOf({ identify = true, lookup, crossCheck }: IdentifyRowOptions): string[] {
  return [
    ...identify ? [] : ["Rows with no structure were not identified."],
    ...lookup ? ["The author's own lookup table was searched first."] : [],
    ...crossCheck ? ["Names and numbers were checked against the structures."] : [],
  ];
}
