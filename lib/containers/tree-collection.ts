import type { Bound, IComparer, IBounds, IRangeBounds } from '../contracts/order.js';
import type { Change, IAggregate, IAggregator, IRangeView } from '../contracts/views.js';
import { changesBetween } from '../structures/changes/changes.js';
import { readMany, type Projection } from '../structures/tree/projection.js';
import type { Remover, Tree } from '../structures/tree/tree.js';
import { clampIndex } from '../support/arrays.js';
import { checkFunction, checkIndex, wrongType } from '../support/checks.js';
import { describe } from '../support/describe.js';
import { exposeItems } from '../support/equality.js';
import { Aggregate } from '../views/aggregate.js';
import { IndexedCollection } from '../views/indexed-collection.js';
import { RangeView } from '../views/range.js';
import { TreeRange } from '../views/tree-range.js';
import { drainWith } from './sequences.js';

/**
 * What the sorted containers share.
 *
 * @typeParam T - The elements: items, or a map's entries.
 * @typeParam K - Their keys.
 * @typeParam V - What is stored beside a key: the item, or a map's value.
 */
export abstract class TreeCollection<T, K, V> extends IndexedCollection<T> {
  readonly #tree: Tree<K, V>;

  /** @internal */
  constructor(tree: Tree<K, V>) {
    super();
    exposeItems(this);
    this.#tree = tree;
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.#tree.size;
  }

  /** The comparer in force. It takes what searches and bounds take. */
  get comparer(): IComparer<K> {
    return this.#tree.coder.ordering.comparer;
  }

  /** The items in order. O(1) a step. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.#tree.iterate(this._projection, 1);
  }

  /**
   * The items, last to first. O(1) a step.
   *
   * @example
   * [...new SortedSet([1, 2, 3]).reversed()]; // => [3, 2, 1]
   */
  reversed(): IteratorObject<T, undefined> {
    return this.#tree.iterate(this._projection, -1);
  }

  /**
   * A live view of the items whose keys lie within `bounds`. O(log n), as are its `size` and `elementAt`.
   *
   * @throws `TypeError` for an unknown bound, two for one side, or a key that has no place in the order.
   * @example
   * new SortedSet([1, 2, 3, 4]).range({ from: 2, before: 4 }).toArray(); // => [2, 3]
   */
  range(bounds: IRangeBounds<K>): IRangeView<T, K>;
  /** The same, for generic code to infer the type of the keys from. */
  range(bounds: IBounds<K>): IRangeView<T, K>;
  range(bounds: IRangeBounds<K>): IRangeView<T, K> {
    return new RangeView<T, K>(new TreeRange<K, V, T>(this.#tree, this._remover, this._projection, bounds));
  }

  /**
   * Live totals over this container, within bounds or between indexes. The first read is O(n). Each later one is O(log n),
   * plus O(log n) for each change since the last. After editing an item in place, store it again.
   *
   * @example
   * const asks = new SortedMap([[10, 4], [11, 6], [12, 9]]);
   * const volume = asks.aggregate(runningSum(([, quantity]) => quantity));
   * volume.total({ through: 11 }); // => 10
   * volume.findIndex((sum) => sum >= 11); // => 2
   */
  aggregate<S>(aggregator: IAggregator<T, S>): IAggregate<T, S, K> {
    return new Aggregate(this.#tree, this._projection, aggregator);
  }

  /**
   * The index of the first item at or after `key`; `size` if there is none. O(log n).
   *
   * @example
   * new SortedList([10, 20, 20, 30]).lowerBound(20); // => 1
   */
  lowerBound(key: Bound<K>): number;
  /** The same, for generic code to infer the type of the keys from. */
  lowerBound(key: K): number;
  lowerBound(key: Bound<K>): number {
    return this.#tree.bound(key, false);
  }

  /**
   * The index of the first item after `key`; `size` if there is none. O(log n).
   *
   * @example
   * new SortedList([10, 20, 20, 30]).upperBound(20); // => 3
   */
  upperBound(key: Bound<K>): number;
  /** The same, for generic code to infer the type of the keys from. */
  upperBound(key: K): number;
  upperBound(key: Bound<K>): number {
    return this.#tree.bound(key, true);
  }

  /**
   * The last item whose key is at or before `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).floor(25); // => 20
   */
  floor(key: Bound<K>): T | undefined;
  /** The same, for generic code to infer the type of the keys from. */
  floor(key: K): T | undefined;
  floor(key: Bound<K>): T | undefined {
    return this.#tree.neighbor(key, true, -1, this._projection);
  }

  /**
   * The first item whose key is at or after `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).ceiling(25); // => 30
   */
  ceiling(key: Bound<K>): T | undefined;
  /** The same, for generic code to infer the type of the keys from. */
  ceiling(key: K): T | undefined;
  ceiling(key: Bound<K>): T | undefined {
    return this.#tree.neighbor(key, false, 1, this._projection);
  }

  /**
   * The last item whose key is before `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).lower(20); // => 10
   */
  lower(key: Bound<K>): T | undefined;
  /** The same, for generic code to infer the type of the keys from. */
  lower(key: K): T | undefined;
  lower(key: Bound<K>): T | undefined {
    return this.#tree.neighbor(key, false, -1, this._projection);
  }

  /**
   * The first item whose key is after `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).higher(20); // => 30
   */
  higher(key: Bound<K>): T | undefined;
  /** The same, for generic code to infer the type of the keys from. */
  higher(key: K): T | undefined;
  higher(key: Bound<K>): T | undefined {
    return this.#tree.neighbor(key, true, 1, this._projection);
  }

  /**
   * The index of the first item that fails `predicate`, which must be true up to some item and false from
   * there on; `size` if none fails. O(log n).
   *
   * @example
   * new SortedSet([1, 2, 3, 4]).partitionPoint((n) => n * n < 5); // => 2
   */
  partitionPoint(predicate: (item: T) => unknown): number {
    checkFunction(predicate, 'The predicate');
    return this.#tree.partition(this._projection, predicate);
  }

  /**
   * Removes and returns the item at `index`. O(log n).
   *
   * @throws `RangeError` unless `index` is an integer in `0..size-1`.
   * @example
   * new SortedSet([10, 20, 30]).deleteAt(1); // => 20
   */
  deleteAt(index: number): T {
    checkIndex(index, this.size);
    return this._remover.deleteAt(index, this._projection);
  }

  /**
   * Removes the items that `slice` would give, and returns how many. O(log n); a `RankedMap` adds a step for each.
   *
   * @throws `RangeError` if `start` is `NaN`, which `slice` would read as 0.
   * @example
   * new SortedSet([10, 20, 30]).deleteSlice(1); // => 2
   */
  deleteSlice(start: number = 0, end: number = Infinity): number {
    if (Number.isNaN(Math.trunc(start)))
      throw new RangeError(`Bad start ${describe(start)}: use an index, or 0 to delete from the first item.`);
    const tree = this.#tree;
    const from = clampIndex(start, tree.size);
    const to = Math.max(from, clampIndex(end, tree.size));
    this._remover.deleteRange(from, to);
    return to - from;
  }

  /**
   * Removes and returns the first item, if any. O(log n).
   *
   * @example
   * new SortedSet([20, 10]).shift(); // => 10
   */
  shift(): T | undefined {
    return this.size === 0 ? undefined : this._remover.deleteAt(0, this._projection);
  }

  /**
   * Removes and returns the last item, if any. O(log n).
   *
   * @example
   * new SortedSet([20, 10]).pop(); // => 20
   */
  pop(): T | undefined {
    return this.size === 0 ? undefined : this._remover.deleteAt(this.size - 1, this._projection);
  }

  /**
   * Removes the items that pass `predicate`, which is called once for each, in order. Returns how many went. O(n).
   *
   * @example
   * new SortedSet([1, 2, 3]).deleteWhere((n) => n % 2 === 1); // => 2
   */
  deleteWhere(predicate: (item: T) => unknown): number {
    checkFunction(predicate, 'The predicate');
    const tree = this.#tree;
    const { flags, count } = tree.select(this._projection, predicate);
    if (count > 0) this._remover.deleteFlagged(flags);
    return count;
  }

  /**
   * Shifts items until there are none, with any that are added meanwhile. It stops at the first item that fails
   * `predicate`, and leaves that one in. A `break` also leaves the rest. O(log n) a step.
   *
   * @example
   * [...new SortedList([30, 10, 20]).drain((n) => n < 25)]; // => [10, 20]
   */
  drain(predicate?: (item: T) => unknown): IteratorObject<T, undefined> {
    return drainWith<T>(this, this.#tree, () => this.shift(), predicate);
  }

  /**
   * Removes everything. O(1).
   *
   * @example
   * const set = new SortedSet([1, 2]);
   * set.clear();
   * set.size; // => 0
   */
  clear(): void {
    this._remover.deleteRange(0, this.#tree.size);
  }

  /** @internal The one way to the tree, for subclasses and their helpers. It is left out of the published types. */
  get _tree(): Tree<K, V> {
    return this.#tree;
  }

  /** @internal */
  protected get _remover(): Remover<K, V> {
    return this.#tree;
  }

  /** @internal How this kind of container gives its elements. */
  protected abstract get _projection(): Projection<K, V, T>;

  /** @internal */
  protected _changesSince(
    older: TreeCollection<T, K, V>,
    name: string,
  ): IteratorObject<Change<T>, undefined> {
    // No two classes agree in both of these, and subclasses change neither.
    if (
      !(#tree in Object(older)) ||
      older._projection !== this._projection ||
      older.#tree.unique !== this.#tree.unique
    )
      throw wrongType('The older container', `a ${name} too`, older);
    if (!this.#tree.coder.ordering.equals(older.#tree.coder.ordering))
      throw new TypeError(
        'The older container is in another order: both need the very same key and comparer, as clones have.',
      );
    return changesBetween(older.#tree.clone(), this.#tree.clone(), this._projection);
  }

  /** @internal */
  protected _read(index: number): T {
    return this.#tree.at(index, this._projection);
  }

  /** @internal */
  protected override _readMany(start: number, end: number): T[] {
    return readMany(this.#tree, start, end, this._projection);
  }
}
