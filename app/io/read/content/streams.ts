/** The first items of a stream, and the whole stream again from its start. */
interface Peeked<T> {
  readonly head: readonly T[];
  readonly all: AsyncIterable<T>;
  /** Whether the stream ended within the head. */
  readonly isWhole: boolean;
}

/** How long a source may be silent before we take it for a person typing, or a program waiting. */
const PATIENCE_MS = 100;

/**
 * Reads ahead until the items weigh `enough`, or the stream ends. Where `willDo` accepts what has
 * come so far, a pause in the stream ends the wait too.
 */
export async function peek<T extends { readonly length: number }>(
  source: AsyncIterable<T>,
  enough: number,
  willDo?: (head: readonly T[]) => boolean,
): Promise<Peeked<T>> {
  const iterator = source[Symbol.asyncIterator]();
  const head: T[] = [];
  let awaited: Promise<IteratorResult<T>> | undefined;
  let isWhole = false;
  for (let weight = 0; weight < enough;) {
    awaited = iterator.next();
    if (willDo && await isSlow(awaited) && willDo(head)) break;
    const next = await awaited;
    if (next.done) {
      isWhole = true;
      break;
    }
    awaited = undefined;
    head.push(next.value);
    weight += next.value.length;
  }
  async function* all(): AsyncGenerator<T> {
    try {
      yield* head;
      let next = await (awaited ?? iterator.next());
      for (; !next.done; next = await iterator.next()) yield next.value;
    } finally {
      // Not awaited: a source that is waiting for input would never answer.
      iterator.return?.().catch(() => {});
    }
  }
  return { head, all: all(), isWhole };
}

async function isSlow(promise: Promise<unknown>): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const pause = new Promise<boolean>((resolve) => timer = setTimeout(resolve, PATIENCE_MS, true));
  try {
    return await Promise.race([promise.then(() => false), pause]);
  } finally {
    clearTimeout(timer);
  }
}

/** Converts each batch of a stream, and leaves out those that come out empty. */
export async function* mapBatches<T, U>(
  source: AsyncIterable<T>,
  convert: (batch: T) => U[],
): AsyncGenerator<U[]> {
  for await (const batch of source) {
    const converted = convert(batch);
    if (converted.length > 0) yield converted;
  }
}

const BATCH_SIZE = 1000;

/** A list that is already in memory, as a stream of batches. */
export async function* inBatches<T>(items: readonly T[]): AsyncGenerator<T[]> {
  for (let at = 0; at < items.length; at += BATCH_SIZE) yield items.slice(at, at + BATCH_SIZE);
}

/**
 * A copy of an item that waits in a batch. Once V8 sees a whole batch of one literal's objects alive,
 * it makes all later ones in the old heap, where 100 MB of dead rows pile up. Copies are exempt.
 */
export function forBatch<T extends object>(item: T): T {
  return { ...item };
}
