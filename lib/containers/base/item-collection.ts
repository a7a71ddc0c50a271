import type { Order } from '../../contracts/order.js';
import { noCoder } from '../../ordering/coder.js';
import { itemsWithKeys, readOrder, type Ordering } from '../../ordering/ordering.js';
import { reorder, reposition } from '../../structures/tree/edited.js';
import { load } from '../../structures/tree/load.js';
import { toValue, type Projection } from '../../structures/projection.js';
import { Tree } from '../../structures/tree/tree.js';
import { collect } from '../../support/arrays.js';
import { OrderedCollection } from './ordered-collection.js';

/**
 * What a sorted list and a sorted set share: their elements are items, from which the order gets the keys.
 */
export abstract class ItemCollection<T, K> extends OrderedCollection<T, K, T> {
  readonly #ordering: Ordering<T, K>;

  /** @internal */
  constructor(items: Iterable<T> | null | undefined, order: Order<T, K> | null | undefined, unique: boolean) {
    const ordering = readOrder(order);
    super(new Tree(noCoder(ordering), ordering.key !== undefined, unique));
    this.#ordering = ordering;
    // A new container reads every key, so it puts items that were edited in place in order again.
    if (items != null) this.addAll(this['@isSameClass'](items) ? collect(items) : items);
  }

  /**
   * Adds each of `items`, or none if it throws. At most O(m log(n + m)) for m items. It is O(log n) for a
   * container of the same class and order that lies wholly before or after this one.
   *
   * @example
   * new SortedSet([2]).addAll([3, 1, 2]).toArray(); // => [1, 2, 3]
   */
  addAll(items: Iterable<T>): this {
    if (!this['@join'](items)) load(this['@tree'], itemsWithKeys(items, this['@ordering']));
    return this;
  }

  /**
   * Puts this very item back in order after other code has edited it, and returns its index; or `-1` if it is
   * not there. If it is still in order it stays, and otherwise it goes after its ties. All other items must
   * be in order: after several edits, use `reorder`. It takes O(n) to find the item, so where you make the
   * edit yourself, use `edit`.
   *
   * @throws `Error` if items must be unique, and this one now ties with another. Nothing changes then.
   * @example
   * const task = { priority: 1 };
   * const tasks = new SortedList([task, { priority: 3 }], { key: (each) => each.priority });
   * task.priority = 5;
   * tasks.reposition(task); // => 1
   */
  reposition(item: T): number {
    return reposition(this['@tree'], this['@ordering'], item);
  }

  /**
   * Reads every key again and sorts, after any edits in place. Items that tie keep their present order.
   * O(n log n), and O(n) after a few edits.
   *
   * @throws `Error` if items must be unique, and two of them now tie. Nothing changes then.
   * @example
   * const tasks = new SortedList([{ priority: 1 }, { priority: 3 }], { key: (task) => task.priority });
   * for (const task of tasks) task.priority *= -1;
   * tasks.reorder().first(); // => { priority: -3 }
   */
  reorder(): this {
    reorder(this['@tree'], this['@ordering']);
    return this;
  }

  /**
   * The first item with this key, if any. O(log n).
   *
   * @example
   * new SortedList(['ab', 'cd'], { key: (s) => s.length }).get(2); // => 'ab'
   */
  get(key: K): T | undefined {
    return this['@tree'].get(key);
  }

  /**
   * Whether an item has this key. O(log n).
   *
   * @example
   * new SortedSet([{ id: 7 }], { key: (row) => row.id }).hasKey(7); // => true
   */
  hasKey(key: K): boolean {
    return this['@tree'].has(key);
  }

  /**
   * Removes the first item with this key, and says whether there was one. O(log n).
   *
   * @example
   * new SortedSet([{ id: 7 }], { key: (row) => row.id }).deleteKey(7); // => true
   */
  deleteKey(key: K): boolean {
    return this['@tree'].delete(key);
  }

  /** @internal */
  get '@ordering'(): Ordering<T, K> {
    return this.#ordering;
  }

  /** @internal */
  protected get '@projection'(): Projection<K, T, T> {
    return toValue;
  }
}
