import { by, descending, inOrderOf, nullsLast, tupleOrder, ascending, type Order } from '../../lib/index.js';

/** A way to make items from integer ranks, such that the order puts them in the order of their ranks. */
export interface KeyKind {
  name: string;
  order?: Order<unknown>;
  make: (rank: number) => unknown;
  /** The key function, if the order has one. */
  key?: (item: unknown) => unknown;
}

interface Box<T> {
  value: T;
}

const pad = (rank: number) => String(rank + 10).padStart(6, '0');
const unbox = <T>(box: Box<T>) => box.value;

function kind<T>(name: string, make: (rank: number) => T, order?: Order<T, never> | object): KeyKind {
  return {
    name,
    make,
    order: order as Order<unknown>,
    key: (order as Pick<KeyKind, 'key'> | undefined)?.key,
  };
}

/**
 * One for each search path and each combination of columns. Ranks run from -10 to 6,000, the furthest bound
 * that the soak draws.
 */
export const keyKinds: KeyKind[] = [
  kind('integers', (rank) => rank),
  kind('doubles, descending', (rank) => (0.5 - rank) / 7, descending),
  kind('numbers with rare bigints', (rank) => (rank % 97 === 50 ? BigInt(rank) : rank)),
  kind('short strings', pad),
  kind('strings with a long prefix in another script', (rank) => `${'東'.repeat(50)}${pad(rank)}`),
  kind('strings, descending', (rank) => `id-${pad(900_000 - rank)}`, descending),
  kind('ids with a long prefix', (rank) => `tenant/0042/orders/${pad(rank * 7 + 70)}`),
  kind('dates', (rank) => new Date(rank * 1000)),
  kind('tuples', (rank) => [rank >> 2, pad(rank)]),
  kind('tuples that share their first element', (rank) => [pad((rank + 10) >> 6), rank / 4]),
  kind(
    'tuples that share one or two elements, with rare bigints, descending',
    (rank) => [-(rank >> 8), -(rank >> 5), rank % 41 === 3 ? BigInt(-(rank >> 2)) : -(rank >> 2), -rank],
    descending,
  ),
  kind(
    'tuples of many lengths and kinds',
    (rank) =>
      [[`t${pad(rank >> 3)}`], [`t${pad(rank >> 3)}`, rank], [`t${pad(rank >> 3)}`, rank, true]][
        Math.min(2, rank & 7)
      ],
  ),
  kind(
    'tuples, of which some hold arrays, descending',
    (rank) => [2n ** 60n - BigInt(rank >> 4), (rank >> 4) % 3 ? -rank : [-rank]],
    descending,
  ),
  kind(
    'text in several scripts',
    (rank) => `я東${String.fromCharCode(100 + ((rank + 10) >> 3) * 83)}${'\0'.repeat((rank + 10) & 7)}`,
  ),
  kind('byte arrays', (rank) => Uint8Array.of(1, 2, 3, 4, 5, (rank + 10) >> 7, (rank + 10) & 127)),
  kind('bigints that share a double', (rank) => 2n ** 58n + BigInt(rank)),
  kind(
    'tupleOrder',
    (rank) => [pad(rank >> 4), -(rank >> 2), rank],
    tupleOrder(ascending, descending, (a: number, b: number) => a - b),
  ),
  kind('a numeric key', (rank) => ({ value: rank / 2 }), { key: unbox }),
  kind('a key with rare bigints', (rank) => ({ value: rank % 89 === 7 ? BigInt(-rank) : -rank }), {
    key: unbox,
    comparer: descending,
  }),
  kind('a date key, descending', (rank) => ({ value: new Date(-rank) }), {
    key: unbox,
    comparer: descending,
  }),
  kind(
    'a comparer',
    (rank) => ({ value: rank }),
    (a: Box<number>, b: Box<number>) => (a.value - b.value) / 1000,
  ),
  kind(
    'by and thenBy',
    (rank) => ({ value: rank }),
    by((box: Box<number>) => -(box.value >> 3), descending).thenBy(unbox),
  ),
  kind('by, with rare bigints', (rank) => ({ value: rank % 83 === 5 ? BigInt(rank) : rank }), by(unbox)),
  kind('a key and a built comparer', (rank) => ({ value: rank }), { key: unbox, comparer: nullsLast() }),
  kind('pairs whose second element starts again', (rank) => [rank >> 8, rank & 255]),
  kind('a key that gives a stored array', (rank) => ({ value: [rank >> 8, rank & 255] }), { key: unbox }),
  kind(
    'byte arrays with a long prefix, descending',
    (rank) => Uint8Array.of(9, 9, 9, 9, 9, 9, 9, 99 - ((rank + 10) >> 7), 127 - ((rank + 10) & 127)),
    descending,
  ),
  kind(
    'by and two thenBy, reversed in between',
    (rank) => ({ value: rank }),
    by((box: Box<number>) => new Date(-(box.value >> 4)))
      .thenBy((box) => -(box.value >> 2))
      .reversed()
      .thenBy(unbox),
  ),
  kind(
    'by bigints that share a double, and thenBy',
    (rank) => ({ value: rank }),
    by((box: Box<number>) => 2n ** 60n + BigInt(box.value >> 2)).thenBy((box) => box.value & 3),
  ),
  kind(
    'tupleOrder in natural orders, reversed',
    (rank) => [pad(9000 - (rank >> 7)), rank & 127],
    tupleOrder(ascending, descending).reversed(),
  ),
  kind(
    'by a listed value, a flag and a text',
    (rank) => ({ value: rank }),
    by((box: Box<number>) => (box.value < 20 ? 'high' : 'low'), inOrderOf(['high', 'low']))
      .thenBy((box) => box.value > 150)
      .thenBy((box) => pad(box.value)),
  ),
];

/**
 * Makes `item` equal to `wanted`, editing the innermost object that it can. A primitive has to be replaced.
 */
export function editInPlace(item: unknown, wanted: unknown): unknown {
  if (typeof item !== 'object') return wanted;
  if (item instanceof Date) item.setTime(Number(wanted));
  else if (item instanceof Uint8Array) item.set(wanted as Uint8Array);
  else if (Array.isArray(item)) item.splice(0, Infinity, ...(wanted as unknown[]));
  else (item as Box<unknown>).value = editInPlace(unbox(item as Box<unknown>), unbox(wanted as Box<unknown>));
  return item;
}
