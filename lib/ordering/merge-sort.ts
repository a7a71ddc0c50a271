// A stable sort of indexes by a comparer. It takes one comparison an item if they are in order, and few more
// if they nearly are.
import { bisect } from '../support/arrays.js';
import type { KeyOrdering } from './ordering.js';

/** Segments this short are sorted by insertion. */
const SHORT_SEGMENT = 8;

/** Once one side of a merge has given this many items in a row, a search finds how many more it gives. */
const STREAK = 8;

/**
 * Whether the key at index `a` goes before the one at `b`. In a tie, the lower index does. The comparer gets
 * the later key first.
 */
function precedes<K>(keys: readonly K[], ordering: KeyOrdering<K>, a: number, b: number): boolean {
  return a > b ? ordering.compare(keys[a], keys[b]) < 0 : ordering.compare(keys[b], keys[a]) >= 0;
}

/** Sorts `order[start..end-1]`, which holds indexes of `keys`. `spare` is as long as `order`. */
export function mergeSort<K>(
  keys: readonly K[],
  ordering: KeyOrdering<K>,
  order: Uint32Array,
  spare: Uint32Array,
  start: number,
  end: number,
): void {
  if (end - start <= SHORT_SEGMENT) {
    for (let next = start + 1; next < end; next++) {
      const index = order[next];
      let at = next;
      for (; at > start && precedes(keys, ordering, index, order[at - 1]); at--) order[at] = order[at - 1];
      order[at] = index;
    }
    return;
  }
  const middle = (start + end) >>> 1;
  mergeSort(keys, ordering, order, spare, start, middle);
  mergeSort(keys, ordering, order, spare, middle, end);
  if (precedes(keys, ordering, order[middle], order[middle - 1]))
    merge(keys, ordering, order, spare, start, middle, end);
}

function merge<K>(
  keys: readonly K[],
  ordering: KeyOrdering<K>,
  order: Uint32Array,
  spare: Uint32Array,
  start: number,
  middle: number,
  end: number,
): void {
  for (let at = start; at < middle; at++) spare[at] = order[at];
  let [at, left, right] = [start, start, middle];
  while (left < middle && right < end) {
    const [leftBefore, rightBefore] = [left, right];
    for (const stop = at + STREAK; at < stop && left < middle && right < end; at++)
      order[at] = precedes(keys, ordering, order[right], spare[left]) ? order[right++] : spare[left++];
    if (right - rightBefore === STREAK) {
      const stop = endOfStreak(keys, ordering, order, right, end, spare[left]);
      while (right < stop) order[at++] = order[right++];
    } else if (left - leftBefore === STREAK) {
      const stop = endOfStreak(keys, ordering, spare, left, middle, order[right]);
      while (left < stop) order[at++] = spare[left++];
    }
  }
  while (left < middle) order[at++] = spare[left++];
}

/**
 * Where the indexes from `side[start]` on stop going before `rival`. The step doubles, so a streak of k takes
 * O(log k) comparisons.
 */
function endOfStreak<K>(
  keys: readonly K[],
  ordering: KeyOrdering<K>,
  side: Uint32Array,
  start: number,
  end: number,
  rival: number,
): number {
  const goesFirst = (at: number): boolean => precedes(keys, ordering, side[at], rival);
  let step = 1;
  for (; start + step <= end && goesFirst(start + step - 1); step *= 2) start += step;
  return bisect(start, Math.min(start + step - 1, end), goesFirst);
}
