import { describe } from '../support/describe.js';
import { VACANT } from '../support/vacant.js';
import type { Ordering } from '../ordering/ordering.js';

/** One sorted source of a merge, and the one item that is held from it. */
export class Feed<T, K, I> {
  /** The item that is held, and its key. Both are valid after `accept` has returned true. */
  item: T = VACANT;
  key: K = VACANT;
  /** False once the source has ended or thrown. After that, it must not be closed. */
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

/**
 * The feeds that hold an item, by key and then by source. They are the leaves of a tournament, which takes
 * one comparison for each level when a feed moves on. A heap would also move entries, and is a fifth slower
 * here.
 */
export class FeedQueue<T, K, F extends Feed<T, K, unknown>> {
  private readonly ordering: Ordering<T, K>;
  private readonly feeds: readonly F[];
  /**
   * The index of the best open feed under each node, or -1. The root is node 1, and the leaves are the second
   * half.
   */
  private readonly winners: number[];
  /** The `numberCode` of each feed's key. */
  private readonly codes: Float64Array;

  /** Each of `feeds` must have been read once. */
  constructor(ordering: Ordering<T, K>, feeds: readonly F[]) {
    this.ordering = ordering;
    this.feeds = feeds;
    this.winners = [-1, -1];
    while (this.winners.length < 2 * feeds.length) this.winners = this.winners.concat(this.winners);
    this.codes = new Float64Array(feeds.length);
    for (const feed of feeds) this.requeue(feed);
  }

  /** The feed whose item goes next. */
  get first(): F | undefined {
    return this.winners[1] < 0 ? undefined : this.feeds[this.winners[1]];
  }

  /** Call after reading again from a feed. */
  requeue({ index, key, open }: F): void {
    const { winners, codes, feeds } = this;
    codes[index] = this.ordering.numberCode(key);
    let node = (winners.length >> 1) + index;
    let best = (winners[node] = open ? index : -1);
    for (; node > 1; winners[(node >>= 1)] = best) {
      const rival = winners[node ^ 1];
      if (rival < 0 || best < 0) {
        best = Math.max(rival, best);
        continue;
      }
      const order =
        codes[best] - codes[rival] ||
        this.ordering.compare(feeds[best].key, feeds[rival].key) ||
        best - rival;
      // Arithmetic stands in for a branch that would be mispredicted half the time.
      best ^= (best ^ rival) & -+(order > 0);
    }
  }
}
