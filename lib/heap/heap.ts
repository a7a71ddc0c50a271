import { changedByCallback, checkUnchanged } from '../contracts/checks.js';
import { coderFor, noCoder } from '../ordering/coder.js';
import { Columns } from './columns.js';

export function parentOf(position: number): number {
  return (position - 1) >> 2;
}

export function firstChildOf(position: number): number {
  return position * 4 + 1;
}

/**
 * A 4-ary min-heap, ordered by key and then by a turn number that the caller gives. An operation calls the comparer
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

  /** Whether the given entry leaves before the one at `position`. */
  outranks(code: number, key: K, turn: number, position: number): boolean {
    const coder = this.coder;
    let order = coder.coded ? code - this.codeAt(position) : 0;
    if (!order && !coder.decides(code)) order = this.compare(key, this.keyAt(position));
    return order === 0 || Number.isNaN(order) ? turn < this.turnAt(position) : order < 0;
  }

  precedes(a: number, b: number): boolean {
    return this.outranks(this.codeAt(a), this.keyAt(a), this.turnAt(a), b);
  }

  /** Validates a key that is to be stored, and gives its code. */
  admit(key: K): number {
    const { coder, version } = this;
    const code = coder.encode(key);
    return coder.decides(code) ? code : this.admitUndecided(key, code, version);
  }

  /** Returns where the entry went. */
  push(key: K, value: V, turn: number): number {
    this.checkUnlocked();
    return this.pushUnderLock(key, value, turn);
  }

  pushUnderLock(key: K, value: V, turn: number): number {
    const code = this.admit(key);
    const target = this.riseTarget(this.size, code, key, turn);
    this.rise(this.grow(), target);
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
      this.move(last, this.sinkByCode(0, last, this.codeAt(last), this.turnAt(last)));
    } else if (position !== last) {
      this.move(last, this.makeWay(position, last, this.codeAt(last), this.keyAt(last), this.turnAt(last)));
    }
    if (tracker !== undefined) tracker.position = -1;
    this.shrink();
  }

  /** Frees `target` by moving each entry on the path below `position` up a level. */
  sink(position: number, target: number): void {
    // Two bits a level record which child the path takes.
    let path = 0;
    for (let at = target; at !== position; at = parentOf(at)) path = (path << 2) | ((at - 1) & 3);
    for (; position !== target; path >>= 2) {
      const child = firstChildOf(position) + (path & 3);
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

  /** The end of the path that always takes the earliest child. */
  private earliestLeafBelow(position: number, size: number): number {
    for (let child = firstChildOf(position); child < size; child = firstChildOf(position)) {
      position = child;
      if (child + 3 < size) {
        position = this.earlierByKey(
          this.earlierByKey(child, child + 1),
          this.earlierByKey(child + 2, child + 3),
        );
      } else {
        while (++child < size) position = this.earlierByKey(position, child);
      }
    }
    return position;
  }

  private earlierByKey(a: number, b: number): number {
    const keys = this.keys as K[];
    const order =
      (this.coder.coded && this.codeAt(b) - this.codeAt(a)) ||
      this.compare(keys[b], keys[a]) ||
      this.turnAt(b) - this.turnAt(a);
    return a + ((b - a) & -+(order < 0));
  }

  /** No user code runs here, so it can move as it compares. */
  private sinkByCode(position: number, size: number, code: number, turn: number): number {
    const ranks = this.ranks;
    for (let child = firstChildOf(position); child < size; child = firstChildOf(position)) {
      let best = child;
      if (child + 3 < size) {
        best = earlierByCode(
          ranks,
          earlierByCode(ranks, child, child + 1),
          earlierByCode(ranks, child + 2, child + 3),
        );
      } else {
        while (++child < size) best = earlierByCode(ranks, best, child);
      }
      const bestCode = ranks[2 * best];
      if (code <= bestCode && (code < bestCode || turn < ranks[2 * best + 1])) break;
      this.move(best, position);
      position = best;
    }
    return position;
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

  private admitUndecided(key: K, code: number, version: number): number {
    const { ordering } = this.coder;
    let coder = this.coder;
    if (this.size === 0) {
      coder = coderFor(ordering, key);
      code = coder.encode(key);
    }
    ordering.check(key);
    checkUnchanged(this, version);
    if (coder.coded && Number.isNaN(code)) {
      // A key of the wrong kind throws here, and so does not cost the heap its codes.
      if (this.size > 0) this.compare(key, this.keyAt(0));
      coder = noCoder(ordering);
    }
    if (coder !== this.coder || this.size === 0) this.useCoder(coder);
    return code;
  }
}

/** The position whose rank is lower, found by arithmetic: a branch would be mispredicted half the time. */
function earlierByCode(ranks: Float64Array, a: number, b: number): number {
  const codeA = ranks[2 * a];
  const codeB = ranks[2 * b];
  const isB = +(codeB < codeA) | (+(codeB <= codeA) & +(ranks[2 * b + 1] < ranks[2 * a + 1]));
  return a + ((b - a) & -isB);
}
