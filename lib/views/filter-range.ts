import { checkUnchanged, type Versioned } from '../support/checks.js';
import type { ICollection } from '../contracts/collection.js';
import { iterateByIndex } from '../structures/scan-iterator.js';
import type { IRangeBounds } from '../contracts/order.js';
import { liesWithin, readBounds, type KeyRange } from '../ordering/bounds.js';
import type { Ordering } from '../ordering/ordering.js';
import type { RangeSource } from './range-source.js';

/**
 * A range of a container that need not be sorted. Such a container stores no keys and its items may be edited
 * at any time, so nothing is cached: each read filters afresh.
 */
export function filterRange<T, K>(
  parent: Pick<ICollection<T, K>, 'toArray' | 'deleteWhere'>,
  state: Versioned,
  ordering: Ordering<T, K>,
  bounds: IRangeBounds<K>,
  outer?: KeyRange<K>,
): RangeSource<T, K> {
  const keyRange = readBounds(bounds, ordering, outer);
  const matches = (item: T): boolean => liesWithin(ordering.keyOf(item), keyRange, ordering);
  const filter = (): T[] => {
    const version = state.version;
    const items = parent.toArray().filter(matches);
    checkUnchanged(state, version);
    return items;
  };
  return {
    size: () => filter().length,
    slice: (start, end) => filter().slice(start, end),
    iterate(direction) {
      const items = filter();
      return iterateByIndex(state, items.length, direction, (index) => items[index]);
    },
    clear: () => parent.deleteWhere(matches),
    narrow: (inner) => filterRange(parent, state, ordering, inner, keyRange),
  };
}
