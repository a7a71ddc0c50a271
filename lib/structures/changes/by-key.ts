import type { Change } from '../../contracts/views.js';
import { isSameItem } from '../../support/arrays.js';
import { toValue, type Projection } from '../projection.js';
import type { TreeState } from '../tree/state.js';
import { skipSame } from './skip-same.js';
import { SubtreeCursor } from './subtree-cursor.js';

/**
 * Gives the edits for entries whose keys tie, on which both cursors stand, and moves the cursors past those
 * entries.
 */
type TieRule = <K, V, T>(
  from: SubtreeCursor<K, V>,
  to: SubtreeCursor<K, V>,
  project: Projection<K, V, T>,
) => Iterable<Change<T>>;

/**
 * The edits that turn `older` into `newer`, found by walking both in the order of their keys. Neither may
 * change any more.
 */
export function* changesByKey<K, V, T>(
  older: TreeState<K, V>,
  newer: TreeState<K, V>,
  project: Projection<K, V, T>,
  onTie: TieRule = changeOfUniqueKey,
): Generator<Change<T>, undefined> {
  const from = new SubtreeCursor(older);
  const to = new SubtreeCursor(newer);
  for (;;) {
    skipSame(from, to, newer);
    if (from.run === undefined && to.run === undefined) return;
    const order = from.run === undefined ? -1 : to.run === undefined ? 1 : newer.compare(to.key, from.key);
    if (order > 0) yield { type: 'removed', index: to.index, item: from.take(project) };
    else if (order < 0) yield { type: 'added', index: to.index, item: to.take(project) };
    else yield* onTie(from, to, project);
  }
}

const changeOfUniqueKey: TieRule = (from, to, project) => {
  // A map's key is part of its element. A set's key is only made from its item.
  const isSame = isSameItem(from.value, to.value) && (project === toValue || isSameItem(from.key, to.key));
  const change = {
    type: 'changed',
    index: to.index,
    item: to.take(project),
    previous: from.take(project),
  } as const;
  return isSame ? [] : [change];
};
