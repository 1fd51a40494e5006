import { unzipSync } from "fflate";
import { Workbook } from "../../app/io/write/workbook.ts";
import { call, inFolder } from "../cli/support.ts";
import { PFBA, readAll, TFA } from "../io/support.ts";
import { assert } from "../support/assert.ts";
import { fixture, locate, pathOf, sheetXml, xlsxOf } from "./support.ts";

const DATA = sheetXml([["Name", "SMILES"], ["PFBA", PFBA]]);
const EXAMPLE = sheetXml([["Name", "SMILES"], ["TFA", TFA]]);

Deno.test("a read-me sheet or an example before the data is not taken for it", async () => {
  const { pairs } = await readAll(fixture("readme-sheet-first.xlsx"));
  assert.deepEqual(pairs, [["TFA", TFA], ["PFBA", PFBA]]);
  const guide = sheetXml([["Column", "Such as"], ["Name", "TFA"], ["Structure", TFA]]);
  for (const first of [{ Example: EXAMPLE }, { Guide: guide }]) {
    assert.deepEqual((await readAll(xlsxOf({ ...first, Data: DATA }))).pairs, [["PFBA", PFBA]]);
  }
  const other = sheetXml([["Name", "Product"], ["PFBA", PFBA]]);
  const asked = await readAll(xlsxOf({ A: EXAMPLE, B: other }), { smilesColumn: "product" });
  assert.deepEqual(asked.pairs, [["PFBA", PFBA]]);
});

Deno.test("another sheet with a structure anywhere in it fails --strict", async () => {
  const late = sheetXml([...Array(3000).fill(["lot", "17"]), ["see", `also ${TFA}`]]);
  const stdin = xlsxOf({ Data: DATA, Totals: sheetXml([["NO", "12"]]), Late: late });
  const { code, stderr } = await call(["--strict", "-q"], { stdin });
  assert.notEqual(code, 0);
  assert.match(stderr, /The sheet "Late" holds structures and was left out/);
  assert.doesNotMatch(stderr, /Totals/);
  assert.equal((await call(["--strict", "--sheet", "Data"], { stdin })).code, 0);
});

Deno.test("where no sheet has structures, a second sheet of CAS numbers is told of", async () => {
  const [Old, New] = ["76-05-1", "375-22-4"].map((number) => sheetXml([["CAS"], [number]]));
  assert.match((await readAll(xlsxOf({ Old, New }))).omissions.join(), /"New" holds identifiers/);
  assert.deepEqual((await readAll(xlsxOf({ Old, Data: DATA }))).omissions, []);
});

Deno.test("a second sheet of names is told of", async () => {
  const lists = [["Product", "Teflon", "PFOA"], ["Substance", "Fipronil"]];
  for (const names of lists) {
    const Names = sheetXml(names.map((name) => [name]));
    const { omissions } = await readAll(xlsxOf({ Data: DATA, Names }));
    assert.match(omissions.join(), /"Names" holds identifiers/);
    assert.deepEqual((await readAll(xlsxOf({ Data: DATA, Legend: Names }))).omissions, []);
  }
});

Deno.test("no sheet is taken in the place of one that cannot be read", async () => {
  const flipped = xlsxOf({ Data: DATA, Other: EXAMPLE });
  flipped[locate(flipped, "xl/worksheets/sheet1.xml").entry + 16] ^= 1;
  const broken = [
    null,
    "",
    DATA.slice(0, DATA.indexOf('<row r="2')),
    DATA.slice(0, 90),
    DATA.replace("</row>", ""),
    '<worksheet><sheetData><row><c t="s"><v>5</v></c></row></sheetData></worksheet>',
  ].map((Data) => xlsxOf({ Data, Other: EXAMPLE }));
  for (const bytes of [flipped, ...broken]) {
    await assert.rejects(readAll(bytes), { name: "FileError", message: /"Data" cannot be read/ });
    assert.deepEqual((await readAll(bytes, { sheet: "Other" })).pairs, [["TFA", TFA]]);
  }
  await assert.rejects(readAll(flipped.subarray(0, -30)), /damaged or cut short/);
});

Deno.test("damage to any packed byte of a sheet is noticed, or harmless", async () => {
  const whole = xlsxOf({ Data: DATA });
  const { data } = locate(whole, "xl/worksheets/sheet1.xml");
  for (let at = data; at < data + 150; at += 3) {
    const result = await readAll(whole.with(at, whole[at] ^ 0x10)).catch((error) => error);
    if (result instanceof Error) assert.equal(result.name, "FileError");
    else assert.deepEqual(result.pairs, [["PFBA", PFBA]]);
  }
});

Deno.test("a workbook with no structures says so", async () => {
  const empty = "<worksheet><sheetData/></worksheet>";
  const totals = sheetXml([["Year", "Total"], ["2025", "12"]]);
  for (const sheets of [{ A: empty }, { A: empty, B: totals }, { A: sheetXml([["SMILES"]]) }]) {
    const { code, stderr } = await call([], { stdin: xlsxOf(sheets) });
    assert.equal(code, 1);
    assert.match(stderr, /The workbook holds no structures/);
  }
});

Deno.test("of sheets without structures, one of identifiers is the likeliest", async () => {
  const prose = sheetXml(Array(5).fill(["Ask the laboratory first"]));
  const stdin = xlsxOf({ Cover: prose, List: sheetXml([["CAS"], ["76-05-1"]]) });
  assert.match((await call([], { stdin })).stderr, /taken from the sheet "List"/);
});

Deno.test("a merged cell belongs to each of its rows, and a header may have two", async () => {
  const tfa = ["TFA", TFA];
  assert.deepEqual((await readAll(fixture("merged-cells.xlsx"))).pairs, [tfa, tfa, ["PFBA", PFBA]]);
  assert.deepEqual((await readAll(fixture("two-row-merged.xlsx"))).pairs, [tfa, ["PFBA", PFBA]]);
  const header = [["SMILES", "Water", "", "Soil"], ["", "min", "max", "min"]];
  const sheet = sheetXml([...header, [TFA, "1"], [], ["", "2"]], "A1:A2", "B1:C1", "A3:A4");
  const { columns, rows } = await readAll(xlsxOf({ S: sheet }));
  assert.deepEqual(columns, ["SMILES", "Water min", "max", "Soil min"]);
  assert.deepEqual(rows.map((row) => [row.line, row.structure]), [[3, TFA], [5, ""]]);
});

Deno.test("a formula with no saved value is told of", async () => {
  const { rows } = await readAll(fixture("formula-no-cache.xlsx"));
  assert.deepEqual(rows.map(({ line, problem }) => [line, /no saved value/.test(problem ?? "")]), [
    [2, false],
    [3, true],
  ]);
  const sheet = DATA.replace(/<c r="A2".*?<\/c>/, '<c r="A2"><f>B9</f></c>');
  const other = await readAll(xlsxOf({ S: sheet }));
  assert.equal(other.rows[0].problem, null);
  assert.match(other.notes[0], /column "Name" have no saved value, first on line 2/);
});

Deno.test("a far cell adds one column, and a far space none", async () => {
  const stray = await readAll(fixture("stray-xfd-2000.xlsx"));
  assert.deepEqual([stray.columns, stray.rows.length], [["Name", "SMILES"], 2000]);
  assert.deepEqual(stray.rows[0].cells, ["s1", TFA]);
  await inFolder(async (folder) => {
    await call(["-i", pathOf("last-column.xlsx"), "-o", `${folder}/out.xlsx`]);
    const parts = unzipSync(Deno.readFileSync(`${folder}/out.xlsx`));
    const xml = new TextDecoder().decode(parts["xl/worksheets/sheet1.xml"]);
    assert.match(xml, /<c r="C3"[^/]*>x<[^]*autoFilter ref="A1:[A-Z]{1,2}3"/);
  });
});

Deno.test("a column that begins late, with no heading, is kept", async () => {
  const rows = [["", "SMILES"], ...Array(4000).fill(["", TFA])];
  rows[2000] = ["", TFA, "", "late"];
  const read = await readAll(xlsxOf({ S: sheetXml(rows) }));
  assert.equal(read.columns.length, 4);
  assert.deepEqual(read.rows[1999].cells, rows[2000]);
});

Deno.test("no column is written past XFD", () => {
  new Workbook().addSheet("S", Array(16_384).fill("a"), []);
  assert.throws(() => new Workbook().addSheet("S", Array(16_385).fill("a"), []), /16384 columns/);
});

Deno.test("what we write reads back, wherever its XML is cut", async () => {
  const rows = Array.from(
    { length: 5000 },
    (_, at) => [`𠮷${"é".repeat(at % 97)} <row ${at}>\x07`, TFA],
  );
  const workbook = new Workbook();
  workbook.addSheet("Substances", ["name", "smiles"], rows);
  workbook.end();
  assert.deepEqual((await readAll(workbook.take())).rows.map(({ cells }) => cells), rows);
});
