import { clampIndex } from '../support/arrays.js';
import { checkArraySize, checkIndex, readCallback } from '../support/checks.js';
import { itemsOfCopy } from '../support/equality.js';
import { formatCollection, inspectable, type Inspect, type InspectOptions } from '../support/inspect.js';
import { ArrayMethods } from './array-methods.js';

/** The reading methods of every container and range, in terms of reading by index. */
// Protected members are left out of the published types. Their underscore keeps a user's subclass from overriding
// one by accident.
abstract class Indexed<T> extends ArrayMethods<T> {
  /** The number of items. */
  abstract get size(): number;

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;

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
    return this._read(index);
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
    return whole >= -size && whole < size ? this._read(whole < 0 ? size + whole : whole) : undefined;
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
    return from < to ? this._readMany(from, to) : [];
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
   * As `toArray`, for `JSON.stringify`. The constructor takes the parsed array back, if JSON can hold the items.
   *
   * @example
   * JSON.stringify(new SortedSet([2, 1])); // => '[1,2]'
   */
  toJSON(): T[] {
    return (itemsOfCopy(this) as T[] | undefined) ?? this.slice();
  }

  /** @internal */
  protected _inspect(depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return formatCollection<T>(this, depth, options, (item, inner) => this._format(item, inner, inspect));
  }

  /** @internal */
  protected _format(item: T, options: object, inspect: Inspect): string {
    return inspect(item, options);
  }

  /** @internal The item at a valid index. */
  protected abstract _read(index: number): T;

  /** @internal The items at the valid indexes `start..end-1`. */
  protected _readMany(start: number, end: number): T[] {
    const items: T[] = [];
    for (let index = start; index < end; index++) items.push(this._read(index));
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
  let index = 0;
  for (const item of collection) visit(item, index++, collection);
}
