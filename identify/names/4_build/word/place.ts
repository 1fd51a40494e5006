import { Ambiguity, Refusal } from "../../errors.ts";
import { type Atom, connectedTo } from "../graph/atom.ts";
import { attach, type Fragment, link, markUncertain } from "../graph/fragment.ts";
import { areEquivalent } from "../graph/symmetry.ts";

const LONGEST_CONVENTIONAL_CHAIN = 4;
/** Those of C4F9, the shortest tail of a commercial fluorotelomer. */
const TELOMER_FLUORINES = 9;

/**
 * Places the copies of a prefix that has no locants. That is certain when they take every free
 * place, or when all places are alike. Otherwise a convention decides, or the result is uncertain.
 */
export function placeWithoutLocants(
  parent: Fragment,
  guests: readonly Fragment[],
  position: number,
): void {
  const order = guests[0].stars[0].used;
  const placesOn = (atoms: readonly Atom[]) =>
    atoms.flatMap((atom) =>
      Array<Atom>(Math.max(0, Math.floor((atom.room - atom.keptHydrogens) / order))).fill(atom)
    );
  const [only, ...others] = guests[0].atoms;
  const halogen = others.length === 0 && only.valence === 1 ? only.element : null;
  // The oxygen of "dimethyloxidoamino" makes an N-oxide.
  if (only.charge < 0 && parent.atoms.length === 1 && parent.atoms[0].element === "N") {
    parent.atoms[0].addCharge(1);
  }
  const choices = candidateSets(parent, halogen !== null).map(placesOn);
  if (takesAtFreeValence(parent, guests.length, placesOn(parent.skeleton).length)) {
    for (const guest of guests) link(parent, parent.stars.at(-1)!, guest, position);
    return;
  }
  const exact = choices.slice(0, 3).find(({ length }) =>
    length === guests.length && (halogen || length > 2)
  );
  let places = exact ?? choices.find(({ length }) => length >= guests.length);
  if (!places && mayExpand(parent, halogen) && parent.atoms[0].makeRoom(order * guests.length)) {
    places = placesOn(parent.atoms);
  }
  if (!places || places.length < guests.length) {
    throw new Refusal("there are too few hydrogens for this prefix to replace", position);
  }

  const hosts = [...new Set(places)];
  if (only.element === "N" && only.isInRing && hosts[0].element === "N") {
    throw new Refusal("this prefix has no locant", position);
  }
  const spare = places.length - guests.length;
  const isCertain = spare === 0 || hosts.length === 1 ||
    ((guests.length === 1 || spare === 1) && areEquivalent(hosts));
  const usual = isCertain || guests.length > 1 ? undefined : usualPlace(parent, guests[0], hosts);
  if (usual) {
    usual.note = "A substituent with no locant was put in its usual place.";
    places = [usual];
  } else if (!isCertain && halogen === "F") {
    places = fluorinatedTail(parent, places, guests.length, position);
    markUncertain(only);
  } else if (!isCertain) markUncertain(hosts[0]);
  guests.forEach((guest, index) => attach(places[index], guest, position));
}

/** The atoms that may be meant, from the likeliest set to the widest. */
function candidateSets({ skeleton, atoms, shape }: Fragment, isHalogen: boolean): Atom[][] {
  const isAldehyde = (atom: Atom) =>
    atom.element === "C" && atom.hasBond(2, "O") && skeleton.length > 1;
  const numbered = skeleton.filter(({ locants }) => /^\d+[a-z]?$/.test(locants[0]));
  const usual = numbered.filter((atom) => !isAldehyde(atom));
  // The methyl of methacrylic acid has no number, and can still be meant.
  const isBranch = ({ locants, isInRing }: Atom) =>
    shape === "chain" && locants.length === 0 && !isInRing;
  const carbons = atoms.filter((atom) => atom.element === "C" && !isAldehyde(atom));
  return [
    isHalogen ? carbons.filter((atom) => usual.includes(atom) || isBranch(atom)) : usual,
    usual,
    carbons,
    atoms.filter(({ element }) => element === "N"),
    numbered,
  ];
}

/** Whether the prefix goes on a spare free valence, as methyl does in "methylsulfonyl". */
function takesAtFreeValence(
  { stars, skeleton }: Fragment,
  copies: number,
  hydrogens: number,
): boolean {
  if (stars.length <= copies || stars[0].locants.length > 0) return false;
  const isTwoEnded = stars[0].bonds[0].to !== stars[1].bonds[0].to;
  return hydrogens === 0 || (isTwoEnded && skeleton.every(({ element }) => element === "N"));
}

/** Whether a lone atom may take a higher valence with no λ, as in "tetrafluorosulfanyl". */
function mayExpand({ atoms, stars }: Fragment, halogen: string | null): boolean {
  return atoms.length === 1 && (stars.length === 0 || halogen !== null);
}

/** Position 1 of "2,4-dinitrofluorobenzene", or the far end of "hydroxyethyl". */
function usualPlace(
  { shape, skeleton }: Fragment,
  guest: Fragment,
  hosts: readonly Atom[],
): Atom | undefined {
  const [first, last] = [skeleton[0], skeleton.at(-1)!];
  if (shape === "ring") {
    const isBenzene = skeleton.length === 6 &&
      skeleton.every((atom) => atom.element === "C" && atom.hasBond(2, "C"));
    return isBenzene && hosts[0] === first ? first : undefined;
  }
  const isSaturated = !skeleton.some((atom) => atom.hasBond(2, "C") || atom.hasBond(3, "C"));
  if (shape !== "chain" || !isSaturated || guest.atoms[0].valence === 1) return undefined;
  if (last.filledWith && first.bonds.length > 1) return undefined;
  const all = connectedTo(guest.atoms[0]);
  const isFluorinated = all.some(({ element, filledWith }) => element === "F" || filledWith);
  const isEnd = (atom: Atom) => atom.bonds.length === 1 && hosts.includes(atom);
  if (isEnd(first)) return isFluorinated && isEnd(last) ? first : undefined;
  const isAlkyl = !isFluorinated &&
    all.every(({ element, isInRing }) => "C*".includes(element) && !isInRing);
  return isEnd(last) && !isAlkyl && skeleton.length <= LONGEST_CONVENTIONAL_CHAIN
    ? last
    : undefined;
}

/** The places of "heptadecafluorodecyl": a perfluorinated tail after one or two plain carbons. */
function fluorinatedTail(
  parent: Fragment,
  places: readonly Atom[],
  count: number,
  position: number,
): Atom[] {
  const { shape, skeleton } = parent;
  const tail = places.slice(-count);
  // Hexafluoroisopropyl keeps the hydrogen in its middle.
  if (skeleton.length === 3 && skeleton[0].locants[0] === "2" && count === 6) return tail;
  if (shape === "chain" && isTail(skeleton, skeleton.indexOf(tail[0]), count)) return tail;
  throw new Ambiguity("the fluorines have no locants and do not fill the places free", position);
}

/** Whether some fluorines fill a plain chain from a place to its end, after one or two carbons. */
function isTail(skeleton: readonly Atom[], start: number, count: number): boolean {
  if (start < 1 || start > 2) return false;
  const isPlainChain = skeleton.slice(1).every(({ used, bonds }) =>
    used === bonds.length && used <= 2
  );
  const isWhole = count === 2 * (skeleton.length - start) + 1;
  // A halogen is the head only of a telomer. The isomers of chlorotrifluoroethane are all in use.
  const hasHead = skeleton[0].bonds.some(({ to }) =>
    to !== skeleton[1] && (count >= TELOMER_FLUORINES || !/^(?:Cl|Br|I)$/.test(to.element))
  );
  return isPlainChain && isWhole && hasHead;
}
