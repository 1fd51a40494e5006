// When worker threads start, and that they change nothing but the time.
import { renderInOrder } from "../../app/cli/job/pool.ts";
import { SpareBuffers } from "../../app/cli/job/spare_buffers.ts";
import { workersWanted } from "../../app/cli/job/workers.ts";
import { inventoryOfSmiles, rowOfSmiles } from "../../app/io/read/formats/smi.ts";
import { layoutOf } from "../../app/io/write/layout.ts";
import { createClassifier } from "../../mod.ts";
import { TFA } from "../io/support.ts";
import { assert } from "../support/assert.ts";

Deno.test("unasked, workers are for the rows that are left, and there are at most seven", () => {
  const cases = [
    [{ rowsRead: 4725 }, 0],
    [{ rowsRead: 24_000 }, 0],
    [{ rowsRead: 25_000 }, 1],
    [{ rowsRead: 80_000 }, 3],
    [{ rowsRead: 1e8 }, 7],
    [{ rowsRead: 1000, fraction: 0.2 }, 0],
    [{ rowsRead: 1000, fraction: 0.001 }, 7],
    [{ rowsRead: 10, fraction: 0.0001 }, 0],
    [{ rowsRead: 30_000, fraction: 1 }, 1],
    [{ rowsRead: 1e6, lookupSize: 1e6 }, 0],
  ] as const;
  for (const [size, wanted] of cases) assert.equal(workersWanted(size, undefined), wanted);
});

Deno.test("--jobs sets the number, for all but a small input", () => {
  assert.equal(workersWanted({ rowsRead: 1e6 }, 1), 0);
  assert.equal(workersWanted({ rowsRead: 100 }, 16), 0);
  assert.equal(workersWanted({ rowsRead: 6000, lookupSize: 1e6 }, 16), 15);
});

Deno.test("a spare buffer is used again if it has room, and once only", () => {
  const spares = new SpareBuffers();
  const first = spares.copy(new Uint8Array(8).fill(1));
  spares.give(first.buffer);
  const [second, third] = [2, 3].map((value) => spares.copy(Uint8Array.of(value)));
  assert.ok(second.buffer === first.buffer && third.buffer !== first.buffer);
  spares.give(third.buffer);
  assert.deepEqual([...second, ...spares.copy(Uint8Array.of(4, 5, 6))], [2, 4, 5, 6]);
});

const ROWS_IN_A_BATCH = 100;
const batchAt = (first) =>
  Array.from(
    { length: ROWS_IN_A_BATCH },
    (_, at) => rowOfSmiles(`${TFA} r${first + at}`, first + at),
  );

/**
 * Feeds batches until a worker holds some, which shows as answers that lag, and then does `atLag`.
 * Checks that every row came back in order, and gives any error.
 */
async function renderUntilLag(atLag: (caughtUp: Promise<void>) => Promise<void>) {
  const classifier = createClassifier({ metrics: false });
  const layout = layoutOf(inventoryOfSmiles([]), classifier, false);
  const task = { options: { metrics: false }, format: "summary", layout, identifying: {} } as const;
  const names: string[] = [];
  const caughtUp = Promise.withResolvers<void>();
  let sent = 0;
  let isWaiting = false;
  async function* batches() {
    for (; names.length === sent; sent += ROWS_IN_A_BATCH) {
      if (sent > 6000) await new Promise((resolve) => setTimeout(resolve, 20));
      yield batchAt(sent);
    }
    isWaiting = true;
    await atLag(caughtUp.promise);
  }
  let error;
  try {
    const options = { jobs: 2, onNote: assert.fail };
    for await (const { bytes } of renderInOrder(batches(), task, classifier, options)) {
      names.push(...new TextDecoder().decode(bytes).match(/\br\d+/g)!);
      if (isWaiting && names.length === sent) caughtUp.resolve();
    }
  } catch (caught) {
    error = caught;
  }
  assert.deepEqual(names, Array.from({ length: sent }, (_, at) => `r${at}`));
  return error;
}

const ignore = navigator.hardwareConcurrency < 2;

Deno.test("a worker's answers go out while the input waits for them", { ignore }, async () => {
  assert.equal(await renderUntilLag((caughtUp) => caughtUp), undefined);
});

Deno.test("rows that a worker holds are not lost when the input fails", { ignore }, async () => {
  const fault = new Error("The file is cut short");
  assert.equal(await renderUntilLag(() => Promise.reject(fault)), fault);
});
