import { changedByCallback, checkUnchanged } from '../../support/checks.js';
import { coderFor, noCoder } from '../../ordering/coder.js';
import { Columns } from './columns.js';

/**
 * Entries up to here are likely to be in the CPU's cache, so arithmetic picks among them: a branch would be
 * mispredicted half the time. Further down a branch is faster, as the CPU's guess starts the next load early.
 */
const CACHED = 4096;

export function parentOf(position: number): number {
  return (position - 1) >> 1;
}

export function firstChildOf(position: number): number {
  return (position << 1) | 1;
}

/**
 * A binary min-heap, ordered by key and then by a turn number that the caller gives. An operation calls the comparer
 * for the last time before it moves anything, so one that throws changes nothing.
 */
export class Heap<K, V> extends Columns<K, V> {
  /** Set during bulk changes, which could not be undone if a callback changed the heap too. */
  locked: boolean = false;

  /** What to cache a reading under. During a bulk change, which may yet be undone, it equals nothing. */
  get settledVersion(): number {
    return this.locked ? NaN : this.version;
  }

  checkUnlocked(): void {
    if (this.locked) throw changedByCallback();
  }

  /** Whether the given entry, which `admit` has seen, leaves before the one at `position`. */
  outranks(code: number, key: K, turn: number, position: number): boolean {
    const { coded, exact } = this.coder;
    const order =
      (coded && code - this.codeAt(position)) ||
      (!exact && this.compare(key, (this.keys as K[])[position])) ||
      turn - this.turnAt(position);
    return order < 0;
  }

  precedes(a: number, b: number): boolean {
    return this.outranks(this.codeAt(a), this.keyAt(a), this.turnAt(a), b);
  }

  /** Validates a key that is to be stored, and gives its code. */
  admit(key: K): number {
    const { coder, version } = this;
    const code = coder.encode(key);
    if (coder.decides(code)) return code;
    // An empty heap has no coder yet, and a key without a code needs another.
    if (this.size === 0 || (coder.coded && Number.isNaN(code))) return this.admitWithNewCoder(key, version);
    coder.ordering.check(key);
    checkUnchanged(this, version);
    return code;
  }

  /** Returns where the entry went. */
  push(key: K, value: V, turn: number): number {
    this.checkUnlocked();
    return this.pushUnderLock(key, value, turn);
  }

  pushUnderLock(key: K, value: V, turn: number): number {
    const code = this.admit(key);
    const target = this.coder.exact
      ? this.riseByCode(this.grow(), code, turn)
      : this.appendByKey(code, key, turn);
    this.write(target, code, key, value, turn, undefined);
    return target;
  }

  /** Puts a new entry in the place of the one at `position`, whose tracker it keeps. */
  replace(position: number, key: K, value: V, turn: number): void {
    this.checkUnlocked();
    const code = this.admit(key);
    const tracker = this.trackers?.[position];
    this.write(this.makeWay(position, this.size, code, key, turn), code, key, value, turn, tracker);
  }

  remove(position: number): void {
    this.checkUnlocked();
    const last = this.size - 1;
    const tracker = this.trackers?.[position];
    if (position === 0 && this.coder.exact) {
      // Spares the common pop from decoding a key that it has no use for.
      this.move(last, this.sinkByCode(0, last, this.codeAt(last), this.turnAt(last)));
    } else if (position !== last) {
      this.move(last, this.makeWay(position, last, this.codeAt(last), this.keyAt(last), this.turnAt(last)));
    }
    if (tracker !== undefined) tracker.position = -1;
    this.shrink();
  }

  /** Frees `target` by moving each entry on the path below `position` up a level. */
  sink(position: number, target: number): void {
    // Counted from 1, a position's ancestors are its leading bits.
    for (let levels = Math.clz32(position + 1) - Math.clz32(target + 1); levels > 0;) {
      const child = ((target + 1) >> --levels) - 1;
      this.move(child, position);
      position = child;
    }
  }

  /** Moves entries below the free `position`, among the first `size`, to free the given entry's place. */
  sinkFor(position: number, size: number, code: number, key: K, turn: number): number {
    if (this.coder.exact) return this.sinkByCode(position, size, code, turn);
    // The entry usually belongs near the bottom: going all the way down and back takes fewer comparisons.
    let target = this.earliestLeafBelow(position, size);
    while (target !== position && this.outranks(code, key, turn, target)) target = parentOf(target);
    this.sink(position, target);
    return target;
  }

  /** The end of the path that always takes the earlier child. */
  private earliestLeafBelow(position: number, size: number): number {
    const { ranks, version } = this;
    const { coded, ordering } = this.coder;
    const keys = this.keys as K[];
    let left = firstChildOf(position);
    for (; left + 1 < size; left = firstChildOf(position)) {
      const order =
        (coded && ranks[2 * left + 2] - ranks[2 * left]) ||
        ordering.compare(keys[left + 1], keys[left]) ||
        ranks[2 * left + 3] - ranks[2 * left + 1];
      checkUnchanged(this, version);
      if (left < CACHED) position = left + +(order < 0);
      else position = order < 0 ? left + 1 : left;
    }
    return left < size ? left : position;
  }

  /** No user code runs here, so it can move as it compares. */
  private sinkByCode(position: number, size: number, code: number, turn: number): number {
    const { ranks } = this;
    for (let child = firstChildOf(position); child < size; child = firstChildOf(position)) {
      if (child + 1 < size) {
        const left = ranks[child << 1];
        const right = ranks[(child << 1) + 2];
        if (left === right) child += +(ranks[(child << 1) + 3] < ranks[(child << 1) + 1]);
        else if (child < CACHED) child += +(right < left);
        else if (right < left) child++;
      }
      const childCode = ranks[child << 1];
      if (code <= childCode && (code < childCode || turn < ranks[(child << 1) + 1])) break;
      this.move(child, position);
      position = child;
    }
    return position;
  }

  /** As `sinkByCode`, upwards. */
  private riseByCode(position: number, code: number, turn: number): number {
    const { ranks } = this;
    while (position > 0) {
      const parent = parentOf(position);
      const parentCode = ranks[parent << 1];
      if (code >= parentCode && (code > parentCode || turn > ranks[(parent << 1) + 1])) break;
      this.move(parent, position);
      position = parent;
    }
    return position;
  }

  /** Adds a place, and frees the one where the given entry belongs. */
  private appendByKey(code: number, key: K, turn: number): number {
    const target = this.riseTarget(this.size, code, key, turn);
    this.rise(this.grow(), target);
    return target;
  }

  /** Frees the given entry's place by moving others into the free `position`, and returns that place. */
  private makeWay(position: number, size: number, code: number, key: K, turn: number): number {
    const target = position === 0 ? 0 : this.riseTarget(position, code, key, turn);
    if (target === position) return this.sinkFor(position, size, code, key, turn);
    this.rise(position, target);
    return target;
  }

  private riseTarget(position: number, code: number, key: K, turn: number): number {
    while (position > 0 && this.outranks(code, key, turn, parentOf(position))) position = parentOf(position);
    return position;
  }

  /** Frees `target` by moving each entry on the path above `position` down a level. */
  private rise(position: number, target: number): void {
    for (; position !== target; position = parentOf(position)) this.move(parentOf(position), position);
  }

  /** The comparer's answer. If it changed the heap, the operation must not go on. */
  private compare(a: K, b: K): number {
    const version = this.version;
    const order = this.coder.ordering.compare(a, b);
    checkUnchanged(this, version);
    return order;
  }

  private admitWithNewCoder(key: K, version: number): number {
    const { ordering } = this.coder;
    const coder = this.size === 0 ? coderFor(ordering, key) : noCoder(ordering);
    const code = coder.encode(key);
    ordering.check(key);
    checkUnchanged(this, version);
    // A key of the wrong kind throws here, and so does not cost the heap its codes.
    if (this.size > 0) this.compare(key, this.keyAt(0));
    this.useCoder(coder.coded && Number.isNaN(code) ? noCoder(ordering) : coder);
    return code;
  }
}
