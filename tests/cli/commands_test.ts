import { fileURLToPath } from "node:url";
import { COMMANDS } from "../../app/cli/commands.ts";
import { progressLine } from "../../app/cli/job/progress.ts";
import manifest from "../../deno.json" with { type: "json" };
import { PFBA, TFA } from "../io/support.ts";
import { assert } from "../support/assert.ts";
import { call, callForJson } from "./support.ts";

const EXAMPLE = fileURLToPath(new URL("../../examples/inventory.csv", import.meta.url));
const TCA = "OC(=O)C(Cl)(Cl)Cl";

Deno.test("parse is the default command, and reads arguments or standard input", async () => {
  const records = await callForJson([TFA, PFBA]);
  assert.deepEqual(records.map((record: { acronym: string }) => record.acronym), ["TFA", "PFBA"]);
  assert.deepEqual(await callForJson(["parse", TFA, PFBA]), records);
  assert.deepEqual(await callForJson([], { stdin: `${TFA}\n${PFBA}\n` }), records);
  assert.deepEqual(await callForJson(["-i", "-"], { stdin: `${TFA}\n${PFBA}\n` }), records);
  assert.equal((await call([TFA])).stderr, "");
});

Deno.test("a terminal gets the table", async () => {
  const { stdout } = await call(["-i", EXAMPLE], { terminal: true });
  assert.match(stdout, /^Perfluorooctanoic acid +PFOA .* C7 +oecd eu tsca uk pfasstruct$/m);
  // The reason for a failure is never cut.
  assert.ok(stdout.split("\n").every((line) => line.length <= 100 || line.includes("Line ")));
});

Deno.test("flags with several values take spaces or commas, before or after the SMILES", async () => {
  const expected = await callForJson([TCA, TFA], { program: "halogengroups" });
  assert.notDeepEqual(await callForJson([TCA, TFA]), expected);
  for (
    const args of [
      ["parse", "--halogens", "F", "Cl", TCA, TFA],
      ["parse", TCA, TFA, "--halogens", "F", "Cl"],
      [TCA, "--halogens=f,cl", "--bycomponent", TFA],
      ["--halogens", "F", "Cl", "parse", "--form", "alkyl", "cyclic", TCA, TFA],
      ["--halogen", "F", "--halogens", "Cl", "--", TCA, TFA],
    ]
  ) assert.deepEqual(await callForJson(args), expected, args.join(" "));
});

Deno.test("the flags reach the classifier", async () => {
  const first = async (...flags: string[]) => (await callForJson([PFBA, ...flags]))[0];
  const component = async (...flags: string[]) => (await first(...flags)).groups[0].components[0];
  assert.deepEqual((await first("--saturation", "poly")).groups, []);
  assert.deepEqual((await first("--form", "aryl")).groups, []);
  assert.deepEqual((await first("--definitions", "oecd,uk")).definitions, { oecd: true, uk: true });
  assert.deepEqual((await first("--definitions", "EU", "UK")).definitions, { eu: true, uk: true });
  assert.equal((await component("--no-component-metrics")).diameter, null);
  const resistanceBelow = async (limit: string) =>
    (await component("--limit-effective-graph-resistance", limit)).effective_graph_resistance;
  assert.deepEqual([await resistanceBelow("3"), await resistanceBelow("4")], [null, 4]);
});

Deno.test("exits with 0 when the job ran, 1 when it failed or is strict", async () => {
  const mixed = await call([], { stdin: `${TFA}\nCC(C\n-\n` });
  assert.deepEqual([mixed.code, JSON.parse(mixed.stdout).length], [0, 3]);
  assert.match(mixed.stderr, /^Line 2: .*\n {2}CC\(C\n +\^\n/);
  assert.match(mixed.stderr, /3 rows: 1 classified, 1 with no structure, 1 unreadable\n$/);
  assert.equal((await call(["--quiet", TFA, "C("])).stderr, "");
  for (const args of [["--strict", TFA, "C("], ["C("], [], ["-i", "/no/such/file.csv"]]) {
    const { code, stderr } = await call(args);
    assert.deepEqual([code, stderr !== "", /^\s+at /m.test(stderr)], [1, true, false], `${args}`);
  }
});

Deno.test("a wrong call exits with 2, and says what to change", async () => {
  const cases: [string[], RegExp][] = [
    [["--fromat", "csv"], /Did you mean --format/],
    [["list-grups"], /Did you mean "list-groups"/],
    [["--format", "xml", TFA], /takes table, json/],
    [["--halogens", "Xe", TFA], /takes F, Cl, Br, I/],
    [["--jobs", "0", TFA], /whole number from 1/],
    [["--definitions", "mars", TFA], /mars/],
    [[TFA, "-o"], /--output needs a value/],
    [["--pretty=yes"], /takes no value/],
    [["inventory.csv", TFA], /not both/],
    [["-i", EXAMPLE, TFA], /not both/],
    [["list-groups", TFA], /takes no argument/],
    [["match"], /needs a SMARTS/],
    [["match", "[C", TFA], /Cannot read SMARTS/],
  ];
  for (const [args, message] of cases) {
    const { code, stdout, stderr } = await call(args);
    assert.deepEqual([code, stdout], [2, ""], args.join(" "));
    assert.match(stderr, message);
  }
});

Deno.test("every command is in the help, and has a help of its own", async () => {
  const { stdout } = await call(["--help"]);
  for (const name of Object.keys(COMMANDS)) {
    assert.match(stdout, new RegExp(`^ {2}${name} `, "m"));
    assert.match((await call([name, "-h"])).stdout, new RegExp(`pfasgroups ${name} .*FLAGS`));
  }
  assert.equal((await call(["--version"])).stdout, `pfasgroups ${manifest.version}\n`);
});

Deno.test("the lists are JSON in a pipe, and tables on a terminal", async () => {
  const { total_groups, groups } = await callForJson(["list-groups"]);
  assert.deepEqual([total_groups, groups.length, groups[5].index, groups[5].id], [119, 119, 5, 6]);
  const { total_paths, paths } = await callForJson(["list-paths"]);
  assert.equal(total_paths, paths.length);
  const path = paths.find((path: { name: string }) => path.name === "Perfluoroalkyl");
  assert.deepEqual([path.halogen, path.form, path.saturation], ["F", "alkyl", "per"]);
  assert.match(
    (await call(["list-definitions"], { terminal: true })).stdout,
    /^oecd +OECD.* true/m,
  );
});

Deno.test("match keeps the rows that match", async () => {
  const match = async (...args: string[]) => (await call(["match", ...args])).stdout;
  assert.equal(await match("C=O", `${TFA} acid`, "CCO"), `${TFA}\tacid\n`);
  assert.equal(await match("C=O", TFA, "CCO", "C(", "-v"), "CCO\n");
  assert.equal(await match("S(=O)=O", "-i", EXAMPLE, "--count"), "3\n");
  assert.match(await match("c", "-i", EXAMPLE, "-f", "csv"), /^Item,.*\n010,Fluoxetine,.*\n$/);
  assert.deepEqual(await callForJson(["match", "C=O", "CCO", TFA, "-f", "json"]), [
    {
      smiles: TFA,
      name: null,
      row: 2,
      matches: [[1, 2]],
      matched: true,
      kind: "discrete",
      warnings: [],
    },
  ]);
});

Deno.test("summary counts an inventory", async () => {
  const counts = await callForJson(["summary", "-i", EXAMPLE, "--format", "json"]);
  assert.deepEqual([counts.rows, counts.classified, counts.no_structure], [12, 11, 1]);
  assert.deepEqual([counts.definitions.oecd, counts.acronyms.PFOS, counts.chain_lengths.C6], [
    10,
    1,
    2,
  ]);
  assert.match((await call(["summary", "-i", EXAMPLE])).stdout, /^ {2}oecd +10 +1 +0 +1$/m);
});

Deno.test("progress shows the rate and the time left", () => {
  assert.match(
    progressLine(250_000, "rows", 25, 0.25),
    /^█{6}░{18} +25% +250,000 rows +10,000\/s +1:15 left$/,
  );
  assert.equal(progressLine(5000, "rows", 2), "5,000 rows  2,500/s");
});

Deno.test("short flags may be joined, and the last may take a value", async () => {
  const apart = await call(["-q", "-i", EXAMPLE]);
  assert.equal(apart.code, 0);
  for (const args of [["-qi", EXAMPLE], [`-qi${EXAMPLE}`], [`-qi=${EXAMPLE}`]]) {
    assert.deepEqual(await call(args), apart);
  }
  assert.equal((await call(["match", "-vc", "Cl", TFA, PFBA, TCA])).stdout, "2\n");
  assert.match((await call(["-qz", TFA])).stderr, /There is no flag -z/);
  assert.match((await call(["-q=1", TFA])).stderr, /--quiet takes no value/);
});

Deno.test("a table is the same whether or not the input's last line is ended", async () => {
  const last = "6:2 fluorotelomer sulfonic acid";
  for (const stdin of [`TFA\n${last}`, `name,smiles\nTFA,${TFA}\n${last},${PFBA}`]) {
    const ended = await call(["-f", "table"], { stdin: `${stdin}\n` });
    assert.equal((await call(["-f", "table"], { stdin })).stdout, ended.stdout);
  }
});
