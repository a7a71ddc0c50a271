// Both functions put an entry into a heap of `size` places, of which `hole` is empty. The best child moves up into the
// hole, all the way down, and the entry climbs back from there. Most entries belong near the bottom, so that takes half
// the comparisons of sifting the entry down. What was in the hole is never compared, as it may have been edited.
import { checkResult } from '../../ordering/natural.js';
import { checkUnchanged } from '../../support/checks.js';
import type { Entries } from './entries.js';

export function siftByCode<K, V>(
  heap: Entries<K, V>,
  hole: number,
  size: number,
  code: number,
  slot: number,
  sequenceNumber: number,
): void {
  const { slots, sequence } = heap;
  const codes = heap.codes as number[];
  let place = hole;
  for (let child = 4 * place + 1; child < size; child = (4 * place + 1) | 0) {
    let best = child;
    if (child + 3 < size)
      best = earlierOf(
        codes,
        heap,
        earlierOf(codes, heap, child, child + 1),
        earlierOf(codes, heap, child + 2, child + 3),
      );
    else while (++child < size) best = earlierOf(codes, heap, best, child);
    codes[place] = codes[best];
    slots[place] = slots[best];
    place = best;
  }
  const bottom = place;
  while (place > 0) {
    const parent = (place - 1) >> 2;
    const above = codes[parent];
    if (above < code || (above === code && sequence[slots[parent]] < sequenceNumber)) break;
    codes[place] = above;
    slots[place] = slots[parent];
    place = parent;
  }
  codes[place] = code;
  slots[place] = slot;
  heap.notePlaces(bottom, Math.min(place, hole));
}

/** Arithmetic picks the place, as a branch would be mispredicted half the time. */
function earlierOf<K, V>(codes: number[], heap: Entries<K, V>, a: number, b: number): number {
  const takesB =
    codes[a] === codes[b]
      ? +(heap.sequence[heap.slots[b]] < heap.sequence[heap.slots[a]])
      : +(codes[b] < codes[a]);
  return (a + ((b - a) & -takesB)) | 0;
}

/** Every comparison comes before the first write, so the comparer may throw, or read the heap. */
export function siftByKey<K, V>(
  heap: Entries<K, V>,
  hole: number,
  size: number,
  key: K,
  slot: number,
  sequenceNumber: number,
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
    place += order === 0 ? +(sequence[slots[child + 1]] < sequence[slots[child]]) : +(order < 0);
  }
  for (; place > 0; place = (place - 1) >> 1) {
    // Below the hole, the entry that is at `place` now will be its parent.
    const parent = place > hole ? place : (place - 1) >> 1;
    const order = checkResult(comparison(key, keys[parent]));
    checkUnchanged(heap, version);
    if (order > 0 || (order === 0 && sequence[slots[parent]] < sequenceNumber)) break;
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
  heap.notePlaces(Math.max(place, hole), Math.min(place, hole));
}
