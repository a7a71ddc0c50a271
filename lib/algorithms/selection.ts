import { checkCount, checkIterable } from '../support/checks.js';
import type { Order } from '../contracts/order.js';
import { Heap } from '../structures/heap/heap.js';
import { opposite } from '../ordering/comparer.js';
import { Ordering, readOrder } from '../ordering/ordering.js';

/** The `k` items that come last under `ordering`, last first, and earlier ties before later ones. */
function lastOf<T, K>(items: Iterable<T>, k: number, ordering: Ordering<T, K>): T[] {
  checkIterable(items, 'The items');
  checkCount(k, 'k');
  if (k === 0) return [];
  // The heap holds the best items so far, with the worst of them on top. Of ties, the latest is the worst.
  const heap = new Heap<K, T>(ordering, ordering.key !== undefined, -1);
  // While the keys are numbers, comparing with this code is enough to turn most items away.
  let worstCode = NaN;
  for (const item of items) {
    const key = ordering.keyOf(item);
    if (ordering.numberCode(key) <= worstCode) continue;
    if (heap.size < k) {
      heap.push(key, item);
    } else {
      ordering.check(key);
      if (ordering.compare(key, heap.keyAt(0)) > 0) heap.replace(0, key, item);
      if (typeof key === 'number') worstCode = heap.codes?.[0] ?? NaN;
    }
  }
  return Array.from({ length: heap.size }, () => heap.remove(0)).reverse();
}

/**
 * The `k` last items in the order, last first; of ties, the earlier. One pass, O(n log k), in O(k) memory.
 *
 * @throws `RangeError` if `k` is negative or fractional.
 * @example
 * largest([1, 2, 8, 8, 3, 6], 3); // => [8, 8, 6]
 */
export function largest<T, K = T>(items: Iterable<T>, k: number, order?: Order<T, K>): T[] {
  return lastOf(items, k, readOrder(order));
}

/**
 * The `k` first items in the order; of ties, the earlier. One pass, O(n log k), in O(k) memory.
 *
 * @throws `RangeError` if `k` is negative or fractional.
 * @example
 * smallest(['aaa', 'z', 'mm'], 2, { key: (s) => s.length }); // => ['z', 'mm']
 */
export function smallest<T, K = T>(items: Iterable<T>, k: number, order?: Order<T, K>): T[] {
  const { key, comparer } = readOrder(order);
  return lastOf(items, k, new Ordering(key, opposite(comparer)));
}

/**
 * The first item in the order, if any; of ties, the earliest. O(n).
 *
 * @example
 * minOf(['bb', 'a', 'c'], { key: (s) => s.length }); // => 'a'
 */
export function minOf<T, K = T>(items: Iterable<T>, order?: Order<T, K>): T | undefined {
  return smallest(items, 1, order).at(0);
}

/**
 * The last item in the order, if any; of ties, the earliest. O(n).
 *
 * @example
 * maxOf(['a', 'bb', 'cc'], { key: (s) => s.length }); // => 'bb'
 */
export function maxOf<T, K = T>(items: Iterable<T>, order?: Order<T, K>): T | undefined {
  return largest(items, 1, order).at(0);
}
