import { classifying } from "../../io/results/contradictions.ts";
import { examineSubstance } from "../../io/results/examine_substance.ts";
import { createRowEncoder } from "../../io/results/row_encoder.ts";
import { jsonWriter, SHAPES } from "../../io/write/fingerprints.ts";
import { answerEach } from "../limits.ts";
import { COMPONENT_PARAMETERS } from "../request/parameters.ts";
import { orRefuse } from "../request/substances.ts";
import { defineRoute } from "../route.ts";

export const fingerprintRoute = defineRoute({
  summary: "Turn substances into rows of numbers",
  takes: "batch",
  parameters: {
    ...COMPONENT_PARAMETERS,
    groups: { description: "all, oecd, generic, telomers, or ids such as 1,2,28-52" },
    preset: { description: "binary, count, max_component, best, best_2 to best_5, or txp_pfas" },
    metrics: { list: true, description: "A block of columns for each, in place of a preset" },
    average: {
      choices: ["mean", "median"],
      description: "How a metric is averaged over a group's components",
    },
    molecule_metrics: { list: true, description: "A last column for each, such as max_size" },
    format: { choices: SHAPES, description: "How each fingerprint is written; vector by default" },
  },
  gives: ["Fingerprints"],
  async answer({ query, rows, isBatch }, { classifier, limits, identifying }) {
    const { halogens, form, saturation, molecule_metrics: moleculeMetrics } = query;
    const { catalogue } = classifier;
    const encoder = await createRowEncoder({ ...query, moleculeMetrics, catalogue });
    const writer = jsonWriter(encoder, query.format ?? "vector", false);
    const options = { halogens, form, saturation, metrics: true, resistanceLimit: Infinity };
    const pieces = await answerEach(rows, limits, async (row) => {
      const { smiles, result } = await examineSubstance(
        row,
        classifying((one) => classifier.classify(one, options)),
        identifying,
      );
      const batch = encoder.encode([{ smiles, result: isBatch ? result : orRefuse(result) }]);
      return writer.write([{ smiles, result }], batch);
    });
    return [...pieces, ...writer.end()].join("");
  },
});
