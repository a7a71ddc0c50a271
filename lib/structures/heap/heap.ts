import { checkArraySize, checkUnchanged } from '../../support/checks.js';
import { changeToKeys, coderOfFirst, exactCode, switchCoder } from './bulk.js';
import { Entries, type Tracker } from './entries.js';
import { siftByCode, siftByKey } from './sift.js';

/**
 * A min-heap in an array. Places are not checked, and hold until the next change. The caller numbers the entries, to
 * order those that tie. If the comparer throws, nothing has changed.
 */
export class Heap<K, V> extends Entries<K, V> {
  /** Adds an entry, and gives its slot. */
  push(key: K, value: V, sequenceNumber: number): number {
    checkArraySize(this.size + 1);
    const code = this.admit(key);
    const { size } = this;
    const slot = this.freeSlot(size);
    this.fill(size, size + 1, code, key, slot, sequenceNumber);
    this.values[slot] = value;
    this.sequence[slot] = sequenceNumber;
    this.size = size + 1;
    return slot;
  }

  /** Gives the entry at `place` a new key, value and sequence number. */
  replace(place: number, key: K, value: V, sequenceNumber: number): void {
    const { shift } = this;
    const slot = this.slots[place];
    const code = this.admit(key);
    if (this.shift !== shift) place = this.slots.indexOf(slot);
    this.fill(place, this.size, code, key, slot, sequenceNumber);
    this.values[slot] = value;
    this.sequence[slot] = sequenceNumber;
  }

  /** Removes the entry at `place`, and gives its value. */
  remove(place: number): V {
    const { slots, codes } = this;
    const slot = slots[place];
    const value = this.values[slot];
    const last = this.size - 1;
    if (place < last) {
      const moved = slots[last];
      if (codes === undefined)
        siftByKey(this, place, last, (this.keys as K[])[last], moved, this.sequence[moved]);
      else siftByCode(this, place, last, codes[last], moved, this.sequence[moved]);
      slots[last] = slot;
    }
    this.dropLast();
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
    this.pack(this);
  }

  /** Lets `tracker` follow the entry in `slot`. */
  track(slot: number, tracker: Tracker): void {
    if (this.trackers === undefined) {
      const places = (this.places = this.slots.slice());
      this.slots.forEach((each, place) => (places[each] = place));
      this.trackers = this.slots.map(() => undefined);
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

  /** The places that pass `test`. It skips each subtree whose top fails `reaches`, as all that leaves later must fail too. */
  placesWhere(test: (place: number) => unknown, reaches: (place: number) => boolean = () => true): number[] {
    const { version, size, shift } = this;
    const found: number[] = [];
    const visit = (place: number): void => {
      const isReached = reaches(place);
      checkUnchanged(this, version);
      if (!isReached) return;
      if (test(place)) found.push(place);
      checkUnchanged(this, version);
      const first = (place << shift) + 1;
      for (let child = first; child < Math.min(first + (1 << shift), size); child++) visit(child);
    };
    if (size > 0) visit(0);
    return found;
  }

  private fill(hole: number, size: number, code: number, key: K, slot: number, sequenceNumber: number): void {
    if (this.codes === undefined) siftByKey(this, hole, size, key, slot, sequenceNumber);
    else siftByCode(this, hole, size, code, slot, sequenceNumber);
    this.version++;
  }

  /** Checks a key that is to be stored, and readies the heap for it. Gives its code, if the heap then has codes. */
  private admit(key: K): number {
    const code = exactCode(this.coder, key);
    if (!Number.isNaN(code)) return code;
    const { version, coder } = this;
    coder.ordering.check(key);
    checkUnchanged(this, version);
    if (this.size === 0 && coder.ordering.traits?.plain) {
      switchCoder(this, coderOfFirst(coder, key));
    } else if (this.codes !== undefined) {
      // A key of the wrong kind throws here. What is left is a bigint among numbers, which cannot fail later.
      this.compare(key, this.keyAt(0));
      changeToKeys(this);
    }
    return exactCode(this.coder, key);
  }
}
