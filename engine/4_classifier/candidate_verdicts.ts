// The verdicts on a substance that is more than one molecule. A mixture is in if any member is, and
// a verdict stands only where everything that the input could mean agrees on it.
import type { Graph } from "../../smarts/graph/graph.ts";
import type { Classification, Member, Note, TerminalAcid } from "../1_types/result.ts";
import type { Candidate, Candidates } from "../3_stages/1_kinds/candidates.ts";

type Verdict = boolean | null;
type Description = Pick<
  Classification,
  "acronym" | "family" | "terminalAcids" | "perfluorinatedCarbons" | "longChain"
>;
type Judgement = Pick<Classification, "definitions" | "notes">;

/** What the stages can say of one structure of the substance. */
export interface Examiner {
  describe(candidate: Candidate): Description;
  judge(graph: Graph, candidate: Candidate): Judgement;
  spell(graph: Graph): string;
}

/** What holds for the substance as a whole. */
export type Outcome = Pick<
  Classification,
  "definitions" | "notes" | "members" | "chainRange" | "terminalAcids" | "longChain"
>;

/** A candidate, with what the stages say of it and of each of its completions. */
interface Examined {
  readonly candidate: Candidate;
  readonly description: Description;
  readonly judgements: readonly Judgement[];
}

/** The members of one alternative. */
interface Mixture {
  readonly counts: readonly number[];
  readonly members: readonly Examined[];
}

/** Examines every candidate, and joins what is found. */
export function outcomeOf(
  substance: Candidates,
  slugs: readonly string[],
  examiner: Examiner,
): Outcome {
  const mixtures = Array.from(substance.alternatives, ({ counts, members }): Mixture => ({
    counts,
    members: members.map((candidate) => ({
      candidate,
      description: examiner.describe(candidate),
      judgements: candidate.askOfCompletions((graph) => examiner.judge(graph, candidate)),
    })),
  }));
  const unlessUnknown = (verdict: Verdict) => substance.hasUnknownPart ? verdict || null : verdict;
  const verdictOn = ({ judgements }: Examined, slug: string) =>
    unlessUnknown(agreed(judgements.map(({ definitions }) => definitions[slug])));
  const bySlug = (verdictOf: (slug: string) => Verdict) =>
    Object.fromEntries(slugs.map((slug) => [slug, verdictOf(slug)]));

  const isOneMolecule = mixtures.length === 1 && substance.kind === "range";
  const listed = mixtures[0].members.length > 1 ? mixtures[0].members : [];
  const members = listed.map(({ candidate, description }, index): Member => ({
    smiles: examiner.spell(candidate.graph),
    counts: candidate.counts,
    acronym: isOneMolecule ? description.acronym : null,
    definitions: bySlug((slug) =>
      agreed(mixtures.map((one) => verdictOn(one.members[index], slug)))
    ),
  }));

  const all = mixtures.flatMap((mixture) => mixture.members);
  const notes: Note[] = [];
  const definitions = bySlug((slug) => {
    const verdicts = mixtures.map((one) => anyOf(one.members.map((m) => verdictOn(m, slug))));
    const verdict = agreed(verdicts);
    const texts = verdict === null
      ? openNotes(substance, mixtures, verdicts)
      : verdict
      ? memberNotes(members, slug)
      : [];
    for (const text of [...texts, ...caveatsOf(all, slug, verdict)]) {
      notes.push({ definition: slug, text });
    }
    return verdict;
  });

  const descriptions = all.map(({ description }) => description);
  const sizes = descriptions.map(({ perfluorinatedCarbons }) => perfluorinatedCarbons);
  const [min, max] = [Math.min(...sizes), Math.max(...sizes)];
  const isEndless = mixtures[0].counts.length > 0;
  const acids = new Map<string, TerminalAcid>();
  for (
    const acid of descriptions.flatMap((one) => one.terminalAcids.slice(0, 1)).concat(
      descriptions.flatMap((one) => one.terminalAcids),
    )
  ) {
    acids.set(acid.smiles, acid);
  }
  // The representative's family is not given to a substance that may be no PFAS.
  const isPfas = mixtures.every((one) => one.members.some((m) => m.description.family.length > 0));
  return {
    ...!isPfas && { family: [], oecdCategory: null },
    definitions,
    notes,
    members,
    chainRange: min < max && (isEndless || listed.length > 0)
      ? { min, max: isEndless ? null : max }
      : null,
    terminalAcids: [...acids.values()],
    longChain: unlessUnknown(
      agreed(mixtures.map((one) => anyOf(one.members.map((m) => m.description.longChain)))),
    ),
  };
}

/** The verdict that all have, or else null. */
export function agreed(verdicts: readonly Verdict[]): Verdict {
  return verdicts.every((verdict) => verdict === verdicts[0]) ? verdicts[0] : null;
}

/** The verdict on a mixture whose members have these. */
export function anyOf(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(true) || agreed(verdicts);
}

/** Says what leaves a verdict open. Where the text itself does, its own note says so. */
function openNotes(
  { hasUnknownPart, openings }: Candidates,
  mixtures: readonly Mixture[],
  verdicts: readonly Verdict[],
): string[] {
  const notes = hasUnknownPart ? ["it depends on the part of the structure that is unknown"] : [];
  if (verdicts.every((verdict) => verdict === null)) return notes;
  const counts = mixtures.map((mixture) => mixture.counts.join("/"));
  const lengths = [...new Set(counts)];
  const isIn = lengths.map((n) => counts.every((own, index) => own !== n || verdicts[index]));
  const runs = runsOf(
    isIn,
    (first, last) =>
      last === lengths.length - 1 ? `${lengths[first]} or more` : spanOf(lengths, first, last),
  );
  return [
    ...notes,
    `it depends on ${openings.join(" and ")}${runs && `; it is in for n = ${runs}`}`,
  ];
}

/** Names the members that are in. */
function memberNotes(members: readonly Member[], slug: string): string[] {
  const isIn = members.map(({ definitions }) => definitions[slug] === true);
  if (!isIn.includes(false) || !isIn.includes(true)) return [];
  const counts = members.map((member) => member.counts.join("/"));
  const acronyms = members.map((member) => member.acronym);
  const runs = runsOf(isIn, (first, last) =>
    spanOf(counts, first, last) +
    (acronyms[first] && acronyms[last] ? ` (${spanOf(acronyms, first, last)})` : ""));
  const isOne = isIn.indexOf(true) === isIn.lastIndexOf(true);
  return [isOne ? `the member with n = ${runs} is in` : `the members with n = ${runs} are in`];
}

/** Each stretch of true values, in words. */
function runsOf(isIn: readonly boolean[], name: (first: number, last: number) => string): string {
  return isIn.flatMap((here, first) => {
    if (!here || isIn[first - 1]) return [];
    const end = isIn.indexOf(false, first);
    return name(first, (end < 0 ? isIn.length : end) - 1);
  }).join(", ");
}

function spanOf(names: readonly (string | null)[], first: number, last: number): string {
  return first === last ? `${names[first]}` : `${names[first]} to ${names[last]}`;
}

/**
 * The definition's own notes that bear on the whole. A doubt about one structure that is in does
 * not matter while another is in without it.
 */
function caveatsOf(all: readonly Examined[], slug: string, verdict: Verdict): string[] {
  const lists = all.flatMap(({ judgements }) => verdict ? judgements : judgements[0])
    .filter(({ definitions }) => definitions[slug] === verdict)
    .map(({ notes }) => notes.flatMap((note) => note.definition === slug ? note.text : []));
  return [...new Set(lists.flat())].filter((text) =>
    !verdict || lists.every((own) => own.includes(text))
  );
}
