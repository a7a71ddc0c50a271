import { collect } from '../support/arrays.js';
import { checkIterable } from '../support/checks.js';
import type { Order } from '../contracts/order.js';
import { readOrder, type Ordering } from '../ordering/ordering.js';
import { Feed, FeedQueue } from './feed.js';

type Source<T> = AsyncIterable<T> | Iterable<T>;

function isAsync<T>(source: Source<T> | undefined): source is AsyncIterable<T> {
  return typeof (source as Partial<AsyncIterable<T>> | undefined)?.[Symbol.asyncIterator] === 'function';
}

class AsyncFeed<T, K> extends Feed<T, K, AsyncIterator<T> | Iterator<T>> {
  readonly #source: Source<T>;
  #reading: boolean = false;

  constructor(index: number, source: Source<T>, ordering: Ordering<T, K>) {
    super(index, isAsync(source) ? source[Symbol.asyncIterator]() : source[Symbol.iterator](), ordering);
    this.#source = source;
  }

  async read(): Promise<void> {
    let result: IteratorResult<T>;
    this.#reading = true;
    try {
      result = await this.iterator.next();
    } catch (error) {
      this.open = false;
      throw error;
    } finally {
      this.#reading = false;
    }
    // As `for await` does, wait for the promises that a sync source gives.
    this.accept(result.done || isAsync(this.#source) ? result : { value: await result.value });
  }

  async close(): Promise<void> {
    if (!this.open) return;
    // A stream's iterator lets go of the stream only between reads, so otherwise the stream itself is told.
    const stream = this.#source as { pipe?: unknown; destroy?: () => void };
    if ((this.#reading || this.position === 0) && typeof stream.pipe === 'function') stream.destroy?.();
    const closing = Promise.resolve(this.iterator.return?.());
    // A generator closes only after its read under way, and an idle one would hold up the error for ever.
    if (this.#reading) closing.catch(() => undefined);
    else await closing;
  }
}

async function* merge<T, K>(sources: Source<T>[], ordering: Ordering<T, K>): AsyncGenerator<T, undefined> {
  const feeds: AsyncFeed<T, K>[] = [];
  let failing = false;
  const open = (): void =>
    sources.splice(0).forEach((source, index) => feeds.push(new AsyncFeed(index, source, ordering)));
  try {
    yield undefined as T;
    open();
    await Promise.all(feeds.map((feed) => feed.read()));
    const queue = new FeedQueue<T, K, AsyncFeed<T, K>>(ordering);
    for (const feed of feeds) queue.enter(feed);
    for (let feed = queue.first; feed !== undefined; feed = queue.first) {
      yield feed.item;
      await feed.read();
      queue.requeue(feed);
    }
  } catch (error) {
    failing = true;
    throw error;
  } finally {
    open();
    await closeAll(feeds, failing);
  }
}

/** Closes every feed, even if one rejects. As in `for await`, an error already on its way wins. */
async function closeAll<T, K>(feeds: readonly AsyncFeed<T, K>[], failing: boolean): Promise<void> {
  for (const outcome of await Promise.allSettled(feeds.map((feed) => feed.close()))) {
    if (!failing && outcome.status === 'rejected') throw outcome.reason;
  }
}

/**
 * As {@link mergeSorted}, for async and sync sources, streams included. The sources' first reads start together;
 * after that it holds one item a source. O(log k) an item for k sources.
 *
 * @throws `RangeError`, naming the source and position, on reaching an item that is out of order.
 * @example
 * async function* odds() {
 *   yield* [1, 3];
 * }
 * const all: number[] = [];
 * for await (const n of mergeSortedAsync([odds(), [2]])) all.push(n);
 * all; // => [1, 2, 3]
 */
export function mergeSortedAsync<T, K = T>(
  sources: Iterable<AsyncIterable<T> | Iterable<T>>,
  order?: Order<T, K>,
): AsyncGenerator<T, undefined> {
  const all = collect(sources);
  all.forEach((source, index) => {
    if (!isAsync(source)) checkIterable(source, `Source ${index}`);
  });
  const generator = merge(all, readOrder(order));
  // Running up to the first `yield`, which cannot fail, lets a `return` before any read close the sources.
  void generator.next();
  return generator;
}
