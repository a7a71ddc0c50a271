import { itemsWithKeys, meansAbsent, type Ordering } from '../ordering/ordering.js';
import { Pair, Region } from '../structures/tree/combine.js';
import { canPair, joinIfApart } from '../structures/tree/join.js';
import { load } from '../structures/tree/load.js';
import { toKey, toValue } from '../structures/projection.js';
import { scanTree } from '../structures/tree/scan.js';
import type { Tree } from '../structures/tree/tree.js';
import { checkUnchanged } from '../support/checks.js';
import type { Operand } from './set-like.js';

/**
 * A set and an operand. Two sorted sets in one order are merged. Anything else takes the steps that the
 * language lays down, which loop over the smaller side and so also suit a tiny set against a huge one.
 */
export class SetAlgebra<T, K> {
  readonly #tree: Tree<K, T>;
  readonly #ordering: Ordering<T, K>;
  readonly #other: Operand<T>;
  readonly #otherTree: Tree<K, T> | undefined;

  constructor(
    tree: Tree<K, T>,
    ordering: Ordering<T, K>,
    other: Operand<T>,
    otherTree: Tree<K, T> | undefined,
  ) {
    this.#tree = tree;
    this.#ordering = ordering;
    this.#other = other;
    this.#otherTree = otherTree;
  }

  union(): Tree<K, T> {
    const merged = this.#merge('combine', Region.OnlyFirst | Region.InBoth | Region.OnlySecond);
    if (merged) return merged;
    const result = this.#tree.clone();
    if (!(this.#otherTree && joinIfApart(result, this.#otherTree)))
      load(result, itemsWithKeys(this.#other, this.#ordering));
    return result;
  }

  intersection(): Tree<K, T> {
    const merged = this.#merge('combine', Region.InBoth);
    if (merged) return merged;
    const tree = this.#tree;
    if (tree.size <= this.#other.size) return this.#without((item) => !this.#other.has(item));
    const keys: K[] = [];
    const values: T[] = [];
    this.#someOfOther((key) => {
      const index = tree.indexOf(key);
      if (index < 0) return;
      keys.push(tree.at(index, toKey));
      values.push(tree.at(index, toValue));
    });
    const result = tree.createEmpty();
    load(result, { keys, values });
    return result;
  }

  difference(): Tree<K, T> {
    const merged = this.#merge('combine', Region.OnlyFirst);
    if (merged) return merged;
    if (this.#tree.size <= this.#other.size) return this.#without((item) => this.#other.has(item));
    const result = this.#tree.clone();
    for (const item of this.#other) result.delete(this.#ordering.keyOf(item));
    return result;
  }

  symmetricDifference(): Tree<K, T> {
    const merged = this.#merge('combine', Region.OnlyFirst | Region.OnlySecond);
    if (merged) return merged;
    const result = this.#tree.clone();
    this.#someOfOther((key, item) => {
      // Asking the receiver, not the result, makes an item that the operand repeats count once.
      if (this.#tree.has(key)) result.delete(key);
      else result.add(key, item);
    });
    return result;
  }

  isSubset(items: Iterable<T>): boolean {
    if (this.#tree.size > this.#other.size) return false;
    return !(this.#merge('hasAnyIn', Region.OnlyFirst) ?? some(items, (item) => !this.#other.has(item)));
  }

  isSuperset(): boolean {
    if (this.#tree.size < this.#other.size) return false;
    return !(this.#merge('hasAnyIn', Region.OnlySecond) ?? this.#someOfOther((key) => !this.#tree.has(key)));
  }

  isDisjoint(items: Iterable<T>): boolean {
    const overlaps = this.#merge('hasAnyIn', Region.InBoth);
    if (overlaps !== undefined) return !overlaps;
    if (this.#tree.size <= this.#other.size) return !some(items, (item) => this.#other.has(item));
    return !this.#someOfOther((key) => this.#tree.has(key));
  }

  /**
   * Works the operation out by merging the two trees. Returns `undefined` if that is not possible, or would
   * cost more than searching.
   */
  #merge(operation: 'combine', regions: number): Tree<K, T> | undefined;
  #merge(operation: 'hasAnyIn', regions: number): boolean | undefined;
  #merge(operation: 'combine' | 'hasAnyIn', regions: number): Tree<K, T> | boolean | undefined {
    const twin = this.#otherTree;
    if (twin === undefined || !canPair(this.#tree, twin)) return undefined;
    const larger = Math.max(this.#tree.size, twin.size);
    const searches = regions & Region.OnlySecond ? twin.size : Math.min(this.#tree.size, twin.size);
    if (searches * Math.log2(larger + 1) < larger) return undefined;
    try {
      return new Pair(this.#tree, twin)[operation](regions);
    } catch (error) {
      // Keys without codes, such as tuples, may still be of kinds that cannot be compared. Lookups cope with
      // that.
      if (meansAbsent(this.#ordering, error)) return undefined;
      throw error;
    }
  }

  /**
   * Calls `test` for the operand's items until one passes. The language lets the operand's own iterator
   * change the receiver, but a key function or a comparer that did so would give a mix of two states.
   */
  #someOfOther(test: (key: K, item: T) => unknown): boolean {
    return some(this.#other, (item) => {
      const { version } = this.#tree;
      const passes = test(this.#ordering.keyOf(item), item);
      checkUnchanged(this.#tree, version);
      return passes;
    });
  }

  #without(test: (item: T) => boolean): Tree<K, T> {
    return this.#tree.without(scanTree(this.#tree, toValue).select(test).flags);
  }
}

function some<T>(items: Iterable<T>, test: (item: T) => unknown): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}
