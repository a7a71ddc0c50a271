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
  // Merging from both ends at once gives the CPU two independent chains. As the halves differ in length by at
  // most one, neither chain can run out. Arithmetic stands in for branches that would be mispredicted.
  let left = start;
  let right = middle;
  let leftBack = middle - 1;
  let rightBack = end - 1;
  for (let front = start, back = end - 1; front < middle; front++, back--) {
    const rightFirst = +(from[right] < from[left]);
    const low = left + ((right - left) & -rightFirst);
    to[front] = from[low];
    toOrder[front] = fromOrder[low];
    right += rightFirst;
    left += 1 - rightFirst;

    const leftLast = +(from[rightBack] < from[leftBack]);
    const high = rightBack + ((leftBack - rightBack) & -leftLast);
    to[back] = from[high];
    toOrder[back] = fromOrder[high];
    leftBack -= leftLast;
    rightBack -= 1 - leftLast;
  }
  if ((end - start) & 1) {
    const rest = left <= leftBack ? left : right;
    to[middle] = from[rest];
    toOrder[middle] = fromOrder[rest];
  }
}
