// Which atoms are coloured, and the words for what they show.
import { findDefinition } from "../../engine/2_rules/assemble.ts";
import { classify } from "../../engine/4_classifier/classify.ts";
import type { Classification, Component } from "../../engine/1_types/result.ts";
import { defaultCatalogue } from "../../engine/2_rules/defaults.ts";
import { neighboursOf } from "../../engine/1_types/subgraph/perfluoroalkyl.ts";
import { OptionError } from "../../engine/1_types/errors.ts";
import { explain } from "../../engine/5_features/explain/explain.ts";
import type { Graph } from "../../smarts/graph/graph.ts";
import { CARBON } from "../../smarts/graph/elements.ts";
import type { Molecule } from "../../smarts/molecule/molecule.ts";
import type { DrawOptions, Outcome, Role } from "./options.ts";

export interface Highlighting {
  readonly highlights: Outcome["highlights"];
  /** What is highlighted, or why nothing is. */
  readonly subject: string;
}

export const NO_HIGHLIGHTS: Outcome["highlights"] = Object.freeze({
  chain: [],
  spacer: [],
  head: [],
  evidence: [],
});

/** Highlights the graph that is shown for a molecule. A `known` result spares finding its class. */
export type Highlighter = (
  molecule: Molecule,
  shown: Graph,
  known?: Classification,
) => Highlighting;

/** Checks the choice of highlight once, and gives the function that applies it. */
export function highlighter(options: DrawOptions): Highlighter {
  const { highlight = "class", classifier } = options;
  const { groups, definitions } = classifier?.catalogue ?? defaultCatalogue;
  const resultOf = (molecule: Molecule) =>
    (classifier?.classify ?? classify)(molecule, { metrics: false });

  if (highlight === "none") return () => ({ highlights: NO_HIGHLIGHTS, subject: "" });
  if (highlight === "class") {
    return (molecule, shown, known) => {
      const result = known ?? resultOf(molecule);
      const group = result.groups.find(({ id }) => id === result.classId);
      const subject = [result.acronym, result.class].filter(Boolean).join(" · ");
      return {
        highlights: rolesIn(withTouching(group?.components ?? [], result.chains, shown), shown),
        subject,
      };
    };
  }
  const choice: { group?: number; definition?: string; atoms?: readonly number[] } = highlight ??
    {};
  if (choice.group !== undefined) {
    const rule = groups.find(({ id }) => id === choice.group);
    if (!rule) throw new OptionError(`There is no group ${choice.group}`);
    return (molecule, shown) => {
      const group = resultOf(molecule).groups.find(({ id }) => id === rule.id);
      const subject = group?.label ?? `not in ${rule.label ?? rule.name}`;
      return { highlights: rolesIn(group?.components ?? [], shown), subject };
    };
  }
  if (choice.definition !== undefined) {
    const { slug } = findDefinition(definitions, choice.definition);
    const asked = { classifier, definitions: [slug], groups: [] };
    return (molecule) => {
      const [{ name, verdict, atoms }] = explain(molecule, asked).definitions;
      const subject = `${name}: ${verdict === null ? "undetermined" : verdict ? "yes" : "no"}`;
      return { highlights: { ...NO_HIGHLIGHTS, evidence: atoms }, subject };
    };
  }
  const { atoms } = choice;
  if (!Array.isArray(atoms)) {
    throw new OptionError('highlight is "class", "none", { group }, { definition } or { atoms }');
  }
  return ({ atomCount }) => {
    const stray = atoms.findIndex((at) => !Number.isInteger(at) || at < 0 || at >= atomCount);
    if (stray >= 0) throw new OptionError(`There is no atom ${atoms[stray]} to highlight`);
    return { highlights: { ...NO_HIGHLIGHTS, evidence: ascending(atoms) }, subject: "" };
  };
}

/** A class's components, and the fluorinated rings and chains that are bonded straight to them. */
function withTouching(
  own: readonly Component[],
  chains: readonly Component[],
  graph: Graph,
): readonly Component[] {
  if (own.length === 0) return chains;
  const reached = new Set(own.flatMap(({ atoms }) => atoms));
  const touches = ({ atoms }: Component) =>
    !atoms.some((atom) => reached.has(atom)) &&
    atoms.some((atom) => neighboursOf(graph, atom).some((next) => reached.has(next)));
  const all = [...own];
  for (let next; (next = chains.find(touches));) {
    all.push(next);
    for (const atom of next.atoms) reached.add(atom);
  }
  return all;
}

/** Of the atoms in both chain and head, a carbon is drawn as chain, and an ether's O as head. */
function rolesIn(components: readonly Component[], { elements }: Graph): Outcome["highlights"] {
  const roles = new Map<number, Role>();
  for (const { atoms } of components) for (const atom of atoms) roles.set(atom, "chain");
  for (const { spacer } of components) for (const atom of spacer) roles.set(atom, "spacer");
  for (const atom of components.flatMap(({ head }) => head)) {
    if (!roles.has(atom) || elements[atom] !== CARBON) roles.set(atom, "head");
  }
  const atomsOf = (role: Role) =>
    ascending([...roles.keys()].filter((at) => roles.get(at) === role));
  return {
    chain: atomsOf("chain"),
    spacer: atomsOf("spacer"),
    head: atomsOf("head"),
    evidence: [],
  };
}

function ascending(atoms: readonly number[]): number[] {
  return [...new Set(atoms)].sort((a, b) => a - b);
}
