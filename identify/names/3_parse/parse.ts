import type { Passage } from "../1_normalise/passage.ts";
import { Tokens } from "../2_tokenise/tokens.ts";
import { Refusal, UnknownText } from "../errors.ts";
import type { Reading } from "../reading.ts";
import { mayPrecede } from "./roles.ts";
import { type Head, TermFinder, type TermMatch } from "./terms.ts";
import type { Term } from "./tree.ts";

const WORD = /[^ ]+/y;

/**
 * The terms of a name that is in reading order.
 *
 * ```text
 * name = term+
 * term = locants? multiplier? locants? (stem | "poly"? "(" name ")") ending*
 * ```
 */
export function parse(name: Passage, reading: Reading): readonly Term[] {
  const parser = new Parser(name, reading);
  const terms = parser.termsFrom(0, name.text.length);
  if (terms?.length) return terms;
  const position = name.origins[parser.furthest];
  throw parser.furthest < name.text.length
    ? new UnknownText(position)
    : new Refusal("the name is incomplete", position);
}

/** As many terms as can be read from the start of a name, up to `most`. The rest is ignored. */
export function leadingTerms(name: Passage, reading: Reading, most: number): Term[] {
  const parser = new Parser(name, reading);
  const terms: Term[] = [];
  for (let start = 0; terms.length < most;) {
    const [longest] = parser.termsAt(parser.tokens.skipSeparators(start));
    if (!longest) break;
    terms.push(longest.term);
    start = longest.end;
  }
  return terms;
}

/** Tries the longest term first. Each index is tried once, so backtracking cannot explode. */
class Parser {
  /** The start of the last term that was tried. */
  furthest = 0;
  readonly tokens: Tokens;
  readonly #parsed = new Map<number, readonly Term[] | null>();

  constructor(readonly name: Passage, readonly reading: Reading) {
    reading.spend(name.text.length >> 2);
    this.tokens = new Tokens(name.text);
  }

  readonly termsFrom = (from: number, limit: number): readonly Term[] | null => {
    const start = this.tokens.skipSeparators(from);
    if (start >= limit) return start === limit ? [] : null;
    let terms = this.#parsed.get(start);
    if (terms === undefined) this.#parsed.set(start, terms = this.#firstParse(start, limit));
    return terms;
  };

  termsAt(start: number): TermMatch[] {
    return new TermFinder(this.tokens, this.termsFrom).termsAt(this.#headAt(start), start);
  }

  #firstParse(start: number, limit: number): readonly Term[] | null {
    this.furthest = Math.max(this.furthest, start);
    for (const { term, end } of this.termsAt(start)) {
      const rest = this.termsFrom(end, limit);
      if (rest && mayPrecede(term, rest[0])) return [term, ...rest];
    }
    return this.#lentWord(start, limit);
  }

  /** A whole word that the caller knows: the "acifluorfen" of "acifluorfen sodium salt". */
  #lentWord(start: number, limit: number): readonly Term[] | null {
    if (!this.reading.lookup || (start > 0 && this.name.text[start - 1] !== " ")) return null;
    const [word] = this.tokens.match(WORD, start)!;
    // Only a word that is known is passed, or an error would point at the word after it.
    const smiles = this.reading.lookup(word);
    const rest = smiles && this.termsFrom(start + word.length, limit);
    if (!rest) return null;
    const stem = { kind: "lent", smiles } as const;
    return [{ ...this.#headAt(start), role: "parent", stem, endings: [] }, ...rest];
  }

  #headAt(start: number): Head {
    const position = this.name.origins[start];
    const isSpaced = this.name.text[start - 1] === " ";
    return { position, isSpaced, locants: [], ownLocants: [], hydrogens: [], count: 1 };
  }
}
