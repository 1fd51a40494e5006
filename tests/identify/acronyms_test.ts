import fc from "fast-check";
import { isWithin, rangeOf } from "../../engine/1_types/counts.ts";
import { compileTemplate } from "../../engine/3_stages/5_naming/template.ts";
import { AmbiguousAcronymError, readAcronym } from "../../identify/acronyms/read_acronym.ts";
import { refrigerantsCalled } from "../../identify/acronyms/refrigerants.ts";
import spellings from "../../data/identify/acronyms.json" with { type: "json" };
import { classify, classifyAll, createClassifier, defaultCatalogue } from "../../mod.ts";
import { parseSmiles, writeSmiles } from "../../smarts/mod.ts";
import { assert } from "../support/assert.ts";

const canonical = (smiles) => writeSmiles(parseSmiles(smiles));
const classified = (text) => classify(readAcronym(text)?.smiles ?? assert.fail(text));

function meaningsOf(text) {
  try {
    return [readAcronym(text) ?? assert.fail(text)];
  } catch (error) {
    if (error instanceof AmbiguousAcronymError) return error.meanings;
    throw error;
  }
}

Deno.test("no acronym of a series is taken for a SMILES or a condensed formula", () => {
  const acronyms = defaultCatalogue.series.flatMap(({ acronym, synonyms = [], chains = 1 }) =>
    [acronym, ...synonyms].flatMap((template) => {
      const write = compileTemplate(template, defaultCatalogue.stems);
      return Array.from({ length: 18 }, (_, n) => write(Array(chains).fill({ n: n + 1, m: 2 })));
    })
  ).filter(Boolean);
  assert.ok(acronyms.includes("PFMeCHS") && acronyms.includes("Cl-PFBS"));
  const read = classifyAll([...new Set(acronyms), "HFIP"]).filter(({ error }) => error === null);
  // That one is a formula too, and of the same substance.
  assert.deepEqual(read.map(({ smiles, acronym }) => [smiles, acronym]), [["TfOH", "TFMS"]]);
});

Deno.test("each series reads back to a structure that gets its acronym", () => {
  for (const series of defaultCatalogue.series) {
    const write = compileTemplate(series.acronym, defaultCatalogue.stems);
    const range = rangeOf(series.n ?? { min: 1 });
    const acronyms = [1, 2, 3, 4, 6, 8, 10, 11, 12, 13].filter((n) => isWithin(range, n))
      .map((n) => write(Array(series.chains ?? 1).fill({ n, m: 2 }))).filter(Boolean);
    assert.ok(acronyms.length > 0, series.acronym);
    for (const acronym of new Set(acronyms)) {
      const { smiles } = readAcronym(acronym) ?? assert.fail(acronym);
      const result = classify(smiles);
      assert.deepEqual(result.warnings, [], acronym);
      // An earlier series may name the same structure: 2:2 PFESA is PFEESA.
      assert.equal(canonical(readAcronym(result.acronym).smiles), canonical(smiles), acronym);
      for (const synonym of result.synonyms) {
        const structures = meaningsOf(synonym).map((meaning) => canonical(meaning.smiles));
        assert.ok(structures.includes(canonical(smiles)), synonym);
      }
    }
  }
});

Deno.test("laboratories' spellings are read", () => {
  const cases = {
    "pfhxs": "PFHxS",
    " PFUnA ": "PFUnDA",
    "PFUdS": "PFUnDS",
    "6:2FTS": "6:2 FTSA",
    "6_2 FTS": "6:2 FTSA",
    "N\u2011EtFOSAA": "EtFOSAA",
    "PFOSA": "FOSA",
    "8:2/6:2 diPAP": "6:2/8:2 diPAP",
    "6:2/6:2/8:2 triPAP": "6:2/6:2/8:2 triPAP",
    "6:8 PFPi": "C6/C8 PFPiA",
    "L-PFOS": "PFOS",
    "n-PFOA": "PFOA",
    "PFOS (linear)": "PFOS",
    "Br-PFHxS": "br-PFHxS",
    "GenX": "HFPO-DA",
    "DONA": "ADONA",
    "6:2 Cl-PFESA": "9Cl-PF3ONS",
    "13Cl-PFTrDA": "13Cl-PFTrDA",
    "13C4-PFOA": "13C4-PFOA",
    "¹³C₈-PFOS": "13C8-PFOS",
    "PFOA-13C2": "13C2-PFOA",
    "M2-6:2FTS": "13C2-6:2 FTSA",
    "M3HFPO-DA": "13C3-HFPO-DA",
    "MPFBA": "PFBA",
    "18O2-PFHxS": "18O2-PFHxS",
    "D9-NEtFOSE": "d9-EtFOSE",
    "13C2,D4-6:2 FTS": "13C2-d4-6:2 FTSA",
    "Perfluorooctanoic acid (PFOA)": "PFOA",
    "Perfluoro(2-ethoxyethane)sulfonic acid (PFEESA)": "PFEESA",
    "PFC-14 (Perfluoromethane)": "PFC-14",
    "HFC-1234yf; HFO-1234yf": "HFO-1234yf",
    "PFC-1114; TFE": "PFC-1114",
    "HFE-449sl, (HFE-7100) Isomer blend": "HFE-7100",
    "R134A": "HFC-134a",
    "HFC-4310mee": "HFC-43-10mee",
    "HFO-1234ze(E)": "HFO-1234ze",
  };
  for (const [text, acronym] of Object.entries(cases)) {
    assert.equal(classified(text).acronym, acronym, text);
  }
});

Deno.test("salts, betaines and blends have the right formula", () => {
  const cases = {
    "PFOS potassium salt": "C8F17KO3S",
    "PFOS-K": "C8F17KO3S",
    "Sodium L-PFOS": "C8F17NaO3S",
    "PFOA (ammonium salt)": "C8H4F15NO2",
    "APFO": "C8H4F15NO2",
    "NaDONA": "C7HF12NaO4",
    "LiTFSI": "C2F6LiNO4S2",
    "TFA, calcium salt": "C4CaF6O4",
    "6:2 FTAB": "C15H19F13N2O4S",
    "R-410A": "C3H3F7",
    "Halon 1301": "CBrF3",
    "R-13I1": "CF3I",
  };
  for (const [text, formula] of Object.entries(cases)) {
    assert.equal(classified(text).formula, formula, text);
  }
});

Deno.test("a label goes where standards have it, and what was chosen is noted", () => {
  const { smiles, notes } = readAcronym("d3-MeFBSAA");
  const expected = "[2H]C([2H])([2H])N(CC(=O)O)S(=O)(=O)C(F)(F)C(F)(F)C(F)(F)C(F)(F)F";
  assert.equal(canonical(smiles), canonical(expected));
  assert.match(notes[0], /which atoms are labelled/);
  const pfba = "O[13C](=O)[13C](F)(F)C(F)(F)C(F)(F)F";
  assert.equal(canonical(readAcronym("13C2-PFBA").smiles), canonical(pfba));
  assert.match(readAcronym("br-PFOS").notes[0], /isopropyl/);
  assert.deepEqual(readAcronym("PFOS").notes, []);
});

Deno.test("the numbering rules and the table of refrigerants agree", () => {
  const gases = defaultCatalogue.series.filter(({ acronym }) =>
    /^(H?CFC|HC?FO|[HP]FC)-\d/.test(acronym)
  );
  assert.ok(gases.length > 45);
  for (const { acronym, head } of gases) {
    const decoded = refrigerantsCalled(acronym).map(({ smiles }) => canonical(smiles));
    assert.deepEqual(decoded, [canonical(head)], acronym);
  }
  // The letters of ethers follow no such rule, but their digits count the atoms.
  for (const { acronym, head } of [...defaultCatalogue.series, ...spellings.series]) {
    const [, c, h, f] = /^HC?FE-(\d)(\d)-?(\d+)(?:[a-z]|$)/.exec(acronym) ?? [];
    if (!c || c === "7") continue;
    const formula = `C${+c + 1}H${h - 1}F${f}`.replace(/H0|(?<=H)1(?=F)/, "");
    assert.equal(classify(head).formula.replace(/Cl|O\d?/g, ""), formula, acronym);
  }
  assert.equal(canonical(readAcronym("HCFC-1231xf").smiles), canonical("C=C(Cl)C(F)(Cl)Cl"));
  assert.equal(canonical(readAcronym("HFC-245eb").smiles), canonical("FCC(F)C(F)(F)F"));
});

Deno.test("an acronym with several meanings is an error that lists them", () => {
  const cases = {
    "PFHA": ["PFHxA", "PFHpA"],
    "H-PFOA": ["8H-PFOA", "2H-PFOA"],
    "HFC-227": ["HFC-227ca", "HFC-227ea"],
    "TFE": ["PFC-1114", "TFE"],
  };
  for (const [text, acronyms] of Object.entries(cases)) {
    assert.deepEqual(meaningsOf(text).map(({ acronym }) => acronym), acronyms);
    assert.throws(() => readAcronym(text), new RegExp(acronyms.join(".* or ")));
  }
});

Deno.test("what is no acronym of one substance is not read", () => {
  // deno-fmt-ignore
  const texts = [
    "", "PFAS", "Total PFAS", "PFCA", "FTOH", "0:2 FTOH", "99:2 FTOH", "7H-PFOA", "13C9-PFOA",
    "d3-PFOA", "br-TFA", "6:2 FTOH sodium salt", "HFC-12", "HFC-134z", "FC-40", "FC-72", "R-401",
    "constructor", "PFOA (PFOS)", "HFC-32; pentafluoroethane", "PFOA-related substances",
    "Polymer of tetrafluoroethylene (PFC-1114)", "Pentafluoroethane and difluoromethane (R-32)",
  ];
  for (const text of texts) assert.equal(readAcronym(text), null, text);
});

Deno.test("a user's series is read backwards too", () => {
  const { catalogue } = createClassifier({
    extend: true,
    series: [{ acronym: "{n}:{m} FTCN", spacer: "methylene", head: "{R}C#N" }],
  });
  const { smiles } = readAcronym("2:2 FTCN", catalogue);
  assert.equal(canonical(smiles), canonical("N#CCCC(F)(F)C(F)(F)F"));
  assert.equal(readAcronym("2:2 FTCN"), null);
});

Deno.test("any text gives a sound structure, null or the typed error", () => {
  // deno-fmt-ignore
  const word = fc.constantFrom(
    "PFOA", "6:2 ", "FTS", "FTAB", "diPAP", "R-", "HFC-", "1", "2", "3", "4", "0", "a", "mzz", "B1",
    "13C", "d", "M", "br-", "L-", "K", "Ca", " salt", " (", ")", "; ", "-", "/", "(E)", "410A", "TFSI",
  );
  const text = fc.array(word, { maxLength: 5 }).map((words) => words.join(""));
  fc.assert(
    fc.property(text, (text) => {
      try {
        const reading = readAcronym(text);
        if (reading) assert.deepEqual(classify(reading.smiles).warnings, []);
      } catch (error) {
        if (!(error instanceof AmbiguousAcronymError)) throw error;
      }
    }),
    { seed: 16, numRuns: 5000 },
  );
});
