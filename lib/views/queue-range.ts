import type { IRangeBounds } from '../contracts/order.js';
import { liesBeforeStart, liesPastEnd, readBounds, type KeyRange } from '../ordering/bounds.js';
import { removeAll } from '../structures/heap/bulk.js';
import type { Heap } from '../structures/heap/heap.js';
import { inPopOrder } from '../structures/heap/pop-order.js';
import { iterateByIndex } from '../structures/scan-iterator.js';
import type { Direction } from '../support/iterator.js';
import type { RangeSource } from './range-source.js';

/**
 * A range of a priority queue. It looks no further than its end, and caches places, never items, until the
 * queue changes.
 */
export class QueueRange<K, T> implements RangeSource<T, K> {
  readonly #heap: Heap<K, T>;
  readonly #keyRange: KeyRange<K>;
  #version: number = NaN;
  #places: number[] = [];
  #sorted: boolean = false;

  constructor(heap: Heap<K, T>, bounds: IRangeBounds<K>, outer?: KeyRange<K>) {
    this.#heap = heap;
    this.#keyRange = readBounds(bounds, heap.ordering, outer);
  }

  size(): number {
    return this.#matching().length;
  }

  slice(start: number, end: number): T[] {
    return this.#inPopOrder()
      .slice(start, end)
      .map((place) => this.#heap.valueAt(place));
  }

  iterate(direction: Direction): IteratorObject<T, undefined> {
    const heap = this.#heap;
    const read = (index: number): T => heap.valueAt(this.#inPopOrder()[index]);
    return iterateByIndex(heap, this.#inPopOrder().length, direction, read);
  }

  clear(): number {
    const places = this.#matching();
    if (places.length > 0) removeAll(this.#heap, places);
    return places.length;
  }

  narrow(bounds: IRangeBounds<K>): QueueRange<K, T> {
    return new QueueRange(this.#heap, bounds, this.#keyRange);
  }

  #matching(): number[] {
    const heap = this.#heap;
    if (this.#version !== heap.version) {
      const { ordering } = heap;
      this.#places = heap.placesWhere(
        (place) => !liesBeforeStart(heap.keyAt(place), this.#keyRange, ordering),
        (place) => !liesPastEnd(heap.keyAt(place), this.#keyRange, ordering),
      );
      this.#sorted = false;
      this.#version = heap.version;
    }
    return this.#places;
  }

  #inPopOrder(): number[] {
    const places = this.#matching();
    if (this.#sorted) return places;
    this.#places = inPopOrder(this.#heap, places);
    this.#sorted = true;
    return this.#places;
  }
}
