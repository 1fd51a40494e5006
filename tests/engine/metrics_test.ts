import fc from "fast-check";
import { singleSourceLength } from "graphology-shortest-path/unweighted.js";
import { inverse, Matrix } from "ml-matrix";
import { classify, createClassifier, defaultCatalogue } from "../../mod.ts";
import { parseSmiles, toGraphology } from "../../smarts/mod.ts";
import { assert } from "../support/assert.ts";
import { rf } from "../support/chains.ts";
import { honeycomb, smilesOf } from "../support/structures.ts";

function assertClose(actual, expected, what) {
  const isClose = Math.abs(actual - expected) <= 1e-7 * Math.max(1, expected);
  assert.ok(isClose, `${what} is ${actual}, not ${expected}`);
}

Deno.test("the metrics of a branched acid", () => {
  // HOOC-CF2-CF(CF3)2: a star of four carbons, with the site on one of its points.
  const { components: [star], means } = classify("OC(=O)C(F)(F)C(F)(C(F)(F)F)C(F)(F)F").groups[0];
  const { effectiveGraphResistanceBde: _, ...rest } = means;
  assert.deepEqual(rest, {
    size: 4,
    carbons: 4,
    cf2Count: 3,
    nSpacer: 0,
    ringSize: 0,
    branching: 0.5,
    diameter: 2,
    radius: 1,
    meanEccentricity: 1.75,
    medianEccentricity: 2,
    effectiveGraphResistance: 9,
    smartsCentrality: 0,
    minDistToCentre: 1,
    minDistToBarycentre: 1,
    maxDistToPeriphery: 2,
    minResistanceDistToCentre: 1,
    minResistanceDistToBarycentre: 1,
    maxResistanceDistToPeriphery: 2,
    componentFraction: 0.8,
    atomFraction: 13 / 17,
  });
  assert.deepEqual([star.centre, star.barycentre, star.periphery], [[6], [6], [3, 8, 12]]);
});

Deno.test("a single atom follows the formulas", () => {
  const [carbon] = classify("FC(F)(F)F").chains;
  assert.deepEqual([carbon.branching, carbon.smartsCentrality, carbon.effectiveGraphResistance], [
    1,
    1,
    0,
  ]);
  assertClose(carbon.effectiveGraphResistanceBde, 16 * 171.31 / 122.8, "the weighted index");
});

Deno.test("a group has the means of its components, and the carbon share of their union", () => {
  const group = classify(`${rf(2)}CCC(F)(F)F`).groups.find(({ id }) => id === 119);
  const per = classify(`${rf(2)}CCC(F)(F)F`).groups.find(({ id }) => id === 34);
  assert.deepEqual([per.means.size, per.means.diameter, per.totalComponentsFraction], [
    1.5,
    0.5,
    0.6,
  ]);
  assert.deepEqual([group.means.size, group.totalComponentsFraction], [3, 0.6]);
});

Deno.test("a cycle that a dative bond closes is measured as a cycle", () => {
  const [{ radius, effectiveGraphResistance }] =
    classify("F[C]1(F)C(F)(F)C(F)(F)[C](F)(F)->1").chains;
  assert.deepEqual([radius, effectiveGraphResistance], [2, 5]);
});

Deno.test("a long chain has the same resistance to the last digit, written from either end", () => {
  for (let carbons = 170; carbons < 200; carbons++) {
    const spellings = [`${rf(carbons)}C(=O)O`, `OC(=O)${"C(F)(F)".repeat(carbons)}F`];
    const [forwards, backwards] = spellings.map((smiles) =>
      classify(smiles).chains[0].effectiveGraphResistanceBde
    );
    assert.equal(forwards, backwards);
  }
});

Deno.test("a metric that is skipped is null", () => {
  const acid = `${rf(4)}C(=O)O`;
  const resistances = (resistanceLimit) => {
    const { means } = classify(acid, { resistanceLimit }).groups[0];
    return [means.effectiveGraphResistance, means.maxResistanceDistToPeriphery, means.diameter];
  };
  assert.deepEqual([0, 4, 5].map(resistances), [[null, null, 3], [null, null, 3], [10, 3, 3]]);
  const [bare] = classify(acid, { metrics: false }).groups;
  const computed = Object.keys(bare.means).filter((key) => bare.means[key] !== null);
  assert.deepEqual(computed, ["size", "carbons", "cf2Count", "nSpacer", "ringSize"]);
  assert.deepEqual([bare.components[0].centre, bare.totalComponentsFraction], [null, null]);
});

/** The resistance between two nodes, from the dense inverse of the Laplacian plus a constant. */
function resistancesOf(size, wires) {
  const laplacian = Matrix.ones(size, size).div(size);
  for (const [a, b, conductance] of wires) {
    for (const [i, j, sign] of [[a, a, 1], [b, b, 1], [a, b, -1], [b, a, -1]]) {
      laplacian.set(i, j, laplacian.get(i, j) + sign * conductance);
    }
  }
  const g = inverse(laplacian);
  const between = (a, b) => g.get(a, a) + g.get(b, b) - 2 * g.get(a, b);
  return { between, index: size * g.trace() - g.sum() };
}

// Every carbon is in one component here, whatever its rings, so any graph can be put to the test.
const wholeSkeleton = createClassifier({
  componentTypes: [{
    name: "skeleton",
    form: "alkyl",
    saturation: "per",
    atoms: "C",
    minHalogens: 1,
  }],
  groups: [{ id: 1, name: "fluoride", head: "{R}F" }],
});

function assertAgreesWithLibraries(smiles) {
  const [ours] = wholeSkeleton.classify(smiles).groups[0].components;
  const molecule = parseSmiles(smiles);
  const skeleton = molecule.subgraph(ours.atoms);
  const graph = toGraphology(skeleton);
  const distances = graph.mapNodes((node) => Object.values(singleSourceLength(graph, node)));
  const eccentricities = distances.map((row) => Math.max(...row));
  const totals = distances.map((row) => row.reduce((a, b) => a + b));
  const where = (values, pick) =>
    values.flatMap((value, i) => value === pick(...values) ? [i] : []);
  const landmarks = [
    where(eccentricities, Math.min),
    where(totals, Math.min),
    where(eccentricities, Math.max),
  ];
  assert.deepEqual(
    [ours.centre, ours.barycentre, ours.periphery],
    landmarks.map((l) => l.map((i) => ours.atoms[i])),
  );

  const sorted = eccentricities.toSorted((a, b) => a - b);
  const { size } = ours;
  const unit = resistancesOf(size, skeleton.bonds().map(({ from, to }) => [from, to, 1]));
  const fromSites = (pick, targets, measure) =>
    pick(...ours.site.flatMap((atom) => targets.map((t) => measure(ours.atoms.indexOf(atom), t))));
  const inBonds = (a, b) => distances[a][b];

  const energy = (symbol) => defaultCatalogue.bondEnergies.pairs.C[symbol] / 171.31;
  const wires = molecule.bonds().map((
    { from, to },
  ) => [from, to, energy([from, to].some((a) => molecule.atom(a).symbol === "F") ? "F" : "C")]);
  let nodes = molecule.atomCount;
  for (const { index, hydrogens } of molecule.atoms()) {
    for (let h = 0; h < hydrogens; h++) wires.push([index, nodes++, energy("H")]);
  }

  const expected = {
    radius: sorted[0],
    diameter: sorted.at(-1),
    meanEccentricity: sorted.reduce((a, b) => a + b) / size,
    medianEccentricity: (sorted[(size - 1) >> 1] + sorted[size >> 1]) / 2,
    effectiveGraphResistance: unit.index,
    effectiveGraphResistanceBde: resistancesOf(nodes, wires).index,
    minDistToCentre: fromSites(Math.min, landmarks[0], inBonds),
    minDistToBarycentre: fromSites(Math.min, landmarks[1], inBonds),
    maxDistToPeriphery: fromSites(Math.max, landmarks[2], inBonds),
    minResistanceDistToCentre: fromSites(Math.min, landmarks[0], unit.between),
    minResistanceDistToBarycentre: fromSites(Math.min, landmarks[1], unit.between),
    maxResistanceDistToPeriphery: fromSites(Math.max, landmarks[2], unit.between),
  };
  for (const [key, value] of Object.entries(expected)) {
    assertClose(ours[key], value, `${key} of ${smiles}`);
  }
}

/** A connected carbon skeleton with some fluorine, each bond written as a ring label. */
function skeletonSmiles({ parents, closures, fluorinated }) {
  const size = parents.length + 1;
  const labels = Array.from({ length: size }, () => []);
  const bonded = new Set();
  const join = (a, b) => {
    const key = String([a, b].sort());
    if (a === b || bonded.has(key) || labels[a].length === 3 || labels[b].length === 3) {
      return false;
    }
    bonded.add(key);
    for (const atom of [a, b]) labels[atom].push(`%(${bonded.size})`);
    return true;
  };
  parents.forEach((pick, index) => {
    while (!join(pick++ % (index + 1), index + 1));
  });
  for (const [a, b] of closures) join(a % size, b % size);
  const bearsF = (atom) => fluorinated.some((pick) => pick % size === atom);
  return labels.map((own, atom) => `C${own.join("")}${bearsF(atom) ? "F" : ""}`).join(".");
}

Deno.test("the fast metrics agree with graphology and ml-matrix", () => {
  const pick = fc.nat(100);
  for (const maxClosures of [0, 6]) {
    const skeletons = fc.record({
      parents: fc.array(pick, { maxLength: 36, size: "max" }),
      closures: fc.array(fc.tuple(pick, pick), { maxLength: maxClosures }),
      fluorinated: fc.array(pick, { minLength: 1, maxLength: 3 }),
    });
    fc.assert(fc.property(skeletons.map(skeletonSmiles), assertAgreesWithLibraries), {
      seed: 2018,
      numRuns: 60,
    });
  }
  assertAgreesWithLibraries("FC1CCCCCC1");
  assertAgreesWithLibraries(smilesOf("C(F)", honeycomb(8, 9)));
});
