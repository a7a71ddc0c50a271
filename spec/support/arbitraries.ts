import fc from 'fast-check';
import { by, descending, type Order } from '../../lib/index.js';
import { byKey, item, type Item } from './fixtures.js';

/** Arrays of distinct objects, with many ties. */
export const itemArrays = fc
  .array(fc.integer({ min: 0, max: 9 }), { maxLength: 40, size: 'max' })
  .map((keys) => keys.map((key, index) => item(String(index), key)));

export const plainCompare = (a: Item, b: Item) => a.key - b.key;

/** The same order, written in each of the ways that take another path. */
export const itemOrders = fc.constantFrom(
  ...([
    byKey,
    plainCompare,
    by((entry: Item) => -entry.key, descending),
    { key: (entry: Item) => `one prefix ${entry.key}` },
    { key: (entry: Item) => (entry.key === 5 ? 5n : entry.key) },
  ] as Order<Item, unknown>[]),
);

/** An iterable that can be read only once. */
export function* once<T>(items: readonly T[]) {
  yield* items;
}
