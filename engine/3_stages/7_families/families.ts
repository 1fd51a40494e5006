// The stage: a molecule's moieties, the family that the largest gives it, and the acids of them all.
import { WILDCARD } from "../../../smarts/graph/elements.ts";
import { uint8Column } from "../../../smarts/graph/storage.ts";
import { ALIPHATIC_OTHER } from "../../../smarts/graph/traits.ts";
import { parseGraph } from "../../../smarts/smiles/parse.ts";
import { appended } from "../../1_types/atom_lists.ts";
import type { Classification, TerminalAcid } from "../../1_types/result.ts";
import { findMoieties, type Moiety } from "../../1_types/subgraph/moiety.ts";
import { Subgraph } from "../../1_types/subgraph/subgraph.ts";
import type { MoietyFacts } from "../../2_rules/conditions/check.ts";
import { Conditions } from "../../2_rules/conditions/compile.ts";
import type { Vocabulary } from "../../2_rules/vocabulary.ts";
import { askOfCompletions } from "../1_kinds/unknown_parts.ts";
import type { GroupedPart } from "../4_groups/grouped_part.ts";
import { shortestFirst } from "./acid_smiles.ts";
import { type Fate, isTooLarge, Transformations } from "./transformations.ts";
import { comesBefore, FamilyRule } from "./tree.ts";

/** A moiety in its connected part: what a family or a transformation is asked about. */
export interface Subject extends MoietyFacts {
  readonly part: Subgraph;
  readonly components: GroupedPart["components"];
}

/** This stage's output: its keys of a result, and what decided them. */
export interface Placement extends
  Pick<
    Classification,
    "family" | "oecdCategory" | "terminalAcids" | "perfluorinatedCarbons" | "longChain"
  > {
  /** The leaf and the moiety that chose it; null if no leaf is certain. */
  readonly decided: { readonly leaf: FamilyRule; readonly subject: Subject } | null;
  /** The moieties that end as acids, the largest first. */
  readonly sources: readonly Source[];
}

/** A moiety, and what it ends as. */
export interface Source {
  readonly subject: Subject;
  readonly fate: Fate;
}

const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/** Besides H, the first atoms of an unknown part that can change a family or an acid. */
const readFillings = () => ["C", "N", "O", "F"].map((smiles) => parseGraph(smiles, true));

/** The family tree and the transformations of one catalogue. */
export class Families {
  readonly conditions: Conditions;
  readonly root: FamilyRule;
  readonly transformations: Transformations;

  /** The vocabulary is that of fluorine. `acronymOf` names an acid from its SMILES. */
  constructor(vocabulary: Vocabulary, acronymOf: (smiles: string) => string | null) {
    const conditions = this.conditions = new Conditions(vocabulary, true);
    this.root = new FamilyRule({ label: "", children: vocabulary.catalogue.families }, conditions);
    this.transformations = new Transformations(vocabulary, conditions, acronymOf);
  }

  /** `parts` are those of the groups stage. A polymer's `*` atoms continue it; others are unknown. */
  place(whole: Subgraph, parts: readonly GroupedPart[]): Placement {
    const known = this.#placeAsDrawn(whole, parts);
    const { graph } = whole;
    const isOpen = whole.contents & ALIPHATIC_OTHER && graph.elements.includes(WILDCARD);
    return !isOpen || whole.origin.kind === "polymer" ? known : this.#placeOpen(whole, known);
  }

  /** What holds whatever the unknown parts are. */
  #placeOpen(whole: Subgraph, known: Placement): Placement {
    const { graph } = whole;
    const unknowns = [...graph.elements.keys()].filter((atom) => graph.elements[atom] === WILDCARD);
    const others = askOfCompletions(
      graph,
      NONE,
      unknowns,
      readFillings,
      false,
      (completion) => this.#placeAsDrawn(new Subgraph(completion, whole.origin), NONE),
    );
    const isCertain = (test: (other: Placement) => boolean) => others.every(test);
    const hasAcid = (acid: TerminalAcid) =>
      isCertain(({ terminalAcids }) => terminalAcids.some(({ smiles }) => smiles === acid.smiles));
    const [first] = others;
    // The unknown part may hold any head, so a leaf is never certain.
    const depth = first.family.findIndex((label, level) =>
      !isCertain(({ family }) => family[level] === label && level < family.length - 1)
    );
    return {
      family: first.family.slice(0, depth),
      oecdCategory: null,
      terminalAcids: first.terminalAcids.filter(hasAcid),
      perfluorinatedCarbons: known.perfluorinatedCarbons,
      longChain: isCertain(({ longChain }) => longChain === true) || null,
      decided: null,
      sources: known.sources,
    };
  }

  #placeAsDrawn(whole: Subgraph, parts: readonly GroupedPart[]): Placement {
    const moieties = findMoieties(whole.graph);
    let perfluorinatedCarbons = 0;
    let mostFluorines = 0;
    for (const moiety of moieties) {
      // A lone CF in a hydrocarbon is no perfluorinated carbon, but those of perfluorocubane are.
      if (!moiety.isPfas && moiety.links.length > 0) continue;
      perfluorinatedCarbons = Math.max(perfluorinatedCarbons, moiety.perfluorinatedCarbons);
      if (moiety.isPfas) mostFluorines = Math.max(mostFluorines, moiety.fluorines);
    }

    const subjectOf = subjectsIn(whole, parts);
    let sources: Source[] | null = null;
    let decided: Placement["decided"] = null;
    let toCut: Uint8Array | null = null;
    for (const moiety of moieties) {
      if (!moiety.isPfas) continue;
      const subject = subjectOf(moiety);
      const leaf = moiety.fluorines === mostFluorines && this.root.leafFor(subject.part, subject);
      if (leaf && (!decided || comesBefore(leaf, decided.leaf))) decided = { leaf, subject };
      const fate = isSturdy(whole, moiety) && this.transformations.fateOf(subject.part, subject);
      if (fate) sources = appended(sources, { subject, fate });
      else if (moiety.hydrogens + moiety.unsaturatedCarbons > 0) {
        toCut ??= uint8Column(whole.graph.atomCount);
        for (const atom of moiety.atoms) toCut[atom] = 1;
      }
    }
    // Such a moiety breaks where it has H or a double bond, and each piece goes its own way.
    if (toCut) {
      for (const piece of findMoieties(whole.graph, true)) {
        if (!piece.isPfas || toCut[piece.atoms[0]] === 0) continue;
        const subject = subjectOf(piece);
        const fate = this.transformations.fateOf(subject.part, subject);
        if (fate) sources = appended(sources, { subject, fate });
      }
    }
    sources ??= [];
    return {
      family: decided?.leaf.path ?? NONE,
      oecdCategory: decided && decided.leaf.categoryFor(decided.subject.part, decided.subject),
      terminalAcids: acidsOf(sources),
      perfluorinatedCarbons,
      longChain: sources.some(({ fate }) => fate.isLongChain) ||
        (moieties.some(isTooLarge) ? null : false),
      decided,
      sources,
    };
  }
}

/** Gives each moiety its part. The many moieties of one large part share what is known of it. */
function subjectsIn(whole: Subgraph, parts: readonly GroupedPart[]) {
  const { partOf } = whole.graph;
  if (!partOf && parts.length > 0) {
    const { components, memberships } = parts[0];
    return (moiety: Moiety): Subject => ({ part: whole, components, memberships, moiety });
  }
  const known: Pick<GroupedPart, "subgraph" | "components" | "memberships">[] = [];
  for (const part of parts) known[partOf ? partOf[part.subgraph.atoms![0]] : 0] ??= part;
  return (moiety: Moiety): Subject => {
    const [atom] = moiety.atoms;
    const { subgraph, components, memberships } = known[partOf ? partOf[atom] : 0] ??= {
      subgraph: whole.partAround(atom),
      components: NONE,
      memberships: NONE,
    };
    return { part: subgraph, components, memberships, moiety };
  };
}

/** Whether a moiety can end as an acid whole: it has no double bond, and no H beside a link. */
function isSturdy({ graph }: Subgraph, { unsaturatedCarbons, hydrogens, links }: Moiety): boolean {
  return unsaturatedCarbons === 0 &&
    (hydrogens === 0 || links.every(({ from }) => graph.hydrogens[from] === 0));
}

/** Sorts the sources, and gives their acids once each. */
function acidsOf(sources: Source[]): readonly TerminalAcid[] {
  if (sources.length <= 1 || sources.every(({ fate }) => fate === sources[0].fate)) {
    return sources[0]?.fate.acids ?? NONE;
  }
  sources.sort((a, b) =>
    b.subject.moiety.fluorines - a.subject.moiety.fluorines ||
    shortestFirst(b.fate.acids[0].smiles, a.fate.acids[0].smiles) ||
    b.fate.acids.length - a.fate.acids.length
  );
  const acids = new Map<string, TerminalAcid>();
  for (const { fate } of sources) for (const acid of fate.acids) acids.set(acid.smiles, acid);
  return [...acids.values()];
}
