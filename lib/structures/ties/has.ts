// A list's `has` needs no index, so it need not find where the ties of a key start and end. In the modes
// `None` and `Hints`, it saves comparisons by narrowing the entries down to a part of one run, and looking
// through that part for the item. A result of `undefined` here means that only a full search can tell.
import { Mode } from '../../ordering/coder.js';
import { roomAfter } from '../../ordering/hints.js';
import { checkResult } from '../../ordering/natural.js';
import { meansAbsent } from '../../ordering/ordering.js';
import { isSameItem } from '../../support/arrays.js';
import { checkUnchanged } from '../../support/checks.js';
import { toValue } from '../projection.js';
import { cursorAt, indexAt, keyAtIndex, type Cursor } from '../tree/cursor.js';
import { Goal, resultFor } from '../tree/goal.js';
import { scanTree } from '../tree/scan.js';
import { lowerSlot } from '../tree/search-codes.js';
import { seekRun } from '../tree/search.js';
import type { TreeState } from '../tree/state.js';
import { hasHiddenTie, indexOfValue } from './search.js';

/** Whether this very value is among the entries that tie with `key`. */
export function hasValue<K, V>(tree: TreeState<K, V>, key: K, value: V): boolean {
  const { mode, ordering } = tree.coder;
  let answer: boolean | undefined;
  try {
    if (tree.size === 0) answer = false;
    else if (mode === Mode.None) answer = lookByComparer(tree, key, value);
    else if (mode === Mode.Hints) answer = lookByHint(tree, key, value);
  } catch (error) {
    if (!meansAbsent(ordering, error)) throw error;
  }
  return answer ?? indexOfValue(tree, key, value) >= 0;
}

/**
 * Halves the run twice by the comparer, and looks through the quarter that is left. One halving would leave
 * too many strings or bigints to read, and three could make more comparisons than a lucky full search does.
 */
function lookByComparer<K, V>(tree: TreeState<K, V>, key: K, value: V): boolean | undefined {
  const cursor = seekLastRun(tree, key, NaN, NaN);
  const { node, offset } = cursor;
  let { start: low, end: high } = node;
  let middle = low;
  for (let step = 0; step < 2 && low < high; step++) {
    middle = (low + high) >> 1;
    const order = tree.compare(key, node.keyAt(middle, tree.coder));
    if (order > 0) low = middle + 1;
    else if (order < 0) high = middle;
    else if (isSameItem(node.valueAt(middle, tree.coder), value)) return true;
    else break;
  }
  if (moveToValue(cursor, value, low, high)) return belongsAt(tree, key, cursor, middle) || undefined;
  if (cursor.tied) return isInEarlierRun(tree, key, value, offset) || undefined;
  const start = offset + low - node.start;
  return hasHiddenTie(tree, key, start, start + high - low) ? undefined : false;
}

/** Looks through the entries whose hints say that their first field ties with that of `key`. */
function lookByHint<K, V>(tree: TreeState<K, V>, key: K, value: V): boolean | undefined {
  const { coder, version } = tree;
  const field = coder.firstFieldOf(key);
  checkUnchanged(tree, version);
  const lowest = coder.encodeFirstField(field);
  const highest = lowest + roomAfter(lowest);
  const cursor = seekLastRun(tree, key, lowest, highest);
  const { start, end } = cursor.node;
  const codes = cursor.node.codes as number[];
  const keys = cursor.node.keys as K[];
  const low = lowerSlot(codes, start, end, lowest);
  let high = low;
  while (high < end && codes[high] <= highest) high++;
  if (moveToValue(cursor, value, low, high)) return belongsAt(tree, key, cursor) || undefined;
  if (cursor.tied) return isInEarlierRun(tree, key, value, cursor.offset) || undefined;
  const areHintsRight = low > start && high < end && coder.liesBetween(keys[low - 1], field, keys[high]);
  checkUnchanged(tree, version);
  return areHintsRight ? false : undefined;
}

/**
 * A cursor on the last run that may hold `key`. It is marked `tied` if the first key of a run ties, because
 * earlier runs may then hold `key` too. A first key whose code is below `lowest` or above `highest` is not
 * compared, and both of those are `NaN` if there are no hints. This loop does not use `seekRun`, whose
 * callback would make `has` up to a third slower.
 */
function seekLastRun<K, V>(tree: TreeState<K, V>, key: K, lowest: number, highest: number): Cursor<K, V> {
  const { version, coder } = tree;
  const comparison = coder.comparisonFor(key);
  let run = tree.head;
  let passed = 0;
  let tied = false;
  for (let node = run === tree.tail ? undefined : tree.root; node !== undefined;) {
    const { firstCode } = node;
    const order =
      firstCode < lowest ? 1 : firstCode > highest ? -1 : checkResult(comparison(key, node.firstKey as K));
    if (order < 0) {
      node = node.left;
    } else {
      run = node;
      passed += node.leftSize + node.size;
      tied ||= order === 0;
      node = node.right;
    }
  }
  checkUnchanged(tree, version);
  return resultFor(tree, Goal.Tie, run, passed, run.start, tied, NaN);
}

/** Moves `cursor` to this very value, if one of the slots `low..high-1` has it. */
function moveToValue<K, V>(cursor: Cursor<K, V>, value: V, low: number, high: number): boolean {
  const items = cursor.node.values ?? (cursor.node.keys as unknown[]);
  // The native search is the quicker only for objects, which it matches without reading them.
  if (typeof value === 'object' && low < high) low = items.indexOf(value, low);
  else while (low < high && !isSameItem(items[low], value)) low++;
  cursor.slot = low;
  return low >= 0 && low < high;
}

/** Whether this very value is among the ties of `key` that lie before `offset`, where a run starts. */
function isInEarlierRun<K, V>(tree: TreeState<K, V>, key: K, value: V, offset: number): boolean {
  const first = seekRun(tree, ({ firstKey }) => tree.compare(key, firstKey as K) > 0);
  const index = scanTree(tree, toValue, 1, first.offset, offset).indexOf(value);
  return index >= 0 && belongsAt(tree, key, cursorAt(tree, index));
}

/**
 * Whether `key` belongs at the cursor's entry. An item that was edited in place may lie where `delete` would
 * miss it. If the stored key is `key` itself, the edit changed both, so only its neighbours can show that.
 * The caller has already found `key` in order with the entry in `comparedSlot`.
 */
function belongsAt<K, V>(
  tree: TreeState<K, V>,
  key: K,
  cursor: Cursor<K, V>,
  comparedSlot?: number,
): boolean {
  const { node, slot } = cursor;
  const keys = node.keys as K[];
  if (keys[slot] !== key) return tree.compare(key, keys[slot]) === 0;
  const index = indexAt(cursor);
  if (index > 0 && slot - 1 !== comparedSlot) {
    const before = slot > node.start ? keys[slot - 1] : keyAtIndex(tree, index - 1);
    if (tree.compare(key, before) < 0) return false;
  }
  // The first key of the next run was taken into account when this run was chosen.
  return slot + 1 === node.end || slot + 1 === comparedSlot || tree.compare(key, keys[slot + 1]) <= 0;
}
