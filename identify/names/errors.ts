import { LimitError, NotationError } from "../../smarts/errors.ts";

/** A chemical name that cannot be read. Its `position` is that of the part not understood. */
export class NameError extends NotationError {
  /** The name of the class. */
  override name = "NameError";

  /** Makes an error for the character of `input` at `position`. */
  constructor(reason: string, input: string, position: number) {
    super("name", reason, input, position);
  }
}

/**
 * Why one reading of a name fails. Another is often tried next, so this is no `Error`, whose stack
 * trace would cost more than the reading.
 */
export class Refusal {
  /** Makes a refusal of the part that starts at `position` in the name as it was given. */
  constructor(readonly reason: string, readonly position: number) {}
}

/** The refusal of a reading that fits several structures. No stranger reading is tried after it. */
export class Ambiguity extends Refusal {}

/** The refusal of text that the grammar does not know. Its message quotes the name as it was given. */
export class UnknownText extends Refusal {
  /** Makes a refusal of the text that starts at `position`. */
  constructor(position: number) {
    super("is not understood", position);
  }
}

/** Refuses the reading unless a condition holds. */
export function ensure(condition: unknown, reason: string, position: number): asserts condition {
  if (!condition) throw new Refusal(reason, position);
}

/** The result of a reading, or its refusal. */
export function attempt<Result>(read: () => Result): Result | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The result of the first reading that holds. If none does, the first refusal is thrown. */
export function firstThatHolds<Reading, Result>(
  readings: Iterable<Reading>,
  read: (reading: Reading) => Result,
): Result {
  let first: Refusal | undefined;
  for (const reading of readings) {
    const result = attempt(() => read(reading));
    if (!(result instanceof Refusal)) return result;
    first ??= result;
    if (result instanceof Ambiguity) break;
  }
  throw first;
}

/** The sizes past which a name is refused. */
export const NAME_LIMITS = { nameLength: 2_000, nameNesting: 24, nameSteps: 10_000 } as const;

const COUNTED = {
  nameLength: "characters in a name",
  nameNesting: "levels of brackets in a name",
  nameSteps: "steps in reading a name",
};

/** The error for a name past the given limit. */
export function pastNameLimit(limit: keyof typeof NAME_LIMITS): LimitError {
  return new LimitError(limit, NAME_LIMITS[limit], COUNTED[limit]);
}
