import { writeSmiles } from "../smarts/canonical/write.ts";
import { ChemistryError } from "../smarts/errors.ts";
import { lazy } from "../smarts/graph/storage.ts";
import { MoleculeBuilder } from "../smarts/molecule/builder.ts";
import type { Molecule } from "../smarts/molecule/molecule.ts";
import { compileSmarts } from "../smarts/pattern/compile.ts";
import { parseSmiles } from "../smarts/smiles/parse.ts";
import { resultOf } from "./errors.ts";

const perfluorinatedCarbon = /* @__PURE__ */ lazy(() =>
  compileSmarts("[CX4H0;!$(*[Cl,Br,I])](F)F")
);

/** Whether a structure has a CF2 or CF3 with no H, Cl, Br or I, so that it is not simply cleared. */
export function hasPerfluorinatedCarbon(structure: string | Molecule): boolean {
  return perfluorinatedCarbon().test(
    typeof structure === "string" ? parseSmiles(structure, { lenient: true }) : structure,
  );
}

/**
 * Whether two structures are surely of different substances. Stereo, isotopes, tautomers, charges
 * and counter-ions make no difference, since lists name an acid and its salts alike. Ranges,
 * polymers and incomplete structures have too many spellings to be compared.
 */
export function differ(smiles: string, other: string): boolean {
  if (smiles === other || [smiles, other].some((text) => /\*|[|,](?:Sg|LN|m):/.test(text))) {
    return false;
  }
  const [first, second] = [smiles, other].map((text) => resultOf(() => skeletonsOf(text)));
  return !(first instanceof ChemistryError || second instanceof ChemistryError) && first !== second;
}

/** The different parts that have carbon and fluorine; failing those, carbon; failing those, all. */
export function skeletonsOf(smiles: string): string {
  const molecule = parseSmiles(smiles, { lenient: true });
  const parts = molecule.parts().map((atoms) => skeletonOf(molecule, atoms));
  const organic = parts.filter((part) => /C(?![a-z])/.test(part));
  const fluorinated = organic.filter((part) => /F(?![a-z])/.test(part));
  const chosen = [fluorinated, organic].find(({ length }) => length > 0) ?? parts;
  return [...new Set(chosen)].sort().join(".");
}

/** Which atoms are bonded, and the hydrogens on each carbon. A metal is left off its acid. */
function skeletonOf(molecule: Molecule, atoms: readonly number[]): string {
  const skeleton = new MoleculeBuilder();
  const kept = new Map<number, number>();
  for (const atom of atoms) {
    const { symbol, hydrogens } = molecule.atom(atom);
    if (/^(?:H|Li|Na|K|Cs|Ag)$/.test(symbol)) continue;
    const neighbours = molecule.neighbours(atom);
    const labelled = neighbours.filter((other) => molecule.atom(other).symbol === "H").length;
    const index = skeleton.addAtom(symbol, {
      hydrogens: symbol === "C" ? hydrogens + labelled : 0,
    });
    for (const other of neighbours) if (kept.has(other)) skeleton.addBond(index, kept.get(other)!);
    kept.set(atom, index);
  }
  return kept.size === 0 ? "" : writeSmiles(skeleton.build({ lenient: true }));
}
