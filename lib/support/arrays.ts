import { checkArraySize, checkIterable } from './checks.js';

/** Reads `items` once into a fresh array without holes, through `convert` if there is one. */
export function collect<T, R = T>(items: Iterable<T>, convert?: (item: T) => R): R[] {
  checkIterable(items, 'The items');
  if (Array.isArray(items)) {
    checkArraySize(items.length);
    if (convert === undefined) return Array.from(items as R[]);
  }
  const all: R[] = [];
  for (const item of items) {
    checkArraySize(all.length + 1);
    all.push(convert === undefined ? (item as unknown as R) : convert(item));
  }
  return all;
}

/**
 * Gives a plain array as it is, holes and all, and copies any other iterable. Callers must only read by
 * index.
 */
export function asArray<T>(items: Iterable<T>): readonly T[] {
  if (!Array.isArray(items) || items[Symbol.iterator] !== Array.prototype[Symbol.iterator])
    return collect(items);
  checkArraySize(items.length);
  return items as T[];
}

/** The indexes `0..count-1`. */
export function upTo(count: number): Uint32Array {
  const indexes = new Uint32Array(count);
  for (let index = 0; index < count; index++) indexes[index] = index;
  return indexes;
}

/** The equality of `Array#includes`. */
export function isSameItem(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** A key as a `Map` hands it out, which turns -0 into 0. */
export function canonicalKey<K>(key: K): K {
  return key === 0 ? (0 as K) : key;
}

/** The first index in `low..high` at which `isBefore` is false. It must be true for all earlier ones only. */
export function bisect(low: number, high: number, isBefore: (index: number) => unknown): number {
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** An index as `Array#slice` reads it: from the end if negative, and clamped to `0..size`. */
export function clampIndex(index: number, size: number): number {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? Math.max(0, size + whole) : Math.min(whole, size);
}
