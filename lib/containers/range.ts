import type { IRange } from '../contracts/collection.js';
import type { IRangeBounds } from '../contracts/order.js';
import type { IRangeView } from '../contracts/views.js';
import { exposeItems, ignoreAssignedItems } from '../support/equality.js';
import type { RangeSource } from '../views/range-source.js';
import { IndexedCollection, forEachIndexed } from './base/indexed-collection.js';

/** Bun's deep equality is native code, and reads neither the tag nor the constructor. */
const COMPARES_NATIVELY = /* @__PURE__ */ Object.hasOwn(globalThis, 'Bun');

let frozenReads = 0;

/** A frozen range cannot expose its items. With a tag that never repeats, it equals no other range. */
export function tagOfRange(range: object): string {
  return exposeItems(range) ? 'Range' : `Range, frozen (${++frozenReads})`;
}

/**
 * A live range. Exposing its items for deep equality costs more than all else in making it, so that is put
 * off until the tag or the constructor is read. Every deep-equality check reads one of those before it lists
 * properties.
 */
class Range<T, K> extends IndexedCollection<T> implements IRangeView<T, K> {
  readonly #source: RangeSource<T, K>;

  constructor(source: RangeSource<T, K>) {
    super();
    this.#source = source;
    if (COMPARES_NATIVELY) exposeItems(this);
  }

  get size(): number {
    return this.#source.size();
  }

  get [Symbol.toStringTag](): string {
    return tagOfRange(this);
  }

  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.#source.iterate(1);
  }

  reversed(): IteratorObject<T, undefined> {
    return this.#source.iterate(-1);
  }

  forEach(callback: (item: T, index: number, range: IRange<T>) => void, thisArg?: unknown): void {
    forEachIndexed<T, IRange<T>>(this, callback, thisArg);
  }

  clear(): number {
    return this.#source.clear();
  }

  range(bounds: IRangeBounds<K>): IRangeView<T, K> {
    return new RangeView(this.#source.narrow(bounds));
  }

  protected '@read'(index: number): T {
    return this.#source.slice(index, index + 1)[0];
  }

  protected override '@readMany'(start: number, end: number): T[] {
    return this.#source.slice(start, end);
  }
}

/**
 * Has a range expose its items when its constructor is read. fast-deep-equal reads that, and never the tag.
 */
export function exposeOnConstructorRead<C extends { prototype: object }>(Class: C): C {
  ignoreAssignedItems(Class.prototype);
  Object.defineProperty(Class.prototype, 'constructor', {
    get(this: object) {
      return this === Class.prototype || exposeItems(this) ? Class : {};
    },
    // Code that was compiled to ES5 assigns this, as it sets up a subclass.
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'constructor', { value, writable: true, configurable: true });
    },
  });
  return Class;
}

export const RangeView: typeof Range = /* @__PURE__ */ exposeOnConstructorRead(Range);
