import type { IReadonlyCollection } from '../contracts/collection.js';
import type {
  ConstructorArguments,
  GenericArguments,
  IfKeyDiffers,
  IfNaturalAndKeyDiffers,
  KeylessOrder,
} from '../contracts/construction.js';
import type { Order } from '../contracts/order.js';
import { readOrder, type Ordering } from '../ordering/ordering.js';
import { Ranking, type Ranked } from '../structures/ranking/ranking.js';
import { Column, type Reading, type Remover } from '../structures/tree/tree.js';
import { checkFunction, checkIterable, readCallback } from '../support/checks.js';
import type { MapReadings } from '../views/map-range.js';
import { MapCollection, checkEntry } from './map-collection.js';

function reading(convert: (entry: Ranked<unknown, unknown, unknown>) => unknown): Reading {
  return { column: Column.Values, convert, resumes: false };
}

const READINGS: MapReadings = {
  entries: /* @__PURE__ */ reading((entry) => [entry.key, entry.value]),
  keys: /* @__PURE__ */ reading((entry) => entry.key),
  values: /* @__PURE__ */ reading((entry) => entry.value),
};

/**
 * A map that is looked up by key and ordered by value, as a leaderboard is. Keys are any values, equal as in a `Map`.
 * Entries that tie stay in the order in which they reached that value. Bounds, ranges and neighbours speak of the values,
 * or of what the order's `key` gives for them. Changing the map during iteration makes the next step throw.
 *
 * | operation | cost |
 * | --- | --- |
 * | `get`, `has` | O(1) |
 * | `set`, `delete`, `indexOf`, `elementAt`, `range` | O(log n) |
 * | `clone` | O(n) |
 *
 * @example
 * const board = new RankedMap<string, number>([], descending);
 * board.set('red', 50).set('blue', 70).set('red', 90);
 * board.indexOf('blue'); // => 1
 * board.slice(0, 10); // => [['red', 90], ['blue', 70]]
 */
export class RankedMap<K, V, R = V>
  extends MapCollection<K, V, R, unknown>
  implements IReadonlyCollection<[K, V], V>
{
  readonly #ranking: Ranking<K, V, R>;

  /**
   * @deprecated Nothing gives what the third type argument names, so searches would compare it with a value. Pass a
   * `key`, as in `{ key: (lease: Lease) => lease.expires }`, or leave that type argument out.
   */
  constructor(
    entries: Iterable<readonly [K, V]> | null | undefined,
    order: KeylessOrder<V, R>,
    ...none: IfKeyDiffers<V, R>
  );
  /** @deprecated Nothing gives keys of the last type argument: pass a `key`, or leave that type argument out. */
  constructor(
    entries?: Iterable<readonly [K, V]> | null,
    order?: KeylessOrder<V, R> | null,
    ...none: IfNaturalAndKeyDiffers<V, R>
  );
  /** As `set` for each entry. O(n log n). */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, order: Order<V, R>);
  /** The same in generic code, where the values' type is a type parameter. */
  constructor(...args: GenericArguments<V, readonly [K, V], Order<V, R>>);
  /** Takes `(entries?, order?)`. Only values with a natural order can do without `order`. */
  constructor(...args: ConstructorArguments<V, readonly [K, V], Order<V, R>>);
  constructor(entries?: Iterable<readonly [K, V]> | null, order?: Order<V, R> | null) {
    const ranking = new Ranking<K, V, R>(readOrder(order));
    super(ranking.tree as never);
    this.#ranking = ranking;
    if (entries == null) return;
    checkIterable(entries, 'The entries');
    for (const entry of entries) {
      checkEntry(entry);
      ranking.rank(entry[0], entry[1]);
    }
  }

  get [Symbol.toStringTag](): string {
    return 'RankedMap';
  }

  /**
   * The value for `key`, if any. O(1).
   *
   * @example
   * new RankedMap([['a', 1]]).get('a'); // => 1
   */
  get(key: K): V | undefined {
    return this.#ranking.byKey.get(key)?.value;
  }

  /**
   * Whether there is an entry for `key`. O(1).
   *
   * @example
   * new RankedMap([['a', 1]]).has('b'); // => false
   */
  has(key: K): boolean {
    return this.#ranking.byKey.has(key);
  }

  /**
   * Sets the value for `key`, and moves the entry after that value's ties. A value that ties with the old one keeps its
   * place. After editing a value in place, set it again at once. O(log n).
   *
   * @example
   * new RankedMap([['a', 1], ['b', 2]]).set('a', 3).toArray(); // => [['b', 2], ['a', 3]]
   */
  set(key: K, value: V): this {
    this.#ranking.rank(key, value);
    return this;
  }

  /**
   * The value for `key`, which is first set to `value` if it has none. O(log n).
   *
   * @example
   * new RankedMap([['a', 1]]).getOrInsert('a', 9); // => 1
   */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /**
   * The value for `key`, which is first set to `compute(key)` if it has none. O(log n).
   *
   * @example
   * new RankedMap<string, number>().getOrInsertComputed('abc', (key) => key.length); // => 3
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction(compute, 'The callback');
    const entry = this.#ranking.byKey.get(key);
    if (entry !== undefined) return entry.value;
    const value = compute(key);
    this.#ranking.rank(key, value);
    return value;
  }

  /**
   * Removes the entry for `key`, and says whether there was one. O(log n).
   *
   * @example
   * new RankedMap([['a', 1]]).delete('a'); // => true
   */
  delete(key: K): boolean {
    return this.#ranking.unrank(key);
  }

  /**
   * The index of the entry for `key`, which is its rank from 0; or `-1`. O(log n), however many values tie.
   *
   * @example
   * new RankedMap([['a', 2], ['b', 1]]).indexOf('a'); // => 1
   */
  indexOf(key: K): number {
    return this.#ranking.rankOf(key);
  }

  /**
   * Calls `callback` for each entry in order, as `Map#forEach` does. O(n).
   *
   * @example
   * const lines: string[] = [];
   * new RankedMap([['a', 2], ['b', 1]]).forEach((value, key) => lines.push(key + value));
   * lines; // => ['b1', 'a2']
   */
  forEach(callback: (value: V, key: K, map: RankedMap<K, V, R>) => void, thisArg?: unknown): void {
    const visit = readCallback(callback, thisArg);
    this.#ranking.tree.forEach(READINGS.entries, ({ key, value }) => visit(value, key, this));
  }

  /**
   * A copy that shares the keys, the values and the order, and nothing else. O(n).
   *
   * @example
   * new RankedMap([['a', 1]]).clone().toArray(); // => [['a', 1]]
   */
  clone(): RankedMap<K, V, R> {
    const copy = emptyMap<K, V, R>(this._ordering);
    copy.#ranking.copyFrom(this.#ranking);
    return copy;
  }

  /** @internal */
  protected override get _remover(): Remover {
    return this.#ranking;
  }

  /** @internal */
  protected get _readings(): MapReadings {
    return READINGS;
  }
}

/** It stands outside because the bundler renames a class that refers to itself. */
function emptyMap<K, V, R>({ key, comparer }: Ordering<V, R>): RankedMap<K, V, R> {
  return new RankedMap<K, V, R>(null, { key, comparer });
}
