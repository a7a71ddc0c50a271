import { noCoder, type Coder } from '../../ordering/coder.js';
import { Kind } from '../../ordering/natural.js';
import type { KeyOrdering } from '../../ordering/ordering.js';
import { checkArraySize, checkUnchanged } from '../../support/checks.js';

/** Follows one entry. Its slot is -1 once the entry has left. */
export interface Tracker {
  slot: number;
}

/** Storage with no more slots than this is not worth shrinking. */
const SMALL_CAPACITY = 64;

/**
 * The storage of a heap. An entry's place is its index in the heap, and changes as entries sift. Its slot stays, and
 * holds whatever need not move. The children of a place are at `2 * place + 1` and the place after that.
 */
export class Entries<K, V> {
  size: number = 0;
  /** Goes up with every change. */
  version: number = 0;
  coder: Coder<K>;

  /** By place, while all keys are numbers, or all dates, in natural order. */
  codes: number[] | undefined = undefined;
  /** By place, for any other keys. */
  keys: K[] | undefined = [undefined as K];
  /** By place. The free slots follow those in use. */
  slots: number[] = [0];

  /** By slot. Of entries that tie, the one with the lower sequence number goes first. */
  sequence: number[] = [0];
  /** By slot, unless each value is its own key and that can be had back. */
  values: V[] | undefined;
  readonly hasValues: boolean;
  /** By slot. Both are absent until an entry is tracked, so that plain pushes pay nothing for them. */
  trackers: (Tracker | undefined)[] | undefined = undefined;
  places: number[] | undefined = undefined;

  constructor(ordering: KeyOrdering<K>, hasValues: boolean) {
    this.coder = noCoder(ordering);
    this.values = hasValues ? [undefined as V] : undefined;
    this.hasValues = hasValues;
  }

  keyAt(place: number): K {
    const { codes, coder } = this;
    if (codes === undefined) return (this.keys as K[])[place];
    return coder.kind === Kind.Dates
      ? (new Date(codes[place] * coder.direction) as K)
      : coder.decode(codes[place]);
  }

  valueAt(place: number): V {
    return this.values === undefined ? (this.keyAt(place) as unknown as V) : this.values[this.slots[place]];
  }

  /** The comparer's answer. Pass the newcomer first. Throws if the comparer changed the heap. */
  compare(a: K, b: K): number {
    const { version } = this;
    const order = this.coder.ordering.compare(a, b);
    checkUnchanged(this, version);
    return order;
  }

  /** Negative if the entry at `a` leaves before that at `b`. */
  comparePlaces(a: number, b: number): number {
    const { codes, slots, sequence } = this;
    const order = codes === undefined ? this.compare(this.keyAt(a), this.keyAt(b)) : codes[a] - codes[b];
    return order || sequence[slots[a]] - sequence[slots[b]];
  }

  /** The slot that an entry at the unused `place` would get. It adds one if `place` is the first beyond the storage. */
  freeSlot(place: number): number {
    if (place < this.slots.length) return this.slots[place];
    checkArraySize(place + 1);
    this.slots.push(place);
    this.sequence.push(0);
    this.codes?.push(0);
    this.keys?.push(undefined as K);
    this.values?.push(undefined as V);
    this.trackers?.push(undefined);
    this.places?.push(place);
    return place;
  }

  /** Notes the parts of an entry that stay in its slot. */
  settle(slot: number, value: V, sequenceNumber: number): void {
    if (this.values !== undefined) this.values[slot] = value;
    this.sequence[slot] = sequenceNumber;
    this.version++;
  }

  /** Records where the entries are, from `place` up to its ancestor `top`. That keeps trackers out of the sifting loops. */
  notePlaces(place: number, top: number): void {
    const { places, slots } = this;
    if (places !== undefined) for (; place >= top; place = (place - 1) >> 1) places[slots[place]] = place;
  }

  /** Lets go of the entry at the last place. */
  dropLast(): void {
    const place = --this.size;
    const slot = this.slots[place];
    if (this.values !== undefined) this.values[slot] = undefined as V;
    if (this.keys !== undefined) this.keys[place] = undefined as K;
    const tracker = this.trackers?.[slot];
    if (tracker === undefined) return;
    tracker.slot = -1;
    (this.trackers as undefined[])[slot] = undefined;
  }

  /** Call after a removal. */
  shrinkIfSparse(): void {
    if (this.slots.length > SMALL_CAPACITY && this.size * 8 < this.slots.length) this.pack(this);
  }

  /** Takes copies of the columns of `source`, without free slots. Trackers stay with `source`. */
  pack(source: Entries<K, V>): void {
    const { size, slots, values, sequence } = source;
    const { trackers } = this;
    // A column that was sliced keeps its kind of elements, unless it is empty. That keeps the loops over it fast.
    const length = Math.max(1, size);
    this.size = size;
    this.coder = source.coder;
    this.codes = source.codes?.slice(0, length);
    this.keys = source.keys?.slice(0, length);
    this.slots = slots.slice(0, length);
    this.sequence = sequence.slice(0, length);
    this.values = values?.slice(0, length);
    this.trackers = trackers?.slice(0, length);
    for (let place = 0; place < length; place++) {
      this.slots[place] = place;
      this.sequence[place] = sequence[slots[place]];
      if (values !== undefined) (this.values as V[])[place] = values[slots[place]];
      if (trackers === undefined) continue;
      const tracker = ((this.trackers as unknown[])[place] = trackers[slots[place]]);
      if (tracker !== undefined) tracker.slot = place;
    }
    this.places &&= this.slots.slice();
  }
}
