const MULTIPLIERS = ["", "mono", "di", "tri", "tetra", "penta", "hexa", "hepta", "octa", "nona"];

/**
 * Whether a code is made from a name, both in lower case. Its first letter starts a word of the
 * name, the others follow in order, and one starts the last word. Each digit is in the name too, as
 * a locant or a multiplier.
 */
export function abbreviates(code: string, name: string): boolean {
  const digits = code.match(/\d/g) ?? [];
  if (
    !digits.every((digit) => name.includes(digit) || name.includes(MULTIPLIERS[+digit] || digit))
  ) {
    return false;
  }
  // "BuOH" ends in the formula of its group.
  const [first, ...rest] = code.replace(/[^a-z]/g, "").replace(/(?<=.)oh$/, "o");
  const last = / [^a-z ]*([a-z])\S*$/.exec(name)?.[1];
  if (first === undefined || (last && !code.includes(last))) return false;
  let place = name.search(new RegExp(`(?<![a-z])${first}`));
  for (const letter of rest) if (place >= 0) place = name.indexOf(letter, place + 1);
  return place >= 0;
}

/** Whether a code in lower case is the formula of these atoms, leaving hydrogen aside. */
export function isFormulaOf(code: string, elements: readonly string[]): boolean {
  const symbols = elements.map((element) => element.toLowerCase()).filter((one) => one !== "h");
  const known = [...new Set(symbols)].filter((one) => one !== "*").sort((a, b) =>
    b.length - a.length
  );
  const terms = [...code.matchAll(new RegExp(`(${[...known, "h"].join("|")})(\\d{0,2})`, "gy"))];
  const spelt = terms.flatMap(([, symbol, count]) =>
    symbol === "h" ? [] : Array<string>(+count || 1).fill(symbol)
  );
  return terms.map(([term]) => term).join("") === code && `${spelt.sort()}` === `${symbols.sort()}`;
}
