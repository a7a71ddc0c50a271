import type { Order } from '../contracts/order.js';
import { readOrder, type Ordering } from '../ordering/ordering.js';
import { AsyncFeeds, ignore, type AsyncFeed } from './async-feeds.js';
import { checkSource, type Source } from './async-source.js';
import { FeedQueue } from './feed.js';
import { openEach, type Failure } from './sources.js';

async function* merge<T, K>(feeds: AsyncFeeds<T, K>, ordering: Ordering<T, K>): AsyncGenerator<T, undefined> {
  const isLive = (): boolean => !feeds.stopped;
  try {
    if (isLive()) await feeds.until(Promise.all(feeds.all.map((feed) => feed.read(ordering))));
    const queue = new FeedQueue<T, K, AsyncFeed<T, K>>(ordering, isLive() ? feeds.all : []);
    for (let feed = queue.first; feed !== undefined && isLive(); feed = queue.first) {
      yield feed.item;
      if (isLive()) await feeds.until(feed.read(ordering));
      if (isLive()) queue.requeue(feed);
    }
  } catch (error) {
    void feeds.stop({ error });
  }
  await feeds.stop();
  if (feeds.failure) throw feeds.failure.error;
}

/**
 * A generator's own `return` and `throw` wait their turn behind a read. This function replaces them with ones
 * that stop the sources first.
 */
function makeInterruptible<T, K>(generator: AsyncGenerator<T, undefined>, feeds: AsyncFeeds<T, K>): void {
  const next = generator.next.bind(generator);
  const finish = generator.return.bind(generator);
  const end = async (value: undefined | PromiseLike<undefined>, failure?: Failure): Promise<unknown> => {
    const wasStopped = feeds.stopped;
    const [closeFailure, result] = await Promise.all([feeds.stop(failure), finish(value)]);
    // As in `for await`, an error already on its way wins over one from closing.
    const first = failure ?? (wasStopped ? undefined : closeFailure);
    if (first) throw first.error;
    return result;
  };
  const methods = {
    next(): Promise<unknown> {
      const step = next();
      // A read that was given up on may fail with what `throw` is passed, and nobody is left to catch that.
      step.catch(ignore);
      return step;
    },
    return: (value: undefined) => end(value),
    throw: (error: unknown) => end(undefined, { error }),
  };
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(generator, name, { value, writable: true, configurable: true });
}

/**
 * As {@link mergeSorted}, for async and sync sources, streams included. It opens the sources at once, starts
 * their first reads together, and then holds one item from each. `return`, `throw` and an error close every
 * source, even while a read is waiting. O(log k) an item for k sources.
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
  const feeds = new AsyncFeeds<T, K>();
  let unopened: Failure | undefined;
  const misuse = openEach(sources, (source: Source<T>, index) => {
    checkSource(source, index);
    try {
      feeds.open(source, index);
    } catch (error) {
      unopened ??= { error };
    }
  });
  try {
    if (misuse) throw misuse.error;
    const generator = merge(feeds, readOrder(order));
    makeInterruptible(generator, feeds);
    // A bad argument throws here. A source that cannot be opened rejects the first read, as its other errors
    // do.
    if (unopened) void feeds.stop(unopened);
    return generator;
  } catch (error) {
    void feeds.stop({ error });
    throw error;
  }
}
