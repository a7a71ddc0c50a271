import type { Bound } from '../../contracts/order.js';
import { noCoder } from '../../ordering/coder.js';
import { isStartingWith } from '../../ordering/natural.js';
import type { KeyOrdering, Ordering } from '../../ordering/ordering.js';
import { canonicalKey } from '../../support/arrays.js';
import { checkUnchanged } from '../../support/checks.js';
import { changesByIdentity } from '../changes/by-identity.js';
import { codeIn } from '../tree/coding.js';
import { cursorAt, indexAt, type Cursor } from '../tree/cursor.js';
import { insertAt, overwrite, overwriteValue, cursorForInsert } from '../tree/insert.js';
import type { Batch } from '../tree/load.js';
import type { Node } from '../tree/node.js';
import { readMany, toValue, type Projection } from '../tree/projection.js';
import { removeAt } from '../tree/remove.js';
import { Goal, partition, seek, seekRun } from '../tree/search.js';
import { Tree, type Remover } from '../tree/tree.js';
import type { Ranked } from './entry.js';
import { KeyIndex } from './key-index.js';
import { labelAt } from './labels.js';

type Place<K, V, R> = Cursor<R, Ranked<K, V, R>>;

let lastSerial = 0;

const entriesIn = <R, E>(run: Node<R, E>): E[] => run.values as E[];

/**
 * A tree of entries by score, then by `ties` and then by arrival, with a hash map that finds them by key.
 *
 * An entry's label finds its place in the tree. Where scores are primitives in natural order, a search finds their ties,
 * and labels need only rise among those. Any other score may have been edited in place, so there the labels rise through
 * the whole tree, and finding an entry never looks at a score.
 */
export class Ranking<K, V, R> implements Remover<R, Ranked<K, V, R>> {
  /** For reading. Every change goes through the ranking. */
  readonly tree: Tree<R, Ranked<K, V, R>>;
  readonly ordering: Ordering<V, R>;
  /** Orders the keys of entries whose scores tie. */
  readonly ties: KeyOrdering<K> | undefined;
  /** A clone has none until it is first used by key. */
  private index: KeyIndex<K, Ranked<K, V, R>> | undefined = undefined;

  constructor(ordering: Ordering<V, R>, ties: KeyOrdering<K> | undefined) {
    this.tree = new Tree(noCoder(ordering), true, false);
    this.ordering = ordering;
    this.ties = ties;
  }

  get byKey(): KeyIndex<K, Ranked<K, V, R>> {
    return (this.index ??= this.buildIndex());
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
      this.byKey.add(entry);
      return;
    }
    const cursor =
      ties === undefined
        ? seek(tree, score, Goal.After)
        : cursorForInsert(tree, this.search(score, key, true), tree.codeOf(score), score);
    const entry = this.createEntry(key, value, score, 0, ++lastSerial);
    // A `Map` has a size limit of its own, so it goes first.
    this.byKey.add(entry);
    this.insert(entry, cursor);
  }

  /** Sets the entries one by one in a draft, so that the ranking changes only when all user code has run. */
  merge({ keys, values, combine }: Required<Batch<K, V>>): void {
    if (keys.length === 0) return;
    const { tree, byKey } = this;
    const { version } = tree;
    const draft = new Ranking<K, V, R>(this.ordering, this.ties);
    draft.tree.shareFrom(tree);
    draft.index = new KeyIndex(byKey);
    for (let at = 0; at < keys.length; at++) {
      const old = draft.index.get(keys[at]);
      try {
        const value = old === undefined ? values[at] : combine(old.value, values[at], old.key);
        checkUnchanged(tree, version);
        draft.rank(keys[at], value);
      } finally {
        // A callback that changed the ranking has changed the index that the draft reads, so any other error may come of that.
        checkUnchanged(tree, version);
      }
    }
    byKey.adopt(draft.index);
    tree.adopt(draft.tree);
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
    removeAt(this.tree, this.locate(entry), 1);
    this.byKey.delete(key);
    return true;
  }

  /** Takes the entries of `snapshot`, which has the same order, and mends the index from the differences. */
  restore(snapshot: Tree<R, Ranked<K, V, R>>): void {
    const { tree, index } = this;
    const changes = index === undefined ? [] : Array.from(changesByIdentity(tree, snapshot, toValue));
    tree.shareFrom(snapshot);
    try {
      const entriesThatWere = (type: string): Ranked<K, V, R>[] =>
        changes.filter((change) => change.type === type).map(({ item }) => item);
      index?.exchange(entriesThatWere('removed'), entriesThatWere('added'));
    } catch {
      // Deleted keys have used up the room in its `Map`. A new one holds whatever the snapshot's did.
      this.index = undefined;
    }
  }

  deleteAt<T>(index: number, project: Projection<R, Ranked<K, V, R>, T>): T {
    this.index?.delete(this.entryAt(index).key);
    return this.tree.deleteAt(index, project);
  }

  deleteRange(start: number, end: number): void {
    if (end - start === this.tree.size) this.index &&= new KeyIndex();
    else if (this.index)
      for (const { key } of readMany(this.tree, start, end, toValue)) this.index.delete(key);
    this.tree.deleteRange(start, end);
  }

  deleteFlagged(dropped: Uint8Array): void {
    let at = 0;
    for (const { key } of this.tree.iterate(toValue, 1)) if (dropped[at++]) this.index?.delete(key);
    this.tree.deleteFlagged(dropped);
  }

  private buildIndex(): KeyIndex<K, Ranked<K, V, R>> {
    const index = new KeyIndex<K, Ranked<K, V, R>>();
    for (const entry of this.tree.iterate(toValue, 1)) index.add(entry);
    return index;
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

  private entryAt(index: number): Ranked<K, V, R> {
    return this.tree.at(index, toValue);
  }

  private relabel(index: number, label: number): void {
    const old = this.entryAt(index);
    const entry = this.mutable(old);
    entry.label = label;
    if (entry !== old) overwriteValue(this.tree, cursorAt(this.tree, index), entry);
  }

  private locate(entry: Ranked<K, V, R>): Place<K, V, R> {
    const { tree } = this;
    const { score, key, label } = entry;
    const isFixed = this.isFixed(score);
    const first = isFixed
      ? seek(tree, score, Goal.Before)
      : seekRun(tree, (run, slot) => entriesIn(run)[slot].label <= label);
    // Looking for the very entry reads no other.
    const slot = entriesIn(first.node).indexOf(entry, first.slot);
    first.slot = slot < 0 ? first.node.end : slot;
    if (slot >= 0) return first;
    let index = this.countBefore(score, key, (other) => other.label < label);
    // An edited key or an inconsistent `ties` can mislead that search. The entry is still among those of its score.
    if (index === tree.size || this.entryAt(index) !== entry)
      for (index = indexAt(first); this.entryAt(index) !== entry;) index++;
    return cursorAt(tree, index);
  }

  /** Whether scores like this cannot be edited, and are compared without user code. One ranking never mixes the two sorts. */
  private isFixed(score: R): boolean {
    return typeof score !== 'object' && this.ordering.sign !== 0;
  }

  /** Positive if an entry with `score` and `key` belongs after `other`. */
  private compare(score: R, key: K, other: Ranked<K, V, R>): number {
    const { tree, ties } = this;
    const { version } = tree;
    const order = tree.compare(score, other.score) || (ties?.compare(key, other.key) ?? 0);
    checkUnchanged(tree, version);
    return order;
  }

  /** As `bound`, for a key that has been checked. */
  private search(score: R, key: K, afterTies: boolean): number {
    this.tree.check(score);
    return this.countBefore(score, key, () => afterTies);
  }

  /** The number of entries before one with `score` and `key`. `precedes` decides for those that tie in both. */
  private countBefore(score: R, key: K, precedes: (other: Ranked<K, V, R>) => boolean): number {
    const { tree, ties } = this;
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

  private move(entry: Ranked<K, V, R>, score: R, value: V): void {
    const { tree } = this;
    tree.check(score);
    const code = tree.codeOf(score);
    const cursor = this.locate(entry);
    cursor.code = codeIn(cursor.node, tree.coder, score, code);
    const from = indexAt(cursor);
    const stays = this.keepsPlace(entry, cursor, score) || tree.size === 1;
    const to = stays ? from : this.destination(entry, cursor, score);
    entry = this.mutable(entry);
    entry.serial = ++lastSerial;
    entry.value = value;
    entry.score = score;
    if (stays) {
      overwrite(tree, cursor, score, entry);
    } else {
      removeAt(tree, cursor, 1);
      this.insert(entry, cursorForInsert(tree, to - +(from < to), code, score));
    }
  }

  /** Whether the new score ties with the old one. If the old one may have been edited, its neighbours must agree. */
  private keepsPlace({ key, score: old }: Ranked<K, V, R>, cursor: Place<K, V, R>, score: R): boolean {
    if (this.tree.compare(score, old) !== 0) return false;
    if (this.isFixed(score)) return true;
    const index = indexAt(cursor);
    return (
      !(cursor.code - cursor.node.codeAt(cursor.slot)) &&
      (index === 0 || this.compare(score, key, this.entryAt(index - 1)) >= 0) &&
      (index === this.tree.size - 1 || this.compare(score, key, this.entryAt(index + 1)) <= 0)
    );
  }

  /** The index before which `score` belongs, while `entry` is still at `place`. */
  private destination(entry: Ranked<K, V, R>, place: Place<K, V, R>, score: R): number {
    const from = indexAt(place);
    if (this.isFixed(score)) return this.indexAfter(score, entry.key);
    // A search trusts a run's first score to show the prefix of the whole run, which an edited one no longer does.
    if (place.slot > place.node.start) {
      const index = this.indexAfter(score, entry.key);
      // A search that any other edited score has misled ends beside it.
      if (index !== from && index !== from + 1) return index;
    }
    // The entry is kept out of the question: it gets the answer for the one before it.
    const goesLater = from === 0 || this.compare(score, entry.key, this.entryAt(from - 1)) >= 0;
    return this.tree.partition(toValue, (other) =>
      other === entry ? goesLater : this.compare(score, entry.key, other) >= 0,
    );
  }

  /** Where a new arrival with `score` and `key` belongs. */
  private indexAfter(score: R, key: K): number {
    return this.ties === undefined
      ? indexAt(seek(this.tree, score, Goal.After))
      : this.search(score, key, true);
  }

  private insert(entry: Ranked<K, V, R>, cursor: Place<K, V, R>): void {
    insertAt(this.tree, cursor, entry.score, entry);
    if (this.isFixed(entry.score)) {
      entry.label = entry.serial;
      return;
    }
    // Most often both neighbours are in its run, and have room between their labels.
    const { node, slot } = cursor;
    const entries = entriesIn(node);
    const gap =
      slot > node.start && slot + 1 < node.end ? entries[slot + 1].label - entries[slot - 1].label : 0;
    if (gap > 1) entry.label = entries[slot - 1].label + Math.floor(gap / 2);
    else
      labelAt(
        indexAt(cursor),
        this.tree.size,
        (index) => this.entryAt(index).label,
        (index, label) => this.relabel(index, label),
      );
  }
}
