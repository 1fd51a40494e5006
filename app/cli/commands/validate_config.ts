import { defaultCatalogue } from "../../../engine/2_rules/defaults.ts";
import type { Source } from "../../../engine/5_features/rule_files/faults.ts";
import { LISTS, rulesIn } from "../../../engine/5_features/rule_files/sections.ts";
import { findFaults } from "../../../engine/5_features/rule_files/validate.ts";
import { findWarnings } from "../../../engine/5_features/rule_files/warnings.ts";
import { counted } from "../../io/write/counts.ts";
import { printable } from "../../io/write/terminal.ts";
import { defineCommand } from "../command.ts";
import { CommandError } from "../errors.ts";
import { readRuleFiles } from "../rule_files.ts";
import { CATALOGUE_FLAGS, ruleFilesOf } from "../rule_flags.ts";

const NOUNS = {
  componentTypes: ["component type", "component types"],
  groups: ["group", "groups"],
  definitions: ["definition", "definitions"],
  series: ["series", "series"],
  families: ["top family", "top families"],
  transformations: ["transformation", "transformations"],
} as const;

export default defineCommand({
  operands: "[FILE...]",
  details: "It lists every fault, and runs the examples and counter-examples of each rule. " +
    "The files are checked as one catalogue; with none, the default catalogue is checked.",
  flags: {
    input: { short: "i", value: "FILE", help: 'One more file to check; "-" is standard input' },
    ...CATALOGUE_FLAGS,
  },
  examples: ["validate-config my-rules.json --extend", "validate-config --groups-file groups.json"],
  async run(flags, operands, shell) {
    const paths = flags.input === undefined ? operands : [flags.input, ...operands];
    const files = [...paths.map((path) => [path] as const), ...ruleFilesOf(flags)];
    const { sources, faults } = await readRuleFiles(files, shell);
    if (files.length === 0) {
      sources.push({ rules: { formatVersion: 1, ...defaultCatalogue }, file: "default catalogue" });
    }
    const extend = flags.extend ?? false;
    const all = faults.concat(findFaults(sources, extend, "examples"));
    if (all.length > 0) {
      await shell.stderr.write(linesOf(all.map(({ message }) => message)));
      throw new CommandError(`Found ${counted(all.length, "fault")}`);
    }
    const warnings = findWarnings(sources, extend).map(({ message }) => `warning: ${message}`);
    await shell.stderr.write(linesOf(warnings));
    await shell.stdout.write(linesOf(sources.map(summaryOf)));
  },
});

function summaryOf({ rules, file, isImported }: Source): string {
  const counts: string[] = [];
  let examples = 0;
  for (const section of LISTS.filter((section) => section in rules)) {
    const list = rulesIn(rules, section);
    counts.push(counted(list.length, NOUNS[section][0], NOUNS[section][1]));
    for (const [, rule] of list) {
      examples += [rule.examples ?? [], rule.counterExamples ?? []].flat().length;
    }
  }
  if (examples > 0) counts.push(`${counted(examples, "example")} passed`);
  const format = isImported ? " in PFASGroups' format" : "";
  return `${file}: valid${format}${counts.length > 0 ? ` (${counts.join(", ")})` : ""}`;
}

function linesOf(messages: readonly string[]): string {
  return messages.flatMap((text) => text.split("\n")).map((line) => `${printable(line)}\n`).join(
    "",
  );
}
