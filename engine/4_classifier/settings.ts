import { expectNoSlip, wrongOption } from "../1_types/option_checks.ts";
import { findDefinition } from "../2_rules/assemble.ts";
import { HALOGENS } from "../1_types/halogens.ts";
import type { Shapes } from "../3_stages/8_metrics/shape.ts";
import type { Rulebook } from "./rulebook.ts";
import { listOf } from "../2_rules/vocabulary.ts";
import type { DefinitionRule } from "../3_stages/6_verdicts/judge.ts";
import { OptionError } from "../1_types/errors.ts";
import type { MetricSettings } from "../3_stages/8_metrics/measure.ts";
import type { ClassifyOptions } from "../1_types/options.ts";
import type { Form, Halogen, Saturation } from "../1_types/result.ts";
import type { Families } from "../3_stages/7_families/families.ts";

export const FORMS: readonly Form[] = ["alkyl", "cyclic", "aryl"];
export const SATURATIONS: readonly Saturation[] = ["per", "poly"];

/** The keys of `ClassifyOptions`. */
export const OPTION_NAMES: readonly (keyof ClassifyOptions)[] = [
  "halogens",
  "form",
  "saturation",
  "definitions",
  "metrics",
  "resistanceLimit",
];

/** Options, checked and with their defaults filled in. */
export interface Settings extends MetricSettings {
  /** One for each halogen asked for. */
  readonly rulebooks: readonly Rulebook[];
  readonly forms: readonly Form[];
  readonly saturations: readonly Saturation[];
  readonly definitions: readonly DefinitionRule[];
}

/** A catalogue's rules in compiled form, among which options choose. */
export interface CompiledCatalogue {
  readonly rulebookOf: (halogen: Halogen) => Rulebook;
  readonly families: () => Families;
  readonly shapes: () => Shapes;
  readonly definitions: readonly DefinitionRule[];
}

export function defaultSettings({ rulebookOf, definitions }: CompiledCatalogue): Settings {
  return {
    rulebooks: [rulebookOf("F")],
    forms: FORMS,
    saturations: SATURATIONS,
    definitions: definitions.filter((rule) => !rule.definition.optional),
    metrics: true,
    resistanceLimit: Infinity,
  };
}

/** Settings with some options laid over them. */
export function withOptions(
  base: Settings,
  options: ClassifyOptions,
  all: CompiledCatalogue,
): Settings {
  const { halogens, form, saturation, definitions, metrics, resistanceLimit } = options;
  expectNoSlip(options, OPTION_NAMES);
  if (definitions && typeof definitions !== "string" && !Array.isArray(definitions)) {
    throw wrongOption("definitions", '"all" or a list of slugs', definitions);
  }
  if (typeof metrics === "string") throw wrongOption("metrics", "true or false", `"${metrics}"`);
  if (resistanceLimit !== undefined && !(resistanceLimit >= 0)) {
    throw new OptionError(`The resistance limit must be 0 or more, not ${resistanceLimit}`);
  }
  return {
    rulebooks: halogens
      ? choose("halogen", halogens, HALOGENS).map(all.rulebookOf)
      : base.rulebooks,
    forms: form ? choose("form", form, FORMS) : base.forms,
    saturations: saturation ? choose("saturation", saturation, SATURATIONS) : base.saturations,
    definitions: definitions === "all"
      ? all.definitions
      : definitions
      ? listOf(definitions).map((slug) => findDefinition(all.definitions, slug))
      : base.definitions,
    metrics: metrics ?? base.metrics,
    resistanceLimit: resistanceLimit ?? base.resistanceLimit,
  };
}

/** The chosen values, once each and in their usual order. */
function choose<T extends string>(
  what: string,
  chosen: T | readonly T[],
  known: readonly T[],
): T[] {
  const values = listOf(chosen);
  if (!Array.isArray(values) || values.length === 0) {
    throw new OptionError(`Give at least one ${what}; choose from ${known.join(", ")}`);
  }
  for (const value of values) {
    if (known.includes(value)) continue;
    throw new OptionError(`Unknown ${what} "${value}"; choose from ${known.join(", ")}`);
  }
  return known.filter((value) => values.includes(value));
}
