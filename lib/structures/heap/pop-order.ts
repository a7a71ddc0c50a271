import { Ordering } from '../../ordering/ordering.js';
import type { Entries } from './entries.js';
import { Heap } from './heap.js';

/**
 * Works out the order in which a heap's entries would leave, as far as it is asked to, without touching the
 * heap.
 */
export class PopOrder<K, V> {
  private readonly heap: Entries<K, V>;
  private version: number = NaN;
  /** The places of the first entries to leave, in that order. */
  private places: number[] = [];
  /**
   * An entry can leave only after its parent. So this holds the places of the unlisted children of the
   * entries that are already listed, and the best of them is next. The children of the last listed entry are
   * added only when another is asked for.
   */
  private candidates: Heap<number, number> | undefined = undefined;

  constructor(heap: Entries<K, V>) {
    this.heap = heap;
  }

  /**
   * The value that pop number `index` would give. O(log n) for each index not reached since the heap changed.
   */
  valueAt(index: number): V {
    const { heap } = this;
    if (this.version !== heap.version || index >= this.places.length) this.extend(index);
    return heap.valueAt(this.places[index]);
  }

  private extend(index: number): void {
    const { heap } = this;
    const { size, version } = heap;
    const places = this.version === version ? this.places : [0];
    const candidates =
      (this.version === version && this.candidates) ||
      new Heap<number, number>(
        new Ordering(undefined, (a: number, b: number) => heap.comparePlaces(a, b)),
        false,
      );
    // The comparer may throw, or read the queue itself. Either way, the next read must start afresh.
    this.version = NaN;
    while (places.length <= index) {
      const first = 2 * places[places.length - 1] + 1;
      for (let child = first; child < Math.min(first + 2, size); child++) candidates.push(child, child);
      places.push(candidates.remove(0));
    }
    this.places = places;
    this.candidates = candidates;
    this.version = version;
  }
}

/**
 * The pop orders that `elementAt` has worked out, by heap. They are held weakly, so that a read keeps no
 * memory once the program has yielded. Until it yields, a `WeakRef` keeps its target alive. One for each heap
 * would keep dropped heaps alive too, so there is a single one, whose target is a `WeakMap`.
 */
let remembered: WeakRef<WeakMap<object, unknown>> | undefined;

/** Gives the same `PopOrder` throughout a loop over indexes. */
export function popOrderOf<K, V>(heap: Entries<K, V>): PopOrder<K, V> {
  let orders = remembered?.deref();
  if (orders === undefined) remembered = new WeakRef((orders = new WeakMap()));
  if (!orders.has(heap)) orders.set(heap, new PopOrder(heap));
  return orders.get(heap) as PopOrder<K, V>;
}

/** Sorts `places` by when their entries would leave. */
export function inPopOrder<K, V>(heap: Entries<K, V>, places: readonly number[]): number[] {
  return places.slice().sort((a, b) => heap.comparePlaces(a, b));
}
