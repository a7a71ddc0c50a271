import type { Change } from '../../contracts/views.js';
import { commonEntries } from '../changes/common-items.js';
import type { SubtreeCursor } from '../changes/subtree-cursor.js';
import { cursorAt } from '../tree/cursor.js';
import type { Node } from '../tree/node.js';
import type { Projection } from '../projection.js';

/**
 * The edits among the items of two lists that tie with one key. Only looking ahead shows which of those items
 * have stayed.
 */
export function* changesAmongTies<K, V, T>(
  from: SubtreeCursor<K, V>,
  to: SubtreeCursor<K, V>,
  project: Projection<K, V, T>,
): Generator<Change<T>> {
  const [older, newer] = endsOfUnsharedTies([from, to], to.key);
  const stayed = commonEntries(
    from.tree,
    { start: from.index, end: older },
    to.tree,
    { start: to.index, end: newer },
    project,
  );
  for (const [inOlder, inNewer, count] of stayed) {
    while (from.index < inOlder) yield { type: 'removed', index: to.index, item: from.take(project) };
    while (to.index < inNewer) yield { type: 'added', index: to.index, item: to.take(project) };
    for (let step = 0; step < count; step++) for (const cursor of [from, to]) cursor.take(project);
  }
}

/**
 * For each of two cursors, the index at which the ties of `key` end. If the trees share a run among those
 * ties, it is the index at which that run starts, because the caller can skip it. The two sides take turns, a
 * run at a time.
 */
function endsOfUnsharedTies<K, V>(cursors: readonly SubtreeCursor<K, V>[], key: K): number[] {
  const ends = cursors.map(({ index }) => index);
  const next = cursors.map(
    ({ run, slot }): { node: Node<K, V>; slot: number } | undefined => run && { node: run, slot },
  );
  const seenAt = new Map<object, number>();
  for (let side = 0; next[0] ?? next[1]; side = 1 - side) {
    const reached = next[side];
    if (reached === undefined) continue;
    const { node, slot } = reached;
    const { tree, index } = cursors[side];
    const isFirst = ends[side] === index;
    if (!isFirst) {
      const other = seenAt.get(node.identity);
      if (other !== undefined) return side === 0 ? [ends[0], other] : [other, ends[1]];
      seenAt.set(node.identity, ends[side]);
    }
    const ties = (at: number): boolean => tree.compare(key, node.keyAt(at, tree.coder)) === 0;
    // The first entry is known to tie. It is counted without asking again, so that even an inconsistent
    // comparer makes progress.
    let end = ties(node.end - 1) ? node.end : slot + +isFirst;
    while (end < node.end && ties(end)) end++;
    ends[side] += end - slot;
    next[side] = end === node.end && node !== tree.tail ? cursorAt(tree, ends[side]) : undefined;
  }
  return ends;
}
