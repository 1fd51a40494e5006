// The stage: from a structure as it is drawn to the molecules that it stands for.
import { StructureError } from "../../../smarts/errors.ts";
import { WILDCARD } from "../../../smarts/graph/elements.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { lazy } from "../../../smarts/graph/storage.ts";
import { ALIPHATIC_OTHER, AROMATIC_OTHER } from "../../../smarts/graph/traits.ts";
import { LIMITS, pastLimit } from "../../../smarts/limits.ts";
import { parseGraph } from "../../../smarts/smiles/parse.ts";
import { type Spelling, spellWalk } from "../../../smarts/spelling/spell_walk.ts";
import { walkOf } from "../../../smarts/spelling/walk.ts";
import { backboneForRules } from "./backbone.ts";
import type { Unit } from "./brackets.ts";
import type { Alternative, Candidate, Candidates } from "./candidates.ts";
import { Drawing } from "./drawing.ts";
import { isBetterLeftOpen } from "./isomers.ts";
import { type Chain, POLYMER_UNITS } from "./monomers.ts";
import { countsFrom, inSteps } from "./repeat_counts.ts";
import { askOfCompletions, readFillings } from "./unknown_parts.ts";

/** A repeat unit whose count is not given stands at least twice. */
const LEAST_REPEATS = 2;
/** A representative shows a unit with no count about as often as fills this many atoms. */
const SHOWN_ATOMS = 18;

/** What a graph stands for; null if it is one fully drawn molecule. */
export function candidatesOf(graph: Graph): Candidates | null {
  const { variations } = graph;
  if (variations && !isBetterLeftOpen(graph, variations)) {
    return candidatesOfDrawing(new Drawing(graph, variations));
  }
  const mayBePartial = graph.contents & (ALIPHATIC_OTHER | AROMATIC_OTHER);
  if (!mayBePartial || !graph.elements.includes(WILDCARD)) return null;
  const drawn = candidateMaker(true)({ graph, ends: [] }, []);
  return {
    kind: "partial",
    hasUnknownPart: true,
    openings: [],
    warnings: [incomplete(graph.elements.indexOf(WILDCARD))],
    alternatives: [{ counts: [], members: [drawn] }],
    representative: drawn,
    representativeCounts: [],
    representativeSmiles: null,
  };
}

/** A SMILES in the order of the drawing, without stereo. */
export function spellingOf(graph: Graph): Spelling {
  return spellWalk(graph, walkOf(graph, [...graph.elements.keys()], true), { tidy: true });
}

function candidatesOfDrawing(drawing: Drawing): Candidates {
  const { units, isomers, graph } = drawing;
  const has = (role: Unit["role"]) => drawing.unitsThatAre(role).length > 0;
  const shown = drawing.build(isomers[0], shownCount)?.stretch();
  if (!shown) throw noMember();
  const { smiles, order } = spellingOf(shown.graph);
  const warnings = has("unknown")
    ? ["The structure has a bracket that is no repeat unit, so it is taken to be incomplete"]
    : unknownsOf(shown).slice(0, 1).map((atom) => incomplete(order.indexOf(atom)));
  const hasUnknownPart = warnings.length > 0;
  const backbone = backboneForRules(shown.graph, shown.ends).map((atom) => order.indexOf(atom));
  const openings = [
    has("unbounded") && "how often a unit repeats, which is not given",
    graph.variations!.positions.length > 0 && "a position that is uncertain",
    graph.variations!.atomLists.length > 0 && "which element of a list is meant",
    (has("monomer") || units.some(({ mayTurn }) => mayTurn)) &&
    "the order and the shares of its units",
  ];
  return {
    kind: has("endless") || has("monomer") ? "polymer" : hasUnknownPart ? "partial" : "range",
    hasUnknownPart,
    openings: openings.filter((text) => text !== false),
    warnings,
    alternatives: alternativesOf(drawing),
    representative: { graph: parseGraph(smiles, true), backbone },
    representativeCounts: units.filter(({ role }) => role.endsWith("bounded")).map(shownCount),
    representativeSmiles: smiles,
  };
}

function noMember(): StructureError {
  return new StructureError("The structure cannot do without its repeat unit", 0);
}

function incomplete(atom: number): string {
  return `Atom ${atom} is a wildcard (*), so the structure is incomplete`;
}

/** The middle member of a range, or a stretch that is long enough to show the unit and no more. */
function shownCount({ role, counts, atoms }: Unit): number {
  if (role === "bounded") return Math.max(1, (counts!.min + counts!.max) >> 1);
  const filling = Math.ceil(SHOWN_ATOMS / atoms.length);
  return role === "endless" ? filling : role === "unbounded" ? Math.max(LEAST_REPEATS, filling) : 1;
}

function* alternativesOf(drawing: Drawing): Generator<Alternative> {
  const [bounded, unbounded] = [drawing.unitsThatAre("bounded"), drawing.unitsThatAre("unbounded")];
  const { memberCounts } = drawing;
  // A copolymer is tried diluted anyway, so its units without fluorine need no other count.
  const isCopolymer = drawing.unitsThatAre("monomer").length > 1;
  const openCounts = inSteps(
    unbounded,
    ({ hasFluorine, atoms }) =>
      isCopolymer && !hasFluorine ? [LEAST_REPEATS] : countsFrom(
        LEAST_REPEATS,
        hasFluorine,
        Math.ceil(4 * drawing.graph.atomCount / atoms.length),
      ),
  );
  const choices = drawing.units.some(({ mayTurn }) => mayTurn)
    ? drawing.isomers.flatMap((choice) => [choice, { ...choice, headToHead: true }])
    : drawing.isomers;
  const candidateOf = candidateMaker(
    choices.length * openCounts.length * memberCounts.length === 1,
  );

  let size: number | undefined;
  for (const open of openCounts) {
    for (const choice of choices) {
      const members = memberCounts.flatMap((counts) => {
        const built = drawing.build(
          choice,
          (unit) =>
            counts[bounded.indexOf(unit)] ?? open[unbounded.indexOf(unit)] ??
              (unit.role === "endless" ? POLYMER_UNITS : 1),
        );
        return built ? [[...built.extremes()].map((chain) => candidateOf(chain, counts))] : [];
      });
      // Members are compared place by place, so every alternative must have as many.
      if (members.length === 0 || members.length !== (size ??= members.length)) throw noMember();
      const counts = open.filter((_, unit) => unbounded[unit].hasFluorine);
      for (const extreme of members[0].keys()) {
        yield { counts, members: members.map((member) => member[extreme] ?? member[0]) };
      }
    }
  }
}

/** Makes the candidates of one substance, and counts their atoms against the limit. */
function candidateMaker(inPairs: boolean): (chain: Chain, counts: readonly number[]) => Candidate {
  const fillings = lazy(readFillings);
  let atoms = 0;
  const counted = (graph: Graph): Graph => {
    if ((atoms += graph.atomCount) > LIMITS.memberAtoms) throw pastLimit("memberAtoms");
    return graph;
  };
  return ({ graph, ends }, counts) => ({
    graph: counted(graph),
    backbone: backboneForRules(graph, ends),
    counts,
    askOfCompletions: (ask) =>
      askOfCompletions(
        graph,
        ends,
        unknownsOf({ graph, ends }),
        fillings,
        inPairs,
        (one) => ask(counted(one)),
      ),
  });
}

function unknownsOf({ graph: { elements }, ends }: Chain): number[] {
  if (!elements.includes(WILDCARD)) return [];
  return [...elements.keys()].filter((atom) => elements[atom] === WILDCARD && !ends.includes(atom));
}
