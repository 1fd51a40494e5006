// Shares the batches of a job among threads, and keeps their order.
import type { Classifier } from "../../../engine/1_types/options.ts";
import type { Row } from "../../io/inventory.ts";
import { type RenderedBatch, renderer, type Task } from "./render.ts";
import { SpareBuffers } from "./spare_buffers.ts";
import { BACKLOG, type ThreadOptions, Workers } from "./workers.ts";

/** The output of a row can be a hundred times its input, so the batches that wait are kept small. */
const MOST_ROWS_IN_A_BATCH = 128;

/** A batch whose output is not yet given. */
interface Slot {
  batch?: RenderedBatch;
  /** Whether its bytes are still those of this thread's renderer, which will use them again. */
  readonly isLent?: boolean;
  readonly done?: Promise<void>;
}

/**
 * Renders batches on one thread or several, and gives them in the order of the input. This
 * thread takes a batch whenever no worker has room, and any that a worker fails to answer, so
 * nothing waits for a worker to start, or depends on there being one. The bytes of a batch are
 * good until the next batch is asked for.
 */
export async function* renderInOrder(
  batches: AsyncIterable<readonly Row[]>,
  task: Task,
  classifier: Classifier,
  options: ThreadOptions,
): AsyncGenerator<RenderedBatch> {
  const renderHere = renderer(task, classifier);
  const workers = new Workers(task, options);
  const queue: Slot[] = [];
  const spares = new SpareBuffers();

  async function begin(rows: readonly Row[]): Promise<Slot> {
    const { columns = [] } = task.identifying;
    await workers.startFor(rows.length);
    const thread = await workers.withRoom();
    if (!thread) {
      const { bytes, tally } = await renderHere(rows, columns);
      // A batch that need not wait is written before the next is begun, and needs no copy.
      const isLent = queue.length === 0;
      return { batch: { bytes: isLent ? bytes : spares.copy(bytes), tally }, isLent };
    }
    const answer = thread.render(
      rows,
      columns,
      spares.take(),
      (...lost) => renderer(task, classifier)(...lost),
    );
    const slot: Slot = { done: answer.then((batch) => void (slot.batch = batch)) };
    // A failure is met when the slot's turn comes.
    slot.done!.catch(() => {});
    return slot;
  }

  function* first(): Generator<RenderedBatch> {
    const { batch, isLent } = queue.shift()!;
    yield batch!;
    if (!isLent) spares.give(batch!.bytes.buffer);
  }

  const input = inSmallBatches(batches);
  let isReading = false;
  try {
    while (true) {
      isReading = true;
      const next = input.next().finally(() => isReading = false);
      // The writer of a pipe may wait for the answers so far before it sends more. If the input
      // has ended or failed, they are due as well.
      const hasMore = next.then(({ done }) => !done, () => false);
      while (queue.length > 0) {
        if (await Promise.race([queue[0].done, hasMore])) break;
        await queue[0].done;
        yield* first();
      }
      const { done, value: rows } = await next;
      if (done) return;
      queue.push(await begin(rows));
      if (queue.length > 2 * BACKLOG * (1 + workers.count)) await queue[0].done;
      while (queue[0]?.batch) yield* first();
    }
  } finally {
    const closing = input.return().catch(() => {});
    await workers.stop();
    // A read from a pipe may never end.
    if (!isReading) await closing;
  }
}

async function* inSmallBatches(
  batches: AsyncIterable<readonly Row[]>,
): AsyncGenerator<readonly Row[], void, void> {
  for await (const rows of batches) {
    const length = Math.ceil(rows.length / Math.ceil(rows.length / MOST_ROWS_IN_A_BATCH));
    for (let at = 0; at < rows.length; at += length) yield rows.slice(at, at + length);
  }
}
