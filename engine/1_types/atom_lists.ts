// Sets of atoms are ascending arrays of indices.

/** The shared empty list. It is frozen because many results hold it. */
export const NO_ATOMS: readonly number[] = /* @__PURE__ */ Object.freeze([]);

/** Sorts in place and drops repeats. */
export function toAtomSet(atoms: number[]): number[] {
  if (atoms.length > 40) atoms.sort((a, b) => a - b);
  // Short lists are nearly in order already, so insertion beats the built-in sort severalfold.
  let length = 0;
  for (let i = 0; i < atoms.length; i++) {
    const atom = atoms[i];
    let place = length;
    while (place > 0 && atoms[place - 1] > atom) place--;
    if (place > 0 && atoms[place - 1] === atom) continue;
    for (let j = length++; j > place; j--) atoms[j] = atoms[j - 1];
    atoms[place] = atom;
  }
  // Setting the length is several times as slow.
  while (atoms.length > length) atoms.pop();
  return atoms;
}

/** The atoms of either set. */
export function unionOf(a: readonly number[], b: readonly number[]): number[] {
  const union: number[] = [];
  let j = 0;
  for (let i = 0; i < a.length; i++) {
    for (; j < b.length && b[j] <= a[i]; j++) if (b[j] < a[i]) union.push(b[j]);
    union.push(a[i]);
  }
  while (j < b.length) union.push(b[j++]);
  return union;
}

/** The place of an atom in a set, or -1. */
export function positionIn(set: readonly number[], atom: number): number {
  let low = 0;
  let high = set.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (set[middle] === atom) return middle;
    if (set[middle] < atom) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** Whether every atom of `inner` is in `outer`. */
export function liesInside(inner: readonly number[], outer: readonly number[]): boolean {
  if (inner.length > outer.length) return false;
  for (let i = 0; i < inner.length; i++) if (positionIn(outer, inner[i]) < 0) return false;
  return true;
}

/** Whether two sets are equal. */
export function sameAtoms(a: readonly number[], b: readonly number[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Puts things in the order of their first atoms, in place. */
export function sortByFirstAtom<T extends { readonly atoms: readonly number[] }>(items: T[]): T[] {
  for (let i = 1; i < items.length; i++) {
    if (items[i - 1].atoms[0] > items[i].atoms[0]) {
      return items.sort((a, b) => a.atoms[0] - b.atoms[0]);
    }
  }
  return items;
}

/** Adds to a list that is null while empty: most rules find nothing, and should allocate nothing. */
export function appended<T>(list: T[] | null, item: T): T[] {
  if (list === null) return [item];
  // A push would make room for twenty, and few of these lists get past three.
  if (list.length === 1) return [list[0], item];
  if (list.length === 2) return [list[0], list[1], item];
  list.push(item);
  return list;
}

/** As {@linkcode appended}, apart from it so that the compiler knows these lists to hold integers. */
export function withNumber(list: number[] | null, item: number): number[] {
  if (list === null) return [item];
  if (list.length === 1) return [list[0], item];
  list.push(item);
  return list;
}
