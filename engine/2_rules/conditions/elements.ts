// Conditions on element counts.
import type { ElementCounts } from "../../../smarts/graph/element_counts.ts";
import { ELEMENT_COUNT, HYDROGEN } from "../../../smarts/graph/elements.ts";
import { isWithin, rangeOf } from "../../1_types/counts.ts";
import type { Balance, Count, Share } from "../../1_types/rules.ts";
import type { Vocabulary } from "../vocabulary.ts";

/** A question that element counts answer. */
export type CountsTest = (elementCounts: ElementCounts) => boolean;

const HYDROGEN_ALONE = [HYDROGEN];

export function compileFormula(
  formula: Readonly<Record<string, Count>>,
  vocabulary: Vocabulary,
): CountsTest {
  const terms = Object.entries(formula).map(([symbol, count]) => ({
    elements: vocabulary.elementsOf(symbol),
    range: rangeOf(count),
  }));
  return (elementCounts) => {
    for (const { elements, range } of terms) {
      if (!isWithin(range, elementCounts.neutralCount(elements))) return false;
    }
    return true;
  };
}

export function compileOnly(elements: readonly number[]): CountsTest {
  const isAllowed = new Array<boolean>(ELEMENT_COUNT).fill(false);
  for (const element of elements) isAllowed[element] = true;
  return (elementCounts) => {
    for (const element of elementCounts.elements) if (!isAllowed[element]) return false;
    return isAllowed[HYDROGEN] || elementCounts.neutralCount(HYDROGEN_ALONE) === 0;
  };
}

export function compileBalance(balance: Balance, vocabulary: Vocabulary): CountsTest {
  const { divide = 1, add = 0 } = balance;
  const [left, divided, whole] = [[balance.element], balance.of, balance.plus ?? []]
    .map((symbols) => symbols.flatMap((symbol) => vocabulary.elementsOf(symbol)));
  return (elementCounts) => {
    const right = elementCounts.neutralCount(divided) / divide + add +
      elementCounts.neutralCount(whole);
    return Math.abs(elementCounts.neutralCount(left) - right) < 1e-9;
  };
}

export function compileShare(share: Share, vocabulary: Vocabulary): CountsTest {
  const elements = vocabulary.elementsOf(share.element);
  return ({ counts, heavyAtoms }) => {
    let count = 0;
    for (const element of elements) count += counts[element];
    return count / (heavyAtoms + (share.withHydrogens ? counts[HYDROGEN] : 0)) >= share.min;
  };
}
