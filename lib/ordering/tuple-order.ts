import type { Comparer, ComparerLike } from '../contracts/order.js';
import { describe } from '../support/describe.js';
import { buildComparer, readComparer } from './comparer.js';
import { checkNatural, checkResult, compareNatural, unorderable } from './natural.js';

function checkArray(value: unknown): void {
  if (Array.isArray(value)) return;
  throw unorderable(
    new TypeError(`Cannot order ${describe(value)} by tupleOrder: pass an array, or a key that gives one.`),
  );
}

/**
 * Orders arrays with a comparer for each position. Later positions are in natural order, and a shorter array
 * comes first.
 *
 * @example
 * const rows = [['b', 1], ['a', 1], ['a', 2]];
 * rows.sort(tupleOrder(ascending, descending)); // => [['a', 2], ['a', 1], ['b', 1]]
 */
export function tupleOrder<T extends unknown[]>(
  ...comparers: { [Position in keyof T]: ComparerLike<T[Position]> }
): Comparer<readonly [...Partial<T>, ...unknown[]]> {
  const parts = (comparers as ComparerLike<unknown>[]).map(readComparer);
  const compares = parts.map(({ compare }) => compare);
  const positions = parts.map(({ traits }) => (traits?.plain ? traits.direction : 0));
  return buildComparer<readonly [...Partial<T>, ...unknown[]]>(
    (a, b) => {
      checkArray(a);
      checkArray(b);
      const shared = Math.min(a.length, b.length);
      for (let index = 0; index < shared; index++) {
        const sign = index < positions.length ? positions[index] : 1;
        const order =
          sign === 0
            ? checkResult(compares[index].call(undefined, a[index], b[index]))
            : compareNatural(a[index], b[index]);
        if (order !== 0) return sign < 0 ? -order : order;
      }
      return a.length - b.length;
    },
    {
      check(tuple) {
        checkArray(tuple);
        for (let index = 0; index < tuple.length; index++) {
          if (index < positions.length && positions[index] === 0) parts[index].traits?.check(tuple[index]);
          else checkNatural(tuple[index]);
        }
      },
      direction: 1,
      positions,
      fields: [undefined],
    },
  );
}
