import { Passage } from "../1_normalise/passage.ts";
import { isSubstituentList } from "../1_normalise/uninvert.ts";
import { closingBracket } from "../3_parse/terms.ts";
import { addFreeValence, Atom, bond, connectedTo, unbond } from "../4_build/graph/atom.ts";
import { attempt, Refusal } from "../errors.ts";
import type { Reading } from "../reading.ts";
import { readCompound } from "./compound.ts";

const COMONOMER = /-(?:co|alt|stat|ran|block|graft|b|g)-/g;
const MOST_SPLITS = 12;

/** The members of "A, B and C". An inverted name keeps its substituents and its "ester" with it. */
export function membersOf(list: Passage): Passage[] {
  const members: Passage[] = [];
  for (const segment of list.split(/,? and |, | ?\/ ?(?=[a-z\d])/g)) {
    const continues = isSubstituentList(segment) && !/poly\(/.test(segment.text) ||
      /^(?!.* acid ).* ester$/.test(segment.text);
    if (continues && members.length > 0) members.push(Passage.join(members.pop()!, ", ", segment));
    else members.push(segment);
  }
  return members;
}

/** The monomers of "polystyrene" or "poly(A-co-B)", or null for any other name. */
export function monomersAfterPoly(name: Passage): Passage[] | null {
  const start = /^(?:co)?poly(?:mer(?=\())?[- ]?/.exec(name.text)?.[0].length;
  // The "poly" of "polyfluoro" means many.
  if (start === undefined || name.text.startsWith("polyfluor")) return null;
  const isBracketed = closingBracket(name.text, start) === name.text.length - 1;
  const inner = isBracketed ? name.slice(start + 1, name.text.length - 1) : name.slice(start);
  return inner.split(COMONOMER).flatMap(membersOf);
}

/** The monomers of "ethylene-tetrafluoroethylene", parted at the hyphens that leave whole names. */
export function hyphenatedMonomers(name: Passage, reading: Reading): Passage[] {
  const hyphens = name.matchesOutsideBrackets(
    /(?<=[a-z]{2}[delr)])-(?=[a-z\d])|(?<=ene) (?=[a-z]+ene)/g,
  ).slice(
    0,
    MOST_SPLITS,
  );
  const monomers: Passage[] = [];
  let from = 0;
  for (const { index } of hyphens) {
    const candidate = name.slice(from, index);
    const roots = attempt(() => readCompound(candidate, reading));
    if (
      roots instanceof Refusal || isRadical(roots) ||
      /^.(?:oxide|glycol)/.test(name.text.slice(index))
    ) continue;
    monomers.push(candidate);
    from = index + 1;
  }
  return [...monomers, name.slice(from)];
}

/** Whether a structure has a free valence. */
export function isRadical(roots: readonly Atom[]): boolean {
  return roots.some((root) => connectedTo(root).some(({ element }) => element === "*"));
}

const OXIDISED = [
  /^(.+?), oxidi[sz]ed, polym(?:d\.|eri[sz]ed)/d,
  /polym(?:d\.|eri[sz]ed) oxidi[sz]ed (?:poly\()?(\S+?(?:ene))/d,
];

/** The repeat unit of the polyether that "polymd. oxidized" makes of an alkene. */
export function polyetherUnitIn(name: Passage, reading: Reading): Atom | null {
  const span = OXIDISED.map((pattern) => pattern.exec(name.text)?.indices?.[1]).find(Boolean);
  const roots = span && attempt(() => readCompound(name.slice(...span), reading));
  if (!roots || roots instanceof Refusal) return null;
  const ends = connectedTo(roots[0]).filter((atom) => atom.element === "C" && atom.hasBond(2, "C"));
  if (ends.length !== 2) return null;
  bond(ends[0], ends[1], unbond(ends[0], ends[1]) - 1);
  const oxygen = new Atom("O");
  bond(ends[0], oxygen);
  const repeatUnit = { label: "" };
  for (const atom of connectedTo(oxygen)) atom.repeatUnit = repeatUnit;
  addFreeValence(ends[1]);
  return addFreeValence(oxygen);
}
