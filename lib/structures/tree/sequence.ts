// A tree in the caller's order. Its items lie in the column of keys, with no codes and no values, and are never compared.
import { RunBuilder } from './builder.js';
import { insertAtIndex } from './insert.js';
import { join } from './join.js';
import { removeRange } from './remove.js';
import type { TreeState } from './state.js';

type Sequence<T> = TreeState<T, T>;

/** Up to this many items are inserted one by one, which costs less than cutting the tree and joining it again. */
const FEW = 16;

/** A tree like `model` that holds `items`. O(n). */
export function sequenceOf<T>(model: Sequence<T>, items: readonly T[]): Sequence<T> {
  const tree = model.createEmpty();
  const builder = new RunBuilder(tree, items.length);
  for (let index = 0; index < items.length; index++) builder.push(NaN, items[index], items[index]);
  builder.finish();
  return tree;
}

export function insertItem<T>(tree: Sequence<T>, index: number, item: T): void {
  insertAtIndex(tree, index, NaN, item, item);
}

/** O(log n + k). */
export function insertItems<T>(tree: Sequence<T>, index: number, items: readonly T[]): void {
  if (items.length <= FEW) {
    for (let at = 0; at < items.length; at++) insertItem(tree, index + at, items[at]);
  } else {
    const later = splitOff(tree, index);
    join(join(tree, sequenceOf(tree, items), 1), later, 1);
  }
}

/** Takes the items from `index` on out of `tree`, and gives a tree of them. O(log n). */
export function splitOff<T>(tree: Sequence<T>, index: number): Sequence<T> {
  if (index === tree.size) return tree.createEmpty();
  const later = tree.clone();
  removeRange(later, 0, index);
  removeRange(tree, index, tree.size);
  return later;
}
