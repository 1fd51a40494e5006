// A row has one structure. A second, wherever it stands, is read or told of.
import { zipSync } from "fflate";
import { readInventory } from "../../app/io/read/read.ts";
import { call } from "../cli/support.ts";
import { assert } from "../support/assert.ts";
import { PFBA, readAll, TFA, utf8 } from "./support.ts";

const json = JSON.stringify;

Deno.test("tells of another substance in any column of any row", async () => {
  const filler = `1,${TFA},\n`.repeat(300);
  const cases: [string, string][] = [
    [`id,a,b\n${filler}2,${TFA},${PFBA}\n`, 'The column "b"'],
    [`id,smiles,smiles\n${filler}2,${TFA},${PFBA}\n`, 'The column "smiles"'],
    [`Name,SMILES,Name.1,SMILES.1\na,${TFA},b,${PFBA}\n`, 'The column "SMILES.1"'],
    [`name,smiles,\na,${TFA},${PFBA}\n`, "Column 3"],
    [`name,smiles,metabolite\na,${PFBA},${TFA}\n`, 'The column "metabolite"'],
    [json([{ smiles: TFA, product: PFBA }]), 'The column "product"'],
    [json([{ smiles: TFA, parent: { smiles: PFBA } }]), 'The field "parent" on line 1'],
    [json({ [TFA]: { from: [PFBA] }, CCCF: { from: [] } }), 'The field "from"'],
    [`smiles,name,lot\n${TFA},a,1,${PFBA},b\n`, "The end of line 2"],
    [`smiles,name\n${TFA},acid${PFBA},b\n`, "The end of line 2"],
    [`${TFA} acid${PFBA} b\n`, "The name on line 1"],
    [`<table><tr><td>${TFA}</table><p>${PFBA}</p>`, "The text outside the tables"],
  ];
  for (const [text, part] of cases) {
    const { omissions } = await readAll(text);
    assert.deepEqual(omissions.map((message) => message.split(" holds ")[0]), [part], text);
  }
});

Deno.test("another spelling, a salt's parent, a formula or a column passed by is not told of", async () => {
  const texts = [
    `smiles,parent,formula,code\n[Na+].[O-]C(=O)C(F)(F)F,FC(F)(F)C(O)=O,CF2=CF2,CCC\n`,
    json([{ smiles: TFA, synonyms: ["TFA", "C(=O)(C(F)(F)F)O"] }]),
    `${TFA} ${TFA}\n`,
  ];
  for (const text of texts) assert.deepEqual((await readAll(text)).omissions, [], text);
  const asked = await readAll(`a,b\n${TFA},${PFBA}\n`, { smilesColumn: "a" });
  assert.deepEqual(asked.omissions, []);
});

Deno.test("our own output is read back under --strict", async () => {
  const substances = ["OCCC(F)(F)C(F)(F)C(F)(F)C(F)(F)F", "OC(=O)C(F)(F)F |Sg:n:3,4,5:2-4:ht|"];
  for (const format of ["json", "jsonl", "csv", "summary"]) {
    const { stdout } = await call([...substances, "PFOA", "-f", format]);
    assert.deepEqual((await readAll(stdout)).omissions, [], format);
  }
});

Deno.test("a cell with two SMILES is not judged by the first", async () => {
  for (const between of [" or ", " and ", " (in water) "]) {
    const { rows } = await readAll(`name,smiles\na,CCO${between}${PFBA}\n`);
    assert.match(rows[0].problem, /more than one SMILES/);
  }
  const { rows } = await readAll(`name,smiles\na,${TFA} (acid)\nb,CC* |$;;C(F)(F)F$|\n`);
  assert.deepEqual(rows.map(({ problem }) => problem), [null, null]);
});

Deno.test("a SMILES that stands only past the last column gives a bad row", async () => {
  const { rows } = await readAll(`name,smiles\n2,2-difluoroethanol,OCC(F)F\n`);
  assert.match(rows[0].problem, /3 cells for 2 columns/);
});

Deno.test("JSON with CAS numbers in place of SMILES gives a row for each", async () => {
  const [a, b] = ["76-05-1", "375-22-4"];
  const layouts = [
    { cas: [a, b], name: ["TFA", "PFBA"] },
    { cas: { 0: a, 1: b }, name: { 0: "TFA", 1: "PFBA" } },
    { TFA: { cas: a }, PFBA: { cas: b } },
    { TFA: a, PFBA: b },
    { data: { TFA: a, PFBA: b } },
    { columns: ["name", "cas"], data: [["TFA", a], ["PFBA", b]] },
    { short: [{ cas: a }], long: [{ casrn: b }] },
    { drawn: [{ smiles: TFA, id: a }], listed: [{ cas: b }] },
  ];
  for (const layout of layouts) {
    const { rows } = await readAll(json(layout));
    const numbers = rows.map(({ cells }) => cells.find((cell) => /^\d+-/.test(cell)));
    assert.deepEqual(numbers, [a, b], json(layout));
  }
});

Deno.test("a zip's files are looked through to their ends, in a folder of any name", async () => {
  const late = utf8(`${"remark\n".repeat(20_000)}${PFBA}\n`);
  const { rows, omissions } = await readAll(zipSync({ "index/a.smi": utf8(TFA), "b.dat": late }));
  assert.equal(rows.length, 1);
  assert.match(omissions.join(), /^The file "b.dat" holds/);
});

Deno.test("editing an inventory's columns changes no other inventory", async () => {
  (await readInventory(TFA)).columns.push("edited");
  assert.deepEqual((await readInventory(TFA)).columns, ["smiles", "name"]);
});

Deno.test("an isomer in another column is told of, and another form of the same is not", async () => {
  const countFor = async ([a, b]) => (await readAll(`smiles,other\n${a},${b}\n`)).omissions.length;
  const isomers = [
    ["FC(F)C(F)F", "FCC(F)(F)F"],
    ["Fc1ccccc1C(F)(F)F", "Fc1ccc(cc1)C(F)(F)F"],
    ["CC=CC(F)(F)F", "C=CCC(F)(F)F"],
    [`${PFBA}.[Na+]`, "FC(F)(F)C(F)(C(O)=O)C(F)(F)F"],
  ];
  for (const pair of isomers) assert.equal(await countFor(pair), 1, pair.join());
  const forms = [
    ["Fc1ccccc1C(F)(F)F", "FC(F)(F)C1=CC=CC=C1F"],
    ["C[C@H](O)C(F)(F)F", "[2H]OC([2H])([13CH3])C(F)(F)F"],
    ["NC(=O)C(F)(F)F", "N=C(O)C(F)(F)F"],
    ["FC(F)C(F)F.FCC(F)(F)F", "C(F)(F)(F)CF"],
  ];
  for (const pair of forms) assert.equal(await countFor(pair), 0, pair.join());
});
