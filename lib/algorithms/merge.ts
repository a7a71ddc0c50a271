import { checkIterable } from '../support/checks.js';
import type { Order } from '../contracts/order.js';
import { readOrder, type Ordering } from '../ordering/ordering.js';
import { Feed, FeedQueue } from './feed.js';
import { openEach } from './sources.js';

type SyncFeed<T, K> = Feed<T, K, Iterator<T>>;

function read<T, K>(feed: SyncFeed<T, K>, ordering: Ordering<T, K>): void {
  feed.open = false;
  feed.accept(feed.iterator.next(), ordering);
}

/** Closes every open feed, even if one throws. As in `for…of`, an error already on its way wins. */
function closeAll<T, K>(feeds: readonly SyncFeed<T, K>[], failing: boolean): void {
  const errors: unknown[] = [];
  for (const feed of feeds) {
    try {
      if (feed.open) feed.iterator.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (!failing && errors.length > 0) throw errors[0];
}

/**
 * Opens `sources`, and lazily gives the item of each step, until a step returns `undefined`. However it ends,
 * every source is closed.
 */
function overFeeds<T, K, R>(
  sources: Iterable<Iterable<T>>,
  order: Order<T, K> | undefined,
  createStep: (
    feeds: readonly SyncFeed<T, K>[],
    ordering: Ordering<T, K>,
  ) => () => { readonly item: R } | undefined,
): Generator<R, undefined> {
  function* run(): Generator<R, undefined> {
    const feeds: SyncFeed<T, K>[] = [];
    let failing = false;
    try {
      const failure = openEach(sources, (source, index) => {
        checkIterable(source, `Source ${index}`);
        feeds.push(new Feed(index, source[Symbol.iterator]()));
      });
      if (failure) throw failure.error;
      const ordering = readOrder(order);
      yield undefined as R;
      for (const feed of feeds) read(feed, ordering);
      const step = createStep(feeds, ordering);
      for (let next = step(); next !== undefined; next = step()) yield next.item;
    } catch (error) {
      failing = true;
      throw error;
    } finally {
      closeAll(feeds, failing);
    }
  }
  // Running up to the first `yield` checks the arguments now, and lets a `return` before any read close the
  // sources.
  const generator = run();
  generator.next();
  return generator;
}

/**
 * Lazily merges sorted sources into one sorted sequence; on ties, the earlier source goes first. O(log k) an
 * item for k sources. It closes every source on early exit or error.
 *
 * @throws `RangeError`, naming the source and position, on reaching an item that is out of order.
 * @example
 * [...mergeSorted([[1, 4], [2, 3]])]; // => [1, 2, 3, 4]
 */
export function mergeSorted<T, K = T>(
  sources: Iterable<Iterable<T>>,
  order?: Order<T, K>,
): Generator<T, undefined> {
  return overFeeds(sources, order, (feeds, ordering) => {
    const queue = new FeedQueue<T, K, SyncFeed<T, K>>(ordering, feeds);
    let given: SyncFeed<T, K> | undefined;
    return () => {
      if (given !== undefined) {
        read(given, ordering);
        queue.requeue(given);
      }
      return (given = queue.first);
    };
  });
}

/**
 * Lazily lines up sorted sources, as an outer join: a row for each occurrence of a key, with a slot for each
 * source and `undefined` where it has none. O(k) a row for k sources. It closes every source on early exit or
 * error.
 *
 * @throws `RangeError`, naming the source and position, on reaching an item that is out of order.
 * @example
 * [...alignSorted([[1, 2], [2, 3]])]; // => [[1, undefined], [2, 2], [undefined, 3]]
 */
export function alignSorted<T, K = T>(
  sources: Iterable<Iterable<T>>,
  order?: Order<T, K>,
): Generator<(T | undefined)[], undefined> {
  return overFeeds(sources, order, (feeds, ordering) => {
    let lowest: SyncFeed<T, K>[] = [];
    return () => {
      for (const feed of lowest) read(feed, ordering);
      lowest = [];
      for (const feed of feeds) {
        if (!feed.open) continue;
        const side = lowest.length === 0 ? 0 : ordering.compare(feed.key, lowest[0].key);
        if (side < 0) lowest = [];
        if (side <= 0) lowest.push(feed);
      }
      if (lowest.length === 0) return undefined;
      const row = feeds.map((): T | undefined => undefined);
      for (const { index, item } of lowest) row[index] = item;
      return { item: row };
    };
  });
}
