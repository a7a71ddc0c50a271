// Helpers of the three containers that keep their items in the caller's order: `Deque`, `LinkedList` and
// `IndexedList`.
import { checkUnchanged, type Versioned } from '../support/checks.js';
import { describe } from '../support/describe.js';
import type { Ordering } from '../ordering/ordering.js';

/** How many of `size` items a rotation by `steps` moves from the back to the front. */
export function readRotation(steps: number, size: number): number {
  if (!Number.isInteger(steps)) throw new RangeError(`rotate takes an integer, not ${describe(steps)}.`);
  return size && ((steps % size) + size) % size;
}

/**
 * The indexes of `items` in stable sorted order. This leaves the work to `Array#sort`, not to the sorted
 * containers' faster sort, to keep that out of bundles that need only a deque or a list.
 */
export function sortedIndexes<T, K>(
  source: Versioned,
  items: readonly T[],
  ordering: Ordering<T, K>,
): number[] {
  const version = source.version;
  const keys = items.map((item) => ordering.checkedKeyOf(item));
  const indexes = keys.map((_, index) => index).sort((a, b) => ordering.compare(keys[a], keys[b]));
  checkUnchanged(source, version);
  return indexes;
}

/** Gives the test for "`item` belongs after this one", for `insertInPlace` on an unchanging `source`. */
export function belongsAfter<T, K>(
  source: Versioned,
  item: T,
  ordering: Ordering<T, K>,
): (other: T) => boolean {
  const key = ordering.checkedKeyOf(item);
  const version = source.version;
  return (other) => {
    const order = ordering.compare(key, ordering.keyOf(other));
    checkUnchanged(source, version);
    return order >= 0;
  };
}
