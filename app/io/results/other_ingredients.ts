// A safety data sheet gives the CAS numbers that it may tell, and a word for the rest.
import { CAS_NUMBER } from "../read/table/cas_numbers.ts";

/** What is written in place of an ingredient's number. */
const UNTOLD =
  /secret|proprietary|confidential|withheld|undisclosed|\b(?:CBI|others?|various|multiple|blend|mix(?:tures?)?(?! of isomers))\b/i;
/** What may stand beside a number and speaks of no other substance. */
const IDLE =
  /\d{2,7} ?- ?\d\d ?- ?\d\b|\b\d{3}-\d{3}-\d\b|\b(?:CAS(?:RN)?|RN|EC|No|Nr|numbers?|and|or|anhydrous|[a-z]*hydrate|deleted|old|(?:mixture of |mixed )?isomers)\b/gi;
const NUMBER_AND_REST = new RegExp(String.raw`^(?:CAS\D{0,9})?${CAS_NUMBER}\b(.+)`, "is");
const HAS_NUMBER = /\d-\d\d-\d\b/;

/**
 * Whether a cell of CAS numbers may speak of more than its numbers do. Any word beside a number
 * may, unless it is the row's own name.
 */
export function saysMoreThanNumbers(text: string, name: string | null): boolean {
  if (!HAS_NUMBER.test(text)) return UNTOLD.test(text);
  const wordsOf = (text: string): string =>
    text.replace(IDLE, "").replace(/[^\p{L}?…]/gu, "").toLowerCase();
  const words = wordsOf(text);
  return /(?:\band|[+&]|\.{3})$/i.test(text) || (words !== "" && words !== wordsOf(name ?? ""));
}

/** Whether a text of any column, or a line, is a CAS number and then a word for other ingredients. */
export function isNumberAndOthers(text: string): boolean {
  const rest = NUMBER_AND_REST.exec(text)?.[1] ?? "";
  return UNTOLD.test(rest) || /^[\s,;]*(?:[+&]|(?:and|with|plus)\s)\s*\p{L}/iu.test(rest);
}
