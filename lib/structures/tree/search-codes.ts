/**
 * The first slot whose code is not below `code`. There must be a slot. Arithmetic narrows them down, so that no branch is
 * mispredicted. Long stretches are cut in four, so that three cache misses overlap. With more cuts, V8 would not inline this.
 */
export function lowerSlot(codes: number[], start: number, end: number, code: number): number {
  let size = end - start;
  for (; size > 7; size = (size - 3 * (size >> 2)) | 0) {
    const step = size >> 2;
    let at = start;
    const passed =
      +(codes[(at = (at + step) | 0)] < code) +
      +(codes[(at = (at + step) | 0)] < code) +
      +(codes[(at + step) | 0] < code);
    start = (start + Math.imul(step, passed)) | 0;
  }
  for (let half; (half = size >> 1) > 0; size = (size - half) | 0)
    start = (start + (half & -+(codes[(start + half) | 0] < code))) | 0;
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
