import type { IReadonlyCollection } from '../contracts/collection.js';
import type { ConstructorArguments, GenericMapArguments } from '../contracts/construction.js';
import type { IInterval } from '../contracts/intervals.js';
import type { ReadonlyContainer } from '../contracts/readonly.js';
import type { Change } from '../contracts/views.js';
import { readOrder } from '../ordering/ordering.js';
import { assignAll, keepWithin } from '../structures/intervals/assign.js';
import { toPiece, type Piece, type Stored } from '../structures/intervals/stored.js';
import { isEmptyStretch, withoutValue } from '../structures/intervals/stretch.js';
import type { Projection } from '../structures/projection.js';
import { isSameItem } from '../support/arrays.js';
import { IntervalCollection } from './base/interval-collection.js';
import type { MapOrder } from './sorted-map.js';

const toInterval = <K>(start: K, stored: Stored<K, true>): IInterval<K> =>
  withoutValue(toPiece(start, stored));

/**
 * Stretches of numbers, dates or any ordered keys. An interval includes its start and not its end, and those
 * that overlap or touch are joined. Its elements are `{ start, end }` objects. After a change, iteration
 * carries on past the last start it gave.
 *
 * | operation | cost |
 * | --- | --- |
 * | `clone`, `restore` | O(1) |
 * | `add`, `delete`, `has`, `overlaps`, `covers`, `firstGap`, `elementAt` | O(log n) |
 *
 * @example
 * const busy = new IntervalSet<number>().add(9, 10).add(10, 12).add(13, 14);
 * busy.gaps(9, 15); // => [{ start: 12, end: 13 }, { start: 14, end: 15 }]
 * busy.firstGap(9, 2); // => 14
 */
export class IntervalSet<K>
  extends IntervalCollection<IInterval<K>, K, true>
  implements IReadonlyCollection<IInterval<K>>
{
  /**
   * Makes a set of `intervals`, which may come in any order and overlap. `order` is a comparer, or the option
   * `comparer`. O(n log n).
   */
  constructor(intervals: Iterable<Readonly<IInterval<K>>> | null | undefined, order: MapOrder<K>);
  /**
   * Makes a set of `intervals`, which may come in any order and overlap. `order` is a comparer, or the option
   * `comparer`. O(n log n).
   * This form is for generic code, where the type of the keys is a type parameter.
   */
  constructor(...args: GenericMapArguments<K, Readonly<IInterval<K>>, MapOrder<K>>);
  /**
   * Makes a set of `intervals`, which may come in any order and overlap. `order` is a comparer, or the option
   * `comparer`. O(n log n).
   * The arguments are `(intervals?, order?)`, and only keys with a natural order can do without `order`.
   */
  constructor(...args: ConstructorArguments<K, Readonly<IInterval<K>>, MapOrder<K>>);
  constructor(intervals?: Iterable<Readonly<IInterval<K>>> | null, order?: MapOrder<K> | null) {
    super(readOrder<K, K>(order, ['comparer']), isSameItem);
    if (intervals != null) this.addAll(intervals);
  }

  get [Symbol.toStringTag](): string {
    return 'IntervalSet';
  }

  /** @internal */
  protected get '@className'(): string {
    return 'IntervalSet';
  }

  /**
   * Adds the stretch from `start` up to `end`, and joins it with the intervals that it overlaps or touches.
   * O(log n).
   *
   * @throws `RangeError` if `start` is after `end`.
   * @example
   * new IntervalSet<number>().add(1, 4).add(4, 6).toArray(); // => [{ start: 1, end: 6 }]
   */
  add(start: K, end: K): this {
    if (!isEmptyStretch(this['@tree'], start, end))
      this['@assign'](start, end, [{ start, end, value: true }]);
    return this;
  }

  /**
   * A new set of the points in either. It costs what `addAll` does.
   *
   * @throws `TypeError` unless `other` is an `IntervalSet` in the same order.
   * @example
   * const set = new IntervalSet<number>().add(1, 4);
   * set.union(new IntervalSet<number>().add(3, 6)).toArray(); // => [{ start: 1, end: 6 }]
   */
  union(other: ReadonlyContainer<IntervalSet<K>>): IntervalSet<K>;
  /** This overload is for generic code, which infers the type of the container from it. */
  union(other: IntervalSet<K>): IntervalSet<K>;
  union(other: IntervalSet<K>): IntervalSet<K> {
    const operand = this['@snapshotOf'](other, 'The operand');
    const result = this.#copy();
    assignAll(result['@tree'], isSameItem, operand);
    return result;
  }

  /**
   * A new set of the points in both. O((n + m) log n).
   *
   * @throws `TypeError` unless `other` is an `IntervalSet` in the same order.
   * @example
   * const set = new IntervalSet<number>().add(1, 4);
   * set.intersection(new IntervalSet<number>().add(3, 6)).toArray(); // => [{ start: 3, end: 4 }]
   */
  intersection(other: ReadonlyContainer<IntervalSet<K>>): IntervalSet<K>;
  /** This overload is for generic code, which infers the type of the container from it. */
  intersection(other: IntervalSet<K>): IntervalSet<K>;
  intersection(other: IntervalSet<K>): IntervalSet<K> {
    return this.#copy().#subtract(this.#copy().#subtract(other));
  }

  /**
   * A new set of this one's points that are not in `other`. O(m log n).
   *
   * @throws `TypeError` unless `other` is an `IntervalSet` in the same order.
   * @example
   * const set = new IntervalSet<number>().add(1, 4);
   * set.difference(new IntervalSet<number>().add(3, 6)).toArray(); // => [{ start: 1, end: 3 }]
   */
  difference(other: ReadonlyContainer<IntervalSet<K>>): IntervalSet<K>;
  /** This overload is for generic code, which infers the type of the container from it. */
  difference(other: IntervalSet<K>): IntervalSet<K>;
  difference(other: IntervalSet<K>): IntervalSet<K> {
    return this.#copy().#subtract(other);
  }

  /**
   * A new set of just what lies in the stretch, cut at its ends. It shares storage as a clone does. O(log n).
   *
   * @throws `RangeError` if `start` is after `end`.
   * @example
   * new IntervalSet<number>().add(1, 4).add(6, 9).within(3, 5).toArray(); // => [{ start: 3, end: 4 }]
   */
  within(start: K, end: K): IntervalSet<K> {
    const part = this.#copy();
    keepWithin(part['@tree'], start, end);
    return part;
  }

  /**
   * A snapshot. The two share storage, and neither ever sees the other's changes. O(1).
   *
   * @example
   * new IntervalSet<number>().add(1, 4).clone().size; // => 1
   */
  clone(): IntervalSet<K> {
    return this.#copy();
  }

  /**
   * Lazily gives the edits, first to last, that turn `older` into this, as both are now. An interval with the
   * same start is `changed`. Between clones with d differences it is O(d log n), and otherwise O(n + m).
   *
   * @throws `TypeError` if `older` is of another class or in another order.
   * @example
   * const [change] = new IntervalSet<number>().add(1, 4).changesSince(new IntervalSet());
   * change; // => { type: 'added', index: 0, item: { start: 1, end: 4 } }
   */
  changesSince(older: ReadonlyContainer<IntervalSet<K>>): IteratorObject<Change<IInterval<K>>, undefined>;
  /** This overload is for generic code, which infers the type of the container from it. */
  changesSince(older: IntervalSet<K>): IteratorObject<Change<IInterval<K>>, undefined>;
  changesSince(older: IntervalSet<K>): IteratorObject<Change<IInterval<K>>, undefined> {
    return this['@changesSince'](older);
  }

  /**
   * Makes this hold what `snapshot` holds. Its aggregates stay attached, and the two stay independent. O(1).
   *
   * @throws `TypeError` if `snapshot` is of another class or in another order.
   * @example
   * new IntervalSet<number>().add(1, 4).restore(new IntervalSet()).size; // => 0
   */
  restore(snapshot: ReadonlyContainer<IntervalSet<K>>): this;
  /** This overload is for generic code, which infers the type of the container from it. */
  restore(snapshot: IntervalSet<K>): this;
  restore(snapshot: IntervalSet<K>): this {
    return this['@restore'](snapshot);
  }

  /** @internal */
  protected get '@projection'(): Projection<K, Stored<K, true>, IInterval<K>> {
    return toInterval;
  }

  /** @internal */
  protected '@elementOf'(piece: Piece<K, true>): IInterval<K> {
    return withoutValue(piece);
  }

  /** @internal */
  protected '@valueOf'(): true {
    return true;
  }

  #copy(): IntervalSet<K> {
    return emptySet<K>()['@shareFrom'](this);
  }

  #subtract(other: IntervalSet<K>): this {
    for (const { start, end } of this['@snapshotOf'](other, 'The operand').iterate(toPiece, 1))
      this['@assign'](start, end, []);
    return this;
  }
}

/** This function stands outside the class, because the bundler renames a class that refers to itself. */
function emptySet<K>(): IntervalSet<K> {
  return new IntervalSet<K>(null, {});
}
