import { describeCharacter, SmilesError } from "../errors.ts";
import type { Draft } from "../graph/draft.ts";
import { aromaticNumberOf, atomicNumberOf, BROMINE, CHLORINE } from "../graph/elements.ts";
import { AROMATIC, SINGLE } from "../graph/flags.ts";
import { lazy } from "../graph/storage.ts";
import { addWrittenBond, bondSymbolAt, NO_SYMBOL, symbolLength } from "./bonds.ts";
import { readBracketAtom } from "./bracket_atom.ts";
import * as Char from "./characters.ts";
import { RingClosures } from "./ring_closures.ts";
import { StereoMarks } from "./stereo_marks.ts";

// The engine folds a module's own constants into the loop, but loads imported ones each time.
const OPEN_PAREN = Char.OPEN_PAREN;
const CLOSE_PAREN = Char.CLOSE_PAREN;
const NO_ATOM = -1;
const UPPER_B = 66;
const UPPER_C = 67;
const LOWER_A = 97;
const LOWER_L = 108;
const LOWER_R = 114;

// The cells of a file are strings of more forms than the engine keeps apart, so it would look this
// method up anew for each character.
const { charCodeAt } = String.prototype;

/** By character code: 1 + the atomic number of an atom that needs no brackets, else 0. */
const bareAtoms = /* @__PURE__ */ lazy(tabulateBareAtoms);
const rings = /* @__PURE__ */ new RingClosures();
const stereo = /* @__PURE__ */ new StereoMarks();
/** For each open branch, the atom that it hangs from and the position of its parenthesis. */
const branches: number[] = [];

function tabulateBareAtoms(): Uint8Array {
  const table = new Uint8Array(128);
  for (const symbol of "*BCNOPSFI") table[symbol.charCodeAt(0)] = 1 + atomicNumberOf(symbol);
  for (const symbol of "bcnops") table[symbol.charCodeAt(0)] = 1 + aromaticNumberOf(symbol);
  return table;
}

/**
 * Fills a draft with the atoms and bonds of a SMILES, in one loop and without recursion. Gives the
 * index at which they end, which is that of any white space.
 */
export function readSmiles(text: string, draft: Draft): number {
  const bare = bareAtoms();
  const length = text.length;
  draft.clear();
  rings.clear();
  stereo.clear();

  let position = 0;
  while (position < length && charCodeAt.call(text, position) <= Char.SPACE) position++;
  let previous = NO_ATOM;
  let symbol = NO_SYMBOL;
  let depth = 0;
  let branchIsEmpty = false;
  let isConnected = true;
  let isBare = true;

  while (position < length) {
    const start = position;
    const code = charCodeAt.call(text, position++);
    let element = code < 128 ? bare[code] - 1 : -1;
    let atom: number;

    if (element >= 0) {
      if ((code === UPPER_C || code === UPPER_B) && position < length) {
        if (charCodeAt.call(text, position) === (code === UPPER_C ? LOWER_L : LOWER_R)) {
          element = code === UPPER_C ? CHLORINE : BROMINE;
          position++;
        }
      }
      atom = draft.addAtom(element, code >= LOWER_A ? AROMATIC : 0, start);
    } else if (code === OPEN_PAREN) {
      if (previous === NO_ATOM || symbol !== NO_SYMBOL || branchIsEmpty) {
        throw new SmilesError("a branch must follow an atom", text, start);
      }
      // A lone atom, such as (F), is the commonest branch by far and needs no stack.
      if (position + 1 < length && charCodeAt.call(text, position + 1) === CLOSE_PAREN) {
        const letter = charCodeAt.call(text, position);
        if (letter < LOWER_A && bare[letter] !== 0) {
          draft.addBond(previous, draft.addAtom(bare[letter] - 1, 0, position), SINGLE, 0);
          position += 2;
          continue;
        }
      }
      branches[depth++] = previous;
      branches[depth++] = start;
      branchIsEmpty = true;
      continue;
    } else if (code === CLOSE_PAREN) {
      if (depth === 0) throw new SmilesError('")" closes no branch', text, start);
      if (previous === NO_ATOM || symbol !== NO_SYMBOL || branchIsEmpty) {
        throw expectedAtom(text, start);
      }
      previous = branches[depth -= 2];
      continue;
    } else if (code === Char.OPEN_BRACKET) {
      atom = draft.atomCount;
      isBare = false;
      position = readBracketAtom(text, start, draft, stereo, previous !== NO_ATOM);
    } else if (code <= Char.SPACE) {
      position = start;
      break;
    } else if (Char.isDigit(code) || code === Char.PERCENT) {
      if (previous === NO_ATOM || branchIsEmpty) throw expectedAtom(text, start);
      position = rings.readLabel(text, start, previous, symbol, draft, stereo);
      symbol = NO_SYMBOL;
      continue;
    } else {
      const next = bondSymbolAt(text, start);
      if (next === NO_SYMBOL && code !== Char.DOT) {
        throw new SmilesError(`unexpected ${describeCharacter(text, start)}`, text, start);
      }
      if (previous === NO_ATOM || symbol !== NO_SYMBOL) throw expectedAtom(text, start);
      if (code === Char.DOT) {
        if (branchIsEmpty) throw expectedAtom(text, start);
        previous = NO_ATOM;
        isConnected = false;
      } else {
        symbol = next;
        position = start + symbolLength(symbol);
        // Exports often double a backslash, and RDKit reads the two as one.
        if (code === Char.BACKSLASH && charCodeAt.call(text, position) === code) position++;
      }
      continue;
    }

    if (previous !== NO_ATOM) {
      if (symbol === NO_SYMBOL && (draft.atomFlags[atom] & AROMATIC) === 0) {
        draft.addBond(previous, atom, SINGLE, 0);
      } else {
        addWrittenBond(draft, stereo, previous, atom, symbol);
        symbol = NO_SYMBOL;
      }
    }
    previous = atom;
    branchIsEmpty = false;
  }

  if (draft.atomCount === 0) throw new SmilesError("there is no structure", text, 0);
  if (depth > 0) throw new SmilesError("this branch is never closed", text, branches[depth - 1]);
  if (previous === NO_ATOM || symbol !== NO_SYMBOL) throw expectedAtom(text, position);
  rings.expectAllClosed(text);
  draft.isConnected = isConnected;
  draft.isBare = isBare;
  stereo.resolve(draft, rings.labels);
  return position;
}

function expectedAtom(text: string, position: number): SmilesError {
  const found = describeCharacter(text, position);
  return new SmilesError(`expected an atom but found ${found}`, text, position);
}
