// Puts items in order again after they were edited in place. The stored key and code of such an item are stale, or are the edited
// object itself, so no search may meet them. Both ways work on a draft, which the tree adopts when all user code has run.
import type { Ordering } from '../../ordering/ordering.js';
import { checkArraySize, checkUnchanged } from '../../support/checks.js';
import { describe, describeItem } from '../../support/describe.js';
import { toValue } from '../projection.js';
import { indexAt } from './cursor.js';
import { insertAtIndex } from './insert.js';
import { merged } from './load.js';
import { readMany, scanTree } from './scan.js';
import { Goal } from './goal.js';
import { seek } from './search.js';
import type { Tree } from './tree.js';

/** Moves this very item to where its key now belongs, and gives its first index; or -1 if it is not there. */
export function reposition<K, T>(tree: Tree<K, T>, ordering: Ordering<T, K>, item: T): number {
  const found = indexesOf(tree, item);
  if (found.length === 0) return -1;
  const { version } = tree;
  // An item matches as in `Array#includes`, so what is stored may be -0 where 0 was asked for.
  const items = found.map((index) => tree.at(index, toValue));
  const keys = items.map((each) => ordering.keyOf(each));
  checkUnchanged(tree, version);
  const draft = tree.clone();
  removeIndexes(draft, found);
  const index = tree.unique ? addUnlessTied(draft, keys[0], items[0]) : putBack(draft, found, keys, items);
  checkUnchanged(tree, version);
  tree.adopt(draft);
  return index;
}

/** Reads every key again, and sorts stably. */
export function reorder<K, T>(tree: Tree<K, T>, { key }: Ordering<T, K>): void {
  const { version, size } = tree;
  if (size === 0) return;
  checkArraySize(size);
  const values = readMany(tree, 0, size, toValue);
  const keys = key === undefined ? (values as unknown as K[]) : values.map((item) => key(item));
  const draft = merged(tree.createEmpty(), { keys, values, combine: refuseTie });
  checkUnchanged(tree, version);
  tree.adopt(draft);
}

function indexesOf<K, T>(tree: Tree<K, T>, item: T): number[] {
  const found: number[] = [];
  for (let index = -1; (index = scanTree(tree, toValue, 1, index + 1).indexOf(item)) >= 0;) {
    found.push(index);
    if (tree.unique) break;
  }
  return found;
}

function removeIndexes<K, T>(draft: Tree<K, T>, indexes: readonly number[]): void {
  const end = indexes[0] + indexes.length;
  if (indexes.at(-1) === end - 1) {
    draft.deleteRange(indexes[0], end);
    return;
  }
  // They go together, because a removal may merge two runs, and would take their prefix from an edited key that is still there.
  const flags = new Uint8Array(draft.size);
  for (const index of indexes) flags[index] = 1;
  draft.deleteFlagged(flags);
}

function addUnlessTied<K, T>(draft: Tree<K, T>, key: K, item: T): number {
  const index = draft.add(key, item);
  return index >= 0 ? index : refuseTie(draft.get(key), item, key);
}

/** Puts the copies of one item back at the indexes that they were `found` at, if all are in order there, or else after their ties. */
function putBack<K, T>(draft: Tree<K, T>, found: number[], keys: K[], items: T[]): number {
  if (draft.size === 0) {
    // The first key picks the tree's coder, which only an ordinary insert does.
    keys.forEach((key, at) => draft.add(key, items[at]));
    return 0;
  }
  const afterTies = indexAt(seek(draft, keys[0], Goal.After));
  const stays =
    found[found.length - 1] < afterTies + found.length &&
    found[0] >= indexAt(seek(draft, keys[0], Goal.Before));
  keys.forEach((key, at) =>
    insertAtIndex(draft, stays ? found[at] : afterTies + at, draft.codeOf(key), key, items[at]),
  );
  return stays ? found[0] : afterTies;
}

function refuseTie(first: unknown, second: unknown, key: unknown): never {
  const ofKey = key === first || key === second ? '' : `, with the key ${describe(key)}`;
  throw new Error(
    `${describeItem(first)} and ${describeItem(second)} now tie${ofKey}, and a set can hold only one: give one another key and call again, or add a tie-break to the order.`,
  );
}
