import type { IArrayMethods } from '../contracts/views.js';
import { checkArraySize, checkFunction } from '../support/checks.js';

/** The methods of `Array` that need only iteration. None calls another, as a user's subclass may have its own `find`. */
export abstract class ArrayMethods<T> implements IArrayMethods<T> {
  /** The items, first to last. */
  abstract [Symbol.iterator](): IteratorObject<T, undefined>;

  /**
   * The first item that passes `predicate`, if there is one. O(n).
   *
   * @example
   * new SortedSet([3, 1, 2]).find((n) => n > 1); // => 2
   */
  find<S extends T>(
    predicate: (item: T, index: number, source: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  find(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): T | undefined;
  find(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): T | undefined {
    return firstWhere<T, this>(this, predicate, thisArg, true)?.item;
  }

  /**
   * The index of the first item that passes `predicate`, or `-1`. O(n).
   *
   * @example
   * new SortedSet([3, 1, 2]).findIndex((n) => n > 1); // => 1
   */
  findIndex(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): number {
    return firstWhere<T, this>(this, predicate, thisArg, true)?.index ?? -1;
  }

  /**
   * Whether at least one item passes `predicate`. O(n).
   *
   * @example
   * new Deque([1, 2]).some((n) => n > 1); // => true
   */
  some(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): boolean {
    return firstWhere<T, this>(this, predicate, thisArg, true) !== undefined;
  }

  /**
   * Whether all items pass `predicate`. O(n).
   *
   * @example
   * new Deque([1, 2]).every((n) => n > 1); // => false
   */
  every(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): boolean {
    return firstWhere<T, this>(this, predicate, thisArg, false) === undefined;
  }

  /**
   * An array of the items that pass `predicate`. O(n).
   *
   * @example
   * new SortedSet([3, 1, 2]).filter((n) => n > 1); // => [2, 3]
   */
  filter<S extends T>(predicate: (item: T, index: number, source: this) => item is S, thisArg?: unknown): S[];
  filter(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): T[];
  filter(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): T[] {
    checkFunction(predicate, 'The predicate');
    const passing: T[] = [];
    let index = 0;
    for (const item of this)
      if (predicate.call(thisArg, item, index++, this)) checkArraySize(passing.push(item));
    return passing;
  }

  /**
   * An array of what `callback` gives for each item. O(n).
   *
   * @example
   * new SortedMap([['a', 1]]).map(([key, value]) => key + value); // => ['a1']
   */
  map<U>(callback: (item: T, index: number, source: this) => U, thisArg?: unknown): U[] {
    checkFunction(callback, 'The callback');
    const results: U[] = [];
    for (const item of this) checkArraySize(results.push(callback.call(thisArg, item, results.length, this)));
    return results;
  }

  /**
   * Folds the items, first to last. Without `initial` it starts from the first, and throws a `TypeError` if there is none. O(n).
   *
   * @example
   * new SortedSet([3, 1, 2]).reduce((sum, n) => sum + n); // => 6
   */
  reduce(callback: (result: T, item: T, index: number, source: this) => T, initial?: T): T;
  reduce<U>(callback: (result: U, item: T, index: number, source: this) => U, initial: U): U;
  reduce<U>(callback: (result: U, item: T, index: number, source: this) => U, initial?: U): U {
    checkFunction(callback, 'The callback');
    const seeded = arguments.length > 1;
    let result = initial as U;
    let index = 0;
    for (const item of this) {
      result = seeded || index > 0 ? callback(result, item, index, this) : (item as unknown as U);
      index++;
    }
    if (!seeded && index === 0)
      throw new TypeError('Cannot reduce an empty collection: pass an initial value.');
    return result;
  }
}

function firstWhere<T, C extends Iterable<T>>(
  source: C,
  predicate: (item: T, index: number, source: C) => unknown,
  thisArg: unknown,
  verdict: boolean,
): { item: T; index: number } | undefined {
  checkFunction(predicate, 'The predicate');
  let index = 0;
  for (const item of source) {
    if (Boolean(predicate.call(thisArg, item, index, source)) === verdict) return { item, index };
    index++;
  }
  return undefined;
}
