/**
 * The first slot whose code is not below `code`. It counts lower codes and does not branch on them, so that the reads overlap:
 * three at a time to cut a long stretch in four, and then all of the last few. With more cuts, V8 would not inline this.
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
  let slot = start;
  for (end = (start + size) | 0; start < end; start++) slot = (slot + +(codes[start] < code)) | 0;
  return slot;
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
