import { isNode, type RunNode } from './node.js';
import type { Run } from './run.js';
import type { Tree } from './tree.js';

/** With about this many runs or fewer, a descent is as fast as the guide. */
const FEW_RUNS = 6;

/** The last run that starts below `code`, or with `orAt`, not above it. Failing that, the first run. */
export function runBefore<K, V>(tree: Tree<K, V>, code: number, orAt: boolean): Run<K, V> {
  const { head, tail, trunk } = tree;
  if (trunk === undefined || !isNode(head) || !isNode(tail)) return head;
  if (tree.size < FEW_RUNS * head.limit) return descend(tree, code, orAt);
  // A sliding window works in the end runs, which come and go too fast for the guide.
  if (startsBefore(tail, code, orAt)) return tail;
  if (!startsBefore(head.next as RunNode<K, V>, code, orAt)) return head;
  const guess = trunk.guide.guess(head, code, orAt);
  if (startsBefore(guess, code, orAt) && !startsBefore(guess.next as RunNode<K, V>, code, orAt)) return guess;
  trunk.guide.noteFault();
  return descend(tree, code, orAt);
}

function descend<K, V>(tree: Tree<K, V>, code: number, orAt: boolean): Run<K, V> {
  let run = tree.head;
  for (let node = tree.trunk?.root; node !== undefined;) {
    if (startsBefore(node, code, orAt)) {
      run = node;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  return run;
}

function startsBefore<K, V>(node: RunNode<K, V>, code: number, orAt: boolean): boolean {
  return orAt ? (node.firstCode as number) <= code : (node.firstCode as number) < code;
}
