// What a text says is absent is no sign that it is there.

const DENIALS: readonly RegExp[] = [
  // "PFOA- and PFOS-free"
  /(?<![\w/-])(?:[\w/-]{1,30} (?:and|or|&) )?[\w/-]{1,40}[ -]free\b(?! (?:of|from|acid|base))/gi,
  /\bnon\W?(?:fluor|PF)\w*/gi,
  // "PFOA not detected", "PTFE: none"
  /(?<![\w/-])[\w/-]{1,40}(?::? not (?:detected|present|used|added)|: (?:none|no|absent)\b(?! ?\w))/gi,
  // The rest of the clause, or of a list such as "no PFOA, PFOS or GenX". "No. 5" denies nothing.
  /\b(?:no(?!\.| ?\d)|not|without|free (?:of|from))\b(?:(?! but )[^;(),.]|\.(?=\d)){0,300}(?:(?:, [\w:-]{1,30}){0,9},? (?:n?or|and) [\w:-]+)?/gi,
];

/** A text less what it denies. "PFOA-free fluorotelomer" is still a fluorotelomer. */
export function withoutDenials(text: string): string {
  return DENIALS.reduce((rest, denial) => rest.replace(denial, " "), text);
}

/** Whether a text says that there is no PFAS at all, and not only that one is absent. */
export function deniesPfas(text: string): boolean {
  return /(?:fluor(?:o|ine)|PFAS)[ -]free|\bnon\W?(?:fluor|PFAS)/i.test(text);
}
