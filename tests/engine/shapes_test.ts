// A classifier keeps tables by the shape of a chain. No answer may depend on what it has met before.
import { ShapeTable } from "../../engine/1_types/shape_table.ts";
import { classify, createClassifier } from "../../mod.ts";
import { parseSmiles } from "../../smarts/mod.ts";
import { assert } from "../support/assert.ts";
import { rf } from "../support/chains.ts";

/** Each differs from another in one thing that a shape must tell apart. */
const NEAR_TWINS = [
  // The element beside the chain, and the atom that it is on.
  ...["C(=O)O", "S(=O)(=O)O", "I", "Br"].map((head) => `FC(F)(F)C(F)(F)C(F)(F)${head}`),
  "FC(F)(F)C(F)(I)C(F)(F)F",
  // Hydrogen for fluorine, and chlorine for fluorine.
  ...["(F)(F)", "(F)", "(F)(Cl)", "(Cl)(Cl)"].map((middle) => `FC(F)(F)C${middle}C(F)(F)F`),
  "ClC(Cl)(Cl)C(Cl)(Cl)C(Cl)(Cl)Cl",
  "ClC(Cl)(Cl)C(F)(F)C(Cl)(Cl)Cl",
  // The atom and the bond inside, and the branching.
  "FC(F)(F)OC(F)(F)C(F)(F)C(=O)O",
  "FC(F)(F)C(F)(F)OC(F)(F)C(=O)O",
  "FC(F)(C(F)(F)F)C(F)(F)C(F)(F)C(=O)O",
  "C(F)(C(F)(F)F)(C(F)(F)F)C(F)(F)C(=O)O",
  "FC1(F)F.FC2(F)F.C13(F)F.C34(F)F.C24(F)F",
  "FC1(F)F.FC2(F)F.C13(F)F.C24(F)F.C34(F)F",
  "FC1(F)OC1(F)F",
  "FC1(F)SC1(F)F",
  "FC1(F)C(F)(F)[C](F)[C]1F",
  "FC1(F)C(F)(F)C(F)=C1F",
  // The bond that leads out.
  "FC1(F)C(F)(F)C(F)(F)C1=O",
  "FC1(F)C(F)(F)C(F)(F)[C]1O",
  // The bond between two neighbours of a ring.
  "FC1(F)C(F)(F)C(F)(C2)C1(F)C2",
  "FC1(F)C(F)(F)C(F)(C=2)C1(F)C=2",
  // The number of hydrogens, and of fluorines.
  ...["[CH2]", "[CH]", "[C](F)", "[C](F)(F)"].map((atom) => `FC1(F)C${atom}1`),
  // The order of the bonds in a cycle that a dative bond closes.
  "F[C](F)(C1(F)F)C2(F)C(F)(F)F.F[C]2->1F",
  "F[C](F)(C1(F)F)C2(F)C(F)(F)F.F[C]->12F",
  // The place of a link in a moiety, which decides its acid.
  "OC(=O)C(F)(F)C(F)(S(=O)(=O)F)C(F)(F)F",
  "FS(=O)(=O)C(F)(F)C(F)(C(=O)O)C(F)(F)F",
];

Deno.test("a molecule has the same answer after its near twins as on its own", () => {
  const options = { halogens: ["F", "Cl"] };
  const alone = NEAR_TWINS.map((smiles) => createClassifier(options).classify(smiles));
  const classifier = createClassifier(options);
  assert.deepEqual(classifier.classifyAll(NEAR_TWINS), alone);
  assert.deepEqual(classifier.classifyAll(NEAR_TWINS.toReversed()), alone.toReversed());
});

Deno.test("each call gets the metrics that it asks for, whatever earlier calls asked", () => {
  const choices = [{ metrics: false }, { resistanceLimit: 0 }, {}];
  for (const smiles of [`${rf(4)}C(=O)O`, "OC(=O)C1(F)C(F)(F)C(F)(F)C1(F)F"]) {
    const classifier = createClassifier();
    for (const options of [...choices, ...choices]) {
      assert.deepEqual(
        classifier.classify(smiles, options),
        createClassifier().classify(smiles, options),
      );
    }
  }
});

Deno.test("a result's lists are its own", () => {
  const [{ centre, periphery, barycentre }] = classify(`${rf(3)}C(=O)O`).chains;
  const expected = structuredClone([centre, periphery, barycentre]);
  for (const atoms of [centre, periphery, barycentre]) atoms.fill(99);
  const [again] = classify(`${rf(3)}C(=O)O`).chains;
  assert.deepEqual([again.centre, again.periphery, again.barycentre], expected);
});

Deno.test("a parsed molecule has the same answer each time, with others in between", () => {
  for (const smiles of [`${rf(7)}C(=O)O`, `${rf(4)}*`, "*C(F)(F)C(F)(F)* |Sg:n:1,2,3,4,5,6::ht|"]) {
    const molecule = parseSmiles(smiles);
    const first = classify(molecule);
    classify("Clc1ccccc1C(F)(F)F");
    assert.deepEqual(classify(molecule), first);
    assert.deepEqual(first.definitions, classify(smiles).definitions);
  }
});

Deno.test("a table of shapes forgets when it is full, and never mistakes one for another", () => {
  const table = new ShapeTable();
  const slotOf = (shape) => table.slotFor(Int32Array.of(shape >> 8, shape & 255, 7), 2);
  let remembered = 0;
  for (let shape = 0; shape < 100_000; shape++) {
    assert.equal(slotOf(shape).value ??= shape, shape);
    if (slotOf(shape >> 1).value === shape >> 1) remembered++;
  }
  assert.ok(remembered > 1000 && remembered < 10_000, `${remembered} were remembered`);
});
