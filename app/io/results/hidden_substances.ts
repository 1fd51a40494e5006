// A safety data sheet gives a product's name beside the CAS number of its solvent or its monomer.
import { hasPerfluorinatedCarbon } from "../../../identify/compare.ts";
import { asAcronym, inRegistry } from "../../../identify/readers.ts";
import { parseSmiles } from "../../../smarts/smiles/parse.ts";
import { attempt } from "../../../smarts/text/attempt.ts";
import { isProductOfMonomer, namesPfas, withoutDenials } from "./name_hints.ts";

const MOST_WORDS = 40;

/** Whether a name that cannot be read whole speaks of a PFAS, where the structure shows none. */
export function hidesPfas(name: string, structure: string): boolean {
  const affirmed = withoutDenials(name);
  return attempt(() =>
    !hasPerfluorinatedCarbon(structure) &&
    (isProductOfMonomer(name, parseSmiles(structure, { lenient: true }).formula) ||
      namesPfas(affirmed) || phrasesOf(affirmed).some(isKnownPfas))
  ) ?? false;
}

/** Each word, and each with the next, as "6:2 FTS" is. */
function phrasesOf(name: string): string[] {
  const words = name.split(/[\s,;/+%"()[\]]+/, MOST_WORDS).filter((word) => word !== "");
  return [...words, ...words.slice(1).map((word, at) => `${words[at]} ${word}`)];
}

function isKnownPfas(phrase: string): boolean {
  const found = attempt(() => inRegistry(phrase, {}) ?? asAcronym(phrase, {}));
  return found !== null && hasPerfluorinatedCarbon(found.smiles);
}
