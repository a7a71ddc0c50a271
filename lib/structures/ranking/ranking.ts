import type { Bound } from '../../contracts/order.js';
import { noCoder } from '../../ordering/coder.js';
import { isStartingWith } from '../../ordering/natural.js';
import type { KeyOrdering, Ordering } from '../../ordering/ordering.js';
import { canonicalKey } from '../../support/arrays.js';
import { checkUnchanged } from '../../support/checks.js';
import { codeIn } from '../tree/coding.js';
import { cursorAt, indexAt } from '../tree/cursor.js';
import { insertAt, overwrite, overwriteValue, cursorForInsert } from '../tree/insert.js';
import { load, type Batch } from '../tree/load.js';
import { toValue, type Projection } from '../projection.js';
import { readMany } from '../tree/scan.js';
import { removeAt } from '../tree/remove.js';
import { Goal, seek } from '../tree/search.js';
import { Tree, type Remover } from '../tree/tree.js';
import type { Ranked } from './entry.js';
import { freshLabel } from './labels.js';
import { locatorFor, type EntryCursor } from './locators.js';
import { countBefore, entriesIn, entryAt } from './order.js';
import { SharedIndex, Version } from './version.js';

let lastSerial = 0;

/** A tree of entries in the order of their scores, with a hash map that finds them by key. */
export class Ranking<K, V, R> extends Version<R, K, Ranked<K, V, R>> implements Remover<R, Ranked<K, V, R>> {
  readonly ordering: Ordering<V, R>;
  /** Orders the keys of entries whose scores tie. */
  readonly ties: KeyOrdering<K> | undefined;

  constructor(ordering: Ordering<V, R>, ties: KeyOrdering<K> | undefined) {
    super(new Tree(noCoder(ordering), true, false));
    this.ordering = ordering;
    this.ties = ties;
  }

  /** Sets the value of `key`. All user code runs before the first write. */
  rank(key: K, value: V): void {
    const { tree, ties } = this;
    const { version } = tree;
    const score = this.ordering.keyOf(value);
    ties?.check(key);
    checkUnchanged(tree, version);
    const old = this.byKey.get(key);
    if (old !== undefined) {
      this.move(old, score, value);
      return;
    }
    key = canonicalKey(key);
    if (tree.size === 0) {
      const entry = this.createEntry(key, value, score, 0, ++lastSerial);
      tree.add(score, entry);
      // If a callback took the index away, taking it back adds this entry already.
      this.byKey.exchange([], [entry]);
      return;
    }
    const cursor =
      ties === undefined
        ? seek(tree, score, Goal.After)
        : cursorForInsert(tree, this.search(score, key, true), tree.codeOf(score), score);
    const entry = this.createEntry(key, value, score, 0, ++lastSerial);
    // The index can refuse a key when it is full, so it is written to first.
    this.byKey.add(entry);
    this.insert(entry, cursor);
  }

  /** Sets the entries one by one in a draft, so that the ranking changes only when all user code has run. */
  merge({ keys, values, combine }: Required<Batch<K, V>>): void {
    if (keys.length === 0) return;
    const { tree } = this;
    const { version } = tree;
    const draft = new Ranking<K, V, R>(this.ordering, this.ties);
    draft.tree.shareFrom(tree);
    const written = draft.ownIndex(new SharedIndex(() => this.byKey));
    for (let at = 0; at < keys.length; at++) {
      const old = written.get(keys[at]);
      try {
        const value = old === undefined ? values[at] : combine(old.value, values[at], old.key);
        checkUnchanged(tree, version);
        draft.rank(keys[at], value);
      } finally {
        // The draft reads this ranking's index. So if a callback changed the ranking, that is the real cause of any error.
        checkUnchanged(tree, version);
      }
    }
    this.byKey.adopt(written);
    tree.adopt(draft.tree);
  }

  /** Reads every score again, and sorts stably. The entries are copied, as clones may share them. */
  reorder(): void {
    const { tree, ordering, ties } = this;
    const { version, size } = tree;
    if (size === 0) return;
    const draft = tree.createEmpty();
    const entries = readMany(tree, 0, size, toValue).map(({ key, value, label, serial }) => {
      ties?.check(key);
      return { key, value, score: ordering.checkedKeyOf(value), label, serial, owner: draft.owner };
    });
    entries.sort((a, b) => ordering.compare(a.score, b.score) || (ties?.compare(a.key, b.key) ?? 0));
    load(draft, { keys: entries.map(({ score }) => score), values: entries });
    checkUnchanged(tree, version);
    const index = this.indexIfUsed;
    // They are labelled as the tree has them, which under an inconsistent comparer is not as they were sorted.
    readMany(draft, 0, size, toValue).forEach((entry, at) => {
      entry.label = freshLabel(at, size);
      index?.set(entry.key, entry);
    });
    tree.adopt(draft);
  }

  rankOf(key: K): number {
    const entry = this.byKey.get(key);
    return entry === undefined ? -1 : indexAt(this.locate(entry));
  }

  /** The number of entries before those that tie with both `score` and `key`, or through them. */
  bound(score: Bound<R>, key: K, afterTies: boolean): number {
    const { tree } = this;
    const { version } = tree;
    if (isStartingWith(score))
      throw new TypeError('A key cannot follow startingWith: pass a whole value, or leave the key out.');
    this.ties?.check(key);
    checkUnchanged(tree, version);
    return this.search(score, key, afterTies);
  }

  unrank(key: K): boolean {
    const entry = this.byKey.get(key);
    if (entry === undefined) return false;
    const cursor = this.locate(entry);
    this.byKey.delete(key);
    removeAt(this.tree, cursor, 1);
    return true;
  }

  deleteAt<T>(index: number, project: Projection<R, Ranked<K, V, R>, T>): T {
    this.indexIfUsed?.delete(entryAt(this, index).key);
    return this.tree.deleteAt(index, project);
  }

  deleteRange(start: number, end: number): void {
    if (end - start === this.tree.size) {
      this.dropIndex();
    } else {
      const index = this.indexIfUsed;
      if (index) for (const { key } of readMany(this.tree, start, end, toValue)) index.delete(key);
    }
    this.tree.deleteRange(start, end);
  }

  deleteFlagged(dropped: Uint8Array): void {
    const index = this.indexIfUsed;
    let at = 0;
    for (const { key } of this.tree.iterate(toValue, 1)) if (dropped[at++]) index?.delete(key);
    this.tree.deleteFlagged(dropped);
  }

  relabel(index: number, label: number): void {
    const old = entryAt(this, index);
    const entry = this.mutable(old);
    entry.label = label;
    if (entry !== old) overwriteValue(this.tree, cursorAt(this.tree, index), entry);
  }

  private createEntry(key: K, value: V, score: R, label: number, serial: number): Ranked<K, V, R> {
    return { key, value, score, label, serial, owner: this.tree.owner };
  }

  /** `entry` if no clone shares it, or else a copy, which the caller must put in the tree. */
  private mutable(entry: Ranked<K, V, R>): Ranked<K, V, R> {
    if (entry.owner === this.tree.owner) return entry;
    const copy = this.createEntry(entry.key, entry.value, entry.score, entry.label, entry.serial);
    this.byKey.set(copy.key, copy);
    return copy;
  }

  private locate(entry: Ranked<K, V, R>): EntryCursor<K, V, R> {
    const { tree } = this;
    const { score, key, label } = entry;
    const near = locatorFor(this.ordering, score).seekNear(this, entry);
    // Searching the run for this very object is quick, because it reads no other entry.
    const slot = entriesIn(near.node).indexOf(entry, near.slot);
    near.slot = slot < 0 ? near.node.end : slot;
    if (slot >= 0) return near;
    // The entries with its score go on beyond that run.
    let index = countBefore(this, score, key, (other) => other.label < label);
    // An edited key or an inconsistent `ties` can mislead that search. Then it takes a walk through those entries.
    if (index === tree.size || entryAt(this, index) !== entry)
      for (index = indexAt(near); entryAt(this, index) !== entry;) index++;
    return cursorAt(tree, index);
  }

  /** As `bound`, for a key that has been checked. */
  private search(score: R, key: K, afterTies: boolean): number {
    this.tree.check(score);
    return countBefore(this, score, key, () => afterTies);
  }

  private move(entry: Ranked<K, V, R>, score: R, value: V): void {
    const { tree } = this;
    tree.check(score);
    const code = tree.codeOf(score);
    const cursor = this.locate(entry);
    cursor.code = codeIn(cursor.node, tree.coder, score, code);
    const from = indexAt(cursor);
    const to = locatorFor(this.ordering, score).destination(this, entry, cursor, score);
    entry = this.mutable(entry);
    entry.serial = ++lastSerial;
    entry.value = value;
    entry.score = score;
    if (to < 0) {
      overwrite(tree, cursor, score, entry);
    } else {
      removeAt(tree, cursor, 1);
      this.insert(entry, cursorForInsert(tree, to - +(from < to), code, score));
    }
  }

  private insert(entry: Ranked<K, V, R>, cursor: EntryCursor<K, V, R>): void {
    insertAt(this.tree, cursor, entry.score, entry);
    locatorFor(this.ordering, entry.score).label(this, entry, cursor);
  }
}
