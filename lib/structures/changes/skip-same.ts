import type { Node } from '../tree/node.js';
import type { TreeState } from '../tree/state.js';
import type { SubtreeCursor } from './subtree-cursor.js';

/**
 * Moves both cursors past the entries that are identical, without calling the comparer. Each is then in a
 * run, or at its tree's end.
 */
export function skipSame<K, V>(
  from: SubtreeCursor<K, V>,
  to: SubtreeCursor<K, V>,
  tree: TreeState<K, V>,
): void {
  for (;;) {
    while (
      from.run === undefined &&
      to.run === undefined &&
      from.subtree !== undefined &&
      to.subtree !== undefined
    ) {
      if (from.subtree === to.subtree) {
        from.skipSubtree();
        to.skipSubtree();
      } else {
        // Only the smaller subtree can be part of the other.
        (from.subtreeEnd - from.index > to.subtreeEnd - to.index ? from : to).open();
      }
    }
    const a = from.reachRun();
    const b = to.reachRun();
    if (a === undefined || b === undefined) return;
    const count = countSame(a, from.slot, b, to.slot, tree);
    if (count === 0) return;
    from.skip(count);
    to.skip(count);
  }
}

/** How many entries, from these slots on, are the very same in both runs. */
function countSame<K, V>(
  a: Node<K, V>,
  slotA: number,
  b: Node<K, V>,
  slotB: number,
  { coder, unique }: TreeState<K, V>,
): number {
  if (a.identity === b.identity && slotA === slotB) return a.end - slotA;
  // A list can hold one value many times. If the last entry of a run were paired with an equal one that is
  // not last in its run, the cursors would reach the next shared run at different slots, and could not skip
  // it. So that entry is left to the caller.
  const most = Math.min(a.end - slotA, b.end - slotB) - (unique ? 0 : 1);
  let count = 0;
  if (a.keys === undefined && b.keys === undefined) {
    const [codesA, codesB] = [a.codes as number[], b.codes as number[]];
    while (count < most && codesA[slotA + count] === codesB[slotB + count]) count++;
  } else {
    while (count < most && a.keyAt(slotA + count, coder) === b.keyAt(slotB + count, coder)) count++;
  }
  const [valuesA, valuesB] = [a.values, b.values];
  if (valuesA === undefined || valuesB === undefined) return count;
  for (let at = 0; at < count; at++) if (valuesA[slotA + at] !== valuesB[slotB + at]) return at;
  return count;
}
