// Tells the SMILES on a line from its name, whichever comes first.
import { startsLikeCode } from "../../../../smarts/text/words.ts";
import { CAS_NUMBER, isCasNumber } from "../table/cas_numbers.ts";
import { hasSmilesCharacters, isPlaceholder, isSmiles, plainText } from "../table/cells.ts";
import { holdsStructure, isStructure } from "../table/omissions.ts";

/** The parts of a line. With a `problem`, the whole line stands for the SMILES. */
export interface SmiLine {
  readonly smiles: string;
  readonly name: string;
  readonly problem: string | null;
}

const SMILES_FIRST = /^(\S*(?:\s+\|[^|]*(?:\||$))?)\s*(.*)$/s;
const STARTS_LIKE_STRUCTURE = /^[A-Z]?=?(?:CC|[Cc]\d[Cc]|C\()/;
/** Most lines: an ASCII SMILES that cannot be a name, then a name that cannot be more of it. */
const PLAIN_LINE = /^(?=\S*?\((?:F|=O)\))([A-Za-z[*][!-~]*)[ \t]+(?!F|Cl|Br)(?=[\w-]{4}|\w+$)/;
/** "FC 72" and "F 113" are no fluoromethane or hydrogen fluoride with a number. */
const TRADE_NAME = /^F[A-Z]? \d\d/;
/** A word, with the CXSMILES block after it. */
const WORD = /\S+(?:\s+\|[^|]*\|(?!\S))?/g;

/** A name and then its CAS number: "Xylene (CAS 1330-20-7)". */
const NUMBER_LAST = new RegExp(
  String
    .raw`^(.{2,300}?)[ ,;]+[([]?(?:CAS(?:[ -]?(?:RN|No|Nr|number))?[ .:#]*)?(${CAS_NUMBER})[)\]]?$`,
  "i",
);
/** Before a CAS number, these show that it is of one ingredient only. */
const MORE_THAN_NAME = /\d-\d\d-\d\b|(?:\b(?:with|of|and|or|in|contains|containing)|[+/&:])$/i;

/** How most lines of a file are written. */
export interface Habits {
  /** Whether the name comes first. A line may break this order. */
  readonly nameFirst: boolean;
  /** What follows a few capitals if they are a SMILES: anything, as in "CN 4002", a word, or nothing. */
  readonly afterSmallSmiles: "anything" | "word" | "nothing";
}

/** Divides a line. */
export function splitLine(text: string, { nameFirst, afterSmallSmiles }: Habits): SmiLine {
  const plain = nameFirst ? null : PLAIN_LINE.exec(text);
  if (plain) {
    const name = text.slice(plain[0].length);
    if (!holdsStructure(name)) return { smiles: plain[1], name, problem: null };
  }
  let [, smiles, name] = SMILES_FIRST.exec(text)!;
  if (name === "") return { smiles: plainText(smiles), name, problem: null };
  if (nameFirst) {
    smiles = text.match(WORD)!.at(-1)!;
    name = text.slice(0, -smiles.length).trimEnd();
  }
  smiles = plainText(smiles);

  // Some programs name a substance by its own SMILES.
  if (name === smiles) return { smiles, name, problem: null };
  const others = holdsStructure(name) ? structuresIn(name) : [];
  if (others.length === 1 && isStructure(others[0]) && !mayBeSmiles(smiles)) {
    const rest = text.split(others[0]).map((part) => part.trim()).join(" ").trim();
    return { smiles: plainText(others[0]), name: rest, problem: null };
  }
  const isCode = afterSmallSmiles !== "anything" && startsLikeCode(text) && !nameFirst &&
    (afterSmallSmiles === "nothing" || /^\d(?![\d,]*-[A-Za-z]{4})/.test(name));
  if (others.length === 0 && (isCode || !standsAlone(smiles) || TRADE_NAME.test(text))) {
    const numbered = text.includes("\t") ? null : NUMBER_LAST.exec(text);
    if (numbered && !MORE_THAN_NAME.test(numbered[1])) {
      return { smiles: numbered[2], name: numbered[1], problem: null };
    }
    // The spaces are those of a name, such as "6:2 FTS". Only a tab ends one.
    const [whole, ...rest] = text.split("\t");
    return { smiles: plainText(whole), name: rest.join(" ").trim(), problem: null };
  }
  if (others.length === 0 && !(nameFirst ? precedes(name) : continues(smiles, name))) {
    return { smiles, name, problem: null };
  }
  const problem = `The SMILES is broken by white space at character ${text.search(/\s/) + 1}, ` +
    "or the line holds more than one";
  return { smiles: text, name: "", problem };
}

/** Whether a word is a SMILES, sound or not, a formula, a CAS number, an InChI or a placeholder. */
function standsAlone(word: string): boolean {
  return STARTS_LIKE_STRUCTURE.test(word) || mayBeSmiles(word) || isPlaceholder(word) ||
    isCasNumber(word) ||
    /^(?:InChI=|DTXSID|[A-Z(][^a-z]*F\d(?!.*[a-z]{3}))/.test(word.slice(0, 200));
}

function structuresIn(name: string): string[] {
  return name.match(WORD)!.filter((word) => isStructure(word) || holdsStructure(word));
}

/** Whether a word is a SMILES or a part of one, as against a name, a number or a code. */
export function mayBeSmiles(text: string): boolean {
  const word = plainText(text).split(/\s/, 1)[0];
  if (/[(=[]/.test(word)) return hasSmilesCharacters(word) || /\(F\)|\(=O\)/.test(word);
  // "PFOS", "PCB" and "BPS" spell atoms too.
  const isAcronym = /^[A-Z]{3,}$/.test(word) && /.F.|^(?!.*CC).*[PB]|^[^C]*$/.test(word);
  return !isAcronym && isSmiles(word);
}

/** Whether the supposed name is the rest of the SMILES, as in "OC(=O)C(F) (F)F". */
function continues(smiles: string, name: string): boolean {
  const isRest = /^(?!\([SN]\)(?:\s|$))[^\sa-z]{0,3}[(=.)]/.test(name) ||
    (smiles.endsWith(")") && /^(?:F|Cl|Br)(?:\s|$)/.test(name));
  return isRest && isSmiles(smiles + name.split(/\s/, 1)[0]);
}

/** Whether the supposed name ends with the start of the SMILES, as in "ethanol OCC C(F)F". */
function precedes(name: string): boolean {
  const word = name.split(/\s/).at(-1)!;
  return word !== name && word.length > 2 && mayBeSmiles(word) && isSmiles(word);
}
