// Puts items in order again after they were edited in place. The stored key and code of such an item are
// stale, or are the edited object itself, so no search may be steered by them. All user code runs before the
// first write.
import { Mode, type Coder } from '../../ordering/coder.js';
import { Kind } from '../../ordering/natural.js';
import type { Ordering } from '../../ordering/ordering.js';
import { checkArraySize, checkFunction, checkUnchanged } from '../../support/checks.js';
import { describe, describeItem } from '../../support/describe.js';
import { toEntry, toKey, toValue } from '../projection.js';
import { codeIn } from './coding.js';
import { cursorAt, indexAt, type Cursor } from './cursor.js';
import { Goal } from './goal.js';
import { insertAtIndex, overwrite } from './insert.js';
import { merged } from './load.js';
import { confirmTie } from './confirm-tie.js';
import { removeAt } from './remove.js';
import { indexesOf, readMany } from './scan.js';
import { searchAround } from './search-around.js';
import { lookUp } from './search.js';
import type { Tree } from './tree.js';

/**
 * Lets `change` edit the item that stands at the indexes `found`, and puts it back in order. Gives its first
 * index, or -1.
 */
export function edit<K, T>(
  tree: Tree<K, T>,
  ordering: Ordering<T, K>,
  found: readonly number[],
  change: (item: T) => unknown,
): number {
  checkFunction(change, 'The callback');
  if (found.length === 0) return -1;
  const { version } = tree;
  const own = cursorAt(tree, found[0]);
  change(own.node.valueAt(own.slot, tree.coder));
  checkUnchanged(tree, version);
  return putBack(tree, ordering, found, own);
}

/** Finds this very item without a search, and puts it back in order. Gives its first index, or -1. */
export function reposition<K, T>(tree: Tree<K, T>, ordering: Ordering<T, K>, item: T): number {
  const found = indexesOf(tree, item, 0, tree.size);
  return found.length === 0 ? -1 : putBack(tree, ordering, found, cursorAt(tree, found[0]));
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

/**
 * Leaves the item at the indexes `found` if it is in order there, and otherwise moves it after its ties.
 * Gives its first index. `own` is a cursor on the first of those indexes.
 */
function putBack<K, T>(
  tree: Tree<K, T>,
  ordering: Ordering<T, K>,
  found: readonly number[],
  own: Cursor<K, T>,
): number {
  if (found.length > 1 || tree.size === 1) return putBackOnDraft(tree, ordering, found);
  const { version, coder, unique } = tree;
  const from = found[0];
  const item = own.node.valueAt(own.slot, coder);
  const key = ordering.keyOf(item);
  checkUnchanged(tree, version);
  const place = placeAfterTies(tree, own, key, item);
  const to = place - +(place > from);
  const stays = to === from || (to > from && !unique && tree.compare(key, tree.at(from + 1, toKey)) === 0);
  const code = tree.codeOf(key);
  if (stays) {
    own.code = codeIn(own.node, coder, key, code);
    overwrite(tree, own, key, item);
    return from;
  }
  removeAt(tree, own, 1);
  insertAtIndex(tree, to, code, key, item);
  return to;
}

/**
 * The index after the ties of `key`, which is the new key of the `item` at `own`. In a unique tree, it throws
 * if another entry ties.
 */
function placeAfterTies<K, T>(tree: Tree<K, T>, own: Cursor<K, T>, key: K, item: T): number {
  const { coder, unique } = tree;
  tree.check(key);
  const mayRead = mayCompare(coder, key, own.node.keyAt(own.slot, coder));
  const near = mayRead ? lookUp(tree, key, unique ? Goal.Tie : Goal.After) : undefined;
  return searchAround(
    tree,
    own,
    near === undefined || near.tied ? undefined : indexAt(near),
    (node, slot) => {
      const stored = node.keyAt(slot, coder);
      const order = tree.compare(key, stored);
      if (order !== 0 || !unique) return order >= 0;
      confirmTie(tree, key, stored);
      return refuseTie(node.valueAt(slot, coder), item, key);
    },
  );
}

/**
 * Whether an item's new key may be compared with its stored one, as an ordinary search might do. A user's
 * comparer or selector could throw for an old key, and `a - b` gives `NaN` for an infinity and itself. In
 * natural order, an old key can at worst have no place in the order, and then `lookUp` gives nothing.
 */
function mayCompare<K>({ kind, mode, positions, ordering }: Coder<K>, key: K, stored: K): boolean {
  if (kind <= Kind.Tuples) return !positions?.includes(0);
  return key === stored && mode === Mode.Hints && !ordering.traits?.fields.includes(undefined);
}

/**
 * Puts back an item that a list holds several times, or that is the tree's only item. It takes the item out
 * of a clone first.
 */
function putBackOnDraft<K, T>(tree: Tree<K, T>, ordering: Ordering<T, K>, found: readonly number[]): number {
  const { version } = tree;
  // An item matches as in `Array#includes`, so one copy may be -0 where another is 0.
  const items = found.map((index) => tree.at(index, toValue));
  const keys = items.map((item) => ordering.keyOf(item));
  checkUnchanged(tree, version);
  const draft = withoutIndexes(tree, found);
  let first = 0;
  // An empty tree must choose its coder by its first key, and only an ordinary insert does that.
  if (draft.size === 0) keys.forEach((key, at) => draft.add(key, items[at]));
  else {
    const [start, end] = [false, true].map((afterTies) => draft.bound(keys[0], afterTies));
    const stays = found[0] >= start && found[found.length - 1] < end + found.length;
    first = stays ? found[0] : end;
    keys.forEach((key, at) =>
      insertAtIndex(draft, stays ? found[at] : end + at, draft.codeOf(key), key, items[at]),
    );
  }
  checkUnchanged(tree, version);
  tree.adopt(draft);
  return first;
}

/**
 * A clone of `tree` without the entries at `indexes`. Removing one of them may merge two runs, which would
 * take their stem from an edited key that is still there. So the entries between them go too, and are then
 * put in again.
 */
function withoutIndexes<K, T>(tree: Tree<K, T>, indexes: readonly number[]): Tree<K, T> {
  const [start, end] = [indexes[0], indexes[indexes.length - 1] + 1];
  const gone = new Set(indexes);
  const between = readMany(tree, start, end, toEntry<K, T>).filter((_, at) => !gone.has(start + at));
  const draft = tree.clone();
  draft.deleteRange(start, end);
  between.forEach(([key, item], at) => insertAtIndex(draft, start + at, draft.codeOf(key), key, item));
  return draft;
}

function refuseTie(first: unknown, second: unknown, key: unknown): never {
  const ofKey = key === first || key === second ? '' : `, with the key ${describe(key)}`;
  throw new Error(
    `${describeItem(first)} and ${describeItem(second)} now tie${ofKey}, and a set can hold only one: give the edited one another key and call reposition, or change either and call reorder.`,
  );
}
