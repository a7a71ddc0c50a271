import { KeyKind, noCoder, type Coder } from '../../ordering/coder.js';
import type { KeyOrdering } from '../../ordering/ordering.js';
import { checkUnchanged } from '../../support/checks.js';

/** Follows one entry. Its slot is -1 once the entry has left. */
export interface Tracker {
  slot: number;
}

/** Storage with no more slots than this is not worth shrinking. */
const SMALL_CAPACITY = 64;

/**
 * The storage of a heap. An entry's place is its index in the heap, and changes as entries sift. Its slot stays, and
 * holds whatever need not move.
 */
export class Entries<K, V> {
  size: number = 0;
  /** Goes up with every change. */
  version: number = 0;
  coder: Coder<K>;

  /** By place, while all keys are numbers, or all dates, in natural order. A place then has four children. */
  codes: number[] | undefined = undefined;
  /** By place, for any other keys. A place then has two children, which takes the fewest comparisons. */
  keys: K[] | undefined = [];
  /** By place. The free slots follow those in use. */
  slots: number[] = [];

  /** By slot. Of entries that tie, the one with the lower sequence number goes first. */
  values: V[] = [];
  sequence: number[] = [];
  /** By slot. Both are absent until an entry is tracked, so that plain pushes pay nothing for them. */
  trackers: (Tracker | undefined)[] | undefined = undefined;
  places: number[] | undefined = undefined;

  constructor(ordering: KeyOrdering<K>) {
    this.coder = noCoder(ordering);
  }

  /** The children of a place start at `(place << shift) + 1`, and its parent is `(place - 1) >> shift`. */
  get shift(): number {
    return this.codes === undefined ? 1 : 2;
  }

  keyAt(place: number): K {
    const { codes, coder } = this;
    if (codes === undefined) return (this.keys as K[])[place];
    return coder.kind === KeyKind.Dates
      ? (new Date(codes[place] * coder.direction) as K)
      : coder.decode(codes[place]);
  }

  valueAt(place: number): V {
    return this.values[this.slots[place]];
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
    if (place === this.slots.length) {
      this.slots.push(place);
      this.codes?.push(0);
      this.keys?.push(undefined as K);
      this.values.push(undefined as V);
      this.sequence.push(0);
      this.trackers?.push(undefined);
      this.places?.push(place);
    }
    return this.slots[place];
  }

  /** Records where the entries are, from `place` up to its ancestor `top`. That keeps trackers out of the sifting loops. */
  notePlaces(place: number, top: number): void {
    const { places, slots, shift } = this;
    if (places !== undefined) for (; place >= top; place = (place - 1) >> shift) places[slots[place]] = place;
  }

  /** Lets go of the entry at the last place. */
  dropLast(): void {
    const place = --this.size;
    const slot = this.slots[place];
    this.values[slot] = undefined as V;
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
    const { size, values, sequence } = source;
    const slots = source.slots.slice(0, size);
    this.size = size;
    this.coder = source.coder;
    this.codes = source.codes?.slice(0, size);
    this.keys = source.keys?.slice(0, size);
    this.values = slots.map((slot) => values[slot]);
    this.sequence = slots.map((slot) => sequence[slot]);
    this.slots = slots.map((_, place) => place);
    const { trackers } = this;
    if (trackers === undefined) return;
    this.trackers = slots.map((slot) => trackers[slot]);
    this.trackers.forEach((tracker, slot) => tracker && (tracker.slot = slot));
    this.places = this.slots.slice();
  }
}
