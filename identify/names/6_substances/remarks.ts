import type { Passage } from "../1_normalise/passage.ts";
import { closingBracket } from "../3_parse/terms.ts";
import { connectedTo } from "../4_build/graph/atom.ts";
import { attempt, Refusal } from "../errors.ts";
import type { Reading } from "../reading.ts";
import { readCompound } from "./compound.ts";
import type { Findings } from "./findings.ts";

/** Remarks that say nothing of the structure: an index's edition, a purity, a grade. */
const IDLE = new RegExp(
  String.raw` ?\((?:\d{1,2}ci(?:, ?\d{1,2}ci)*|ester|salt|non-preferred name|\d:\?|\?:\?)\)` +
    String
      .raw`|(?:,? \(?|\()(?:[<>≥]?\d{1,3}(?:\.\d{1,3})?\+? ?%|anhydrous|technical|tech\.|linear)\)?$`,
  "g",
);
const SPECIFICATION = /\([^()]{0,200}(?:molecular weight|insoluble in)[^()]{0,300}\)$/g;
const LAST_BRACKET = /(?<=[a-z-]) \((?!\d{1,2}[:/]\d)/g;

/** An acronym or a code, such as "6:2 ftoh" or "hcfc-22", as against a word that qualifies. */
const CODE = /^(?!.*(?:fluor|mer|ed$))(?:halon |\d+:\d )?[a-z\d:.-]{1,14}$/i;
/** One so short that it is no trade name, with no F, and no "C6" for a fluorinated chain. */
const HARMLESS_CODE = /^(?!c\d)[a-eg-z\d-]{1,4}$/i;

/**
 * A name without the remarks at its end. A bracket there is dropped only if it is a synonym or an
 * acronym that could hide no fluorine; any other leaves the substance partly unknown.
 */
export function withoutRemarks(given: Passage, findings: Findings, reading: Reading): Passage {
  const name = given.replace(IDLE, "").replace(
    SPECIFICATION,
    ([text]) => text.includes("fluor") ? text : "",
  ).trim();
  const open = name.text.endsWith(")")
    ? name.matchesOutsideBrackets(LAST_BRACKET).at(-1)
    : undefined;
  if (!open || closingBracket(name.text, open.index + 1) !== name.text.length - 1) return name;
  const before = name.slice(0, open.index).trim();
  const remark = name.slice(open.index + 2, name.text.length - 1);
  const isPartOfName = /(?: with| and| of|yl)$/.test(before.text) ||
    isFluorinated(name, reading) !== null;
  if (isPartOfName) return name;

  const synonymHasFluorine = isFluorinated(remark, reading);
  const isIdle = before.text.includes("fluor") && !/^fluor(?:en|anth)/.test(before.text)
    ? synonymHasFluorine !== null || (CODE.test(remark.text) && !isMonomerOrGas(before, reading))
    : synonymHasFluorine === false ||
      (synonymHasFluorine === null && HARMLESS_CODE.test(remark.text));
  if (!isIdle) findings.leaveUnread(remark);
  return before;
}

/** Whether a compound has fluorine, or null if it cannot be read. */
function isFluorinated(name: Passage, reading: Reading): boolean | null {
  const roots = attempt(() => readCompound(name, reading));
  if (roots instanceof Refusal) return null;
  return roots.flatMap(connectedTo).some(({ element, filledWith }) =>
    element === "F" || filledWith === "F"
  );
}

/** Whether a name is of a halomethane or a haloethene, whose remark may make it a blend or a polymer. */
function isMonomerOrGas(name: Passage, reading: Reading): boolean {
  const roots = attempt(() => readCompound(name, reading));
  if (roots instanceof Refusal) return false;
  const skeleton = roots.flatMap(connectedTo).filter(({ element }) =>
    !/^(?:F|Cl|Br|I)$/.test(element)
  );
  return skeleton.every((atom) =>
    atom.element === "C" &&
    (skeleton.length === 1 || (skeleton.length === 2 && atom.hasBond(2, "C")))
  );
}
