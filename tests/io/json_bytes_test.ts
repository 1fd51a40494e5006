// JSON records are put together from bytes. Here they are held against JSON.stringify.
import fc from "fast-check";
import { classifyRow, createWriter } from "../../app/io/mod.ts";
import { renderInOrder } from "../../app/cli/job/pool.ts";
import { inventoryOfSmiles, rowOfSmiles } from "../../app/io/read/formats/smi.ts";
import { examineSubstance } from "../../app/io/results/examine_substance.ts";
import { pieceOf } from "../../app/io/write/byte_buffer.ts";
import { RecordWriter } from "../../app/io/write/json.ts";
import { JsonBuffer } from "../../app/io/write/json_buffer.ts";
import { layoutOf } from "../../app/io/write/layout.ts";
import { METRIC_NAMES } from "../../engine/1_types/metric_names.ts";
import { createClassifier } from "../../mod.ts";
import { clientOf } from "../server/support.ts";
import { assert } from "../support/assert.ts";
import { PFBA, TFA } from "./support.ts";

const AWKWARD = [
  'a "name" \\ with / marks',
  "tab\there\nand\r\0\x1f\x7fthere",
  "é ω 全氟 😀 \u2028 \ufeff \uffff end",
  "half a pair \ud83d and \udc00",
  "ü😀".repeat(1500),
];
const STRUCTURES = [
  TFA,
  PFBA,
  "CCO",
  "C(",
  'C"é\\',
  "OP(=O)(OCCC(F)(F)C(F)(F)F)OCCC(F)(F)C(F)(F)C(F)(F)F",
  "FC1(F)C(F)(F)C(Cl)(Cl)C1(F)c1c(F)c(F)c(F)c(F)c1F",
  "ClC(Cl)(Cl)C(Br)(Br)Br",
  "F/C(F)=C(\\F)OC(F)(F)F",
  "CF3(CF2)1-2COOH",
  "*C(F)(F)C(F)(F)* |Sg:n:1,2,3,4,5,6:n:ht|",
  `F${"C(F)(F)".repeat(8)}C(=O)[O-].[NH4+]`,
];
const ROWS = STRUCTURES.flatMap((smiles) => [null, ...AWKWARD].map((name) => ({ smiles, name })))
  .map(({ smiles, name }, at) => ({ ...rowOfSmiles(smiles, at + 1), name }));

const classifier = createClassifier();
const inventory = inventoryOfSmiles([]);
const decode = (bytes) => new TextDecoder("utf-8", { fatal: true }).decode(bytes);

/** The record of a row, made the plain way. */
function recordOf({ row, smiles, result, identified }) {
  const snake = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const pick = (from, keys) =>
    Object.fromEntries(keys.split(" ").map((key) => [snake(key), from[key] ?? null]));
  const metrics = (from, keyOf = (name) => name) =>
    Object.fromEntries(Object.entries(METRIC_NAMES).map(([key, name]) => [keyOf(name), from[key]]));
  const empty = { definitions: {}, notes: [], groups: [], warnings: [], members: [], family: [] };
  const all = { ...empty, terminalAcids: [], synonyms: [], ...result };
  const groups = all.groups.map((group) => ({
    ...pick(group, "id name label matchCount"),
    num_components: group.components.length,
    components_types: group.componentTypes,
    ...metrics(group.means, (name) => name.replace(/^(mean_)?/, "mean_")),
    total_components_fraction: group.totalComponentsFraction,
    components: group.components.map((component) => ({
      smarts: component.type,
      ...pick(component, "halogen form saturation atoms site spacer head"),
      ...metrics(component),
      ...pick(component, "centre periphery barycentre"),
    })),
  }));
  return {
    smiles,
    name: row.name,
    ...pick({ ...all, groups }, "formula class classId acronym definitions notes groups"),
    ...pick(all, "warnings error"),
    ...(result.error !== null && { line: row.line }),
    ...pick(all, "kind representative members chainRange family oecdCategory terminalAcids"),
    ...pick(all, "averageMass monoisotopicMass fluorinePercent perfluorinatedCarbons"),
    ...pick(all, "longChain synonyms"),
    identifier: identified?.identifier ?? null,
    identified_by: identified?.identifiedBy ?? (result.error === null ? row.notation : null),
  };
}

const classify = (molecule) => classifier.classify(molecule);
const CLASSIFIED = await Promise.all(
  ROWS.map((row) => examineSubstance(row, classify, { columns: [] })),
);
const LINES = CLASSIFIED.map((row) => JSON.stringify(recordOf(row)));

Deno.test("each kind of value has the bytes that JSON.stringify gives it", () => {
  const anyUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
  const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }), fc.string({ unit: anyUnit }));
  const decimal = fc.tuple(
    fc.integer({ min: 0, max: 2 ** 52 }),
    fc.integer({ min: 0, max: 15 }),
    fc.integer({ min: 0, max: 7 }),
  ).map(([digits, length, places]) => digits % 10 ** (length + 1) / 10 ** places);
  const number = fc.oneof(
    fc.integer({ min: -2, max: 1100 }),
    fc.double(),
    fc.constant(-0),
    decimal,
  );
  const kinds = { string: text, term: text, number, fraction: number, numbers: fc.array(number) };
  const out = new JsonBuffer();
  for (const [method, values] of Object.entries({ ...kinds, value: fc.jsonValue() })) {
    const property = fc.property(fc.option(values), (value) => {
      out.length = 0;
      // The second time, it may come from a table.
      out[method](value)[method](value);
      assert.equal(decode(out.written()), JSON.stringify(value).repeat(2));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  }
});

Deno.test("pieces keep their bytes, wherever the memory has to grow", () => {
  for (
    const text of [
      "",
      "\0\0\0\0\0\0\0\0",
      "\x7f".repeat(9),
      "abcdef😀\x7f",
      "\u{10ffff}é\x7f",
      "é".repeat(65),
    ]
  ) {
    const out = new JsonBuffer();
    const piece = pieceOf(text);
    for (let count = 0; count < 5000; count++) out.put(piece);
    assert.equal(out.toString(), text.repeat(5000));
  }
});

Deno.test("a record is right when the tables are full, or hold something nearly the same", () => {
  const base = CLASSIFIED[0];
  const [group] = base.result.groups;
  const writer = new RecordWriter();
  for (let at = 0; at < 5000; at++) {
    const means = { ...group.means, size: at >> 1, radius: 1 + at / 1e9, atomFraction: 1 / at };
    const component = { ...group.components[0], ...means, size: at, type: `é${at >> 1}` };
    const components = [{ ...component, halogen: at % 2 ? "F" : "I", atoms: [at] }];
    const groups = [{ ...group, id: at >> 1, label: `"${at}"`, means, components }];
    const row = { ...base, result: { ...base.result, family: [`${at}`], groups } };
    const text = writer.textOf(row);
    if (at % 23 === 0) assert.equal(text, JSON.stringify(recordOf(row)));
  }
});

Deno.test("createWriter's records, whose chunks may be kept", async () => {
  const expected = { jsonl: LINES.join("\n") + "\n", json: `[\n${LINES.join(",\n")}\n]\n` };
  for (const [format, text] of Object.entries(expected)) {
    const writer = await createWriter({ format, inventory, classifier });
    const chunks = [CLASSIFIED.slice(0, 40), [], CLASSIFIED.slice(40)].map(writer.write);
    assert.equal(await new Blob([...chunks, writer.end()]).text(), text);
  }
});

Deno.test("the server's records", async () => {
  const substances = AWKWARD.slice(0, -1).map((name) => ({ smiles: PFBA, name }));
  const answer = await clientOf().post("/v1/classify", substances);
  const lines = substances.map(({ name }) =>
    JSON.stringify(recordOf(classifyRow({ ...rowOfSmiles(PFBA, 1), name }, classifier)))
  );
  assert.equal(await answer.text(), `[${lines.join(",\n")}]`);
});

const ignore = navigator.hardwareConcurrency < 2;

Deno.test("two threads' records, while batches wait for their turn", { ignore }, async () => {
  const layout = layoutOf(inventory, classifier);
  const task = { options: {}, format: "jsonl", layout, identifying: {} } as const;
  // Each batch begins at another of the first rows, so one that is written over shows.
  const turned = (list, by) => Array.from({ length: 120 }, (_, at) => list[(at + by) % 29]);
  let [sent, received, lagging] = [0, 0, 0];
  async function* batches() {
    while (lagging < 10) {
      if (sent > received) lagging++;
      else if (sent * 120 > 6000) await new Promise((resolve) => setTimeout(resolve, 100));
      yield turned(ROWS, sent++);
    }
  }
  const options = { jobs: 2, onNote: assert.fail };
  for await (const { bytes } of renderInOrder(batches(), task, classifier, options)) {
    assert(decode(bytes) === turned(LINES, received++).join("\n") + "\n", `Batch ${received}`);
  }
  assert.equal(received, sent);
});
