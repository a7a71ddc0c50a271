// Searches in a run's codes, which must not be empty. No branch depends on the data, as the CPU would mispredict it
// half the time. Long stretches are cut in eight, so that seven cache misses overlap. The two functions stay apart
// because a flag to choose the operator would be tested for every probe.

/** The first slot whose code is not below `code`. */
export function lowerSlot(codes: number[], start: number, end: number, code: number): number {
  let size = end - start;
  while (size > 15) {
    const step = size >> 3;
    start +=
      step *
      (+(codes[start + step] < code) +
        +(codes[start + 2 * step] < code) +
        +(codes[start + 3 * step] < code) +
        +(codes[start + 4 * step] < code) +
        +(codes[start + 5 * step] < code) +
        +(codes[start + 6 * step] < code) +
        +(codes[start + 7 * step] < code));
    size -= 7 * step;
  }
  for (; size > 1; size -= size >> 1) start += (size >> 1) & -+(codes[start + (size >> 1)] < code);
  return start + +(codes[start] < code);
}

/** The first slot whose code is above `code`. */
export function upperSlot(codes: number[], start: number, end: number, code: number): number {
  let size = end - start;
  while (size > 15) {
    const step = size >> 3;
    start +=
      step *
      (+(codes[start + step] <= code) +
        +(codes[start + 2 * step] <= code) +
        +(codes[start + 3 * step] <= code) +
        +(codes[start + 4 * step] <= code) +
        +(codes[start + 5 * step] <= code) +
        +(codes[start + 6 * step] <= code) +
        +(codes[start + 7 * step] <= code));
    size -= 7 * step;
  }
  for (; size > 1; size -= size >> 1) start += (size >> 1) & -+(codes[start + (size >> 1)] <= code);
  return start + +(codes[start] <= code);
}
