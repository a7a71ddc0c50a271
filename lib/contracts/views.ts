import type { IRange } from './collection.js';
import type { IRangeBounds } from './order.js';

/** The methods that every container and range shares with `Array`. A map passes its entries to them. */
export interface IArrayMethods<T> {
  /** The first item that passes `predicate`, if there is one. */
  find<S extends T>(
    predicate: (item: T, index: number, source: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  find(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): T | undefined;
  /** The index of the first item that passes `predicate`, or `-1`. */
  findIndex(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): number;
  /** An array of the items that pass `predicate`. */
  filter<S extends T>(predicate: (item: T, index: number, source: this) => item is S, thisArg?: unknown): S[];
  filter(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): T[];
  /** An array of what `callback` gives for each item. */
  map<U>(callback: (item: T, index: number, source: this) => U, thisArg?: unknown): U[];
  /** Whether at least one item passes `predicate`. */
  some(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): boolean;
  /** Whether all items pass `predicate`. */
  every(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): boolean;
  /** Folds the items, first to last. */
  reduce(callback: (result: T, item: T, index: number, source: this) => T, initial?: T): T;
  reduce<U>(callback: (result: U, item: T, index: number, source: this) => U, initial: U): U;
}

/** What a container's `range` gives: a live view of the items of type `T` within bounds of type `K`. */
export interface IRangeView<T, K = T> extends IRange<T>, IArrayMethods<T> {
  /** The live view of what lies both in this range and within `bounds`. */
  range(bounds: IRangeBounds<K>): IRangeView<T, K>;
}

/**
 * A range of a map. Its bounds are of type `B`: keys for a `SortedMap`, and what orders the values for a
 * `RankedMap`.
 */
export interface IMapRangeView<K, V, B = K> extends IRangeView<[K, V], B> {
  /** The live view of what lies both in this range and within `bounds`. */
  range(bounds: IRangeBounds<B>): IMapRangeView<K, V, B>;
  /** The keys of the entries, in order. */
  keys(): IteratorObject<K, undefined>;
  /** The values of the entries, in order. */
  values(): IteratorObject<V, undefined>;
}

/**
 * One edit from `changesSince`. Its index is right for an array to which the earlier edits have been applied.
 */
export type Change<T> =
  | { type: 'added'; index: number; item: T }
  | { type: 'removed'; index: number; item: T }
  | { type: 'changed'; index: number; item: T; previous: T };

/** How to make totals of type `S` from items of type `T`. */
export interface IAggregator<T, S> {
  /** The total of no items. */
  readonly empty: S;
  /** The total of one item. */
  measure(item: T): S;
  /**
   * The total of two neighbouring groups of items. It must be associative, and must not change its arguments.
   */
  combine(earlier: S, later: S): S;
}

/**
 * Live totals of type `S` over a container's items. A read is O(log n), plus O(log n) for each change since
 * the last.
 */
export interface IAggregate<T, S, K = T> {
  /** The total of the items within `bounds`, or of all of them. */
  total(bounds?: IRangeBounds<K>): S;
  /** The total of the items that `slice` would give. */
  totalOfSlice(start?: number, end?: number): S;
  /**
   * The first index at which the running total passes `predicate`, which must be false and then true; or
   * `-1`. With `bounds`, the total starts where they do, and the index is still the container's.
   */
  findIndex(predicate: (total: S) => unknown, bounds?: IRangeBounds<K>): number;
  /**
   * Lazily gives, in order, the items whose own measure passes `test`. It skips every group of items whose
   * total fails. So use a test such as "the latest end is after noon", which a group passes if one of its
   * items does.
   */
  where(test: (total: S) => unknown, bounds?: IRangeBounds<K>): IteratorObject<T, undefined>;
}
