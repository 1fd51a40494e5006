import { ElementCounts } from "./element_counts.ts";
import { CARBON, ELEMENT_COUNT, HYDROGEN, SYMBOLS } from "./elements.ts";
import type { Graph } from "./graph.ts";
import { lazy, withTransientColumns } from "./storage.ts";

/** Counts below this have their term, such as "F17", made once and kept. */
const KEPT_COUNTS = 48;

const tables = /* @__PURE__ */ lazy(() => {
  const alphabet = [...SYMBOLS].sort();
  return {
    /** By element: its place in the alphabet. */
    places: SYMBOLS.map((symbol) => alphabet.indexOf(symbol)),
    /** By element, and then by count. */
    terms: new Array<string[]>(ELEMENT_COUNT),
  };
});

/**
 * The formula in Hill order: C, H and then the alphabet, or the alphabet alone if there is no
 * carbon. Isotopes count as their element, and a net charge follows, as in "O4S-2".
 */
export function hillFormula({ counts, elements, charge }: ElementCounts): string {
  const { places, terms } = tables();
  const isOrganic = counts[CARBON] > 0;
  let formula = isOrganic ? termOf(terms, CARBON, counts) + termOf(terms, HYDROGEN, counts) : "";
  // There are few elements, so picking the next in the alphabet is quicker than sorting them.
  for (let last = -1;;) {
    let next = !isOrganic && places[HYDROGEN] > last ? HYDROGEN : -1;
    for (const element of elements) {
      if (element === CARBON || places[element] <= last) continue;
      if (next < 0 || places[element] < places[next]) next = element;
    }
    if (next < 0) break;
    formula += termOf(terms, next, counts);
    last = places[next];
  }
  if (charge === 0) return formula;
  return formula + (charge > 0 ? "+" : "-") + (Math.abs(charge) > 1 ? Math.abs(charge) : "");
}

function termOf(terms: string[][], element: number, counts: Int32Array): string {
  const count = counts[element];
  if (count < 2) return count === 0 ? "" : SYMBOLS[element];
  if (count >= KEPT_COUNTS) return SYMBOLS[element] + count;
  return (terms[element] ??= new Array(KEPT_COUNTS))[count] ??= SYMBOLS[element] + count;
}

/** The {@linkcode hillFormula} of a graph. */
export function formulaOf(graph: Graph): string {
  return withTransientColumns(() => hillFormula(new ElementCounts(graph, null)));
}
