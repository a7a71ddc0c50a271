import { checkArraySize, checkUnchanged } from '../../support/checks.js';
import type { Block, Tracker } from './block.js';
import { clear, copyInto, pushAll, removeAll } from './bulk.js';
import { insert } from './insert.js';
import { PopOrder } from './pop-order.js';
import { detach, removeOne, tidy } from './remove.js';
import { HeapState, noArrivals, blockAtLeaf } from './state.js';

export type { Tracker };

/**
 * A fair min-heap, as its users see it. An entry is known by its place, a number that holds until the next change.
 * If the comparer throws, nothing has changed.
 */
export class Heap<K, V> extends HeapState<K, V> {
  /** The value that goes first. The heap must not be empty. */
  peek(): V {
    const block = this.firstBlock();
    return block.valueAt(this, block.first);
  }

  /** Removes and gives the value that goes first. The heap must not be empty. */
  pop(): V {
    this.checkUnlocked();
    const block = this.firstBlock();
    const slot = block.first;
    const value = block.valueAt(this, slot);
    removeOne(this, block, slot);
    return value;
  }

  push(key: K, value: V): void {
    checkArraySize(this.size + 1);
    insert(this, this.codeFor(key), key, value);
  }

  /** Lets `tracker` follow the entry that was pushed last. */
  trackLatest(tracker: Tracker): void {
    this.arrivals.track(this.arrivals.used - 1, tracker);
  }

  tracks(tracker: Tracker): boolean {
    const block = tracker.place < 0 ? undefined : this.blockOf(tracker.place);
    return block?.trackerAt(tracker.place - block.base) === tracker;
  }

  /** Gives a tracked entry a new key and value, as a new arrival. The old key is never compared, as it may have been edited. */
  replace(tracker: Tracker, key: K, value: V): void {
    const code = this.codeFor(key);
    const block = this.blockOf(tracker.place) as Block<K, V>;
    this.transact(() => {
      detach(this, block, tracker.place - block.base);
      tidy(this, block);
      insert(this, code, key, value);
    });
    this.trackLatest(tracker);
  }

  remove(place: number): void {
    this.checkUnlocked();
    const block = this.blockOf(place) as Block<K, V>;
    removeOne(this, block, place - block.base);
  }

  pushAll(keys: readonly K[], values: readonly V[]): void {
    if (keys.length === 0) return;
    this.checkUnlocked();
    if (this.size === 0) this.arrivals = noArrivals(this.hasValues);
    pushAll(this, keys, values, this.size === 0 ? undefined : this.storedKey.bind(this));
  }

  removeAll(places: readonly number[]): void {
    if (places.length === 0) return;
    this.checkUnlocked();
    removeAll(this, places);
  }

  clear(): void {
    this.checkUnlocked();
    if (this.size > 0) clear(this);
  }

  /** Drops all but the first `count` entries, and gives the last key kept. Unlike the rest, it is not undone on failure. */
  keepFirst(count: number): K {
    const keys: K[] = [];
    const values: V[] = [];
    while (keys.length < count) {
      const block = this.firstBlock();
      keys.push(block.keyAt(this, block.first));
      values.push(block.valueAt(this, block.first));
      detach(this, block, block.first);
    }
    clear(this);
    this.pushAll(keys, values);
    return keys[count - 1];
  }

  /** An untracked copy. O(n). */
  clone(): Heap<K, V> {
    const copy = new Heap<K, V>(this.coder.ordering, this.hasValues);
    copyInto(this, copy);
    return copy;
  }

  valueAt(place: number): V {
    const block = this.blockOf(place) as Block<K, V>;
    return block.valueAt(this, place - block.base);
  }

  /** Negative if the entry at `a` goes before that at `b`, and 0 if they tie. */
  comparePlaces(a: number, b: number): number {
    const [first, second] = [this.blockOf(a), this.blockOf(b)] as Block<K, V>[];
    return first.compareWith(this, a - first.base, second, b - second.base);
  }

  /** The value that pop number `index` would give. O(log n) for each index that has not been reached since a change. */
  valueInPopOrder(index: number): V {
    // Among several blocks, an inconsistent comparer could make `peek` disagree with the order that follows.
    if (index === 0 && this.elders === undefined) return this.peek();
    const popOrder = this.popOrder ?? new PopOrder(this, this.arrivals, this.elders?.heads);
    // Held apart while the comparer runs, which may throw, or read the heap itself.
    this.popOrder = undefined;
    const place = popOrder.placeAt(index);
    this.popOrder = popOrder;
    return this.valueAt(place);
  }

  /**
   * The places of the entries that pass `test`, with those that tie in the order in which they arrived. It stops
   * looking wherever a key fails `reaches`, which must then hold for every key that goes before one it holds for.
   */
  placesWhere(test: (value: V, key: K) => unknown, reaches?: (key: K) => boolean): number[] {
    const { version, elders } = this;
    const places: number[] = [];
    const checked = (verdict: unknown): boolean => {
      checkUnchanged(this, version);
      return Boolean(verdict);
    };
    const reachesIn = (block: Block<K, unknown>) => (slot: number) =>
      reaches === undefined || checked(reaches(block.keyAt(this, slot)));
    const search = (block: Block<K, V>): void =>
      block.visitLeading(reachesIn(block), (slot) => {
        if (checked(test(block.valueAt(this, slot), block.keyAt(this, slot)))) places.push(block.base + slot);
      });
    elders?.heads.visitLeading(reachesIn(elders.heads), (leaf) => search(blockAtLeaf(elders, leaf)));
    search(this.arrivals);
    return places;
  }

  private storedKey(): K {
    const block = this.elders?.heads ?? this.arrivals;
    return block.keyAt(this, block.first);
  }

  private codeFor(key: K): number {
    this.checkUnlocked();
    const { coder } = this;
    const code = coder.exact ? coder.encode(key) : NaN;
    if (code < Infinity) return code;
    if (this.size > 0) return this.admit(key, this.storedKey.bind(this));
    const admitted = this.admit(key, undefined);
    // Another coder may need other columns.
    if (this.coder !== coder) this.arrivals = noArrivals(this.hasValues);
    return admitted;
  }
}
