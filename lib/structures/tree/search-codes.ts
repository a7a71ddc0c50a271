/**
 * The first slot whose code is not below `code`. There must be a slot. Arithmetic narrows them down, so that no branch is
 * mispredicted. Long stretches are cut in eight, so that seven cache misses overlap.
 */
export function lowerSlot(codes: number[], start: number, end: number, code: number): number {
  let size = end - start;
  for (; size > 15; size = (size - 7 * (size >> 3)) | 0) {
    const step = size >> 3;
    let passed = 0;
    let at = start;
    passed += +(codes[(at = (at + step) | 0)] < code);
    passed += +(codes[(at = (at + step) | 0)] < code);
    passed += +(codes[(at = (at + step) | 0)] < code);
    passed += +(codes[(at = (at + step) | 0)] < code);
    passed += +(codes[(at = (at + step) | 0)] < code);
    passed += +(codes[(at = (at + step) | 0)] < code);
    passed += +(codes[(at + step) | 0] < code);
    start = (start + Math.imul(step, passed)) | 0;
  }
  for (; size > 1; size = (size - (size >> 1)) | 0)
    start = (start + ((size >> 1) & -+(codes[(start + (size >> 1)) | 0] < code))) | 0;
  return start + +(codes[start] < code);
}

/** The first slot after `slot` with a higher code. Most often that is the next one. */
export function endOfCode(codes: number[], slot: number, end: number): number {
  return slot + 1 < end && codes[slot + 1] === codes[slot]
    ? upperSlot(codes, slot + 2, end, codes[slot])
    : slot + 1;
}

function upperSlot(codes: number[], low: number, high: number, code: number): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (codes[middle] > code) high = middle;
    else low = middle + 1;
  }
  return low;
}
