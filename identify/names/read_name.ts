import { quoted } from "../errors.ts";
import { normalise } from "./1_normalise/normalise.ts";
import { type Atom, connectedTo } from "./4_build/graph/atom.ts";
import { isPossible } from "./5_check/valences.ts";
import { writeComponents } from "./5_check/write.ts";
import { readSubstance } from "./6_substances/substance.ts";
import { attempt, NameError, Refusal, UnknownText } from "./errors.ts";
import { type Lookup, Reading } from "./reading.ts";

/** The structure that a name describes. */
export interface NameReading {
  /** A CXSMILES. `*` is a part that is not known, `Sg:n` a repeat unit and `Sg:mon` a monomer. */
  smiles: string;
  /** What was assumed or left out, in sentences for the user. */
  notes: string[];
}

/**
 * Reads a chemical name: IUPAC, CAS index, or in the manner of the PFAS literature. A name that is
 * read only in part gives a structure with a `*` in it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const { smiles } = readName("Acetic acid, trifluoro-, sodium salt");
 * assert.equal(smiles, "C(=O)([O-])C(F)(F)F.[Na+]");
 * ```
 *
 * @param lookup Gives the SMILES of a word that is no systematic name, in lower case.
 * @throws {NameError} If no part of the name that matters can be read.
 * @throws {LimitError} If the name is past one of `NAME_LIMITS`.
 */
export function readName(text: string, lookup?: Lookup): NameReading {
  const { name, hadStereo } = normalise(text);
  const findings = attempt(() => readSubstance(name, new Reading(lookup)));
  if (findings instanceof Refusal) {
    const { reason, position } = findings;
    const subject = findings instanceof UnknownText ? `${quoted(wordAt(text, position))} ` : "";
    throw new NameError(subject + reason, text, position);
  }

  const { components, notes } = findings;
  const atoms = components.flatMap(({ root }) => connectedTo(root));
  // "Carbon fluoride" is CF4 or fluorinated graphite, and never the radical that it spells.
  if (
    atoms.some((atom) =>
      atom.isBare && atom.element === "C" && atom.used < 4 && atom.hasBond(1, "F")
    )
  ) {
    throw new NameError("this name is used for more than one substance", text, 0);
  }
  if (mayMisplaceFluorine(name.text, atoms)) {
    throw new NameError("it does not say which atoms bear the fluorine", text, 0);
  }
  for (const { note } of atoms) if (note) notes.add(note);
  // With no halogen, all the isomers that a name leaves open get the same verdicts.
  const isHalogen = ({ element, filledWith }: Atom) =>
    filledWith || /^(?:F|Cl|Br|I)$/.test(element);
  if (atoms.some(({ isUncertain }) => isUncertain) && atoms.some(isHalogen)) {
    findings.hasUnknownPart = true;
  }
  if (hadStereo) notes.add("Stereo descriptors were left out.");
  // A lone group's own free valence already stands for all that is unknown.
  const isGroup = components.length === 1 && atoms.some(({ element }) => element === "*") &&
    !atoms.some(({ repeatUnit }) => repeatUnit);
  const smiles = writeComponents(components, findings.hasUnknownPart && !isGroup);
  if (!isPossible(smiles)) throw new NameError("it describes no possible structure", text, 0);
  return { smiles, notes: [...notes] };
}

/**
 * Whether a name's fluorine went on silicon, tin or a ring's nitrogen, where a methyl or a chain
 * may be meant: "trifluoropropylsilane" and "trifluorothymine" are used for compounds with a CF3.
 */
function mayMisplaceFluorine(name: string, atoms: readonly Atom[]): boolean {
  const bearers = atoms.filter((atom) => atom.hasBond(1, "F"));
  if (bearers.some(({ element }) => /^(?:Si|Ge|Sn)$/.test(element))) {
    return !bearers.some(({ element }) => element === "C") &&
      /fluoro(?:m?eth|prop|but|pent|hex|hept|oct|non|dec)[a-z]*yl/.test(name);
  }
  return /^(?:di|tri)fluoro[a-z]+$/.test(name) &&
    bearers.some(({ element, isInRing }) => element === "N" && isInRing);
}

/** The whole word around a place, since "inated" says less to a person than "fluorinated". */
function wordAt(text: string, position: number): string {
  const [rest = ""] = /^(?:[\d,']{1,12}-)?[^\s,()[\]{}\p{Pd}]+|^./su.exec(text.slice(position)) ??
    [];
  const before = text.slice(0, position);
  const start = /^[\p{L}\d]/u.test(rest) ? /(?<![\p{L}\d])[\p{L}\d]*$/u.exec(before)![0] : "";
  return (start + rest).toLowerCase();
}
