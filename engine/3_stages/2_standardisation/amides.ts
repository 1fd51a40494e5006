// InChI does not say where a mobile hydrogen is, and SMILES made from it often put it on oxygen.
import { CARBON, NITROGEN, OXYGEN, PHOSPHORUS, SULFUR } from "../../../smarts/graph/elements.ts";
import { AROMATIC, DOUBLE, SINGLE } from "../../../smarts/graph/flags.ts";
import type { Draft } from "../../../smarts/graph/draft.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { ALIPHATIC_N } from "../../../smarts/graph/traits.ts";
import { redraft } from "../../../smarts/molecule/edit.ts";
import { perceive } from "../../../smarts/perception/perceive.ts";

const ACID_CENTRES = [CARBON, SULFUR, PHOSPHORUS];

/** The graph with each imidic acid, X(OH)=N, as its amide, X(=O)NH. So too for their anions. */
export function withAmides(graph: Graph): Graph {
  if ((graph.contents & ALIPHATIC_N) === 0) return graph;
  const { bondCount, bondAtoms, bondOrders, bondFlags, elements, charges } = graph;
  let draft: Draft | null = null;
  for (let bond = 0; bond < bondCount; bond++) {
    if (bondOrders[bond] !== DOUBLE || bondFlags[bond] & AROMATIC) continue;
    const end = elements[bondAtoms[2 * bond]] === NITROGEN ? 2 * bond : 2 * bond + 1;
    const nitrogen = bondAtoms[end];
    const centre = bondAtoms[end ^ 1];
    if (elements[nitrogen] !== NITROGEN || charges[nitrogen] < 0) continue;
    const edge = ACID_CENTRES.includes(elements[centre])
      ? edgeToHydroxyl(graph, centre, draft)
      : -1;
    if (edge < 0) continue;

    const oxygen = graph.edgeAtoms[edge];
    draft ??= redraft(graph);
    draft.bondOrders[bond] = SINGLE;
    draft.bondOrders[graph.edgeBonds[edge]] = DOUBLE;
    draft.hydrogens[nitrogen] += draft.hydrogens[oxygen];
    draft.charges[nitrogen] += draft.charges[oxygen];
    draft.hydrogens[oxygen] = draft.charges[oxygen] = 0;
  }
  return draft ? perceive(draft, true) : graph;
}

/** The edge to an OH or O- that no earlier amide has taken, or -1. An OH goes first. */
function edgeToHydroxyl(graph: Graph, centre: number, draft: Draft | null): number {
  const { hydrogens, charges } = draft ?? graph;
  let found = -1;
  for (let edge = graph.edgeStart[centre]; edge < graph.edgeStart[centre + 1]; edge++) {
    const atom = graph.edgeAtoms[edge];
    if (graph.elements[atom] !== OXYGEN || graph.degree(atom) !== 1) continue;
    if (hydrogens[atom] === 1 && charges[atom] === 0) return edge;
    if (charges[atom] === -1) found = edge;
  }
  return found;
}
