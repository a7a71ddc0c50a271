import { allocateSlots, resizeSlots } from '../../support/arrays.js';
import { checkArraySize } from '../../support/checks.js';
import { noCoder, type Coder } from '../../ordering/coder.js';
import type { KeyOrdering } from '../../ordering/ordering.js';

/** Follows one entry as it moves. Its position is -1 once the entry has left. */
export interface Tracker {
  position: number;
}

/** Four entries' ranks fill the 64 bytes that V8 allocates a typed array on its own heap. */
const FIRST_CAPACITY = 4;
const SMALL_CAPACITY = 64;

/** The storage of a heap: entries by position, in parallel columns. It knows nothing of their order. */
export class Columns<K, V> {
  size: number = 0;
  version: number = 0;
  /** Chosen for the first key, and exchanged for none if a later key has no code. */
  coder: Coder<K>;
  /** Each entry's code, then its turn: siblings' ranks lie side by side in memory. */
  ranks: Float64Array = new Float64Array(2 * FIRST_CAPACITY);
  /** Present unless the keys can be had from the codes. */
  keys: K[] | undefined = undefined;
  /** Present if values differ from keys. */
  values: V[] | undefined;
  /** Absent until an entry is tracked, so that plain pushes pay nothing for it. */
  trackers: (Tracker | undefined)[] | undefined = undefined;

  constructor(ordering: KeyOrdering<K>, hasValues: boolean) {
    this.coder = noCoder(ordering);
    this.values = hasValues ? allocateSlots(FIRST_CAPACITY) : undefined;
  }

  codeAt(position: number): number {
    return this.ranks[2 * position];
  }

  turnAt(position: number): number {
    return this.ranks[2 * position + 1];
  }

  keyAt(position: number): K {
    return this.keys === undefined ? this.coder.decode(this.ranks[2 * position]) : this.keys[position];
  }

  /** The value, or the key where there are no values. */
  valueAt(position: number): V {
    return this.values === undefined ? (this.keyAt(position) as unknown as V) : this.values[position];
  }

  /** Changes the coder to any while empty, and otherwise to none. Entries and their order stay as they are. */
  useCoder(coder: Coder<K>): void {
    if (coder.lossless) {
      this.keys = undefined;
    } else if (this.keys === undefined) {
      const keys = allocateSlots<K>(this.ranks.length / 2);
      for (let position = 0; position < this.size; position++) keys[position] = this.keyAt(position);
      this.keys = keys;
    }
    this.coder = coder;
  }

  track(position: number, tracker: Tracker | undefined): void {
    (this.trackers ??= allocateSlots(this.ranks.length / 2))[position] = tracker;
    if (tracker !== undefined) tracker.position = position;
  }

  /** Adds an unwritten place at the end, and returns it. */
  grow(): number {
    // A typed array is slow to allocate whatever its size, so small heaps grow in longer strides.
    if (2 * this.size === this.ranks.length) this.resize(this.size * (this.size < 1024 ? 4 : 2));
    return this.size++;
  }

  /** Drops the last place. */
  shrink(): void {
    const last = --this.size;
    if (this.keys !== undefined) this.keys[last] = undefined as K;
    if (this.values !== undefined) this.values[last] = undefined as V;
    if (this.trackers !== undefined) this.trackers[last] = undefined;
    this.version++;
    // Shrinking late, and to half full, keeps a size that hovers from resizing again and again.
    if (last < this.ranks.length >> 5 && this.ranks.length > 2 * SMALL_CAPACITY)
      this.resize(this.ranks.length >> 4);
  }

  write(position: number, code: number, key: K, value: V, turn: number, tracker?: Tracker): void {
    this.ranks[2 * position] = code;
    this.ranks[2 * position + 1] = turn;
    if (this.keys !== undefined) this.keys[position] = key;
    if (this.values !== undefined) this.values[position] = value;
    if (this.trackers !== undefined) this.track(position, tracker);
    this.version++;
  }

  move(from: number, to: number): void {
    const { ranks, keys, values, trackers } = this;
    ranks[to << 1] = ranks[from << 1];
    ranks[(to << 1) | 1] = ranks[(from << 1) | 1];
    if (keys !== undefined) keys[to] = keys[from];
    if (values !== undefined) values[to] = values[from];
    if (trackers !== undefined) this.track(to, trackers[from]);
  }

  /** Takes over the entries of `other`, which must not be used again. */
  adopt(other: Columns<K, V>): void {
    this.coder = other.coder;
    this.ranks = other.ranks;
    this.keys = other.keys;
    this.values = other.values;
    this.trackers = other.trackers;
    this.size = other.size;
    this.version++;
  }

  private resize(capacity: number): void {
    checkArraySize(capacity);
    const ranks = new Float64Array(2 * capacity);
    ranks.set(ranks.length < this.ranks.length ? this.ranks.subarray(0, ranks.length) : this.ranks);
    this.ranks = ranks;
    this.keys &&= resizeSlots(this.keys, capacity);
    this.values &&= resizeSlots(this.values, capacity);
    this.trackers &&= resizeSlots(this.trackers, capacity);
  }
}
