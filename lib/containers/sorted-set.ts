import type { ISetLike, ISortedCollection } from '../contracts/collection.js';
import type {
  ConstructorArguments,
  ExplainedOrder,
  GenericArguments,
  IfKeyDiffers,
  IfNaturalAndKeyDiffers,
  KeylessOrder,
} from '../contracts/construction.js';
import type { Order } from '../contracts/order.js';
import type { ReadonlyContainer } from '../contracts/readonly.js';
import type { Change } from '../contracts/views.js';
import { Second } from '../structures/scan.js';
import { edit } from '../structures/tree/edited.js';
import { scanTree } from '../structures/tree/scan.js';
import { toValue } from '../structures/projection.js';
import type { Tree } from '../structures/tree/tree.js';
import { readCallback } from '../support/checks.js';
import { ItemCollection } from './base/item-collection.js';
import { SetAlgebra } from './set-algebra.js';
import { readSetLike } from './set-like.js';

const toPair = <T>(_key: unknown, item: T): [T, T] => [item, item];

/**
 * A set that is always in order, and has the methods of a `Set`. Items are equal when the comparer says they
 * tie, and the first of equals stays. After a change, iteration carries on past the last key it gave.
 *
 * | operation | cost |
 * | --- | --- |
 * | `clone`, `restore` | O(1) |
 * | `add`, `has`, `delete`, `indexOf`, `elementAt`, `range` | O(log n) |
 * | set algebra between sets in one order | O(n + m) |
 *
 * @example
 * const set = new SortedSet([10, 9, 1]);
 * set.elementAt(1); // => 9
 * set.indexOf(10); // => 2
 */
export class SortedSet<T, K = T> extends ItemCollection<T, K> implements ISortedCollection<T, K> {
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
   * Makes a sorted set of `items`, which keeps the first of those that tie. `order` is a comparer, or the
   * options `key` and `comparer`. O(n log n); O(n) if the items are in order.
   */
  constructor(items: Iterable<T> | null | undefined, order: Order<T, K>);
  /**
   * @hidden No call resolves to this overload. It makes the compiler show one short error in place of three.
   */
  constructor(items: Iterable<T> | null | undefined, order: Order<T, K>);
  /**
   * Makes a sorted set of `items`, which keeps the first of those that tie. `order` is a comparer, or the
   * options `key` and `comparer`. O(n log n); O(n) if the items are in order. This form is for generic code,
   * where the type of the items is a type parameter.
   */
  constructor(...args: GenericArguments<T, T, Order<T, K>>);
  /**
   * Makes a sorted set of `items`, which keeps the first of those that tie. `order` is a comparer, or the
   * options `key` and `comparer`. O(n log n); O(n) if the items are in order. The arguments are
   * `(items?, order?)`, and only items with a natural order can do without `order`.
   */
  constructor(...args: ConstructorArguments<T, T, ExplainedOrder<T, K>>);
  constructor(items?: Iterable<T> | null, order?: Order<T, K> | null) {
    super(items, order, true);
  }

  get [Symbol.toStringTag](): string {
    return 'SortedSet';
  }

  /** @internal */
  protected get '@className'(): string {
    return 'SortedSet';
  }

  /**
   * Inserts `item`, unless an equal item is there. O(log n).
   *
   * @example
   * new SortedSet([1, 3]).add(3).add(2).toArray(); // => [1, 2, 3]
   */
  add(item: T): this {
    this['@tree'].add(this['@ordering'].keyOf(item), item);
    return this;
  }

  /**
   * Inserts `item` as `add` does, and returns its index, or `-1` if an equal item is there. O(log n).
   *
   * @example
   * new SortedSet([10, 20, 30]).insertInPlace(20); // => -1
   */
  insertInPlace(item: T): number {
    return this['@tree'].add(this['@ordering'].keyOf(item), item);
  }

  /**
   * Inserts `item`, over an equal one if there is one, and returns that old item. O(log n).
   *
   * @example
   * const set = new SortedSet(['cat'], { key: (s) => s.toLowerCase() });
   * set.replace('CAT'); // => 'cat'
   * set.first(); // => 'CAT'
   */
  replace(item: T): T | undefined {
    return this['@tree'].replace(this['@ordering'].keyOf(item), item);
  }

  /**
   * Whether an equal item is there. O(log n).
   *
   * @example
   * new SortedSet([[1, 2]]).has([1, 2]); // => true
   */
  has(item: T): boolean {
    return this.hasKey(this['@ordering'].keyOf(item));
  }

  /**
   * The index of the equal item, which is its rank from 0; or `-1`. O(log n).
   *
   * @example
   * new SortedSet([0, 44, 45, 66]).indexOf(45); // => 2
   */
  indexOf(item: T): number {
    return this['@tree'].indexOf(this['@ordering'].keyOf(item));
  }

  /**
   * Removes the equal item, and says whether there was one. O(log n).
   *
   * @example
   * new SortedSet([1, 2]).delete(2); // => true
   */
  delete(item: T): boolean {
    return this.deleteKey(this['@ordering'].keyOf(item));
  }

  /**
   * Calls `change` with the stored item that equals `item`, puts that back in order, and returns its index.
   * If there is no such item, it returns `-1` and does not call `change`. O(log n).
   *
   * If `change` throws or the new key is refused, the item stays where it was. Mend its key, and call
   * `reposition`.
   *
   * @throws `Error` if the item now ties with another.
   * @example
   * const rows = new SortedSet([{ id: 1 }, { id: 3 }], { key: (row) => row.id });
   * rows.edit({ id: 1 }, (row) => (row.id = 5)); // => 1
   */
  edit(item: T, change: (item: T) => unknown): number {
    const [tree, ordering] = [this['@tree'], this['@ordering']];
    const index = tree.indexOf(ordering.keyOf(item));
    return edit(tree, ordering, index < 0 ? [] : [index], change);
  }

  /**
   * The items in order, as `Set#keys` gives them: items, even under a `key` function. O(1) a step.
   *
   * @example
   * [...new SortedSet([2, 1]).keys()]; // => [1, 2]
   */
  keys(): IteratorObject<T, undefined> {
    return this['@tree'].iterate(toValue, 1);
  }

  /**
   * The items in order. O(1) a step.
   *
   * @example
   * [...new SortedSet([2, 1]).values()]; // => [1, 2]
   */
  values(): IteratorObject<T, undefined> {
    return this['@tree'].iterate(toValue, 1);
  }

  /**
   * An `[item, item]` pair for each item, as `Set#entries` gives them. O(1) a step.
   *
   * @example
   * [...new SortedSet([1]).entries()]; // => [[1, 1]]
   */
  entries(): IteratorObject<[T, T], undefined> {
    return this['@tree'].iterate(toPair, 1);
  }

  /**
   * Calls `callback` for each item in order, as `Set#forEach` does. O(n).
   *
   * @example
   * const seen: number[] = [];
   * new SortedSet([2, 1]).forEach((item) => seen.push(item));
   * seen; // => [1, 2]
   */
  forEach(callback: (item: T, sameItem: T, set: SortedSet<T, K>) => void, thisArg?: unknown): void {
    scanTree(this['@tree'], toValue).forEach(readCallback(callback, thisArg), Second.Item, this);
  }

  /**
   * A snapshot. The two share storage, and neither ever sees the other's changes. O(1).
   *
   * @example
   * new SortedSet([2, 1]).clone().toArray(); // => [1, 2]
   */
  clone(): SortedSet<T, K> {
    return setAround(this, this['@tree'].clone());
  }

  /**
   * Lazily gives the edits, first to last, that turn `older` into this, as both are now. An equal but other
   * item is `changed`. Between clones with d differences it is O(d log n), and otherwise O(n + m).
   *
   * @throws `TypeError` if `older` is of another class or in another order.
   * @example
   * const older = new SortedSet([1, 2]);
   * [...new SortedSet([2]).changesSince(older)]; // => [{ type: 'removed', index: 0, item: 1 }]
   */
  changesSince(older: ReadonlyContainer<SortedSet<T, K>>): IteratorObject<Change<T>, undefined>;
  /** This overload is for generic code, which infers the type of the container from it. */
  changesSince(older: SortedSet<T, K>): IteratorObject<Change<T>, undefined>;
  changesSince(older: SortedSet<T, K>): IteratorObject<Change<T>, undefined> {
    return this['@changesSince'](older);
  }

  /**
   * Makes this hold what `snapshot` holds. Its ranges and aggregates stay attached, and the two stay
   * independent. O(1).
   *
   * @throws `TypeError` if `snapshot` is of another class or in another order.
   * @example
   * new SortedSet([1]).restore(new SortedSet([3, 2])).toArray(); // => [2, 3]
   */
  restore(snapshot: ReadonlyContainer<SortedSet<T, K>>): this;
  /** This overload is for generic code, which infers the type of the container from it. */
  restore(snapshot: SortedSet<T, K>): this;
  restore(snapshot: SortedSet<T, K>): this {
    return this['@restore'](snapshot);
  }

  /**
   * A new set of the items in either; of equals, the one in this set. O(n + m) between sets in one order, and
   * O(log n) if one lies wholly before the other.
   *
   * @example
   * new SortedSet([1, 2]).union(new Set([3, 2])).toArray(); // => [1, 2, 3]
   */
  union<U>(other: ISetLike<U>): SortedSet<T | U, K> {
    return setAround(this, against(this, other).union()) as SortedSet<T | U, K>;
  }

  /**
   * A new set of this one's items that are in `other` too. The cheaper of O(n + m) and a search for each item
   * of the smaller, between sets in one order.
   *
   * @example
   * new SortedSet([1, 2]).intersection(new Set([3, 2])).toArray(); // => [2]
   */
  intersection<U>(other: ISetLike<U>): SortedSet<T & U, K> {
    return setAround(this, against(this, other).intersection()) as SortedSet<T & U, K>;
  }

  /**
   * A new set of this one's items that are not in `other`. At most O(n + m) between sets in one order.
   *
   * @example
   * new SortedSet([1, 2]).difference(new Set([3, 2])).toArray(); // => [1]
   */
  difference(other: ISetLike<unknown>): SortedSet<T, K> {
    return setAround(this, against(this, other).difference());
  }

  /**
   * A new set of the items in just one of the two. O(n + m) between sets in one order.
   *
   * @example
   * new SortedSet([1, 2]).symmetricDifference(new Set([3, 2])).toArray(); // => [1, 3]
   */
  symmetricDifference<U>(other: ISetLike<U>): SortedSet<T | U, K> {
    return setAround(this, against(this, other).symmetricDifference()) as SortedSet<T | U, K>;
  }

  /**
   * Whether `other` has every item of this set. It costs at most what `intersection` does.
   *
   * @example
   * new SortedSet([1, 2]).isSubsetOf(new Set([3, 2, 1])); // => true
   */
  isSubsetOf(other: ISetLike<unknown>): boolean {
    return against(this, other).isSubset(this);
  }

  /**
   * Whether this set has every member of `other`. It costs at most what `intersection` does.
   *
   * @example
   * new SortedSet([1, 2]).isSupersetOf(new Set([2])); // => true
   */
  isSupersetOf(other: ISetLike<unknown>): boolean {
    return against(this, other).isSuperset();
  }

  /**
   * Whether the two have nothing in common. It costs at most what `intersection` does.
   *
   * @example
   * new SortedSet([1, 2]).isDisjointFrom(new Set([3])); // => true
   */
  isDisjointFrom(other: ISetLike<unknown>): boolean {
    return against(this, other).isDisjoint(this);
  }
}

// These two functions stand outside the class, because the bundler renames a class that refers to itself.

function against<T, K>(set: SortedSet<T, K>, other: ISetLike<unknown>): SetAlgebra<T, K> {
  const twin: SortedSet<T, K> | undefined = other instanceof SortedSet ? other : undefined;
  return new SetAlgebra(set['@tree'], set['@ordering'], readSetLike(other as ISetLike<T>), twin?.['@tree']);
}

/** A set in the order of `model` that takes over `tree`. */
function setAround<T, K>(model: SortedSet<T, K>, tree: Tree<K, T>): SortedSet<T, K> {
  const set = new SortedSet(null, model['@ordering']);
  set['@tree'].adopt(tree);
  return set;
}
