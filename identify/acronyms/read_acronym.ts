import spellings from "../../data/identify/acronyms.json" with { type: "json" };
import type { Catalogue } from "../../engine/1_types/rules.ts";
import { defaultCatalogue } from "../../engine/2_rules/defaults.ts";
import { Vocabulary } from "../../engine/2_rules/vocabulary.ts";
import { compileTemplate } from "../../engine/3_stages/5_naming/template.ts";
import { writeGraph } from "../../smarts/canonical/write.ts";
import { parseGraph } from "../../smarts/smiles/parse.ts";
import { hasPerfluorinatedCarbon } from "../compare.ts";
import { type Affix, compileAffixes } from "./affixes.ts";
import { asInnerSalt } from "./ions.ts";
import { type AcronymReading, AmbiguousAcronymError, type Meaning, squeeze } from "./meaning.ts";
import { smilesOf } from "./members.ts";
import { refrigerantsCalled } from "./refrigerants.ts";
import { Spellings } from "./spellings.ts";

export { type AcronymReading, AmbiguousAcronymError };

/** No acronym is longer, with its label and salt; nor any name that has one in brackets. */
const LONGEST_ACRONYM = 60;
const LONGEST_TEXT = 300;

/** Two names of one substance: "Perfluorooctanoic acid (PFOA)". */
const GLOSSED = /^(.+?),? [([](.+)[)\]](?: (?:isomer|chemical) blend)?$/i;
const LAST_GLOSS = /^(.+),? [([](.+)[)\]]$/;
/** A name or formula of a fluorinated substance, and the words of a text that is more than that. */
const FLUORINATED = /fluor|^[A-Za-z\d()=]*F\d[A-Za-z\d()=]*$/i;
const MORE_THAN_A_NAME =
  /[+;%]|\b(?:and|or|with|in|of|from|salts|sum|non|free)\b|poly|blend|mix|relat|deriv|precurs|replac|altern|telomers/i;

const readers = new WeakMap<Catalogue, AcronymReader>();

/**
 * The structure that an acronym or a refrigerant number stands for; null if the text is neither.
 * It reads the series of `catalogue`, so it knows every acronym that a classifier gives.
 *
 * @throws {AmbiguousAcronymError} If the acronym is in use for several substances.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { classify } from "@pfas/groups";
 *
 * assert.equal(classify(readAcronym("6:2FTS")!.smiles).acronym, "6:2 FTSA");
 * assert.equal(readAcronym("Zorblatane"), null);
 * ```
 */
export function readAcronym(
  text: string,
  catalogue: Catalogue = defaultCatalogue,
): AcronymReading | null {
  if (text.length > LONGEST_TEXT) return null;
  if (!readers.has(catalogue)) readers.set(catalogue, new AcronymReader(catalogue));
  const tidy = text.normalize("NFKC").replace(/[\u2010-\u2015\u2212]/g, "-").replace(/\s+/g, " ")
    .trim();
  const meanings = readers.get(catalogue)!.meaningsOf(tidy);
  if (meanings.length > 1) throw new AmbiguousAcronymError(tidy, meanings);
  return meanings.length === 0 ? null : { smiles: meanings[0].smiles, notes: meanings[0].notes };
}

class AcronymReader {
  readonly #vocabulary: Vocabulary;
  readonly #spellings: Spellings;
  readonly #affixes = compileAffixes();
  readonly #otherNames = bySqueezedKey(spellings.meanings);
  readonly #blends = bySqueezedKey(spellings.blends);

  constructor(catalogue: Catalogue) {
    this.#vocabulary = new Vocabulary(catalogue, "F");
    this.#spellings = new Spellings([...catalogue.series, ...spellings.series], [
      ...Object.entries(spellings.stems),
      ...Object.entries(catalogue.stems).map(([carbons, stem]) => [stem, Number(carbons)] as const),
    ]);
  }

  /** The different substances that a text may stand for. */
  meaningsOf(text: string): Meaning[] {
    const alone = this.#read(text);
    if (alone.length > 0) return alone;
    if (text.includes("; ")) return text.split("; ").map((one) => this.#read(one)).reduce(common);
    for (const form of [GLOSSED, LAST_GLOSS]) {
      const [, ...names] = form.exec(text) ?? [];
      const [first = [], second = []] = names.map((name) => this.#read(name));
      if (first.length > 0 && second.length > 0) return common(first, second);
      if (first.length + second.length === 0) continue;
      const unread = names[first.length > 0 ? 1 : 0];
      if (!FLUORINATED.test(unread) || MORE_THAN_A_NAME.test(unread)) return [];
      // Words that were not read must not be cleared: "Fluoroelastomer (CTFE)" is no monomer.
      const meanings = [...first, ...second];
      if (!meanings.some(({ smiles }) => hasPerfluorinatedCarbon(smiles))) return [];
      const note = `the acronym was read, and not "${unread}" beside it`;
      return meanings.map((one) => ({ ...one, notes: [...one.notes, note] }));
    }
    return [];
  }

  #read(text: string): Meaning[] {
    return text.length > LONGEST_ACRONYM ? [] : distinct(this.#withAffixes(text, this.#affixes));
  }

  /** The text as it stands is tried first: the D of DONA is no label. */
  #withAffixes(text: string, affixes: readonly Affix[], isBranched = false): Meaning[] {
    const bare = this.#bare(text, isBranched);
    if (bare.length > 0) return bare;
    for (const affix of affixes) {
      const words = affix.pattern.exec(text)?.[0];
      if (words === undefined) continue;
      const others = affixes.filter((other) => other !== affix);
      const rest = text.replace(affix.pattern, "");
      const found = this.#withAffixes(rest, others, affix.branches ?? isBranched).flatMap((one) => {
        const changed = affix.apply(one.smiles, words);
        return changed ? [{ ...one, ...changed, notes: [...one.notes, ...changed.notes] }] : [];
      });
      if (found.length > 0) return found;
    }
    return [];
  }

  #bare(text: string, isBranched: boolean): Meaning[] {
    // File names and column heads cannot hold the colon of 6:2 FTS.
    const spelt = text.replace(/^(\d+)[._-](\d)(?=[ _-]?(?:FT|diPAP))/i, "$1:$2");
    const { stems } = this.#vocabulary.catalogue;
    const members = this.#spellings.membersCalled(spelt).flatMap((member) => {
      const smiles = smilesOf(member, this.#vocabulary, isBranched);
      if (smiles === null) return [];
      const acronym = compileTemplate(member.series.acronym, stems)(member.chains) ?? text;
      return [{ acronym, smiles: asInnerSalt(smiles), notes: [] }];
    });
    if (members.length > 0 || isBranched) return members;

    const readAll = (names: readonly string[]) => names.flatMap((name) => this.#read(name));
    const otherNames = this.#otherNames.get(squeeze(text));
    if (otherNames) return readAll(otherNames);
    const blend = this.#blends.get(squeeze(text).replace(/^(?:hfc|hfo|freon)/, "r"));
    if (!blend) return refrigerantsCalled(text);
    const smiles = readAll(blend).map((gas) => gas.smiles).join(".");
    return [{ acronym: text, smiles, notes: [`it is a blend of ${blend.join(", ")}`] }];
  }
}

function bySqueezedKey(table: Record<string, string[]>): Map<string, string[]> {
  return new Map(Object.entries(table).map(([key, value]) => [squeeze(key), value]));
}

function structureOf({ smiles }: Meaning): string {
  return writeGraph(parseGraph(smiles, true));
}

function distinct(meanings: Meaning[]): Meaning[] {
  if (meanings.length < 2) return meanings;
  const structures = meanings.map(structureOf);
  return meanings.filter((_, place) => structures.indexOf(structures[place]) === place);
}

function common(some: Meaning[], others: Meaning[]): Meaning[] {
  const structures = others.map(structureOf);
  return some.filter((meaning) => structures.includes(structureOf(meaning)));
}
