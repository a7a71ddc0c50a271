import type { IBounds } from '../contracts/order.js';
import { select, type Selection } from '../support/arrays.js';
import { IndexIterator, type Direction } from '../support/iterator.js';
import { removeAll } from '../structures/heap/bulk.js';
import type { Heap } from '../structures/heap/heap.js';
import { liesWithin, readBounds, type Interval } from '../ordering/bounds.js';
import type { RangeSource } from './range.js';

/** A range of a priority queue. It caches positions, never items, until the queue changes. */
export class QueueRange<K, T> implements RangeSource<T, K> {
  readonly #heap: Heap<K, T>;
  readonly #interval: Interval<K>;
  #version: number = NaN;
  #positions: number[] = [];
  #sorted: boolean = false;

  constructor(heap: Heap<K, T>, interval: Interval<K>) {
    this.#heap = heap;
    this.#interval = interval;
  }

  size(): number {
    return this.#matching().length;
  }

  slice(start: number, end: number): T[] {
    return this.#inPopOrder()
      .slice(start, end)
      .map((position) => this.#heap.valueAt(position));
  }

  iterate(direction: Direction): IteratorObject<T, undefined> {
    const heap = this.#heap;
    const positions = this.#inPopOrder();
    return new IndexIterator(heap, positions.length, direction, (index) => heap.valueAt(positions[index]));
  }

  clear(): number {
    const { flags, count } = this.#select();
    if (count > 0) removeAll(this.#heap, flags);
    return count;
  }

  narrow(bounds: IBounds<K>): QueueRange<K, T> {
    return new QueueRange(this.#heap, readBounds(bounds, this.#heap.coder.ordering, this.#interval));
  }

  #select(): Selection {
    const heap = this.#heap;
    return select(heap, heap.size, (position) =>
      liesWithin(heap.keyAt(position), this.#interval, heap.coder.ordering),
    );
  }

  #matching(): number[] {
    if (this.#version !== this.#heap.version) {
      const positions: number[] = [];
      this.#select().flags.forEach((flag, position) => flag && positions.push(position));
      this.#positions = positions;
      this.#sorted = false;
      this.#version = this.#heap.settledVersion;
    }
    return this.#positions;
  }

  #inPopOrder(): number[] {
    const positions = this.#matching();
    if (this.#sorted) return positions;
    this.#positions = positions.slice().sort((a, b) => (this.#heap.precedes(a, b) ? -1 : 1));
    this.#sorted = true;
    return this.#positions;
  }
}
