import type { Ordering } from '../../ordering/ordering.js';
import { checkUnchanged } from '../../support/checks.js';
import { mapValues } from './builder.js';
import { cursorAt, type Cursor } from './cursor.js';
import { checkedProbe, insertAt, overwrite } from './insert.js';
import { labelAt, type Labelled } from './labels.js';
import type { Node } from './node.js';
import type { Probe } from './probe.js';
import { removeAt } from './remove.js';
import { Ties, partition, seek } from './search.js';
import { Column, Tree, type Reading } from './tree.js';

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
export class Ranking<K, V, R> extends Tree<R, Ranked<K, V, R>> {
  readonly byKey: Map<K, Ranked<K, V, R>> = new Map();
  private readonly ordering: Ordering<V, R>;

  constructor(ordering: Ordering<V, R>) {
    super(ordering, true, false);
    this.ordering = ordering;
  }

  /** Sets the value of `key`. All user code runs before the first write. */
  rank(key: K, value: V): void {
    const version = this.version;
    const score = this.ordering.keyOf(value);
    checkUnchanged(this, version);
    const old = this.byKey.get(key);
    // As in a `Map`, a key of -0 becomes 0.
    const entry = old ?? { key: key === 0 ? (0 as K) : key, value, score, label: 0 };
    if (this.size === 0) {
      this.add(score, entry);
      this.byKey.set(key, entry);
      return;
    }
    const probe = checkedProbe(this, score);
    if (old !== undefined) {
      this.move(old, probe, value);
      return;
    }
    const cursor = seek(this, score, Ties.After);
    // A `Map` has a size limit of its own, so it goes first.
    try {
      this.byKey.set(key, entry);
    } catch (cause) {
      throw new RangeError(
        `A RankedMap of ${this.size} entries has no room for another key: keep it to 8388608, or split the data.`,
        { cause },
      );
    }
    this.place(entry, cursor, probe);
  }

  rankOf(key: K): number {
    const entry = this.byKey.get(key);
    return entry === undefined ? -1 : this.locate(entry).index;
  }

  unrank(key: K): boolean {
    const entry = this.byKey.get(key);
    if (entry !== undefined) removeAt(this, this.locate(entry), 1);
    return this.byKey.delete(key);
  }

  /** Fills this empty ranking with copies of the entries of `other`, which has the same order. O(n). */
  copyFrom(other: Ranking<K, V, R>): void {
    this.adopt(
      mapValues(other, ({ key, value, score, label }) => {
        const entry = { key, value, score, label };
        this.byKey.set(key, entry);
        return entry;
      }),
    );
    // Labels are taken from the version, so they must go on rising.
    this.version += other.version;
  }

  override take(index: number, reading: Reading): unknown {
    this.byKey.delete(this.entryAt(index).key);
    return super.take(index, reading);
  }

  override deleteRange(start: number, end: number): void {
    if (end - start === this.size) this.byKey.clear();
    else for (const { key } of this.slice(start, end, RECORDS) as Ranked<K, V, R>[]) this.byKey.delete(key);
    super.deleteRange(start, end);
  }

  override deleteFlagged(dropped: Uint8Array): void {
    let index = 0;
    for (const { key } of this.iterate<Ranked<K, V, R>>(RECORDS, 1))
      if (dropped[index++]) this.byKey.delete(key);
    super.deleteFlagged(dropped);
  }

  private entryAt(index: number): Ranked<K, V, R> {
    return this.at(index, RECORDS) as Ranked<K, V, R>;
  }

  /** Whether scores like this cannot be edited, and are compared without user code. One ranking never mixes the two sorts. */
  private isFixed(score: R): boolean {
    return typeof score !== 'object' && this.ordering.traits?.plain === true;
  }

  private locate(entry: Ranked<K, V, R>): Cursor<R, Ranked<K, V, R>> {
    const fixed = this.isFixed(entry.score);
    if (fixed) {
      const cursor = seek(this, entry.score, Ties.Before);
      const entries = cursor.node.values as Ranked<K, V, R>[];
      while (cursor.slot < cursor.node.end && entries[cursor.slot] !== entry) cursor.slot++;
      if (cursor.slot < cursor.node.end) return cursor;
    }
    const isEarlier = (node: Node<R, Ranked<K, V, R>>, slot: number): boolean => {
      const other = node.valueAt(slot, this.coder);
      return ((fixed && this.compare(other.score, entry.score)) || other.label - entry.label) < 0;
    };
    return cursorAt(this, partition(this, isEarlier));
  }

  private move(entry: Ranked<K, V, R>, probe: Probe<R>, value: V): void {
    const cursor = this.locate(entry);
    const from = cursor.index;
    const stays = this.keepsPlace(entry, cursor, probe) || this.size === 1;
    const to = stays ? from : this.destination(entry, from, probe.key);
    entry.value = value;
    entry.score = probe.key;
    if (stays) {
      overwrite(this, cursor, probe, entry);
    } else {
      removeAt(this, cursor, 1);
      this.place(entry, cursorAt(this, to - +(from < to)), probe);
    }
  }

  /** Whether the new score ties with the old one. If the old one may have been edited, its neighbours must agree. */
  private keepsPlace(
    entry: Ranked<K, V, R>,
    { node, slot, index }: Cursor<R, Ranked<K, V, R>>,
    probe: Probe<R>,
  ): boolean {
    const score = probe.key;
    if (this.compare(score, entry.score) !== 0) return false;
    if (this.isFixed(score)) return true;
    return (
      !(probe.codeIn(node) - node.codeAt(slot)) &&
      (index === 0 || this.compare(score, this.entryAt(index - 1).score) >= 0) &&
      (index === this.size - 1 || this.compare(score, this.entryAt(index + 1).score) <= 0)
    );
  }

  /** The index before which `score` belongs, while `entry` is still at `from`. */
  private destination(entry: Ranked<K, V, R>, from: number, score: R): number {
    const { index } = seek(this, score, Ties.After);
    // A search that an edited score has misled ends beside it. It is done again, with that entry kept out of the question.
    if (this.isFixed(score) || (index !== from && index !== from + 1)) return index;
    const goesLater = from === 0 || this.compare(score, this.entryAt(from - 1).score) >= 0;
    return this.partition(RECORDS, (other: Ranked<K, V, R>) =>
      other === entry ? goesLater : this.compare(score, other.score) >= 0,
    );
  }

  private place(entry: Ranked<K, V, R>, cursor: Cursor<R, Ranked<K, V, R>>, probe: Probe<R>): void {
    insertAt(this, cursor, probe, entry);
    if (this.isFixed(entry.score)) entry.label = this.version;
    else labelAt(cursor.index, this.size, (index) => this.entryAt(index));
  }
}
