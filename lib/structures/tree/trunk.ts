import { Guide } from './guide.js';
import type { RunNode } from './node.js';

/** What a tree has once it has split: the root of its nodes, and what is known about them as a whole. */
export class Trunk<K, V> {
  root: RunNode<K, V>;
  readonly guide: Guide<K, V> = new Guide();
  /**
   * How many more changes will keep each node's `leftSize` right. Reading an index renews it, so only a tree
   * whose indexes go unread stops counting. Below 0, the counts are stale.
   */
  countedChanges: number = -1;
  /** The run where an index was last read, unless the tree has changed since. A page follows its rank. */
  finger: RunNode<K, V> | undefined = undefined;
  /** The number of entries before the finger. */
  fingerOffset: number = 0;

  constructor(root: RunNode<K, V>) {
    this.root = root;
  }

  /** The number of entries in the runs before `node`, in a tree of `size`. */
  offsetOf(node: RunNode<K, V>, size: number): number {
    if (node === this.finger) return this.fingerOffset;
    this.requireCounts(size);
    this.finger = node;
    let offset = node.leftSize;
    for (let up = node.parent; up !== undefined; node = up, up = up.parent) {
      // Multiplying avoids a branch that is a coin toss for the CPU.
      offset += (up.leftSize + up.end - up.start) * +(up.right === node);
    }
    return (this.fingerOffset = offset);
  }

  /** The run that holds entry `index` of a tree of `size`, or the last run. It becomes the finger. */
  nodeAt(index: number, size: number): RunNode<K, V> {
    let rest = index - this.fingerOffset;
    if (this.finger !== undefined && rest >>> 0 < this.finger.size) return this.finger;
    this.requireCounts(size);
    let node = this.root;
    for (rest = index; ;) {
      if (rest < node.leftSize) {
        node = node.left as RunNode<K, V>;
        continue;
      }
      rest -= node.leftSize;
      if (rest < node.size || node.right === undefined) break;
      rest -= node.size;
      node = node.right;
    }
    this.fingerOffset = index - rest;
    return (this.finger = node);
  }

  /** Tells the ancestors of `node` that it has grown by `change` entries. */
  noteGrowth(node: RunNode<K, V>, change: number): void {
    this.finger = undefined;
    // The last run is in nobody's left subtree.
    if (this.countedChanges < 0 || node.next === undefined) return;
    this.countedChanges--;
    for (let up = node.parent; up !== undefined; node = up, up = up.parent) {
      up.leftSize += change * +(up.left === node);
    }
  }

  /** A recount visits each run once, and there were more changes than that since the counts were last read. */
  private requireCounts(size: number): void {
    if (this.countedChanges < 0) recount(this.root);
    this.countedChanges = size >> 4;
  }
}

/** Sets each `leftSize` from `node` down, and gives the number of entries there. */
function recount<K, V>(node: RunNode<K, V> | undefined): number {
  return node === undefined ? 0 : (node.leftSize = recount(node.left)) + node.size + recount(node.right);
}
