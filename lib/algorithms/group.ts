import { checkArraySize, checkIterable } from '../support/checks.js';
import type { Order } from '../contracts/order.js';
import { readOrder, type Ordering } from '../ordering/ordering.js';

function* groups<T, K>(items: Iterable<T>, ordering: Ordering<T, K>): Generator<T[], undefined> {
  let group: T[] = [];
  let previous: K | undefined;
  for (const item of items) {
    const key = ordering.checkedKeyOf(item);
    if (group.length > 0 && ordering.compare(key, previous as K) !== 0) {
      yield group;
      group = [];
    }
    checkArraySize(group.push(item));
    previous = key;
  }
  if (group.length > 0) yield group;
}

/**
 * Lazily gives arrays of neighbours that tie. The items need not be sorted. O(n).
 *
 * @example
 * [...groupAdjacent([2, 4, 3, 6], { key: (n) => n % 2 })]; // => [[2, 4], [3], [6]]
 */
export function groupAdjacent<T, K = T>(items: Iterable<T>, order?: Order<T, K>): Generator<T[], undefined> {
  checkIterable(items, 'The items');
  return groups(items, readOrder(order));
}
