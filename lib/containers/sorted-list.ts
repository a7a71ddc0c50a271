import { isSameItem } from '../support/arrays.js';
import type { ISortedCollection } from '../contracts/collection.js';
import type { ConstructorArguments, GenericArguments, KeylessArguments } from '../contracts/construction.js';
import type { Order } from '../contracts/order.js';
import { readOrder } from '../ordering/ordering.js';
import { copyTree } from '../structures/tree/builder.js';
import type { Cursor } from '../structures/tree/cursor.js';
import { insert } from '../structures/tree/insert.js';
import { Projection, type Walk } from '../structures/tree/iterator.js';
import { loadItems } from '../structures/tree/load.js';
import { Ties, find, seek } from '../structures/tree/search.js';
import { Tree } from '../structures/tree/tree.js';
import { forEachIndexed } from '../views/indexed-collection.js';
import { TreeCollection } from './tree-collection.js';

const ITEMS: Walk<never> = { projection: Projection.Values, resumes: false };

/**
 * A list that is always in order. Items that tie are all kept, in the order they arrived. Changing the list
 * during iteration makes the next step throw.
 *
 * | operation | cost |
 * | --- | --- |
 * | insert, search or delete by key; `elementAt`; `range` | O(log n) |
 * | `has`, `indexOf`, `delete` | O(log n), plus the item's ties |
 *
 * @example
 * const events = new SortedList([{ time: 9 }, { time: 3 }], { key: (event) => event.time });
 * events.insertInPlace({ time: 5 }); // => 1
 * events.floor(8); // => { time: 5 }
 */
export class SortedList<T, K = T> extends TreeCollection<T, K, T> implements ISortedCollection<T, K> {
  /**
   * @deprecated Nothing gives keys of this type, so searches would compare a key with an item. Pass a `key`, as in
   * `{ key: (user: User) => user.name }`, or leave out the second type argument.
   */
  constructor(...args: NoInfer<KeylessArguments<T, K>>);
  /** O(n log n); O(n) if the items are in order. */
  constructor(items: Iterable<T> | null | undefined, order: Order<T, K>);
  /** The same in generic code, where the keys' type is a type parameter. */
  constructor(...args: GenericArguments<T, T, Order<T, K>>);
  /** Takes `(items?, order?)`. Only items with a natural order can do without `order`. */
  constructor(...args: ConstructorArguments<T, T, Order<T, K>>);
  constructor(items?: Iterable<T> | null, order?: Order<T, K> | null) {
    const ordering = readOrder(order);
    super(new Tree(ordering, ordering.key !== undefined));
    if (items != null) this.addAll(items);
  }

  get [Symbol.toStringTag](): string {
    return 'SortedList';
  }

  /**
   * Inserts `item` after its ties. O(log n).
   *
   * @example
   * new SortedList([1, 3]).add(3).add(2).toArray(); // => [1, 2, 3, 3]
   */
  add(item: T): this {
    insert(this._tree, this._ordering.keyOf(item), item, Ties.After);
    return this;
  }

  /**
   * Inserts all of `items`, or none if it throws. At most O(m log(n + m)) for m items.
   *
   * @example
   * new SortedList([2]).addAll([3, 1, 2]).toArray(); // => [1, 2, 2, 3]
   */
  addAll(items: Iterable<T>): this {
    loadItems(this._tree, items, Ties.After);
    return this;
  }

  /**
   * Inserts `item` after its ties, and returns its index. O(log n).
   *
   * @example
   * new SortedList([10, 20, 30]).insertInPlace(20); // => 2
   */
  insertInPlace(item: T): number {
    return insert(this._tree, this._ordering.keyOf(item), item, Ties.After).indexIn(this._tree);
  }

  /**
   * Whether this very item is there; another that ties with it does not count. O(log n + ties).
   *
   * @example
   * new SortedList(['ab'], { key: (s) => s.length }).has('cd'); // => false
   */
  has(item: T): boolean {
    return this.#findItem(item) !== undefined;
  }

  /**
   * The first index of this very item, or `-1`. O(log n + ties).
   *
   * @example
   * new SortedList([10, 20, 20]).indexOf(20); // => 1
   */
  indexOf(item: T): number {
    return this.#findItem(item)?.indexIn(this._tree) ?? -1;
  }

  /**
   * Removes the first occurrence of this very item, and says whether there was one. O(log n + ties).
   *
   * @example
   * new SortedList([10, 20, 20]).delete(20); // => true
   */
  delete(item: T): boolean {
    return this._deleteFound(this.#findItem(item));
  }

  /**
   * The first item with this key, if any. O(log n).
   *
   * @example
   * new SortedList(['ab', 'cd'], { key: (s) => s.length }).get(2); // => 'ab'
   */
  get(key: K): T | undefined {
    return this._valueOfFound(find(this._tree, key, Ties.Before));
  }

  /**
   * Whether any item has this key. O(log n).
   *
   * @example
   * new SortedList(['ab'], { key: (s) => s.length }).hasKey(2); // => true
   */
  hasKey(key: K): boolean {
    return find(this._tree, key, Ties.Before) !== undefined;
  }

  /**
   * Removes the first item with this key, and says whether there was one. O(log n).
   *
   * @example
   * new SortedList(['ab'], { key: (s) => s.length }).deleteKey(2); // => true
   */
  deleteKey(key: K): boolean {
    return this._deleteFound(find(this._tree, key, Ties.Before));
  }

  /**
   * How many items have this key. O(log n).
   *
   * @example
   * new SortedList([10, 20, 20]).count(20); // => 2
   */
  count(key: K): number {
    const first = find(this._tree, key, Ties.Before);
    return first === undefined ? 0 : this.#countFrom(first, key);
  }

  /**
   * Calls `callback` for each item in order, as `Array#forEach` does. O(n).
   *
   * @example
   * const lines: string[] = [];
   * new SortedList(['b', 'a']).forEach((item, index) => lines.push(index + item));
   * lines; // => ['0a', '1b']
   */
  forEach(callback: (item: T, index: number, list: SortedList<T, K>) => void, thisArg?: unknown): void {
    forEachIndexed<T, SortedList<T, K>>(this, callback, thisArg);
  }

  /**
   * A copy that shares the items and the order, and nothing else. O(n).
   *
   * @example
   * new SortedList([2, 1]).clone().toArray(); // => [1, 2]
   */
  clone(): SortedList<T, K> {
    const copy = emptyList<T, K>();
    copy._tree.adopt(copyTree(this._tree));
    return copy;
  }

  /** @internal */
  protected get _walk(): Walk<K> {
    return ITEMS;
  }

  #countFrom(first: Cursor<K, T>, key: K): number {
    return Math.max(1, seek(this._tree, key, Ties.After).indexIn(this._tree) - first.indexIn(this._tree));
  }

  #findItem(item: T): Cursor<K, T> | undefined {
    const key = this._ordering.keyOf(item);
    const cursor = find(this._tree, key, Ties.Before);
    if (cursor === undefined || isSameItem(this._valueOfFound(cursor), item)) return cursor;
    for (let others = this.#countFrom(cursor, key) - 1; others > 0; others--) {
      cursor.advance();
      if (isSameItem(this._valueOfFound(cursor), item)) return cursor;
    }
    return undefined;
  }
}

/** It stands outside because the bundler renames a class that refers to itself. */
function emptyList<T, K>(): SortedList<T, K> {
  return new SortedList<unknown>() as SortedList<T, K>;
}
