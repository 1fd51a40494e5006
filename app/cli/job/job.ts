// What every command that goes through an inventory shares: its input, its output, progress,
// the closing count and the exit code.
import { setImmediate } from "node:timers/promises";
import type { Classifier } from "../../../engine/1_types/options.ts";
import type { Inventory, Row } from "../../io/inventory.ts";
import { quoteAll } from "../../io/read/table/columns.ts";
import { type ClassifiedRow, classifyRows } from "../../io/results/classify_row.ts";
import type { Answer, Examine, ExaminedRow } from "../../io/results/examine_row.ts";
import { examineSubstance, type IdentifyRowOptions } from "../../io/results/examine_substance.ts";
import { printable } from "../../io/write/terminal.ts";
import type { Flags, Values } from "../arguments/flags.ts";
import { IDENTIFY_FLAGS, setUpIdentifying } from "../identifying.ts";
import type { Source } from "../input/open.ts";
import { openSource, SOURCE_FLAGS } from "../input/source.ts";
import { goesToTerminal, isStandardOutput, openOutput, type Output } from "../output/output.ts";
import type { Shell } from "../shell.ts";
import { closingCount, type Reporting } from "./closing_count.ts";
import { Progress } from "./progress.ts";
import { Tally } from "./tally.ts";

/** The flags of a command that reads an inventory. */
export const INPUT_FLAGS = {
  ...SOURCE_FLAGS,
  ...IDENTIFY_FLAGS,
  strict: { help: "Exit with 1 if any row cannot be used, or structures were left out" },
  quiet: { short: "q", help: "Print no progress, notes or counts" },
} as const satisfies Flags;

/** A call of such a command. */
export interface JobRequest extends Reporting {
  readonly flags: Values<typeof INPUT_FLAGS>;
  readonly operands: readonly string[];
  readonly shell: Shell;
  /** Whether the output repeats the input's own columns. */
  readonly keepsColumns?: boolean;
}

/** Something that is kept only if the job succeeds, such as a file or a transaction. */
type Pending = Pick<Output, "commit" | "discard">;

/**
 * Opens the input, does the work, and gives the exit code. The job's outputs are kept only if the
 * work ends well and some row was usable.
 */
export async function runJob(
  request: JobRequest,
  work: (job: Job) => Promise<void>,
): Promise<number> {
  const { flags, operands, shell, keepsColumns } = request;
  const onNote = (note: string): void => {
    if (!flags.quiet) shell.stderr.write(`${printable(note)}\n`);
  };
  const omissions: string[] = [];
  const identifying = await setUpIdentifying(flags);
  const source = await openSource(flags, operands, shell, {
    identify: identifying.identify,
    allColumns: keepsColumns,
    onNote,
    onOmission: (message) => omissions.push(message),
  });
  const job = new Job(source, request, identifying, onNote, omissions);
  try {
    await work(job);
    return await job.finish();
  } finally {
    await job.close();
  }
}

/** One pass through an inventory. */
export class Job {
  readonly inventory: Inventory;
  /** How its rows with no structure are identified. */
  readonly identifying: IdentifyRowOptions;
  /** The rows done so far. `classify` and `examine` keep it. */
  readonly tally = new Tally();
  /** What the readers have left out so far. */
  readonly omissions: readonly string[];
  /** Tells the user something on standard error. */
  readonly note: (note: string) => void;
  readonly #source: Source;
  readonly #request: JobRequest;
  readonly #progress: Progress;
  readonly #columnsAtStart: number;
  readonly #pending: Pending[] = [];

  constructor(
    source: Source,
    request: JobRequest,
    identifying: IdentifyRowOptions,
    onNote: (note: string) => void,
    omissions: readonly string[],
  ) {
    this.omissions = omissions;
    this.inventory = source.inventory;
    this.identifying = { ...identifying, columns: source.inventory.columns };
    this.#source = source;
    this.#request = request;
    this.#progress = new Progress(request.shell.stderr);
    this.#columnsAtStart = source.inventory.columns.length;
    this.note = (note) => {
      this.#progress.clear();
      onNote(note);
    };
  }

  /** The share of the input that has been read, where that is known. */
  get fraction(): number | undefined {
    return this.#source.fraction?.();
  }

  /** The rows as they were read, with progress shown. */
  async *batches(): AsyncGenerator<readonly Row[]> {
    const { flags, shell } = this.#request;
    const showsProgress = !flags.quiet && shell.stderr.isTerminal &&
      (this.#source.paths.length > 0 || !shell.stdin.isTerminal);
    for await (const rows of this.inventory.batches) {
      yield rows;
      if (showsProgress) this.#progress.update(this.tally.rows, this.fraction);
      // Lets in signals, and the messages of worker threads.
      await setImmediate();
    }
    this.#progress.clear();
  }

  /** The rows with their results. */
  async *classify(classifier: Classifier): AsyncGenerator<ClassifiedRow[]> {
    for await (const rows of this.batches()) {
      const classified = await classifyRows(rows, classifier, this.identifying);
      for (const one of classified) this.tally.add(one);
      yield classified;
    }
  }

  /** Asks a question of a row's substance, and counts the row. */
  async examine<T extends Answer>(row: Row, examine: Examine<T>): Promise<ExaminedRow<T>> {
    const examined = await examineSubstance(row, examine, this.identifying);
    this.tally.add(examined);
    return examined;
  }

  /** Opens what `-o` names, or standard output. The job commits or discards it. */
  async openOutput(path: string | undefined, otherInput?: string): Promise<Output> {
    const { flags, shell } = this.#request;
    const output = await openOutput(path, shell, [...this.#source.paths, flags.lookup, otherInput]);
    if (!isStandardOutput(path)) this.keepOnSuccess(output);
    if (!goesToTerminal(path, shell)) return output;
    const write = (data: string | Uint8Array): Promise<void> => {
      this.#progress.clear();
      return output.write(data);
    };
    return { ...output, write };
  }

  /** Has the job commit something if it succeeds. `discard` is called last in either case. */
  keepOnSuccess(pending: Pending): void {
    this.#pending.push(pending);
  }

  /**
   * For {@linkcode runJob}: commits the outputs, prints what the readers left out and the closing
   * count, and gives the exit code.
   */
  async finish(): Promise<number> {
    const { tally } = this;
    const { flags, shell, keepsColumns } = this.#request;
    const hasFailed = tally.usable === 0;
    if (!hasFailed) { for (const pending of this.#pending) await pending.commit(); }
    this.#progress.clear();

    const late = this.inventory.columns.slice(this.#columnsAtStart);
    if (keepsColumns && late.length > 0) {
      this.note(
        `The fields ${quoteAll(late)} came too late for the header; use -i FILE to keep them`,
      );
    }
    // Even under --quiet, as the output shows no trace of them.
    for (const message of this.omissions) await shell.stderr.write(`${printable(message)}\n`);
    const isWhole = tally.usable === tally.rows && this.omissions.length === 0;
    const exitCode = hasFailed || (flags.strict && !isWhole) ? 1 : 0;
    const { label } = this.#source;
    // A run that fails must say why, even if its table goes to a file.
    const showsFailures = this.#request.showsFailures && (!hasFailed || shell.stdout.isTerminal);
    const lines = tally.rows === 0
      ? [`${shell.program}: ${label} has no rows`]
      : closingCount(tally, { ...this.#request, showsFailures }, label !== null);
    if (hasFailed && this.#pending.length > 0) lines.push("Nothing was written");
    if (lines.length > 0 && (!flags.quiet || exitCode !== 0)) {
      await shell.stderr.write(lines.join("\n") + "\n");
    }
    return exitCode;
  }

  /** For {@linkcode runJob}: lets go of the input, and of any output that was not committed. */
  async close(): Promise<void> {
    this.#progress.clear();
    for (const pending of this.#pending) await pending.discard();
    await this.#source.close?.();
  }
}
