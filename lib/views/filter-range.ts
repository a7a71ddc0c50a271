import { checkUnchanged, type Versioned } from '../support/checks.js';
import type { ICollection, IRange } from '../contracts/collection.js';
import { IndexIterator } from '../support/iterator.js';
import type { IBounds } from '../contracts/order.js';
import { liesWithin, readBounds } from '../ordering/bounds.js';
import type { Ordering } from '../ordering/ordering.js';
import { RangeView } from './range.js';

/**
 * A range of a container that need not be sorted. Such a container stores no keys and its items may be edited
 * at any time, so nothing is cached: each read filters afresh.
 */
export function filterRange<T, K>(
  parent: ICollection<T, K>,
  state: Versioned,
  ordering: Ordering<T, K>,
  bounds: IBounds<K>,
): IRange<T> {
  const interval = readBounds(bounds, ordering);
  const matches = (item: T): boolean => liesWithin(ordering.keyOf(item), interval, ordering);
  const filter = (): T[] => {
    const version = state.version;
    const items = parent.toArray().filter(matches);
    checkUnchanged(state, version);
    return items;
  };
  return new RangeView({
    size: () => filter().length,
    slice: (start, end) => filter().slice(start, end),
    iterate(direction) {
      const items = filter();
      return new IndexIterator(state, items.length, direction, (index) => items[index]);
    },
    clear: () => parent.deleteWhere(matches),
  });
}
