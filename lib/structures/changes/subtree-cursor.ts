import type { Node, Subtree } from '../tree/node.js';
import type { TreeState } from '../tree/state.js';

/** A place in a tree that never changes. It opens a subtree only when asked to, so that it can also step over one. */
export class SubtreeCursor<K, V> {
  /** The number of entries before this place. */
  index: number = 0;
  /** What comes next: the rest of `run` from `slot` on, then `subtree`, and then the ancestors. */
  run: Node<K, V> | undefined = undefined;
  slot: number = 0;
  subtree: Subtree<K, V>;
  /** The index at which `subtree` ends. */
  subtreeEnd: number;
  private readonly ancestors: Node<K, V>[] = [];
  private readonly ancestorEnds: number[] = [];

  constructor({ root, size }: TreeState<K, V>) {
    this.subtree = root;
    this.subtreeEnd = size;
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
