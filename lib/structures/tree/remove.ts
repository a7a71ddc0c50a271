import { sharedLength } from '../../ordering/text-codes.js';
import { unlink } from './balance.js';
import { cacheFirstKey, recode } from './coding.js';
import { cursorAt, type Cursor } from './cursor.js';
import type { Node } from './node.js';
import { beforeRemovingRuns } from './revisions.js';
import type { TreeState } from './state.js';

/**
 * This many spare slots are not worth giving back. Where tests have made the runs tiny, an eighth of the
 * limit counts instead.
 */
const SPARE_SLOTS = 16;

/** Removes `count` entries from `cursor` on. They must lie in one run. */
export function removeAt<K, V>(
  tree: TreeState<K, V>,
  { node: found, offset, slot }: Cursor<K, V>,
  count: number,
): void {
  if (count === found.size) {
    removeRuns(tree, offset, offset + count);
    return;
  }
  const node = tree.edit(found, offset, slot, count, 0);
  const wasFirst = slot === node.start;
  if (count === 1) node.remove(slot);
  else node.removeMany(slot, count);
  if (wasFirst) cacheFirstKey(node, tree.coder);
  // The first run of a queue loses its entries from the front and will soon be gone, so it is not worth
  // compacting.
  if (isSparse(node) && !(wasFirst && node === tree.head && node !== tree.tail)) compact(tree, node, offset);
}

/** Whether the run fills less than half of its slots, not counting `SPARE_SLOTS`. */
function isSparse<K, V>(node: Node<K, V>): boolean {
  return node.size * 2 < node.capacity - Math.min(SPARE_SLOTS, node.limit >> 3);
}

/** Removes the entries at indexes `start..end-1`. O(log n), however many they are. */
export function removeRange<K, V>(tree: TreeState<K, V>, start: number, end: number): void {
  // This loop runs at most three times: for the part in the last run, for the whole runs, and for the part in
  // the first run.
  while (start < end) {
    const last = cursorAt(tree, end - 1);
    if (last.offset < start || last.slot + 1 < last.node.end) {
      const count = end - Math.max(start, last.offset);
      last.slot += 1 - count;
      removeAt(tree, last, count);
      end -= count;
    } else {
      const { offset, node } = cursorAt(tree, start);
      const from = offset === start ? start : offset + node.size;
      removeRuns(tree, from, end);
      end = from;
    }
  }
}

function removeRuns<K, V>(tree: TreeState<K, V>, start: number, end: number): void {
  beforeRemovingRuns(tree);
  tree.setRoot(unlink(tree.root, tree.size, start, end, tree.owner), tree.size - (end - start));
}

/**
 * Merges a sparse run with a neighbour, if the result would not soon split again, or else gives back its
 * spare slots.
 */
function compact<K, V>(tree: TreeState<K, V>, node: Node<K, V>, offset: number): void {
  const room = node.limit * 0.75 - node.size;
  const previous = node === tree.head ? undefined : cursorAt(tree, offset - 1).node;
  const next = node === tree.tail ? undefined : cursorAt(tree, offset + node.size).node;
  if (previous !== undefined && previous.size <= room)
    mergeRuns(tree, previous, node, offset - previous.size);
  else if (next !== undefined && next.size <= room) mergeRuns(tree, node, next, offset);
  else node.keepOnly(node.start, node.end);
}

/**
 * Appends the entries of `later` to `earlier`, which is the run before it and has `offset` entries before it.
 */
export function mergeRuns<K, V>(
  tree: TreeState<K, V>,
  earlier: Node<K, V>,
  later: Node<K, V>,
  offset: number,
): void {
  const node = tree.edit(earlier, offset, earlier.end, 0, later.size);
  const { coder } = tree;
  let stemLength = Math.min(node.stemLength, later.stemLength);
  if (stemLength > 0) stemLength = Math.min(stemLength, sharedLength(node.firstKey, later.firstKey));
  const codesAgree = node.stemLength === stemLength && later.stemLength === stemLength;
  node.append(coder, later);
  if (!codesAgree) recode(node, coder, stemLength);
  removeRuns(tree, offset + node.size, offset + node.size + later.size);
}
