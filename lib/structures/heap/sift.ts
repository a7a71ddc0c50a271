// To fill a hole in a heap of `size` places, the best child moves up into it, all the way down, and the entry
// sifts up from there. Most entries belong near the bottom, so that takes half the comparisons of sifting the
// entry down. What was in the hole is never compared, as it may have been edited. The bitwise forms spare V8
// its checks for overflow.
import { checkResult } from '../../ordering/natural.js';
import { checkUnchanged } from '../../support/checks.js';
import type { Entries } from './entries.js';

/**
 * This many entries are likely to be in the CPU's cache. Among them, arithmetic picks the next one faster
 * than a branch, which is mispredicted half the time. Among more, a branch is faster, as the CPU's guess
 * starts the next load early.
 */
const CACHED = 8192;

/** Moves `hole` down to the bottom, and gives its place there. */
export function siftDownByCode<K, V>(heap: Entries<K, V>, hole: number, size: number): number {
  const { tickets } = heap;
  const codes = heap.codes as number[];
  let place = hole | 0;
  for (const end = (Math.min(size, CACHED) - 1) >> 1; place < end;) {
    const left = (place << 1) | 1;
    const right = (left + 1) | 0;
    const a = codes[left];
    const b = codes[right];
    let best = (right - +(a < b)) | 0;
    if (a === b) best = (right - +(tickets[left] < tickets[right])) | 0;
    codes[place] = codes[best];
    tickets[place] = tickets[best];
    place = best;
  }
  for (let best = (place << 1) | 1; best < size; best = (place << 1) | 1) {
    const right = (best + 1) | 0;
    if (
      right < size &&
      (codes[right] < codes[best] || (codes[right] === codes[best] && tickets[right] < tickets[best]))
    )
      best = right;
    codes[place] = codes[best];
    tickets[place] = tickets[best];
    place = best;
  }
  return place;
}

/** Puts an entry at the empty `place`, or as far above it as it belongs. `hole` is where the change began. */
export function siftUpByCode<K, V>(
  heap: Entries<K, V>,
  hole: number,
  place: number,
  code: number,
  ticket: number,
): void {
  const { tickets } = heap;
  const codes = heap.codes as number[];
  const bottom = place;
  while (place > 0) {
    const parent = (place - 1) >> 1;
    const above = codes[parent];
    if (above < code || (above === code && tickets[parent] < ticket)) break;
    codes[place] = above;
    tickets[place] = tickets[parent];
    place = parent;
  }
  codes[place] = code;
  tickets[place] = ticket;
  if (heap.places !== undefined) heap.notePlaces(bottom, Math.min(place, hole));
}

/**
 * The place at the bottom that `hole` would reach. This function writes nothing. It is kept apart from
 * `siftUpByKey`, because together they would be too large for V8 to inline.
 */
export function siftDownByKey<K, V>(heap: Entries<K, V>, hole: number, size: number): number {
  const { tickets, version } = heap;
  const { comparison } = heap.ordering;
  const keys = heap.keys as K[];
  let place = hole | 0;
  let left = (place << 1) | 1;
  for (const last = (size - 1) | 0; left < last; left = (place << 1) | 1) {
    const right = (left + 1) | 0;
    const order = comparison(keys[right], keys[left]);
    // Calling the checks at every step would cost a tenth of the time, even inlined.
    if (typeof order !== 'number' || order !== order || heap.version !== version)
      refuse(heap, version, order);
    place = order < 0 || (order === 0 && tickets[right] < tickets[left]) ? right : left;
  }
  return left < size ? left : place;
}

/**
 * Puts an entry at the `place` that `siftDownByKey` gave, or as far above it as it belongs. Every comparison
 * comes before the first write, so the comparer may throw, or read the heap.
 */
export function siftUpByKey<K, V>(
  heap: Entries<K, V>,
  hole: number,
  place: number,
  key: K,
  ticket: number,
): void {
  const { tickets, version } = heap;
  const { comparison } = heap.ordering;
  const keys = heap.keys as K[];
  for (; place > 0; place = (place - 1) >> 1) {
    // Nothing has moved yet. Below the hole, the entry that is at `place` is due to move up, so it is the
    // parent to compare with.
    const parent = place > hole ? place : (place - 1) >> 1;
    const order = comparison(key, keys[parent]);
    if (typeof order !== 'number' || order !== order || heap.version !== version)
      refuse(heap, version, order);
    if (order > 0 || (order === 0 && tickets[parent] < ticket)) break;
  }

  // The entries between `hole` and `place` each move one level towards the hole: down in this loop, or up in
  // the next.
  for (let at = hole; at > place; at = (at - 1) >> 1) {
    keys[at] = keys[(at - 1) >> 1];
    tickets[at] = tickets[(at - 1) >> 1];
  }
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion -- It tells V8 to keep this unboxed.
  for (let at = place, carried = +ticket; ; at = (at - 1) >> 1) {
    const nextKey = keys[at];
    const nextTicket = tickets[at];
    keys[at] = key;
    tickets[at] = carried;
    if (at <= hole) break;
    key = nextKey;
    carried = nextTicket;
  }
  if (heap.places !== undefined) heap.notePlaces(Math.max(place, hole), Math.min(place, hole));
}

function refuse<K, V>(heap: Entries<K, V>, version: number, order: unknown): void {
  checkResult(order);
  checkUnchanged(heap, version);
}
