import { paint } from "../io/write/terminal.ts";
import type { Command } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import type { Shell } from "./shell.ts";
import type { Flag, Flags } from "./arguments/flags.ts";

/** The flags that every command has. */
export const HELP_FLAGS = {
  help: { short: "h", help: "Show this help" },
  version: { short: "V", help: "Show the version" },
} as const satisfies Flags;

/** The width of the narrowest terminal that is common. */
const WIDTH = 80;
const MARGIN = 28;

/** The help of the program, with that of its default command. */
export function programHelp(parse: Command, shell: Shell): string {
  const { program } = shell;
  const commands = Object.entries(COMMANDS).map(([name, [summary]]) => entry(name, summary));
  return [
    program === "halogengroups"
      ? "Classify halogenated substances: pfasgroups with F, Cl, Br and I by default.\n"
      : "Say which substances are PFAS, from their names, CAS numbers or structures.\n",
    section(
      "Usage",
      [`  ${program} [COMMAND] [NAME | CAS NUMBER | SMILES | FILE ...] [FLAGS]`],
      shell,
    ),
    section("Commands", commands, shell),
    ...reference(parse, "Flags of parse", shell),
    `For the flags of another command, see "${program} COMMAND --help".\n`,
  ].join("\n");
}

/** The help of one command. */
export function commandHelp(name: string, summary: string, command: Command, shell: Shell): string {
  const usage = [shell.program, name, command.operands, "[FLAGS]"].filter(Boolean).join(" ");
  return [
    wrap(`${summary}. ${command.details ?? ""}`, WIDTH).join("\n") + "\n",
    section("Usage", [`  ${usage}`], shell),
    ...reference(command, "Flags", shell),
  ].join("\n");
}

function reference({ flags, examples = [] }: Command, title: string, shell: Shell): string[] {
  const lines = Object.entries({ ...flags, ...HELP_FLAGS }).map(flagEntry);
  const calls = examples.map((example) => {
    // Broken as a shell would join it again, and never inside quotes.
    const words = `${shell.program} ${example}`.match(/(?:"[^"]*"|'[^']*'|\S)+/g)!;
    return `  ${fill(words, WIDTH - 6).join(" \\\n    ")}`;
  });
  return [section(title, lines, shell), ...calls.length ? [section("Examples", calls, shell)] : []];
}

function flagEntry([name, flag]: [string, Flag]): string {
  const listed = flag.value ?? flag.choices?.join("|");
  // Choices that are too many for one line go into the text.
  const value = listed && name.length + listed.length + 12 > WIDTH ? "NAME" : listed;
  const term = `${flag.short ? `-${flag.short},` : "   "} --${name}` +
    (value ? ` ${value}${flag.list ? "..." : ""}` : "");
  const choices = flag.choices && value !== flag.choices.join("|")
    ? `: ${flag.choices.join(", ")}`
    : "";
  return entry(term, flag.help + choices);
}

function section(title: string, lines: readonly string[], shell: Shell): string {
  return `${paint(`${title}:`, "bold", shell.stdout.screen)}\n${lines.join("\n")}\n`;
}

function entry(term: string, text: string): string {
  const margin = "\n" + " ".repeat(MARGIN);
  const start = term.length + 4 > MARGIN ? `  ${term}${margin}` : `  ${term}`.padEnd(MARGIN);
  return start + wrap(text, WIDTH - MARGIN).join(margin);
}

function wrap(text: string, width: number): string[] {
  return fill(text.trim().split(/\s+/), width);
}

function fill(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
