// The way of every substance through the stages. Start reading here.
import { hillFormula } from "../../smarts/graph/formula.ts";
import type { Graph } from "../../smarts/graph/graph.ts";
import { AS_DRAWN } from "../../smarts/graph/variations.ts";
import { renewStepBudget } from "../../smarts/pattern/search.ts";
import type { Classification, Component, GroupMatch, Note } from "../1_types/result.ts";
import { DISCRETE, type Origin, Subgraph } from "../1_types/subgraph/subgraph.ts";
import type { Candidates } from "../3_stages/1_kinds/candidates.ts";
import { candidatesOf, spellingOf } from "../3_stages/1_kinds/substance.ts";
import { standardise } from "../3_stages/2_standardisation/standardise.ts";
import type { GroupedPart } from "../3_stages/4_groups/grouped_part.ts";
import { acronymsOf } from "../3_stages/5_naming/acronym.ts";
import { chooseClass } from "../3_stages/5_naming/class.ts";
import { judge } from "../3_stages/6_verdicts/judge.ts";
import { massesOf, NO_MASSES } from "../3_stages/7_families/masses.ts";
import { Measurer } from "../3_stages/8_metrics/measure.ts";
import { outcomeOf } from "./candidate_verdicts.ts";
import type { Input } from "./input.ts";
import { chainsOf, groupMatchOf, reportedMemberships } from "./report.ts";
import type { CompiledCatalogue, Settings } from "./settings.ts";

/** Classifies a substance of any kind. */
export function classifyInput(
  input: Input,
  rules: CompiledCatalogue,
  settings: Settings,
): Classification {
  const candidates = candidatesOf(input.graph);
  if (candidates) return classifyCandidates(input, candidates, rules, settings);
  return classifyMolecule(input, DISCRETE, rules, settings);
}

/** Takes one molecule through the stages that follow the first. */
function classifyMolecule(
  input: Input,
  origin: Origin,
  rules: CompiledCatalogue,
  settings: Settings,
): Classification {
  const { graph } = input;
  const warnings = input.warnings.length > 0 ? [...input.warnings] : [];
  const whole = subgraphOf(graph, origin, warnings);
  const { parts, acronyms } = groupAndName(whole, settings);
  const memberships = reportedMemberships(parts, settings);
  const classRule = chooseClass(memberships)?.rule ?? null;

  const notes: Note[] = [];
  const definitions = judge(whole, settings.definitions, notes);
  const placement = rules.families().place(whole, parts);
  const masses = massesOf(whole);

  let groups: GroupMatch[] = [];
  let chains: Component[] = [];
  if (parts.length > 0) {
    const measurer = new Measurer(whole, rules.shapes(), settings);
    groups = memberships.map((membership) => groupMatchOf(membership, measurer));
    chains = chainsOf(parts, settings, measurer);
  }
  return {
    smiles: input.smiles,
    name: graph.name,
    formula: hillFormula(whole.elementCounts),
    class: classRule && classRule.label,
    classId: classRule && classRule.id,
    acronym: acronyms[0] ?? null,
    definitions,
    notes,
    groups,
    chains,
    warnings,
    error: null,
    family: placement.family,
    oecdCategory: placement.oecdCategory,
    terminalAcids: placement.terminalAcids,
    averageMass: masses.averageMass,
    monoisotopicMass: masses.monoisotopicMass,
    fluorinePercent: masses.fluorinePercent,
    perfluorinatedCarbons: placement.perfluorinatedCarbons,
    longChain: placement.longChain,
    synonyms: acronyms.length > 1 ? acronyms.slice(1) : [],
    kind: origin.kind,
    representative: null,
    members: [],
    chainRange: null,
    identifier: input.identifier,
    identifiedBy: input.identifiedBy,
  };
}

/** A molecule as the rules see it, with a new allowance of steps for them. */
function subgraphOf(graph: Graph, origin: Origin, warnings: string[] = []): Subgraph {
  const whole = new Subgraph(standardise(graph, warnings), origin);
  renewStepBudget();
  return whole;
}

/** The parts with their groups, for each halogen in turn, and the acronym with its synonyms. */
function groupAndName(whole: Subgraph, { rulebooks }: Settings) {
  let parts: GroupedPart[] = [];
  let acronyms: readonly string[] = [];
  for (const rulebook of rulebooks) {
    const own = rulebook.groupedParts(whole);
    if (rulebook.vocabulary.halogen === "F") acronyms = acronymsOf(whole, own, rulebook.series);
    parts = parts.length === 0 ? own : parts.concat(own);
  }
  return { parts, acronyms };
}

/** Describes the representative, and takes from all the candidates what must hold for each. */
function classifyCandidates(
  input: Input,
  candidates: Candidates,
  rules: CompiledCatalogue,
  settings: Settings,
): Classification {
  const { kind, representative } = candidates;
  const warnings = input.warnings.filter((warning) => !Object.values(AS_DRAWN).includes(warning));
  const outcome = outcomeOf(candidates, settings.definitions.map(({ slug }) => slug), {
    describe({ graph, backbone }) {
      const whole = subgraphOf(graph, { kind, backbone });
      const { parts, acronyms } = groupAndName(whole, settings);
      return { ...rules.families().place(whole, parts), acronym: acronyms[0] ?? null };
    },
    judge(graph, { backbone }) {
      const notes: Note[] = [];
      const whole = subgraphOf(graph, { kind, backbone });
      return { definitions: judge(whole, settings.definitions, notes), notes };
    },
    spell: (graph) => spellingOf(graph).smiles,
  });
  const { graph, backbone } = representative;
  const shown = classifyMolecule(
    { ...input, graph, warnings },
    { kind, backbone },
    rules,
    settings,
  );
  return {
    ...shown,
    ...outcome,
    ...NO_MASSES,
    name: input.graph.name,
    acronym: null,
    synonyms: [],
    warnings: [...candidates.warnings, ...shown.warnings],
    representative: candidates.representativeSmiles,
  };
}
