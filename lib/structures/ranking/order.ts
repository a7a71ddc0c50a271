// The order of a ranking's entries: by score, then by the option `ties` on their keys, and then by arrival.
import type { KeyOrdering } from '../../ordering/ordering.js';
import { checkUnchanged } from '../../support/checks.js';
import { indexAt } from '../tree/cursor.js';
import type { Node } from '../tree/node.js';
import { toValue } from '../projection.js';
import { Goal } from '../tree/goal.js';
import { partition, seek } from '../tree/search.js';
import type { Tree } from '../tree/tree.js';
import type { Ranked } from './entry.js';

/** A tree whose keys are scores and whose values are entries, with the comparer of the entries' own keys. */
export interface OrderedEntries<K, V, R> {
  readonly tree: Tree<R, Ranked<K, V, R>>;
  readonly ties: KeyOrdering<K> | undefined;
}

export const entriesIn = <R, E>(run: Node<R, E>): E[] => run.values as E[];

export function entryAt<K, V, R>({ tree }: OrderedEntries<K, V, R>, index: number): Ranked<K, V, R> {
  return tree.at(index, toValue);
}

/** Positive if an entry with `score` and `key` belongs after `other`. */
export function compareToEntry<K, V, R>(
  { tree, ties }: OrderedEntries<K, V, R>,
  score: R,
  key: K,
  other: Ranked<K, V, R>,
): number {
  const { version } = tree;
  const order = tree.compare(score, other.score) || (ties?.compare(key, other.key) ?? 0);
  checkUnchanged(tree, version);
  return order;
}

/** The number of entries before one with `score` and `key`. `precedes` decides for those that tie in both. */
export function countBefore<K, V, R>(
  { tree, ties }: OrderedEntries<K, V, R>,
  score: R,
  key: K,
  precedes: (other: Ranked<K, V, R>) => boolean,
): number {
  const { version, coder } = tree;
  const code = tree.codeOf(score);
  const codeDecides = coder.decides(code);
  return partition(tree, (run, slot) => {
    const order = codeDecides ? code - run.codeAt(slot) : tree.compare(score, run.keyAt(slot, coder));
    if (order !== 0) return order > 0;
    const other = entriesIn(run)[slot];
    const byKey = ties?.compare(key, other.key) ?? 0;
    checkUnchanged(tree, version);
    return byKey === 0 ? precedes(other) : byKey > 0;
  });
}

/** The index at which an entry belongs if it arrives now. Its `score` must have been checked. */
export function indexForArrival<K, V, R>(entries: OrderedEntries<K, V, R>, score: R, key: K): number {
  return entries.ties === undefined
    ? indexAt(seek(entries.tree, score, Goal.After))
    : countBefore(entries, score, key, () => true);
}
