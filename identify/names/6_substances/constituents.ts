import type { Passage } from "../1_normalise/passage.ts";
import { isSubstituentList, uninvert } from "../1_normalise/uninvert.ts";
import { type Atom, connectedTo } from "../4_build/graph/atom.ts";
import { attempt, Refusal } from "../errors.ts";
import type { Reading } from "../reading.ts";
import { readCompound } from "./compound.ts";
import type { Findings } from "./findings.ts";
import { fluorinatedGroupsIn, isDenial } from "./fluorinated_groups.ts";
import { hyphenatedMonomers, isRadical, monomersAfterPoly, polyetherUnitIn } from "./polymers.ts";

const MOST_CUTS = 8;

/** Reads each constituent of a substance whole if it can, and otherwise as far as it can. */
export class ConstituentReader {
  /** Why the first constituent that was not read whole was not. */
  refusal: Refusal | null = null;

  /** Makes a reader that adds to `findings`. */
  constructor(readonly findings: Findings, readonly reading: Reading) {}

  /** Adds a constituent, or what can be read of it. */
  add(name: Passage, isMonomer: boolean): void {
    const refusal = this.#addWhole(name, isMonomer);
    if (!refusal || this.addPolyether(name) || (isMonomer && this.#isIdleQualifier(name))) return;
    this.refusal ??= refusal;
    this.findings.leaveUnread(name);
    if (isDenial(name)) return;

    // The start may be a name, and the rest a qualifier: "Ethene, tetrafluoro-, oxidized".
    const cuts = name.matchesOutsideBrackets(name.text.startsWith("poly") ? /,? /g : /, /g);
    for (const { index, 0: cut } of cuts.slice(0, MOST_CUTS).reverse()) {
      const rest = name.slice(index + cut.length);
      // Without its substituents, the heading of an index name is no part of the substance.
      const [next = rest] = rest.split(/, /g);
      if (cut === ", " && (isSubstituentList(next) || /deriv|^c\d|^[^ ]*\(/.test(next.text))) {
        continue;
      }
      if (this.#addWhole(name.slice(0, index), isMonomer)) continue;
      return this.#addGroups(fluorinatedGroupsIn(rest, this.reading));
    }
    const groups = fluorinatedGroupsIn(name, this.reading);
    // An index name has its fluorines apart from the chain that bears them.
    const inOrder = groups.length === 0 && name.text.includes(", ") &&
      attempt(() => uninvert(name));
    this.#addGroups(
      !inOrder || inOrder instanceof Refusal ? groups : fluorinatedGroupsIn(inOrder, this.reading),
    );
  }

  /** Adds the polyether of a name with "polymd. oxidized", and says whether there is one. */
  addPolyether(name: Passage): boolean {
    const unit = polyetherUnitIn(name, this.reading);
    if (!unit) return false;
    this.findings.leaveOpen(
      "The name does not give the ends of the polyether, or its other units.",
    );
    this.#addGroups([
      unit,
      ...fluorinatedGroupsIn(name, this.reading).filter((root) => isRadical([root])),
    ]);
    return true;
  }

  /** Adds a compound, or the monomers that a polymer's name lists. Else gives the refusal. */
  #addWhole(name: Passage, isMonomer: boolean): Refusal | null {
    const roots = this.#read(name);
    if (!(roots instanceof Refusal)) {
      this.#addCompound(roots, isMonomer, name);
      return null;
    }
    const monomers = (monomersAfterPoly(name) ?? (isMonomer ? [name] : []))
      .flatMap((monomer) => hyphenatedMonomers(monomer, this.reading));
    const isReadable = (monomer: Passage) =>
      monomer.text !== name.text && !(this.#read(monomer) instanceof Refusal);
    if (!monomers.some(isReadable)) return roots;
    for (const monomer of monomers) this.add(monomer, true);
    return null;
  }

  #addCompound(roots: readonly Atom[], isMonomer: boolean, name: Passage): void {
    const { findings } = this;
    for (const root of roots) {
      findings.components.push({ root, isMonomer: isMonomer && !isRadical([root]) });
    }
    // "Polyacrylate" and "polycarbonate" are classes, whose esters may be anything.
    if (isMonomer && roots.flatMap(connectedTo).reduce((sum, { charge }) => sum + charge, 0) < 0) {
      findings.leaveOpen("The name does not say which esters or salts are meant.");
    }
    // After a range, "derivs." says no more than that the substance is a series.
    if (
      name.text.includes("deriv") && !roots.flatMap(connectedTo).some((atom) => atom.repeatUnit)
    ) {
      findings.leaveOpen("The name does not say which derivatives are meant.");
    }
  }

  #addGroups(roots: readonly Atom[]): void {
    for (const root of roots) this.findings.components.push({ root });
  }

  /** "Graft" and "sodium salt", after a list of monomers, bring no halogen to the polymer. */
  #isIdleQualifier(name: Passage): boolean {
    const cation = /^([a-z]+um) salts?$/.exec(name.text)?.[1];
    if (!cation) return /^(?:block|graft|alternating|random|atactic|isotactic)$/.test(name.text);
    return !/fluor|chlor|brom|iod/.test(cation) &&
      !(this.#read(name.slice(0, cation.length)) instanceof Refusal);
  }

  #read(name: Passage): Atom[] | Refusal {
    return attempt(() => readCompound(name, this.reading));
  }
}
