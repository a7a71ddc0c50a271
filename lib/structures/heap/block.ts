import { emptyCodes, slotColumn } from '../columns.js';
import type { Referee } from './referee.js';

/** Follows one entry as it moves. Its place is -1 once the entry has left. */
export interface Tracker {
  place: number;
}

/** In place of a slot: no entry. */
export const NOBODY = -1;

/** The most entries in a block. A block's columns then fit in the CPU's cache. Tests lower it. */
export const blockLimit: { size: number } = { size: 4096 };

/**
 * Entries that arrived one after another, in parallel columns. Of those that tie, the one in the lower slot came first.
 * A removal is planned and then committed, so that the comparer runs before anything changes.
 */
export abstract class Block<K, V> implements Tracker {
  /** The number of entries that have not left. */
  size: number = 0;
  /** An entry's place in the whole heap is this plus its slot. */
  base: number = 0;
  /** This block's own leaf in the tournament of blocks. */
  place: number = -1;
  /** The code of each slot is at the next index. That of `NOBODY` comes first, and is `Infinity`. */
  protected codes: number[];
  /** Present unless the keys can be had from the codes. */
  protected keys: K[] | undefined;
  /** Present if values differ from keys. */
  protected values: V[] | undefined;
  /** Absent until an entry is tracked, so that plain pushes pay nothing for it. */
  protected trackers: (Tracker | undefined)[] | undefined = undefined;

  constructor(capacity: number, hasKeys: boolean, hasValues: boolean) {
    this.codes = emptyCodes(capacity + 1);
    this.keys = hasKeys ? slotColumn(this.capacity) : undefined;
    this.values = hasValues ? slotColumn(this.capacity) : undefined;
  }

  /** The slot of the entry that goes first. */
  abstract get first(): number;

  abstract holds(slot: number): boolean;

  /** Makes the comparisons that removing the entry in `slot` needs. */
  abstract planRemoval(referee: Referee<K>, slot: number): number;

  /** What `first` will be after that removal; `NOBODY` if nothing is left. */
  abstract firstAfter(referee: Referee<K>, slot: number, plan: number): number;

  abstract remove(referee: Referee<K>, slot: number, plan: number): void;

  /** Gives a function that puts `slot` back as it is now. */
  abstract restorer(referee: Referee<K>, slot: number): () => void;

  /** Calls `visit` for each entry, by rising slot, that `reaches`. An entry reaches only if all that go before it do. */
  abstract visitLeading(reaches: (slot: number) => boolean, visit: (slot: number) => void): void;

  /** A copy without trackers. */
  abstract copy(referee: Referee<K>): Block<K, V>;

  get capacity(): number {
    return this.codes.length - 1;
  }

  get hasValues(): boolean {
    return this.values !== undefined;
  }

  codeAt(slot: number): number {
    return this.codes[slot + 1];
  }

  keyAt({ coder }: Referee<K>, slot: number): K {
    return this.keys === undefined ? coder.decode(this.codeAt(slot)) : this.keys[slot];
  }

  /** The value, or the key where there are no values. */
  valueAt(referee: Referee<K>, slot: number): V {
    return this.values === undefined ? (this.keyAt(referee, slot) as unknown as V) : this.values[slot];
  }

  trackerAt(slot: number): Tracker | undefined {
    return this.trackers?.[slot];
  }

  /** Negative if the entry in `slot` goes before that in `otherSlot` of `other`, and 0 if they tie. */
  compareWith(referee: Referee<K>, slot: number, other: Block<K, unknown>, otherSlot: number): number {
    const { coded, exact } = referee.coder;
    const order = (coded && this.codeAt(slot) - other.codeAt(otherSlot)) || 0;
    return order !== 0 || exact
      ? order
      : referee.compare(this.keyAt(referee, slot), other.keyAt(referee, otherSlot));
  }

  /** The keys by slot, in a new column. */
  copyKeys(referee: Referee<K>): K[] {
    if (this.keys !== undefined) return this.keys.slice();
    const keys = slotColumn<K>(this.capacity);
    for (let slot = 0; slot < keys.length; slot++) keys[slot] = this.keyAt(referee, slot);
    return keys;
  }

  dismissTrackers(): void {
    this.trackers?.forEach((tracker) => tracker && (tracker.place = -1));
  }

  track(slot: number, tracker: Tracker): void {
    (this.trackers ??= slotColumn(this.capacity))[slot] = tracker;
    tracker.place = this.base + slot;
  }

  /** Tells every tracker where its entry is. Until then, a new block can be thrown away without a trace. */
  claimTrackers(base: number): void {
    this.base = base;
    this.trackers?.forEach((tracker, slot) => tracker && (tracker.place = base + slot));
  }

  protected write(referee: Referee<K>, slot: number, code: number, key: K, value: V): void {
    if (this.keys === undefined && !referee.coder.lossless) this.keys = this.copyKeys(referee);
    this.codes[slot + 1] = code;
    if (this.keys !== undefined) this.keys[slot] = key;
    if (this.values !== undefined) this.values[slot] = value;
  }

  /** Copies an entry of another block, with its tracker, into a block that was made for the present coder. */
  protected copyEntry(referee: Referee<K>, source: Block<K, V>, from: number, slot: number): void {
    this.codes[slot + 1] = source.codeAt(from);
    if (this.keys !== undefined) this.keys[slot] = source.keyAt(referee, from);
    if (this.values !== undefined) this.values[slot] = (source.values as V[])[from];
    if (source.trackers !== undefined)
      (this.trackers ??= slotColumn(this.capacity))[slot] = source.trackers[from];
  }

  /** Takes the columns of `source`, as copies. */
  protected copyColumns(source: Block<K, V>): void {
    this.size = source.size;
    this.base = source.base;
    this.codes = source.codes.slice();
    this.keys = source.keys?.slice();
    this.values = source.values?.slice();
  }

  /** Lets go of the entry in `slot`. */
  protected release(slot: number): void {
    if (this.keys !== undefined) this.keys[slot] = undefined as K;
    if (this.values !== undefined) this.values[slot] = undefined as V;
    const tracker = this.trackers?.[slot];
    if (tracker === undefined) return;
    tracker.place = -1;
    (this.trackers as undefined[])[slot] = undefined;
  }

  /** As `restorer`, for the columns and the size. */
  protected entryRestorer(referee: Referee<K>, slot: number): () => void {
    const { size } = this;
    const held = this.holds(slot);
    const [code, key, value] = [this.codeAt(slot), this.keyAt(referee, slot), this.valueAt(referee, slot)];
    const tracker = this.trackerAt(slot);
    return () => {
      this.size = size;
      this.release(slot);
      if (held) this.write(referee, slot, code, key, value);
      if (tracker !== undefined) this.track(slot, tracker);
    };
  }
}
