import { POLYMER_UNITS } from "../../../engine/3_stages/1_kinds/monomers.ts";
import { candidatesOf } from "../../../engine/3_stages/1_kinds/substance.ts";
import { agreed, anyOf } from "../../../engine/4_classifier/candidate_verdicts.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { graphOf, type Molecule, moleculeOf } from "../../../smarts/molecule/molecule.ts";
import type { Pattern } from "../../../smarts/pattern/compile.ts";
import { memberOf } from "../../../smarts/variations/member.ts";

/**
 * Whether a substance holds a pattern, by the rule of verdicts: a mixture does if any member does,
 * and the answer is `null` where something that the input leaves open could change it.
 */
export function holdsPattern(molecule: Molecule, pattern: Pattern): boolean | null {
  const graph = graphOf(molecule);
  const substance = candidatesOf(graph);
  if (!substance) return pattern.test(molecule);
  const verdict = agreed(
    Array.from(
      substance.alternatives,
      ({ members }) =>
        anyOf(
          members.map((member) =>
            agreed(member.askOfCompletions((whole) => pattern.test(moleculeOf(whole))))
          ),
        ),
    ),
  );
  if (verdict !== false) return verdict;
  if (substance.hasUnknownPart) return null;
  const isBeyond = liesBeyond(graph, pattern);
  return isBeyond && substance.kind === "range" ? null : isBeyond;
}

/** Whether a pattern needs more units than verdicts do, or may span two monomers. */
function liesBeyond(graph: Graph, pattern: Pattern): boolean | null {
  const { brackets, positions, atomLists } = graph.variations!;
  const atoms = pattern.atomMaps.length;
  if (brackets.some(({ type }) => type === "monomer" || type === "copolymer")) {
    return atoms > 1 ? null : false;
  }
  if (atoms <= POLYMER_UNITS || brackets.every(({ counts }) => counts !== null)) return false;
  if (brackets.length + positions.length + atomLists.length > 1) return null;
  // A pattern reaches into no more units than it has atoms.
  for (let count = POLYMER_UNITS; count <= atoms; count++) {
    const member = memberOf(graph, { counts: [count] });
    if (member && pattern.test(moleculeOf(member.graph))) return true;
  }
  return false;
}
