// Groups whose head is attached straight to a component.
import { CARBON } from "../../../smarts/graph/elements.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { ALWAYS, surroundingsOf } from "../../../smarts/pattern/surroundings.ts";
import { positionIn, toAtomSet, withNumber } from "../../1_types/atom_lists.ts";
import { type Head, mayFit } from "../../2_rules/head.ts";
import type { BareComponent } from "../3_components/bare_component.ts";
import { Finding } from "./finding.ts";

/** The component with its sites that bear any of the heads; null if none does. */
export function findHeads(
  graph: Graph,
  component: BareComponent,
  heads: readonly Head[],
  skipSitesOnPer: boolean,
): Finding | null {
  let sites: number[] | null = null;
  let headAtoms: number[] | null = null;
  for (const head of heads) {
    if (!mayFit(head, skipSitesOnPer ? component.own : component)) continue;
    const surroundings = surroundingsOf(graph);
    const { secondShell, perComponents } = component.siteTable;
    const needed = head.secondShell | ALWAYS;
    const { firstShell } = head;
    for (const site of component.atoms) {
      if ((surroundings[site] & firstShell) === 0 || (secondShell[site] & needed) !== needed) {
        continue;
      }
      if (skipSitesOnPer && component.type.saturation === "poly" && perComponents[site]) continue;
      const search = head.query.rooted;
      if (!search.first(graph, site, true)) continue;
      sites = withNumber(sites, site);
      do {
        for (const { atom } of search.steps) {
          // An ether's oxygen is its head even inside the component; the far carbon is not.
          const isBackbone = graph.elements[atom] === CARBON &&
            positionIn(component.atoms, atom) >= 0;
          if (!isBackbone) headAtoms = withNumber(headAtoms, atom);
        }
      } while (search.next(graph));
    }
  }
  return sites &&
    new Finding(component, component.atoms, toAtomSet(sites), toAtomSet(headAtoms ?? []));
}
