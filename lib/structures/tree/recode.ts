// Changes of coder. Entries stay in their slots, so cursors and iterators stay good.
import { noCoder } from '../../ordering/coder.js';
import { isNode, nextRun } from './node.js';
import type { Run } from './run.js';
import type { Tree } from './tree.js';

/** Makes way for a key without a code, such as a bigint among numbers. O(n), once. */
export function dropCodes<K, V>(tree: Tree<K, V>): void {
  const coder = tree.coder;
  if (!coder.coded) return;
  for (let run: Run<K, V> | undefined = tree.head; run !== undefined; run = nextRun(run)) {
    run.keys = run.keyColumn(coder);
    run.codes = undefined;
  }
  tree.coder = noCoder(coder.ordering);
}

/**
 * Lets the codes of strings skip whatever prefix they now share. That is O(n) if the prefix has changed, so the
 * next review is n changes away.
 */
export function reviewPrefix<K, V>(tree: Tree<K, V>): void {
  const { coder: old, head, tail } = tree;
  const coder = old.between(
    head.keyAt(head.start, old),
    tail.keyAt(tail.end - 1, old),
    tree.version + tree.size,
  );
  tree.coder = coder;
  if (coder.agreesWith(old)) return;
  for (let run: Run<K, V> | undefined = head; run !== undefined; run = nextRun(run)) {
    for (let slot = run.start; slot < run.end; slot++)
      (run.codes as number[])[slot] = coder.encode(run.keyAt(slot, coder));
    if (isNode(run)) run.noteFirst(coder);
  }
}
