// When a job starts worker threads, and how many.
import { setImmediate } from "node:timers/promises";
import type { Task } from "./render.ts";
import type { Thread } from "./thread.ts";

/** Batches that a worker is given ahead, so that it is never idle while this thread is busy. */
export const BACKLOG = 8;

/** A worker loads and warms its own copy of the code, which pays only over this many rows. */
const ROWS_FOR_EACH_WORKER = 25_000;
/** With `--jobs`, the rows before which the work is over sooner than a thread can start. */
const ROWS_FOR_ANY_WORKER = 5000;
/** One thread reads and writes for all, and keeps no more than this many busy. */
const MOST_THREADS_UNASKED = 8;
/** Each thread holds a copy of the lookup table, so one with more identifiers is not multiplied. */
const LARGEST_LOOKUP_UNASKED = 200_000;

/** Deno takes several turns of the event loop to deliver a worker's answer. */
const TURNS = 4;

/** What decides on the threads of a job. */
export interface ThreadOptions {
  /** The most threads, as the user asked. If left out, the input decides. */
  readonly jobs?: number;
  /** The share of the input that has been read, where that is known. */
  readonly fraction?: () => number | undefined;
  /** Is told why threads that were asked for are missing. */
  readonly onNote: (note: string) => void;
}

/** What is known of a job's size. */
interface Size {
  readonly rowsRead: number;
  readonly fraction?: number;
  readonly lookupSize?: number;
}

/** The workers that a job should have beside its own thread, given enough cores. */
export function workersWanted(
  { rowsRead, fraction = 0, lookupSize = 0 }: Size,
  jobs: number | undefined,
): number {
  if (jobs !== undefined) return rowsRead > ROWS_FOR_ANY_WORKER ? jobs - 1 : 0;
  if (lookupSize > LARGEST_LOOKUP_UNASKED) return 0;
  // A file's first rows may be untypical, and a workbook or a zip is read whole before its first.
  const isKnown = fraction > 0 && fraction < 1 && rowsRead >= 1000;
  // An input of unknown size is taken to hold as many rows again as it has given.
  const rowsLeft = isKnown ? rowsRead / fraction - rowsRead : rowsRead;
  return Math.min(Math.floor(rowsLeft / ROWS_FOR_EACH_WORKER), MOST_THREADS_UNASKED - 1);
}

/** The worker threads of a job. There are none until its input proves large. */
export class Workers {
  readonly #task: Task;
  readonly #options: ThreadOptions;
  readonly #threads: Thread[] = [];
  #rowsRead = 0;
  #wanted = 0;

  constructor(task: Task, options: ThreadOptions) {
    this.#task = task;
    this.#options = options;
  }

  /** How many have been started. */
  get count(): number {
    return this.#threads.length;
  }

  /** Counts some more rows as read, and starts any workers that the input now calls for. */
  async startFor(rows: number): Promise<void> {
    const { jobs, fraction, onNote } = this.#options;
    const wanted = workersWanted({
      rowsRead: this.#rowsRead += rows,
      fraction: fraction?.(),
      lookupSize: this.#task.identifying.lookup?.structures.size,
    }, jobs);
    if (wanted <= this.#wanted) return;
    this.#wanted = wanted;
    const { startThread, spareCores } = await import("./thread.ts");
    while (this.count < Math.min(wanted, spareCores())) {
      const thread = startThread(this.#task, jobs === undefined ? () => {} : onNote);
      if (!thread) return;
      this.#threads.push(thread);
    }
  }

  /** A worker that can take a batch, once the answers that are on their way have come in. */
  async withRoom(): Promise<Thread | undefined> {
    for (let turn = 0; turn < TURNS && this.count > 0; turn++) {
      const thread = this.#threads.find(({ isReady, backlog }) => isReady && backlog < BACKLOG);
      if (thread) return thread;
      await setImmediate();
    }
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }
}
