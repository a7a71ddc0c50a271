// Sets or sorts many entries of a ranking at once.
import type { KeyOrdering } from '../../ordering/ordering.js';
import { sortKeys } from '../../ordering/sort.js';
import { checkUnchanged } from '../../support/checks.js';
import { toValue } from '../projection.js';
import { load, type Batch } from '../tree/load.js';
import { readMany } from '../tree/scan.js';
import type { Tree } from '../tree/tree.js';
import { nextSerial, type Ranked } from './entry.js';
import { STRIDE } from './labels.js';
import { isFoundByLabel } from './locators.js';
import { Ranking } from './ranking.js';

/**
 * Sets entries with the outcome that `rank` for each would have. If the ranking starts empty, they wait in
 * the order of their arrival, and are sorted once at the end. Nothing else may use the ranking until `finish`
 * has returned.
 */
export class BulkWriter<K, V, R> {
  private readonly ranking: Ranking<K, V, R>;
  /**
   * The entries that wait to be sorted. Their labels give their order of arrival, as does this array unless
   * `hasMoved`.
   */
  private waiting: Ranked<K, V, R>[] | undefined;
  private hasMoved: boolean = false;

  constructor(ranking: Ranking<K, V, R>) {
    this.ranking = ranking;
    this.waiting = ranking.tree.size === 0 ? [] : undefined;
  }

  set(key: K, value: V, combine?: Batch<K, V>['combine']): void {
    const { ranking } = this;
    const entry = ranking.byKey.get(key);
    // A score that is an object may be edited in place, and only its neighbours in the tree can show whether
    // it has moved.
    if (typeof entry?.score === 'object') this.finish();
    if (entry !== undefined && combine !== undefined) value = combine(entry.value, value, entry.key);
    if (this.waiting === undefined) {
      ranking.rank(key, value);
      return;
    }
    const { ordering } = ranking;
    const score = ordering.keyOf(value);
    ranking.ties?.check(key);
    if (entry === undefined) {
      const serial = nextSerial();
      const fresh = ranking.createEntry(key, value, score, serial, serial);
      ranking.byKey.add(fresh);
      this.waiting.push(fresh);
      return;
    }
    // The sort checks only the last score of each key.
    ordering.check(entry.score);
    if (ordering.compare(score, entry.score) !== 0) {
      entry.label = nextSerial();
      this.hasMoved = true;
    }
    entry.value = value;
    entry.score = score;
  }

  finish(): void {
    const { ranking, waiting } = this;
    this.waiting = undefined;
    if (this.hasMoved) waiting?.sort((a, b) => a.label - b.label);
    if (waiting?.length) ranking.tree.adopt(treeOf(ranking, waiting));
  }
}

/** Sets the entries in a draft, so that `ranking` changes only when all user code has run. */
export function merge<K, V, R>(ranking: Ranking<K, V, R>, { keys, values, combine }: Batch<K, V>): void {
  if (keys.length === 0) return;
  const { tree } = ranking;
  const { version } = tree;
  const draft = new Ranking<K, V, R>(ranking.ordering, ranking.ties);
  draft.restore(ranking);
  const writer = new BulkWriter(draft);
  for (let at = 0; at < keys.length && tree.version === version; at++)
    writer.set(keys[at], values[at], combine);
  writer.finish();
  checkUnchanged(tree, version);
  ranking.byKey = draft.byKey;
  tree.adopt(draft.tree);
}

/** Reads every score again, and sorts stably. The entries are copied, as clones may share them. */
export function reorder<K, V, R>(ranking: Ranking<K, V, R>): void {
  const { tree, ordering, ties } = ranking;
  const { version, size } = tree;
  if (size === 0) return;
  const entries = readMany(tree, 0, size, toValue).map(({ key, value, serial }) => {
    ties?.check(key);
    return ranking.createEntry(key, value, ordering.keyOf(value), nextSerial(), serial);
  });
  const draft = treeOf(ranking, entries);
  checkUnchanged(tree, version);
  for (const entry of entries) ranking.byKey.replace(entry);
  tree.adopt(draft);
}

/**
 * A new tree that owns `entries`, which no tree has yet. Their labels must rise, and those that tie in score
 * and key keep that order.
 */
function treeOf<K, V, R>(ranking: Ranking<K, V, R>, entries: Ranked<K, V, R>[]): Tree<R, Ranked<K, V, R>> {
  const { tree, ordering, ties } = ranking;
  const values = ties === undefined ? entries : sortedWithTies(entries, ordering, ties);
  const draft = tree.createEmpty();
  load(draft, { keys: values.map(({ score }) => score), values });
  for (const entry of entries) entry.owner = draft.owner;
  if (isFoundByLabel(ranking, entries[0].score))
    readMany(draft, 0, draft.size, toValue).forEach((entry, index) => (entry.label = index * STRIDE));
  return draft;
}

/** Keys are compared only where their scores tie, because other keys need not be of one kind. */
function sortedWithTies<K, V, R>(
  entries: readonly Ranked<K, V, R>[],
  ordering: KeyOrdering<R>,
  ties: KeyOrdering<K>,
): Ranked<K, V, R>[] {
  const scores = entries.map(({ score }) => score);
  const { order } = sortKeys(scores, ordering);
  const sorted: Ranked<K, V, R>[] = [];
  for (let start = 0, end = 1; start < order.length; start = end++) {
    const group = [entries[order[start]]];
    while (end < order.length && ordering.compare(scores[order[end]], group[0].score) === 0)
      group.push(entries[order[end++]]);
    if (group.length > 1) group.sort((a, b) => ties.compare(a.key, b.key));
    for (const entry of group) sorted.push(entry);
  }
  return sorted;
}
