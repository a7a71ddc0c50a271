import type { IInterval } from '../../contracts/intervals.js';
import type { IComparer } from '../../contracts/order.js';
import type { Change, IAggregate, IAggregator } from '../../contracts/views.js';
import { noCoder } from '../../ordering/coder.js';
import type { KeyOrdering } from '../../ordering/ordering.js';
import { changesByKey } from '../../structures/changes/by-key.js';
import { assign, assignAll, type Equals } from '../../structures/intervals/assign.js';
import { EXTENTS, firstGap, type Extent } from '../../structures/intervals/first-gap.js';
import { toPiece, type IntervalTree, type Piece, type Stored } from '../../structures/intervals/stored.js';
import {
  checkKey,
  compareKeys,
  containing,
  covers,
  indexReaching,
  isEmptyStretch,
  overlapping,
  overlaps,
  piecesOf,
  withoutValue,
} from '../../structures/intervals/stretch.js';
import { Cache } from '../../structures/totals/totals.js';
import { Tree } from '../../structures/tree/tree.js';
import { collect, isSameItem } from '../../support/arrays.js';
import { checkUnchanged, wrongType } from '../../support/checks.js';
import { Aggregate, locateKeys } from '../../views/aggregate.js';
import { forEachIndexed } from './indexed-collection.js';
import { TreeCollection } from './tree-collection.js';

/**
 * What the two interval containers share. A set is a map in which every interval has the same value.
 *
 * @typeParam T - The elements, which are made afresh for each read.
 */
export abstract class IntervalCollection<T extends IInterval<K>, K, V> extends TreeCollection<
  T,
  K,
  Stored<K, V>
> {
  readonly #equals: Equals<V>;
  /** Clones share this cache from the start, so that the first `firstGap` on any of them serves them all. */
  #gapCache: Cache<Piece<K, V>, Extent> | undefined;

  /** @internal */
  constructor(ordering: KeyOrdering<K>, equals: Equals<V>) {
    super(new Tree(noCoder(ordering), true, true));
    this.#equals = equals;
  }

  /** The comparer in force. It takes keys. */
  get comparer(): IComparer<K> {
    return this['@tree'].coder.ordering.comparer;
  }

  /**
   * Calls `callback` for each interval in order, as `Array#forEach` does. O(n).
   *
   * @example
   * const lengths: number[] = [];
   * new IntervalSet<number>().add(1, 4).forEach(({ start, end }) => lengths.push(end - start));
   * lengths; // => [3]
   */
  forEach(callback: (interval: T, index: number, container: this) => void, thisArg?: unknown): void {
    forEachIndexed<T, this>(this, callback, thisArg);
  }

  /**
   * Whether an interval holds `point`. O(log n).
   *
   * @example
   * [1, 4].map((point) => new IntervalSet<number>().add(1, 4).has(point)); // => [true, false]
   */
  has(point: K): boolean {
    return containing(this['@tree'], point) !== undefined;
  }

  /**
   * The interval that holds `point`, if any. O(log n).
   *
   * @example
   * new IntervalSet<number>().add(1, 4).containing(2); // => { start: 1, end: 4 }
   */
  containing(point: K): T | undefined {
    const found = containing(this['@tree'], point);
    return found && this['@elementOf'](found);
  }

  /**
   * The interval that holds `point`, or else the nearest one before it, if any. O(log n).
   *
   * @example
   * new IntervalSet<number>().add(1, 4).add(6, 9).floor(5); // => { start: 1, end: 4 }
   */
  floor(point: K): T | undefined {
    checkKey(this['@tree'], point, 'point');
    return this['@tree'].neighbor(point, true, -1, this['@projection']);
  }

  /**
   * The interval that holds `point`, or else the nearest one after it, if any. O(log n).
   *
   * @example
   * new IntervalSet<number>().add(1, 4).add(6, 9).ceiling(4); // => { start: 6, end: 9 }
   */
  ceiling(point: K): T | undefined {
    checkKey(this['@tree'], point, 'point');
    const index = indexReaching(this['@tree'], point);
    return index < this.size ? this['@read'](index) : undefined;
  }

  /**
   * Whether some of the stretch from `start` up to `end` is held. O(log n).
   *
   * @example
   * new IntervalSet<number>().add(1, 4).overlaps(4, 6); // => false
   */
  overlaps(start: K, end: K): boolean {
    return overlaps(this['@tree'], start, end);
  }

  /**
   * Whether all of the stretch is held. O(log n), and a step for each interval that it takes to cover the
   * stretch.
   *
   * @example
   * new IntervalSet<number>().add(1, 4).covers(2, 4); // => true
   */
  covers(start: K, end: K): boolean {
    return covers(this['@tree'], start, end);
  }

  /**
   * The intervals that share a point with the stretch, whole. O(log n + k).
   *
   * @example
   * new IntervalSet<number>().add(1, 4).add(6, 9).overlapping(3, 6); // => [{ start: 1, end: 4 }]
   */
  overlapping(start: K, end: K): T[] {
    if (isEmptyStretch(this['@tree'], start, end)) return [];
    return overlapping(this['@tree'], start, end).map((found) => this['@elementOf'](found));
  }

  /**
   * The parts of the stretch that are not held. O(log n), and a step for each interval in the stretch.
   *
   * @example
   * new IntervalSet<number>().add(1, 4).gaps(0, 5); // => [{ start: 0, end: 1 }, { start: 4, end: 5 }]
   */
  gaps(start: K, end: K): IInterval<K>[] {
    if (isEmptyStretch(this['@tree'], start, end)) return [];
    return piecesOf(this['@tree'], start, end)
      .filter(({ value }) => value === undefined)
      .map(withoutValue);
  }

  /**
   * The earliest start of a free stretch of `length`, which is `from` or the end of an interval; `undefined`
   * if there is none. For dates, the length is in milliseconds. O(n) once, and then O(log n), on clones too.
   *
   * @throws `TypeError` unless the keys are numbers, bigints or dates in their natural order, and
   * `RangeError` unless `length` is above zero.
   * @example
   * new IntervalSet<number>().add(9, 12).add(13, 14).firstGap(9, 2); // => 14
   */
  firstGap(from: K, length: number | bigint): K | undefined {
    return firstGap(this['@tree'], this.#sharedGapCache(), from, length);
  }

  /**
   * Cuts the stretch out, splitting an interval if it must, and says whether anything went. O(log n).
   *
   * @example
   * const set = new IntervalSet<number>().add(1, 9);
   * set.delete(4, 6); // => true
   * set.toArray(); // => [{ start: 1, end: 4 }, { start: 6, end: 9 }]
   */
  delete(start: K, end: K): boolean {
    const isHeld = overlaps(this['@tree'], start, end);
    if (isHeld) this['@assign'](start, end, []);
    return isHeld;
  }

  /**
   * Adds all of `intervals`, of which later ones win, or none if it throws. O(m log(n + m)) for m intervals.
   * It is O(log n) for a container of the same class and order that lies wholly before or after this one.
   *
   * @example
   * const set = new IntervalSet([{ start: 1, end: 2 }]);
   * set.addAll([{ start: 2, end: 3 }]).toArray(); // => [{ start: 1, end: 3 }]
   */
  addAll(intervals: Iterable<Readonly<T>>): this {
    const tree = this['@tree'];
    const other = this['@treeBehind'](intervals);
    const isTwin = other !== undefined && #equals in intervals && this['@isSameOrder'](intervals);
    const all = isTwin ? [] : collect(intervals, (interval) => this.#readInterval(interval));
    const { version } = tree;
    tree.writeOnDraft((draft) => {
      if (isTwin) assignAll(draft, this.#equals, other.clone());
      for (const interval of all) {
        const { start, end } = interval;
        if (!isEmptyStretch(draft, start, end)) assign(draft, this.#equals, start, end, [interval]);
      }
      checkUnchanged(tree, version);
    });
    return this;
  }

  /**
   * Live totals over the intervals, whose bounds go by the intervals' starts; for a stretch cut at its ends,
   * use `within`. The first read is O(n). Each later one is O(log n), plus O(log n) for each change since the
   * last. Given an aggregate in place of an aggregator, it shares that one's work.
   *
   * @example
   * const set = new IntervalSet<number>().add(1, 4).add(6, 7);
   * set.aggregate(runningSum(({ start, end }) => end - start)).total(); // => 4
   */
  aggregate<S>(source: IAggregator<T, S> | IAggregate<T, S, never>): IAggregate<T, S, K> {
    return new Aggregate(this['@tree'], this['@projection'], locateKeys, source);
  }

  /** @internal */
  protected abstract '@elementOf'(piece: Piece<K, V>): T;

  /** @internal The value to store for an element. */
  protected abstract '@valueOf'(interval: Readonly<T>): V;

  /** @internal */
  protected get '@equals'(): Equals<V> {
    return this.#equals;
  }

  /** @internal Makes a stretch that is not empty hold just `pieces`. */
  protected '@assign'(start: K, end: K, pieces: readonly Piece<K, V>[]): void {
    assign(this['@tree'], this.#equals, start, end, pieces);
  }

  /** @internal Makes this new container a snapshot of `original`, whose order comes with the tree. */
  protected '@shareFrom'(original: IntervalCollection<T, K, V>): this {
    this['@tree'].shareFrom(original['@tree']);
    this.#gapCache = original.#sharedGapCache();
    return this;
  }

  /** @internal */
  protected override '@isSameOrder'(other: IntervalCollection<T, K, V>): boolean {
    return super['@isSameOrder'](other) && this.#equals === other.#equals;
  }

  /** @internal */
  protected override '@changesSince'(
    older: IntervalCollection<T, K, V>,
  ): IteratorObject<Change<T>, undefined> {
    return this.#changesBetween(this['@snapshotOf'](older, 'The older container'), this['@tree'].clone());
  }

  /** An interval that was stored again as it was is no change. */
  *#changesBetween(older: IntervalTree<K, V>, newer: IntervalTree<K, V>): Generator<Change<T>, undefined> {
    for (const change of changesByKey(older, newer, toPiece)) {
      const { item } = change;
      if (change.type !== 'changed') yield { ...change, item: this['@elementOf'](item) };
      else if (
        !isSameItem(item.value, change.previous.value) ||
        compareKeys(newer, item.end, change.previous.end) !== 0
      )
        yield { ...change, item: this['@elementOf'](item), previous: this['@elementOf'](change.previous) };
    }
  }

  #readInterval(interval: Readonly<T>): Piece<K, V> {
    if (Object(interval) !== interval || Array.isArray(interval))
      throw wrongType('An interval', 'an object with a start and an end', interval);
    return { start: interval.start, end: interval.end, value: this['@valueOf'](interval) };
  }

  #sharedGapCache(): Cache<Piece<K, V>, Extent> {
    return (this.#gapCache ??= new Cache<Piece<K, V>, Extent>(EXTENTS, true));
  }
}
