// The searches that may call the comparer. Each step checks that the comparer has not changed the tree.
import { roomAfter } from '../../ordering/hints.js';
import { checkResult } from '../../ordering/natural.js';
import { sharedLength } from '../../ordering/text-codes.js';
import { checkUnchanged } from '../../support/checks.js';
import { codeIn } from './coding.js';
import { Goal, resultFor, type Result } from './goal.js';
import type { Node } from './node.js';
import { endOfCode, lowerSlot } from './search-codes.js';
import type { TreeState } from './state.js';

/**
 * Descends by the comparer alone, for keys that have no code as a whole, or whose hints were wrong. A run of
 * tuples may still have codes. `code` is only passed on to the cursor.
 */
export function searchByKey<K, V, G extends Goal>(
  tree: TreeState<K, V>,
  key: K,
  code: number,
  goal: G,
): Result<K, V>[G] {
  const { version, coder } = tree;
  const comparison = coder.comparisonFor(key);
  let run = tree.head;
  let passed = 0;
  for (let node = run === tree.tail ? undefined : tree.root; node !== undefined;) {
    const order = checkResult(comparison(key, node.firstKey as K));
    if (order < 0 || (order === 0 && goal === Goal.Before)) {
      node = node.left;
    } else {
      run = node;
      if (goal <= Goal.Tie) passed += node.leftSize + node.size;
      node = node.right;
    }
  }
  checkUnchanged(tree, version);
  if (run.stemLength > 0) return searchRun(tree, key, code, goal, run, passed);
  const keys = run.keys as K[];
  let low = run.start;
  for (let high = run.end; low < high;) {
    const middle = (low + high) >> 1;
    const order = checkResult(comparison(key, keys[middle]));
    // This is checked at each step, because after a change the comparer could be handed an empty slot.
    checkUnchanged(tree, version);
    if (order > 0 || (order === 0 && goal === Goal.After)) low = middle + 1;
    else if (order < 0 || goal === Goal.Before) high = middle;
    else return resultFor(tree, goal, run, passed, middle, true, code);
  }
  return resultFor(tree, goal, run, passed, low, false, code);
}

/**
 * Searches for a key whose code is a hint. The codes lead to a place, and the comparer confirms that place
 * against the entries on both sides of it. If either disagrees, the comparer searches alone.
 *
 * A key that is only looked up may lack its second field. So unless `readsAll`, that field is not read until
 * a stored code shows that the first fields tie. Until then, `room` is how much the second field may still
 * add to the code.
 */
export function searchByHint<K, V, G extends Goal>(
  tree: TreeState<K, V>,
  key: K,
  goal: G,
  readsAll: boolean,
): Result<K, V>[G] {
  const { version, coder } = tree;
  const comparison = coder.comparisonFor(key);
  const field = coder.firstFieldOf(key);
  let code = coder.encodeFirstField(field);
  if (readsAll) code = coder.withSecondField(code, key);
  let room = readsAll ? 0 : roomAfter(code);
  let run = tree.head;
  let next: Node<K, V> | undefined;
  let passed = 0;
  checkUnchanged(tree, version);
  for (let node = run === tree.tail ? undefined : tree.root; node !== undefined;) {
    let order = code - node.firstCode;
    if (room > 0 && order <= 0 && order >= -room) {
      order = (code = coder.withSecondField(code, key)) - node.firstCode;
      room = 0;
      checkUnchanged(tree, version);
    }
    if (!order) {
      order = coder.compareWith(comparison, key, field, node.firstKey as K);
      checkUnchanged(tree, version);
    }
    if (order < 0 || (order === 0 && goal === Goal.Before)) {
      next = node;
      node = node.left;
    } else {
      run = node;
      if (goal <= Goal.Tie) passed += node.leftSize + node.size;
      node = node.right;
    }
  }
  const { start, end } = run;
  const codes = run.codes as number[];
  const keys = run.keys as K[];
  let low = run.firstCode === code ? start : lowerSlot(codes, start, end, code);
  if (room > 0 && low < end && codes[low] <= code + room) {
    code = coder.withSecondField(code, key);
    checkUnchanged(tree, version);
    if (codes[low] < code) low = lowerSlot(codes, low, end, code);
  }
  const from = low;
  const to = low < end && codes[low] === code ? endOfCode(codes, low, end) : low;
  for (let high = to; low < high;) {
    const middle = (low + high) >> 1;
    const order = coder.compareWith(comparison, key, field, keys[middle]);
    checkUnchanged(tree, version);
    if (order > 0 || (order === 0 && goal === Goal.After)) low = middle + 1;
    else if (order < 0 || goal === Goal.Before) high = middle;
    else return resultFor(tree, goal, run, passed, middle, true, code);
  }
  // `next` is the run that follows, unless the descent only went left and so ended at `run` itself.
  let isRight = low > start ? low < end || next !== run : run === tree.head;
  const mustAskBefore = low === from && low > start;
  const mustAskAfter = low === to && (low < end || next !== undefined);
  const before = mustAskBefore ? keys[low - 1] : key;
  const after = mustAskAfter && low < end ? keys[low] : (next?.firstKey as K);
  if (!(mustAskBefore && mustAskAfter && coder.liesBetween(before, field, after))) {
    if (mustAskBefore) {
      const order = coder.compareWith(comparison, key, field, before);
      isRight &&= order > 0 || (order === 0 && goal === Goal.After);
    }
    if (mustAskAfter) {
      const order = coder.compareWith(comparison, key, field, after);
      isRight &&= order < 0 || (order === 0 && goal === Goal.Before);
    }
  }
  checkUnchanged(tree, version);
  return isRight ? resultFor(tree, goal, run, passed, low, false, code) : searchByKey(tree, key, code, goal);
}

/**
 * Searches for text, or for a key whose exact code other keys may share. It goes by the codes where they
 * differ, and otherwise asks the comparer.
 */
export function searchByBoth<K, V, G extends Goal>(
  tree: TreeState<K, V>,
  key: K,
  code: number,
  goal: G,
): Result<K, V>[G] {
  let run = tree.head;
  let passed = 0;
  for (let node = run === tree.tail ? undefined : tree.root; node !== undefined;) {
    const order =
      tree.coder.compareCodes(code, node.firstCode) || tree.compare(key, node.keyAt(node.start, tree.coder));
    if (order < 0 || (order === 0 && goal === Goal.Before)) {
      node = node.left;
    } else {
      run = node;
      if (goal <= Goal.Tie) passed += node.leftSize + node.size;
      node = node.right;
    }
  }
  return searchRun(tree, key, code, goal, run, passed);
}

/**
 * Searches a run whose codes are no hints: first for the entries with the key's code, and then among those by
 * the comparer.
 */
function searchRun<K, V, G extends Goal>(
  tree: TreeState<K, V>,
  key: K,
  code: number,
  goal: G,
  run: Node<K, V>,
  passed: number,
): Result<K, V>[G] {
  const { coder } = tree;
  const codes = run.codes as number[];
  let { start: low, end: high } = run;
  code = codeIn(run, coder, key, code);
  // The codes say nothing of a key that lacks the run's stem, or is of another kind.
  if (!Number.isNaN(code) && (run.stemLength === 0 || sharedLength(key, run.firstKey) >= run.stemLength)) {
    low = lowerSlot(codes, low, high, code);
    high = low < high && codes[low] === code ? endOfCode(codes, low, high) : low;
  }
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = tree.compare(key, run.keyAt(middle, coder));
    if (order === 0 && goal >= Goal.Tie) return resultFor(tree, goal, run, passed, middle, true, code);
    if (order < 0 || (order === 0 && goal === Goal.Before)) high = middle;
    else low = middle + 1;
  }
  return resultFor(tree, goal, run, passed, low, false, code);
}
