import { Fragment } from "preact";
import { useMemo } from "preact/hooks";
import type { Entry } from "../../worker/entry.ts";
import { Card } from "../parts/card.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { Fault } from "../parts/status.tsx";
import { labelOf } from "../rows/columns.tsx";
import type { Listing } from "../rows/listing.ts";
import { useNavigation } from "../state/history.ts";
import { Profile } from "../substance/profile.tsx";

/** The row that is open, if one is. `among` are the rows to step through. */
export function EntryDialog({ listing, among }: { listing: Listing; among: readonly Entry[] }) {
  const { view: { row, page }, amend } = useNavigation();
  const entry = row === null ? undefined : listing.entries[row - 1];
  if (!entry || page !== "inventory") return null;
  const at = among.indexOf(entry);
  const step = (label: string, to: Entry | undefined) => (
    <button
      type="button"
      class="button"
      disabled={!to}
      onClick={() => amend({ row: to!.number })}
    >
      {label}
    </button>
  );
  const actions = at >= 0 && <>{step("Previous", among[at - 1])}{step("Next", among[at + 1])}</>;
  // Opening a row was a step of the history, which closing it undoes.
  return (
    <Dialog title={labelOf(entry)} actions={actions} onClose={() => history.back()}>
      <Findings entry={entry} />
      <Card title={`Row ${entry.number} of the file`}>
        <dl class="facts">
          {listing.contents.columns.map((heading, at) => (
            <Fragment key={at}>
              <dt>{heading}</dt>
              <dd>{entry.cells[at]}</dd>
            </Fragment>
          ))}
        </dl>
      </Card>
    </Dialog>
  );
}

function Findings({ entry }: { entry: Entry }) {
  const { smiles, identifier, identifiedBy, warnings, error, position } = entry;
  const substance = useMemo(
    () => identifiedBy && { smiles, identifier, identifiedBy, warnings },
    [entry],
  );
  return error === null
    ? <Profile substance={substance!} open={entry.open} level={3} />
    : <Fault message={error} text={smiles} position={position} />;
}
