// A row whose name says one thing and whose structure another is not cleared on the structure's word.
// Each question here says how its answer is left open, and gives it back unchanged if nothing is.
import type { Classification } from "../../../engine/1_types/result.ts";
import type { Explanation } from "../../../engine/5_features/explain/result.ts";
import type { Ask, Examine } from "./examine_row.ts";

/** The question of a substance's classification. */
export function classifying(classify: Ask<Classification>): Examine<Classification> {
  return question(classify, (answer, rival, identifier) => {
    const { definitions, notes } = answer;
    const open = Object.keys(definitions)
      .filter((slug) => definitions[slug] === false && rival.definitions[slug] !== false);
    const longChain = answer.longChain || (rival.longChain === false ? answer.longChain : null);
    if (open.length === 0 && longChain === answer.longChain) return answer;
    return {
      ...answer,
      longChain,
      definitions: { ...definitions, ...Object.fromEntries(open.map((slug) => [slug, null])) },
      notes: Object.keys(definitions).flatMap((definition) =>
        open.includes(definition)
          ? { definition, text: mayBeIn(identifier) }
          : notes.filter((note) => note.definition === definition)
      ),
    };
  });
}

/** The question of why a substance meets each definition, or does not. */
export function explaining<T extends Pick<Explanation, "definitions">>(ask: Ask<T>): Examine<T> {
  return question(ask, (answer, rival, identifier) => {
    const open = answer.definitions
      .filter(({ verdict }, at) => verdict === false && rival.definitions[at].verdict !== false)
      .map(({ slug }) => slug);
    if (open.length === 0) return answer;
    return { ...answer, definitions: withOpenReasons(answer.definitions, open, identifier) };
  });
}

/** The explanations, with each "no" among these slugs undetermined because of an identifier. */
export function withOpenReasons(
  definitions: Explanation["definitions"],
  slugs: readonly string[],
  identifier: string,
): Explanation["definitions"] {
  return definitions.map((one) =>
    one.verdict === false && slugs.includes(one.slug)
      ? { ...one, verdict: null, reason: mayBeIn(identifier), atoms: [], notes: [] }
      : one
  );
}

/** The question of whether a substance holds a pattern. */
export function matching<T extends { readonly matched: boolean | null }>(ask: Ask<T>): Examine<T> {
  return question(
    ask,
    (answer, rival) =>
      answer.matched === false && rival.matched !== false ? { ...answer, matched: null } : answer,
  );
}

function question<T>(ask: Ask<T>, leaveOpen: Examine<T>["leaveOpen"]): Examine<T> {
  const examine: Ask<T> = (molecule, identified) => ask(molecule, identified);
  return Object.assign(examine, { leaveOpen });
}

function mayBeIn(identifier: string): string {
  return `the structure is not in, but ${identifier} may be`;
}
