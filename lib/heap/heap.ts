import { changedByCallback, checkArraySize, checkUnchanged } from '../contracts/checks.js';
import { coderFor, noCoder, type Coder } from '../ordering/coder.js';
import type { KeyOrdering } from '../ordering/ordering.js';

/** Follows one entry as it moves. Its position is -1 once the entry has left. */
export interface Tracker {
  position: number;
}

/** Four entries' ranks fill the 64 bytes that V8 allocates a typed array on its own heap. */
const FIRST_CAPACITY = 4;
const SMALL_CAPACITY = 64;

export function parentOf(position: number): number {
  return (position - 1) >> 2;
}

export function firstChildOf(position: number): number {
  return position * 4 + 1;
}

/**
 * A 4-ary min-heap in parallel columns, ordered by key and then by a turn number that the caller gives.
 * Every operation makes all its comparisons before it moves anything, so one that throws changes nothing.
 */
export class Heap<K, V> {
  size: number = 0;
  version: number = 0;
  /** Set during bulk changes, which could not be undone if a callback changed the heap too. */
  locked: boolean = false;
  /** Chosen for the first key, and exchanged for none if a later key has no code. */
  coder: Coder<K>;
  /** Each entry's code, then its turn: siblings' ranks lie side by side in memory. */
  ranks: Float64Array = new Float64Array(2 * FIRST_CAPACITY);
  values: V[] = [];
  /** Present if keys differ from values and cannot be had from the codes. */
  keys: K[] | undefined = undefined;
  /** Absent until an entry is tracked, so that plain pushes pay nothing for it. */
  trackers: (Tracker | undefined)[] | undefined = undefined;
  /** Whether keys differ from values. */
  readonly keyed: boolean;

  constructor(ordering: KeyOrdering<K>, keyed: boolean) {
    this.coder = noCoder(ordering);
    this.keyed = keyed;
  }

  /** What to cache a reading under. During a bulk change, which may yet be undone, it equals nothing. */
  get settledVersion(): number {
    return this.locked ? NaN : this.version;
  }

  keyAt(position: number): K {
    if (this.keys !== undefined) return this.keys[position];
    return this.keyed ? this.coder.decode(this.ranks[2 * position]) : (this.values[position] as unknown as K);
  }

  turnAt(position: number): number {
    return this.ranks[2 * position + 1];
  }

  /** Whether the given entry leaves before the one at `position`. */
  outranks(code: number, key: K, turn: number, position: number): boolean {
    const { coder, version } = this;
    let order = coder.coded ? code - this.ranks[2 * position] : 0;
    if (!order && !coder.decides(code)) {
      order = coder.ordering.compare(key, this.keyAt(position));
      checkUnchanged(this, version);
    }
    return order ? order < 0 : turn < this.ranks[2 * position + 1];
  }

  precedes(a: number, b: number): boolean {
    return this.outranks(this.ranks[2 * a], this.keyAt(a), this.ranks[2 * a + 1], b);
  }

  /** Returns where the entry went. */
  push(key: K, value: V, turn: number): number {
    this.checkUnlocked();
    return this.pushUnderLock(key, value, turn);
  }

  pushUnderLock(key: K, value: V, turn: number): number {
    const code = this.admit(key);
    const target = this.riseTarget(this.size, code, key, turn);
    this.grow();
    this.rise(this.size - 1, target);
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
    if (position !== last) {
      this.move(
        last,
        this.makeWay(position, last, this.ranks[2 * last], this.keyAt(last), this.turnAt(last)),
      );
    }
    if (tracker !== undefined) tracker.position = -1;
    this.shrink();
  }

  track(position: number, tracker: Tracker): void {
    this.trackers ??= this.values.map(() => undefined);
    this.trackers[position] = tracker;
    tracker.position = position;
  }

  checkUnlocked(): void {
    if (this.locked) throw changedByCallback();
  }

  /** Validates a key that is to be stored, and gives its code. */
  admit(key: K): number {
    const { coder, version } = this;
    const code = this.size === 0 && !coder.lossless ? NaN : coder.encode(key);
    return coder.decides(code) ? code : this.admitSlowly(key, code, version);
  }

  /** Adds an unwritten place at the end. */
  grow(): void {
    if (2 * this.size === this.ranks.length) {
      checkArraySize(this.size + 1);
      this.resizeRanks(2 * this.size);
    }
    this.values.push(undefined as V);
    this.keys?.push(undefined as K);
    this.trackers?.push(undefined);
    this.size++;
  }

  /** Drops the last place. */
  shrink(): void {
    this.values.pop();
    this.keys?.pop();
    this.trackers?.pop();
    this.size--;
    this.version++;
    if (16 * this.size < this.ranks.length && this.ranks.length > 2 * SMALL_CAPACITY) {
      this.resizeRanks(this.ranks.length / 8);
      // Popping alone does not give an array's memory back.
      this.values = this.values.slice();
      this.keys = this.keys?.slice();
      this.trackers = this.trackers?.slice();
    }
  }

  write(position: number, code: number, key: K, value: V, turn: number, tracker: Tracker | undefined): void {
    this.ranks[2 * position] = code;
    this.ranks[2 * position + 1] = turn;
    this.values[position] = value;
    if (this.keys !== undefined) this.keys[position] = key;
    if (this.trackers !== undefined) this.place(tracker, position);
    this.version++;
  }

  /** Frees `target` by moving each entry on the path below `position` up a level. */
  sink(position: number, target: number): void {
    if (target === position) return;
    this.sink(position, parentOf(target));
    this.move(target, parentOf(target));
  }

  /** Moves entries below the free `position`, among the first `size`, to free the given entry's place. */
  sinkFor(position: number, size: number, code: number, key: K, turn: number): number {
    if (this.coder.exact) return this.sinkByCode(position, size, code, turn);
    // The entry usually belongs near the bottom: going all the way down and back takes fewer comparisons.
    let target = position;
    for (let child = firstChildOf(target); child < size; child = firstChildOf(target)) {
      target = child;
      for (const end = Math.min(child + 4, size); ++child < end;)
        if (this.precedes(child, target)) target = child;
    }
    while (target !== position && this.outranks(code, key, turn, target)) target = parentOf(target);
    this.sink(position, target);
    return target;
  }

  /** No user code runs here, so it can move as it compares. */
  private sinkByCode(position: number, size: number, code: number, turn: number): number {
    const ranks = this.ranks;
    for (let child = firstChildOf(position); child < size; child = firstChildOf(position)) {
      let best = child;
      if (child + 3 < size) {
        best = earlierOf(ranks, earlierOf(ranks, child, child + 1), earlierOf(ranks, child + 2, child + 3));
      } else {
        while (++child < size) best = earlierOf(ranks, best, child);
      }
      const bestCode = ranks[2 * best];
      if (code < bestCode || (code === bestCode && turn < ranks[2 * best + 1])) break;
      this.move(best, position);
      position = best;
    }
    return position;
  }

  /** Frees the given entry's place by moving others into the free `position`, and returns that place. */
  private makeWay(position: number, size: number, code: number, key: K, turn: number): number {
    const target = this.riseTarget(position, code, key, turn);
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

  private move(from: number, to: number): void {
    const { ranks, values, keys, trackers } = this;
    ranks[2 * to] = ranks[2 * from];
    ranks[2 * to + 1] = ranks[2 * from + 1];
    values[to] = values[from];
    if (keys !== undefined) keys[to] = keys[from];
    if (trackers !== undefined) this.place(trackers[from], to);
  }

  private place(tracker: Tracker | undefined, position: number): void {
    (this.trackers as (Tracker | undefined)[])[position] = tracker;
    if (tracker !== undefined) tracker.position = position;
  }

  /** Changes of coder leave the entries and their order as they are. */
  private admitSlowly(key: K, code: number, version: number): number {
    const old = this.coder;
    let coder = old;
    if (this.size === 0) {
      coder = coderFor(old.ordering, key);
      code = coder.encode(key);
    }
    old.ordering.check(key);
    checkUnchanged(this, version);
    if (coder.coded && Number.isNaN(code)) {
      // A key of the wrong kind throws here, and so does not cost the heap its codes.
      if (this.size > 0) this.outranks(code, key, 0, 0);
      coder = noCoder(old.ordering);
    }
    if (coder !== old || this.size === 0) {
      this.keys =
        this.keyed && !coder.lossless ? this.values.map((_, position) => this.keyAt(position)) : undefined;
      this.coder = coder;
    }
    return code;
  }

  private resizeRanks(capacity: number): void {
    const ranks = new Float64Array(2 * capacity);
    ranks.set(this.ranks.subarray(0, 2 * this.size));
    this.ranks = ranks;
  }
}

/** The position whose rank is lower, found by arithmetic: a branch would be mispredicted half the time. */
function earlierOf(ranks: Float64Array, a: number, b: number): number {
  const codeA = ranks[2 * a];
  const codeB = ranks[2 * b];
  const isB = codeA === codeB ? +(ranks[2 * b + 1] < ranks[2 * a + 1]) : +(codeB < codeA);
  return a + ((b - a) & -isB);
}
