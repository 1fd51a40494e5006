import type { Graph } from "../graph/graph.ts";
import { DistinctMatches } from "./distinct_matches.ts";
import { AtomCache } from "./atom_cache.ts";
import { planSteps, rarestAtom, Screen } from "./plan.ts";
import type { AtomTest, QueryGraph } from "./query_graph.ts";
import { readSmarts } from "./read.ts";
import { Search } from "./search.ts";
import { nextAtomWith } from "./surroundings.ts";

/**
 * A compiled SMARTS that works on a molecule's columns. Its methods draw on the step budget, which
 * the caller renews. Where they take `part`, the atoms of one connected part, they stay inside it.
 */
export class Query {
  readonly graph: QueryGraph;
  readonly screen: Screen;
  readonly #atomCache: AtomCache;
  readonly #text: string;
  #rooted: Search | null = null;
  #roaming: Search | null = null;

  constructor(text: string, atomCache: AtomCache = new AtomCache()) {
    this.#text = text;
    this.#atomCache = atomCache;
    this.graph = readSmarts(text, atomCache);
    this.screen = new Screen(this.graph);
  }

  /** The search whose root is the pattern's first atom. */
  get rooted(): Search {
    return this.#rooted ??= new Search(planSteps(this.graph, 0));
  }

  /** The test of whether a match starts on an atom: the meaning of `$(pattern)`. */
  asAtomTest(): AtomTest {
    return this.#atomCache.recursion(this.graph, this.#text);
  }

  /** The search, standing on some match; null if there is none. */
  findAny(graph: Graph, part: readonly number[] | null = null): Search | null {
    if (!this.screen.admits(graph.contents)) return null;
    const search = this.#roamingSearch();
    return nextRoot(search, graph, part, 0) < 0 ? null : search;
  }

  /** The matches on distinct sets of atoms, stopping at `enough`. */
  findAll(graph: Graph, part: readonly number[] | null = null, enough = Infinity): number[][] {
    if (!this.screen.admits(graph.contents)) return [];
    const search = this.#roamingSearch();
    let distinct: DistinctMatches | null = null;
    for (
      let i = nextRoot(search, graph, part, 0);
      i >= 0;
      i = nextRoot(search, graph, part, i + 1)
    ) {
      distinct ??= new DistinctMatches();
      do {
        distinct.add(search);
        if (distinct.matches.length >= enough) return distinct.matches;
      } while (search.next(graph));
    }
    return distinct?.matches ?? [];
  }

  #roamingSearch(): Search {
    return this.#roaming ??= new Search(planSteps(this.graph, rarestAtom(this.graph)));
  }
}

/** Tries roots from place `start` on, and gives the place of the first that has a match, or -1. */
function nextRoot(
  search: Search,
  graph: Graph,
  part: readonly number[] | null,
  start: number,
): number {
  const { forbidden, requiredNeighbours } = search.steps[0];
  if (part !== null) {
    for (let i = start; i < part.length; i++) if (search.first(graph, part[i], true)) return i;
    return -1;
  }
  for (let atom = start;; atom++) {
    atom = nextAtomWith(graph, forbidden, requiredNeighbours, atom);
    if (atom < 0 || search.first(graph, atom)) return atom;
  }
}
