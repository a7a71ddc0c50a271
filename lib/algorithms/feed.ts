import { describe } from '../support/describe.js';
import { Referee } from '../structures/heap/referee.js';
import { tournamentFor, type Tournament } from '../structures/heap/tournament.js';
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

/** The feeds that hold an item, by key and then by source: a tournament with a leaf for each. */
export class FeedQueue<T, K, F extends Feed<T, K, unknown>> {
  private readonly referee: Referee<K>;
  private readonly feeds: readonly F[];
  private readonly leaves: Tournament<K, never>;
  private readonly firstKey = (): K => this.leaves.keyAt(this.referee, this.leaves.first);

  /** Each of `feeds` must have been read once. */
  constructor(ordering: Ordering<T, K>, feeds: readonly F[]) {
    const referee = (this.referee = new Referee(ordering));
    const open = (this.feeds = feeds.filter((feed) => feed.open));
    const codes = open.map((feed, index) =>
      referee.admit(feed.key, index > 0 ? () => open[0].key : undefined),
    );
    this.leaves = tournamentFor(referee, open.length, false);
    open.forEach((feed, slot) => this.leaves.seat(referee, codes[slot], feed.key, undefined as never));
    this.leaves.playAll(referee);
  }

  /** The feed whose item goes next. */
  get first(): F | undefined {
    return this.leaves.size === 0 ? undefined : this.feeds[this.leaves.first];
  }

  /** Call after reading again from the first feed. */
  requeue(feed: F): void {
    const { referee, leaves } = this;
    const slot = leaves.first;
    if (feed.open) leaves.rekey(referee, slot, referee.admit(feed.key, this.firstKey), feed.key);
    else leaves.remove(referee, slot, leaves.planRemoval(referee, slot));
  }
}
