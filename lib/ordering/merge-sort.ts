// A stable sort of indexes by a comparer. It takes one comparison an item if they are in order, and few more if they nearly are.
import { bisect } from '../support/arrays.js';
import type { KeyOrdering } from './ordering.js';

/** Segments this short are sorted by insertion. */
const SHORT_SEGMENT = 8;

/** Once one side of a merge has given this many items in a row, a search finds how many more it gives. */
const STREAK = 8;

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
      for (; at > start && ordering.compare(keys[index], keys[order[at - 1]]) < 0; at--)
        order[at] = order[at - 1];
      order[at] = index;
    }
    return;
  }
  const middle = (start + end) >>> 1;
  mergeSort(keys, ordering, order, spare, start, middle);
  mergeSort(keys, ordering, order, spare, middle, end);
  if (ordering.compare(keys[order[middle]], keys[order[middle - 1]]) < 0)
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
      order[at] =
        ordering.compare(keys[order[right]], keys[spare[left]]) < 0 ? order[right++] : spare[left++];
    if (right - rightBefore === STREAK) {
      const stop = endOfStreak(keys, ordering, order, right, end, keys[spare[left]], false);
      while (right < stop) order[at++] = order[right++];
    } else if (left - leftBefore === STREAK) {
      const stop = endOfStreak(keys, ordering, spare, left, middle, keys[order[right]], true);
      while (left < stop) order[at++] = spare[left++];
    }
  }
  while (left < middle) order[at++] = spare[left++];
}

/**
 * Where the indexes from `side[start]` on stop going before `rival`. Those of the left side go first in a tie. The step doubles,
 * so a streak of k takes O(log k) comparisons.
 */
function endOfStreak<K>(
  keys: readonly K[],
  ordering: KeyOrdering<K>,
  side: Uint32Array,
  start: number,
  end: number,
  rival: K,
  isLeft: boolean,
): number {
  const goesFirst = (at: number): boolean =>
    isLeft ? ordering.compare(rival, keys[side[at]]) >= 0 : ordering.compare(keys[side[at]], rival) < 0;
  let step = 1;
  for (; start + step <= end && goesFirst(start + step - 1); step *= 2) start += step;
  return bisect(start, Math.min(start + step - 1, end), goesFirst);
}
