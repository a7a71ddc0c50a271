import type { Kind } from '../kinds.js';

/** A sorted set or map behind one face. A library leaves out what it cannot do in O(log n). */
export interface Sorted {
  add(item: unknown): unknown;
  has(item: unknown): boolean;
  delete(item: unknown): unknown;
  size(): number;
  /** The library's own object. */
  native(): unknown;
  /** Add up a set of numbers: with an iterator, with a callback, and in each way to read `from..through`. */
  iterate?(): number;
  forEach?(): number;
  rangeSums?: ((from: number, through: number) => number)[];
  floor?(item: number): unknown;
  ceiling?(item: number): unknown;
  elementAt?(index: number): unknown;
  rank?(item: unknown): number;
  rangeSize?(from: number, through: number): number;
  /** Adds the item, and gives its rank and the page of `count` items that starts with it. */
  enter?(item: unknown, count: number): { rank: number; page: unknown[] };
  /** Removes the numbers below `limit` from a set of numbers. */
  expire?(limit: number): unknown;
  /** Keeps a map as it is, carries on with a copy, and gives the one that was kept. */
  snapshot?(): unknown;
}

export interface Needs {
  /** Whether to be a map from each item to `true`. */
  readonly map?: boolean;
  /** Whether ranks and indexes are asked for. Some libraries keep them only on request, at a cost. */
  readonly ranks?: boolean;
}

export type MakeSorted = (kind: Kind, needs: Needs) => Sorted;

export function total(numbers: Iterable<unknown>): number {
  let sum = 0;
  for (const value of numbers) sum += value as number;
  return sum;
}

/** Adds up what `each` passes to its callback. A typed array keeps the sum from being boxed at every step. */
export function totalBy(each: (add: (value: unknown) => void) => unknown): number {
  const sum = new Float64Array(1);
  each((value) => {
    sum[0] += value as number;
  });
  return sum[0];
}
