import { ALWAYS } from "../../../smarts/pattern/surroundings.ts";
import { appended } from "../../1_types/atom_lists.ts";
import { mayFit, type Neighbourhood } from "../../2_rules/head.ts";
import type { BareComponent, Part } from "../3_components/bare_component.ts";
import { componentsOf, gather } from "./aggregate.ts";
import { type Finding, headlessFinding } from "./finding.ts";
import type { GroupedPart, Membership } from "./grouped_part.ts";
import { findHeads } from "./heads.ts";
import type { GroupRule } from "./rule.ts";
import { SpacerWalks, USUAL_SPACERS } from "./spacer_walks.ts";
import type { SpacerRule } from "./spacers.ts";
import {
  addHeadMatches,
  addLongest,
  findingsOf,
  type HeadMatch,
  withArmCount,
} from "./spaced_heads.ts";

/** Finds the groups that a part is in. The one solver of every group, ours or a user's. */
export function solveGroups(
  { subgraph, components }: Part,
  rules: readonly GroupRule[],
): GroupedPart {
  const memberships: Membership[] = [];
  const spacers = new SpacerWalks(subgraph.graph, components.length);
  const part = { subgraph, components, memberships, spacers };
  // By the index of a spacer; worked out when the first rule with that spacer asks.
  const neighbourhoods = new Array<Neighbourhood | undefined>(USUAL_SPACERS);
  const fromSites = neighbourhoodOf(part, null);
  let typeBits = 0;
  for (const { type } of part.components) typeBits |= 1 << type.index;
  for (const rule of rules) {
    if ((rule.typeBits & typeBits) === 0) continue;
    const { spacer } = rule;
    const neighbourhood = spacer === null || rule.gathers !== null
      ? fromSites
      : neighbourhoods[spacer.index] ??= neighbourhoodOf(part, spacer);
    if (
      !mayFit(rule, neighbourhood) ||
      (rule.when !== null && !rule.when.holds(subgraph, part))
    ) continue;
    const findings = rule.gathers ? aggregate(part, rule) : find(part, part.components, rule);
    if (findings !== null && findings.length > 0) memberships.push({ rule, findings });
  }
  return part;
}

/** The neighbourhood from all the sites of a part, or from the ends of all its spacers of one kind. */
function neighbourhoodOf(part: GroupedPart, spacer: SpacerRule | null): Neighbourhood {
  let firstShell = spacer === null ? ALWAYS : 0;
  let secondShell = 0;
  for (const component of part.components) {
    if (spacer !== null && !spacer.startsFrom[component.type.index]) continue;
    const neighbourhood: Neighbourhood = spacer === null
      ? component
      : part.spacers.pathsFrom(component, spacer);
    firstShell |= neighbourhood.firstShell;
    secondShell |= neighbourhood.secondShell;
  }
  return { firstShell, secondShell };
}

function aggregate(part: GroupedPart, rule: GroupRule): Finding[] {
  const gathered = gather(part.memberships, rule.gathers!);
  if (!rule.spacer && !rule.heads && !rule.reach) return gathered;
  if (gathered.length === 0) return find(part, part.components, rule) ?? gathered;
  const [first] = gathered;
  const taken = gathered.length > 1 ? componentsOf(gathered) : null;
  const others = part.components.filter((component) =>
    component !== first.component && !taken?.has(component)
  );
  const own = find(part, others, rule);
  return own ? gathered.concat(own) : gathered;
}

function find(
  part: GroupedPart,
  components: readonly BareComponent[],
  rule: GroupRule,
): Finding[] | null {
  if (rule.spacer !== null) return findBeyondSpacer(part, components, rule);
  if (rule.report === "part") return describePart(part, components, rule);
  const { filter, heads, reach } = rule;
  const matches = reach?.matchesIn(part.subgraph);
  let findings: Finding[] | null = null;
  for (const component of components) {
    if (!filter.accepts(component)) continue;
    const finding = heads
      ? findHeads(part.subgraph.graph, component, heads, filter.allowsPer)
      : reach
      ? reach.find(part.subgraph, component, matches!)
      : headlessFinding(component);
    if (finding) findings = appended(findings, finding);
  }
  return findings;
}

function findBeyondSpacer(
  part: GroupedPart,
  components: readonly BareComponent[],
  rule: GroupRule,
): Finding[] | null {
  const { graph } = part.subgraph;
  let matches: HeadMatch[] | null = null;
  for (const component of components) {
    if (!rule.filter.accepts(component)) continue;
    const paths = part.spacers.pathsFrom(component, rule.spacer!);
    matches = rule.heads
      ? addHeadMatches(matches, graph, component, paths, rule.heads)
      : addLongest(matches, component, paths.list);
  }
  if (matches === null) return null;
  return findingsOf(rule.arms ? withArmCount(matches, rule.arms) : matches, rule.report === "site");
}

/** Every outermost component, provided that the head, if the rule has one, is on one of them. */
function describePart(
  part: GroupedPart,
  components: readonly BareComponent[],
  rule: GroupRule,
): Finding[] | null {
  const { filter, heads } = rule;
  const findings: Finding[] = [];
  let isHeadMissing = heads !== null;
  for (const component of components) {
    if (
      !filter.accepts(component) || (component.outer !== null && filter.accepts(component.outer))
    ) continue;
    const finding = heads && findHeads(part.subgraph.graph, component, heads, false);
    if (finding) isHeadMissing = false;
    findings.push(finding ?? headlessFinding(component));
  }
  return isHeadMissing ? null : findings;
}
