import { checkIterable, wrongType } from '../support/checks.js';
import type { IOrderOptions, Order } from '../contracts/order.js';
import { itemsWithKeys, isOptions, readOrder } from '../ordering/ordering.js';
import { sortKeys } from '../ordering/sort.js';

/** The options of {@link isSorted} and {@link firstUnsortedIndex}. */
export interface ISortedOptions<T, K = T> extends IOrderOptions<T, K> {
  /** Whether a tie counts as out of order. */
  strict?: boolean | undefined;
}

/**
 * The items in a new array, sorted stably, with each key computed once. O(n log n); O(n) if only a few are
 * out of order.
 *
 * @example
 * sorted(new Set([10, 9, 1])); // => [1, 9, 10]
 */
export function sorted<T, K = T>(items: Iterable<T>, order?: Order<T, K>): T[] {
  const ordering = readOrder(order);
  const { keys, values } = itemsWithKeys(items, ordering);
  const indexes = sortKeys(keys, ordering).order;
  // Overwriting a copy is quicker than growing an array.
  const result = Array.from(values);
  for (let at = 0; at < indexes.length; at++) result[at] = values[indexes[at]];
  return result;
}

/**
 * The index of the first item that belongs before the one it follows, or `-1`. It reads no further. O(n).
 *
 * @example
 * firstUnsortedIndex([1, 2, 0]); // => 2
 */
export function firstUnsortedIndex<T, K = T>(
  items: Iterable<T>,
  order?: Order<T, K> | ISortedOptions<T, K>,
): number {
  const ordering = readOrder(order, ['key', 'comparer', 'strict']);
  const strict = (isOptions<ISortedOptions<T, K>>(order) ? order.strict : undefined) ?? false;
  if (typeof strict !== 'boolean') throw wrongType('The strict option', 'a boolean', strict);
  checkIterable(items, 'The items');
  let index = 0;
  let previous: K | undefined;
  for (const item of items) {
    const key = ordering.checkedKeyOf(item);
    const side = index === 0 ? 1 : ordering.compare(key, previous as K);
    if (side < 0 || (strict && side === 0)) return index;
    previous = key;
    index++;
  }
  return -1;
}

/**
 * Whether the items are in order. O(n).
 *
 * @example
 * isSorted([1, 2, 2]); // => true
 * isSorted([1, 2, 2], { strict: true }); // => false
 */
export function isSorted<T, K = T>(items: Iterable<T>, order?: Order<T, K> | ISortedOptions<T, K>): boolean {
  return firstUnsortedIndex(items, order) < 0;
}

/**
 * Whether `a` and `b` have the same keys, each as often, in any sequence. O(n log n).
 *
 * @example
 * sameElements(['a', 'b', 'a'], ['a', 'a', 'b']); // => true
 */
export function sameElements<T, K = T>(a: Iterable<T>, b: Iterable<T>, order?: Order<T, K>): boolean {
  const ordering = readOrder(order);
  const [keysA, keysB] = [a, b].map((items) => itemsWithKeys(items, ordering).keys);
  if (keysA.length !== keysB.length) return false;
  const orderB = sortKeys(keysB, ordering).order;
  return sortKeys(keysA, ordering).order.every(
    (index, rank) => ordering.compare(keysB[orderB[rank]], keysA[index]) === 0,
  );
}
