// To fill a hole in a heap of `size` places, the best child moves up into it, all the way down, and the entry climbs back
// from there. Most entries belong near the bottom, so that takes half the comparisons of sifting the entry down. What
// was in the hole is never compared, as it may have been edited.
import { checkResult } from '../../ordering/natural.js';
import { CACHED } from '../../support/arrays.js';
import { checkUnchanged } from '../../support/checks.js';
import type { Entries } from './entries.js';

/** Moves `hole` down to the bottom, and gives its place there. */
export function sinkByCode<K, V>(heap: Entries<K, V>, hole: number, size: number): number {
  const { slots, sequence } = heap;
  const codes = heap.codes as number[];
  // The bitwise forms keep the places plain integers, without checks for overflow.
  hole |= 0;
  for (const end = (Math.min(size, CACHED) - 1) >> 1; hole < end;) {
    const left = (hole << 1) | 1;
    const right = (left + 1) | 0;
    const a = codes[left];
    const b = codes[right];
    const takesLeft = a === b ? +(sequence[slots[left]] < sequence[slots[right]]) : +(a < b);
    const best = (right - takesLeft) | 0;
    codes[hole] = codes[best];
    slots[hole] = slots[best];
    hole = best;
  }
  for (let right = 2 * hole + 2; right <= size; right = (2 * hole + 2) | 0) {
    let best = (right - 1) | 0;
    if (
      right < size &&
      (codes[right] < codes[best] ||
        (codes[right] === codes[best] && sequence[slots[right]] < sequence[slots[best]]))
    )
      best = right;
    codes[hole] = codes[best];
    slots[hole] = slots[best];
    hole = best;
  }
  return hole;
}

/** Puts an entry at the empty `place`, or as far above it as it belongs. `hole` is where the change began. */
export function climbByCode<K, V>(
  heap: Entries<K, V>,
  hole: number,
  place: number,
  code: number,
  slot: number,
): void {
  const { slots, sequence } = heap;
  const codes = heap.codes as number[];
  const bottom = place;
  while (place > 0) {
    const parent = (place - 1) >> 1;
    const above = codes[parent];
    if (above < code || (above === code && sequence[slots[parent]] < sequence[slot])) break;
    codes[place] = above;
    slots[place] = slots[parent];
    place = parent;
  }
  codes[place] = code;
  slots[place] = slot;
  if (heap.places !== undefined) heap.notePlaces(bottom, Math.min(place, hole));
}

/**
 * Fills `hole` with an entry. Every comparison comes before the first write, so the comparer may throw, or read the heap. Without
 * `sequenceNumber`, the entry keeps the one in its slot.
 */
export function siftByKey<K, V>(
  heap: Entries<K, V>,
  hole: number,
  size: number,
  key: K,
  slot: number,
  sequenceNumber: number | undefined,
): void {
  const { slots, sequence, version } = heap;
  const { comparison } = heap.coder.ordering;
  const keys = heap.keys as K[];
  let place = hole;
  for (let child = 2 * place + 1; child < size; child = (2 * place + 1) | 0) {
    place = child;
    if (child + 1 === size) break;
    const order = checkResult(comparison(keys[child + 1], keys[child]));
    checkUnchanged(heap, version);
    if (order < 0 || (order === 0 && sequence[slots[child + 1]] < sequence[slots[child]])) place = child + 1;
  }
  for (; place > 0; place = (place - 1) >> 1) {
    // Below the hole, the entry that is at `place` now will be its parent.
    const parent = place > hole ? place : (place - 1) >> 1;
    const order = checkResult(comparison(key, keys[parent]));
    checkUnchanged(heap, version);
    if (order > 0 || (order === 0 && sequence[slots[parent]] < (sequenceNumber ?? sequence[slot]))) break;
  }

  if (place < hole) {
    for (let at = hole; at > place; at = (at - 1) >> 1) {
      keys[at] = keys[(at - 1) >> 1];
      slots[at] = slots[(at - 1) >> 1];
    }
  } else {
    // The bits of `place + 1` spell the way down to it.
    for (let at = hole, bit = Math.clz32(hole + 1) - Math.clz32(place + 1); bit-- > 0;) {
      const child = ((place + 1) >> bit) - 1;
      keys[at] = keys[child];
      slots[at] = slots[child];
      at = child;
    }
  }
  keys[place] = key;
  slots[place] = slot;
  if (heap.places !== undefined) heap.notePlaces(Math.max(place, hole), Math.min(place, hole));
}
