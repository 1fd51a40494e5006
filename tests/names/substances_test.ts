import { readName } from "../../identify/names/read_name.ts";
import { classify } from "../../mod.ts";
import { assert } from "../support/assert.ts";

/** The kind of the substance that a name gives, and its verdicts under some definitions. */
function judged(name, ...ids) {
  const { kind, definitions } = classify(readName(name).smiles, {
    definitions: ids,
    metrics: false,
  });
  return [kind, ...ids.map((id) => definitions[id])];
}

function assertAll(names, expected) {
  for (const name of names) assert.deepEqual(judged(name, "oecd"), expected, name);
}

Deno.test("a range of lengths has each member, with its own fluorinated span", () => {
  const formulasOf = (name) =>
    classify(readName(name).smiles).members.map(({ smiles }) => classify(smiles).formula);
  assert.deepEqual(formulasOf("Alcohols, C8-10, .gamma.-.omega.-perfluoro"), [
    "C8H5F13O",
    "C9H5F15O",
    "C10H5F17O",
  ]);
  assert.deepEqual(formulasOf("Alkyl iodides, C4-5, perfluoro"), ["C4F9I", "C5F11I"]);
  assert.deepEqual(formulasOf("Propanoic acid, 3-[(γ-ω-perfluoro-C4-5-alkyl)thio] derivs."), [
    "C7H9F5O2S",
    "C8H9F7O2S",
  ]);
  assert.deepEqual(judged("Alcohols, C8-14, gamma-omega-perfluoro", "pfoa"), ["range", true]);
  assert.deepEqual(judged("Alcohols, C4-8, gamma-omega-perfluoro", "pfoa"), ["range", false]);
  assert.deepEqual(judged("Alcohols, C8-14", "oecd"), ["range", false]);
});

Deno.test("poly(difluoromethylene) with its ends is a range without bounds", () => {
  assert.deepEqual(
    judged("Poly(difluoromethylene), .alpha.-fluoro-.omega.-(2-hydroxyethyl)-", "oecd", "pfoa"),
    ["range", true, null],
  );
  assertAll([
    "Poly(difluoromethylene), α,α'-[phosphinicobis(oxy-2,1-ethanediyl)]bis[ω-fluoro-, ammonium salt",
    "Poly(difluoromethylene), α-hydro-ω-(hydroxymethyl)-",
    "Poly(oxy-1,2-ethanediyl), ?-(3,3,4,4,4-pentafluorobutyl)-?-hydroxy-",
  ], ["range", true]);
  assertAll(["Polyethylene glycol"], ["range", false]);
});

Deno.test("a monomer's double bond is opened", () => {
  assertAll(["Tetrafluoroethylene"], ["discrete", false]);
  assertAll([
    "Ethene, tetrafluoro-, homopolymer",
    "Polytetrafluoroethylene",
    "Poly(vinylidene fluoride)",
    "Ethylene-tetrafluoroethylene copolymer",
    "Copolymer of ethene and chlorotrifluoroethene",
    "Poly(propene-co-tetrafluoroethene)",
    "1-Propene, 1,1,2,3,3,3-hexafluoro-, polymer with ethene, 1,1-difluoro- and ethene, graft",
    "Poly[oxy[methyl(3,3,3-trifluoropropyl)silylene]]",
  ], ["polymer", true]);
});

Deno.test("a polymer is cleared only when all its monomers were read", () => {
  assertAll([
    "Polyvinyl fluoride",
    "Polydimethylsiloxane",
    "2-Propenoic acid, polymer with styrene and methyl methacrylate, sodium salt",
  ], ["polymer", false]);
  const open = [
    "Styrene, polymer with zorblatene",
    "Ethene, homopolymer, fluorinated",
    "Polyethylene, fluorinated",
    "Ethylene copolymer",
    "Acrylate copolymer",
    "Polycarbonate",
    "Polyethylene (Teflon)",
  ];
  for (const name of open) assert.equal(judged(name, "oecd")[1], null, name);
});

Deno.test("a telomer never gets a polymer's exemption", () => {
  const name = "Ethene, tetrafluoro-, telomer with pentafluoroiodoethane";
  assert.deepEqual(judged(name, "oecd", "pfoa").slice(1), [true, null]);
});

Deno.test("a name that plainly holds a fluorinated group is partial, on that group", () => {
  assertAll([
    "Zorbyl perfluorooctanoate",
    "3-(Trifluoromethyl)zorbidine",
    "4-Trifluoromethoxyzorbidine",
    "Siloxanes and Silicones, di-Me, Me 3,3,3-trifluoropropyl",
    "Isooctanesulfonic acid, heptadecafluoro-, potassium salt",
    "Heptadecafluorodecyl acrylate",
    "Perfluoroalkyl betaine",
  ], ["partial", true]);
  const products =
    "Sulfonamides, C4-8-alkane, perfluoro, N-ethyl-N-(hydroxyethyl), reaction products with TDI";
  assert.deepEqual(judged(products, "oecd", "pfos").slice(1), [true, true]);
  assert.equal(judged("Polytetrafluoroethylene wax", "oecd")[1], true);
  assert.match(readName("Zorbyl perfluorooctanoate").notes[0], /was not read in full/);
});

Deno.test("a trifluoromethyl group on an unread parent may still be exempt", () => {
  for (const name of ["1-(Trifluoromethyl)zorbidine", "4-(Trifluoromethoxy)zorbidine"]) {
    assert.deepEqual(judged(name, "oecd", "eu"), ["partial", true, null], name);
  }
});

Deno.test("what is left unread is never a no", () => {
  const names = [
    "Ethanol (perfluorinated)",
    "Water (PFOA)",
    "Isopropanol (Novec)",
    "Ethanol, reaction products with propene",
    "Methyl",
    "Trifluoromethyl zorbide",
  ];
  assertAll(names, ["partial", null]);
});

Deno.test("the name of a class, or of what is absent, is refused", () => {
  const names = [
    ...["Perfluorosulfonic acid", "Fluorocarbon", "Fluorosilane", "Fluoromethacrylate polymer"],
    ...["Polyurethane", "Acrylic polymer", "Polyfluoroethylene", "Sulfonic acid, sodium salt"],
    ...["Phosphoric acid, esters, ammonium salts", "Fluorinated surfactant (trade secret)"],
    ...["Perfluorooctanoic acid free coating", "Polytetrafluoroethylene free grease"],
  ];
  for (const name of names) assert.throws(() => readName(name), { name: "NameError" }, name);
});

Deno.test("an oxidised, polymerised fluoroalkene is a perfluoropolyether with unknown ends", () => {
  const names = [
    "Ethene, tetrafluoro-, oxidized, polymd.",
    "Ethene, tetrafluoro-, oxidized, polymd., reduced",
    "1-Propene, 1,1,2,3,3,3-hexafluoro-, oxidized, polymd.",
    "Perfluoropropene, oxidised, polymerised",
    "Methanol, reaction products with reduced polymd. oxidized tetrafluoroethylene",
  ];
  for (const name of names) {
    assert.deepEqual(judged(name, "oecd", "pfoa"), ["polymer", true, null], name);
    assert.ok(classify(readName(name).smiles).family.includes("perfluoropolyethers (PFPEs)"), name);
  }
});
