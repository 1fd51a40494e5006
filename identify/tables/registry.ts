import drugs from "../../data/registry/drugs.json" with { type: "json" };
import etherAcids from "../../data/registry/ether-acids.json" with { type: "json" };
import gases from "../../data/registry/gases-and-fluids.json" with { type: "json" };
import acids from "../../data/registry/perfluoroalkyl-acids.json" with { type: "json" };
import pesticides from "../../data/registry/pesticides.json" with { type: "json" };
import polymers from "../../data/registry/polymers-and-monomers.json" with { type: "json" };
import precursors from "../../data/registry/precursors.json" with { type: "json" };
import reagents from "../../data/registry/reagents.json" with { type: "json" };
import { lazy } from "../../smarts/graph/storage.ts";

/** A substance of the registry. Stereoisomers share an entry, since it has no stereo. */
export interface RegistryEntry {
  readonly name: string;
  readonly cas: readonly string[];
  readonly synonyms?: readonly string[];
  /** Trade names whose grades are all this substance. `#` stands for any digit. */
  readonly grades?: readonly string[];
  readonly smiles: string;
}

/** Every entry. */
export function registryEntries(): RegistryEntry[] {
  return [acids, etherAcids, precursors, gases, polymers, drugs, pesticides, reagents].flat();
}

/** The form in which names are compared, so that "poly(vinyl fluoride)" is "Polyvinylfluoride". */
export function registryKeyOf(name: string): string {
  return name.toLowerCase().replace(/, |[\s()[\]®™-]/g, "").replaceAll("sulph", "sulf");
}

const byNumber = /* @__PURE__ */ lazy(() => indexBy((entry) => entry.cas));
const byName = /* @__PURE__ */ lazy(() =>
  indexBy(({ name, synonyms = [] }) => [name, ...synonyms].map(registryKeyOf))
);

const byGrade = /* @__PURE__ */ lazy(() =>
  Array.from(
    indexBy(({ grades = [] }) => grades.map(registryKeyOf)),
    ([grade, smiles]) => ({ pattern: new RegExp(`^${grade.replaceAll("#", "\\d")}$`), smiles }),
  )
);

/** The structure that has a CAS number, given in its usual form. */
export function registeredUnder(casNumber: string): string | undefined {
  return byNumber().get(casNumber);
}

/** The structure that has a name. */
export function registeredAs(name: string): string | undefined {
  const key = registryKeyOf(name);
  return byName().get(key) ?? byGrade().find(({ pattern }) => pattern.test(key))?.smiles;
}

function indexBy(keysOf: (entry: RegistryEntry) => readonly string[]): Map<string, string> {
  return new Map(
    registryEntries().flatMap((entry) => keysOf(entry).map((key) => [key, entry.smiles] as const)),
  );
}
