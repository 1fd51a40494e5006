// A safety data sheet gives a product's name beside the CAS number of its solvent or its monomer.
import { hasPerfluorinatedCarbon } from "../../../identify/compare.ts";
import { asAcronym, asNumber, inRegistry } from "../../../identify/readers.ts";
import { parseSmiles } from "../../../smarts/smiles/parse.ts";
import { attempt } from "../../../smarts/text/attempt.ts";
import { isCasNumber } from "../read/table/cas_numbers.ts";
import { withoutDenials } from "./denials.ts";
import { isProductOfMonomer, namesPfas } from "./name_hints.ts";

const MOST_WORDS = 40;

/** Whether a name that cannot be read whole speaks of a PFAS, where the structure shows none. */
export function hidesPfas(name: string, structure: string): boolean {
  return attempt(() => {
    const molecule = parseSmiles(structure, { lenient: true });
    if (hasPerfluorinatedCarbon(molecule)) return false;
    if (isProductOfMonomer(name, molecule.formula)) return true;
    const affirmed = withoutDenials(name);
    return namesPfas(affirmed) || affirmed.includes("C(F)(F)") ||
      phrasesOf(affirmed).some(isKnownPfas);
  }) ?? false;
}

/** Each word, each with the next, as "6:2 FTS" is, and each without an ending such as "-lined". */
function phrasesOf(name: string): string[] {
  const words = name.split(/[\s,;/+%"()[\]]+/, MOST_WORDS).filter((word) => word !== "");
  return [
    ...words,
    ...words.slice(1).map((word, at) => `${words[at]} ${word}`),
    ...words.flatMap((word) => /^(.+)-[a-z]/.exec(word)?.[1] ?? []),
  ];
}

function isKnownPfas(phrase: string): boolean {
  const found = attempt(() =>
    (isCasNumber(phrase) ? asNumber : inRegistry)(phrase, {}) ?? asAcronym(phrase, {})
  );
  return found !== null && hasPerfluorinatedCarbon(found.smiles);
}
