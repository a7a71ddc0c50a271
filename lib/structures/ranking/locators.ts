// The key index gives an entry, but not where it stands in the tree. There are two ways to find that out.
//
// If scores are primitives in natural order, nobody can have edited them, so a search for the entry's score
// leads to it. Any other score may be an object that was edited in place since it was stored, and a search
// for it would go astray. So each entry also has a label, which is a number that the library alone writes.
//
//   entries                     a    b    c    d
//   scores                      5    7    7    9
//   labels, found by score     31   12   40    8     rise only among the entries that tie
//   labels, found by label    100  200  250  300     rise through the whole tree
//
// The scores of one ranking are all of one kind, so it never mixes the two ways.
import { indexAt, type Cursor } from '../tree/cursor.js';
import { Goal } from '../tree/goal.js';
import { searchAround } from '../tree/search-around.js';
import { seek, seekRun } from '../tree/search.js';
import type { Ranked } from './entry.js';
import { labelAt } from './labels.js';
import { compareToEntry, entriesIn, entryAt, indexForArrival, type OrderedEntries } from './order.js';

export type EntryCursor<K, V, R> = Cursor<R, Ranked<K, V, R>>;

interface Labelled<K, V, R> extends OrderedEntries<K, V, R> {
  relabel(index: number, label: number): void;
}

export function isFoundByLabel<K, V, R>({ tree }: OrderedEntries<K, V, R>, score: R): boolean {
  return typeof score === 'object' || tree.coder.ordering.sign === 0;
}

/** A cursor at or before `entry`, and most often in its run. */
export function seekNear<K, V, R>(entries: Labelled<K, V, R>, entry: Ranked<K, V, R>): EntryCursor<K, V, R> {
  if (!isFoundByLabel(entries, entry.score)) return seek(entries.tree, entry.score, Goal.Before);
  return seekRun(entries.tree, (run, slot) => entriesIn(run)[slot].label <= entry.label);
}

/** The index before which `entry`, which is at `cursor`, belongs with a new score. It is -1 if it stays. */
export function destination<K, V, R>(
  entries: OrderedEntries<K, V, R>,
  entry: Ranked<K, V, R>,
  cursor: EntryCursor<K, V, R>,
  score: R,
): number {
  const { tree } = entries;
  const { key } = entry;
  const byLabel = isFoundByLabel(entries, score);
  const stays = byLabel ? isStillInOrder(entries, entry, cursor, score) : !tree.compare(score, entry.score);
  if (stays || tree.size === 1) return -1;
  const found = indexForArrival(entries, score, key);
  if (!byLabel) return found;
  return searchAround(
    tree,
    cursor,
    found,
    (run, slot) => compareToEntry(entries, score, key, entriesIn(run)[slot]) >= 0,
  );
}

/** Labels the entry that has just been inserted at `cursor`. */
export function labelNew<K, V, R>(entries: Labelled<K, V, R>, cursor: EntryCursor<K, V, R>): void {
  const { node, slot } = cursor;
  const inRun = entriesIn(node);
  const entry = inRun[slot];
  if (!isFoundByLabel(entries, entry.score)) {
    entry.label = entry.serial;
    return;
  }
  // Most often both neighbours are in its run, and have room between their labels.
  const gap = slot > node.start && slot + 1 < node.end ? inRun[slot + 1].label - inRun[slot - 1].label : 0;
  const labelOf = (index: number): number => entryAt(entries, index).label;
  if (gap > 1) entry.label = inRun[slot - 1].label + Math.floor(gap / 2);
  else labelAt(indexAt(cursor), entries.tree.size, labelOf, (index, label) => entries.relabel(index, label));
}

/**
 * Whether the new score ties with the old one. They may be one object that was edited in place, which ties
 * with itself. So its stored code must not have changed either, and it must still be in order with both of
 * its neighbours.
 */
function isStillInOrder<K, V, R>(
  entries: OrderedEntries<K, V, R>,
  { key, score: old }: Ranked<K, V, R>,
  cursor: EntryCursor<K, V, R>,
  score: R,
): boolean {
  const index = indexAt(cursor);
  return (
    entries.tree.compare(score, old) === 0 &&
    !entries.tree.coder.compareCodes(cursor.code, cursor.node.codeAt(cursor.slot)) &&
    (index === 0 || compareToEntry(entries, score, key, entryAt(entries, index - 1)) >= 0) &&
    (index === entries.tree.size - 1 || compareToEntry(entries, score, key, entryAt(entries, index + 1)) <= 0)
  );
}
