import type { Node, Subtree } from '../tree/node.js';
import type { TreeState } from '../tree/state.js';

/** A subtree or a run that two trees share, and where it lies in one of them. */
export interface SharedPart {
  readonly identity: object;
  readonly start: number;
  readonly size: number;
}

const IN_BOTH = 3;

/**
 * A list that was added to itself has each node many times over. The search for parts stops after this many
 * such repeats.
 */
const MOST_REPEATS = 100_000;

/**
 * For each of two trees, the largest parts that the other has too, in order. It compares no keys, and never
 * looks inside a shared subtree.
 */
export function sharedParts<K, V>(first: TreeState<K, V>, second: TreeState<K, V>): SharedPart[][] {
  // For each node and run that has been met, a bit for each tree that has it.
  const trees = new Map<object, number>();
  const mark = (identity: object, bits: number): unknown =>
    trees.set(identity, (trees.get(identity) ?? 0) | bits);
  // Both trees are walked from the top, a level at a time. A node's level comes from its black height and its
  // colour, so it is the same in both trees, and higher than those of its children. So by a node's turn, each
  // tree that has it has met it.
  const byLevel: (Node<K, V>[] | undefined)[] = [];
  const meet = (node: Subtree<K, V>, bits: number): void => {
    if (node === undefined) return;
    if (!trees.has(node)) (byLevel[2 * node.blackHeight + +node.red] ??= []).push(node);
    mark(node, bits);
  };
  meet(first.root, 1);
  meet(second.root, 2);
  while (byLevel.length > 0) {
    for (const node of byLevel.pop() ?? []) {
      const bits = trees.get(node) ?? 0;
      if (bits === IN_BOTH) continue;
      mark(node.identity, bits);
      meet(node.left, bits);
      meet(node.right, bits);
    }
  }

  return [first, second].map((tree) => {
    const parts: SharedPart[] = [];
    let visitsLeft = trees.size + MOST_REPEATS;
    const visit = (node: Subtree<K, V>, start: number, end: number): void => {
      if (node === undefined || visitsLeft-- <= 0) return;
      if (trees.get(node) === IN_BOTH) {
        parts.push({ identity: node, start, size: end - start });
        return;
      }
      const { identity, size } = node;
      const runStart = start + node.leftSize;
      visit(node.left, start, runStart);
      if (trees.get(identity) === IN_BOTH) parts.push({ identity, start: runStart, size });
      visit(node.right, runStart + size, end);
    };
    visit(tree.root, 0, tree.size);
    return parts;
  });
}
