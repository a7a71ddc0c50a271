// A tree in the caller's order. Its items lie in the column of keys, with no codes and no values, and are
// never compared.
import { RunBuilder } from '../tree/builder.js';
import { cursorAt } from '../tree/cursor.js';
import { insertAtIndex, overwrite } from '../tree/insert.js';
import { joinTrees } from '../tree/join.js';
import { toKey } from '../projection.js';
import { removeRange } from '../tree/remove.js';
import type { Tree } from '../tree/tree.js';

type Sequence<T> = Tree<T, T>;

/**
 * Up to this many items are inserted one by one, which costs less than cutting the tree and joining it again.
 */
const FEW = 16;

/**
 * A list that is added to itself shares its storage, so it could outgrow the indexes that a number can hold.
 * This is 2⁵².
 */
const MOST_ITEMS = 4_503_599_627_370_496;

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

export function setItem<T>(tree: Sequence<T>, index: number, item: T): void {
  overwrite(tree, cursorAt(tree, index), item, item);
}

/**
 * Puts `items` in place of those at `start..end-1`. O(log n + k).
 *
 * The functions in this file use a draft when they make several writes. No user code runs between the writes,
 * but the stack can still run out, as it does when a long array has been spread into the arguments of
 * `splice`.
 */
export function replaceItems<T>(tree: Sequence<T>, start: number, end: number, items: readonly T[]): void {
  if (end - start > 1 || items.length > 1) {
    tree.writeOnDraft((draft) => {
      removeRange(draft, start, end);
      if (items.length > FEW) insertSequence(draft, start, sequenceOf(draft, items));
      else items.forEach((item, at) => insertItem(draft, start + at, item));
    });
  } else if (items.length === 0) removeRange(tree, start, end);
  else if (start === end) insertItem(tree, start, items[0]);
  else setItem(tree, start, items[0]);
}

/** Inserts the items of `other`, which may be `tree` itself, and shares their storage. O(log n). */
export function insertShared<T>(tree: Sequence<T>, index: number, other: Sequence<T>): void {
  if (tree.size + other.size > MOST_ITEMS)
    throw new RangeError(`Cannot hold more than ${MOST_ITEMS} items: split the data.`);
  if (other.size > 0) tree.writeOnDraft((draft) => insertSequence(draft, index, other));
}

export function moveItem<T>(tree: Sequence<T>, from: number, to: number): void {
  if (from !== to) tree.writeOnDraft((draft) => insertItem(draft, to, draft.deleteAt(from, toKey)));
}

/** Moves the last `count` items to the front. O(log n). */
export function rotateItems<T>(tree: Sequence<T>, count: number): void {
  tree.writeOnDraft((draft) => joinTrees(draft, splitOff(draft, draft.size - count), -1));
}

function insertSequence<T>(draft: Sequence<T>, index: number, other: Sequence<T>): void {
  const later = splitOff(draft, index);
  joinTrees(joinTrees(draft, other, 1), later, 1);
}

/** Takes the items from `index` on out of `draft`, and gives a tree of them. O(log n). */
function splitOff<T>(draft: Sequence<T>, index: number): Sequence<T> {
  if (index === draft.size) return draft.createEmpty();
  const later = draft.clone();
  removeRange(later, 0, index);
  removeRange(draft, index, draft.size);
  return later;
}
