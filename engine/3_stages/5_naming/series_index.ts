// The members of a series differ by CF2. So a sum over a molecule's atoms in which a CF2 counts for
// nothing, its key, picks out the few series that are worth compiling and trying.
import type { ElementCounts } from "../../../smarts/graph/element_counts.ts";
import { atomicNumberOf, CARBON, FLUORINE } from "../../../smarts/graph/elements.ts";
import { RuleError } from "../../1_types/errors.ts";
import type { Series } from "../../1_types/rules.ts";
import { listOf, lookUp, withPlace } from "../../2_rules/vocabulary.ts";
import type { RuleContext } from "../4_groups/rule.ts";
import { compileHeaded } from "./heads.ts";
import type { SeriesRule } from "./rule.ts";
import { compileStructure, spellOut, unitCountsOf } from "./structures.ts";
import { compileSpellings } from "./template.ts";

/** C and F move a key by little, and any other atom by many times this. */
const STEP = 1024;
/** Real inventories have a few thousand keys. */
const MOST_SHORTLISTS = 10_000;

const TOKEN = /(?:C\(F\)\(F\))+|\{\w+\}|\[.*?\]|Cl|Br|[A-Za-z*]/g;
/** An atom of a pattern that can be of one element alone. */
const PLAIN_ATOM = /^\[?(Cl|Br|[CNOSPFI])(?:[XHR\d+-]|,\1)*\]?$/;

const NO_RULES: readonly SeriesRule[] = [];

interface Entry {
  readonly series: Series;
  readonly m: number;
  /** Its members' key, spacers aside. NaN if its text leaves that open, so that it is always tried. */
  readonly key: number;
  /** How far the carbons of a spacer may move the key. */
  readonly leeway: number;
  rule: SeriesRule | null;
}

/** The series of a catalogue by their keys, compiled as molecules call for them. */
export class SeriesIndex {
  readonly #list: readonly Series[];
  readonly #context: RuleContext;
  #entries: Entry[] | null = null;
  readonly #shortlists = new Map<number, readonly SeriesRule[]>();
  readonly #tokenKeys = new Map([["{R}", 0]]);

  constructor(list: readonly Series[], context: RuleContext) {
    this.#list = list;
    this.#context = context;
  }

  /** The series that a part with these counts could be in, in the catalogue's order. */
  for({ elements, counts }: ElementCounts): readonly SeriesRule[] {
    let key = 0;
    for (let i = 0; i < elements.length; i++) key += counts[elements[i]] * weightOf(elements[i]);
    return this.#shortlists.get(key) ?? this.#shortlist(key);
  }

  /** Compiles every series, to bring its faults to light. */
  compileAll(): void {
    for (const series of this.#list) for (const m of unitCountsOf(series)) this.#compile(series, m);
  }

  #shortlist(key: number): readonly SeriesRule[] {
    this.#entries ??= this.#list.flatMap((series) =>
      unitCountsOf(series).map((m) => ({
        series,
        m,
        key: this.#keyOfSeries(series, m),
        leeway: series.spacer ? STEP : 0,
        rule: null,
      }))
    );
    const rules: SeriesRule[] = [];
    for (const entry of this.#entries) {
      if (Math.abs(entry.key - key) > entry.leeway) continue;
      rules.push(entry.rule ??= this.#compile(entry.series, entry.m));
    }
    if (this.#shortlists.size === MOST_SHORTLISTS) this.#shortlists.clear();
    // Most are empty, and one list that is always at hand is quicker to fetch than many.
    this.#shortlists.set(key, rules.length > 0 ? rules : NO_RULES);
    return rules;
  }

  #keyOfSeries(series: Series, m: number): number {
    const { head, whole, spacer, chains = 1 } = series;
    if (whole) return this.#keyOfPattern(spellOut(series, { n: 0, m }, ""));
    const { spacers } = this.#context.vocabulary.catalogue;
    const steps = (typeof spacer === "string" ? lookUp(spacers, spacer, "spacer") : spacer)?.steps;
    const units = steps?.flatMap(({ unit }) => listOf(unit)).join("") ?? "";
    // A CnF2n+1 has one F more than its CF2 have.
    return this.#keyOfPattern(units) <= 0 ? this.#keyOfPattern(head) + chains : NaN;
  }

  #keyOfPattern(pattern: string): number {
    let sum = 0;
    for (const token of pattern.match(TOKEN) ?? []) {
      let key = this.#tokenKeys.get(token);
      if (key === undefined) this.#tokenKeys.set(token, key = this.#keyOfToken(token));
      sum += key;
    }
    return sum;
  }

  #keyOfToken(token: string): number {
    if (token.startsWith("C(")) return 0;
    if (token.startsWith("{")) return this.#keyOfPattern(this.#context.vocabulary.expand(token));
    const symbol = PLAIN_ATOM.exec(token)?.[1];
    return symbol ? weightOf(atomicNumberOf(symbol)) : NaN;
  }

  #compile(series: Series, m: number): SeriesRule {
    const { acronym, synonyms = [], whole, spacer, chains, unit } = series;
    const { vocabulary } = this.#context;
    return withPlace(`series "${acronym}"`, () => {
      if (whole ? spacer ?? chains : unit) {
        throw new RuleError(
          'a "whole" series has no "spacer" or "chains", and no other has a "unit"',
        );
      }
      return {
        lengthsOf: whole
          ? compileStructure(series, m, vocabulary)
          : compileHeaded(series, this.#context),
        mayBranch: !whole,
        acronymsAt: compileSpellings([acronym, ...synonyms], vocabulary.catalogue.stems),
      };
    });
  }
}

/** Two sets of heteroatoms seldom have one sum, and if they do a shortlist is only longer. */
function weightOf(element: number): number {
  if (element === CARBON) return -2;
  return element === FLUORINE ? 1 : STEP * element * element * element;
}
