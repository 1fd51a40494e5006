import { createHash } from "node:crypto";
import { gunzipSync } from "node:zlib";
import { Buffer } from "node:buffer";
import { drawStructure } from "../../app/draw/draw.ts";
import { htmlDocument } from "../../app/markup/document.ts";
import { percentage } from "../../app/report/charts.ts";
import { Report, REPORT_ROWS } from "../../app/report/report.ts";
import { createClassifier } from "../../mod.ts";
import { call, filesIn, inFolder } from "../cli/support.ts";
import { assert } from "../support/assert.ts";

const MARKUP = '</script><img src=x onerror="alert(1)"><!--';
const INVENTORY = `name,smiles,lot
TFA,OC(=O)C(F)(F)F,007
ethanol,CCO,008
"${MARKUP.replaceAll('"', '""')}",C(F,009
polymer,-,010
`;

async function reportOn(stdin, ...flags) {
  const { code, stdout, stderr } = await call(["-i", "-", "-f", "html", ...flags], { stdin });
  assert.equal(code, 0, stderr);
  const data = JSON.parse(/id="data">(.*?)<\/script>/.exec(stdout)[1]);
  const unpack = (text) => JSON.parse(gunzipSync(Buffer.from(text, "base64")).toString());
  return { html: stdout, ...unpack(data.table), drawings: data.blocks.flatMap(unpack) };
}

/** The count on each button of a chart, by the value that it stands for. */
function barsOf(html, by) {
  const bar = new RegExp(
    `data-by="${by}" data-value="([^"]*)".*?>([\\d,]*)</(?:span><sm|text|butt)`,
    "g",
  );
  return Object.fromEntries([...html.matchAll(bar)].map(([, value, count]) => [value, count]));
}

/** The text of each row that is printed, with a bar between its parts. */
function printedRows(html) {
  return html.match(/^<tbody>.*/gm).map((row) => row.replace(/(<[^>]*>)+/g, "|"));
}

Deno.test("a report accounts for every row", async () => {
  const { html, entries, columns } = await reportOn(INVENTORY);
  assert.match(html, /4 rows: 2 classified, 1 with no structure, 1 unreadable/);
  assert.deepEqual(entries.map(({ number, source, verdicts }) => [number, source, verdicts[0]]), [
    [1, "smiles", "in"],
    [2, "smiles", "out"],
    [3, "unreadable", "unidentified"],
    [4, "no structure", "unidentified"],
  ]);
  assert.deepEqual([columns[2], entries[0].cells[2]], ["lot", "007"]);
  const rows = printedRows(html);
  assert.equal(
    rows[0],
    "|1|TFA|its own SMILES|PFCAs|C1|TFA|in|in|out|in|in|lot: 007|OC(=O)C(F)(F)F|",
  );
  assert.match(rows[2], /\|could not be read\|unidentified\|lot: 009\|C\(F\|Line 4: Cannot/);
  assert.match(rows[3], /^\|4\|polymer\|no structure found\|unidentified\|/);
});

Deno.test("the verdicts are counted apart, and the charts count by family, acid and chain", async () => {
  const acid = (carbons) => `OC(=O)${"C(F)(F)".repeat(carbons)}F\n`;
  const { html } = await reportOn([1, 3, 3, 20, 25].map(acid).join("") + "CCO\n*C(F)(F)F\nC(F\n");
  const verdicts = barsOf(html, "verdict");
  assert.deepEqual(
    ["in", "out", "undetermined", "unidentified"].map((standing) => verdicts[`2 ${standing}`]),
    ["4", "2", "1", "1"],
  );
  assert.deepEqual([barsOf(html, "family").PFCAs, barsOf(html, "acid").PFBA], ["5", "2"]);
  assert.deepEqual(barsOf(html, "kind"), { discrete: "6", partial: "1" });
  const columns = Object.entries(barsOf(html, "column")).filter(([, count]) => count !== "");
  assert.deepEqual(columns, [["1", "1"], ["3", "2"], ["20+", "2"], ["n", "1"]]);
});

Deno.test("a row with no structure is identified, drawn, and says from what", async () => {
  const stdin = "name,CAS\nfoam,335-67-1\npropyl perfluorohexanoate,\n";
  const { html, drawings } = await reportOn(stdin);
  const [foam, named] = printedRows(html);
  assert.match(
    foam,
    /foam · PFOA.*\|built-in registry\|PFCAs\|C7\|PFOA\|in.*Identified from 335-67-1/,
  );
  assert.match(named, /\|chemical name\|carbonyl-based.*\|C5\|/);
  assert.match(drawings[0], /<title>C8HF15O2</);
});

Deno.test("a row's drawing is that of its SMILES, whatever it was read from", async () => {
  // Trifluoroethanol, in an order of atoms that no SMILES has.
  const atoms = [..."FOFCFC"].map((symbol) => `    0.0000    0.0000    0.0000 ${symbol}   0  0`);
  const bonds = ["1  4", "3  4", "5  4", "4  6", "6  2"].map((pair) => `  ${pair}  1  0`);
  const counts = "  6  5  0  0  0  0  0  0  0  0999 V2000";
  const molfile = ["", "", "", counts, ...atoms, ...bonds, "M  END", "$$$$", ""].join("\n");
  const list = "OCCC(F)(F)C(F)(F)F\nPTFE\nC8F17SO3K\nOC(=O)C(F)(F)F |Sg:n:3,4,5:6-18:ht|\n";
  const style = { theme: "inherit", legend: false, caption: "" };
  for (const [stdin, count] of [[list, 4], [molfile, 1]]) {
    const { entries, drawings } = await reportOn(stdin);
    assert.equal(drawings.filter((svg) => svg.includes('data-role="chain"')).length, count);
    assert.deepEqual(drawings, entries.map(({ smiles }) => drawStructure(smiles, style).svg));
  }
});

Deno.test("a row prints its kind, its representative and every note and warning", async () => {
  const stdin = "OC(=O)C(F)(F)F |Sg:n:3,4,5:6-18:ht|\nC8F17SO3K\n";
  const [range, formula] = printedRows((await reportOn(stdin, "--definitions", "pfoa")).html);
  assert.match(range, /\|C6-C18\|PFHpA, PFOA, .*A range of 13 members, represented by O/);
  assert.match(range, /pfoa: the member with n = 7 \(PFOA\) is in/);
  assert.match(formula, /condensed formula.*Warning: C8F17 was read as a linear chain/);
});

Deno.test("a report has its date, and cites a source only for a built-in rule", async () => {
  const htmlBy = (options) => {
    const classifier = createClassifier(options);
    const subject = { title: "</style>", provenance: "", columns: [], omissions: ["<Old>"] };
    return new Report({ ...subject, classifier }).html(new Date("2020-02-03T12:00Z"));
  };
  const html = await htmlBy({ definitions: ["oecd"] });
  assert.match(html, /<time>2020-02-03<[^]*&lt;Old&gt;[^]*A saturated carbon.*Source: OECD/);
  assert.equal(html.split("</style>").length, 2);
  const own = { slug: "oecd", name: "Ours", description: "Any F.", when: { pattern: "F" } };
  assert.match(await htmlBy({ definitions: [own] }), /Any F\.<small>Source: the author's own/);
});

Deno.test("a report says what of the input was left out, and how rows were identified", async () => {
  const { html } = await reportOn("smiles,smiles\nCCF,CCCF\n", "--no-identify");
  assert.match(html, /were not identified\.[^]*class="card omission">[^<]*smiles/);
});

Deno.test("a share is never rounded to none or all", () => {
  const shares = [0, 1, 500, 999, 1000].map((count) => percentage(count, 1000));
  assert.deepEqual(shares, ["0%", "<1%", "50%", ">99%", "100%"]);
});

Deno.test("each row has its own drawing, across blocks and failed rows", async () => {
  const rows = Array.from({ length: 70 }, (_, at) => at % 9 ? `${"C".repeat(at % 7 + 1)}F` : "C(");
  const { entries, drawings } = await reportOn(rows.join("\n"));
  assert.equal(entries.length, 70);
  assert.deepEqual(
    drawings.map((svg) => /<title>(.*?)<\/title>/.exec(svg)?.[1]),
    entries.map(({ found }) => found?.formula),
  );
});

Deno.test("a report follows the flags, and says what they were", async () => {
  const flags = ["--halogens", "F,Cl", "--definitions", "canada"];
  const { html, entries, definitions, drawings } = await reportOn(
    "ClC(Cl)(Cl)C(Cl)(Cl)Cl",
    ...flags,
  );
  assert.match(html, /Halogens: F, Cl\./);
  assert.deepEqual(definitions.map(({ slug }) => slug), ["canada"]);
  assert.equal(entries[0].found.chains, "C2 (Cl)");
  assert.match(drawings[0], /data-role="chain"/);
});

Deno.test("markup in a name or a file's name stays text", () =>
  inFolder(async (folder) => {
    await Deno.writeTextFile(`${folder}/<img src=x>.csv`, INVENTORY);
    const { code } = await call(["-i", `${folder}/<img src=x>.csv`, "-o", `${folder}/report.html`]);
    const html = await Deno.readTextFile(`${folder}/report.html`);
    assert.equal(code, 0);
    assert.match(html, /<h1>&lt;img src=x&gt;\.csv<\/h1>/);
    assert.match(html, /&lt;\/script&gt;&lt;img/);
    assert.ok(!html.includes("<img") && !html.includes(folder));
  }));

Deno.test("a page admits only its own script, and nothing in it can end that early", async () => {
  const script = `String.raw\`a\` + ${JSON.stringify(MARKUP)}`;
  const html = await htmlDocument({ title: MARKUP, style: "", body: "", data: MARKUP, script });
  const [data, code] = [...html.matchAll(/<script [^>]*>(.*?)<\/script>/g)].map(([, text]) => text);
  assert.equal(JSON.parse(data), MARKUP);
  assert.equal(new Function(`return ${code}`)(), `a${MARKUP}`);
  const hash = createHash("sha256").update(code).digest("base64");
  assert.ok(html.includes(`"default-src 'none'; script-src 'sha256-${hash}';`));
  assert.ok(!html.includes("<!--"));
});

Deno.test("too many rows are refused, with the limit and another way", () =>
  inFolder(async (folder) => {
    const stdin = "CCF\n".repeat(REPORT_ROWS + 1);
    const { code, stderr } = await call(["-i", "-", "-o", `${folder}/report.html`], { stdin });
    assert.equal(code, 1);
    assert.match(stderr, /at most 20,000 rows; write FILE\.xlsx/);
    assert.deepEqual(filesIn(folder), []);
  }));

Deno.test("a report is not printed on a terminal", async () => {
  const { code, stderr } = await call(["CCF", "-f", "html"], { terminal: true });
  assert.equal(code, 2);
  assert.match(stderr, /needs -o FILE\.html/);
});

Deno.test("writing a report needs no permission", async () => {
  const args = ["run", "--no-prompt", import.meta.resolve("../../cli.ts"), "-f", "html", "CCF"];
  const { success, stdout } = await new Deno.Command(Deno.execPath(), { args }).output();
  assert.ok(success);
  assert.match(new TextDecoder().decode(stdout), /1 row: 1 classified/);
});
