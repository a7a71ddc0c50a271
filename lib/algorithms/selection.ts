import { checkCount, checkIterable } from '../support/checks.js';
import type { Order } from '../contracts/order.js';
import { Heap } from '../structures/heap/heap.js';
import { opposite } from '../ordering/comparer.js';
import { Ordering, readOrder } from '../ordering/ordering.js';

/** Fewer spare candidates than this would be thinned out too often. */
const LEAST_SPARE = 16;

/** The `k` items that come first under `ordering`, in order, and earlier ties before later ones. */
function firstOf<T, K>(items: Iterable<T>, k: number, ordering: Ordering<T, K>): T[] {
  checkIterable(items, 'The items');
  checkCount(k, 'k');
  if (k === 0) return [];
  // Candidates pile up in a heap. Whenever it holds twice k, only the best k stay, and the worst of those sets the bar.
  const heap = new Heap<K, T>(ordering, ordering.key !== undefined);
  const limit = k + Math.max(k, LEAST_SPARE);
  let bar: { key: K } | undefined;
  // While the keys are numbers, most items are turned away by this alone.
  let barCode = NaN;
  const direction = ordering.traits?.direction ?? 0;
  for (const item of items) {
    const key = ordering.keyOf(item);
    if (typeof key === 'number' && key * direction >= barCode) continue;
    if (bar !== undefined) {
      ordering.check(key);
      if (ordering.compare(key, bar.key) >= 0) continue;
    }
    heap.push(key, item);
    if (heap.size < limit) continue;
    bar = { key: heap.keepFirst(k) };
    barCode = heap.coder.lossless ? heap.coder.encode(bar.key) : NaN;
  }
  return Array.from({ length: Math.min(k, heap.size) }, () => heap.pop());
}

/**
 * The `k` last items in the order, last first; of ties, the earlier. One pass, O(n log k), in O(k) memory.
 *
 * @throws `RangeError` if `k` is negative or fractional.
 * @example
 * largest([1, 2, 8, 8, 3, 6], 3); // => [8, 8, 6]
 */
export function largest<T, K = T>(items: Iterable<T>, k: number, order?: Order<T, K>): T[] {
  const { key, comparer } = readOrder(order);
  return firstOf(items, k, new Ordering(key, opposite(comparer)));
}

/**
 * The `k` first items in the order; of ties, the earlier. One pass, O(n log k), in O(k) memory.
 *
 * @throws `RangeError` if `k` is negative or fractional.
 * @example
 * smallest(['aaa', 'z', 'mm'], 2, { key: (s) => s.length }); // => ['z', 'mm']
 */
export function smallest<T, K = T>(items: Iterable<T>, k: number, order?: Order<T, K>): T[] {
  return firstOf(items, k, readOrder(order));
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
