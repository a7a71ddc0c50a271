import { bisect, isSameItem } from '../../support/arrays.js';

/** `count` items in a row that two arrays both have. */
export type Match = readonly [inOlder: number, inNewer: number, count: number];

/**
 * The matches of two arrays, in order, of which the last reaches both ends and may be empty. If no item is repeated, they
 * hold as many items as can be. It is O(n) if the arrays differ in one place, and otherwise O(n log n).
 */
export function commonItems(older: readonly unknown[], newer: readonly unknown[]): Match[] {
  const shorter = Math.min(older.length, newer.length);
  let front = 0;
  while (front < shorter && isSameItem(older[front], newer[front])) front++;
  let back = 0;
  while (front + back < shorter && isSameItem(older[older.length - 1 - back], newer[newer.length - 1 - back]))
    back++;

  // Between the alike ends, an item's nth occurrence in one array is paired with its nth in the other.
  const unpaired = new Map<unknown, number[]>();
  for (let index = older.length - back - 1; index >= front; index--) {
    const indexes = unpaired.get(older[index]);
    if (indexes === undefined) unpaired.set(older[index], [index]);
    else indexes.push(index);
  }
  const pairs: Match[] = [];
  for (let index = front; index < newer.length - back; index++) {
    const inOlder = unpaired.get(newer[index])?.pop();
    if (inOlder !== undefined) pairs.push([inOlder, index, 1]);
  }
  return [[0, 0, front], ...longestRising(pairs), [older.length - back, newer.length - back, back]];
}

/** The most pairs whose indexes in the older array rise, found by patience sorting. */
function longestRising(pairs: readonly Match[]): Match[] {
  // For each length, the position of the pair that ends a rising sequence of that length soonest.
  const ends: number[] = [];
  const previous = pairs.map(([inOlder], position) => {
    const isEarlier = (at: number): boolean => pairs[ends[at]][0] < inOlder;
    const length =
      position > 0 && isEarlier(ends.length - 1) ? ends.length : bisect(0, ends.length, isEarlier);
    ends[length] = position;
    return length > 0 ? ends[length - 1] : -1;
  });
  const rising: Match[] = [];
  for (let position = ends.at(-1) ?? -1; position >= 0; position = previous[position])
    rising.push(pairs[position]);
  return rising.reverse();
}
