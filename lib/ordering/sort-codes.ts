/** Sorts `codes` stably, and moves the elements of `order` along with them. */
export function sortByCodes(codes: Float64Array, order: Uint32Array): void {
  const size = codes.length;
  let sorted = 1;
  while (sorted < size && codes[sorted - 1] <= codes[sorted]) sorted++;
  if (sorted < size) sortInto(codes.slice(), order.slice(), codes, order, 0, size);
}

/** Both pairs of arrays hold the same in `start..end`. They swap roles at each level, which saves copying. */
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
  let left = start;
  let right = middle;
  let at = start;
  for (; left < middle && right < end; at++) {
    // Arithmetic in place of a branch that the CPU would mispredict half the time.
    const rightFirst = +(from[right] < from[left]);
    const taken = left + ((right - left) & -rightFirst);
    to[at] = from[taken];
    toOrder[at] = fromOrder[taken];
    right += rightFirst;
    left += 1 - rightFirst;
  }
  for (let rest = left < middle ? left : right; at < end; at++, rest++) {
    to[at] = from[rest];
    toOrder[at] = fromOrder[rest];
  }
}
