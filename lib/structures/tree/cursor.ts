import { select, type Selection } from '../../support/arrays.js';
import { isNode, nextRun, previousRun } from './node.js';
import type { Run } from './run.js';
import type { Tree } from './tree.js';
import type { Trunk } from './trunk.js';

/** The place just before an entry, or after a run's last. It is good until the tree's version changes. */
export class Cursor<K, V> {
  run: Run<K, V>;
  slot: number;
  /** After a search for a key, whether the entry here ties with it. */
  tied: boolean;

  constructor(run: Run<K, V>, slot: number, tied: boolean) {
    this.run = run;
    this.slot = slot;
    this.tied = tied;
  }

  /** The number of entries before this place. O(log n). */
  indexIn(tree: Tree<K, V>): number {
    const { run, slot } = this;
    const before =
      run !== tree.head && isNode(run) ? (tree.trunk as Trunk<K, V>).offsetOf(run, tree.size) : 0;
    return before + slot - run.start;
  }

  /** Moves off the end of a run onto the next entry. False if there is none. */
  settle(): boolean {
    if (this.slot < this.run.end) return true;
    const next = nextRun(this.run);
    if (next === undefined) return false;
    this.run = next;
    this.slot = next.start;
    return true;
  }

  /** Steps from one entry to the next. False if there is none. */
  advance(): boolean {
    this.slot++;
    return this.settle();
  }

  /** Steps to the entry before this place. False if there is none. */
  retreat(): boolean {
    if (this.slot === this.run.start) {
      const previous = previousRun(this.run);
      if (previous === undefined) return false;
      this.run = previous;
      this.slot = previous.end;
    }
    this.slot--;
    return true;
  }
}

export function frontOf<K, V>(tree: Tree<K, V>): Cursor<K, V> {
  return new Cursor(tree.head, tree.head.start, false);
}

export function backOf<K, V>(tree: Tree<K, V>): Cursor<K, V> {
  return new Cursor(tree.tail, tree.tail.end, false);
}

/** The place before entry `index`, which is in `0..size`. O(log n). */
export function cursorAt<K, V>(tree: Tree<K, V>, index: number): Cursor<K, V> {
  const { head, trunk } = tree;
  if (trunk === undefined || index === 0) return new Cursor(head, head.start + index, false);
  const node = trunk.nodeAt(index, tree.size);
  return new Cursor(node, node.start + index - trunk.fingerOffset, false);
}

/** Calls `test` for each entry in order. It must not change the tree. */
export function selectEntries<K, V>(
  tree: Tree<K, V>,
  test: (run: Run<K, V>, slot: number) => unknown,
): Selection {
  const cursor = frontOf(tree);
  return select(tree, tree.size, () => {
    cursor.settle();
    return test(cursor.run, cursor.slot++);
  });
}
