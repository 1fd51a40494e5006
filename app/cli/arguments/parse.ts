// Reads arguments as Python's argparse does, which scripts written for PFASGroups rely on: a flag
// takes several values with spaces between, and a long name may be cut short. `parseArgs` of
// node:util does neither. Short flags may be joined.
import { nearest } from "../../../engine/1_types/nearest.ts";
import { UsageError } from "../errors.ts";
import type { Flag, Flags, Values } from "./flags.ts";

/** A flag as it was typed. `name` is missing if there is no such flag. */
interface Use {
  readonly typed: string;
  readonly name: string | undefined;
  readonly texts: string[];
}

/** Sorts arguments into flags and the indices of operands, and judges none of them. */
export function splitArguments(
  args: readonly string[],
  flags: Flags,
): { uses: Use[]; operands: number[] } {
  const uses: Use[] = [];
  const operands: number[] = [];
  for (let at = 0; at < args.length; at++) {
    if (args[at] === "--") {
      while (++at < args.length) operands.push(at);
    } else if (!isFlag(args[at])) operands.push(at);
    else {
      const switches = joinedSwitches(args[at], flags);
      uses.push(...switches);
      const rest = `-${args[at].slice(1 + switches.length)}`;
      const [, typed, attached] = /^(--[^=]*|-.)(?:=?(.+)|=)?$/s.exec(rest)!;
      const name = nameOf(typed, flags);
      const flag = name === undefined ? undefined : flags[name];
      const texts = attached === undefined ? [] : [attached];
      if (flag && takesValue(flag) && !attached && at + 1 < args.length && !isFlag(args[at + 1])) {
        texts.push(args[++at]);
        // Only words that can be its values follow, so SMILES can come next.
        while (flag.list && at + 1 < args.length && areValues(args[at + 1], flag)) {
          texts.push(args[++at]);
        }
      }
      uses.push({ typed, name, texts });
    }
  }
  return { uses, operands };
}

/**
 * The values of the flags, and the other arguments.
 * @throws {UsageError} If a flag is unknown or its value is wrong.
 */
export function parseArguments<F extends Flags>(
  args: readonly string[],
  flags: F,
): { values: Values<F>; operands: string[] } {
  const { uses, operands } = splitArguments(args, flags);
  const values: Record<string, unknown> = {};
  const repeated: string[] = [];
  for (const { typed, name, texts } of uses) {
    if (name === undefined) {
      const guess = nearest(typed.replace(/^-+/, ""), Object.keys(flags));
      throw new UsageError(`There is no flag ${typed}.${guess ? ` Did you mean --${guess}?` : ""}`);
    }
    const flag = flags[name];
    const items = flag.list ? texts.flatMap(itemsOf) : texts;
    if (takesValue(flag) !== items.length > 0) {
      throw new UsageError(`--${name} ${takesValue(flag) ? "needs a" : "takes no"} value`);
    }
    const read = items.map((text) => valueOf(text, name, flag));
    if (flag.value === "FILE" && name in values && values[name] !== read[0]) {
      if (!flag.repeats) throw new UsageError(`--${name} takes one file, but was given two`);
      repeated.push(items[0]);
      continue;
    }
    const earlier = (values[name] ?? []) as unknown[];
    values[name] = flag.list ? [...new Set([...earlier, ...read])] : read[0] ?? true;
  }
  return {
    values: values as Values<F>,
    operands: [...operands.map((at) => args[at]), ...repeated],
  };
}

/** The switches that stand before the last of some joined short flags, as -q does in `-qi`. */
function joinedSwitches(arg: string, flags: Flags): Use[] {
  const uses: Use[] = [];
  for (let at = 1; /^[A-Za-z]{2}$/.test(arg.slice(at, at + 2)); at++) {
    const typed = `-${arg[at]}`;
    const name = nameOf(typed, flags);
    if (name === undefined || takesValue(flags[name])) break;
    uses.push({ typed, name, texts: [] });
  }
  return uses;
}

function isFlag(arg: string): boolean {
  return /^-[^\d.]/.test(arg);
}

/** Whether a flag is more than a switch. */
function takesValue(flag: Flag): boolean {
  return flag.value !== undefined || flag.choices !== undefined;
}

function nameOf(typed: string, flags: Flags): string | undefined {
  const names = Object.keys(flags);
  if (typed[1] !== "-") return names.find((name) => flags[name].short === typed[1]);
  const hyphenate = (name: string): string => name.replaceAll("_", "-");
  const wanted = hyphenate(typed.slice(2));
  const exact = names.find((name) =>
    [name, ...flags[name].aliases ?? []].map(hyphenate).includes(wanted)
  );
  const begun = names.filter((name) => hyphenate(name).startsWith(wanted));
  const meant = begun.length > 1 ? begun.filter((name) => !flags[name].yields) : begun;
  return exact ?? (meant.length === 1 ? meant[0] : undefined);
}

function itemsOf(text: string): string[] {
  return text.split(/[\s,]+/).filter((item) => item !== "");
}

function choiceOf(text: string, { choices = [] }: Flag): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  return choices.find((choice) => plain(choice) === plain(text));
}

function areValues(text: string, flag: Flag): boolean {
  const items = itemsOf(text);
  return items.length > 0 && items.every((item) => flag.isValue?.(item) ?? choiceOf(item, flag));
}

const NUMBERS = {
  whole: [/^\d+$/, "a whole number"],
  positive: [/^0*[1-9]\d*$/, "a whole number from 1"],
  any: [/^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i, "a number"],
} as const;

function valueOf(text: string, name: string, flag: Flag): string | number {
  if (flag.number) {
    const [pattern, kind] = NUMBERS[flag.number];
    if (pattern.test(text)) {
      if (flag.number === "any" || Number.isSafeInteger(+text)) return Number(text);
      throw new UsageError(`${text} is too large for --${name}`);
    }
    throw new UsageError(`--${name} takes ${kind}, not "${text}"`);
  }
  if (text === "" && flag.value === "FILE") throw new UsageError(`--${name} needs a file's name`);
  const value = flag.choices ? choiceOf(text, flag) : text;
  if (value !== undefined) return value;
  throw new UsageError(`--${name} takes ${flag.choices!.join(", ")}, not "${text}"`);
}
