// Filtering, searching, sorting and counting rows.
import { EXAMPLES } from "../../app/workbench/page/examples.ts";
import { spotNear, spotsOf } from "../../app/workbench/page/inventory/spots.ts";
import { familyTree } from "../../app/workbench/page/filter/facets.ts";
import {
  filterEntries,
  NO_FILTER,
  sortEntries,
  STANDINGS,
} from "../../app/workbench/page/filter/filter.ts";
import { search } from "../../app/workbench/worker/search.ts";
import { assert } from "../support/assert.ts";
import { listingOf, SILENT } from "./support.ts";

const { entries, contents } = await listingOf(
  new File([`name,smiles,cas
lot 10,OC(=O)C(F)(F)F,76-05-1
lot 9,${EXAMPLES["6:2 FTOH"]},647-42-7
typo,C(F,
fluorobenzene,Fc1ccccc1,462-06-6
acids,"OC(=O)C(F)(F)F |Sg:n:3,4,5:6-18:ht|",
PTFE,"*C(F)(F)C(F)(F)* |Sg:n:1,2,3,4,5,6::ht|",
buffer,[Na+].[O-]C(=O)C(F)(F)F.CC(=O)O,
`], "stock.csv"),
);

const numbersOf = (rows) => rows.map(({ number }) => number);
const found = (filter) => numbersOf(filterEntries(entries, { ...NO_FILTER, ...filter }));

Deno.test("filters narrow the rows together", () => {
  assert.equal(found({}).length, 7);
  assert.deepEqual(found({ text: "647-42" }), [2]);
  assert.deepEqual(found({ text: " LOT  tfa " }), [1]);
  assert.deepEqual(found({ text: "Fc1" }), [4]);
  assert.deepEqual(found({ group: "119" }), [2]);
  assert.deepEqual(found({ family: "PFAAs" }), [1, 5, 7]);
  assert.deepEqual(found({ acid: "PFHxA" }), [2]);
  assert.deepEqual(found({ kind: "polymer" }), [6]);
  assert.deepEqual(found({ attention: "any" }), [3, 4]);
  assert.deepEqual(found({ verdict: "oecd in", to: "1" }), [1, 7]);
});

Deno.test("a range has every length between its ends, and a polymer is longer than any", () => {
  assert.deepEqual(found({ from: "6", to: "6" }), [2, 5]);
  assert.deepEqual(found({ from: "18", to: "100" }), [5]);
  assert.deepEqual(found({ from: "19" }), [6]);
  assert.deepEqual(found({ to: "0" }), [4]);
});

Deno.test("a row that failed, or is undetermined, is not out of a definition", () => {
  assert.deepEqual(found({ verdict: "tsca out" }), [1, 4, 7]);
  assert.deepEqual(found({ verdict: "usstate undetermined" }), [4]);
  assert.deepEqual(found({ verdict: "usstate out" }), []);
  assert.match(entries[3].openNotes[0], /^usstate: ./);
});

Deno.test("each count of the overview is that of the rows which it leads to", () => {
  assert.ok(contents.verdicts.length > 5);
  for (const counts of contents.verdicts) {
    for (const standing of STANDINGS) {
      assert.equal(found({ verdict: `${counts.definition} ${standing}` }).length, counts[standing]);
    }
  }
  const tree = familyTree(entries);
  assert.deepEqual(tree.slice(0, 2).map(({ label }) => label), ["PFAAs", "PFCAs"]);
  for (const { path, count } of tree) assert.equal(found({ family: path }).length, count);
});

Deno.test("a substance is found as a salt, in a mixture and in a range, however it is spelt", () => {
  const hits = (query) => {
    const { substance, substructure } = search({
      rows: entries,
      substance: null,
      substructure: "",
      ...query,
    }, SILENT);
    return [...substance ?? substructure].filter(([, isSure]) => isSure).map(([at]) => at + 1);
  };
  assert.deepEqual(hits({ substance: EXAMPLES.PFOA }), [5]);
  assert.deepEqual(hits({ substance: "C1=CC=C(F)C=C1" }), [4]);
  assert.deepEqual(hits({ substance: "C(F)(F)(F)[13C]([O-])=O.[K+]" }), [1, 7]);
  assert.deepEqual(hits({ substance: entries[5].smiles }), [6]);
  assert.deepEqual(hits({ substance: "OCCC(F)(F)F" }), []);
  assert.deepEqual(hits({ substance: "OCCC(F)(F)F |Sg:n:3,4,5:4-10:ht|" }), [2]);
  assert.deepEqual(hits({ substructure: "C1=CC=CC=C1" }), [4]);
  assert.deepEqual(hits({ substructure: "[OH][CH2]" }), [2]);
  assert.deepEqual(hits({ substructure: "C(F)(F)".repeat(12) }), [5, 6]);
  assert.deepEqual(hits({ substructure: "OC(=O)" + "C(F)(F)".repeat(17) }), [5]);
});

Deno.test("text sorts by the numbers in it, ties keep their order, and blanks go last", () => {
  const order = (valueOf, sign) => numbersOf(sortEntries(entries, valueOf, sign));
  assert.deepEqual(order(({ name }) => name, 1), [5, 7, 4, 2, 1, 6, 3]);
  assert.deepEqual(order(({ mass }) => mass, -1), [2, 7, 1, 4, 3, 5, 6]);
});

Deno.test("rows of one family at one place share a spot, which is found by the pointer", () => {
  const spots = spotsOf({ points: [[-5, 3], [5, 1], null, null, [-5, 3]] }, entries);
  assert.deepEqual(spots.map(({ x, y, entries }) => [x, y, entries.length]), [[0, 0, 2], [
    1,
    1,
    1,
  ]]);
  const box = { width: 200, height: 100 };
  assert.deepEqual([spotNear(spots, 195, 95, box), spotNear(spots, 100, 50, box)], [1, -1]);
  assert.equal(spotsOf({ points: [[0, 0]] }, entries)[0].x, 0.5);
});

Deno.test("a substructure is not ruled out of a row whose other identifier holds it", async () => {
  const text = "name,cas\nPFOA,67-63-0\nIsopropanol,67-63-0\nKrytox oil,67-63-0\nPFOA,335-67-1\n";
  const { entries: rows } = await listingOf(new File([text], "stock.csv"));
  const hits = (
    substructure,
  ) => [...search({ rows, substance: null, substructure }, SILENT).substructure];
  assert.deepEqual(hits("C(F)(F)F"), [[0, null], [2, null], [3, true]]);
  assert.deepEqual(hits("[Si]"), [[2, null]]);
});
