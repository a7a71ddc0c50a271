import { bisect, isSameItem } from '../../support/arrays.js';
import type { IndexRange } from '../tree/index-range.js';
import type { Projection } from '../projection.js';
import { readMany } from '../tree/scan.js';
import type { TreeState } from '../tree/state.js';

/** `count` items in a row that two sequences both have, and the index at which they start in each. */
export type Match = readonly [inOlder: number, inNewer: number, count: number];

/** The most keys that a `Map` holds, which is 2²⁴. Matching more items could also use up the heap. */
const MOST_TO_MATCH = 16_777_216;

/**
 * The matches between a range of each of two trees, by what `identify` gives. The last match ends where the
 * ranges do. If either range is too long, that match is empty and there is no other, so all of the entries
 * count as removed and added.
 */
export function* commonEntries<K, V>(
  older: TreeState<K, V>,
  from: IndexRange,
  newer: TreeState<K, V>,
  to: IndexRange,
  identify: Projection<K, V, unknown>,
): Generator<Match> {
  const lengths = [from.end - from.start, to.end - to.start];
  if (lengths.some((length) => length === 0 || length > MOST_TO_MATCH)) {
    yield [from.end, to.end, 0];
    return;
  }
  const matches = commonItems(
    readMany(older, from.start, from.end, identify),
    readMany(newer, to.start, to.end, identify),
  );
  for (const [inOlder, inNewer, count] of matches) yield [from.start + inOlder, to.start + inNewer, count];
}

/**
 * The matches of two arrays, in order, of which the last reaches both ends and may be empty. If no item is
 * repeated, they hold as many items as can be. It is O(n) if the arrays differ by one edit, and otherwise
 * O(n log n).
 */
export function* commonItems(older: readonly unknown[], newer: readonly unknown[]): Generator<Match> {
  const shorter = Math.min(older.length, newer.length);
  let front = 0;
  while (front < shorter && isSameItem(older[front], newer[front])) front++;
  let back = 0;
  while (front + back < shorter && isSameItem(older[older.length - 1 - back], newer[newer.length - 1 - back]))
    back++;

  yield [0, 0, front];
  if (front + back < shorter) {
    const partners = pairUp(older.slice(front, older.length - back), newer.slice(front, newer.length - back));
    for (const index of longestRising(partners)) yield [front + partners[index], front + index, 1];
  }
  yield [older.length - back, newer.length - back, back];
}

/**
 * For each item of `newer`, its index in `older`, or -1. An item's nth occurrence in one is paired with its
 * nth in the other.
 */
function pairUp(older: readonly unknown[], newer: readonly unknown[]): number[] {
  const firstUnpaired = new Map<unknown, number>();
  const nextOccurrence = older.map(() => -1);
  for (let index = older.length - 1; index >= 0; index--) {
    nextOccurrence[index] = firstUnpaired.get(older[index]) ?? -1;
    firstUnpaired.set(older[index], index);
  }
  return newer.map((item) => {
    const index = firstUnpaired.get(item) ?? -1;
    if (index >= 0) firstUnpaired.set(item, nextOccurrence[index]);
    return index;
  });
}

/**
 * The indexes of a longest rising subsequence of `values`, found by patience sorting. It leaves out each -1.
 */
function longestRising(values: readonly number[]): number[] {
  // For each length, the index of the lowest value that ends a rising subsequence of that length.
  const ends: number[] = [];
  const previous = values.map((value, index) => {
    if (value < 0) return -1;
    const isLower = (at: number): boolean => values[ends[at]] < value;
    const length =
      ends.length > 0 && isLower(ends.length - 1) ? ends.length : bisect(0, ends.length, isLower);
    ends[length] = index;
    return length > 0 ? ends[length - 1] : -1;
  });
  for (let at = ends.length - 1; at > 0; at--) ends[at - 1] = previous[ends[at]];
  return ends;
}
