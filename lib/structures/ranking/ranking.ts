import { noCoder } from '../../ordering/coder.js';
import type { Ordering } from '../../ordering/ordering.js';
import { checkUnchanged } from '../../support/checks.js';
import { fillConverted } from '../tree/builder.js';
import { codeIn } from '../tree/coding.js';
import { cursorAt, indexAt, type Cursor } from '../tree/cursor.js';
import { insertAt, overwrite } from '../tree/insert.js';
import { labelAt, type Labelled } from './labels.js';
import type { Node } from '../tree/node.js';
import { removeAt } from '../tree/remove.js';
import { Goal, partition, seek } from '../tree/search.js';
import { Column, Tree, type Reading, type Remover } from '../tree/tree.js';

/** An entry of a ranking. `score` is what the order makes of `value`. */
export interface Ranked<K, V, R> extends Labelled {
  readonly key: K;
  value: V;
  score: R;
}

const RECORDS: Reading = { column: Column.Values, convert: undefined, resumes: false };

/**
 * A tree of entries by score, with a hash map that finds them by key.
 *
 * An entry's label finds its place in the tree. Where scores are primitives in natural order, a search finds their ties,
 * and labels need only rise among those. Any other score may have been edited in place, so there the labels rise through
 * the whole tree, and finding an entry never looks at a score.
 */
export class Ranking<K, V, R> implements Remover {
  /** For reading. Every change goes through the ranking. */
  readonly tree: Tree<R, Ranked<K, V, R>>;
  readonly byKey: Map<K, Ranked<K, V, R>> = new Map();
  private readonly ordering: Ordering<V, R>;

  constructor(ordering: Ordering<V, R>) {
    this.tree = new Tree(noCoder(ordering), true, false);
    this.ordering = ordering;
  }

  /** Sets the value of `key`. All user code runs before the first write. */
  rank(key: K, value: V): void {
    const version = this.tree.version;
    const score = this.ordering.keyOf(value);
    checkUnchanged(this.tree, version);
    const old = this.byKey.get(key);
    // As in a `Map`, a key of -0 becomes 0.
    const entry = old ?? { key: key === 0 ? (0 as K) : key, value, score, label: 0 };
    if (this.tree.size === 0) {
      this.tree.add(score, entry);
      this.byKey.set(key, entry);
      return;
    }
    if (old !== undefined) {
      this.move(old, score, value);
      return;
    }
    const cursor = seek(this.tree, score, Goal.After);
    // A `Map` has a size limit of its own, so it goes first.
    try {
      this.byKey.set(key, entry);
    } catch (cause) {
      throw new RangeError(
        `A RankedMap of ${this.tree.size} entries has no room for another key: keep it to 8388608, or split the data.`,
        { cause },
      );
    }
    this.place(entry, cursor);
  }

  rankOf(key: K): number {
    const entry = this.byKey.get(key);
    return entry === undefined ? -1 : indexAt(this.locate(entry));
  }

  unrank(key: K): boolean {
    const entry = this.byKey.get(key);
    if (entry !== undefined) removeAt(this.tree, this.locate(entry), 1);
    return this.byKey.delete(key);
  }

  /** Fills this empty ranking with copies of the entries of `other`, which has the same order. O(n). */
  copyFrom(other: Ranking<K, V, R>): void {
    fillConverted(this.tree, other.tree, ({ key, value, score, label }) => {
      const entry = { key, value, score, label };
      this.byKey.set(key, entry);
      return entry;
    });
    // Labels are taken from the version, so they must go on rising.
    this.tree.version += other.tree.version;
  }

  take(index: number, reading: Reading): unknown {
    this.byKey.delete(this.entryAt(index).key);
    return this.tree.take(index, reading);
  }

  deleteRange(start: number, end: number): void {
    if (end - start === this.tree.size) this.byKey.clear();
    else
      for (const { key } of this.tree.slice(start, end, RECORDS) as Ranked<K, V, R>[]) this.byKey.delete(key);
    this.tree.deleteRange(start, end);
  }

  deleteFlagged(dropped: Uint8Array): void {
    let index = 0;
    for (const { key } of this.tree.iterate<Ranked<K, V, R>>(RECORDS, 1))
      if (dropped[index++]) this.byKey.delete(key);
    this.tree.deleteFlagged(dropped);
  }

  private entryAt(index: number): Ranked<K, V, R> {
    return this.tree.at(index, RECORDS) as Ranked<K, V, R>;
  }

  /** Whether scores like this cannot be edited, and are compared without user code. One ranking never mixes the two sorts. */
  private isFixed(score: R): boolean {
    return typeof score !== 'object' && this.ordering.traits?.plain === true;
  }

  private locate(entry: Ranked<K, V, R>): Cursor<R, Ranked<K, V, R>> {
    const fixed = this.isFixed(entry.score);
    if (fixed) {
      const cursor = seek(this.tree, entry.score, Goal.Before);
      const entries = cursor.node.values as Ranked<K, V, R>[];
      while (cursor.slot < cursor.node.end && entries[cursor.slot] !== entry) cursor.slot++;
      if (cursor.slot < cursor.node.end) return cursor;
    }
    const isEarlier = (node: Node<R, Ranked<K, V, R>>, slot: number): boolean => {
      const other = node.valueAt(slot, this.tree.coder);
      return ((fixed && this.tree.compare(other.score, entry.score)) || other.label - entry.label) < 0;
    };
    return cursorAt(this.tree, partition(this.tree, isEarlier));
  }

  private move(entry: Ranked<K, V, R>, score: R, value: V): void {
    const { tree } = this;
    tree.check(score);
    const code = tree.codeOf(score);
    const cursor = this.locate(entry);
    cursor.code = codeIn(cursor.node, tree.coder, score, code);
    const from = indexAt(cursor);
    const stays = this.keepsPlace(entry, cursor, score) || tree.size === 1;
    const to = stays ? from : this.destination(entry, from, score);
    entry.value = value;
    entry.score = score;
    if (stays) {
      overwrite(tree, cursor, score, entry);
    } else {
      removeAt(tree, cursor, 1);
      const target = cursorAt(tree, to - +(from < to));
      target.code = codeIn(target.node, tree.coder, score, code);
      this.place(entry, target);
    }
  }

  /** Whether the new score ties with the old one. If the old one may have been edited, its neighbours must agree. */
  private keepsPlace(entry: Ranked<K, V, R>, cursor: Cursor<R, Ranked<K, V, R>>, score: R): boolean {
    if (this.tree.compare(score, entry.score) !== 0) return false;
    if (this.isFixed(score)) return true;
    const { node, slot } = cursor;
    const index = indexAt(cursor);
    return (
      !(cursor.code - node.codeAt(slot)) &&
      (index === 0 || this.tree.compare(score, this.entryAt(index - 1).score) >= 0) &&
      (index === this.tree.size - 1 || this.tree.compare(score, this.entryAt(index + 1).score) <= 0)
    );
  }

  /** The index before which `score` belongs, while `entry` is still at `from`. */
  private destination(entry: Ranked<K, V, R>, from: number, score: R): number {
    const index = indexAt(seek(this.tree, score, Goal.After));
    // A search that an edited score has misled ends beside it. It is done again, with that entry kept out of the question.
    if (this.isFixed(score) || (index !== from && index !== from + 1)) return index;
    const goesLater = from === 0 || this.tree.compare(score, this.entryAt(from - 1).score) >= 0;
    return this.tree.partition(RECORDS, (other: Ranked<K, V, R>) =>
      other === entry ? goesLater : this.tree.compare(score, other.score) >= 0,
    );
  }

  private place(entry: Ranked<K, V, R>, cursor: Cursor<R, Ranked<K, V, R>>): void {
    insertAt(this.tree, cursor, entry.score, entry);
    if (this.isFixed(entry.score)) entry.label = this.tree.version;
    else labelAt(indexAt(cursor), this.tree.size, (index) => this.entryAt(index));
  }
}
