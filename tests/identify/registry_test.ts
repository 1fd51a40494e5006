import { casNumberIn, hasRightCheckDigit } from "../../identify/tables/cas.ts";
import { registryEntries, registryKeyOf } from "../../identify/tables/registry.ts";
import { differ } from "../../identify/compare.ts";
import { identify } from "../../identify/mod.ts";
import { parseSmiles, writeSmiles } from "../../smarts/mod.ts";
import { assert } from "../support/assert.ts";

const ENTRIES = registryEntries();
const canonical = (smiles) => writeSmiles(parseSmiles(smiles), { cxsmiles: true });

Deno.test("a CAS number is read however a list writes it", () => {
  const spellings = [
    "335-67-1",
    "335671",
    "000335-67-1",
    "0000335671",
    "CAS 335-67-1",
    "CAS No. 335-67-1",
    "CASRN: 335 - 67 - 1",
  ];
  for (const text of spellings) assert.equal(casNumberIn(text), "335-67-1", text);
  for (const text of ["5-67-1", "335-671", "1976-05-01", "206-397-9", "12345678-90-1", "0-00-0"]) {
    assert.equal(casNumberIn(text), null, text);
  }
});

Deno.test("only one check digit fits a number", () => {
  const fitting = [..."0123456789"].filter((digit) => hasRightCheckDigit(`1763-23-${digit}`));
  assert.deepEqual(fitting, ["1"]);
});

Deno.test("every entry has sound CAS numbers and a sound structure", () => {
  assert.ok(ENTRIES.length >= 500);
  for (const { name, cas, smiles } of ENTRIES) {
    assert.ok(
      cas.length > 0 && cas.every((one) => casNumberIn(one) === one && hasRightCheckDigit(one)),
      name,
    );
    assert.ok(parseSmiles(smiles).atomCount > 0, name);
  }
});

Deno.test("no number or name belongs to two entries", () => {
  const keys = ENTRIES.flatMap((
    { name, cas, synonyms = [] },
  ) => [...cas, ...[name, ...synonyms].map(registryKeyOf)]);
  assert.deepEqual(keys.filter((key, at) => keys.indexOf(key) !== at), []);
});

Deno.test("every entry is found by each of its numbers and names", () => {
  for (const { name, cas, synonyms = [], smiles } of ENTRIES) {
    for (const text of [name, ...cas, ...synonyms]) {
      assert.equal(canonical(identify(text).smiles), canonical(smiles), text);
    }
  }
});

Deno.test("a grade is read only where its substance is known", () => {
  const same = [["Kynar® 761", "PVDF"], ["Kynar Flex 2801-00", "PVDF-HFP"], [
    "Kynar 2801",
    "PVDF-HFP",
  ], ["Nafion N-117", "Nafion"]];
  for (const [grade, name] of same) {
    assert.equal(identify(grade).smiles, identify(name).smiles, grade);
  }
  for (const number of [7100, 7200]) {
    assert.ok(!differ(identify(`Novec™ ${number}`).smiles, identify(`HFE-${number}`).smiles));
  }
  for (const text of ["Kynar 7201", "Kynar Flex", "Teflon 100", "Novec 71DE", "Tedlar 100"]) {
    assert.throws(() => identify(text), { name: "NameError" }, text);
  }
});
