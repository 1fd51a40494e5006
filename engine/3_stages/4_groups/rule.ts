import { type Range, rangeOf } from "../../1_types/counts.ts";
import { HALOGEN_PREFIXES } from "../../1_types/halogens.ts";
import type { Group } from "../../1_types/rules.ts";
import { listOf, type Vocabulary, withPlace } from "../../2_rules/vocabulary.ts";
import { CompiledFilter } from "../../2_rules/component_filter.ts";
import { type Check, mayHold } from "../../2_rules/conditions/check.ts";
import type { Conditions } from "../../2_rules/conditions/compile.ts";
import { RuleError } from "../../1_types/errors.ts";
import { compileHead, type Head, type Neighbourhood } from "../../2_rules/head.ts";
import { ReachRule } from "./reach.ts";
import type { SpacerRule, Spacers } from "./spacers.ts";

/** What the rules of one catalogue share, for one halogen. */
export interface RuleContext {
  readonly vocabulary: Vocabulary;
  readonly conditions: Conditions;
  readonly spacers: Spacers;
}

/** A group, compiled for one halogen. */
export class GroupRule implements Neighbourhood {
  declare readonly id: number;
  declare readonly group: Group;
  declare readonly name: string;
  /** Worded for the halogen: a telomer of chlorine is no "fluorotelomer". */
  declare readonly label: string;
  /** False for a group that is solved only because another asks about it. */
  declare readonly isReported: boolean;
  declare readonly rank: number;
  declare readonly oneCarbonRank: number;
  declare readonly filter: CompiledFilter;
  declare readonly spacer: SpacerRule | null;
  declare readonly heads: readonly Head[] | null;
  declare readonly arms: Range | null;
  declare readonly reach: ReachRule | null;
  declare readonly when: Check | null;
  declare readonly gathers: ReadonlySet<number> | null;
  declare readonly report: NonNullable<Group["report"]>;
  /** What all its heads ask of the atom that they are attached to. */
  declare readonly firstShell: number;
  declare readonly secondShell: number;
  /** As `CompiledFilter.typeBits`: the types of component of which a part needs one. */
  declare readonly typeBits: number;

  constructor(
    group: Group,
    { vocabulary, conditions, spacers }: RuleContext,
    isReported = true,
  ) {
    const { spacer, head, reach, when } = group;
    const prefix = HALOGEN_PREFIXES[vocabulary.halogen];
    this.id = group.id;
    this.group = group;
    this.name = group.name;
    this.label = group.label?.replaceAll(HALOGEN_PREFIXES.F, prefix) ?? group.name;
    this.isReported = isReported;
    this.rank = group.rank ?? Infinity;
    this.oneCarbonRank = group.oneCarbonRank ?? this.rank;
    this.filter = new CompiledFilter(group.components ?? {}, vocabulary);
    this.spacer = spacer === undefined ? null : withPlace("spacer", () => spacers.compile(spacer));
    this.heads = head === undefined
      ? null
      : withPlace("head", () => listOf(head).map((pattern) => compileHead(pattern, vocabulary)));
    this.arms = group.arms === undefined ? null : rangeOf(group.arms);
    this.reach = reach === undefined
      ? null
      : withPlace("reach", () => new ReachRule(reach, vocabulary));
    this.when = when === undefined ? null : withPlace("when", () => conditions.compile(when));
    this.gathers = group.gathers ? new Set(group.gathers) : null;
    this.report = group.report ?? "site";
    this.filter.types.forEach((passes, type) => {
      if (passes && this.spacer) this.spacer.startsFrom[type] = true;
    });
    const direct = this.gathers ? null : this.heads;
    this.firstShell = direct?.reduce((bits, { firstShell }) => bits | firstShell, 0) ?? -1;
    this.secondShell = direct?.reduce((bits, { secondShell }) => bits & secondShell, -1) ?? 0;
    this.typeBits = this.gathers ? -1 : this.filter.typeBits;
  }

  /** Whether a part with these contents and details could be in the group. */
  admits(contents: number, details: number): boolean {
    if (this.when && !mayHold(this.when, contents, details)) return false;
    if (this.gathers) return true;
    const mayMatch = (head: Head) =>
      (head.details & ~details) === 0 && head.query.screen.admits(contents);
    return ((this.spacer?.details ?? 0) & ~details) === 0 && (this.heads?.some(mayMatch) ?? true);
  }
}

export function compileGroup(group: Group, context: RuleContext, isReported: boolean): GroupRule {
  return withPlace(placeOf(group), () => new GroupRule(group, context, isReported));
}

/** The rules, each after those that it refers to. */
export function inOrderOfNeed(rules: readonly GroupRule[]): GroupRule[] {
  const waiting = new Map(rules.map((rule) => [rule.id, rule]));
  const ordered: GroupRule[] = [];
  const open = new Set<number>();
  function place(id: number): void {
    const rule = waiting.get(id);
    if (!rule) return;
    if (open.has(id)) throw new RuleError(`${placeOf(rule.group)}: it depends on itself`);
    open.add(id);
    rule.when?.groups.forEach(place);
    rule.gathers?.forEach(place);
    waiting.delete(id);
    ordered.push(rule);
  }
  for (const id of waiting.keys()) place(id);
  return ordered;
}

/** How a message names a group. */
export function placeOf(group: Group): string {
  return `group ${group.id} ("${group.name}")`;
}
