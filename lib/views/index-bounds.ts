import type { IRangeBounds } from '../contracts/order.js';
import { readBounds, type Cut } from '../ordering/bounds.js';
import { NATURAL } from '../ordering/ordering.js';
import type { IndexRange } from '../structures/tree/index-range.js';
import { wrongType } from '../support/checks.js';

/** The indexes that lie within `bounds`, as if each index were a key. */
export function locateIndexes({ size }: { readonly size: number }, bounds: IRangeBounds<number>): IndexRange {
  const { start, end, outer } = readBounds<unknown>(bounds, NATURAL);
  const indexOf = ({ key, afterTies }: Cut<unknown>): number => {
    if (typeof key !== 'number') throw wrongType('A bound', 'an index', key);
    return Math.max(0, Math.min(afterTies ? Math.floor(key) + 1 : Math.ceil(key), size));
  };
  if (outer !== undefined) throw new TypeError('An index has no prefix: use from, after, through or before.');
  const from = start === undefined ? 0 : indexOf(start);
  return { start: from, end: end === undefined ? size : Math.max(from, indexOf(end)) };
}
