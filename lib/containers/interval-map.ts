import type { IReadonlyCollection } from '../contracts/collection.js';
import type { ConstructorArguments, GenericMapArguments } from '../contracts/construction.js';
import type { IIntervalEntry, IIntervalMapOptions } from '../contracts/intervals.js';
import type { ComparerLike } from '../contracts/order.js';
import type { ReadonlyContainer } from '../contracts/readonly.js';
import type { Change } from '../contracts/views.js';
import { isOptions, readOrder } from '../ordering/ordering.js';
import { keepWithin, type Equals } from '../structures/intervals/assign.js';
import { toPiece, type Piece, type Stored } from '../structures/intervals/stored.js';
import { containing, isEmptyStretch, piecesOf } from '../structures/intervals/stretch.js';
import type { Projection } from '../structures/projection.js';
import { isSameItem } from '../support/arrays.js';
import { checkFunction, checkNames, checkUnchanged } from '../support/checks.js';
import { IntervalCollection } from './base/interval-collection.js';

const OPTIONS: readonly string[] = ['comparer', 'equals'];

/**
 * A value for each stretch of numbers, dates or any ordered keys. An interval includes its start and not its
 * end. A later value cuts into earlier ones, and intervals that touch are joined if their values are the
 * same. Its elements are `{ start, end, value }` objects. After a change, iteration carries on past the last
 * start it gave.
 *
 * | operation | cost |
 * | --- | --- |
 * | `clone`, `restore` | O(1) |
 * | `set`, `delete`, `get`, `has`, `overlaps`, `firstGap`, `elementAt` | O(log n) |
 *
 * @example
 * const owners = new IntervalMap<number, string>().set(0, 100, 'pool').set(20, 30, 'ann');
 * [owners.get(29), owners.get(30), owners.size]; // => ['ann', 'pool', 3]
 */
export class IntervalMap<K, V>
  extends IntervalCollection<IIntervalEntry<K, V>, K, V>
  implements IReadonlyCollection<IIntervalEntry<K, V>>
{
  /**
   * Makes a map of `intervals`, of which later ones win. `order` is a comparer, or the options `comparer` and
   * `equals`. O(n log n).
   */
  constructor(
    intervals: Iterable<Readonly<IIntervalEntry<K, V>>> | null | undefined,
    order: ComparerLike<K> | IIntervalMapOptions<K, V>,
  );
  /**
   * Makes a map of `intervals`, of which later ones win. `order` is a comparer, or the options `comparer` and
   * `equals`. O(n log n).
   * This form is for generic code, where the type of the keys is a type parameter.
   */
  constructor(
    ...args: GenericMapArguments<
      K,
      Readonly<IIntervalEntry<K, V>>,
      ComparerLike<K> | IIntervalMapOptions<K, V>
    >
  );
  /**
   * Makes a map of `intervals`, of which later ones win. `order` is a comparer, or the options `comparer` and
   * `equals`. O(n log n).
   * The arguments are `(intervals?, order?)`, and only keys with a natural order can do without `order`.
   */
  constructor(
    ...args: ConstructorArguments<
      K,
      Readonly<IIntervalEntry<K, V>>,
      ComparerLike<K> | IIntervalMapOptions<K, V>
    >
  );
  constructor(
    intervals?: Iterable<Readonly<IIntervalEntry<K, V>>> | null,
    order?: ComparerLike<K> | IIntervalMapOptions<K, V> | null,
  ) {
    super(readOrder<K, K>(order, OPTIONS), readEquals(order));
    if (intervals != null) this.addAll(intervals);
  }

  get [Symbol.toStringTag](): string {
    return 'IntervalMap';
  }

  /** @internal */
  protected get '@className'(): string {
    return 'IntervalMap';
  }

  /**
   * The value of the interval that holds `point`, if any. O(log n).
   *
   * @example
   * new IntervalMap<number, string>().set(1, 4, 'a').get(3); // => 'a'
   */
  get(point: K): V | undefined {
    return containing(this['@tree'], point)?.value;
  }

  /**
   * Gives the stretch from `start` up to `end` this value, in place of whatever it held. O(log n).
   *
   * @throws `RangeError` if `start` is after `end`, and `TypeError` if `value` is `undefined`.
   * @example
   * const map = new IntervalMap<number, string>().set(1, 4, 'a');
   * map.set(4, 6, 'a').toArray(); // => [{ start: 1, end: 6, value: 'a' }]
   */
  set(start: K, end: K, value: V): this {
    checkValue(value);
    if (!isEmptyStretch(this['@tree'], start, end)) this['@assign'](start, end, [{ start, end, value }]);
    return this;
  }

  /**
   * Calls `change` for each piece of the stretch in order, with `undefined` for a gap, and stores what it
   * returns. `undefined` leaves the piece empty. If it throws, nothing changes. O(log n) for each piece.
   *
   * @example
   * const counts = new IntervalMap<number, number>().set(1, 4, 1).update(3, 6, (count = 0) => count + 1);
   * counts.map(({ start, value }) => [start, value]); // => [[1, 1], [3, 2], [4, 1]]
   */
  update(start: K, end: K, change: (value: V | undefined, start: K, end: K) => V | undefined): this {
    checkFunction(change, 'The callback');
    const tree = this['@tree'];
    if (isEmptyStretch(tree, start, end)) return this;
    const { version } = tree;
    const pieces: Piece<K, V>[] = [];
    for (const piece of piecesOf(tree, start, end)) {
      const value = change(piece.value, piece.start, piece.end);
      checkUnchanged(tree, version);
      if (value !== undefined) pieces.push({ start: piece.start, end: piece.end, value });
    }
    this['@assign'](start, end, pieces);
    return this;
  }

  /**
   * A new map of just what lies in the stretch, cut at its ends. It shares storage as a clone does. O(log n).
   *
   * @throws `RangeError` if `start` is after `end`.
   * @example
   * const map = new IntervalMap<number, string>().set(1, 9, 'a');
   * map.within(3, 5).toArray(); // => [{ start: 3, end: 5, value: 'a' }]
   */
  within(start: K, end: K): IntervalMap<K, V> {
    const part = this.#copy();
    keepWithin(part['@tree'], start, end);
    return part;
  }

  /**
   * A snapshot. The two share storage, and neither ever sees the other's changes. O(1).
   *
   * @example
   * new IntervalMap<number, string>().set(1, 4, 'a').clone().size; // => 1
   */
  clone(): IntervalMap<K, V> {
    return this.#copy();
  }

  /**
   * Lazily gives the edits, first to last, that turn `older` into this, as both are now. An interval with the
   * same start is `changed`. Between clones with d differences it is O(d log n), and otherwise O(n + m).
   *
   * @throws `TypeError` if `older` is of another class or in another order, which includes its `equals`.
   * @example
   * const [change] = new IntervalMap<number, string>().set(1, 4, 'a').changesSince(new IntervalMap());
   * change; // => { type: 'added', index: 0, item: { start: 1, end: 4, value: 'a' } }
   */
  changesSince(
    older: ReadonlyContainer<IntervalMap<K, V>>,
  ): IteratorObject<Change<IIntervalEntry<K, V>>, undefined>;
  /** This overload is for generic code, which infers the type of the container from it. */
  changesSince(older: IntervalMap<K, V>): IteratorObject<Change<IIntervalEntry<K, V>>, undefined>;
  changesSince(older: IntervalMap<K, V>): IteratorObject<Change<IIntervalEntry<K, V>>, undefined> {
    return this['@changesSince'](older);
  }

  /**
   * Makes this hold what `snapshot` holds. Its aggregates stay attached, and the two stay independent. O(1).
   *
   * @throws `TypeError` if `snapshot` is of another class or in another order, which includes its `equals`.
   * @example
   * new IntervalMap<number, string>().set(1, 4, 'a').restore(new IntervalMap()).size; // => 0
   */
  restore(snapshot: ReadonlyContainer<IntervalMap<K, V>>): this;
  /** This overload is for generic code, which infers the type of the container from it. */
  restore(snapshot: IntervalMap<K, V>): this;
  restore(snapshot: IntervalMap<K, V>): this {
    return this['@restore'](snapshot);
  }

  /** @internal */
  protected get '@projection'(): Projection<K, Stored<K, V>, IIntervalEntry<K, V>> {
    return toPiece;
  }

  /** @internal */
  protected '@elementOf'(piece: Piece<K, V>): IIntervalEntry<K, V> {
    return piece;
  }

  /** @internal */
  protected '@valueOf'({ value }: Piece<K, V>): V {
    checkValue(value);
    return value;
  }

  #copy(): IntervalMap<K, V> {
    return emptyMap<K, V>({ equals: this['@equals'] })['@shareFrom'](this);
  }
}

function checkValue(value: unknown): void {
  if (value === undefined)
    throw new TypeError('The value must not be undefined, which stands for a gap: use delete, or null.');
}

function readEquals<K, V>(order: ComparerLike<K> | IIntervalMapOptions<K, V> | null | undefined): Equals<V> {
  // `{ compare, equals }` is a misspelling. Read as a comparer, it would lose its `equals` in silence.
  if (order?.constructor === Object && 'equals' in order) checkNames(order, OPTIONS, 'option');
  const equals = (isOptions<IIntervalMapOptions<K, V>>(order) ? order.equals : undefined) ?? isSameItem;
  checkFunction(equals, 'The equals option');
  return equals;
}

/** This function stands outside the class, because the bundler renames a class that refers to itself. */
function emptyMap<K, V>(options: IIntervalMapOptions<K, V>): IntervalMap<K, V> {
  return new IntervalMap<K, V>(null, options);
}
