import { cursorAt, indexAt, type Cursor } from './cursor.js';
import { partition, type EntryTest } from './search.js';
import type { TreeState } from './state.js';

/**
 * Finds the new place of the entry at `own`, whose stored key may have been edited. It gives the index of the
 * first entry that fails `passes`, and never asks about `own`.
 *
 * `found` is where an ordinary search ended, if one was made. If the edited key misleads such a search, it
 * ends right beside that entry, so any other result is right. The exception is the first entry of a run with
 * a stem, because a search takes the whole run's stem from that entry.
 */
export function searchAround<K, V>(
  tree: TreeState<K, V>,
  own: Cursor<K, V>,
  found: number | undefined,
  passes: EntryTest<K, V>,
): number {
  const from = indexAt(own);
  const givesStem = own.slot === own.node.start && own.node.stemLength > 0;
  if (found !== undefined && found !== from && found !== from + 1 && !givesStem) return found;
  return partition(tree, (node, slot) => {
    if (node !== own.node || slot !== own.slot) return passes(node, slot);
    if (from === 0) return true;
    const before = cursorAt(tree, from - 1);
    return passes(before.node, before.slot);
  });
}
