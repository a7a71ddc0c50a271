import { isSameItem } from '../support/arrays.js';
import { checkFunction, notOneItem } from '../support/checks.js';
import { exposeItems } from '../support/equality.js';
import type { ICollection, IQueueHandle } from '../contracts/collection.js';
import type { Direction } from '../support/iterator.js';
import type {
  ConstructorArguments,
  ExplainedOrder,
  GenericArguments,
  IfKeyDiffers,
  IfNaturalAndKeyDiffers,
  KeylessOrder,
} from '../contracts/construction.js';
import type { IBounds, IRangeBounds, IComparer, Order } from '../contracts/order.js';
import type { IRangeView } from '../contracts/views.js';
import { addAll, removeAll, reorder } from '../structures/heap/bulk.js';
import { Heap } from '../structures/heap/heap.js';
import { PopOrder, inPopOrder, popOrderOf } from '../structures/heap/pop-order.js';
import { iterateByIndex } from '../structures/scan-iterator.js';
import { itemsWithKeys, readOrder, type Ordering } from '../ordering/ordering.js';
import { IndexedCollection, forEachIndexed } from './base/indexed-collection.js';
import { QueueRange } from '../views/queue-range.js';
import { RangeView } from './range.js';
import { Handle, checkQueued, placeOfHandle } from './queue-handle.js';
import { drainWith } from './base/drain.js';

/**
 * A fair priority queue: the first item in the order leaves first, and ties leave in the order they arrived.
 * Indexes and iteration follow pop order and remove nothing. Changing the queue during iteration makes the
 * next step throw.
 *
 * | operation | cost |
 * | --- | --- |
 * | `peek` | O(1) |
 * | `push`, `pop`, `update`, `remove` | O(log n) |
 * | `elementAt(i)` | O(i log n), then O(1) up to `i` until the queue changes or the program yields |
 * | `has`, `delete`, `last` | O(n) |
 *
 * @example
 * const jobs = new PriorityQueue(['low', 'top', 'up'], { key: (name) => name.length });
 * [...jobs.drain()]; // => ['up', 'low', 'top']
 */
export class PriorityQueue<T, K = T> extends IndexedCollection<T> implements ICollection<T, K> {
  readonly #heap: Heap<K, T>;

  /**
   * @deprecated Nothing gives keys of this type, so searches would compare a key with an item. Pass a `key`,
   * as in `{ key: (user: User) => user.name }`, or leave out the second type argument.
   */
  constructor(items: Iterable<T> | null | undefined, order: KeylessOrder<T, K>, ...none: IfKeyDiffers<T, K>);
  /**
   * @deprecated Nothing gives keys of the last type argument: pass a `key`, or leave that type argument out.
   */
  constructor(
    items?: Iterable<T> | null,
    order?: KeylessOrder<T, K> | null,
    ...none: IfNaturalAndKeyDiffers<T, K>
  );
  /**
   * Makes a queue of `items`, from which the first in the order leaves first. `order` is a comparer, or the
   * options `key` and `comparer`. O(n).
   */
  constructor(items: Iterable<T> | null | undefined, order: Order<T, K>);
  /**
   * @hidden No call resolves to this overload. It makes the compiler show one short error in place of three.
   */
  constructor(items: Iterable<T> | null | undefined, order: Order<T, K>);
  /**
   * Makes a queue of `items`, from which the first in the order leaves first. `order` is a comparer, or the
   * options `key` and `comparer`. O(n). This form is for generic code, where the type of the items is a type
   * parameter.
   */
  constructor(...args: GenericArguments<T, T, Order<T, K>>);
  /**
   * Makes a queue of `items`, from which the first in the order leaves first. `order` is a comparer, or the
   * options `key` and `comparer`. O(n). The arguments are `(items?, order?)`, and only items with a natural
   * order can do without `order`.
   */
  constructor(...args: ConstructorArguments<T, T, ExplainedOrder<T, K>>);
  constructor(items?: Iterable<T> | null, order?: Order<T, K> | null) {
    super();
    exposeItems(this);
    const ordering = readOrder(order);
    this.#heap = new Heap(ordering, ordering.key !== undefined);
    if (items != null) this.addAll(items);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.#heap.size;
  }

  /** The comparer in force. It takes keys. */
  get comparer(): IComparer<K> {
    return orderingOf(this.#heap).comparer;
  }

  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  /** The items in pop order, worked out as they are asked for. O(log n) a step. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return iterate(this.#heap, 1);
  }

  /**
   * The items in reverse pop order. O(n log n) in all.
   *
   * @example
   * [...new PriorityQueue([2, 3, 1]).reversed()]; // => [3, 2, 1]
   */
  reversed(): IteratorObject<T, undefined> {
    return iterate(this.#heap, -1);
  }

  /**
   * The items in no set order, with no comparison. After a change, its next step throws. O(1) a step.
   *
   * @example
   * Math.max(...new PriorityQueue([2, 3, 1]).unordered()); // => 3
   */
  unordered(): IteratorObject<T, undefined> {
    const heap = this.#heap;
    return iterateByIndex(heap, heap.size, 1, (place) => heap.valueAt(place));
  }

  /**
   * Calls `callback` for each item in pop order, as `Array#forEach` does. O(n log n).
   *
   * @example
   * const lines: string[] = [];
   * new PriorityQueue(['b', 'a']).forEach((item, index) => lines.push(index + item));
   * lines; // => ['0a', '1b']
   */
  forEach(callback: (item: T, index: number, queue: PriorityQueue<T, K>) => void, thisArg?: unknown): void {
    forEachIndexed<T, PriorityQueue<T, K>>(this, callback, thisArg);
  }

  override first(): T | undefined {
    return this.#heap.size === 0 ? undefined : this.#heap.valueAt(0);
  }

  override last(): T | undefined {
    const heap = this.#heap;
    if (heap.size === 0) return undefined;
    return heap.valueAt(
      heap
        .placesWhere(() => true)
        .reduce((last, place) => (heap.comparePlaces(place, last) >= 0 ? place : last)),
    );
  }

  /**
   * The item that `pop` would give, if any. O(1).
   *
   * @example
   * new PriorityQueue([6, 4, 8]).peek(); // => 4
   */
  peek(): T | undefined {
    return this.#heap.size === 0 ? undefined : this.#heap.valueAt(0);
  }

  /**
   * Adds one item, and returns the size. O(log n).
   *
   * @example
   * new PriorityQueue([6, 4]).push(8); // => 3
   */
  push(item: T): number {
    if (arguments.length !== 1) throw notOneItem('push');
    const heap = this.#heap;
    heap.push(orderingOf(heap).keyOf(item), item);
    return heap.size;
  }

  /**
   * Removes and returns the first item in the order, if any. O(log n).
   *
   * @example
   * new PriorityQueue([6, 4, 8]).pop(); // => 4
   */
  pop(): T | undefined {
    return this.#heap.size === 0 ? undefined : this.#heap.remove(0);
  }

  /**
   * Adds `item`. O(log n).
   *
   * @example
   * new PriorityQueue([2]).add(1).peek(); // => 1
   */
  add(item: T): this {
    this.push(item);
    return this;
  }

  /**
   * Adds all of `items`, or none if it throws. The cheaper of O(n + m) and O(m log n).
   *
   * @example
   * new PriorityQueue([2]).addAll([3, 1]).toArray(); // => [1, 2, 3]
   */
  addAll(items: Iterable<T>): this {
    const { keys, values } = itemsWithKeys(items, orderingOf(this.#heap));
    if (keys.length > 0) addAll(this.#heap, keys, values);
    return this;
  }

  /**
   * Adds `item`, and returns a handle to `update` or `remove` it by. O(log n).
   *
   * @example
   * new PriorityQueue([2]).insertInPlace(1).queued; // => true
   */
  insertInPlace(item: T): IQueueHandle<T> {
    const handle = new Handle(item);
    const heap = this.#heap;
    heap.track(heap.push(orderingOf(heap).keyOf(item), item), handle);
    return handle;
  }

  /**
   * Gives the entry a new item or, without one, reads the key of its edited item again. Either way it counts
   * as a new arrival. After editing several items, use `reorder`. An `item` of `undefined` counts as none.
   * O(log n).
   *
   * @throws `Error` if the handle's entry is not in this queue.
   * @example
   * const queue = new PriorityQueue([5]);
   * queue.update(queue.insertInPlace(9), 1);
   * queue.toArray(); // => [1, 5]
   */
  update(handle: IQueueHandle<T>, item?: T): void {
    const heap = this.#heap;
    checkQueued(heap, handle);
    const { version } = heap;
    const current = item === undefined ? handle.current : item;
    const key = orderingOf(heap).keyOf(current);
    // The key function may have changed the queue.
    if (heap.version !== version) checkQueued(heap, handle);
    heap.replace(heap.placeOf(handle), key, current);
    handle.current = current;
  }

  /**
   * Reads every key again, after any edits in place. Items that tie leave in the order of their arrival, and
   * handles stay valid. O(n).
   *
   * @example
   * const queue = new PriorityQueue([{ due: 1 }, { due: 2 }], { key: (job) => job.due });
   * for (const job of queue.toArray()) job.due *= -1;
   * queue.reorder().pop(); // => { due: -2 }
   */
  reorder(): this {
    const heap = this.#heap;
    if (heap.size > 0) reorder(heap, (item) => orderingOf(heap).keyOf(item));
    return this;
  }

  /**
   * Removes the handle's entry. Returns `false` if it is gone already or belongs to another queue. O(log n).
   *
   * @example
   * const queue = new PriorityQueue([5]);
   * queue.remove(queue.insertInPlace(1)); // => true
   */
  remove(handle: IQueueHandle<T>): boolean {
    const place = placeOfHandle(this.#heap, handle);
    if (place >= 0) this.#heap.remove(place);
    return place >= 0;
  }

  /**
   * Whether this very item is there, as `Array#includes` decides it. O(n).
   *
   * @example
   * new PriorityQueue([6, 4]).has(6); // => true
   */
  has(item: T): boolean {
    return placesOf(this.#heap, item).length > 0;
  }

  /**
   * Removes this very item, at its first place in pop order, and says whether it was there. O(n).
   *
   * @example
   * new PriorityQueue([6, 4]).delete(6); // => true
   */
  delete(item: T): boolean {
    const heap = this.#heap;
    const places = placesOf(heap, item);
    if (places.length > 0)
      heap.remove(places.reduce((first, place) => (heap.comparePlaces(place, first) < 0 ? place : first)));
    return places.length > 0;
  }

  /**
   * Removes the items that pass `predicate`, which is called once for each, in no set order. Returns how many
   * went. O(n).
   *
   * @example
   * new PriorityQueue([1, 2, 3]).deleteWhere((n) => n > 1); // => 2
   */
  deleteWhere(predicate: (item: T) => unknown): number {
    checkFunction(predicate, 'The predicate');
    const heap = this.#heap;
    const places = heap.placesWhere((place) => predicate(heap.valueAt(place)));
    if (places.length > 0) removeAll(heap, places);
    return places.length;
  }

  /**
   * Removes nothing until you loop over it. It then pops items until there are none, with any that are added
   * meanwhile. It stops at the first item that fails `predicate`, and leaves that one in. A `break` also
   * leaves the rest. O(log n) a step.
   *
   * @example
   * [...new PriorityQueue([6, 4, 8]).drain()]; // => [4, 6, 8]
   */
  drain(predicate?: (item: T) => unknown): IteratorObject<T, undefined> {
    return drainWith<T>(this, this.#heap, () => this.pop(), predicate);
  }

  /**
   * A live view of the items whose keys lie within `bounds`, in pop order. After a change, reading or
   * clearing it costs O(log n) for each item up to its end bound.
   *
   * @example
   * new PriorityQueue([5, 1, 4]).range({ from: 2 }).toArray(); // => [4, 5]
   */
  range(bounds: IRangeBounds<K>): IRangeView<T, K>;
  /** This overload is for generic code, which infers the type of the keys from it. */
  range(bounds: IBounds<K>): IRangeView<T, K>;
  range(bounds: IRangeBounds<K>): IRangeView<T, K> {
    return new RangeView(new QueueRange(this.#heap, bounds));
  }

  /**
   * Removes everything. O(1), or O(n) once a handle has been given out.
   *
   * @example
   * const queue = new PriorityQueue([1, 2]);
   * queue.clear();
   * queue.size; // => 0
   */
  clear(): void {
    this.#heap.clear();
  }

  /**
   * A copy that shares the items and the order. Handles stay with the original. O(n).
   *
   * @example
   * new PriorityQueue([2, 1]).clone().toArray(); // => [1, 2]
   */
  clone(): PriorityQueue<T, K> {
    const copy = emptyQueue<T, K>(orderingOf(this.#heap));
    copy.#heap.pack(this.#heap);
    return copy;
  }

  /** @internal */
  protected '@read'(index: number): T {
    return index === 0 ? this.#heap.valueAt(0) : popOrderOf(this.#heap).valueAt(index);
  }

  /** @internal */
  protected override '@readMany'(start: number, end: number): T[] {
    const heap = this.#heap;
    if (end < heap.size) return super['@readMany'](start, end);
    return inPopOrder(
      heap,
      heap.placesWhere(() => true),
    )
      .slice(start)
      .map((place) => heap.valueAt(place));
  }
}

function iterate<T, K>(heap: Heap<K, T>, direction: Direction): IteratorObject<T, undefined> {
  const popOrder = new PopOrder(heap);
  return iterateByIndex(heap, heap.size, direction, (index) => popOrder.valueAt(index));
}

/**
 * The places that hold this very item. No user code runs, so this does without `placesWhere`, whose checks
 * would take several times as long.
 */
function placesOf<T, K>(heap: Heap<K, T>, item: T): number[] {
  const places: number[] = [];
  for (let place = 0; place < heap.size; place++)
    if (isSameItem(heap.valueAt(place), item)) places.push(place);
  return places;
}

function orderingOf<T, K>(heap: Heap<K, T>): Ordering<T, K> {
  return heap.ordering as Ordering<T, K>;
}

/** This function stands outside the class, because the bundler renames a class that refers to itself. */
function emptyQueue<T, K>(order: Order<T, K>): PriorityQueue<T, K> {
  return new PriorityQueue(null, order);
}
