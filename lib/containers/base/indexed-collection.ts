import type { IArrayMethods } from '../../contracts/views.js';
import { scanOf } from '../../structures/scan-iterator.js';
import { Second } from '../../structures/scan.js';
import { clampIndex } from '../../support/arrays.js';
import { checkArraySize, checkFunction, checkIndex, readCallback } from '../../support/checks.js';
import { itemsOfCopy } from '../../support/equality.js';
import { formatCollection, inspectable, type Inspect, type InspectOptions } from '../../support/inspect.js';

/** V8 makes a longer array as a hash table. */
const MOST_PREALLOCATED = 33_554_432;

/** The reading methods of every container and range, in terms of iterating and of reading by index. */
// No array method calls another, because a user's subclass may have its own `find`.
//
// The members that the library's classes share have keys such as '@read', and are left out of the published
// types. Those keys are no identifiers, so no member of a user's subclass can clash with them. Symbols would
// do that too, but a bundler keeps every class that has a computed key.
abstract class Indexed<T> implements IArrayMethods<T> {
  /** The number of items. */
  abstract get size(): number;

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;

  /** The items, first to last. */
  abstract [Symbol.iterator](): IteratorObject<T, undefined>;

  /**
   * The first item, or `undefined` when empty. O(1) on a container.
   *
   * @example
   * new SortedSet([3, 1, 2]).first(); // => 1
   */
  first(): T | undefined {
    return this.at(0);
  }

  /**
   * The last item, or `undefined` when empty. O(1) on a container, but O(n) on a queue.
   *
   * @example
   * new SortedSet([3, 1, 2]).last(); // => 3
   */
  last(): T | undefined {
    return this.at(-1);
  }

  /**
   * The item at `index`. The class's summary gives the cost.
   *
   * @throws `RangeError` unless `index` is an integer in `0..size-1`.
   * @example
   * new SortedSet([30, 10, 20]).elementAt(1); // => 20
   */
  elementAt(index: number): T {
    checkIndex(index, this.size);
    return this['@read'](index);
  }

  /**
   * As `Array#at`: a negative index counts from the end, and one outside gives `undefined`. It costs what
   * `elementAt` does.
   *
   * @example
   * new SortedSet([30, 10, 20]).at(-1); // => 30
   */
  at(index: number): T | undefined {
    const size = this.size;
    const whole = Math.trunc(index) || 0;
    return whole >= -size && whole < size ? this['@read'](whole < 0 ? size + whole : whole) : undefined;
  }

  /**
   * As `Array#slice`: a page of items in a fresh array. It costs one `elementAt`, then a step an item.
   *
   * @example
   * new SortedSet([40, 30, 20, 10]).slice(1, 3); // => [20, 30]
   */
  slice(start: number = 0, end: number = Infinity): T[] {
    const size = this.size;
    const from = clampIndex(start, size);
    const to = clampIndex(end, size);
    checkArraySize(to - from);
    return from < to ? this['@readMany'](from, to) : [];
  }

  /**
   * The items in a fresh array. O(n), but O(n log n) on a queue.
   *
   * @example
   * new SortedSet([2, 1]).toArray(); // => [1, 2]
   */
  toArray(): T[] {
    return this.slice();
  }

  /**
   * As `toArray`, for `JSON.stringify`. The constructor takes the parsed array back, if JSON can hold the
   * items.
   *
   * @example
   * JSON.stringify(new SortedSet([2, 1])); // => '[1,2]'
   */
  toJSON(): T[] {
    return (itemsOfCopy(this) as T[] | undefined) ?? this.slice();
  }

  /**
   * The first item that passes `predicate`, if there is one. O(n), but O(n log n) on a queue.
   *
   * @example
   * new SortedSet([3, 1, 2]).find((n) => n > 1); // => 2
   */
  find<S extends T>(
    predicate: (item: T, index: number, source: this) => item is S,
    thisArg?: unknown,
  ): S | undefined;
  /** The first item that passes `predicate`, if there is one. O(n), but O(n log n) on a queue. */
  find(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): T | undefined;
  find(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): T | undefined {
    return firstWhere<T, this>(this, predicate, thisArg, true)?.item;
  }

  /**
   * The index of the first item that passes `predicate`, or `-1`. O(n), but O(n log n) on a queue.
   *
   * @example
   * new SortedSet([3, 1, 2]).findIndex((n) => n > 1); // => 1
   */
  findIndex(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): number {
    return firstWhere<T, this>(this, predicate, thisArg, true)?.index ?? -1;
  }

  /**
   * Whether at least one item passes `predicate`. O(n), but O(n log n) on a queue.
   *
   * @example
   * new Deque([1, 2]).some((n) => n > 1); // => true
   */
  some(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): boolean {
    return firstWhere<T, this>(this, predicate, thisArg, true) !== undefined;
  }

  /**
   * Whether all items pass `predicate`. O(n), but O(n log n) on a queue.
   *
   * @example
   * new Deque([1, 2]).every((n) => n > 1); // => false
   */
  every(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): boolean {
    return firstWhere<T, this>(this, predicate, thisArg, false) === undefined;
  }

  /**
   * An array of the items that pass `predicate`. O(n), but O(n log n) on a queue.
   *
   * @example
   * new SortedSet([3, 1, 2]).filter((n) => n > 1); // => [2, 3]
   */
  filter<S extends T>(predicate: (item: T, index: number, source: this) => item is S, thisArg?: unknown): S[];
  /** An array of the items that pass `predicate`. O(n), but O(n log n) on a queue. */
  filter(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): T[];
  filter(predicate: (item: T, index: number, source: this) => unknown, thisArg?: unknown): T[] {
    const passes = readCallback(predicate, thisArg, 'The predicate');
    const scan = scanOf<T>(this);
    const passing: T[] = [];
    try {
      for (let index = 0, slot = scan.enterNextPiece(); slot >= 0; index++, slot = scan.after(slot)) {
        const item = scan.read(slot);
        if (!passes(item, index, this)) continue;
        // V8 calls `push` here, where it would inline this store.
        checkArraySize(passing.length + 1);
        passing[passing.length] = item;
      }
    } catch (error) {
      throw scan.abandon(error);
    }
    return passing;
  }

  /**
   * An array of what `callback` gives for each item. O(n), but O(n log n) on a queue.
   *
   * @example
   * new SortedMap([['a', 1]]).map(([key, value]) => key + value); // => ['a1']
   */
  map<U>(callback: (item: T, index: number, source: this) => U, thisArg?: unknown): U[] {
    const convert = readCallback(callback, thisArg);
    const scan = scanOf<T>(this);
    const results = new Array<U>(Math.min(scan.end - scan.start, MOST_PREALLOCATED));
    let index = 0;
    try {
      for (let slot = scan.enterNextPiece(); slot >= 0; index++, slot = scan.after(slot)) {
        if (index === results.length) checkArraySize(index + 1);
        results[index] = convert(scan.read(slot), index, this);
      }
    } catch (error) {
      throw scan.abandon(error);
    }
    // The callback may have deleted items of a set.
    if (index < results.length) results.length = index;
    return results;
  }

  /**
   * Folds the items, first to last. Without `initial` it starts from the first, and throws a `TypeError` if
   * there is none. O(n), but O(n log n) on a queue.
   *
   * @example
   * new SortedSet([3, 1, 2]).reduce((sum, n) => sum + n); // => 6
   */
  reduce(callback: (result: T, item: T, index: number, source: this) => T, initial?: T): T;
  /** Folds the items, first to last, starting from `initial`. O(n), but O(n log n) on a queue. */
  reduce<U>(callback: (result: U, item: T, index: number, source: this) => U, initial: U): U;
  reduce<U>(callback: (result: U, item: T, index: number, source: this) => U, initial?: U): U {
    checkFunction(callback, 'The callback');
    const seeded = arguments.length > 1;
    let result = initial as U;
    let index = 0;
    const scan = scanOf<T>(this);
    try {
      for (let slot = scan.enterNextPiece(); slot >= 0; index++, slot = scan.after(slot)) {
        const item = scan.read(slot);
        result = seeded || index > 0 ? callback(result, item, index, this) : (item as unknown as U);
      }
    } catch (error) {
      throw scan.abandon(error);
    }
    if (!seeded && index === 0)
      throw new TypeError('Cannot reduce an empty collection: pass an initial value.');
    return result;
  }

  /** @internal */
  protected '@inspect'(depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return formatCollection<T>(this, depth, options, (item, inner) => this['@format'](item, inner, inspect));
  }

  /** @internal */
  protected '@format'(item: T, options: object, inspect: Inspect): string {
    return inspect(item, options);
  }

  /** @internal The item at a valid index. */
  protected abstract '@read'(index: number): T;

  /** @internal The items at the valid indexes `start..end-1`. */
  protected '@readMany'(start: number, end: number): T[] {
    const items: T[] = [];
    for (let index = start; index < end; index++) items.push(this['@read'](index));
    return items;
  }
}

export const IndexedCollection: typeof Indexed = /* @__PURE__ */ inspectable(Indexed);

/** `forEach` as `Array` has it. */
export function forEachIndexed<T, C extends Iterable<T>>(
  collection: C,
  callback: (item: T, index: number, collection: C) => void,
  thisArg: unknown,
): void {
  const visit = readCallback(callback, thisArg);
  scanOf(collection).forEach(visit, Second.Index, collection);
}

function firstWhere<T, C extends Iterable<T>>(
  source: C,
  predicate: (item: T, index: number, source: C) => unknown,
  thisArg: unknown,
  verdict: boolean,
): { item: T; index: number } | undefined {
  const passes = readCallback(predicate, thisArg, 'The predicate');
  const scan = scanOf(source);
  let found: { item: T; index: number } | undefined;
  try {
    for (let index = 0, slot = scan.enterNextPiece(); slot >= 0; index++, slot = scan.after(slot)) {
      const item = scan.read(slot);
      if (!passes(item, index, source) === verdict) continue;
      found = { item, index };
      break;
    }
  } catch (error) {
    throw scan.abandon(error);
  }
  scan.close();
  return found;
}
