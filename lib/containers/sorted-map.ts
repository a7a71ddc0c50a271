import type { IReadonlyCollection } from '../contracts/collection.js';
import type { ConstructorArguments, GenericMapArguments } from '../contracts/construction.js';
import type { ComparerLike, Order } from '../contracts/order.js';
import type { ReadonlyContainer } from '../contracts/readonly.js';
import type { Change } from '../contracts/views.js';
import { noCoder } from '../ordering/coder.js';
import { readOrder } from '../ordering/ordering.js';
import { Second } from '../structures/scan.js';
import { scanTree } from '../structures/tree/scan.js';
import { load } from '../structures/tree/load.js';
import { toEntry, toKey, toValue } from '../structures/projection.js';
import { Tree } from '../structures/tree/tree.js';
import { canonicalKey, collect } from '../support/arrays.js';
import { checkFunction, checkIterable, readCallback } from '../support/checks.js';
import type { MapProjections } from './map-range.js';
import { MapCollection, readMerge } from './base/map-collection.js';

/** How to order a map's keys: an {@link Order} without `key`. */
export type MapOrder<K> = ComparerLike<K> | { comparer?: ComparerLike<K> | undefined };

const PROJECTIONS = { entries: toEntry, keys: toKey, values: toValue };

/**
 * A map that is always in the order of its keys, and has the methods of a `Map`. Its elements are
 * `[key, value]` entries, made afresh for each read. After a change, iteration carries on past the last key
 * it gave.
 *
 * | operation | cost |
 * | --- | --- |
 * | `clone`, `restore` | O(1) |
 * | `set`, `get`, `has`, `delete`, `indexOf`, `elementAt`, `range` | O(log n) |
 *
 * @example
 * const prices = new SortedMap([[20, 'b'], [10, 'a']]);
 * prices.floor(15); // => [10, 'a']
 */
export class SortedMap<K, V> extends MapCollection<K, V, K, V> implements IReadonlyCollection<[K, V], V> {
  /**
   * Makes a map of `entries` in the order of their keys, as `set` for each would. `order` is a comparer, or
   * the option `comparer`. O(n log n); O(n) if the entries are in order.
   */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, order: MapOrder<K>);
  /**
   * Makes a map of `entries` in the order of their keys, as `set` for each would. `order` is a comparer, or
   * the option `comparer`. O(n log n); O(n) if the entries are in order. This form is for generic code, where
   * the type of the keys is a type parameter.
   */
  constructor(...args: GenericMapArguments<K, readonly [K, V], MapOrder<K>>);
  /**
   * Makes a map of `entries` in the order of their keys, as `set` for each would. `order` is a comparer, or
   * the option `comparer`. O(n log n); O(n) if the entries are in order. The arguments are
   * `(entries?, order?)`, and only keys with a natural order can do without `order`.
   */
  constructor(...args: ConstructorArguments<K, readonly [K, V], MapOrder<K>>);
  constructor(entries?: Iterable<readonly [K, V]> | null, order?: Order<K> | null) {
    super(new Tree(noCoder(readOrder(order, ['comparer'])), true, true));
    // A new map compares every key, so it puts keys that were edited in place in order again.
    if (entries != null) this.merge(this['@isSameClass'](entries) ? collect(entries) : entries);
  }

  /**
   * As `Map.groupBy`: a map from each key that `keyOf` gives to an array of its items. O(n log n).
   *
   * @example
   * const byLength = SortedMap.groupBy(['bb', 'a', 'cc'], (word) => word.length);
   * byLength.toArray(); // => [[1, ['a']], [2, ['bb', 'cc']]]
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    order?: MapOrder<K>,
  ): SortedMap<K, T[]> {
    checkIterable(items, 'The items');
    checkFunction(keyOf, 'The callback');
    const groups = emptyMap<K, T[]>(order);
    let index = 0;
    for (const item of items) groups['@tree'].getOrAdd(keyOf(item, index++), []).push(item);
    return groups;
  }

  get [Symbol.toStringTag](): string {
    return 'SortedMap';
  }

  /** @internal */
  protected get '@className'(): string {
    return 'SortedMap';
  }

  /**
   * The value for `key`, if any. O(log n).
   *
   * @example
   * new SortedMap([['a', 1]]).get('a'); // => 1
   */
  get(key: K): V | undefined {
    return this['@tree'].get(key);
  }

  /**
   * Whether there is an entry for `key`. O(log n).
   *
   * @example
   * new SortedMap([['a', 1]]).has('b'); // => false
   */
  has(key: K): boolean {
    return this['@tree'].has(key);
  }

  /**
   * Sets the value for `key`. If an equal key is there, that key stays. O(log n).
   *
   * @example
   * new SortedMap([['a', 1]]).set('a', 2).toArray(); // => [['a', 2]]
   */
  set(key: K, value: V): this {
    this['@tree'].set(key, value);
    return this;
  }

  /**
   * The value for `key`, which is first set to `value` if it has none. O(log n).
   *
   * @example
   * new SortedMap([['a', 1]]).getOrInsert('a', 9); // => 1
   */
  getOrInsert(key: K, value: V): V {
    return this['@tree'].getOrAdd(key, value);
  }

  /**
   * The value for `key`, which is first set to `compute(key)` if it has none. O(log n).
   *
   * @example
   * new SortedMap<string, number>().getOrInsertComputed('abc', (key) => key.length); // => 3
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction(compute, 'The callback');
    const index = this['@tree'].indexOfValid(key);
    if (index >= 0) return this['@tree'].at(index, toValue);
    // As on `Map`, the callback may change the map, so the place is sought again.
    const value = compute(canonicalKey(key));
    this.set(key, value);
    return value;
  }

  /**
   * Removes the entry for `key`, and says whether there was one. O(log n).
   *
   * @example
   * new SortedMap([['a', 1]]).delete('a'); // => true
   */
  delete(key: K): boolean {
    return this['@tree'].delete(key);
  }

  /**
   * The index of the entry for `key`, or `-1`. O(log n).
   *
   * @example
   * new SortedMap([['b', 1], ['a', 2]]).indexOf('b'); // => 1
   */
  indexOf(key: K): number {
    return this['@tree'].indexOf(key);
  }

  /**
   * Sets all of `entries` in place, or none if it throws. For a key that is there or comes again, the value
   * becomes `combine(old, added, storedKey)`; by default, the added one. At most O(m log(n + m)) for m
   * entries. It is O(log n) for a `SortedMap` in the same order that lies wholly before or after this one.
   *
   * @example
   * const map = new SortedMap([['a', 1]]);
   * map.merge([['a', 5], ['b', 2]], (old, added) => old + added).toArray(); // => [['a', 6], ['b', 2]]
   */
  merge(entries: Iterable<readonly [K, V]>, combine?: (old: V, added: V, key: K) => V): this {
    if (combine !== undefined) checkFunction(combine, 'combine');
    if (!this['@join'](entries)) load(this['@tree'], readMerge(entries, combine));
    return this;
  }

  /**
   * Calls `callback` for each entry in order, as `Map#forEach` does. O(n).
   *
   * @example
   * const lines: string[] = [];
   * new SortedMap([['b', 1], ['a', 2]]).forEach((value, key) => lines.push(key + value));
   * lines; // => ['a2', 'b1']
   */
  forEach(callback: (value: V, key: K, map: SortedMap<K, V>) => void, thisArg?: unknown): void {
    scanTree(this['@tree'], toValue).forEach(readCallback(callback, thisArg), Second.Key, this);
  }

  /**
   * A snapshot. The two share storage, and neither ever sees the other's changes. O(1).
   *
   * @example
   * new SortedMap([['a', 1]]).clone().toArray(); // => [['a', 1]]
   */
  clone(): SortedMap<K, V> {
    const copy = emptyMap<K, V>();
    copy['@tree'].shareFrom(this['@tree']);
    return copy;
  }

  /**
   * Lazily gives the edits, first to last, that turn `older` into this, as both are now. Another value, or
   * another key that ties, is `changed`. Between clones with d differences it is O(d log n), and otherwise
   * O(n + m).
   *
   * @throws `TypeError` if `older` is of another class or in another order.
   * @example
   * const older = new SortedMap([['a', 1]]);
   * const [change] = older.clone().set('a', 2).changesSince(older);
   * change; // => { type: 'changed', index: 0, item: ['a', 2], previous: ['a', 1] }
   */
  changesSince(older: ReadonlyContainer<SortedMap<K, V>>): IteratorObject<Change<[K, V]>, undefined>;
  /** This overload is for generic code, which infers the type of the container from it. */
  changesSince(older: SortedMap<K, V>): IteratorObject<Change<[K, V]>, undefined>;
  changesSince(older: SortedMap<K, V>): IteratorObject<Change<[K, V]>, undefined> {
    return this['@changesSince'](older);
  }

  /**
   * Makes this hold what `snapshot` holds. Its ranges and aggregates stay attached, and the two stay
   * independent. O(1).
   *
   * @throws `TypeError` if `snapshot` is of another class or in another order.
   * @example
   * new SortedMap([['a', 1]]).restore(new SortedMap([['b', 2]])).toArray(); // => [['b', 2]]
   */
  restore(snapshot: ReadonlyContainer<SortedMap<K, V>>): this;
  /** This overload is for generic code, which infers the type of the container from it. */
  restore(snapshot: SortedMap<K, V>): this;
  restore(snapshot: SortedMap<K, V>): this {
    return this['@restore'](snapshot);
  }

  /** @internal */
  protected get '@projections'(): MapProjections<K, V, K, V> {
    return PROJECTIONS;
  }
}

/** This function stands outside the class, because the bundler renames a class that refers to itself. */
function emptyMap<K, V>(order?: MapOrder<K>): SortedMap<K, V> {
  return new SortedMap<K, V>(null, order);
}
