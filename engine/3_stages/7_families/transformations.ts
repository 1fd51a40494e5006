// From a moiety to the acids that it is expected to end as.
import { FLUORINE } from "../../../smarts/graph/elements.ts";
import type { Graph } from "../../../smarts/graph/graph.ts";
import { Scratch } from "../../../smarts/graph/storage.ts";
import { LIMITS } from "../../../smarts/limits.ts";
import { positionIn } from "../../1_types/atom_lists.ts";
import type { Transformation } from "../../1_types/rules.ts";
import { deepFreeze } from "../../1_types/frozen.ts";
import type { TerminalAcid } from "../../1_types/result.ts";
import { ShapeTable } from "../../1_types/shape_table.ts";
import type { Link, Moiety } from "../../1_types/subgraph/moiety.ts";
import type { Subgraph } from "../../1_types/subgraph/subgraph.ts";
import { type Check, type MoietyFacts, moietyMeets } from "../../2_rules/conditions/check.ts";
import type { Conditions } from "../../2_rules/conditions/compile.ts";
import { LinkPatterns } from "../../2_rules/conditions/moiety.ts";
import { type Vocabulary, withPlace } from "../../2_rules/vocabulary.ts";
import { acidSmiles } from "./acid_smiles.ts";

/** A larger moiety is a polymer in all but name. Its acid is written only if it is linear. */
const MOST_ATOMS = 200;
/** An acid is written once from each of its acid groups, to find its one text. */
const MOST_LINKS = 20;

const codeScratch = /* @__PURE__ */ new Scratch();

/** Whether a moiety may end as an acid that is too large to work out. */
export function isTooLarge({ atoms, links, isLinear }: Moiety): boolean {
  return links.length > (atoms.length > MOST_ATOMS && !isLinear ? 0 : MOST_LINKS);
}

/** The acids of one moiety. Every moiety of the same shape and rules shares this object. */
export interface Fate {
  /** The transformation of each link. */
  readonly transformations: readonly Transformation[];
  /** One or more, the main one first. */
  readonly acids: readonly TerminalAcid[];
  /** The CF2 that are lost on the way to each. */
  readonly losses: readonly number[];
  readonly isLongChain: boolean;
}

interface TransformationRule {
  readonly transformation: Transformation;
  readonly joined: LinkPatterns;
  readonly when: Check | null;
}

/** The transformations of one catalogue. */
export class Transformations {
  /** Each is compiled when a link first gets as far as it. */
  readonly #rules: TransformationRule[] = [];
  readonly #vocabulary: Vocabulary;
  readonly #conditions: Conditions;
  readonly #acronymOf: (smiles: string) => string | null;
  readonly #fates = new ShapeTable<Fate | null>();

  constructor(
    vocabulary: Vocabulary,
    conditions: Conditions,
    acronymOf: (smiles: string) => string | null,
  ) {
    this.#acronymOf = acronymOf;
    this.#vocabulary = vocabulary;
    this.#conditions = conditions;
  }

  /** Compiles every transformation, to bring its faults to light. */
  compileAll(): void {
    this.#vocabulary.catalogue.transformations.forEach((_, place) => this.#ruleAt(place));
  }

  /** Null unless each link of the moiety has a transformation, and some make an acid. */
  fateOf(part: Subgraph, facts: MoietyFacts): Fate | null {
    const { graph } = part;
    const { moiety } = facts;
    if (moiety.links.length === 0 || isTooLarge(moiety)) return null;
    const places = new Array<number>(moiety.links.length);
    for (let i = 0; i < places.length; i++) {
      if ((places[i] = this.#placeOfRuleFor(moiety.links[i], part, facts)) < 0) return null;
    }
    if (moiety.atoms.length > MOST_ATOMS) return this.#work(graph, moiety, places);
    const codes = codeScratch.take(1 + 2 * MOST_LINKS + (LIMITS.degree + 1) * MOST_ATOMS);
    const slot = this.#fates.slotFor(codes, spell(graph, moiety, places, codes));
    if (slot.value === undefined) slot.value = this.#work(graph, moiety, places);
    return slot.value;
  }

  #ruleAt(place: number): TransformationRule {
    const transformation = this.#vocabulary.catalogue.transformations[place];
    const { name, joined, when } = transformation;
    return this.#rules[place] ??= withPlace(`transformation "${name}"`, () => ({
      transformation,
      joined: new LinkPatterns(joined, this.#vocabulary),
      when: when === undefined ? null : this.#conditions.compile(when),
    }));
  }

  #placeOfRuleFor(link: Link, part: Subgraph, facts: MoietyFacts): number {
    const count = this.#vocabulary.catalogue.transformations.length;
    for (let place = 0; place < count; place++) {
      const { joined, when } = this.#rules[place] ?? this.#ruleAt(place);
      if ((joined.shells & ~link.shells | (when?.needs ?? 0) & ~part.contents) !== 0) continue;
      if (joined.fits(part.graph, link) && (!when || moietyMeets(when, part, facts))) return place;
    }
    return -1;
  }

  #work(graph: Graph, moiety: Moiety, places: readonly number[]): Fate | null {
    const transformations = places.map((place) => this.#rules[place].transformation);
    if (transformations.some(({ acid, substituent }) => !acid && !substituent)) return null;
    const [{ shorten = [0], longChain = Infinity }] = transformations;
    const isAlone = transformations.length === 1;
    const isAlkyl = isAlone && moiety.fluorines === 2 * moiety.atoms.length + 1;
    const acids: TerminalAcid[] = [];
    const losses: number[] = [];
    // With several links, only the main acid of each is followed.
    for (const lost of isAlone ? shorten : [null]) {
      const ends = transformations.map(({ acid, substituent, shorten }, index) => ({
        atom: moiety.links[index].from,
        group: acid ?? substituent!,
        isAcid: acid !== undefined,
        shorten: lost ?? shorten?.[0] ?? 0,
      }));
      const smiles = acidSmiles(graph, moiety, ends);
      if (smiles === null) continue;
      const acronym = moiety.atoms.length > MOST_ATOMS ? null : this.#acronymOf(smiles);
      acids.push({ acronym, smiles });
      losses.push(ends.reduce((sum, end) => sum + end.shorten, 0));
    }
    if (acids.length === 0) return null;
    const isLongChain = isAlkyl && moiety.carbons - Math.min(...losses) >= longChain;
    return { transformations, acids: deepFreeze(acids), losses, isLongChain };
  }
}

/** Writes codes for the rules of a moiety's links and for its atoms and bonds. Gives their number. */
function spell(graph: Graph, moiety: Moiety, places: readonly number[], codes: Int32Array): number {
  const { elements, edgeStart, edgeAtoms } = graph;
  const { atoms, links } = moiety;
  let length = 0;
  if (moiety.isLinear) {
    codes[length++] = 0;
    codes[length++] = places[0];
    codes[length++] = moiety.carbons;
    return length;
  }
  codes[length++] = links.length;
  for (let i = 0; i < links.length; i++) {
    codes[length++] = places[i];
    codes[length++] = positionIn(atoms, links[i].from);
  }
  for (const atom of atoms) {
    let fluorines = 0;
    for (let edge = edgeStart[atom]; edge < edgeStart[atom + 1]; edge++) {
      if (elements[edgeAtoms[edge]] === FLUORINE) fluorines++;
      else codes[length++] = positionIn(atoms, edgeAtoms[edge]) + 1;
    }
    // Above any position, so that it also marks where the atom's bonds end.
    codes[length++] = elements[atom] << 8 | fluorines;
  }
  return length;
}
