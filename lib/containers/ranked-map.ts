import type { IReadonlyCollection } from '../contracts/collection.js';
import type {
  ConstructorArguments,
  ExplainedOrder,
  GenericArguments,
  IfKeyDiffers,
  IfNaturalAndKeyDiffers,
  KeylessOrder,
} from '../contracts/construction.js';
import type { Bound, ComparerLike, IBounds, IOrderOptions, IRangeBounds, Order } from '../contracts/order.js';
import type { ReadonlyContainer } from '../contracts/readonly.js';
import type { Change, IMapRangeView } from '../contracts/views.js';
import { Ordering, isOptions, readOrder } from '../ordering/ordering.js';
import { changesByIdentity } from '../structures/changes/by-identity.js';
import { BulkWriter, merge, reorder } from '../structures/ranking/bulk.js';
import type { Ranked } from '../structures/ranking/entry.js';
import { Ranking } from '../structures/ranking/ranking.js';
import { toValue } from '../structures/projection.js';
import { Second } from '../structures/scan.js';
import { scanTree } from '../structures/tree/scan.js';
import type { Remover } from '../structures/tree/tree.js';
import { canonicalKey } from '../support/arrays.js';
import { checkFunction, checkIterable, readCallback } from '../support/checks.js';
import type { MapProjections } from './map-range.js';
import { MapCollection, checkEntry, readMerge } from './base/map-collection.js';

/** The options of a {@link RankedMap}: how to order its values, and its keys where values tie. */
export interface IRankedMapOptions<K, V, R = V> extends IOrderOptions<V, R> {
  /**
   * Compares the keys of entries whose values tie. Where it ties too, or without it, the order of arrival
   * decides.
   */
  ties?: ComparerLike<K> | undefined;
}

const toSerial = (_score: unknown, { serial }: Ranked<unknown, unknown, unknown>): number => serial;

const PROJECTIONS = {
  entries: <K, V>(_score: unknown, { key, value }: Ranked<K, V, unknown>): [K, V] => [key, value],
  keys: <K>(_score: unknown, { key }: Ranked<K, unknown, unknown>): K => key,
  values: <V>(_score: unknown, { value }: Ranked<unknown, V, unknown>): V => value,
};

/**
 * A map that is looked up by key and ordered by value, as a leaderboard is. Keys are any values, equal as in
 * a `Map`. Entries that tie are ordered by the option `ties`, or else stay in the order in which they reached
 * that value. Bounds, ranges and neighbours speak of the values, or of what the order's `key` gives for them.
 * Changing the map during iteration makes the next step throw.
 *
 * | operation | cost |
 * | --- | --- |
 * | `get`, `has` | O(1) |
 * | `set`, `delete`, `indexOf`, `elementAt`, `range` | O(log n) |
 * | `clone`, `restore` | amortised O(1) |
 *
 * @example
 * const board = new RankedMap<string, number>([], descending);
 * board.set('red', 50).set('blue', 70).set('red', 90);
 * board.indexOf('blue'); // => 1
 * board.slice(0, 10); // => [['red', 90], ['blue', 70]]
 */
export class RankedMap<K, V, R = V>
  extends MapCollection<K, V, R, Ranked<K, V, R>>
  implements IReadonlyCollection<[K, V], V>
{
  readonly #ranking: Ranking<K, V, R>;

  /**
   * @deprecated Nothing gives what the third type argument names, so searches would compare it with a value.
   * Pass a `key`, as in `{ key: (lease: Lease) => lease.expires }`, or leave that type argument out.
   */
  constructor(
    entries: Iterable<readonly [K, V]> | null | undefined,
    order: KeylessOrder<V, R, IRankedMapOptions<K, V, R>>,
    ...none: IfKeyDiffers<V, R>
  );
  /**
   * @deprecated Nothing gives keys of the last type argument: pass a `key`, or leave that type argument out.
   */
  constructor(
    entries?: Iterable<readonly [K, V]> | null,
    order?: KeylessOrder<V, R, IRankedMapOptions<K, V, R>> | null,
    ...none: IfNaturalAndKeyDiffers<V, R>
  );
  /**
   * Makes a map of `entries` in the order of their values, as `set` for each would. `order` is a comparer of
   * values, or the options `key`, `comparer` and `ties`. O(n log n).
   */
  constructor(
    entries: Iterable<readonly [K, V]> | null | undefined,
    order: Order<V, R> | IRankedMapOptions<K, V, R>,
  );
  /**
   * @hidden No call resolves to this overload. It makes the compiler show one short error in place of three.
   */
  constructor(
    entries: Iterable<readonly [K, V]> | null | undefined,
    order: Order<V, R> | IRankedMapOptions<K, V, R>,
  );
  /**
   * Makes a map of `entries` in the order of their values, as `set` for each would. `order` is a comparer of
   * values, or the options `key`, `comparer` and `ties`. O(n log n). This form is for generic code, where the
   * type of the values is a type parameter.
   */
  constructor(...args: GenericArguments<V, readonly [K, V], Order<V, R> | IRankedMapOptions<K, V, R>>);
  /**
   * Makes a map of `entries` in the order of their values, as `set` for each would. `order` is a comparer of
   * values, or the options `key`, `comparer` and `ties`. O(n log n). The arguments are `(entries?, order?)`,
   * and only values with a natural order can do without `order`.
   */
  constructor(
    ...args: ConstructorArguments<V, readonly [K, V], ExplainedOrder<V, R, IRankedMapOptions<K, V, R>>>
  );
  constructor(
    entries?: Iterable<readonly [K, V]> | null,
    order?: Order<V, R> | IRankedMapOptions<K, V, R> | null,
  ) {
    const ordering = readOrder(order, ['key', 'comparer', 'ties']);
    const ties = isOptions<IRankedMapOptions<K, V, R>>(order) ? order.ties : undefined;
    const ranking = new Ranking<K, V, R>(ordering, ties == null ? undefined : new Ordering(undefined, ties));
    super(ranking.tree);
    this.#ranking = ranking;
    if (entries == null) return;
    checkIterable(entries, 'The entries');
    const writer = new BulkWriter(ranking);
    for (const entry of entries) {
      checkEntry(entry);
      writer.set(entry[0], entry[1]);
    }
    writer.finish();
  }

  get [Symbol.toStringTag](): string {
    return 'RankedMap';
  }

  /** @internal */
  protected get '@className'(): string {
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
    return this.#ranking.byKey.get(key) !== undefined;
  }

  /**
   * Sets the value for `key`, and moves the entry to where that value belongs. A value that ties with the old
   * one keeps its place. After editing one value in place, set it again; after editing several, use
   * `reorder`. O(log n).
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
    const value = compute(canonicalKey(key));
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
   * Sets all of `entries` in place, or none if it throws. For a key that is there or comes again, the value
   * becomes `combine(old, added, key)`; by default, the added one. O(m log(n + m)) for m entries.
   *
   * @example
   * const map = new RankedMap([['a', 1]]);
   * map.merge([['a', 5], ['b', 2]], (old, added) => old + added).toArray(); // => [['b', 2], ['a', 6]]
   */
  merge(entries: Iterable<readonly [K, V]>, combine?: (old: V, added: V, key: K) => V): this {
    merge(this.#ranking, readMerge(entries, combine));
    return this;
  }

  /**
   * Reads every value's key again and sorts, after any edits in place. Entries that tie go by the option
   * `ties`, and then keep their present order. O(n log n), and O(n) after a few edits.
   *
   * @example
   * const players = { a: { score: 1 }, b: { score: 2 } };
   * const board = new RankedMap(Object.entries(players), { key: (player) => player.score });
   * for (const player of board.values()) player.score *= -1;
   * board.reorder().indexOf('a'); // => 1
   */
  reorder(): this {
    reorder(this.#ranking);
    return this;
  }

  /**
   * The index of the first entry whose value is at or after `value`; `size` if there is none. O(log n).
   *
   * @example
   * new RankedMap([['a', 10], ['b', 20], ['c', 20]]).lowerBound(20); // => 1
   */
  override lowerBound(value: Bound<R>): number;
  /**
   * The index of the first entry that is at or after one with this value and this key, which need not be
   * there. Without the option `ties`, the key is ignored. O(log n).
   *
   * @example
   * new RankedMap([['a', 20], ['b', 20], ['c', 20]], { ties: ascending }).lowerBound(20, 'b'); // => 1
   */
  override lowerBound(value: R, key: K | undefined): number;
  /** This overload is for generic code, which infers the type of the values from it. */
  override lowerBound(value: R): number;
  override lowerBound(value: Bound<R>, key?: K): number {
    const ranking = this.#ranking;
    return ranking.ties && key !== undefined ? ranking.bound(value, key, false) : super.lowerBound(value);
  }

  /**
   * The index of the first entry whose value is after `value`; `size` if there is none. O(log n).
   *
   * @example
   * new RankedMap([['a', 10], ['b', 20], ['c', 20]]).upperBound(20); // => 3
   */
  override upperBound(value: Bound<R>): number;
  /**
   * The index of the first entry that is after one with this value and this key, which need not be there.
   * Without the option `ties`, the key is ignored. O(log n).
   *
   * @example
   * new RankedMap([['a', 20], ['b', 20], ['c', 20]], { ties: ascending }).upperBound(20, 'b'); // => 2
   */
  override upperBound(value: R, key: K | undefined): number;
  /** This overload is for generic code, which infers the type of the values from it. */
  override upperBound(value: R): number;
  override upperBound(value: Bound<R>, key?: K): number {
    const ranking = this.#ranking;
    return ranking.ties && key !== undefined ? ranking.bound(value, key, true) : super.upperBound(value);
  }

  // The next six methods are overridden only so that their hovers are right for this class.

  /**
   * The last entry whose value is at or before `value`, if any. O(log n).
   *
   * @example
   * new RankedMap([['a', 10], ['b', 20]]).floor(25); // => ['b', 20]
   */
  override floor(value: Bound<R>): [K, V] | undefined;
  /** This overload is for generic code, which infers the type of the values from it. */
  override floor(value: R): [K, V] | undefined;
  override floor(value: Bound<R>): [K, V] | undefined {
    return super.floor(value);
  }

  /**
   * The first entry whose value is at or after `value`, if any. O(log n).
   *
   * @example
   * new RankedMap([['a', 10], ['b', 20]]).ceiling(15); // => ['b', 20]
   */
  override ceiling(value: Bound<R>): [K, V] | undefined;
  /** This overload is for generic code, which infers the type of the values from it. */
  override ceiling(value: R): [K, V] | undefined;
  override ceiling(value: Bound<R>): [K, V] | undefined {
    return super.ceiling(value);
  }

  /**
   * The last entry whose value is before `value`, if any. O(log n).
   *
   * @example
   * new RankedMap([['a', 10], ['b', 20]]).lower(20); // => ['a', 10]
   */
  override lower(value: Bound<R>): [K, V] | undefined;
  /** This overload is for generic code, which infers the type of the values from it. */
  override lower(value: R): [K, V] | undefined;
  override lower(value: Bound<R>): [K, V] | undefined {
    return super.lower(value);
  }

  /**
   * The first entry whose value is after `value`, if any. O(log n).
   *
   * @example
   * new RankedMap([['a', 10], ['b', 20]]).higher(10); // => ['b', 20]
   */
  override higher(value: Bound<R>): [K, V] | undefined;
  /** This overload is for generic code, which infers the type of the values from it. */
  override higher(value: R): [K, V] | undefined;
  override higher(value: Bound<R>): [K, V] | undefined {
    return super.higher(value);
  }

  /**
   * A live view of the entries whose values lie within `bounds`. O(log n), as are its `size` and `elementAt`.
   *
   * @throws `TypeError` for an unknown bound, two for one side, or one that has no place in the order.
   * @example
   * [...new RankedMap([['a', 10], ['b', 20]]).range({ from: 15 }).keys()]; // => ['b']
   */
  override range(bounds: IRangeBounds<R>): IMapRangeView<K, V, R>;
  /** This overload is for generic code, which infers the type of the values from it. */
  override range(bounds: IBounds<R>): IMapRangeView<K, V, R>;
  override range(bounds: IRangeBounds<R>): IMapRangeView<K, V, R> {
    return super.range(bounds);
  }

  /**
   * Removes the entries that `slice` would give, and returns how many. O(log n), and a step for each entry.
   *
   * @throws `RangeError` if `start` is `NaN`, which `slice` would read as 0.
   * @example
   * new RankedMap([['a', 10], ['b', 20]]).deleteSlice(1); // => 1
   */
  override deleteSlice(start?: number, end?: number): number {
    return super.deleteSlice(start, end);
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
    scanTree(this['@tree'], toValue).forEach(({ key, value }) => visit(value, key, this), Second.Index, this);
  }

  /**
   * A snapshot. The two share storage, and neither ever sees the other's changes. Amortised O(1).
   *
   * @example
   * new RankedMap([['a', 1]]).clone().toArray(); // => [['a', 1]]
   */
  clone(): RankedMap<K, V, R> {
    const copy = emptyMap(this.#ranking);
    copy.#ranking.restore(this.#ranking);
    return copy;
  }

  /**
   * Lazily gives the edits, first to last, that turn `older` into this, as both are now. An entry that was
   * set is `removed` and `added`, and one that was not is reported only if it was deleted, or `reorder`
   * changed the order. Between clones with d differences it is O(d log n).
   *
   * @throws `TypeError` if `older` is of another class or in another order, which includes its `ties`.
   * @example
   * const board = new RankedMap([['a', 1]]);
   * const older = board.clone();
   * [...board.set('b', 0).changesSince(older)]; // => [{ type: 'added', index: 0, item: ['b', 0] }]
   */
  changesSince(older: ReadonlyContainer<RankedMap<K, V, R>>): IteratorObject<Change<[K, V]>, undefined>;
  /** This overload is for generic code, which infers the type of the container from it. */
  changesSince(older: RankedMap<K, V, R>): IteratorObject<Change<[K, V]>, undefined>;
  changesSince(older: RankedMap<K, V, R>): IteratorObject<Change<[K, V]>, undefined> {
    const snapshot = this['@snapshotOf'](older, 'The older container');
    return changesByIdentity(snapshot, this['@tree'].clone(), this['@projection'], toSerial);
  }

  /**
   * Makes this hold what `snapshot` holds. Its ranges and aggregates stay attached, and the two stay
   * independent. Amortised O(1).
   *
   * @throws `TypeError` if `snapshot` is of another class or in another order, which includes its `ties`.
   * @example
   * new RankedMap([['a', 1]]).restore(new RankedMap([['b', 2]])).get('b'); // => 2
   */
  restore(snapshot: ReadonlyContainer<RankedMap<K, V, R>>): this;
  /** This overload is for generic code, which infers the type of the container from it. */
  restore(snapshot: RankedMap<K, V, R>): this;
  restore(snapshot: RankedMap<K, V, R>): this {
    this['@checkSameOrder'](snapshot, 'The snapshot');
    this.#ranking.restore(snapshot.#ranking);
    return this;
  }

  /** @internal */
  protected override '@isSameOrder'(other: RankedMap<K, V, R>): boolean {
    const [ties, otherTies] = [this.#ranking.ties, other.#ranking.ties];
    return super['@isSameOrder'](other) && (ties && otherTies ? ties.equals(otherTies) : ties === otherTies);
  }

  /** @internal */
  protected override get '@remover'(): Remover<R, Ranked<K, V, R>> {
    return this.#ranking;
  }

  /** @internal */
  protected get '@projections'(): MapProjections<K, V, R, Ranked<K, V, R>> {
    return PROJECTIONS;
  }
}

/** This function stands outside the class, because the bundler renames a class that refers to itself. */
function emptyMap<K, V, R>({ ordering: { key, given }, ties }: Ranking<K, V, R>): RankedMap<K, V, R> {
  return new RankedMap<K, V, R>(null, { key, comparer: given, ties: ties?.given });
}
