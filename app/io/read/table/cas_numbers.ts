// CAS numbers by their form alone. Whether the check digit is right is for `identify` to say.

/** The pattern of one, for use inside others. */
export const CAS_NUMBER: string = String.raw`\d{2,7}-\d\d-\d`;

const ONE = new RegExp(`^${CAS_NUMBER}$`);
const EACH = new RegExp(String.raw`\b${CAS_NUMBER}\b`, "g");

/** Whether a text is a CAS number and nothing else. */
export function isCasNumber(text: string): boolean {
  return ONE.test(text);
}

/** The CAS numbers that stand as words in a text. */
export function casNumbersIn(text: string): string[] {
  return text.match(EACH) ?? [];
}
