import { unlink } from './balance.js';
import { cursorAt, type Cursor } from './cursor.js';
import { isNode, type RunNode } from './node.js';
import type { Tree } from './tree.js';

/** Runs with no more slots than this are not worth shrinking. */
const SMALL_CAPACITY = 16;

/** Removes `count` entries from `cursor` on. They must lie in one run. */
export function removeAt<K, V>(tree: Tree<K, V>, { run, slot }: Cursor<K, V>, count: number): void {
  if (count === tree.size) {
    tree.clear();
    return;
  }
  const wasFirst = slot === run.start;
  run.close(slot, count);
  tree.size -= count;
  tree.version++;
  if (isNode(run)) {
    tree.trunk?.noteGrowth(run, -count);
    if (run.size * 4 <= run.limit && dissolve(tree, run)) return;
    if (wasFirst) run.noteFirst(tree.coder);
  }
  // A run that is being eaten from the front will soon be gone: copying it on the way would be wasted.
  const draining = wasFirst && run === tree.head && run !== tree.tail;
  if (!draining && run.size * 2 < run.capacity - SMALL_CAPACITY)
    run.adopt(run.extractRoomy(run.start, run.end));
}

/** Removes the entries at indexes `start..end-1`, a run at a time. */
export function removeRange<K, V>(tree: Tree<K, V>, start: number, end: number): void {
  for (let remaining = end - start; remaining > 0;) {
    const cursor = cursorAt(tree, start);
    const count = Math.min(remaining, cursor.run.end - cursor.slot);
    removeAt(tree, cursor, count);
    remaining -= count;
  }
}

/** Merges a thin run with a neighbour, if the result would not soon split again. An empty run always goes. */
function dissolve<K, V>(tree: Tree<K, V>, node: RunNode<K, V>): boolean {
  const { previous, next } = node;
  const room = node.size === 0 ? Infinity : node.limit * 0.75 - node.size;
  if (previous !== undefined && previous.size <= room) merge(tree, previous, node);
  else if (next !== undefined && next.size <= room) merge(tree, node, next);
  else return false;
  return true;
}

function merge<K, V>(tree: Tree<K, V>, earlier: RunNode<K, V>, later: RunNode<K, V>): void {
  // The lower of two neighbours has at most one child, so that is the node to give up.
  const kept = earlier.right === undefined ? later : earlier;
  const dropped = kept === later ? earlier : later;
  const moved = dropped.size;
  if (kept.size === 0) {
    kept.adopt(dropped);
  } else if (moved > 0) {
    const both = earlier.extract(earlier.start, earlier.end, kept.size + moved, 0);
    both.copyFrom(later, later.start, later.end, both.end);
    both.end += later.size;
    kept.adopt(both);
  }
  kept.noteFirst(tree.coder);
  tree.trunk?.noteGrowth(kept, moved);
  tree.trunk?.noteGrowth(dropped, -moved);
  dropped.end = dropped.start;
  unlink(tree, dropped);
}
