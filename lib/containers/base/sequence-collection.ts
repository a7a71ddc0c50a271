import type { IBounds, IComparer, IRangeBounds, Order } from '../../contracts/order.js';
import type { IRangeView } from '../../contracts/views.js';
import { readOrder, type Ordering } from '../../ordering/ordering.js';
import type { Versioned } from '../../support/checks.js';
import { exposeItems } from '../../support/equality.js';
import { filterRange } from '../../views/filter-range.js';
import { IndexedCollection } from './indexed-collection.js';
import { RangeView } from '../range.js';
import { drainWith } from './drain.js';

/** What a deque and a linked list share. They store no keys, and use their order only when asked to. */
export abstract class SequenceCollection<T, K> extends IndexedCollection<T> {
  readonly #ordering: Ordering<T, K>;

  /** @internal `options` names those that the class accepts. */
  constructor(order: Order<T, K> | null | undefined, options?: readonly string[]) {
    super();
    exposeItems(this);
    this.#ordering = readOrder(order, options);
  }

  /** The comparer in force. It takes keys. */
  get comparer(): IComparer<K> {
    return this.#ordering.comparer;
  }

  abstract push(item: T): unknown;
  abstract shift(): T | undefined;
  abstract indexOf(item: T): number;
  abstract deleteWhere(predicate: (item: T) => unknown): number;

  /**
   * Adds `item` at the back, as `push` does. Amortised O(1).
   *
   * @example
   * new Deque([2]).add(1).toArray(); // => [2, 1]
   */
  add(item: T): this {
    this.push(item);
    return this;
  }

  /**
   * Whether this very item is there, as `Array#includes` decides it. O(n).
   *
   * @example
   * new LinkedList([NaN]).has(NaN); // => true
   */
  has(item: T): boolean {
    return this.indexOf(item) >= 0;
  }

  /**
   * Removes nothing until you loop over it. It then shifts items until there are none, with any that are
   * added meanwhile. It stops at the first item that fails `predicate`, and leaves that one in. A `break`
   * also leaves the rest. Amortised O(1) a step.
   *
   * @example
   * [...new Deque([1, 2]).drain()]; // => [1, 2]
   */
  drain(predicate?: (item: T) => unknown): IteratorObject<T, undefined> {
    return drainWith<T>(this, this['@storage'], () => this.shift(), predicate);
  }

  /**
   * A live view of the items whose keys lie within `bounds`, in position order. Each read of it is O(n).
   *
   * @example
   * new Deque([5, 1, 4]).range({ from: 2 }).toArray(); // => [5, 4]
   */
  range(bounds: IRangeBounds<K>): IRangeView<T, K>;
  /** This overload is for generic code, which infers the type of the keys from it. */
  range(bounds: IBounds<K>): IRangeView<T, K>;
  range(bounds: IRangeBounds<K>): IRangeView<T, K> {
    return new RangeView(filterRange(this, this['@storage'], this.#ordering, bounds));
  }

  /** @internal */
  protected get '@ordering'(): Ordering<T, K> {
    return this.#ordering;
  }

  /** @internal */
  protected abstract get '@storage'(): Versioned;
}
