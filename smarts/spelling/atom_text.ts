import { aromaticNumberOf, SYMBOLS, WILDCARD } from "../graph/elements.ts";
import { AROMATIC, DATIVE } from "../graph/flags.ts";
import type { Graph } from "../graph/graph.ts";

/** The elements that need no brackets, with the valences on which all readers agree. */
const USUAL_VALENCES: Readonly<Record<string, readonly number[] | undefined>> = {
  B: [3],
  C: [4],
  N: [3],
  O: [2],
  P: [3, 5],
  S: [2, 4, 6],
  F: [1],
  Cl: [1],
  Br: [1],
  I: [1],
};

/** Whether an atom is written in lower case, unless the Kekulé form is asked for. */
export function isLowerCaseAtom(graph: Graph, atom: number): boolean {
  return (graph.atomFlags[atom] & AROMATIC) !== 0 &&
    aromaticNumberOf(SYMBOLS[graph.elements[atom]].toLowerCase()) > 0;
}

/** An atom as SMILES, in brackets only if it needs them. */
export function atomText(
  graph: Graph,
  atom: number,
  hydrogens: number,
  lowerCase: boolean,
  chirality: string,
): string {
  const element = SYMBOLS[graph.elements[atom]];
  const symbol = lowerCase ? element.toLowerCase() : element;
  const charge = graph.charges[atom];
  const isotope = graph.isotopes?.get(atom);
  const map = graph.atomMaps?.get(atom);
  if (!charge && !isotope && !map && !chirality && impliesHydrogens(graph, atom, lowerCase)) {
    return symbol;
  }
  return `[${isotope ?? ""}${symbol}${chirality}${withCount("H", hydrogens)}` +
    `${withCount(charge > 0 ? "+" : "-", Math.abs(charge))}${map ? `:${map}` : ""}]`;
}

/** Whether a reader would give the bare symbol the hydrogens that the atom has. */
function impliesHydrogens(graph: Graph, atom: number, lowerCase: boolean): boolean {
  const hydrogens = graph.hydrogens[atom];
  if (graph.elements[atom] === WILDCARD) return hydrogens === 0;
  const symbol = SYMBOLS[graph.elements[atom]];
  const level = USUAL_VALENCES[symbol]?.indexOf(graph.valences[atom]) ?? -1;
  if (level < 0) return false;
  for (let edge = graph.edgeStart[atom]; edge < graph.edgeStart[atom + 1]; edge++) {
    if (graph.bondOrders[graph.edgeBonds[edge]] === DATIVE) return false;
  }
  if (lowerCase) return level === 0 && (hydrogens === 0 || symbol === "C");
  return level === 0 || hydrogens === 0;
}

function withCount(sign: string, count: number): string {
  return count === 0 ? "" : count === 1 ? sign : sign + count;
}
