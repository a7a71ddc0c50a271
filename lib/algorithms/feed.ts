import { describe } from '../support/describe.js';
import { Heap } from '../structures/heap/heap.js';
import type { Ordering } from '../ordering/ordering.js';

/** One sorted source of a merge, and the one item that is held from it. */
export class Feed<T, K, I> {
  /** Valid after `accept` has returned true. */
  item: T = undefined as T;
  key: K = undefined as K;
  /** False once the source has ended or thrown. Such a one is not to be closed. */
  open: boolean = true;
  /** The number of items read. */
  position: number = 0;
  readonly index: number;
  readonly iterator: I;

  constructor(index: number, iterator: I) {
    this.index = index;
    this.iterator = iterator;
  }

  /** Takes what the source's `next` gave, and says whether that was an item. */
  accept(result: IteratorResult<T>, ordering: Ordering<T, K>): boolean {
    this.open = !result.done;
    if (result.done) return false;
    const key = ordering.checkedKeyOf(result.value);
    if (this.position > 0 && ordering.compare(key, this.key) < 0) throw this.#outOfOrder(key);
    this.item = result.value;
    this.key = key;
    this.position++;
    return true;
  }

  #outOfOrder(key: K): RangeError {
    return new RangeError(
      `Source ${this.index} is out of order at position ${this.position}: ${describe(key)} follows ${describe(this.key)}. Sort it by the same order.`,
    );
  }
}

/** The feeds that hold an item, by key and then by source. */
export class FeedQueue<T, K, F extends Feed<T, K, unknown>> {
  private readonly heap: Heap<K, F>;

  /** Each of `feeds` must have been read once. */
  constructor(ordering: Ordering<T, K>, feeds: readonly F[]) {
    this.heap = new Heap(ordering, true);
    for (const feed of feeds) if (feed.open) this.heap.push(feed.key, feed, feed.index);
  }

  /** The feed whose item goes next. */
  get first(): F | undefined {
    return this.heap.size === 0 ? undefined : this.heap.valueAt(0);
  }

  /** Call after reading again from the first feed. */
  requeue(feed: F): void {
    if (feed.open) this.heap.replace(0, feed.key, feed, feed.index);
    else this.heap.remove(0);
  }
}
