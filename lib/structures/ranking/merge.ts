import { checkUnchanged } from '../../support/checks.js';
import { cursorAt, indexAt } from '../tree/cursor.js';
import { overwriteValue } from '../tree/insert.js';
import type { Batch } from '../tree/load.js';
import type { Ranked } from './entry.js';
import { Ranking } from './ranking.js';

/** A snapshot of a ranking that copies each entry before it writes to it. Its `byKey` has only the entries that are its own. */
class Draft<K, V, R> extends Ranking<K, V, R> {
  constructor({ tree, ordering, ties }: Ranking<K, V, R>) {
    super(ordering, ties);
    this.tree.shareFrom(tree);
    // Labels are taken from the version, so they must go on rising.
    this.tree.version += tree.version;
  }

  /** The draft's own entry for the key of `shared`, which is an entry of the original. */
  mutable(shared: Ranked<K, V, R>): Ranked<K, V, R> {
    return this.byKey.get(shared.key) ?? this.mutableAt(indexAt(this.locate(shared)));
  }

  protected override mutableAt(index: number): Ranked<K, V, R> {
    const entry = this.entryAt(index);
    if (this.byKey.get(entry.key) !== undefined) return entry;
    const copy = this.registerCopy(entry);
    overwriteValue(this.tree, cursorAt(this.tree, index), copy);
    return copy;
  }
}

/** Sets the entries one by one, or none of them if it throws. The ranking changes only when all user code has run. */
export function merge<K, V, R>(
  ranking: Ranking<K, V, R>,
  { keys, values, combine }: Required<Batch<K, V>>,
): void {
  if (keys.length === 0) return;
  const { tree, byKey } = ranking;
  const { version } = tree;
  const draft = new Draft(ranking);
  for (let index = 0; index < keys.length; index++) {
    const shared = byKey.get(keys[index]);
    const old = shared === undefined ? draft.byKey.get(keys[index]) : draft.mutable(shared);
    try {
      draft.rank(keys[index], old === undefined ? values[index] : combine(old.value, values[index], old.key));
    } finally {
      // A callback that changed the ranking has changed entries that the draft shares, so any other error may come of that.
      checkUnchanged(tree, version);
    }
  }
  // New keys go in first, as only they can be refused, and only they can be taken out again.
  const entries = draft.byKey.toArray();
  const added: K[] = [];
  try {
    for (const entry of entries) {
      if (byKey.get(entry.key) !== undefined) continue;
      byKey.add(entry);
      added.push(entry.key);
    }
  } catch (error) {
    for (const key of added) byKey.delete(key);
    throw error;
  }
  for (const entry of entries) byKey.set(entry.key, entry);
  tree.adopt(draft.tree);
  tree.version = draft.tree.version;
}
