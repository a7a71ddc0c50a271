/** Segments this short are sorted by insertion. */
const SHORT_SEGMENT = 16;

/**
 * Sorts `codes` stably, and moves the elements of `order` along with them. It first deals them into as many
 * buckets as there are codes, by size. Evenly spread codes are then all but sorted, and a crowded bucket is
 * merged.
 */
export function sortByCodes(codes: Float64Array, order: Uint32Array): void {
  const size = codes.length;
  let sorted = 1;
  while (sorted < size && codes[sorted - 1] <= codes[sorted]) sorted++;
  if (sorted >= size) return;
  const spare = codes.slice();
  const spareOrder = order.slice();
  const ends = deal(spare, spareOrder, codes, order);
  for (let bucket = 0, start = 0; start < size; start = ends[bucket++]) {
    const end = ends[bucket];
    if (end - start <= SHORT_SEGMENT) continue;
    spare.set(codes.subarray(start, end), start);
    spareOrder.set(order.subarray(start, end), start);
    sortInto(spare, spareOrder, codes, order, start, end);
  }
  // No code moves out of its bucket, so one pass finishes all the short ones.
  for (let next = 1; next < size; next++) {
    const code = codes[next];
    if (code >= codes[next - 1]) continue;
    const index = order[next];
    let at = next;
    for (; at > 0 && code < codes[at - 1]; at--) {
      codes[at] = codes[at - 1];
      order[at] = order[at - 1];
    }
    codes[at] = code;
    order[at] = index;
  }
}

/** Copies `from` to `to` by rising bucket, and gives where each bucket ends. */
function deal(
  from: Float64Array,
  fromOrder: Uint32Array,
  to: Float64Array,
  toOrder: Uint32Array,
): Uint32Array {
  const size = from.length;
  let lowest = Infinity;
  let highest = -Infinity;
  for (let at = 0; at < size; at++) {
    if (from[at] < lowest) lowest = from[at];
    if (from[at] > highest) highest = from[at];
  }
  // A range that is infinite, or too narrow to divide by, makes one bucket, as `| 0` turns `NaN` and
  // `Infinity` into 0.
  const scale = (size - 1) / (highest - lowest);
  const ends = new Uint32Array(size + 1);
  for (let at = 0; at < size; at++) ends[(((from[at] - lowest) * scale) | 0) + 1]++;
  for (let bucket = 1; bucket <= size; bucket++) ends[bucket] += ends[bucket - 1];
  for (let at = 0; at < size; at++) {
    const slot = ends[((from[at] - lowest) * scale) | 0]++;
    to[slot] = from[at];
    toOrder[slot] = fromOrder[at];
  }
  return ends;
}

/**
 * A merge sort of `start..end-1` into `to` and `toOrder`. Both pairs of arrays must start with the same
 * contents there. They swap roles at each level, which saves copying.
 */
function sortInto(
  from: Float64Array,
  fromOrder: Uint32Array,
  to: Float64Array,
  toOrder: Uint32Array,
  start: number,
  end: number,
): void {
  const middle = (start + end) >>> 1;
  if (middle - start > 1) sortInto(to, toOrder, from, fromOrder, start, middle);
  if (end - middle > 1) sortInto(to, toOrder, from, fromOrder, middle, end);
  for (let at = start, left = start, right = middle; at < end; at++) {
    // Arithmetic picks the side, as a branch would be mispredicted half the time.
    const isRight = left === middle ? 1 : right === end ? 0 : +(from[right] < from[left]);
    const next = left + ((right - left) & -isRight);
    to[at] = from[next];
    toOrder[at] = fromOrder[next];
    right += isRight;
    left += 1 - isRight;
  }
}
