import substances from "../../../data/names/substances.json" with { type: "json" };
import { lazy } from "../../../smarts/graph/storage.ts";
import type { Passage } from "../1_normalise/passage.ts";
import { leadingTerms, parse } from "../3_parse/parse.ts";
import { closingBracket } from "../3_parse/terms.ts";
import { kindOf, type Term } from "../3_parse/tree.ts";
import { addFreeValence, type Atom, connectedTo } from "../4_build/graph/atom.ts";
import { buildPhrase } from "../4_build/phrase/phrase.ts";
import { atomsOf } from "../4_build/graph/template.ts";
import { attempt, Refusal } from "../errors.ts";
import type { Reading } from "../reading.ts";

const MOST_GROUPS = 12;
const MOST_TERMS = 5;
const WINDOW = 260;

const PLACES = /(?<![\d,'])(?:(?:\d{1,2}-?h?,){1,80}\d{1,2}-?h?|\d{1,2}-?h)-|[α-ε]-ω-/;
const NUMERAL = /hen|un|do|di|tri|tetra|penta|hexa|hepta|octa|nona|deca|e?i?cosa|a?conta/;
/** Where a fluorinated group may start: "1h,1h-perfluoro", "nonafluoro", "6:2 fluorotelomer". */
const FLUORO_PREFIX = new RegExp(
  `(?:${PLACES.source})?(?:per|(?:${NUMERAL.source}){1,4})fluoro|\\d{1,2}:\\d ?fluorotelomer`,
  "g",
);
const LOCATED = /\d'?-(?:bis|tris|tetrakis|di)?$/;
const DENIAL =
  /\b(?:free|without|no|non|not|except|excluding|other than|alternative|replacement|substitute)\b/;

const plainGroups = lazy(() =>
  Object.entries(substances.plainGroups).map(([words, template]) => ({
    pattern: new RegExp(words),
    template,
  }))
);

/** Whether a passage may name a substance only to say that it is absent. */
export function isDenial({ text }: Pick<Passage, "text">): boolean {
  return DENIAL.test(text);
}

/** The groups with a CF2 or CF3 that a passage plainly names, though it cannot be read whole. */
export function fluorinatedGroupsIn(passage: Passage, reading: Reading): Atom[] {
  const groups = new Map<string, Atom>();
  let covered = 0;
  for (const { index } of [...passage.text.matchAll(FLUORO_PREFIX)].slice(0, MOST_GROUPS)) {
    if (index < covered || passage.text.startsWith("poly(difluoromethylene", index - 5)) continue;
    const bracket = widestRadicalAround(passage, index, reading);
    const root = bracket?.root ??
      groupStartingAt(passage.slice(index, Math.min(passage.text.length, index + WINDOW)), reading);
    if (root) groups.set(bracket?.text ?? passage.text.slice(index, index + 60), root);
    if (root && LOCATED.test(passage.text.slice(0, bracket?.start ?? index))) standOnSkeleton(root);
    covered = bracket?.end ?? covered;
  }
  if (groups.size > 0) return [...groups.values()];
  const plain = plainGroups().find(({ pattern }) => pattern.test(passage.text));
  return plain ? [atomsOf(plain.template)[0]] : [];
}

/** Whether a structure has a saturated carbon with two fluorines or more. */
export function hasFluorinatedCarbon(root: Atom): boolean {
  return connectedTo(root).some(({ element, bonds, filledWith, room, keptHydrogens }) => {
    const fluorines = bonds.filter(({ to }) => to.element === "F").length +
      (filledWith === "F" ? room - keptHydrogens : 0);
    return element === "C" && fluorines > 1 && bonds.every(({ order }) => order === 1);
  });
}

/** A group with a locant stands on a skeleton, so what bears it is no lone halogen or hydrogen. */
function standOnSkeleton(root: Atom): void {
  const star = connectedTo(root).find(({ element }) => element === "*");
  const carbon = star?.bonds[0].to;
  // Any longer group decides as much without this.
  const isLoneCarbon = carbon?.bonds.every(({ to }) => to === star || to.element === "F");
  if (star && isLoneCarbon) addFreeValence(star);
}

/** The widest bracket around an index that reads as a substituent. */
function widestRadicalAround(
  passage: Passage,
  index: number,
  reading: Reading,
): { root: Atom; text: string; start: number; end: number } | null {
  let widest = null;
  for (let open = index - 1; open >= 0; open--) {
    const end = closingBracket(passage.text, open);
    if (end < index) continue;
    const inner = passage.slice(open + 1, end);
    const terms = attempt(() => parse(inner, reading));
    const root = terms instanceof Refusal || terms.at(-1)!.role !== "radical"
      ? null
      : built(terms, reading);
    if (!root) break;
    widest = { root, text: inner.text, start: open, end };
  }
  return widest;
}

/** The fewest terms from a fluoro prefix on that make a radical or a parent. */
function groupStartingAt(passage: Passage, reading: Reading): Atom | null {
  const terms = leadingTerms(passage, reading, MOST_TERMS);
  for (const [index, term] of terms.entries()) {
    const isWhole = term.role === "parent" ||
      (term.role === "radical" && term.locants.length === 0 && term.count === 1);
    const root = isWhole && kindOf(term) !== "element"
      ? built(terms.slice(0, index + 1), reading)
      : null;
    if (root) return root;
    if (term.role === "parent") break;
  }
  return mustHaveFluorinatedCarbon(terms) ? atomsOf("*CC(F)(F)C*")[0] : null;
}

/** Whether a chain has so many fluorines that, wherever they are, some inner carbon has two. */
function mustHaveFluorinatedCarbon([prefix, ...others]: readonly Term[]): boolean {
  const stem = others[0]?.stem;
  if (stem?.kind !== "chain" || prefix.locants.length + prefix.hydrogens.length > 0) return false;
  if (kindOf(prefix) === "perhalo") return stem.length > 4;
  return stem.length > 2 && prefix.count >= stem.length + 3 && prefix.count <= 2 * stem.length + 2;
}

function built(terms: readonly Term[], reading: Reading): Atom | null {
  const parts = attempt(() => buildPhrase(terms, reading));
  const root = parts instanceof Refusal ? null : parts[0].fragment.atoms[0];
  return root && hasFluorinatedCarbon(root) ? root : null;
}
