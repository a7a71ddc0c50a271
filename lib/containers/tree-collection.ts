import { checkFunction, checkIndex, checkUnchanged } from '../support/checks.js';
import { exposeItems } from '../support/equality.js';
import type { IRange } from '../contracts/collection.js';
import type { Direction } from '../support/iterator.js';
import type { IBounds, IComparer } from '../contracts/order.js';
import { readBounds } from '../ordering/bounds.js';
import type { Ordering } from '../ordering/ordering.js';
import { copyTree } from '../structures/tree/builder.js';
import { backOf, cursorAt, frontOf, selectEntries, type Cursor } from '../structures/tree/cursor.js';
import { TreeIterator, project, type Walk } from '../structures/tree/iterator.js';
import { removeAt } from '../structures/tree/remove.js';
import { Ties, partition, seekBound } from '../structures/tree/search.js';
import type { Tree } from '../structures/tree/tree.js';
import { IndexedCollection } from '../views/indexed-collection.js';
import { RangeView } from '../views/range.js';
import { TreeRange, sliceTree } from '../views/tree-range.js';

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

  /** The comparer in force. It takes keys. */
  get comparer(): IComparer<K> {
    return this._ordering.comparer;
  }

  /** The items in order. O(1) a step. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this._iterate(this._walk, 1);
  }

  /**
   * The items, last to first. O(1) a step.
   *
   * @example
   * [...new SortedSet([1, 2, 3]).reversed()]; // => [3, 2, 1]
   */
  reversed(): IteratorObject<T, undefined> {
    return this._iterate(this._walk, -1);
  }

  override first(): T | undefined {
    return this.#elementAfter(frontOf(this.#tree));
  }

  override last(): T | undefined {
    return this.#elementBefore(backOf(this.#tree));
  }

  /**
   * A live view of the items whose keys lie within `bounds`. O(log n), as are its `size` and `elementAt`.
   *
   * @throws `TypeError` for an unknown bound, two for one side, or a key that has no place in the order.
   * @example
   * new SortedSet([1, 2, 3, 4]).range({ from: 2, before: 4 }).toArray(); // => [2, 3]
   */
  range(bounds: IBounds<K>): IRange<T> {
    const { projection, resumes } = this._walk;
    const interval = readBounds(bounds, this._ordering);
    return new RangeView(new TreeRange<K, V, T>(this.#tree, { projection, resumes, interval }));
  }

  /**
   * The index of the first item at or after `key`; `size` if there is none. O(log n).
   *
   * @example
   * new SortedList([10, 20, 20, 30]).lowerBound(20); // => 1
   */
  lowerBound(key: K): number {
    return seekBound(this.#tree, key, Ties.Before).indexIn(this.#tree);
  }

  /**
   * The index of the first item after `key`; `size` if there is none. O(log n).
   *
   * @example
   * new SortedList([10, 20, 20, 30]).upperBound(20); // => 3
   */
  upperBound(key: K): number {
    return seekBound(this.#tree, key, Ties.After).indexIn(this.#tree);
  }

  /**
   * The last item whose key is at or before `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).floor(25); // => 20
   */
  floor(key: K): T | undefined {
    return this.#elementBefore(seekBound(this.#tree, key, Ties.After));
  }

  /**
   * The first item whose key is at or after `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).ceiling(25); // => 30
   */
  ceiling(key: K): T | undefined {
    return this.#elementAfter(seekBound(this.#tree, key, Ties.Before));
  }

  /**
   * The last item whose key is before `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).lower(20); // => 10
   */
  lower(key: K): T | undefined {
    return this.#elementBefore(seekBound(this.#tree, key, Ties.Before));
  }

  /**
   * The first item whose key is after `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).higher(20); // => 30
   */
  higher(key: K): T | undefined {
    return this.#elementAfter(seekBound(this.#tree, key, Ties.After));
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
    const tree = this.#tree;
    const version = tree.version;
    return partition(tree, (run, slot) => {
      const verdict = predicate(project(tree, run, slot, this._walk.projection) as T);
      checkUnchanged(tree, version);
      return verdict;
    });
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
    return this.#take(cursorAt(this.#tree, index));
  }

  /**
   * Removes and returns the first item, if any. O(log n).
   *
   * @example
   * new SortedSet([20, 10]).shift(); // => 10
   */
  shift(): T | undefined {
    return this.size === 0 ? undefined : this.#take(frontOf(this.#tree));
  }

  /**
   * Removes and returns the last item, if any. O(log n).
   *
   * @example
   * new SortedSet([20, 10]).pop(); // => 20
   */
  pop(): T | undefined {
    const cursor = backOf(this.#tree);
    return cursor.retreat() ? this.#take(cursor) : undefined;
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
    const { projection } = this._walk;
    const { flags, count } = selectEntries(tree, (run, slot) =>
      predicate(project(tree, run, slot, projection) as T),
    );
    if (count > 0) tree.adopt(copyTree(tree, flags));
    return count;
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
    this.#tree.clear();
  }

  /** @internal */
  protected get _tree(): Tree<K, V> {
    return this.#tree;
  }

  /** @internal */
  protected get _ordering(): Ordering<V, K> {
    return this.#tree.coder.ordering as Ordering<V, K>;
  }

  /** @internal How this kind of container gives its elements. */
  protected abstract get _walk(): Walk<K>;

  /** @internal */
  protected _iterate<E>(walk: Walk<K>, direction: Direction): IteratorObject<E, undefined> {
    return new TreeIterator<K, V, E>(this.#tree, walk, direction, { start: 0, end: this.size });
  }

  /** @internal */
  protected _read(index: number): T {
    return this.#elementOf(cursorAt(this.#tree, index));
  }

  /** @internal */
  protected override _readMany(start: number, end: number): T[] {
    return sliceTree(this.#tree, start, end, this._walk.projection);
  }

  /** @internal The stored value at `cursor`, if a search found one. */
  protected _valueOfFound(cursor: Cursor<K, V> | undefined): V | undefined {
    return cursor?.run.valueAt(cursor.slot, this.#tree.coder);
  }

  /** @internal Removes the entry at `cursor`, if a search found one. */
  protected _deleteFound(cursor: Cursor<K, V> | undefined): boolean {
    if (cursor === undefined) return false;
    removeAt(this.#tree, cursor, 1);
    return true;
  }

  #elementOf({ run, slot }: Cursor<K, V>): T {
    return project(this.#tree, run, slot, this._walk.projection) as T;
  }

  #elementAfter(cursor: Cursor<K, V>): T | undefined {
    return cursor.settle() ? this.#elementOf(cursor) : undefined;
  }

  #elementBefore(cursor: Cursor<K, V>): T | undefined {
    return cursor.retreat() ? this.#elementOf(cursor) : undefined;
  }

  #take(cursor: Cursor<K, V>): T {
    const item = this.#elementOf(cursor);
    removeAt(this.#tree, cursor, 1);
    return item;
  }
}
