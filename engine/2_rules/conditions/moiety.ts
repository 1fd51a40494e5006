// Conditions on a fluorinated moiety: what it is made of, and what it is joined to.
import type { Graph } from "../../../smarts/graph/graph.ts";
import type { Query } from "../../../smarts/pattern/query.ts";
import { shellsAsked } from "../../../smarts/pattern/shells.ts";
import { isWithin, rangeOf } from "../../1_types/counts.ts";
import { RuleError } from "../../1_types/errors.ts";
import type { MoietyFilter, PatternText } from "../../1_types/rules.ts";
import { detailsAsked } from "../../1_types/subgraph/details.ts";
import { type Link, type Moiety, MOIETY_COUNTS } from "../../1_types/subgraph/moiety.ts";
import { listOf, type Vocabulary } from "../vocabulary.ts";

/** The number that a key of a {@linkcode MoietyFilter} asks about. */
export function countIn(moiety: Moiety, key: keyof MoietyFilter): number {
  return key === "links" ? moiety.links.length : moiety[key];
}

/** The traits that no moiety which passes a filter has, and the test of all that it asks. */
export function compileMoietyFilter(
  filter: MoietyFilter,
): { forbidden: number; accepts: (moiety: Moiety) => boolean } {
  let forbidden = 0;
  // Traits tell 0, 1 and more apart, which is all that most filters ask.
  const others = (Object.keys(filter) as (keyof MoietyFilter)[]).flatMap((key) => {
    const range = rangeOf(filter[key] ?? {});
    const field = (MOIETY_COUNTS as readonly string[]).indexOf(key);
    if (field < 0) return { key, range };
    const outside = +!isWithin(range, 0) | +!isWithin(range, 1) << 1 | +(range.max < 2) << 2;
    forbidden |= outside << 3 * field;
    return range.max < 2 || (range.min <= 2 && range.max === Infinity) ? [] : { key, range };
  });
  function accepts(moiety: Moiety): boolean {
    for (const { key, range } of others) if (!isWithin(range, countIn(moiety, key))) return false;
    return (moiety.traits & forbidden) === 0;
  }
  return { forbidden, accepts };
}

/** A choice of patterns, each of which starts with the two atoms of a link. */
export class LinkPatterns {
  /** Contents bits without which none can match. */
  declare readonly needs: number;
  /** Likewise, details. */
  declare readonly details: number;
  /** Likewise, the shells of a link. */
  declare readonly shells: number;
  /** Each with the traits that the linked atom may not have, and the shells that it must. */
  readonly #patterns: readonly { query: Query; forbidden: number; shells: number }[];

  constructor(patterns: PatternText | readonly PatternText[], vocabulary: Vocabulary) {
    this.#patterns = listOf(patterns).map((pattern) => {
      const query = vocabulary.query(pattern);
      const { atoms, edges } = query.graph;
      if (edges[0].length !== 1 || edges[0][0].to !== 1) {
        throw new RuleError(`"${pattern}" must join {R} to one atom`);
      }
      return { query, forbidden: atoms[1].test.forbidden, shells: shellsAsked(query.graph, 0, 1) };
    });
    this.needs = this.#patterns.reduce((bits, { query }) => bits & query.screen.all, -1);
    this.details = this.#patterns.reduce((bits, { query }) => bits & detailsAsked(query.graph), -1);
    this.shells = this.#patterns.reduce((bits, { shells }) => bits & shells, -1);
  }

  fits(graph: Graph, link: Link): boolean {
    const traits = graph.atomTraits[link.to];
    const patterns = this.#patterns;
    for (let i = 0; i < patterns.length; i++) {
      const { query, forbidden, shells } = patterns[i];
      if ((traits & forbidden | shells & ~link.shells) !== 0) continue;
      if (query.rooted.startsAlong(graph, link.from, link.edge)) return true;
    }
    return false;
  }
}
