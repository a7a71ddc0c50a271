import type { Node } from './node.js';
import type { TreeState } from './state.js';

/** The place just before an entry, or after a run's last. It is good until the tree's version changes. */
export class Cursor<K, V> {
  node: Node<K, V>;
  /** The number of entries in the runs before `node`. */
  offset: number;
  slot: number;
  /** After a search for a key, whether the entry here ties with it. */
  tied: boolean;

  constructor(node: Node<K, V>, offset: number, slot: number, tied: boolean) {
    this.node = node;
    this.offset = offset;
    this.slot = slot;
    this.tied = tied;
  }

  /** The number of entries before this place. */
  get index(): number {
    return this.offset + this.slot - this.node.start;
  }

  /** Steps over `count` entries of this run, and on to the next run if that ends it. False at the end of the tree. */
  advance(tree: TreeState<K, V>, count: number): boolean {
    this.slot += count;
    if (this.slot < this.node.end) return true;
    if (this.node === tree.tail) return false;
    const { node, offset } = cursorAt(tree, this.index);
    this.node = node;
    this.offset = offset;
    this.slot = node.start;
    return true;
  }
}

/** The place before entry `index`, or the end if that is the size. O(log n), and O(1) in the end runs. */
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
  return new Cursor(node, index - rest, node.start + rest, false);
}

/** Calls `visit` for each node under `node`, in order. */
export function forEachNode<K, V>(node: Node<K, V> | undefined, visit: (node: Node<K, V>) => void): void {
  for (; node !== undefined; node = node.right) {
    forEachNode(node.left, visit);
    visit(node);
  }
}
