import { explain } from "../../../engine/5_features/explain/explain.ts";
import { explaining } from "../../io/results/contradictions.ts";
import { examineSubstance } from "../../io/results/examine_substance.ts";
import { explanationRecord } from "../../io/write/explanation.ts";
import { originRecord } from "../../io/write/origin.ts";
import { COMPONENT_PARAMETERS, DEFINITIONS, definitionsOf } from "../request/parameters.ts";
import { orRefuse } from "../request/substances.ts";
import { defineRoute } from "../route.ts";

export const explainRoute = defineRoute({
  summary: "Say why a substance meets a definition or a group, or does not",
  takes: "substance",
  parameters: {
    ...COMPONENT_PARAMETERS,
    definitions: DEFINITIONS,
    groups: {
      type: "integer",
      list: true,
      description: "The ids of the groups to explain, matched or not; by default those matched",
    },
  },
  gives: ["Explanation"],
  async answer({ query, rows: [row] }, { classifier, identifying }) {
    const options = { ...query, definitions: definitionsOf(query.definitions), classifier };
    const explained = await examineSubstance(
      row,
      explaining((molecule) => ({ ...explain(molecule, options), error: null })),
      identifying,
    );
    const { smiles, result } = explained;
    const record = explanationRecord({ ...orRefuse(result), smiles, name: row.name });
    return JSON.stringify({ ...record, ...originRecord(explained) });
  },
});
