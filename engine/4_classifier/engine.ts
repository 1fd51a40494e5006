import { ChemistryError, NotationError } from "../../smarts/errors.ts";
import { lazy, withTransientColumns } from "../../smarts/graph/storage.ts";
import { GraphHolder, graphOf } from "../../smarts/molecule/holder.ts";
import { surroundingsOf } from "../../smarts/pattern/surroundings.ts";
import type { Classifier, ClassifyOptions, Identified, Structure } from "../1_types/options.ts";
import type { Classification, Failure, Halogen } from "../1_types/result.ts";
import type { Catalogue } from "../1_types/rules.ts";
import { Subgraph } from "../1_types/subgraph/subgraph.ts";
import { findParts } from "../3_stages/3_components/parts.ts";
import { solveGroups } from "../3_stages/4_groups/solve.ts";
import { acronymsOf } from "../3_stages/5_naming/acronym.ts";
import { DefinitionRule } from "../3_stages/6_verdicts/judge.ts";
import { Families } from "../3_stages/7_families/families.ts";
import { Shapes } from "../3_stages/8_metrics/shape.ts";
import { isIdentified, readInput, readStructure } from "./input.ts";
import { classifyInput } from "./pipeline.ts";
import { Rulebook } from "./rulebook.ts";
import { type CompiledCatalogue, defaultSettings, type Settings, withOptions } from "./settings.ts";

/** Runs one catalogue, which it trusts to be well formed. */
export class Engine implements Classifier {
  readonly catalogue: Catalogue;
  readonly compiled: CompiledCatalogue;
  readonly #settings: Settings;

  constructor(catalogue: Catalogue, options: ClassifyOptions = {}) {
    const rulebooks: Partial<Record<Halogen, Rulebook>> = {};
    const rulebookOf = (halogen: Halogen) =>
      rulebooks[halogen] ??= new Rulebook(catalogue, halogen);
    const definitions = catalogue.definitions.map((rule) =>
      new DefinitionRule(rule, rulebookOf("F").conditions)
    );
    const families = lazy(() => {
      const rulebook = rulebookOf("F");
      return new Families(rulebook.vocabulary, (smiles) => {
        const acid = new Subgraph(readStructure(smiles));
        // A series asks about components and spacers, and about no group.
        const parts = findParts(acid, rulebook.types).map((part) => solveGroups(part, []));
        return acronymsOf(acid, parts, rulebook.series)[0] ?? null;
      });
    });
    const shapes = lazy(() => new Shapes(catalogue.bondEnergies));
    this.catalogue = catalogue;
    this.compiled = { rulebookOf, families, definitions, shapes };
    this.#settings = withOptions(defaultSettings(this.compiled), options, this.compiled);
  }

  // Arrow functions, so that `smiles.map(classifier.classify)` works.
  readonly classify = (
    structure: Structure | Identified,
    options?: ClassifyOptions,
  ): Classification => this.#classify(structure, this.settingsFor(options));

  readonly classifyAll = (
    structures: Iterable<Structure | Identified>,
    options?: ClassifyOptions,
  ): (Classification | Failure)[] => {
    if (typeof structures === "string") {
      throw new TypeError("classifyAll takes a list of structures; use classify for one");
    }
    const settings = this.settingsFor(options);
    const outcomes: (Classification | Failure)[] = [];
    for (const structure of structures) {
      try {
        outcomes.push(this.#classify(structure, settings));
      } catch (error) {
        outcomes.push(failureOf(structure, error));
      }
    }
    return outcomes;
  };

  settingsFor(options: ClassifyOptions | undefined): Settings {
    // `map` passes an index where the options would be.
    if (typeof options !== "object" || options === null) return this.#settings;
    return withOptions(this.#settings, options, this.compiled);
  }

  #classify(structure: Structure | Identified, settings: Settings): Classification {
    // A molecule that was given keeps this column, so it must not be among the transient ones.
    if (structure instanceof GraphHolder) surroundingsOf(graphOf(structure));
    return withTransientColumns(() => classifyInput(readInput(structure), this.compiled, settings));
  }
}

function failureOf(structure: Structure | Identified, error: unknown): Failure {
  if (!(error instanceof ChemistryError)) throw error;
  return {
    smiles: typeof structure === "string"
      ? structure
      : isIdentified(structure)
      ? structure.smiles
      : null,
    error: error.summary,
    errorType: error.name,
    position: error instanceof NotationError ? error.position : null,
  };
}
