import { Kind } from '../../ordering/natural.js';
import { checkUnchanged } from '../../support/checks.js';
import { VACANT } from '../../support/vacant.js';
import { codedKindOf, exactCode, switchKind } from './codes.js';
import { Entries, Ticket, type Tracker } from './entries.js';
import { siftUpByCode, siftUpByKey, siftDownByCode, siftDownByKey } from './sift.js';

/**
 * A binary min-heap in an array. Places are not checked, and hold until the next change. If the comparer
 * throws, nothing has changed.
 */
export class Heap<K, V> extends Entries<K, V> {
  /** Adds an entry, and gives its slot. */
  push(key: K, value: V): number {
    const code = this.admit(key);
    const { size } = this;
    const slot = this.freeSlot(size);
    if (this.codes === undefined) siftUpByKey(this, size, size, key, this.issueTicket(slot));
    else siftUpByCode(this, size, size, code, this.issueTicket(slot));
    if (this.values !== undefined) this.values[slot] = value;
    this.size = size + 1;
    this.version++;
    return slot;
  }

  /** Gives the entry at `place` a new key and value. It counts as a new arrival. */
  replace(place: number, key: K, value: V): void {
    const code = this.admit(key);
    const slot = this.slotAt(place);
    if (this.codes === undefined)
      siftUpByKey(this, place, siftDownByKey(this, place, this.size), key, this.issueTicket(slot));
    else siftUpByCode(this, place, siftDownByCode(this, place, this.size), code, this.issueTicket(slot));
    if (this.values !== undefined) this.values[slot] = value;
    this.version++;
  }

  /** Removes the entry at `place`, and gives its value. */
  remove(place: number): V {
    const { tickets, codes } = this;
    const ticket = tickets[place];
    const value = this.valueAt(place);
    const last = this.size - 1;
    if (place < last) {
      if (codes === undefined)
        siftUpByKey(this, place, siftDownByKey(this, place, last), (this.keys as K[])[last], tickets[last]);
      else siftUpByCode(this, place, siftDownByCode(this, place, last), codes[last], tickets[last]);
      tickets[last] = ticket;
    }
    this.dropLast(ticket & Ticket.SlotMask);
    this.version++;
    this.shrinkIfSparse();
    return value;
  }

  clear(): void {
    if (this.size === 0) return;
    this.trackers?.forEach((tracker) => tracker && (tracker.slot = -1));
    this.trackers = this.places = undefined;
    this.size = 0;
    this.version++;
    // `pack` keeps at least one place, so that one must be emptied.
    if (this.keys !== undefined) this.keys[0] = VACANT;
    if (this.values !== undefined) this.values[this.slotAt(0)] = VACANT;
    this.pack(this);
  }

  /** Lets `tracker` follow the entry in `slot`. */
  track(slot: number, tracker: Tracker): void {
    if (this.trackers === undefined) {
      const places = (this.places = this.tickets.map(() => 0));
      this.tickets.forEach((ticket, place) => (places[ticket & Ticket.SlotMask] = place));
      this.trackers = places.map(() => undefined);
    }
    this.trackers[slot] = tracker;
    tracker.slot = slot;
  }

  /** The place of the entry that `tracker` follows, or -1 if that is not in this heap. */
  placeOf(tracker: Tracker): number {
    return tracker.slot >= 0 && this.trackers?.[tracker.slot] === tracker
      ? (this.places as number[])[tracker.slot]
      : -1;
  }

  /**
   * The places that pass `test`. It skips each subtree whose top fails `reaches`. So if an entry fails
   * `reaches`, every entry that leaves after it must fail too.
   */
  placesWhere(test: (place: number) => unknown, reaches: (place: number) => boolean = () => true): number[] {
    const { version, size } = this;
    const found: number[] = [];
    const visit = (place: number): void => {
      const isReached = reaches(place);
      checkUnchanged(this, version);
      if (!isReached) return;
      if (test(place)) found.push(place);
      checkUnchanged(this, version);
      const first = 2 * place + 1;
      for (let child = first; child < Math.min(first + 2, size); child++) visit(child);
    };
    if (size > 0) visit(0);
    return found;
  }

  /**
   * Checks a key that is to be stored, and readies the heap for it. Gives its code, if the heap then has
   * codes.
   */
  private admit(key: K): number {
    const code = exactCode(this, this.kind, key);
    // Nothing is known of a user's own comparer, so there is nothing to check.
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion -- It tells V8 to keep the code unboxed.
    return Number.isNaN(code) && this.ordering.traits !== undefined ? +this.admitWithoutCode(key) : code;
  }

  private admitWithoutCode(key: K): number {
    const { version } = this;
    this.ordering.check(key);
    checkUnchanged(this, version);
    if (this.size === 0) {
      switchKind(this, codedKindOf(this, key));
    } else if (this.codes !== undefined) {
      // This comparison throws for a key of the wrong kind. So only a bigint among numbers gets past it.
      this.compare(key, this.keyAt(0));
      switchKind(this, Kind.None);
    }
    return exactCode(this, this.kind, key);
  }
}
