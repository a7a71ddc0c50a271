import type { Bound } from '../../contracts/order.js';
import { noCoder } from '../../ordering/coder.js';
import { isStartingWith } from '../../ordering/natural.js';
import type { KeyOrdering, Ordering } from '../../ordering/ordering.js';
import { canonicalKey } from '../../support/arrays.js';
import { checkUnchanged } from '../../support/checks.js';
import { codeIn } from '../tree/coding.js';
import { cursorAt, indexAt } from '../tree/cursor.js';
import { insertAt, overwrite, overwriteValue, cursorForInsert } from '../tree/insert.js';
import { toValue, type Projection } from '../projection.js';
import { readMany } from '../tree/scan.js';
import { removeAt } from '../tree/remove.js';
import { Goal } from '../tree/goal.js';
import { seek } from '../tree/search.js';
import { Tree, type Remover } from '../tree/tree.js';
import { nextSerial, type Ranked } from './entry.js';
import { KeyIndex } from './key-index.js';
import { destination, labelNew, seekNear, type EntryCursor } from './locators.js';
import { countBefore, entriesIn, entryAt } from './order.js';

/** A tree of entries in the order of their scores, with an index that finds them by key. */
export class Ranking<K, V, R> implements Remover<R, Ranked<K, V, R>> {
  readonly tree: Tree<R, Ranked<K, V, R>>;
  byKey: KeyIndex<K, Ranked<K, V, R>> = new KeyIndex();
  readonly ordering: Ordering<V, R>;
  /** Orders the keys of entries whose scores tie. */
  readonly ties: KeyOrdering<K> | undefined;

  constructor(ordering: Ordering<V, R>, ties: KeyOrdering<K> | undefined) {
    this.tree = new Tree(noCoder(ordering), true, false);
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
    const entry = this.createEntry(key, value, score, 0, nextSerial());
    if (tree.size === 0) {
      tree.add(score, entry);
      this.byKey.add(entry);
      return;
    }
    const cursor =
      ties === undefined
        ? seek(tree, score, Goal.After)
        : cursorForInsert(tree, this.search(score, entry.key, true), tree.codeOf(score), score);
    // The index can refuse a key when it is full, so it is written to first.
    this.byKey.add(entry);
    this.insert(entry, cursor);
  }

  /** Makes this ranking a snapshot of `source`, which has the same order. */
  restore(source: Ranking<K, V, R>): void {
    this.byKey.shareFrom(source.byKey);
    this.tree.shareFrom(source.tree);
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
    this.byKey.delete(entryAt(this, index).key);
    return this.tree.deleteAt(index, project);
  }

  deleteRange(start: number, end: number): void {
    const { tree } = this;
    const isMost = 2 * (end - start) > tree.size;
    if (!isMost) for (const { key } of readMany(tree, start, end, toValue)) this.byKey.delete(key);
    tree.deleteRange(start, end);
    if (isMost) this.indexAfresh();
  }

  deleteFlagged(dropped: Uint8Array): void {
    const { tree } = this;
    const rest = tree.without(dropped);
    const isMost = 2 * rest.size < tree.size;
    let at = 0;
    if (!isMost) for (const { key } of tree.iterate(toValue, 1)) if (dropped[at++]) this.byKey.delete(key);
    tree.adopt(rest);
    if (isMost) this.indexAfresh();
  }

  relabel(index: number, label: number): void {
    const old = entryAt(this, index);
    const entry = this.mutable(old);
    entry.label = label;
    if (entry !== old) overwriteValue(this.tree, cursorAt(this.tree, index), entry);
  }

  createEntry(key: K, value: V, score: R, label: number, serial: number): Ranked<K, V, R> {
    return { key: canonicalKey(key), value, score, label, serial, owner: this.tree.owner };
  }

  /** When most entries have gone, indexing the rest is quicker than deleting each key. */
  private indexAfresh(): void {
    this.byKey.reset(readMany(this.tree, 0, this.tree.size, toValue));
  }

  /** `entry` if no clone shares it, or else a copy, which the caller must put in the tree. */
  private mutable(entry: Ranked<K, V, R>): Ranked<K, V, R> {
    if (entry.owner === this.tree.owner) return entry;
    const copy = this.createEntry(entry.key, entry.value, entry.score, entry.label, entry.serial);
    this.byKey.replace(copy);
    return copy;
  }

  private locate(entry: Ranked<K, V, R>): EntryCursor<K, V, R> {
    const { tree } = this;
    const { score, key, label } = entry;
    const near = seekNear(this, entry);
    // Searching a run for this very object is quick, because it reads no other entry. Its ties may go on into
    // the next run.
    if (findInRun(near, entry)) return near;
    const next = cursorAt(tree, indexAt(near));
    if (findInRun(next, entry)) return next;
    // The entries with its score go on beyond both runs.
    let index = countBefore(this, score, key, (other) => other.label < label);
    // An edited key or an inconsistent `ties` can mislead that search. Then it takes a walk through those
    // entries.
    if (index === tree.size || entryAt(this, index) !== entry)
      for (index = indexAt(near); entryAt(this, index) !== entry;) index++;
    return cursorAt(tree, index);
  }

  /** Counts the entries as `bound` does, for a key that `ties` has checked. */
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
    const to = destination(this, entry, cursor, score);
    entry = this.mutable(entry);
    entry.serial = nextSerial();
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
    labelNew(this, cursor);
  }
}

/** Moves `cursor` on to `entry`, or else to the end of its run, and says whether the entry was there. */
function findInRun<K, V, R>(cursor: EntryCursor<K, V, R>, entry: Ranked<K, V, R>): boolean {
  const slot = entriesIn(cursor.node).indexOf(entry, cursor.slot);
  cursor.slot = slot < 0 ? cursor.node.end : slot;
  return slot >= 0;
}
