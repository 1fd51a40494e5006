import { createLookup, type LookupEntry } from "../../../identify/tables/lookup.ts";
import type { Lookup } from "../../../identify/types.ts";
import { FileError } from "../errors.ts";
import type { Inventory, Row } from "../inventory.ts";
import { simplify } from "../read/table/headings.ts";
import { examineSubstance } from "./examine_substance.ts";
import { mayBeMore } from "./name_hints.ts";
import { identifiersOf } from "./row_identifiers.ts";

/** Columns of several identifiers, and that in which a batch search repeats what it was asked. */
const SYNONYMS = /^(?:(?:cmpd|depositor)?synonyms?|input|query)$/;

/**
 * Makes a lookup table of any inventory with structures or InChIs, such as a download from CompTox
 * or PubChem. A row is found by its CAS number, DTXSID, InChIKey, names and synonyms.
 *
 * @throws {FileError} If no row has both a structure and an identifier.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { identify } from "@pfas/groups/identify";
 * import { readInventory, readLookup } from "@pfas/groups/io";
 *
 * const lookup = await readLookup(await readInventory("CASRN,SMILES\n76-37-9,OCC(F)(F)C(F)F\n"));
 * assert.equal(identify("76-37-9", { lookup }).smiles, "OCC(F)(F)C(F)F");
 * ```
 */
export async function readLookup({ columns, batches }: Inventory): Promise<Lookup> {
  const entries: LookupEntry[] = [];
  for await (const rows of batches) {
    const synonyms = [...columns.keys()].filter((at) => SYNONYMS.test(simplify(columns[at])));
    for (const row of rows) {
      const own = identifiersOf(row, columns);
      const inchi = own.find(({ kind }) => kind === "inchi")?.text;
      const drawn = await structureOf(row) ??
        (inchi && await structureOf({ ...row, structure: inchi, notation: "smiles" }));
      if (!drawn) continue;
      const smiles = mayBeMore(row.name, drawn.formula)
        ? (await import("./rivals.ts")).substanceOfEntry(drawn.smiles, own)
        : drawn.smiles;
      const identifiers = own.flatMap(({ text, kind }) => kind === "inchi" ? [] : text)
        .concat(synonyms.flatMap((at) => row.cells[at]?.split(/\||;\s|\n/) ?? []));
      entries.push({ smiles, identifiers });
    }
  }
  const lookup = createLookup(entries);
  if (lookup.structures.size > 0) return lookup;
  throw new FileError("No row has both a structure and a CAS number, DTXSID, InChIKey or name");
}

/** The SMILES and formula of what is in a row's structure cell, if it is a structure or an InChI. */
async function structureOf(row: Row): Promise<{ smiles: string; formula: string } | undefined> {
  const options = { identify: row.structure.startsWith("InChI=") };
  const { smiles, result } = await examineSubstance(
    { ...row, name: null, cells: [] },
    ({ formula }) => ({ error: null, formula }),
    options,
  );
  return result.error === null ? { smiles, formula: result.formula } : undefined;
}
