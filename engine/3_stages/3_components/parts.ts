import { appended } from "../../1_types/atom_lists.ts";
import type { Subgraph } from "../../1_types/subgraph/subgraph.ts";
import type { BareComponent, Part } from "./bare_component.ts";
import { findComponents } from "./find.ts";
import type { ComponentRule } from "./rule.ts";

/** The connected parts that hold any component of these types, each with its own. */
export function findParts(whole: Subgraph, types: readonly ComponentRule[]): Part[] {
  const components = findComponents(whole, types);
  const { partOf } = whole.graph;
  if (components.length === 0) return [];
  if (!partOf) {
    for (let index = 1; index < components.length; index++) components[index].index = index;
    return [{ subgraph: whole, components }];
  }
  const byPart = new Array<BareComponent[]>(whole.graph.partCount);
  let parts: Part[] | null = null;
  for (const component of components) {
    const [atom] = component.atoms;
    const own = byPart[partOf[atom]];
    if (own) component.index = own.push(component) - 1;
    else {
      parts = appended(parts, {
        subgraph: whole.partAround(atom),
        components: byPart[partOf[atom]] = [component],
      });
    }
  }
  return parts!;
}
