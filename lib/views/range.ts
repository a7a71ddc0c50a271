import type { IRange } from '../contracts/collection.js';
import type { Direction } from '../support/iterator.js';
import { IndexedCollection, forEachIndexed } from './indexed-collection.js';

/** What a kind of container supplies for its ranges. Indexes count from the start of the range. */
export interface RangeSource<T> {
  size(): number;
  slice(start: number, end: number): T[];
  iterate(direction: Direction): IteratorObject<T, undefined>;
  clear(): number;
}

export class Range<T> extends IndexedCollection<T> implements IRange<T> {
  readonly #source: RangeSource<T>;

  constructor(source: RangeSource<T>) {
    super();
    this.#source = source;
  }

  get size(): number {
    return this.#source.size();
  }

  get [Symbol.toStringTag](): string {
    return 'Range';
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

  protected _read(index: number): T {
    return this.#source.slice(index, index + 1)[0];
  }

  protected override _readMany(start: number, end: number): T[] {
    return this.#source.slice(start, end);
  }
}
