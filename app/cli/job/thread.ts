import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Row } from "../../io/inventory.ts";
import { mayRead } from "../permissions.ts";
import { packRows, unpackRows } from "./packed_rows.ts";
import type { Render, RenderedBatch, Task } from "./render.ts";

// A packer ships and compiles only the modules that it sees imported.
// deno-lint-ignore no-constant-condition
if (false) import("./worker.ts");

/** The cores beside the one that this thread has. */
export function spareCores(): number {
  return availableParallelism() - 1;
}

/** Starts a worker, or says why there can be none. */
export function startThread(task: Task, onNote: (note: string) => void): Thread | undefined {
  const url = new URL(`./worker.${import.meta.url.endsWith(".ts") ? "ts" : "js"}`, import.meta.url);
  try {
    if (mayLoad(url)) return new Thread(url, task, onNote);
    onNote("Running on one thread: for more, Deno needs permission to read this package (-R)");
  } catch (error) {
    onNote(`A worker thread could not start: ${(error as Error).message}`);
  }
}

/** Under Deno, a worker from a local file needs leave to read it. Asking first avoids a prompt. */
function mayLoad(url: URL): boolean {
  return url.protocol !== "file:" || mayRead(new URL("../../..", url));
}

/** A worker thread that renders batches in the order that it is given them. */
export class Thread {
  isReady = false;
  readonly #worker: Worker;
  readonly #waiting: ((batch: RenderedBatch | null) => void)[] = [];

  constructor(url: URL, task: Task, onNote: (note: string) => void) {
    // Deno starts no worker from a remote URL, but does import one from a data URL.
    const source = encodeURIComponent(`import ${JSON.stringify(url.href)}`);
    this.#worker = new Worker(new URL(`data:text/javascript,${source}`), {
      workerData: task,
      // To copy the environment, Deno would stop and ask for leave.
      env: {},
      // A smaller heap is swept sooner, so each thread holds less garbage.
      resourceLimits: { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 512 },
    });
    this.#worker.on("message", (message: RenderedBatch | "ready") => {
      if (message === "ready") this.isReady = true;
      else this.#waiting.shift()?.(message);
    });
    this.#worker.on("error", (error: Error) => {
      onNote(`A worker thread ${this.isReady ? "failed" : "could not start"}: ${error.message}`);
      this.isReady = false;
      for (const answer of this.#waiting.splice(0)) answer(null);
    });
  }

  /** The batches that it has not yet answered. */
  get backlog(): number {
    return this.#waiting.length;
  }

  /**
   * The output of some rows, in the `spare` buffer if that has room. If the thread fails before it
   * answers, `otherwise` makes it.
   */
  render(
    rows: readonly Row[],
    columns: readonly string[],
    spare: ArrayBuffer | undefined,
    otherwise: Render,
  ): Promise<RenderedBatch> {
    const message = { ...packRows(rows), columns: [...columns] };
    this.#worker.postMessage({ ...message, spare }, spare ? [spare] : []);
    return new Promise<RenderedBatch | null>((answer) => this.#waiting.push(answer))
      .then((batch) => batch ?? otherwise(unpackRows(message), message.columns));
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}
