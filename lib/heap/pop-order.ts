import { Ordering } from '../ordering/ordering.js';
import { Heap, firstChildOf } from './heap.js';

/**
 * Works out the order in which a heap's entries would leave, as far as it is asked to, without touching the
 * heap. It holds positions only, so it keeps no item alive. It is good for one version of the heap.
 */
export class PopOrder<K, V> {
  readonly version: number;
  readonly #heap: Heap<K, V>;
  readonly #positions: number[] = [];
  /** The positions whose parents have been listed. The next to leave is one of them. */
  readonly #frontier: Heap<number, number>;
  /** The children of the latest position that have yet to join the frontier. Kept, in case a comparer throws. */
  #child: number = 0;
  #childEnd: number = 1;

  constructor(heap: Heap<K, V>) {
    this.version = heap.settledVersion;
    this.#heap = heap;
    const byEntry = (a: number, b: number): number => (heap.precedes(a, b) ? -1 : 1);
    this.#frontier = new Heap(new Ordering<number, number>(undefined, byEntry), false);
  }

  /** The position of the entry that pop number `index` would give. O(log n) for each index not yet reached. */
  positionAt(index: number): number {
    const frontier = this.#frontier;
    while (this.#positions.length <= index) {
      for (; this.#child < this.#childEnd; this.#child++) frontier.push(this.#child, this.#child, 0);
      const position = frontier.valueAt(0);
      frontier.remove(0);
      this.#positions.push(position);
      this.#child = firstChildOf(position);
      this.#childEnd = Math.min(this.#child + 2, this.#heap.size);
    }
    return this.#positions[index];
  }
}
