import { liesBefore, type Cut, type KeyRange } from '../../ordering/bounds.js';
import { changedWhileIterating, checkUnchanged } from '../../support/checks.js';
import type { Direction } from '../../support/iterator.js';
import { indexAt } from './cursor.js';
import { Goal } from './goal.js';
import { partition, seek } from './search.js';
import type { TreeState } from './state.js';

/** The indexes `start..end-1`. */
export interface IndexRange {
  readonly start: number;
  readonly end: number;
}

export function indexOfCut<K, V>(tree: TreeState<K, V>, cut: Cut<K>): number {
  const { coder, version } = tree;
  if (cut.openLevels > 0) {
    return partition(tree, (node, slot) => {
      const isBefore = liesBefore(node.keyAt(slot, coder), cut, coder.ordering);
      checkUnchanged(tree, version);
      return isBefore;
    });
  }
  return indexAt(seek(tree, cut.key, cut.afterTies ? Goal.After : Goal.Before));
}

export function indexRangeOf<K, V>(tree: TreeState<K, V>, keyRange: KeyRange<K> | undefined): IndexRange {
  let start = 0;
  let end = tree.size;
  for (; keyRange !== undefined; keyRange = keyRange.outer) {
    if (keyRange.start) start = Math.max(start, indexOfCut(tree, keyRange.start));
    if (keyRange.end) end = Math.min(end, indexOfCut(tree, keyRange.end));
  }
  return { start, end: Math.max(start, end) };
}

/**
 * After a change, finds the indexes that a loop over `keyRange` has still to give, which are those past the
 * key `last`. It throws for a tree that allows ties.
 */
export function resume<K, V>(
  tree: TreeState<K, V>,
  keyRange: KeyRange<K> | undefined,
  direction: Direction,
  last: { key: K } | undefined,
): IndexRange {
  // Among ties, a key does not say how far the loop had come.
  if (!tree.unique) throw changedWhileIterating();
  const { start, end } = indexRangeOf(tree, keyRange);
  if (last === undefined) return { start, end };
  if (direction > 0) return { start: Math.max(start, indexAt(seek(tree, last.key, Goal.After))), end };
  return { start, end: Math.min(end, indexAt(seek(tree, last.key, Goal.Before))) };
}
