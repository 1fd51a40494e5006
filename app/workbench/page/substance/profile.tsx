// All that is known of one substance: its drawing, family, verdicts, members, groups and metrics.
import { useMemo, useState } from "preact/hooks";
import type { Identified } from "../../../../engine/1_types/options.ts";
import type { Classification } from "../../../../engine/1_types/result.ts";
import { explain } from "../../../../engine/5_features/explain/explain.ts";
import { resultOf } from "../../../../identify/errors.ts";
import { ChemistryError } from "../../../../smarts/errors.ts";
import { drawStructure } from "../../../draw/draw.ts";
import type { DrawOptions, Highlight } from "../../../draw/options.ts";
import { withOpenReasons } from "../../../io/results/contradictions.ts";
import { byHeading } from "../definitions.ts";
import { Card, type Level } from "../parts/card.tsx";
import { save } from "../parts/files.tsx";
import { ReadingFault, VerdictBadges } from "../parts/status.tsx";
import { Structure, useClassifier } from "../parts/structure.tsx";
import { Facts, Origin, titleOf } from "./facts.tsx";
import { MembersTable } from "./members_table.tsx";
import { MetricsTable } from "./metrics_table.tsx";
import { VerdictList } from "./verdict_list.tsx";

interface ProfileProps {
  readonly substance: Identified;
  /** The definitions that its row leaves undetermined, which the row's other cells may cause. */
  readonly open?: readonly string[];
  /** That of its headings. */
  readonly level: Level;
}

export function Profile({ substance, open = [], level }: ProfileProps) {
  const classifier = useClassifier();
  const found = useMemo(() =>
    resultOf(() => ({
      result: classifier.classify(substance),
      verdicts: explain(substance, { classifier, groups: [] }).definitions,
    })), [substance, classifier]);
  /** A group's id or a definition's slug. */
  const [picked, setPicked] = useState<number | string | null>(null);
  if (found instanceof ChemistryError) return <ReadingFault error={found} />;

  const { result } = found;
  const verdicts = withOpenReasons(found.verdicts, open, "another cell of the row");
  const pick = (key: number | string): void => setPicked(key === picked ? null : key);
  const group = result.groups.find(({ id }) => id === picked);
  const definition = verdicts.find(({ slug }) => slug === picked);
  const highlight: Highlight = group
    ? { group: group.id }
    : definition
    ? { definition: definition.slug }
    : "class";
  const measured = group ?? result.groups.find(({ id }) => id === result.classId);

  return (
    <div class="profile">
      <Card name="picture" level={level} title={titleOf(result)}>
        <VerdictBadges
          slugs={Object.keys(result.definitions)}
          verdictOf={(slug) => open.includes(slug) ? null : result.definitions[slug]}
        />
        <Origin substance={substance} result={result} />
        <Picture smiles={substance.smiles} result={result} options={{ classifier, highlight }} />
        <Facts result={result} />
      </Card>
      <div class="findings">
        {byHeading(verdicts.map(({ slug }) => slug)).map(([heading, definitions]) => (
          <Card key={heading} name="definitions" level={level} title={heading}>
            <VerdictList {...{ definitions, verdicts, picked }} onPick={pick} />
          </Card>
        ))}
        {result.members.length > 0 && (
          <Card name="members" level={level} title="Members" hint="The range holds them all">
            <MembersTable result={result} />
          </Card>
        )}
        <Card name="groups" level={level} title="Groups" hint="Choose one to see its atoms">
          {result.groups.length === 0 && <p class="soft">It is in no group.</p>}
          {result.groups.map(({ id, label, matchCount, componentTypes }) => (
            <button
              key={id}
              type="button"
              class="plain choice"
              aria-pressed={id === picked}
              onClick={() => pick(id)}
            >
              <span class="badge verdict">{id}</span>
              <span>
                {label}
                <small>
                  {componentTypes.join(", ")}
                  {matchCount > 1 && `: ${matchCount} components`}
                </small>
              </span>
            </button>
          ))}
        </Card>
        <Card level={level} title="Metrics" hint={measured?.label}>
          <MetricsTable components={measured?.components ?? result.chains} />
        </Card>
      </div>
    </div>
  );
}

function Picture(props: { smiles: string; result: Classification; options: DrawOptions }) {
  const { smiles, result } = props;
  const [atomNumbers, setAtomNumbers] = useState(false);
  const options = { ...props.options, atomNumbers, legend: true };
  return (
    <>
      <Structure smiles={smiles} {...options} />
      <div class="line">
        <label class="grow soft">
          <input
            type="checkbox"
            checked={atomNumbers}
            onChange={() => setAtomNumbers(!atomNumbers)}
          />{" "}
          Atom numbers
        </label>
        <button
          type="button"
          class="button"
          onClick={() => save(drawStructure(smiles, options).svg, `${result.formula}.svg`)}
        >
          Save SVG
        </button>
      </div>
    </>
  );
}
