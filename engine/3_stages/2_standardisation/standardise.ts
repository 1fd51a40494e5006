// Salts, oxides and amides can be drawn in more than one way, and no answer may depend on which was chosen.
import { FLUORINE, isMetal, NITROGEN, OXYGEN, SYMBOLS } from "../../../smarts/graph/elements.ts";
import { DATIVE, DOUBLE, SINGLE } from "../../../smarts/graph/flags.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import * as Traits from "../../../smarts/graph/traits.ts";
import { redraft } from "../../../smarts/molecule/edit.ts";
import { perceive } from "../../../smarts/perception/perceive.ts";
import { withNumber } from "../../1_types/atom_lists.ts";
import { withAmides } from "./amides.ts";

const P_OR_S = Traits.ALIPHATIC_P | Traits.ALIPHATIC_S;
const BOTH_CHARGES = Traits.HAS_POSITIVE | Traits.HAS_NEGATIVE;

/**
 * The graph that rules see, with the same atom indices: bonds from O or N to a metal are ionic and those from CF are not,
 * `[S+][O-]` and `[P+][O-]` are double bonds, and imidic acids are amides. Adds to `warnings` what
 * the reader should know.
 */
export function standardise(graph: Graph, warnings: string[]): Graph {
  if (graph.contents & Traits.ALIPHATIC_OTHER) {
    const { elements } = graph;
    const metals = atomsLike(graph, Traits.ALIPHATIC_OTHER).filter((atom) =>
      isMetal(elements[atom])
    );
    if (metals.length > 0) graph = bondCarbanions(ioniseSalts(graph, metals, warnings), metals);
  }
  const mayBeOxide = (graph.contents & BOTH_CHARGES) === BOTH_CHARGES && graph.contents & P_OR_S;
  return withAmides(mayBeOxide ? neutraliseOxides(graph) : graph);
}

interface Link {
  readonly bond: number;
  readonly centre: number;
  readonly ligand: number;
}

/** The atoms that have one of some kinds and one of some charges, both as traits. */
function atomsLike({ atomTraits }: Graph, kinds: number, charges = -1): number[] {
  let atoms: number[] | null = null;
  for (let atom = 0; atom < atomTraits.length; atom++) {
    if (atomTraits[atom] & kinds && atomTraits[atom] & charges) atoms = withNumber(atoms, atom);
  }
  return atoms ?? [];
}

/** The bonds from each of some atoms to each neighbour that `isLigand` accepts. */
function findLinks(
  graph: Graph,
  centres: readonly number[],
  isLigand: (atom: number, order: number) => boolean,
): Link[] {
  const links: Link[] = [];
  for (const centre of centres) {
    for (let edge = graph.edgeStart[centre]; edge < graph.edgeStart[centre + 1]; edge++) {
      const bond = graph.edgeBonds[edge];
      const ligand = graph.edgeAtoms[edge];
      if (isLigand(ligand, graph.bondOrders[bond])) links.push({ bond, centre, ligand });
    }
  }
  return links;
}

function ioniseSalts(graph: Graph, metals: readonly number[], warnings: string[]): Graph {
  const { elements } = graph;
  const links = findLinks(
    graph,
    metals,
    (atom, order) =>
      (elements[atom] === OXYGEN || elements[atom] === NITROGEN) &&
      (order === SINGLE || order === DATIVE),
  );
  if (links.length === 0) return graph;

  const cut = new Set(links.map((link) => link.bond));
  const draft = redraft(graph, (bond) => !cut.has(bond));
  for (const { bond, centre, ligand } of links) {
    if (graph.bondOrders[bond] === DATIVE) {
      warnings.push(
        `Atom ${ligand} (${SYMBOLS[elements[ligand]]}) has a bond beyond its valence, to atom ` +
          `${centre} (${
            SYMBOLS[elements[centre]]
          }); the ligand was classified apart from the metal`,
      );
    } else {
      draft.charges[ligand]--;
      draft.charges[centre]++;
    }
  }
  return perceive(draft, true);
}

/** A fluorinated carbanion beside a metal ion is the compound in which the two are bonded. */
function bondCarbanions(graph: Graph, metals: readonly number[]): Graph {
  const { charges } = graph;
  const metal = metals.find((atom) => charges[atom] > 0);
  if (metal === undefined) return graph;
  const carbons = atomsLike(graph, Traits.ALIPHATIC_C | Traits.AROMATIC_C, Traits.NEGATIVE).filter((
    atom,
  ) =>
    charges[atom] === -1 && graph.countNeighbours(atom, FLUORINE) > 0 &&
    graph.edgeBetween(atom, metal) < 0
  );
  if (carbons.length === 0) return graph;
  const draft = redraft(graph);
  for (const carbon of carbons) {
    draft.charges[carbon]++;
    draft.charges[metal]--;
    draft.addBond(carbon, metal, SINGLE, 0);
  }
  return perceive(draft, true);
}

function neutraliseOxides(graph: Graph): Graph {
  const { elements, charges } = graph;
  const links = findLinks(
    graph,
    atomsLike(graph, P_OR_S, Traits.POSITIVE),
    (atom, order) => elements[atom] === OXYGEN && charges[atom] === -1 && order === SINGLE,
  );
  if (links.length === 0) return graph;

  const draft = redraft(graph);
  for (const { bond, centre, ligand } of links) {
    if (draft.charges[centre] === 0) continue;
    draft.charges[centre]--;
    draft.charges[ligand]++;
    draft.bondOrders[bond] = DOUBLE;
  }
  return perceive(draft, true);
}
