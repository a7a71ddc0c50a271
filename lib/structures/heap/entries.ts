import { Kind } from '../../ordering/natural.js';
import type { KeyOrdering } from '../../ordering/ordering.js';
import { upTo } from '../../support/arrays.js';
import { checkArraySize, checkUnchanged } from '../../support/checks.js';
import { VACANT } from '../../support/vacant.js';

/** Follows one entry through the heap. `slot` is -1 once the entry has left. */
export interface Tracker {
  slot: number;
}

/**
 * A ticket is `sequence number * Slots + slot`, which a double holds exactly. This is an enum because the
 * bundler inlines an enum's values.
 */
export const enum Ticket {
  Slots = 0x400_0000,
  SlotMask = 0x3ff_ffff,
  SequenceNumbers = 0x800_0000,
}

/** Storage with no more slots than this is not worth shrinking. */
const SMALL_CAPACITY = 64;

/**
 * A column of one unboxed 0. A column that starts with its final kind of elements keeps the loops over it
 * fast.
 */
export function numberColumn(): number[] {
  const column = [0.5];
  column[0] = 0;
  return column;
}

/**
 * The storage of a heap. An entry's place is its index in the heap, and changes as entries sift. Its slot
 * stays, and holds whatever need not move. The children of a place are at `2 * place + 1` and the place after
 * that.
 */
export class Entries<K, V> {
  size: number = 0;
  /** Goes up with every change. */
  version: number = 0;
  readonly ordering: KeyOrdering<K>;
  /**
   * The kind of the keys while they have codes, and otherwise `None`. A code is a key's value times the
   * order's sign.
   */
  kind: Kind = Kind.None;

  /**
   * The code of each place. This column is used while all keys are numbers, or all are dates, in natural
   * order.
   */
  codes: number[] | undefined = undefined;
  /** The key of each place. This column is used while there are no codes. */
  keys: K[] | undefined = [VACANT];
  /**
   * The ticket of each place. Of entries that tie, the one with the lower ticket goes first. The tickets past
   * `size` list the free slots.
   */
  tickets: number[] = numberColumn();
  /** The sequence number of the next entry to arrive. */
  arrivals: number = 0;
  /** 1 if ties leave in the order of their arrival, and -1 if the latest leaves first. */
  readonly fairness: number;

  /**
   * The value in each slot. This column is absent if each value is its own key, except for dates, which
   * cannot be had back from their codes.
   */
  values: V[] | undefined;
  readonly hasValues: boolean;
  /**
   * The tracker and the place of each slot. Both columns are absent until an entry is tracked, so that plain
   * pushes pay nothing for them.
   */
  trackers: (Tracker | undefined)[] | undefined = undefined;
  places: number[] | undefined = undefined;

  constructor(ordering: KeyOrdering<K>, hasValues: boolean, fairness: number = 1) {
    this.ordering = ordering;
    this.fairness = fairness;
    this.values = hasValues ? [VACANT] : undefined;
    this.hasValues = hasValues;
  }

  slotAt(place: number): number {
    return this.tickets[place] & Ticket.SlotMask;
  }

  keyAt(place: number): K {
    if (this.codes === undefined) return (this.keys as K[])[place];
    const value = this.codes[place] * this.ordering.sign;
    return (this.kind === Kind.Dates ? new Date(value) : value) as K;
  }

  valueAt(place: number): V {
    return this.values === undefined ? (this.keyAt(place) as unknown as V) : this.values[this.slotAt(place)];
  }

  /**
   * Compares two keys. Pass the new key first, because errors blame the first one. Throws if the comparer
   * changed the heap.
   */
  compare(a: K, b: K): number {
    const { version } = this;
    const order = this.ordering.compare(a, b);
    checkUnchanged(this, version);
    return order;
  }

  /** Negative if the entry at `a` leaves before that at `b`. */
  comparePlaces(a: number, b: number): number {
    const { codes, tickets } = this;
    const order = codes === undefined ? this.compare(this.keyAt(a), this.keyAt(b)) : codes[a] - codes[b];
    return order || tickets[a] - tickets[b];
  }

  /**
   * The slot that an entry at the unused `place` would get. It adds one if `place` is the first beyond the
   * storage.
   */
  freeSlot(place: number): number {
    if (place < this.tickets.length) return this.slotAt(place);
    checkArraySize(place + 1);
    this.tickets.push(place);
    this.codes?.push(0);
    this.keys?.push(VACANT);
    this.values?.push(VACANT);
    this.trackers?.push(undefined);
    this.places?.push(place);
    return place;
  }

  /** The ticket for an entry that arrives now in `slot`. */
  issueTicket(slot: number): number {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-comparison -- It is an enum of constants.
    if (this.arrivals === Ticket.SequenceNumbers) this.renumber();
    return this.arrivals++ * this.fairness * Ticket.Slots + slot;
  }

  /**
   * Records where the entries are, from `place` up to its ancestor `top`. It runs after a sift, so that the
   * sifting loops need not.
   */
  notePlaces(place: number, top: number): void {
    for (; place >= top; place = (place - 1) >> 1) (this.places as number[])[this.slotAt(place)] = place;
  }

  /** Lets go of the entry at the last place, whose slot is `slot`. */
  dropLast(slot: number): void {
    const place = --this.size;
    if (this.values !== undefined) this.values[slot] = VACANT;
    if (this.keys !== undefined) this.keys[place] = VACANT;
    if (this.trackers === undefined) return;
    const tracker = this.trackers[slot];
    if (tracker !== undefined) tracker.slot = -1;
    this.trackers[slot] = undefined;
  }

  /** Moves the entries to smaller columns if few slots are in use. Call it after a removal. */
  shrinkIfSparse(): void {
    if (this.tickets.length > SMALL_CAPACITY && this.size * 8 < this.tickets.length) this.pack(this);
  }

  /**
   * Copies the columns of `source`, which may be this heap, without their free slots. Only this heap's own
   * trackers are kept.
   */
  pack(source: Entries<K, V>): void {
    const { size, values } = source;
    const { trackers } = this;
    // A column that was sliced keeps its kind of elements, unless it is empty.
    const length = Math.max(1, size);
    this.size = size;
    this.arrivals = source.arrivals;
    this.kind = source.kind;
    this.codes = source.codes?.slice(0, length);
    this.keys = source.keys?.slice(0, length);
    this.tickets = source.tickets.slice(0, length);
    this.values = values?.slice(0, length);
    this.trackers = trackers?.slice(0, length);
    this.places = this.places?.slice(0, length);
    for (let place = 0; place < length; place++) {
      const slot = this.slotAt(place);
      this.tickets[place] += place - slot;
      if (values && this.values) this.values[place] = values[slot];
      if (this.places) this.places[place] = place;
      if (this.trackers) this.trackers[place] = trackers?.[slot];
      const tracker = this.trackers?.[place];
      if (tracker) tracker.slot = place;
    }
  }

  /** Numbers the entries from 0 again, in the same order. O(n log n), at most once in 2²⁶ arrivals. */
  private renumber(): void {
    const { tickets, size, fairness } = this;
    const places = upTo(size).sort((a, b) => (tickets[a] - tickets[b]) * fairness);
    this.arrivals = 0;
    for (const place of places) tickets[place] = this.issueTicket(this.slotAt(place));
    this.version++;
  }
}
