// A comparer such as `a > b ? 1 : 0` calls half of all pairs ties, so a set would drop their keys in silence.
import { describe } from '../../support/describe.js';
import { keyAtIndex } from './cursor.js';
import type { TreeState } from './state.js';

/**
 * Call before `newcomer` is turned away as equal to `stored`. It asks the comparer again with the two
 * swapped, and throws if they then do not tie. It does not throw if the comparer gives both signs for some
 * other keys, in the tree or in `batch`. Such a comparer may be lopsided on purpose, for example to make a
 * point tie with the range that holds it.
 */
export function confirmTie<K, V>(
  tree: TreeState<K, V>,
  newcomer: K,
  stored: K,
  batch: readonly K[] = [],
): void {
  if (tree.tiesToConfirm === 0 || newcomer === stored) return;
  const sign = Math.sign(tree.compare(stored, newcomer));
  if (sign === 0) {
    // Repeats of a first key say nothing about the comparer.
    if (tree.size > 1) tree.tiesToConfirm--;
    return;
  }
  const givesOtherSign = (a: K, b: K): boolean =>
    tree.compare(a, b) * sign < 0 || tree.compare(b, a) * sign < 0;
  let previous = stored;
  for (const key of keysOf(tree, batch)) {
    if (givesOtherSign(previous, key)) {
      tree.tiesToConfirm = 0;
      return;
    }
    previous = key;
  }
  throw new TypeError(
    `The comparer is never ${sign > 0 ? 'negative' : 'positive'} for ${describe(newcomer)} and ${describe(stored)}, so one would be dropped as equal: return a negative number, zero or a positive one, as a - b does.`,
  );
}

function* keysOf<K, V>(tree: TreeState<K, V>, batch: readonly K[]): Generator<K> {
  for (let index = 0; index < tree.size; index++) yield keyAtIndex(tree, index);
  yield* batch;
}
