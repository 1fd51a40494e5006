import { CLASSIFIER_FLAGS, setUpClassifier } from "../classifier.ts";
import { defineCommand } from "../command.ts";
import { INPUT_FLAGS, runJob } from "../job/job.ts";
import { chooseDestination, DESTINATION_FLAGS } from "../destination/destination.ts";

export default defineCommand({
  operands: "[SMILES...]",
  details: "It gives the verdicts, family, acronym and groups of each, in the order of the input.",
  flags: {
    ...INPUT_FLAGS,
    ...DESTINATION_FLAGS,
    ...CLASSIFIER_FLAGS,
    bycomponent: { help: "Accepted for scripts written for PFASGroups; it has no effect" },
  },
  examples: [
    'parse "OC(=O)C(F)(F)F"',
    'parse 335-67-1 "6:2 FTS" PTFE',
    "parse -i inventory.csv -o results.xlsx",
    "parse -i inventory.csv -o report.html",
    "parse -i inventory.sdf.gz --halogens F Cl --format jsonl",
  ],
  async run(flags, operands, shell) {
    const { holdsMetrics, store, ...destination } = chooseDestination(flags, shell);
    const setup = await setUpClassifier(flags, shell, holdsMetrics ? {} : { metrics: false });
    const request = { flags, operands, shell, ...destination, showsVerdicts: true };
    return await runJob(request, (job) => store(job, setup));
  },
});
