// A list's "#" starts a comment, but people also number rows with it, and strike rows out.
import type { ReadOptions } from "../../inventory.ts";
import { firstOf, holdsIdentifier, namesSubstance, Omissions } from "../table/omissions.ts";

/** "#5 Fipronil" and "# 5. Fipronil", but not "# 5 acids". */
const NUMBERED = /^#(?:\d+[.):]?| \d{1,4}[.):])\s+\S/;

/** Watches the comments that hold no structure, for substances that are given in other ways. */
export class Comments {
  readonly #options: ReadOptions;
  readonly #isAmongNames: boolean;
  readonly #omissions: Omissions;
  #first = 0;
  #count = 0;

  /** @param isAmongNames Whether the rows are names, so that any word could be one more. */
  constructor(options: ReadOptions, isAmongNames: boolean) {
    this.#options = options;
    this.#isAmongNames = isAmongNames;
    this.#omissions = new Omissions(
      options,
      'remove the "#" to read it',
      "what may be a substance",
    );
  }

  /** Looks at one comment. */
  add(text: string, line: number): void {
    const mayBeRow = NUMBERED.test(text) ||
      (this.#isAmongNames ? namesSubstance(text) : holdsIdentifier(text));
    if (mayBeRow) this.#omissions.add(`The comment on line ${line}`);
    else if (this.#isAmongNames && /\p{L}/u.test(text) && this.#count++ === 0) this.#first = line;
  }

  /** Passes a reader's batches on, and reports after the last. */
  async *reportAfter<T>(batches: AsyncIterable<T>): AsyncGenerator<T> {
    yield* this.#omissions.reportAfter(batches);
    if (this.#count === 0) return;
    const lines = firstOf(`Line ${this.#first}`, this.#count);
    this.#options.onNote?.(`${lines} starts with "#" and was skipped as a comment`);
  }
}
