import type { Change } from '../../contracts/views.js';
import { changesByKey } from '../../structures/changes/by-key.js';
import type { Projection } from '../../structures/projection.js';
import { readMany, scanTree } from '../../structures/tree/scan.js';
import type { Remover, Tree } from '../../structures/tree/tree.js';
import { clampIndex } from '../../support/arrays.js';
import { checkFunction, checkIndex, wrongType } from '../../support/checks.js';
import { describe, tagOf } from '../../support/describe.js';
import { exposeItems } from '../../support/equality.js';
import { IndexedCollection } from './indexed-collection.js';
import { drainWith } from './drain.js';

/**
 * What a container on the tree can do by index alone.
 *
 * @typeParam T - The elements: items, or a map's entries.
 * @typeParam K - Their keys.
 * @typeParam V - What is stored beside a key: the item, or a map's value.
 */
export abstract class TreeCollection<T, K, V> extends IndexedCollection<T> {
  readonly #tree: Tree<K, V>;

  /** @internal */
  constructor(tree: Tree<K, V>) {
    super();
    exposeItems(this);
    this.#tree = tree;
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.#tree.size;
  }

  /** The items in order. O(1) a step. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.#tree.iterate(this['@projection'], 1);
  }

  /**
   * The items, last to first. O(1) a step.
   *
   * @example
   * [...new SortedSet([1, 2, 3]).reversed()]; // => [3, 2, 1]
   */
  reversed(): IteratorObject<T, undefined> {
    return this.#tree.iterate(this['@projection'], -1);
  }

  /**
   * Removes and returns the item at `index`. O(log n).
   *
   * @throws `RangeError` unless `index` is an integer in `0..size-1`.
   * @example
   * new SortedSet([10, 20, 30]).deleteAt(1); // => 20
   */
  deleteAt(index: number): T {
    checkIndex(index, this.size);
    return this['@remover'].deleteAt(index, this['@projection']);
  }

  /**
   * Removes the items that `slice` would give, and returns how many. O(log n).
   *
   * @throws `RangeError` if `start` is `NaN`, which `slice` would read as 0.
   * @example
   * new SortedSet([10, 20, 30]).deleteSlice(1); // => 2
   */
  deleteSlice(start: number = 0, end: number = Infinity): number {
    if (Number.isNaN(Math.trunc(start)))
      throw new RangeError(`Bad start ${describe(start)}: use an index, or 0 to delete from the first item.`);
    const tree = this.#tree;
    const from = clampIndex(start, tree.size);
    const to = Math.max(from, clampIndex(end, tree.size));
    this['@remover'].deleteRange(from, to);
    return to - from;
  }

  /**
   * Removes and returns the first item, if any. O(log n).
   *
   * @example
   * new SortedSet([20, 10]).shift(); // => 10
   */
  shift(): T | undefined {
    return this.size === 0 ? undefined : this['@remover'].deleteAt(0, this['@projection']);
  }

  /**
   * Removes and returns the last item, if any. O(log n).
   *
   * @example
   * new SortedSet([20, 10]).pop(); // => 20
   */
  pop(): T | undefined {
    return this.size === 0 ? undefined : this['@remover'].deleteAt(this.size - 1, this['@projection']);
  }

  /**
   * Removes the items that pass `predicate`, which is called once for each, in order. Returns how many went.
   * O(n).
   *
   * @example
   * new SortedSet([1, 2, 3]).deleteWhere((n) => n % 2 === 1); // => 2
   */
  deleteWhere(predicate: (item: T) => unknown): number {
    checkFunction(predicate, 'The predicate');
    const { flags, count } = scanTree(this.#tree, this['@projection']).select(predicate);
    if (count > 0) this['@remover'].deleteFlagged(flags);
    return count;
  }

  /**
   * Removes nothing until you loop over it. It then shifts items until there are none, with any that are
   * added meanwhile. It stops at the first item that fails `predicate`, and leaves that one in. A `break`
   * also leaves the rest. O(log n) a step.
   *
   * @example
   * [...new SortedList([30, 10, 20]).drain((n) => n < 25)]; // => [10, 20]
   */
  drain(predicate?: (item: T) => unknown): IteratorObject<T, undefined> {
    return drainWith<T>(this, this.#tree, () => this.shift(), predicate);
  }

  /**
   * Removes everything. O(1).
   *
   * @example
   * const set = new SortedSet([1, 2]);
   * set.clear();
   * set.size; // => 0
   */
  clear(): void {
    this['@remover'].deleteRange(0, this.#tree.size);
  }

  /**
   * @internal The one way to the tree, for subclasses and their helpers. It is left out of the published
   * types.
   */
  get '@tree'(): Tree<K, V> {
    return this.#tree;
  }

  /** @internal */
  protected get '@remover'(): Remover<K, V> {
    return this.#tree;
  }

  /** @internal How this kind of container gives its elements. */
  protected abstract get '@projection'(): Projection<K, V, T>;

  /**
   * @internal The name of the library's class. Unlike the tag and the constructor, no subclass changes it.
   */
  protected abstract get '@className'(): string;

  /** @internal Whether `other` is of the same one of the library's classes, or of a subclass of that. */
  protected '@isSameClass'(other: unknown): other is TreeCollection<T, K, V> {
    if (typeof other !== 'object' || other === null || !(#tree in other)) return false;
    return other['@className'] === this['@className'];
  }

  /**
   * @internal The tree of `source`, if that is of this class. A subclass that iterates in a way of its own
   * must be iterated.
   */
  protected '@treeBehind'(source: Iterable<unknown>): Tree<K, V> | undefined {
    return this['@isSameClass'](source) && iteratesItsTree(source) ? source.#tree : undefined;
  }

  /** @internal */
  protected '@isSameOrder'(other: TreeCollection<T, K, V>): boolean {
    return this.#tree.coder.ordering.equals(other.#tree.coder.ordering);
  }

  /** @internal Throws unless `other` is of this class and in this order. `role` names it in errors. */
  protected '@checkSameOrder'(other: TreeCollection<T, K, V>, role: string): void {
    if (!this['@isSameClass'](other))
      throw wrongType(role, `${/^I/.test(tagOf(this)) ? 'an' : 'a'} ${tagOf(this)} too`, other);
    if (!this['@isSameOrder'](other))
      throw new TypeError(
        `${role} is in another order: both need the very same key and comparer, as clones have.`,
      );
  }

  /** @internal Checks that `other` is of this class and in this order, and gives a snapshot of its tree. */
  protected '@snapshotOf'(other: TreeCollection<T, K, V>, role: string): Tree<K, V> {
    this['@checkSameOrder'](other, role);
    return other.#tree.clone();
  }

  /** @internal */
  protected '@changesSince'(older: TreeCollection<T, K, V>): IteratorObject<Change<T>, undefined> {
    return changesByKey(
      this['@snapshotOf'](older, 'The older container'),
      this.#tree.clone(),
      this['@projection'],
    );
  }

  /** @internal */
  protected '@restore'(snapshot: TreeCollection<T, K, V>): this {
    this.#tree.shareFrom(this['@snapshotOf'](snapshot, 'The snapshot'));
    return this;
  }

  /** @internal */
  protected '@read'(index: number): T {
    return this.#tree.at(index, this['@projection']);
  }

  /** @internal */
  protected override '@readMany'(start: number, end: number): T[] {
    return readMany(this.#tree, start, end, this['@projection']);
  }
}

/** This function stands outside the class, because the bundler renames a class that refers to itself. */
function iteratesItsTree(collection: Iterable<unknown>): boolean {
  return collection[Symbol.iterator] === TreeCollection.prototype[Symbol.iterator];
}
