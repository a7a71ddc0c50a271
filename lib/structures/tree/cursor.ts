import { applyProjection, toValue, type Projection } from '../projection.js';
import type { Node } from './node.js';
import type { TreeState } from './state.js';

/**
 * Points at an entry, or just past the last entry of a run. An insert at a cursor goes before that entry. A
 * cursor is good until the tree's version changes.
 *
 * It is a plain object, because V8 makes those without a call.
 */
export interface Cursor<K, V> {
  node: Node<K, V>;
  /** The number of entries in the runs before `node`. */
  offset: number;
  slot: number;
  /** After a search for a tie, whether the entry here is one. */
  tied: boolean;
  /** After a search, the code of its key among those of `node`. */
  code: number;
}

/** The number of entries before `cursor`. */
export function indexAt<K, V>({ node, offset, slot }: Cursor<K, V>): number {
  return offset + slot - node.start;
}

/**
 * Moves `cursor` over `count` entries of its run, and on to the next run if this one has ended. Returns false
 * at the end of the tree.
 */
export function advance<K, V>(tree: TreeState<K, V>, cursor: Cursor<K, V>, count: number): boolean {
  cursor.slot += count;
  if (cursor.slot < cursor.node.end) return true;
  if (indexAt(cursor) === tree.size) return false;
  const { node, offset, slot } = cursorAt(tree, indexAt(cursor));
  cursor.node = node;
  cursor.offset = offset;
  cursor.slot = slot;
  return true;
}

/**
 * A cursor on the entry at `index`, or past the last entry if that is the size. O(log n), and O(1) in the end
 * runs.
 */
export function cursorAt<K, V>(tree: TreeState<K, V>, index: number): Cursor<K, V> {
  let node = tree.tail;
  let rest = index - (tree.size - node.size);
  if (rest < 0) {
    rest = index;
    node = index < tree.head.size ? tree.head : (tree.root as Node<K, V>);
    for (;;) {
      if (rest < node.leftSize) {
        node = node.left as Node<K, V>;
        continue;
      }
      rest -= node.leftSize;
      if (rest < node.size) break;
      rest -= node.size;
      node = node.right as Node<K, V>;
    }
  }
  return { node, offset: index - rest, slot: node.start + rest, tied: false, code: NaN };
}

/** The key at a valid `index`. */
export function keyAtIndex<K, V>(tree: TreeState<K, V>, index: number): K {
  const { node, slot } = cursorAt(tree, index);
  return node.keyAt(slot, tree.coder);
}

/** Calls `visit` for each node under `node`, in order. */
export function forEachNode<K, V>(node: Node<K, V> | undefined, visit: (node: Node<K, V>) => void): void {
  for (; node !== undefined; node = node.right) {
    forEachNode(node.left, visit);
    visit(node);
  }
}

/** The element in `slot` of `node`. */
export function read<K, V, T>(
  { coder }: TreeState<K, V>,
  node: Node<K, V>,
  slot: number,
  project: Projection<K, V, T>,
): T {
  const value = node.valueAt(slot, coder);
  return project === toValue
    ? (value as unknown as T)
    : applyProjection(project, node.keyAt(slot, coder), value);
}
