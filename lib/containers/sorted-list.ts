import type { ISortedCollection } from '../contracts/collection.js';
import type {
  ConstructorArguments,
  ExplainedOrder,
  GenericArguments,
  IfKeyDiffers,
  IfNaturalAndKeyDiffers,
  KeylessOrder,
} from '../contracts/construction.js';
import type { Order } from '../contracts/order.js';
import type { ReadonlyContainer } from '../contracts/readonly.js';
import type { Change } from '../contracts/views.js';
import { changesByKey } from '../structures/changes/by-key.js';
import { changesAmongTies } from '../structures/ties/changes.js';
import { hasValue } from '../structures/ties/has.js';
import {
  countTies,
  hasTie,
  indexOfFirstTie,
  indexOfValue,
  indexesOfValue,
  valueOfFirstTie,
} from '../structures/ties/search.js';
import { Second } from '../structures/scan.js';
import { edit } from '../structures/tree/edited.js';
import { scanTree } from '../structures/tree/scan.js';
import { toValue } from '../structures/projection.js';
import type { Tree } from '../structures/tree/tree.js';
import { readCallback } from '../support/checks.js';
import { ItemCollection } from './base/item-collection.js';

/**
 * A list that is always in order. Items that tie are all kept, in the order they arrived. Changing the list
 * during iteration makes the next step throw.
 *
 * | operation | cost |
 * | --- | --- |
 * | `clone`, `restore` | O(1) |
 * | insert, search or delete by key; `elementAt`; `range` | O(log n) |
 * | `has`, `indexOf`, `delete` | O(log n), plus the item's ties |
 *
 * @example
 * const events = new SortedList([{ time: 9 }, { time: 3 }], { key: (event) => event.time });
 * events.insertInPlace({ time: 5 }); // => 1
 * events.floor(8); // => { time: 5 }
 */
export class SortedList<T, K = T> extends ItemCollection<T, K> implements ISortedCollection<T, K> {
  /**
   * @deprecated Nothing gives keys of this type, so searches would compare a key with an item. Pass a `key`,
   * as in `{ key: (user: User) => user.name }`, or leave out the second type argument.
   */
  constructor(items: Iterable<T> | null | undefined, order: KeylessOrder<T, K>, ...none: IfKeyDiffers<T, K>);
  /**
   * @deprecated Nothing gives keys of the last type argument: pass a `key`, or leave that type argument out.
   */
  constructor(
    items?: Iterable<T> | null,
    order?: KeylessOrder<T, K> | null,
    ...none: IfNaturalAndKeyDiffers<T, K>
  );
  /**
   * Makes a sorted list of `items`, which keeps those that tie. `order` is a comparer, or the options `key`
   * and `comparer`. O(n log n); O(n) if the items are in order.
   */
  constructor(items: Iterable<T> | null | undefined, order: Order<T, K>);
  /**
   * @hidden No call resolves to this overload. It makes the compiler show one short error in place of three.
   */
  constructor(items: Iterable<T> | null | undefined, order: Order<T, K>);
  /**
   * Makes a sorted list of `items`, which keeps those that tie. `order` is a comparer, or the options `key`
   * and `comparer`. O(n log n); O(n) if the items are in order. This form is for generic code, where the type
   * of the items is a type parameter.
   */
  constructor(...args: GenericArguments<T, T, Order<T, K>>);
  /**
   * Makes a sorted list of `items`, which keeps those that tie. `order` is a comparer, or the options `key`
   * and `comparer`. O(n log n); O(n) if the items are in order. The arguments are `(items?, order?)`, and
   * only items with a natural order can do without `order`.
   */
  constructor(...args: ConstructorArguments<T, T, ExplainedOrder<T, K>>);
  constructor(items?: Iterable<T> | null, order?: Order<T, K> | null) {
    super(items, order, false);
  }

  get [Symbol.toStringTag](): string {
    return 'SortedList';
  }

  /** @internal */
  protected get '@className'(): string {
    return 'SortedList';
  }

  /**
   * Inserts `item` after any items that tie with it. O(log n).
   *
   * @example
   * new SortedList([1, 3]).add(3).add(2).toArray(); // => [1, 2, 3, 3]
   */
  add(item: T): this {
    this['@tree'].add(this['@ordering'].keyOf(item), item);
    return this;
  }

  /**
   * Inserts `item` as `add` does, and returns its index. O(log n).
   *
   * @example
   * new SortedList([10, 20, 30]).insertInPlace(20); // => 2
   */
  insertInPlace(item: T): number {
    return this['@tree'].add(this['@ordering'].keyOf(item), item);
  }

  /**
   * Whether this very item is there; another that ties with it does not count. O(log n + ties).
   *
   * @example
   * new SortedList(['ab'], { key: (s) => s.length }).has('cd'); // => false
   */
  has(item: T): boolean {
    return hasValue(this['@tree'], this['@ordering'].keyOf(item), item);
  }

  /**
   * The first index of this very item, or `-1`. O(log n + ties).
   *
   * @example
   * new SortedList([10, 20, 20]).indexOf(20); // => 1
   */
  indexOf(item: T): number {
    return indexOfValue(this['@tree'], this['@ordering'].keyOf(item), item);
  }

  /**
   * Removes the first occurrence of this very item, and says whether there was one. O(log n + ties).
   *
   * @example
   * new SortedList([10, 20, 20]).delete(20); // => true
   */
  delete(item: T): boolean {
    return deleteFound(this['@tree'], indexOfValue(this['@tree'], this['@ordering'].keyOf(item), item));
  }

  /**
   * Calls `change` with this very item, puts the item back in order, and returns its index. If it is still in
   * order it stays, and otherwise it goes after its ties. If the item is not there, it returns `-1` and does
   * not call `change`. O(log n + ties).
   *
   * If `change` throws or the new key is refused, the item stays where it was. Mend its key, and call
   * `reposition`.
   *
   * @example
   * const task = { priority: 1 };
   * const tasks = new SortedList([task, { priority: 3 }], { key: (each) => each.priority });
   * tasks.edit(task, (each) => (each.priority = 5)); // => 1
   */
  edit(item: T, change: (item: T) => unknown): number {
    const [tree, ordering] = [this['@tree'], this['@ordering']];
    return edit(tree, ordering, indexesOfValue(tree, ordering.keyOf(item), item), change);
  }

  /** @internal Of the items that have the key, a list must find the first. */
  override get(key: K): T | undefined {
    return valueOfFirstTie(this['@tree'], key);
  }

  /** @internal */
  override hasKey(key: K): boolean {
    return hasTie(this['@tree'], key);
  }

  /** @internal */
  override deleteKey(key: K): boolean {
    return deleteFound(this['@tree'], indexOfFirstTie(this['@tree'], key));
  }

  /**
   * How many items have this key. O(log n).
   *
   * @example
   * new SortedList([10, 20, 20]).count(20); // => 2
   */
  count(key: K): number {
    return countTies(this['@tree'], key);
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
    scanTree(this['@tree'], toValue).forEach(readCallback(callback, thisArg), Second.Index, this);
  }

  /**
   * A snapshot. The two share storage, and neither ever sees the other's changes. O(1).
   *
   * @example
   * new SortedList([2, 1]).clone().toArray(); // => [1, 2]
   */
  clone(): SortedList<T, K> {
    const copy = emptyList<T, K>(this['@ordering']);
    copy['@tree'].shareFrom(this['@tree']);
    return copy;
  }

  /**
   * Lazily gives the edits, first to last, that turn `older` into this, as both are now. A list has no
   * `changed`. Between clones with d differences it is O(d log n), and otherwise O(n + m).
   *
   * @throws `TypeError` if `older` is of another class or in another order.
   * @example
   * const older = new SortedList([1]);
   * [...older.clone().add(1).changesSince(older)]; // => [{ type: 'added', index: 1, item: 1 }]
   */
  changesSince(older: ReadonlyContainer<SortedList<T, K>>): IteratorObject<Change<T>, undefined>;
  /** This overload is for generic code, which infers the type of the container from it. */
  changesSince(older: SortedList<T, K>): IteratorObject<Change<T>, undefined>;
  changesSince(older: SortedList<T, K>): IteratorObject<Change<T>, undefined> {
    return changesByKey(
      this['@snapshotOf'](older, 'The older container'),
      this['@tree'].clone(),
      toValue,
      changesAmongTies,
    );
  }

  /**
   * Makes this hold what `snapshot` holds. Its ranges and aggregates stay attached, and the two stay
   * independent. O(1).
   *
   * @throws `TypeError` if `snapshot` is of another class or in another order.
   * @example
   * new SortedList([1]).restore(new SortedList([3, 2])).toArray(); // => [2, 3]
   */
  restore(snapshot: ReadonlyContainer<SortedList<T, K>>): this;
  /** This overload is for generic code, which infers the type of the container from it. */
  restore(snapshot: SortedList<T, K>): this;
  restore(snapshot: SortedList<T, K>): this {
    return this['@restore'](snapshot);
  }
}

/** Deletes the entry at `index` unless that is -1, and says whether it did. */
function deleteFound<K, T>(tree: Tree<K, T>, index: number): boolean {
  if (index >= 0) tree.deleteAt(index, toValue);
  return index >= 0;
}

/** This function stands outside the class, because the bundler renames a class that refers to itself. */
function emptyList<T, K>(order: Order<T, K>): SortedList<T, K> {
  return new SortedList(null, order);
}
