import { meansAbsent, type Ordering } from '../ordering/ordering.js';
import { copyTree } from '../structures/tree/builder.js';
import { IN_BOTH, ONLY_FIRST, ONLY_SECOND, anyIn, combineTrees } from '../structures/tree/combine.js';
import { selectEntries, type Cursor } from '../structures/tree/cursor.js';
import { insert } from '../structures/tree/insert.js';
import { load, loadItems } from '../structures/tree/load.js';
import { removeAt } from '../structures/tree/remove.js';
import { Ties, find } from '../structures/tree/search.js';
import type { Tree } from '../structures/tree/tree.js';
import type { Operand } from './set-like.js';

/**
 * A set and an operand. Two sorted sets in one order are merged. Anything else takes the steps that the language
 * lays down, which loop over the smaller side and so also suit a tiny set against a huge one.
 */
export class SetAlgebra<T, K> {
  readonly #tree: Tree<K, T>;
  readonly #ordering: Ordering<T, K>;
  readonly #other: Operand<T>;
  /** The operand's tree, if it is in the same order. */
  readonly #twin: Tree<K, T> | undefined;

  constructor(tree: Tree<K, T>, other: Operand<T>, otherTree: Tree<K, T> | undefined) {
    this.#tree = tree;
    this.#ordering = tree.coder.ordering as Ordering<T, K>;
    this.#other = other;
    this.#twin = otherTree?.coder.ordering.equals(this.#ordering) ? otherTree : undefined;
  }

  union(): Tree<K, T> {
    const merged = this.#merge(combineTrees, ONLY_FIRST | IN_BOTH | ONLY_SECOND);
    if (merged) return merged;

    const result = copyTree(this.#tree);
    loadItems(result, this.#other, Ties.Any);
    return result;
  }

  intersection(): Tree<K, T> {
    const merged = this.#merge(combineTrees, IN_BOTH);
    if (merged) return merged;
    const tree = this.#tree;
    if (tree.size <= this.#other.size) return this.#without((item) => !this.#other.has(item));
    const keys: K[] = [];
    const values: T[] = [];
    for (const item of this.#other) {
      const found = this.#find(tree, item);
      if (found === undefined) continue;
      keys.push(found.run.keyAt(found.slot, tree.coder));
      values.push(found.run.valueAt(found.slot, tree.coder));
    }
    const result = tree.blank();
    load(result, { keys, values, rule: Ties.Any });
    return result;
  }

  difference(): Tree<K, T> {
    const merged = this.#merge(combineTrees, ONLY_FIRST);
    if (merged) return merged;
    if (this.#tree.size <= this.#other.size) return this.#without((item) => this.#other.has(item));
    const result = copyTree(this.#tree);
    for (const item of this.#other) this.#delete(result, item);
    return result;
  }

  symmetricDifference(): Tree<K, T> {
    const merged = this.#merge(combineTrees, ONLY_FIRST | ONLY_SECOND);
    if (merged) return merged;
    const result = copyTree(this.#tree);
    for (const item of this.#other) {
      // Asking the receiver, not the result, makes an item that the operand repeats count once.
      if (this.#find(this.#tree, item)) this.#delete(result, item);
      else insert(result, this.#ordering.keyOf(item), item, Ties.Any);
    }
    return result;
  }

  isSubset(items: Iterable<T>): boolean {
    if (this.#tree.size > this.#other.size) return false;
    return !(this.#merge(anyIn, ONLY_FIRST) ?? some(items, (item) => !this.#other.has(item)));
  }

  isSuperset(): boolean {
    if (this.#tree.size < this.#other.size) return false;
    return !(this.#merge(anyIn, ONLY_SECOND) ?? some(this.#other, (item) => !this.#find(this.#tree, item)));
  }

  isDisjoint(items: Iterable<T>): boolean {
    const overlaps = this.#merge(anyIn, IN_BOTH);
    if (overlaps !== undefined) return !overlaps;
    if (this.#tree.size <= this.#other.size) return !some(items, (item) => this.#other.has(item));
    return !some(this.#other, (item) => this.#find(this.#tree, item));
  }

  /** `undefined` if merging is not possible, or would cost more than the searches that it would save. */
  #merge<R>(
    operation: (first: Tree<K, T>, second: Tree<K, T>, regions: number) => R,
    regions: number,
  ): R | undefined {
    const twin = this.#twin;
    if (twin === undefined) return undefined;
    const larger = Math.max(this.#tree.size, twin.size);
    const searches = regions & ONLY_SECOND ? twin.size : Math.min(this.#tree.size, twin.size);
    if (searches * Math.log2(larger + 1) < larger) return undefined;
    try {
      return operation(this.#tree, twin, regions);
    } catch (error) {
      // Numbers and strings share the natural order yet cannot be compared. Lookups cope with that.
      if (meansAbsent(this.#ordering, error)) return undefined;
      throw error;
    }
  }

  #find(tree: Tree<K, T>, item: T): Cursor<K, T> | undefined {
    return find(tree, this.#ordering.keyOf(item), Ties.Any);
  }

  #delete(tree: Tree<K, T>, item: T): void {
    const found = this.#find(tree, item);
    if (found) removeAt(tree, found, 1);
  }

  #without(test: (item: T) => boolean): Tree<K, T> {
    const tree = this.#tree;
    return copyTree(tree, selectEntries(tree, (run, slot) => test(run.valueAt(slot, tree.coder))).flags);
  }
}

function some<T>(items: Iterable<T>, test: (item: T) => unknown): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}
