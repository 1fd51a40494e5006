import { classifying } from "../../io/results/contradictions.ts";
import { examineSubstance } from "../../io/results/examine_substance.ts";
import { RecordWriter } from "../../io/write/json.ts";
import { answerEach } from "../limits.ts";
import { COMPONENT_PARAMETERS, DEFINITIONS, definitionsOf } from "../request/parameters.ts";
import { orRefuse } from "../request/substances.ts";
import { defineRoute } from "../route.ts";

export const classifyRoute = defineRoute({
  summary: "Classify substances",
  takes: "batch",
  parameters: {
    ...COMPONENT_PARAMETERS,
    definitions: DEFINITIONS,
    component_metrics: { type: "boolean", description: "false leaves the graph metrics null" },
    resistance_limit: {
      type: "integer",
      description: "Compute resistances only for components of fewer atoms than this",
    },
  },
  gives: ["Record", "Records"],
  async answer({ query, rows, isBatch }, { classifier, limits, identifying }) {
    const options = {
      halogens: query.halogens,
      form: query.form,
      saturation: query.saturation,
      definitions: definitionsOf(query.definitions),
      metrics: query.component_metrics,
      resistanceLimit: query.resistance_limit,
    };
    // A bad option is a fault of the request, not of each row.
    classifier.classifyAll([], options);
    const writer = new RecordWriter();
    const records = await answerEach(rows, limits, async (row) => {
      const classified = await examineSubstance(
        row,
        classifying((molecule) => classifier.classify(molecule, options)),
        identifying,
      );
      if (!isBatch) orRefuse(classified.result);
      return writer.textOf(classified);
    });
    return isBatch ? `[${records.join(",\n")}]` : records[0];
  },
});
