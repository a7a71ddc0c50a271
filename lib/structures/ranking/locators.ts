// The key index gives an entry, but not where it stands in the tree. There are two ways to find that out.
//
// If scores are primitives in natural order, nobody can have edited them, so a search for the entry's score
// leads to it. Any other score may be an object that was edited in place since it was stored, and a search
// for it would go astray. So each entry also has a label, which is a number that the library alone writes.
//
//   entries                     a    b    c    d
//   scores                      5    7    7    9
//   labels, in `BY_SCORE`      31   12   40    8     rise only among the entries that tie
//   labels, in `BY_LABEL`     100  200  250  300     rise through the whole tree
//
// The scores of one ranking are all of one kind, so it never mixes the two ways.
import type { KeyOrdering } from '../../ordering/ordering.js';
import { indexAt, type Cursor } from '../tree/cursor.js';
import { toValue } from '../projection.js';
import { readMany } from '../tree/scan.js';
import { Goal } from '../tree/goal.js';
import { seek, seekRun } from '../tree/search.js';
import type { Ranked } from './entry.js';
import { STRIDE, labelAt } from './labels.js';
import { compareToEntry, entriesIn, entryAt, indexForArrival, type OrderedEntries } from './order.js';

export type EntryCursor<K, V, R> = Cursor<R, Ranked<K, V, R>>;

interface Labelled<K, V, R> extends OrderedEntries<K, V, R> {
  relabel(index: number, label: number): void;
}

interface Locator {
  /** A cursor at or before `entry`, and most often in its run. */
  seekNear<K, V, R>(entries: OrderedEntries<K, V, R>, entry: Ranked<K, V, R>): EntryCursor<K, V, R>;
  /**
   * The index before which `entry`, which is still at `cursor`, belongs with a new score; or -1 if it keeps
   * its index.
   */
  destination<K, V, R>(
    entries: OrderedEntries<K, V, R>,
    entry: Ranked<K, V, R>,
    cursor: EntryCursor<K, V, R>,
    score: R,
  ): number;
  /** Labels `entry`, which has just been inserted at `cursor`. */
  label<K, V, R>(entries: Labelled<K, V, R>, entry: Ranked<K, V, R>, cursor: EntryCursor<K, V, R>): void;
  /** Labels the entries of a new tree, whose labels already rise among those that tie. */
  labelAll<K, V, R>(tree: OrderedEntries<K, V, R>['tree']): void;
}

const BY_SCORE: Locator = {
  seekNear: ({ tree }, { score }) => seek(tree, score, Goal.Before),

  destination(entries, entry, _cursor, score) {
    const stays = entries.tree.compare(score, entry.score) === 0 || entries.tree.size === 1;
    return stays ? -1 : indexForArrival(entries, score, entry.key);
  },

  label(_entries, entry) {
    entry.label = entry.serial;
  },

  labelAll() {},
};

const BY_LABEL: Locator = {
  seekNear: ({ tree }, { label }) => seekRun(tree, (run, slot) => entriesIn(run)[slot].label <= label),

  destination(entries, entry, cursor, score) {
    if (isStillInOrder(entries, entry, cursor, score) || entries.tree.size === 1) return -1;
    const { key } = entry;
    const from = indexAt(cursor);
    // An ordinary search may compare the new score with the entry's own stored score, which may have been
    // edited. If that misleads the search, it ends right beside the entry, so any other result can be
    // trusted. But if the entry is the first of its run, the search also takes the stem of the whole run from
    // its score, and may end anywhere.
    if (cursor.slot > cursor.node.start) {
      const index = indexForArrival(entries, score, key);
      if (index !== from && index !== from + 1) return index;
    }
    // This search never reads the entry's own score. For that entry, it reuses the answer for the one before
    // it.
    const goesLater = from === 0 || compareToEntry(entries, score, key, entryAt(entries, from - 1)) >= 0;
    return entries.tree.partition(toValue, (other) =>
      other === entry ? goesLater : compareToEntry(entries, score, key, other) >= 0,
    );
  },

  label(entries, entry, cursor) {
    // Most often both neighbours are in its run, and have room between their labels.
    const { node, slot } = cursor;
    const inRun = entriesIn(node);
    const gap = slot > node.start && slot + 1 < node.end ? inRun[slot + 1].label - inRun[slot - 1].label : 0;
    if (gap > 1) entry.label = inRun[slot - 1].label + Math.floor(gap / 2);
    else
      labelAt(
        indexAt(cursor),
        entries.tree.size,
        (index) => entryAt(entries, index).label,
        (index, label) => entries.relabel(index, label),
      );
  },

  labelAll(tree) {
    readMany(tree, 0, tree.size, toValue).forEach((entry, index) => (entry.label = index * STRIDE));
  },
};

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

export function locatorFor<R>(ordering: KeyOrdering<R>, score: R): Locator {
  return typeof score !== 'object' && ordering.sign !== 0 ? BY_SCORE : BY_LABEL;
}
