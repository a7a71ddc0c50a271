import { bisect } from '../../support/arrays.js';

/**
 * The first slot whose code is not below `code`. It reads every 64th code, then every 8th, then each one that
 * is left. Unlike a binary search, it counts the lower codes without branching on them, so the CPU can make
 * the reads of a round together.
 */
export function lowerSlot(codes: number[], start: number, end: number, code: number): number {
  for (let step = 64; step > 0; step >>= 3) {
    let passed = 0;
    for (let at = start + step - 1; at < end; at += step) passed += +(codes[at] < code);
    start += passed * step;
    end = Math.min(end, start + step - 1);
  }
  return start;
}

/** The first slot after `slot` with a higher code. Most often that is the next one. */
export function endOfCode(codes: number[], slot: number, end: number): number {
  return slot + 1 < end && codes[slot + 1] === codes[slot]
    ? upperSlot(codes, slot + 2, end, codes[slot])
    : slot + 1;
}

/** This function stands apart, because its closure would cost every call of `endOfCode` an allocation. */
function upperSlot(codes: number[], low: number, high: number, code: number): number {
  return bisect(low, high, (at) => codes[at] <= code);
}
