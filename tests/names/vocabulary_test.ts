import substances from "../../data/names/substances.json" with { type: "json" };
import { resultOf } from "../../identify/errors.ts";
import { allMorphemes } from "../../identify/names/2_tokenise/vocabulary.ts";
import { connectedTo } from "../../identify/names/4_build/graph/atom.ts";
import { placeDoubleBonds } from "../../identify/names/4_build/graph/double_bonds.ts";
import { atomsOf } from "../../identify/names/4_build/graph/template.ts";
import { readName } from "../../identify/names/read_name.ts";
import { parseSmiles } from "../../smarts/mod.ts";
import { assert } from "../support/assert.ts";

const ofKinds = (...kinds) =>
  allMorphemes().filter(({ kind, isElided }) => kinds.includes(kind) && !isElided);

Deno.test("every parent of the vocabulary is read by its own name, with every atom", () => {
  const parents = ofKinds("ring", "compound", "hydride").filter(({ spelling }) =>
    !/(ic|ous)$/.test(spelling)
  );
  assert.ok(parents.length > 400);
  for (const { spelling, meaning } of parents) {
    // These are functional classes too, and as such need their radicals.
    if (spelling.endsWith("cyanate") || substances.ambiguous.includes(spelling)) continue;
    assert.equal(
      parseSmiles(readName(spelling).smiles).atoms().length,
      atomsOf(meaning).length,
      spelling,
    );
  }
});

Deno.test("every prefix is read on benzene, or on methane if it takes two bonds", () => {
  for (const { spelling, meaning } of ofKinds("halogen", "terminal", "radical")) {
    if (meaning.lastIndexOf("*") > 0) continue;
    const { smiles } = readName(`(${spelling})${/^\*[=#]/.test(meaning) ? "methane" : "benzene"}`);
    assert.doesNotMatch(smiles, /\*/, spelling);
  }
});

Deno.test("every template is one structure, whose locants are all different", () => {
  const kinds = [
    "ring",
    "compound",
    "radical",
    "linker",
    "acidStem",
    "aminoAcidStem",
    "branchedChain",
  ];
  for (const { spelling, meaning } of ofKinds(...kinds)) {
    const atoms = atomsOf(meaning);
    placeDoubleBonds(atoms, 0);
    assert.equal(connectedTo(atoms[0]).length, atoms.length, spelling);
    assert.ok(atoms.every(({ room }) => room >= 0), spelling);
    const locants = atoms.flatMap((atom) => atom.locants);
    assert.equal(new Set(locants).size, locants.length, spelling);
  }
});

Deno.test("fluorines with no locants are placed on any parent, or refused", () => {
  const parents = ofKinds("ring", "compound", "hydride").map(({ spelling }) => spelling);
  const refusals = parents.flatMap((parent) =>
    ["trifluoro", "hexafluoro"].map((prefix) => resultOf(() => readName(prefix + parent)))
  ).filter((result) => result instanceof Error);
  assert.ok(refusals.length > 100);
  assert.throws(() => readName("hexafluorobisphenol A"), /the fluorines have no locants/);
});
