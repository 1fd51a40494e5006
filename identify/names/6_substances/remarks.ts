import type { Passage } from "../1_normalise/passage.ts";
import { closingBracket } from "../3_parse/terms.ts";
import { connectedTo } from "../4_build/graph/atom.ts";
import { attempt, Refusal } from "../errors.ts";
import type { Reading } from "../reading.ts";
import { abbreviates, isFormulaOf } from "./abbreviations.ts";
import { readCompound } from "./compound.ts";
import type { Findings } from "./findings.ts";
import { hasFluorinatedCarbon } from "./fluorinated_groups.ts";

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
const SHORT_CODE = /^(?!c\d)[a-eg-z\d-]{1,4}$/i;
/** A state, a grade or an oxidation number. */
const QUALITY =
  /^(?:[slg]|aq|gas|liq|ice|dry|pure|conc|dil|acs|ar|bp|usp|gc|hplc|i{1,3}|iv|vi{0,3})$/;

/**
 * A name without the remarks at its end. A bracket there is dropped only if it is a synonym, a state
 * or a grade, or an acronym of the name; any other leaves the substance partly unknown. After a
 * name with CF2 or CF3, any code is taken for its own.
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
  if (isOwnFormula(remark, before, reading)) return before;

  const synonymHasFluorine = isFluorinated(remark, reading);
  const isOwn = QUALITY.test(remark.text) || abbreviates(remark.text, before.text);
  const isIdle = before.text.includes("fluor") && !/^fluor(?:en|anth)/.test(before.text)
    ? synonymHasFluorine !== null ||
      (CODE.test(remark.text) && !isMonomerOrGas(before, reading) &&
        (isOwn || !lacksPerfluorinatedCarbon(before, reading)))
    : synonymHasFluorine === false ||
      (synonymHasFluorine === null && SHORT_CODE.test(remark.text) && isOwn);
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

/** Whether a remark is the formula of the compound before it, as in "sodium hydroxide (naoh)". */
function isOwnFormula(remark: Passage, name: Passage, reading: Reading): boolean {
  if (!CODE.test(remark.text)) return false;
  const roots = attempt(() => readCompound(name, reading));
  return !(roots instanceof Refusal) &&
    isFormulaOf(remark.text, roots.flatMap(connectedTo).map(({ element }) => element));
}

/** Whether a name has no saturated CF2 or CF3. One that is no single compound goes by its words. */
function lacksPerfluorinatedCarbon(name: Passage, reading: Reading): boolean {
  const roots = attempt(() => readCompound(name, reading));
  if (roots instanceof Refusal) return !/perfluor/.test(name.text);
  return !roots.some(hasFluorinatedCarbon);
}

/** Whether a name is of a halomethane or a haloethene, whose remark may make it a blend or a polymer. */
function isMonomerOrGas(name: Passage, reading: Reading): boolean {
  const roots = attempt(() => readCompound(name, reading));
  if (roots instanceof Refusal) return false;
  const skeleton = roots.flatMap(connectedTo).filter(({ element }) =>
    !/^(?:F|Cl|Br|I)$/.test(element)
  );
  return skeleton.length > 0 && skeleton.every((atom) =>
    atom.element === "C" &&
    (skeleton.length === 1 || (skeleton.length === 2 && atom.hasBond(2, "C")))
  );
}
