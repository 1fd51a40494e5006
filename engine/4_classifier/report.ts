// From what the stages found to the plain objects of a result.
import { appended, sortByFirstAtom } from "../1_types/atom_lists.ts";
import type { BareComponent } from "../3_stages/3_components/bare_component.ts";
import { type Finding, headlessFinding } from "../3_stages/4_groups/finding.ts";
import type { GroupedPart, Membership } from "../3_stages/4_groups/grouped_part.ts";
import { meansOf } from "../3_stages/8_metrics/means.ts";
import type { Measurer } from "../3_stages/8_metrics/measure.ts";
import type { Component, GroupMatch } from "../1_types/result.ts";
import { FORMS, SATURATIONS, type Settings } from "./settings.ts";

/** The memberships to report: one for each group, by ascending id, after the filters. */
export function reportedMemberships(
  parts: readonly GroupedPart[],
  settings: Settings,
): Membership[] {
  const reported: Membership[] = [];
  for (const part of parts) {
    for (const membership of part.memberships) {
      const findings = reportedFindings(membership, settings);
      if (findings.length === 0) continue;
      insert(reported, findings === membership.findings ? membership : { ...membership, findings });
    }
  }
  return reported;
}

/** Those findings of a membership that the options leave in. */
export function reportedFindings({ rule, findings }: Membership, settings: Settings): Finding[] {
  if (!rule.isReported) return [];
  if (settings.forms === FORMS && settings.saturations === SATURATIONS) return findings;
  return findings.filter(({ component }) => isWanted(component, settings));
}

/** Puts a membership in its place by id, joined with another part's of the same group. */
function insert(reported: Membership[], membership: Membership): void {
  const { id } = membership.rule;
  let place = reported.length;
  while (place > 0 && reported[place - 1].rule.id > id) place--;
  if (place > 0 && reported[place - 1].rule.id === id) {
    for (const finding of membership.findings) reported[place - 1].findings.push(finding);
  } else {
    for (let i = reported.length; i > place; i--) reported[i] = reported[i - 1];
    reported[place] = membership;
  }
}

export function groupMatchOf({ rule, findings }: Membership, measurer: Measurer): GroupMatch {
  let components = [measurer.componentOf(findings[0])];
  let componentTypes = [components[0].type];
  for (let i = 1; i < findings.length; i++) {
    const component = measurer.componentOf(findings[i]);
    components = appended(components, component);
    if (!componentTypes.includes(component.type)) {
      componentTypes = appended(componentTypes, component.type);
    }
  }
  sortByFirstAtom(components);
  return {
    id: rule.id,
    name: rule.name,
    label: rule.label,
    matchCount: components.length,
    componentTypes: componentTypes.length > 1 ? componentTypes.sort() : componentTypes,
    components,
    means: meansOf(components),
    totalComponentsFraction: measurer.carbonShareOf(components),
  };
}

export function chainsOf(
  parts: readonly GroupedPart[],
  settings: Settings,
  measurer: Measurer,
): Component[] {
  let chains: Component[] | null = null;
  for (const part of parts) {
    for (const component of part.components) {
      if (component.holdsPer || !isWanted(component, settings)) continue;
      chains = appended(chains, measurer.componentOf(headlessFinding(component)));
    }
  }
  return sortByFirstAtom(chains ?? []);
}

function isWanted({ type }: BareComponent, { forms, saturations }: Settings): boolean {
  return (forms === FORMS || forms.includes(type.form)) &&
    (saturations === SATURATIONS || saturations.includes(type.saturation));
}
