// Labels that rise through a whole sequence, for `locators.ts`.

/** The gap between labels that are added at either end. */
export const STRIDE = 2 ** 20;
/** Labels stay within this, so that their differences are exact. */
const LIMIT = 2 ** 52;

/**
 * Gives the new element at `index` an integer label between those of its neighbours. Where there is no room,
 * it spreads out the labels of a window around it, which doubles until its gaps are as large as its length.
 * That relabels O(log n) elements for each insert, amortised.
 */
export function labelAt(
  index: number,
  size: number,
  labelOf: (index: number) => number,
  setLabel: (index: number, label: number) => void,
): void {
  for (let radius = 0; ; radius = 2 * radius + 1) {
    const start = Math.max(0, index - radius);
    const end = Math.min(size, index + radius + 1);
    const count = end - start;
    const room = (count + 1) * Math.max(STRIDE, count);
    const after = end < size ? labelOf(end) : undefined;
    const low = start > 0 ? labelOf(start - 1) : (after ?? 0) - room;
    const high = after ?? low + room;
    const gap = Math.floor((high - low) / (count + 1));
    if (gap < count || low < -LIMIT || high > LIMIT) continue;
    for (let at = 0; at < count; at++) setLabel(start + at, low + gap * (at + 1));
    return;
  }
}
