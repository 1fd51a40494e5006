// A verdict on a structure with a `*` must hold whatever the `*` is. So it is tried as each of a
// list of groups that between them meet every exemption and exclusion.
import unknownParts from "../../../data/unknown-parts.json" with { type: "json" };
import type { Draft } from "../../../smarts/graph/draft.ts";
import { CARBON, FLUORINE, HYDROGEN, isHalogen } from "../../../smarts/graph/elements.ts";
import { DOUBLE, SINGLE } from "../../../smarts/graph/flags.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { withTransientColumns } from "../../../smarts/graph/storage.ts";
import { redraft } from "../../../smarts/molecule/edit.ts";
import { perceive } from "../../../smarts/perception/perceive.ts";
import { parseGraph } from "../../../smarts/smiles/parse.ts";
import { copyInto, dilute } from "./assembly.ts";

/** Null stands for hydrogen, or for carbon where one bond is not enough. */
type Filling = Graph | null;

/** The groups to try. They are read for each substance, as their columns may be transient. */
export function readFillings(): Graph[] {
  return unknownParts.groups.map((smiles) => parseGraph(smiles, true));
}

/**
 * Asks something of each structure that a graph could be, with its atoms' indices kept. The `ends`
 * of a polymer get hydrogen, which adds nothing. Two `unknowns` are tried in every pair if
 * `inPairs` is set.
 */
export function askOfCompletions<T>(
  graph: Graph,
  ends: readonly number[],
  unknowns: readonly number[],
  fillings: () => readonly Graph[],
  inPairs: boolean,
  ask: (completion: Graph) => T,
): T[] {
  if (ends.length + unknowns.length === 0) return [ask(graph)];
  // There may be hundreds, so each gives its memory to the next.
  return Array.from(
    draftsOf(graph, ends, unknowns, fillings, inPairs),
    (draft) => withTransientColumns(() => ask(perceive(draft, true))),
  );
}

function* draftsOf(
  graph: Graph,
  ends: readonly number[],
  unknowns: readonly number[],
  fillings: () => readonly Graph[],
  inPairs: boolean,
): Generator<Draft> {
  const bonded = unknowns.filter((atom) => graph.degree(atom) > 0);
  // A piece with two open bonds is drawn as part of something larger: R-CF2CF2-R is no HFC-134.
  const isBridge = bonded.length > 1 &&
    bonded.every((atom) => graph.partOf?.[atom] === graph.partOf?.[bonded[0]]);
  function drafted(fillingAt: (index: number) => Filling): Draft {
    const draft = redraft(graph);
    const chosen = bonded.map((_, index) => fillingAt(index));
    if (isBridge && chosen.every(endsChain)) chosen[0] = parseGraph("C", true);
    for (const atom of [...ends, ...unknowns]) {
      fill(draft, graph, atom, chosen[bonded.indexOf(atom)] ?? null);
    }
    return draft;
  }

  yield drafted(() => null);
  if (unknowns.length === 0) return;
  const diluted = drafted(() => null);
  if (dilute(diluted)) yield diluted;
  if (bonded.length === 0) return;

  if (bonded.length === 2) yield* ringsThrough(graph, ends, bonded);
  const all = [null, ...fillings()];
  for (const first of all) {
    for (const second of inPairs && bonded.length === 2 ? all : [first]) {
      if (first || second) yield drafted((index) => index === 0 ? first : second);
    }
  }
}

/** Whether a filling is H, Cl, Br or I, beside which a carbon is not fully fluorinated. */
function endsChain(filling: Filling): boolean {
  return !filling || (isHalogen(filling.elements[0]) && filling.elements[0] !== FLUORINE);
}

/** Two `*` may be one unknown part, which closes a ring and may make it aromatic. */
function* ringsThrough(
  graph: Graph,
  ends: readonly number[],
  stars: readonly number[],
): Generator<Draft> {
  if (stars.some((star) => graph.degree(star) !== 1)) return;
  const edges = stars.map((star) => graph.edgeStart[star]);
  const [from, to] = edges.map((edge) => graph.edgeAtoms[edge]);
  const bonds = edges.map((edge) => graph.edgeBonds[edge]);
  const [firstOrder, lastOrder] = bonds.map((bond) => graph.bondOrders[bond]);
  const least = from === to ? 2 : graph.edgeBetween(from, to) < 0 ? 0 : 1;
  for (let carbons = least; carbons <= 5 && firstOrder <= DOUBLE; carbons++) {
    const draft = redraft(graph, (bond) => !bonds.includes(bond));
    for (const atom of [...ends, ...stars]) asHydrogen(draft, atom);
    let [last, order] = [from, firstOrder];
    for (let added = 0; added < carbons; added++, order = SINGLE + DOUBLE - order) {
      draft.addBond(last, last = draft.addAtom(CARBON, 0, 0), order, 0);
    }
    draft.addBond(last, to, order, 0);
    if (order === lastOrder) yield draft;
  }
}

/** As deuterium it stays an atom, so that no index changes. */
function asHydrogen(draft: Draft, atom: number): void {
  draft.elements[atom] = HYDROGEN;
  (draft.isotopes ??= new Map()).set(atom, 2);
}

function fill(draft: Draft, graph: Graph, atom: number, filling: Filling): void {
  const bonds = graph.valences[atom];
  if (filling && filling.hydrogens[0] >= bonds) {
    copyInto(draft, filling, filling.elements.keys(), [atom]);
    draft.hydrogens[atom] -= bonds;
  } else if (bonds === 1) {
    asHydrogen(draft, atom);
  } else {
    draft.elements[atom] = CARBON;
    draft.hydrogens[atom] = Math.max(0, 4 - bonds);
  }
}
