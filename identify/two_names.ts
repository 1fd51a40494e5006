// Lists often give one substance two names at once: "Perfluorooctanoic acid (PFOA)", "HFC-1132a; VF2".
import { classify } from "../engine/4_classifier/classify.ts";
import { attempt } from "../smarts/text/attempt.ts";
import { differ, hasPerfluorinatedCarbon } from "./compare.ts";
import { IdentifierError, quoted } from "./errors.ts";
import type { Identified } from "./types.ts";

const LONGEST = 400;
/** In brackets after a name, these say which body gave the name, or the grade. */
const SOURCE = /^(?:ISO|r?INN|USAN|BAN|USP|EP|TN|TM|R|tech(?:\.|nical)(?: grade)?)$/i;

/** Whether all of an identifier was read, so that no other could say more. */
export function isWhole({ smiles, identifiedBy }: Identified): boolean {
  // In a table, the stars of a polymer are its open ends.
  return identifiedBy === "name" ? !smiles.includes("*") : !smiles.includes(".*");
}

/**
 * Reads a text of two names, if both can be read or the second says nothing of the structure.
 *
 * @param read Gives the substance of one name, or null.
 * @throws {IdentifierError} If they name different substances.
 */
export function readTwoNames(
  text: string,
  read: (name: string) => Identified | null,
): Identified | null {
  const names = splitNames(text);
  const first = names && read(names[0]);
  if (!names || !first) return null;
  if (SOURCE.test(names[1])) return isWhole(first) ? first : null;
  const second = read(names[1]);
  if (!second) return null;
  if (isWhole(first) && hasPerfluorinatedCarbon(first.smiles) && !second.smiles.includes("F")) {
    // Its solvent or its filler, as in "PFOA (MeOH)" and "PTFE (graphite)".
    return withUnknownPart(first, `${quoted(names[1])} is another substance, and was left out`);
  }
  const areWhole = isWhole(first) && isWhole(second);
  const [isOpen, isOtherOpen] = [first, second].map(({ smiles }) => smiles.includes("|"));
  // Two polymers have too many spellings to be compared, but one must not clear the other.
  const areDifferent = isOpen && isOtherOpen
    ? isPfas(first) === false && isPfas(second)
    : areWhole && (isOpen !== isOtherOpen || differ(first.smiles, second.smiles));
  if (areDifferent) {
    throw new IdentifierError(`${names.map(quoted).join(" and ")} are different substances`);
  }
  return areWhole ? first : null;
}

function isPfas({ smiles }: Identified): boolean | null {
  return attempt(() => classify(smiles, { metrics: false }).definitions.oecd);
}

/**
 * Reads a text of two names of which only one, a fluorinated substance, can be read. The other may
 * name something more, so it stands as an unknown part.
 */
export function readOneOfTwoNames(
  text: string,
  read: (name: string) => Identified | null,
): Identified | null {
  const names = splitNames(text) ?? [];
  for (const [place, name] of names.entries()) {
    const known = read(name);
    if (!known || !/\(F\)|FC/.test(known.smiles)) continue;
    return withUnknownPart(known, `${quoted(names[1 - place])} was not read`);
  }
  return null;
}

/** A substance with something more that is not known, so that it is never cleared. */
export function withUnknownPart(known: Identified, warning: string): Identified {
  const smiles = known.smiles.replace(/^\S+/, "$&.*");
  return { ...known, smiles, warnings: [...known.warnings, warning] };
}

/** The text before a closing bracket that stands by itself and the text in it, or two around "; ". */
function splitNames(text: string): [string, string] | null {
  if (text.length > LONGEST) return null;
  const listed = text.split("; ");
  if (listed.length === 2) return [listed[0], listed[1]];
  if (!/[)\]]$/.test(text)) return null;
  let start = text.length;
  for (let depth = 0; --start > 0;) {
    if (")]".includes(text[start])) depth++;
    else if ("([".includes(text[start]) && --depth === 0) break;
  }
  return text[start - 1] === " "
    ? [text.slice(0, start).replace(/,? +$/, ""), text.slice(start + 1, -1).trim()]
    : null;
}
