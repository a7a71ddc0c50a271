import type { Bound, IComparer, IBounds, IRangeBounds } from '../../contracts/order.js';
import type { IAggregate, IAggregator, IRangeView } from '../../contracts/views.js';
import { joinIfApart } from '../../structures/tree/join.js';
import { checkFunction } from '../../support/checks.js';
import { Aggregate, locateKeys } from '../../views/aggregate.js';
import { RangeView } from '../range.js';
import { TreeRange } from '../../views/tree-range.js';
import { TreeCollection } from './tree-collection.js';

/**
 * What the sorted containers share: the searches, ranges and totals that need a tree in the order of its
 * keys.
 */
export abstract class OrderedCollection<T, K, V> extends TreeCollection<T, K, V> {
  /** The comparer in force. It takes what searches and bounds take. */
  get comparer(): IComparer<K> {
    return this['@tree'].coder.ordering.comparer;
  }

  /**
   * A live view of the items whose keys lie within `bounds`. O(log n), as are its `size` and `elementAt`.
   *
   * @throws `TypeError` for an unknown bound, two for one side, or a key that has no place in the order.
   * @example
   * new SortedSet([1, 2, 3, 4]).range({ from: 2, before: 4 }).toArray(); // => [2, 3]
   */
  range(bounds: IRangeBounds<K>): IRangeView<T, K>;
  /** This overload is for generic code, which infers the type of the keys from it. */
  range(bounds: IBounds<K>): IRangeView<T, K>;
  range(bounds: IRangeBounds<K>): IRangeView<T, K> {
    return new RangeView<T, K>(
      new TreeRange<K, V, T>(this['@tree'], this['@remover'], this['@projection'], bounds),
    );
  }

  /**
   * Live totals over this container, within bounds or between indexes. The first read is O(n). Each later one
   * is O(log n), plus O(log n) for each change since the last. After editing an item in place, store it
   * again.
   *
   * Given an aggregate in place of an aggregator, it has that one's aggregator and shares its work. So on a
   * clone of that one's container, even the first read costs only O(log n) for each difference.
   *
   * @example
   * const asks = new SortedMap([[10, 4], [11, 6], [12, 9]]);
   * const volume = asks.aggregate(runningSum(([, quantity]) => quantity));
   * volume.total({ through: 11 }); // => 10
   * volume.findIndex((sum) => sum >= 11); // => 2
   * asks.clone().set(10, 0).aggregate(volume).total(); // => 15
   */
  aggregate<S>(source: IAggregator<T, S> | IAggregate<T, S, never>): IAggregate<T, S, K>;
  /** This overload is for generic code, which infers the type of the items from it. */
  aggregate<S>(aggregator: IAggregator<T, S>): IAggregate<T, S, K>;
  aggregate<S>(source: IAggregator<T, S> | IAggregate<T, S, never>): IAggregate<T, S, K> {
    return new Aggregate(this['@tree'], this['@projection'], locateKeys, source);
  }

  /**
   * The index of the first item at or after `key`; `size` if there is none. O(log n).
   *
   * @example
   * new SortedList([10, 20, 20, 30]).lowerBound(20); // => 1
   */
  lowerBound(key: Bound<K>): number;
  /** This overload is for generic code, which infers the type of the keys from it. */
  lowerBound(key: K): number;
  lowerBound(key: Bound<K>): number {
    return this['@tree'].bound(key, false);
  }

  /**
   * The index of the first item after `key`; `size` if there is none. O(log n).
   *
   * @example
   * new SortedList([10, 20, 20, 30]).upperBound(20); // => 3
   */
  upperBound(key: Bound<K>): number;
  /** This overload is for generic code, which infers the type of the keys from it. */
  upperBound(key: K): number;
  upperBound(key: Bound<K>): number {
    return this['@tree'].bound(key, true);
  }

  /**
   * The last item whose key is at or before `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).floor(25); // => 20
   */
  floor(key: Bound<K>): T | undefined;
  /** This overload is for generic code, which infers the type of the keys from it. */
  floor(key: K): T | undefined;
  floor(key: Bound<K>): T | undefined {
    return this['@tree'].neighbor(key, true, -1, this['@projection']);
  }

  /**
   * The first item whose key is at or after `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).ceiling(25); // => 30
   */
  ceiling(key: Bound<K>): T | undefined;
  /** This overload is for generic code, which infers the type of the keys from it. */
  ceiling(key: K): T | undefined;
  ceiling(key: Bound<K>): T | undefined {
    return this['@tree'].neighbor(key, false, 1, this['@projection']);
  }

  /**
   * The last item whose key is before `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).lower(20); // => 10
   */
  lower(key: Bound<K>): T | undefined;
  /** This overload is for generic code, which infers the type of the keys from it. */
  lower(key: K): T | undefined;
  lower(key: Bound<K>): T | undefined {
    return this['@tree'].neighbor(key, false, -1, this['@projection']);
  }

  /**
   * The first item whose key is after `key`, if any. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).higher(20); // => 30
   */
  higher(key: Bound<K>): T | undefined;
  /** This overload is for generic code, which infers the type of the keys from it. */
  higher(key: K): T | undefined;
  higher(key: Bound<K>): T | undefined {
    return this['@tree'].neighbor(key, true, 1, this['@projection']);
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
    return this['@tree'].partition(this['@projection'], predicate);
  }

  /**
   * @internal Takes in `source` in O(log n), if it is of this class and order and lies wholly on one side.
   * Says whether it did.
   */
  protected '@join'(source: Iterable<unknown>): boolean {
    const other = this['@treeBehind'](source);
    return other !== undefined && joinIfApart(this['@tree'], other);
  }
}
