// Laws list a substance with its relatives: "PFOA, its salts and PFOA-related compounds".
import { quoted } from "./errors.ts";
import { isDenial } from "./names/6_substances/fluorinated_groups.ts";
import { hasPerfluorinatedCarbon } from "./compare.ts";
import { isWhole, withUnknownPart } from "./two_names.ts";
import type { Identified } from "./types.ts";

const LONGEST = 400;
const RELATIVES =
  /(?:,? (?:and|&|including|incl\.)|,) (?=(?:its|their) |salts\b(?! with)|(?:\S+[ -])?related |precursors\b)/i;
const SALTS_ALONE = /^(?:its |their )?salts(?: thereof)?\.?$/i;

/**
 * Reads a substance that is named with its salts or other relatives. Those could be anything, so
 * they stand as an unknown part. Only the salts of a perfluorinated acid go by the acid.
 *
 * @param read Gives the substance of one name, or null.
 */
export function readLegalEntry(
  text: string,
  read: (name: string) => Identified | null,
): Identified | null {
  const joint = text.length <= LONGEST ? RELATIVES.exec(text) : null;
  if (!joint) return null;
  const relatives = text.slice(joint.index + joint[0].length);
  const named = isDenial({ text: relatives.toLowerCase() })
    ? null
    : read(text.slice(0, joint.index));
  if (!named || !isWhole(named)) return null;
  return SALTS_ALONE.test(relatives) && hasPerfluorinatedCarbon(named.smiles)
    ? { ...named, warnings: [...named.warnings, "The acid stands for its salts too"] }
    : withUnknownPart(named, `No structure can be drawn for ${quoted(relatives)}`);
}
