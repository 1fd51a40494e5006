import { WILDCARD } from "../graph/elements.ts";
import type { Graph } from "../graph/graph.ts";
import type { Bracket } from "../graph/variations.ts";
import { redraft } from "../molecule/edit.ts";
import { perceive } from "../perception/perceive.ts";

/**
 * The graph with `*` for each atom that alone carries a mark that was not understood, such as a
 * label. The readers leave it the element that was drawn, as RDKit does, but it may be anything.
 */
export function withUnknownAtoms(graph: Graph): Graph {
  const marksOneAtom = ({ type, atoms }: Bracket) => type === "other" && atoms.length === 1;
  if (!graph.variations?.brackets.some(marksOneAtom)) return graph;
  const { brackets, positions, atomLists } = graph.variations;
  const draft = redraft(graph);
  for (const { atoms: [atom] } of brackets.filter(marksOneAtom)) {
    draft.elements[atom] = WILDCARD;
    draft.hydrogens[atom] = 0;
  }
  const others = brackets.filter((bracket) => !marksOneAtom(bracket));
  if (others.length + positions.length + atomLists.length > 0) {
    draft.variations = { brackets: others, positions: [...positions], atomLists: [...atomLists] };
  }
  draft.name = graph.name;
  const unknown = perceive(draft, true);
  unknown.warnings = graph.warnings;
  return unknown;
}
