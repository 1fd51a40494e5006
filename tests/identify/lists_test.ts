// Lists of names and CAS numbers, as people keep them. No row may be lost, and none wrongly cleared.
import { classifyFile } from "../../app/io/mod.ts";
import { identify } from "../../identify/mod.ts";
import { classify } from "../../mod.ts";
import { call } from "../cli/support.ts";
import { readAll } from "../io/support.ts";
import { assert } from "../support/assert.ts";

const TFA = "OC(=O)C(F)(F)F";
const rowsOf = (text, options = {}) => Array.fromAsync(classifyFile(text, options));

/** OECD's verdict on each row: in, out, open, or error. */
async function verdictsOf(text, options = {}) {
  const words = { true: "in", false: "out", null: "open" };
  return (await rowsOf(text, options))
    .map(({ result }) => result.error === null ? words[result.definitions.oecd] : "error").join(
      " ",
    );
}

async function expectVerdicts(cases, options = {}) {
  for (const [text, verdicts] of cases) {
    assert.equal(await verdictsOf(text, options), verdicts, text);
  }
}

const CSV = { fileName: "list.csv" };

Deno.test("a first row is a substance unless it has a heading that is known", async () => {
  await expectVerdicts([
    ["Krytox,Oil\nTeflon,Tape\nPFOA,Acid\n", "error in in"],
    ["Zorblat,Oil\nBlorp,Grease\nPFOA,Acid\n", "error error in"],
    ["Fipronil;5 kg\nWater;2 L\nPFOA;1 g\n", "in out in"],
    ["Zorblat,Solvent\nPFOA,Acid\n", "error in"],
    ["Teflon,Tape\nViton,Seal\n", "in in"],
    ["Zorblat 205,\nWater,7732-18-5\n", "error out"],
    ["Zorblat,Trade name\nPFOA,Acid\nTeflon,Trade name\n", "error in in"],
    ["Zorblat,Grease\nTeflon,Tape\nPFOA,Chemical\nWater,Liquid\n", "error in in out"],
    [`Krytox,Oil\nTFA,${TFA}\n`, "error in"],
  ], CSV);
  await expectVerdicts([["PFOA\nMolecule X\nWater\n", "in error out"]]);
});

Deno.test("a header is still found, under a title too", async () => {
  await expectVerdicts([
    ["Material,Qty\nPFOA,1\nWater,2\n", "in out"],
    ["Stock of 2026\nMaterial,Qty\nPFOA,1\n", "in"],
    ["Supplier:,Acme\nName,CAS\nPFOA,335-67-1\n", "in"],
    ["Ding;Eigene CAS Angabe\nx;335-67-1\n", "in"],
    ["Name,Lot\nPFOA,1\nName,Lot\nWater,2\n", "in error out"],
  ], CSV);
  assert.equal(await verdictsOf("Ding,Ort\nWater,A\n", { ...CSV, nameColumn: "Ding" }), "out");
  const notes = [];
  await rowsOf("Zorblat,Chemical\nPFOA,Acid\n", { ...CSV, onNote: (note) => notes.push(note) });
  assert.deepEqual(notes, ["Line 1 is taken for the header"]);
  await assert.rejects(rowsOf("Ding,Ort\nWater,A\n", CSV), /give it with --name-column/);
});

Deno.test("the names of chemicals go before those of products, which are a last resort", async () => {
  await expectVerdicts([
    ["Foam,Perfluorooctanoic acid\nWash,Water\n", "in out"],
    ["Trade name,Chemical name\nTeflon,\nTeflon,Water\nAcme 5,Water\n", "in open out"],
  ], CSV);
});

Deno.test("a trade code is no small molecule with a name", async () => {
  await expectVerdicts([
    ["S 111\nCN 4002\nC 6 AFFF\n", "error error error"],
    ["Teflon\nSC Zorblat wax\nWater\n", "in error out"],
    [`${TFA} TFA\nS 111\nCO methanol\n`, "in error out"],
    [`Lot,SMILES\n1,${TFA}\n2,CN 4002\n3,CO methanol\n`, "in error out"],
  ]);
  assert.throws(() => identify("CN 4002"), { name: "NameError" });
  assert.equal((await call(["S 111"])).code, 1);
});

Deno.test("but a small molecule keeps its number or name in a list of SMILES", async () => {
  await expectVerdicts([
    [`${TFA} 6422\nCO 887\nS 402\n`, "in out out"],
    ["SMILES ID\nCO 887\n", "out"],
    ["CO first\nO second\n", "out out"],
  ]);
  assert.equal(await verdictsOf("CO 887\n", { fileName: "list.smi" }), "out");
  assert.equal(await verdictsOf("CO 887\n", { fileName: "list.smi", identify: false }), "out");
});

Deno.test("a number of something with no fluorine does not clear a fluorinated name", async () => {
  const rows = [
    ["PTFE,9002-88-4", "open"],
    ["Fluorinated polyethylene,9002-88-4", "open"],
    ["Fluorosilicone,63148-62-9", "open"],
    ["PTFE dispersion,7732-18-5", "open"],
    ["Krytox,7732-18-5", "open"],
    ["PTFE,24981-14-4", "open"],
    ["PTFE-free polyethylene,9002-88-4", "out"],
    ["Polyethylene,9002-88-4", "out"],
    ["Poly(fluoroethene),24981-14-4", "out"],
  ];
  await expectVerdicts(rows.map(([row, verdict]) => [`Name,CAS\n${row}\n`, verdict]));
  const [{ result }] = await rowsOf('Name,CAS\n"Ethene, tetrafluoro-, homopolymer",9002-84-0\n');
  assert.deepEqual(result.warnings, []);
});

Deno.test("every CAS number of a cell counts", async () => {
  await expectVerdicts([
    ['Name,CAS\nWater,"7732-18-5, 335-67-1"\n', "open"],
    ['Name,CAS\nEthanol,"64-17-5\n76-37-9"\n', "open"],
    ["Name,CAS\nZorblat,163702-07-6 / 163702-08-7\n", "in"],
    ["Name,CAS\nZorblat,7732-18-5 / 64-17-5\n", "out"],
    ["Water,7732-18-5\nWater,7732-18-5 + 335-67-1\n", "out open"],
  ], CSV);
});

Deno.test("a name that a comma has cut from its fluorine is put together again", async () => {
  await expectVerdicts([
    ["Name,Note\nEthane, hexafluoro-\n", "in"],
    ["Name,Note\nEthane,hexafluoro-\n", "in"],
    [
      "Acetic acid, trifluoro-, sodium salt,\nEthane, 1,1,1-trifluoro-\nWater,7732-18-5\n",
      "in in out",
    ],
    ["Name,Note\nEthanol, fluorine-free\nEthanol,for washing off fluorides\n", "out out"],
  ], CSV);
});

Deno.test("a line may end in the CAS number of its name", async () => {
  await expectVerdicts([[
    "Zorblat 335-67-1\nXylene (CAS 1330-20-7)\nZorblat with 64-17-5\nPFOA (64-17-5)\n",
    "in out error open",
  ]]);
});

Deno.test("a cell of the CAS column that is no number is told so", async () => {
  const rows = await rowsOf("Name,CAS\n,Trade secret\n,1975-10-05\n");
  assert.match(rows[0].result.error, /"Trade secret" is no CAS number$/);
  assert.match(rows[1].result.error, /a spreadsheet may have made this date/);
});

Deno.test("a name's error points at the first word that is not known", () => {
  assert.throws(() => identify("Zorblatane 400"), { position: 0, message: /"zorblatane"/ });
  assert.throws(() => identify("Fipronil 400"), { position: 9 });
  assert.throws(() => identify("Teflon 30"), { position: 7, message: /"30"/ });
  assert.throws(() => identify("PFOS and so on"), { position: 5 });
});

Deno.test("a halogen with no locants does not settle where the fluorines are", () => {
  for (const name of ["Chlorotrifluoroethane", "Ethane, bromotrifluoro-"]) {
    assert.throws(() => identify(name), /no locants/);
  }
  for (const name of ["Trifluoroethyl iodide", "1-Iodo-tridecafluorooctane"]) {
    assert.equal(classify(identify(name)).definitions.oecd, true, name);
  }
});

Deno.test("a lookup that is no table is a fault of the options", async () => {
  const error = { name: "OptionError", message: /lookup must be a table/ };
  assert.throws(() => identify("PFOA", { lookup: 5 }), error);
  await assert.rejects(rowsOf("Name\nPFOA\n", { lookup: "table.csv" }), error);
});

Deno.test("a range of a series counts all the carbons, the acid's own too", async () => {
  const endsOf = (text) => {
    const { members } = classify(identify(text));
    return [members[0], members.at(-1)].map(({ smiles }) => classify(smiles).formula);
  };
  const texts = [
    "C9-C14 PFCAs",
    "PFCAs (C9-C14)",
    "C9-14 PFCA",
    "C9 to C14 PFCAs",
    "Perfluorocarboxylic acids, C9-14",
    "C9-C14 perfluoroalkyl carboxylic acids",
    "C9-C14 PFCAs and their salts",
  ];
  for (const text of texts) assert.deepEqual(endsOf(text), ["C9HF17O2", "C14HF27O2"], text);
  assert.deepEqual(endsOf("C9–C21 PFCA"), ["C9HF17O2", "C21HF41O2"]);
  assert.deepEqual(endsOf("C4-C8 PFSAs"), ["C4HF9O3S", "C8HF17O3S"]);
  assert.equal(classify(identify("C8 PFCA")).acronym, "PFOA");
  for (const text of ["C14-C9 PFCAs", "C1-C4 PFCAs", "C9-C99 PFCAs", "C9-C14 PFCAs free"]) {
    assert.throws(() => identify(text), { name: "NameError" }, text);
  }
  await expectVerdicts([["C9-C14 PFCAs\nC4-C8 PFSAs\nC8 PFCA\n", "in in in"]]);
});

Deno.test("a substance's salts go by the acid, and its other relatives are unknown", () => {
  const verdicts = (text) =>
    Object.values(classify(identify(text), { definitions: ["oecd", "pfoa", "pfos"] }).definitions);
  const cases = [
    ["PFOA and its salts", [true, true, false]],
    ["PFOS, its salts and related compounds", [true, null, true]],
    ["Perfluorooctanoic acid (PFOA), its salts and PFOA-related compounds", [true, true, null]],
    ["C9-C14 PFCAs, their salts and related substances", [true, null, null]],
    ["Aniline and its salts", [null, null, null]],
    ["Tetrafluoroethylene and its polymers", [null, null, null]],
  ];
  for (const [text, expected] of cases) assert.deepEqual(verdicts(text), expected, text);
  assert.throws(() => identify("PFOA and its salts: not present"), { name: "NameError" });
});

Deno.test("a monomer, a gas or a first number does not clear what stands beside it", async () => {
  const lines = [
    "Chlorotrifluoroethylene (oil)",
    "Tetrafluoroethylene (wax)",
    "Difluoromethane (410A)",
    "Chlorotrifluoroethylene oil (CTFE)",
    "Fluoroelastomer (CTFE)",
    "64-17-5 / 335-67-1",
    "64-17-5 and 76-37-9",
    "76-37-9 64-17-5",
  ];
  await expectVerdicts(lines.map((line) => [line, "open"]));
  await expectVerdicts([
    ["Carbon fluoride\nCarbon tetrafluoride\n", "error in"],
    ["Chlorotrifluoroethylene (CTFE)\nDifluoromethane (R-32)\n64-17-5 / 67-63-0\n", "out out out"],
  ]);
});

Deno.test("a product is not cleared on the number of its solvent or its monomer", async () => {
  const open = [
    "6:2 FTS solution,67-56-1",
    "GenX in methanol,67-56-1",
    "TFA 0.1% in water,7732-18-5",
    "Fipronil 5% spray,67-63-0",
    "R-454B refrigerant,75-10-5",
    "Halocarbon oil 27,79-38-9",
    "Hylar 5000,75-38-7",
    "PFOA-free fluorotelomer emulsion,7732-18-5",
    "Fluoropolymer dispersion (no PFOA),7732-18-5",
    "Fluorosurfactant No. 5,67-63-0",
  ];
  const out = [
    "Methanol for HPLC,67-56-1",
    "Fluorine-free foam,7732-18-5",
    "PFOA- and PFOS-free rinse,7732-18-5",
    "Water free of TFA,7732-18-5",
    "R-32 refrigerant,75-10-5",
    "Monomer 12,79-38-9",
  ];
  await expectVerdicts(open.map((row) => [`Name,CAS\n${row}\n`, "open"]));
  await expectVerdicts(out.map((row) => [`Name,CAS\n${row}\n`, "out"]));
});

Deno.test("an acronym that spells atoms does not make a table of a list", async () => {
  const list = "64-17-5 ethanol\nPFOS, its salts and related compounds\n";
  await expectVerdicts([[list, "out in"], [list.replaceAll(" ", "\u00A0"), "out in"]]);
});

Deno.test("a CAS cell that speaks of other ingredients does not clear its row", async () => {
  const open = [
    "7732-18-5; trade secret",
    "7732-18-5, proprietary",
    "7732-18-5 and others",
    "7732-18-5 (mixture)",
    "7732-18-5; Betriebsgeheimnis",
    "7732-18-5 / N/A",
    "7732-18-5, ...",
    "7732-18-5; 7732-18-5; CBI",
    "Mixture",
    "Trade secret",
  ];
  const out = [
    "7732-18-5",
    "CAS No. 7732-18-5",
    "7732-18-5 (water)",
    "7732-18-5*",
    "7732-18-5 / EC 231-791-2",
    "N/A",
    "not assigned",
  ];
  await expectVerdicts(open.map((cell) => [`Name,CAS\nWater,"${cell}"\n`, "open"]));
  await expectVerdicts(out.map((cell) => [`Name,CAS\nWater,"${cell}"\n`, "out"]));
  await expectVerdicts([
    ['Name,CAS\nPFOA,"335-67-1; trade secret"\n', "in"],
    ['Name,Ref\nWater,"7732-18-5; trade secret"\n', "open"],
    ['Name,SMILES\nWater,"7732-18-5; trade secret"\n', "open"],
    ["Water;7732-18-5; trade secret\nEthanol;64-17-5; 2 L\n", "open out"],
    ["7732-18-5 and others\n7732-18-5 trade secret\n7732-18-5 Water\n", "open open out"],
  ]);
});

Deno.test("a code in brackets is dropped only if it abbreviates the name", async () => {
  const open = [
    "Polyethylene (PPA)",
    "Carbon dioxide (g3)",
    "Sulfur hexafluoride (C4-FN)",
    "Sulfur hexafluoride (g3)",
    "Fluorobenzene (Novec)",
    "Ethanol (E7)",
    "Carbon dioxide (CN)",
  ];
  const out = [
    "Polyethylene (PE)",
    "Polyethylene (HDPE)",
    "Dimethyl sulfoxide (DMSO)",
    "Carbon dioxide (CO2)",
    "Sulfur hexafluoride (SF6)",
    "Methanol (MeOH)",
    "Water (H2O)",
    "Sodium hydroxide (NaOH)",
    "Sodium fluoride (NaF)",
    "Isopropanol (IPA)",
    "Methyl ethyl ketone (MEK)",
    "Sodium chloride (aq)",
    "Hydrogen fluoride (HF)",
  ];
  await expectVerdicts(open.map((name) => [`Name\n${name}\n`, "open"]));
  await expectVerdicts(out.map((name) => [`Name\n${name}\n`, "out"]));
});

Deno.test("a line above the header of a list of names is reported, unless it is a title", async () => {
  for (
    const text of [
      "Fipronil\nName,CAS\nWater,7732-18-5\n",
      "Zorblat 2000,5 kg\nName,CAS\nWater,7732-18-5\n",
      "PFOA stock list\nName,CAS\nWater,7732-18-5\n",
      "Fipronil\nMolecule\nWater\n",
      "335-67-1\nSMILES\nWater\n",
    ]
  ) {
    const { omissions } = await readAll(text);
    assert.match(
      omissions.join(),
      /^Line 1, above the header, holds what may be a substance/,
      text,
    );
  }
  for (const title of ["Chemical inventory", "Supplier:,Acme", "Acme 2026-01-31"]) {
    assert.deepEqual((await readAll(`${title}\nName,CAS\nWater,7732-18-5\n`)).omissions, [], title);
  }
});

Deno.test("the numbers and bullets of a pasted list are no part of its names", async () => {
  const items = [
    "PFOA",
    "Perfluorooctanesulfonic acid",
    "GenX",
    "335-67-1",
    "1,1,1-Trifluoroethane",
    "6:2 FTS",
    "Water",
    "64-17-5 Ethanol",
    "Zorblat",
  ];
  const verdicts = "in in in in in in out out error";
  for (const marker of ["", "#. ", "#) ", "(#) ", "• ", "•", "- ", "– ", "* ", "\uF0B7 "]) {
    const list = items.map((item, at) => marker.replace("#", `${at + 1}`) + item).join("\n");
    await expectVerdicts([[list, verdicts], [`Name\n${list}`, verdicts]]);
  }
  await expectVerdicts([
    ["1. PFOA\n2. CN 4002\n3. N A\n4. S 111\n", "in error error error"],
    ["1.\tPFOA\n2.\tWater\n3.\t335-67-1\n", "in out in"],
    ["•\tPFOA\n•\tWater\n•\t335-67-1\n", "in out in"],
    ["Name,Lot\n1. PFOA,7\n• GenX,8\n- 335-67-1,9\n", "in in in"],
    [`${TFA} TFA\n- CO\n`, "in error"],
  ]);
  await expectVerdicts([[`${TFA}\n2) Perfluorooctanesulfonic acid\n`, "in in"]]);
});

Deno.test("a PFAS in another cell that describes the substance keeps its row open", async () => {
  const open = [
    "Trade name,Chemical name,CAS\nTeflon PTFE DISP 30,Water,7732-18-5",
    "Name,CAS,Description\nAcetonitrile,75-05-8,with 0.1% TFA",
    "Name,CAS,Description\nPolyethylene,9002-88-4,PTFE-lined",
    "Name,CAS,Notes\nPolyethylene,9002-88-4,fluorinated after moulding",
    "Name,Additive\nPolyethylene,PTFE",
    "Name,Salt form\nBenzylamine,TFA",
    "Name,Synonyms\nVinylidene fluoride,PVDF",
    "Name,Formula\nOctanoic acid,C8HF15O2",
    '[{"name":"Acetone","impurities":[{"name":"PFOA","cas":"335-67-1"}]}]',
    '[{"name":"Polyethylene","additives":["PTFE"]}]',
  ];
  const out = [
    "Name,CAS,Supplier\nAcetone,67-64-1,Fluorochem",
    "Name,CAS,Container\nAcetone,67-64-1,PTFE bottle",
    "Name,CAS,Replaces\nAcetone,67-64-1,Novec 7100",
    "Name,CAS,Notes\nAcetone,67-64-1,PFOA-free; non-PFAS",
    "Name,CAS,Notes\nAcetone,67-64-1,keep away from fluorine",
    "Name,CAS,Trade name\nChlorodifluoromethane,75-45-6,Freon 22",
    'Name,Formula\n"1,1-Difluoroethane",C2H4F2',
  ];
  await expectVerdicts(open.map((text) => [`${text}\n`, "open"]));
  await expectVerdicts(out.map((text) => [`${text}\n`, "out"]));
  await expectVerdicts([
    ["Name,Description\nZorblat,PFOA\nPFOA,in PTFE\n", "error in"],
    ["Water,7732-18-5,with GenX\nEthanol,64-17-5,dry\n", "open out"],
  ], CSV);
});

Deno.test("every numbered column of ingredients is read", async () => {
  await expectVerdicts([
    ["Name,CAS 1,CAS 2\nInk,64-17-5,65545-80-4\nInk,64-17-5,Trade secret\n", "open open"],
    ["Name,CAS 1,CAS 2\nInk,64-17-5,67-63-0\nInk,64-17-5,\nInk,335-67-1,76-37-9\n", "out out in"],
    ["Name,CAS,Former CAS\nEthanol,64-17-5,8000-16-6\n", "out"],
    [
      "Product,Component 1,Component 2\nA,Water,PFOA\nB,Acetone,PTFE\nC,Water,Zorblat\nD,Water,Ethanol\n",
      "open open open out",
    ],
    ["Compound 1\nWater\n", "error out"],
  ]);
});

Deno.test("a product that is often made with a PFAS is not cleared on one ingredient", async () => {
  const open = [
    "Triflic anhydride 1M in DCM,75-09-2",
    "Silver triflate solution,7732-18-5",
    "Acetonitrile 0.1%TFA,75-05-8",
    "R-401A,75-45-6",
    "Opteon XL41,75-10-5",
    "Flourosurfactant,7732-18-5",
    "Surflon S-386,7732-18-5",
    "Water + proprietary surfactant,7732-18-5",
    "Mist suppressant 140,7732-18-5",
    "Triphenylsulfonium,144317-44-2",
  ];
  await expectVerdicts(open.map((row) => [`Name,CAS\n${row}\n`, "open"]));
  const out = ["Solvent 4,67-63-0", "PFAS-free surfactant,7732-18-5", "Triphenylsulfonium,"];
  await expectVerdicts(out.map((row) => [`Name,CAS\n${row}\n`, "out"]));
});

Deno.test("a counter-ion that is left out of a drawing is heard of", async () => {
  await expectVerdicts([
    ["Name,SMILES\nBenzylamine TFA salt,NCc1ccccc1\nBenzylamine,NCc1ccccc1\n", "open out"],
    ["Name,SMILES\nPyridinium triflate,c1cc[nH+]cc1\n", "open"],
    ["ID,SMILES,Salt\nZ1,NCc1ccc(F)cc1,TFA\nZ2,NCc1ccc(F)cc1,HCl\n", "open out"],
    ["SMILES,Salt\nNCc1ccccc1,2 TFA\n", "open"],
    ["Name,SMILES,Eluent\nBenzylamine,NCc1ccccc1,0.1% TFA\n", "out"],
  ]);
});

Deno.test("a plain polymer does not clear a fluoropolymer that is named with it", () => {
  const texts = [
    "Polyethylene (PTFE)",
    "HDPE; Teflon",
    "Polyvinyl fluoride (PVDF)",
    "Polyvinyl fluoride (polyvinylidene fluoride)",
    "Styrene-butadiene copolymer (FKM)",
  ];
  for (const text of texts) assert.throws(() => identify(text), /are different substances/, text);
  assert.equal(classify(identify("Polyvinyl fluoride (Tedlar)")).definitions.oecd, false);
});

Deno.test("a polymer that a comma has cut from its monomer is read whole", async () => {
  const list = "Name,CAS\nTetrafluoroethylene, homopolymer\nVinylidene fluoride, polymer\n";
  await expectVerdicts([[`${list}Ethylene, homopolymer\nTetrafluoroethylene,\n`, "in in out out"]]);
});

Deno.test("the rows between two ditto marks are reported", async () => {
  const swallowing = [
    'Name,CAS,Supplier\nEthanol,64-17-5,"\nPFOA,335-67-1,"\n',
    'Name,Supplier,CAS\nEthanol,",64-17-5\nFipronil,",\n',
    'Supplier,Name\n",Ethanol\n",Fipronil\n',
  ];
  for (const text of swallowing) {
    assert.match((await readAll(text, CSV)).omissions.join(), /line 2 holds rows.*ditto/, text);
  }
  assert.deepEqual((await readAll('Name,Notes\nWater,"\nfirst, second\n"\n', CSV)).omissions, []);
});

Deno.test("substances that stand side by side, or beside lists, are reported", async () => {
  const cases = [
    ["PFOA,PFOS,PFNA,PFHxS\n", /^Line 1 holds several PFAS side by side/],
    ["Sample,PFOA (ng/L),PFOS (ng/L)\nWell 1,1.2,3.4\n", /^Line 1 holds several PFAS side by side/],
    ['{"solvents":["Acetone","Ethanol"],"polymers":["PTFE"],"gas":"R-134a"}', /^The field "gas"/],
    ["PFOA,Perfluorooctanoic acid,335-67-1\n", /^$/],
    ["Name,PFAS,PFOA\nWater,no,no\n", /^$/],
  ];
  for (const [text, message] of cases) {
    assert.match((await readAll(text)).omissions.join(), message, text);
  }
});

Deno.test("a grade, a strength or a state changes no substance", () => {
  const cases = [
    ["Acetone", "Acetone, ACS grade", "Acetone for HPLC", "Acetone ≥99.5%, anhydrous"],
    ["Water", "Distilled water", "Water, deionized", "DI water", "Water (LC-MS grade)"],
    ["Hydrochloric acid", "Hydrochloric acid, 1 M", "HCl 37% solution", "0.1 N HCl"],
    ["Isopropanol", "2-Propanol (IPA)", "Isopropanol 70% (v/v)"],
    ["Hydrofluoric acid", "Hydrofluoric acid 48% solution"],
    ["PTFE", "PTFE powder"],
  ];
  for (const [name, ...labels] of cases) {
    const { formula } = classify(identify(name));
    for (const label of labels) assert.equal(classify(identify(label)).formula, formula, label);
  }
  for (const text of ["Tetrafluoroethylene powder", "Vinylidene fluoride, pellets", "Zorblat 5%"]) {
    assert.throws(() => identify(text), { name: "NameError" }, text);
  }
});

Deno.test("a fault of our own in reading one name costs only that row", async () => {
  const structures = new Map();
  structures.get = (key) => key === "zorblat" ? null.smiles : undefined;
  const rows = await rowsOf("Name\nPFOA\nZorblat\nWater\n", { lookup: { structures } });
  assert.deepEqual(rows.map(({ result }) => result.error === null), [true, false, true]);
  assert.match(
    rows[1].result.error,
    /^Line 3: .*"Zorblat" met a fault in this program \(TypeError/,
  );
});

Deno.test("a salt is heard of however its acid is spelt", async () => {
  const salts = ["CF3COOH", "2CF3CO2H", "Trifluoroacetic acid", "2TFA", "C2HF3O2", "TfOH", "TFSI"];
  await expectVerdicts([
    ...salts.map((salt) => [`Name,SMILES,Salt\nZ1,NCc1ccccc1,${salt}\n`, "open"]),
    ["Name,SMILES\nZ1_TFA,NCc1ccccc1\nPerfluorozorblene,Fc1c(F)c(F)c(F)c(F)c1F\n", "open out"],
    ["Name,SMILES,Addend\nZ1,NCc1c(F)cc(F)cc1F,TFA\n", "open"],
    [`SMILES,Original SMILES\nCCN,CCN.${TFA}\nCCN,CCN.Cl\n`, "open out"],
    ["Name,SMILES,InChIKey\nZ1,CCN,AAAAAAAAAAATFA-UHFFFAOYSA-N\n", "out"],
  ]);
});

Deno.test("a name that cannot be read is not cleared on its solvent", async () => {
  const open = [
    "CF4 in argon,7440-37-1",
    "O2/CF4,7782-44-7",
    "Zorblat in pyridine,110-86-1",
    "LiTFSI-acetonitrile,75-05-8",
    "Flufenoxuron 100 ppm,75-05-8",
    "Fluoxetine-d6,67-56-1",
    "Waterproofing spray,123-86-4",
    "Ski wax,64-17-5",
    "Forane 410A,75-10-5",
  ];
  const out = ["Cutting fluid 3,64-17-5", "Degreaser,67-64-1", "Titanium dioxide R-550,13463-67-7"];
  await expectVerdicts(open.map((row) => [`Name,CAS\n${row}\n`, "open"]));
  await expectVerdicts(out.map((row) => [`Name,CAS\n${row}\n`, "out"]));
});

Deno.test("a remark is heard unless a denial covers it", async () => {
  const open = [
    "contains PFAS",
    "contains 335-67-1",
    "with trifluoroethanol",
    "contains fluoroalkyl acrylate copolymer",
    "PFA-lined",
    "enthält Fluortenside",
    "No SDS. Contains PFOA",
    "no VOC, contains PTFE",
    "not hazardous but has PTFE",
    "Cat. No. 123 PTFE dispersion",
  ];
  const out = [
    "no PFOA, PFOS or GenX",
    "does not contain PTFE",
    "PFOA not detected",
    "PTFE: none",
    "room R-412",
    "PFAS survey of 2026",
  ];
  await expectVerdicts(open.map((note) => [`Name,Notes\nWater,"${note}"\n`, "open"]));
  await expectVerdicts(out.map((note) => [`Name,Notes\nWater,"${note}"\n`, "out"]));
  await expectVerdicts([
    [
      "Name,SMILES,Notes\nWater,O,contains PFOA\nWater,O,PTFE-lined\nWater,O,no PFOA\n",
      "open open out",
    ],
    ["Name,Packaging material\nWater,PTFE\n", "out"],
  ]);
});

Deno.test("a PFAS stays in beside its solvent, its filler or its components", async () => {
  await expectVerdicts([
    ["Name\nPFOA (MeOH)\nNafion (IPA)\nPTFE (graphite)\nPFOA (PFOS)\n", "in in in error"],
    ["Name,Component 1,Component 2\nPFOA,Water,Methanol\nWater,Water,unknown\n", "in open"],
    ["Name,CAS,Component 1 %,Component 2 %\nAcetone,67-64-1,50,50\n", "out"],
    ["Name,Supplier,Use\nAcrylic acid, polymer with styrene, Tridecafluorooctyl ester\n", "open"],
  ]);
});

Deno.test("an acronym of a salt, and fluorine that may lie elsewhere, clear nothing", () => {
  for (const text of ["OBS-Na", "NaOBS", "FOS-K", "HF-IP"]) {
    assert.throws(() => classify(text), { name: "SmilesError" }, text);
  }
  for (const text of ["NaOH", "KSCN", "NaF", "NaOCl"]) assert.ok(classify(text).formula, text);
  for (const name of ["Silane, trifluoropropyl-", "Fluorooctylsilane", "Trifluorothymine"]) {
    assert.throws(() => identify(name), /which atoms bear the fluorine/, name);
  }
  for (const name of ["Trifluoro(propyl)silane", "Fluorotrimethylsilane", "5-Fluorouracil"]) {
    assert.equal(classify(identify(name)).definitions.oecd, false, name);
  }
});
