import { Ordering } from '../../ordering/ordering.js';
import { Heap, firstChildOf } from './heap.js';

/**
 * Works out the order in which a heap's entries would leave, as far as it is asked to, without touching the
 * heap. It holds positions only, so it keeps no item alive. It is good for one version of the heap, and
 * until a comparer throws.
 */
export class PopOrder<K, V> {
  readonly version: number;
  readonly #heap: Heap<K, V>;
  readonly #positions: number[] = [0];
  /** The positions whose parents have been listed. The next to leave is one of them. */
  readonly #frontier: Heap<number, number>;

  constructor(heap: Heap<K, V>) {
    this.version = heap.settledVersion;
    this.#heap = heap;
    const byEntry = (a: number, b: number): number => (heap.precedes(a, b) ? -1 : 1);
    this.#frontier = new Heap(new Ordering<number, number>(undefined, byEntry), false);
  }

  /** The position of the entry that pop number `index` would give. O(log n) for each index not yet reached. */
  positionAt(index: number): number {
    const frontier = this.#frontier;
    for (let listed = this.#positions.length; listed <= index; listed++) {
      const left = firstChildOf(this.#positions[listed - 1]);
      for (let child = left; child <= left + 1 && child < this.#heap.size; child++)
        frontier.push(child, child, 0);
      this.#positions.push(frontier.valueAt(0));
      frontier.remove(0);
    }
    return this.#positions[index];
  }
}
