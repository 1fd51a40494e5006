import { NameError } from "../../identify/names/errors.ts";
import { readName } from "../../identify/names/read_name.ts";
import { LimitError, parseSmiles, writeSmiles } from "../../smarts/mod.ts";
import { readTsv } from "../conformance/figure.ts";
import { assert } from "../support/assert.ts";

const canonical = (smiles) => writeSmiles(parseSmiles(smiles));
const cases = readTsv(new URL("names.tsv", import.meta.url));

for (const [topic, rows] of Map.groupBy(cases, (row) => row.topic)) {
  Deno.test(`names are read: ${topic}`, () => {
    const wrong = rows.map((
      { name, smiles },
    ) => [name, canonical(readName(name).smiles), canonical(smiles)])
      .filter(([, read, expected]) => read !== expected);
    assert.deepEqual(wrong, []);
  });
}

function refusalOf(name) {
  try {
    return assert.fail(`${name} gave ${readName(name).smiles}`);
  } catch (error) {
    if (error instanceof NameError) return error;
    throw error;
  }
}

Deno.test("an error points at the part not understood, in the text as it was given", () => {
  const parts = [
    ["Zorblatane 400", "Zorblatane"],
    ["Fipronil", "Fipronil"],
    ["4-Chloro-2-zorbylphenol", "2-zorbyl"],
    ["Phenol, 4-chloro-2-zorbyl-", "2-zorbyl"],
    [".alpha.-Chloro-(2R)-sulphonyl zorbate", "zorbate"],
    ["7-Chloropentane", "7-Chloro"],
  ];
  for (const [name, part] of parts) {
    const { position, input } = refusalOf(name);
    assert.equal(input, name);
    assert.equal(position, name.indexOf(part), name);
  }
});

Deno.test("counts check the reading", () => {
  const reasons = {
    "1,1-Trichloroethane": /multiplier is 3, but the locants number 2/,
    "1,1,1,1-Tetrachloroethane": /position 1 has no hydrogen left/,
    "Heptachloroethane": /too few hydrogens/,
    "Prop-3-ene": /bond cannot stand there/,
    "Bicyclo[2.2.1]octane": /not understood/,
    "Triethyl carbonate": /more radicals than acid groups/,
    "Disodium chloride fluoride bromide": /charges do not add up/,
    "Carbon hexachloride": /no possible structure/,
  };
  for (const [name, reason] of Object.entries(reasons)) {
    assert.match(refusalOf(name).reason, reason);
  }
});

Deno.test("a name that fits isomers with different verdicts is refused", () => {
  const names = [
    "Trifluoroethane",
    "Dichlorotetrafluoroethane",
    "Trifluorotoluene",
    "Perfluorophenanthrene",
  ];
  for (const name of names) assert.match(refusalOf(name).reason, /locants|more than one/);
});

Deno.test("words that are no name are refused", () => {
  for (
    const name of [
      "",
      " ",
      "-",
      "()",
      "fluoro",
      "acid",
      "salt",
      "oxime",
      "ethanol methanol",
      "diphenol",
    ]
  ) refusalOf(name);
});

Deno.test("what was assumed or left out is noted", () => {
  assert.deepEqual(readName("Ethanol").notes, []);
  assert.match(readName("(2R)-Butan-2-ol").notes[0], /Stereo/);
  assert.match(readName("(Perfluorohexyl)ethanol").notes[0], /usual place/);
  assert.match(readName("Xylene").notes[0], /one isomer is drawn/);
});

Deno.test("the caller's words can stand in a salt, an ester or a polymer", () => {
  const lookup = (word) => ({ tfa: "OC(=O)C(F)(F)F", tfe: "FC(F)=C(F)F" })[word];
  const read = (name) => readName(name, lookup).smiles;
  assert.equal(canonical(read("TFA, potassium salt")), canonical("[K+].[O-]C(=O)C(F)(F)F"));
  assert.equal(canonical(read("TFA methyl ester")), canonical("COC(=O)C(F)(F)F"));
  assert.equal(
    read("Ethene, polymer with TFE"),
    "C=C.FC(F)=C(F)F |Sg:mon:0,1::,Sg:mon:2,3,4,5,6,7::|",
  );
});

Deno.test("names past a limit are refused, and none makes the work explode", () => {
  const limitOf = (name) => {
    try {
      readName(name);
    } catch (error) {
      return error instanceof LimitError ? error.limit : error.name;
    }
  };
  assert.equal(limitOf("methyl".repeat(400)), "nameLength");
  assert.equal(limitOf(`${"(".repeat(25)}methyl${")".repeat(25)}amine`), "nameNesting");
  assert.equal(limitOf(`${"tris(".repeat(20)}methyl${")silyl".repeat(20)}amine`), "nameSteps");
  // Each of these can be cut into morphemes in very many ways, and then fails at its end.
  for (
    const piece of [
      "tridecyl",
      "dioxa",
      "1,1-",
      "1h-",
      "di",
      "benzo",
      "ethyl ",
      ", ",
      "poly",
      "(2r,",
    ]
  ) {
    const name = `${piece.repeat(Math.floor(1990 / piece.length))}zz`;
    assert.match(limitOf(name), /^(NameError|nameSteps|nameNesting)$/, piece);
  }
});

Deno.test("an error quotes whole words", () => {
  const cases = [
    ["Fluorinated surfactant (trade secret)", "fluorinated", 5],
    ["Sodium sulphonzorbate", "sulphonzorbate"],
    ["Zorbane, chloro-", "zorbane", 0],
    ["4-Chloro-2-zorbylphenol", "2-zorbylphenol", 9],
    ["Methylzorbylzorbylzorbylzorbylzorbane", "methylzorbylzorbylzorbylzorbylzorbane", 6],
  ];
  for (const [name, word, place] of cases) {
    const { reason, position } = refusalOf(name);
    assert.equal(reason, `"${word}" is not understood`);
    if (place !== undefined) assert.equal(position, place, name);
  }
});
