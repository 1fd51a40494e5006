import { wrongOption } from "../../engine/1_types/option_checks.ts";
import type { Lookup } from "../types.ts";
import { casNumberIn } from "./cas.ts";

/** A substance of a user's table. */
export interface LookupEntry {
  /** Its structure. */
  readonly smiles: string;
  /** What it is searched by: CAS numbers, DTXSIDs, InChIKeys and names, in any order. */
  readonly identifiers: readonly string[];
}

/**
 * Makes a table for the `lookup` option of `identify`. Names are found whatever their case.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { createLookup, identify } from "@pfas/groups/identify";
 *
 * const lookup = createLookup([{ smiles: "OCC(F)(F)C(F)F", identifiers: ["76-37-9", "Solvent 4"] }]);
 * assert.equal(identify("SOLVENT 4", { lookup }).identifiedBy, "lookup");
 * ```
 */
export function createLookup(entries: Iterable<LookupEntry>): Lookup {
  const structures = new Map<string, string[]>();
  for (const { smiles, identifiers } of entries) {
    for (const key of identifiers.map(keyOf)) {
      const known = structures.get(key);
      if (!known) structures.set(key, [smiles]);
      else if (known.length < MOST_STRUCTURES && !known.includes(smiles)) known.push(smiles);
    }
  }
  structures.delete("");
  return { structures };
}

/** Far more than one substance has spellings, so that no true conflict is missed. */
const MOST_STRUCTURES = 50;

/** Refuses a `lookup` option that is no table. */
export function checkLookup(lookup: Lookup | undefined): void {
  if (lookup === undefined || lookup === null || lookup.structures instanceof Map) return;
  throw wrongOption("lookup", "a table from createLookup or readLookup", lookup);
}

/** The structures that a table has for an identifier. */
export function lookUp(lookup: Lookup | undefined, identifier: string): readonly string[] {
  return lookup?.structures.get(keyOf(identifier)) ?? [];
}

function keyOf(identifier: string): string {
  const text = identifier.normalize("NFKC").replace(/[\u2010-\u2015\u2212]/g, "-").replace(
    /\s+/g,
    " ",
  ).trim();
  // CompTox exports a DTXSID as the address of its page.
  return casNumberIn(text) ??
    text.replace(/^InChIKey=|^https?:\S*\/(?=DTXSID\d+$)/i, "").toLowerCase();
}
