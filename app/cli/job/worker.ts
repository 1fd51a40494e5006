// The program of a worker thread.
import { parentPort, workerData } from "node:worker_threads";
import { engineFromOptions } from "../../../engine/4_classifier/from_options.ts";
import { type PackedRows, unpackRows } from "./packed_rows.ts";
import { renderer, type Task } from "./render.ts";
import { SpareBuffers } from "./spare_buffers.ts";

interface Request extends PackedRows {
  readonly columns: string[];
  readonly spare?: ArrayBuffer;
}

const spares = new SpareBuffers();
const task = workerData as Task;
// The thread that started this one has checked the rules.
const render = renderer(task, engineFromOptions(task.options));

// A batch may wait for a module to load, and the next must not pass it.
let last = Promise.resolve();
parentPort!.on("message", ({ columns, spare, ...packed }: Request) => {
  last = last.then(async () => {
    const { bytes, tally } = await render(unpackRows(packed), columns);
    spares.give(spare);
    const batch = { bytes: spares.copy(bytes), tally };
    parentPort!.postMessage(batch, [batch.bytes.buffer]);
  });
});
parentPort!.postMessage("ready");
