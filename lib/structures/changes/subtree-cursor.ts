import type { Node, Subtree } from '../tree/node.js';
import type { Projection } from '../projection.js';
import { read } from '../tree/cursor.js';
import type { TreeState } from '../tree/state.js';

/**
 * Walks a tree that never changes. It goes down into a subtree only when asked to, so that it can also step
 * over a whole one.
 */
export class SubtreeCursor<K, V> {
  readonly tree: TreeState<K, V>;
  /** The number of entries that the cursor has passed. */
  index: number = 0;
  /** What comes next: the rest of `run` from `slot` on, then `subtree`, and then the ancestors. */
  run: Node<K, V> | undefined = undefined;
  slot: number = 0;
  subtree: Subtree<K, V>;
  /** The index at which `subtree` ends. */
  subtreeEnd: number;
  private readonly ancestors: Node<K, V>[] = [];
  private readonly ancestorEnds: number[] = [];

  constructor(tree: TreeState<K, V>) {
    this.tree = tree;
    this.subtree = tree.root;
    this.subtreeEnd = tree.size;
  }

  /** The key of the next entry. The cursor must be in a run. */
  get key(): K {
    return (this.run as Node<K, V>).keyAt(this.slot, this.tree.coder);
  }

  /** The value of the next entry. The cursor must be in a run. */
  get value(): V {
    return (this.run as Node<K, V>).valueAt(this.slot, this.tree.coder);
  }

  /** Gives the next element, of which there must be one, and steps over it. */
  take<T>(project: Projection<K, V, T>): T {
    const element = read(this.tree, this.reachRun() as Node<K, V>, this.slot, project);
    this.skip(1);
    return element;
  }

  /** Takes one step towards the next run. False at the end of the tree. */
  open(): boolean {
    const { subtree } = this;
    if (subtree !== undefined) {
      this.ancestors.push(subtree);
      this.ancestorEnds.push(this.subtreeEnd);
      this.subtree = subtree.left;
      this.subtreeEnd = this.index + subtree.leftSize;
      return true;
    }
    const run = (this.run = this.ancestors.pop());
    if (run === undefined) return false;
    this.slot = run.start;
    this.subtree = run.right;
    this.subtreeEnd = this.ancestorEnds.pop() as number;
    return true;
  }

  /** The run of the next entry, if there is one. */
  reachRun(): Node<K, V> | undefined {
    while (this.run === undefined && this.open());
    return this.run;
  }

  skipSubtree(): void {
    this.index = this.subtreeEnd;
    this.subtree = undefined;
  }

  /** Steps over `count` entries of the present run. */
  skip(count: number): void {
    this.index += count;
    this.slot += count;
    if (this.slot === this.run?.end) this.run = undefined;
  }
}
