import { allocateSlots } from '../contracts/arrays.js';
import type { Coder } from '../ordering/coder.js';

/**
 * The most entries in a run. Moving a reference costs a write barrier and moving a number does not, so runs
 * of bare numbers are longer. Tests lower both, to get deep trees from few items.
 */
export const runLimits: { numbers: number; references: number } = { numbers: 128, references: 128 };

/** The spare slots a run gets at a time, unless it is growing at an edge: then it doubles. */
const GROWTH_STEP = 16;

/**
 * A short sorted stretch of entries, in slots `start..end-1` of up to three parallel columns. With spare
 * slots on both sides, a change moves only the shorter side, and one at either end moves nothing.
 *
 * Never let one expression index both `codes` and another column: V8 would convert the codes to the other's
 * element kind and box every one. That is why alike loops stand apart here.
 */
export class Run<K, V> {
  start: number = 0;
  end: number = 0;
  /** Present if the tree's coder gives codes. */
  codes: number[] | undefined;
  /** Present unless the keys can be had from the codes. */
  keys: K[] | undefined;
  /** Present if entries hold more than a key: the items under a `key` function, or a map's values. */
  values: V[] | undefined;

  constructor(codes: number[] | undefined, keys: K[] | undefined, values: V[] | undefined) {
    this.codes = codes;
    this.keys = keys;
    this.values = values;
  }

  get size(): number {
    return this.end - this.start;
  }

  get capacity(): number {
    return this.codes === undefined ? (this.keys as K[]).length : this.codes.length;
  }

  get limit(): number {
    return this.keys === undefined && this.values === undefined ? runLimits.numbers : runLimits.references;
  }

  codeAt(slot: number): number {
    return this.codes === undefined ? NaN : this.codes[slot];
  }

  keyAt(slot: number, coder: Coder<K>): K {
    return this.keys === undefined ? coder.decode((this.codes as number[])[slot]) : this.keys[slot];
  }

  /** The value, or the key where there are no values. */
  valueAt(slot: number, coder: Coder<K>): V {
    return this.values === undefined ? (this.keyAt(slot, coder) as unknown as V) : this.values[slot];
  }

  write(slot: number, code: number, key: K, value: V): void {
    if (this.codes !== undefined) this.codes[slot] = code;
    if (this.keys !== undefined) this.keys[slot] = key;
    if (this.values !== undefined) this.values[slot] = value;
  }

  /** Makes room before the entry in `slot`, and returns the slot to write. The run must be below its limit. */
  open(slot: number): number {
    const capacity = this.capacity;
    // With its edge at the array's edge, a long run would move whole for every append or prepend.
    const cramped = (slot === capacity || slot === 0) && this.size > GROWTH_STEP;
    if (this.size === capacity || cramped) slot = this.makeSpace(slot);
    const { start, end } = this;
    if (end === this.capacity || (start > 0 && slot - start < end - slot)) {
      this.copyFrom(this, start, slot, start - 1);
      this.start = start - 1;
      return slot - 1;
    }
    this.copyFrom(this, slot, end, slot + 1);
    this.end = end + 1;
    return slot;
  }

  /** Removes `count` entries from `slot` on. */
  close(slot: number, count: number): void {
    const { start, end } = this;
    if (slot - start < end - slot - count) {
      this.copyFrom(this, start, slot, start + count);
      this.start = start + count;
      this.release(start, start + count);
    } else {
      this.copyFrom(this, slot + count, end, slot);
      this.end = end - count;
      this.release(end - count, end);
    }
  }

  /** A fresh run of `capacity` slots that holds the entries of `from..to-1`, the first in slot `at`. */
  extract(from: number, to: number, capacity: number, at: number): Run<K, V> {
    const copy = allocateRun<K, V>(
      capacity,
      this.codes !== undefined,
      this.keys !== undefined,
      this.values !== undefined,
    );
    copy.copyFrom(this, from, to, at);
    copy.start = at;
    copy.end = at + to - from;
    return copy;
  }

  /** As `extract`, with a little room on both sides. */
  extractRoomy(from: number, to: number): Run<K, V> {
    const spare = Math.min(GROWTH_STEP, to - from + 1);
    return this.extract(from, to, to - from + spare, spare >> 1);
  }

  /** Takes over the storage of `other`, which must not be used again. */
  adopt(other: Run<K, V>): void {
    this.start = other.start;
    this.end = other.end;
    this.codes = other.codes;
    this.keys = other.keys;
    this.values = other.values;
  }

  /** Copies slots `from..to-1` of `source`, which has the same columns and may be this run, to `at` on. */
  copyFrom(source: Run<K, V>, from: number, to: number, at: number): void {
    if (from === to) return;
    if (this.codes !== undefined) copyCodes(source.codes as number[], from, to, this.codes, at);
    if (this.keys !== undefined) copySlots(source.keys as K[], from, to, this.keys, at);
    if (this.values !== undefined) copySlots(source.values as V[], from, to, this.values, at);
  }

  /** The keys by slot, decoded into a fresh column if they are not stored. */
  keyColumn(coder: Coder<K>): K[] {
    if (this.keys !== undefined) return this.keys;
    const keys = allocateSlots<K>(this.capacity);
    for (let slot = this.start; slot < this.end; slot++) keys[slot] = this.keyAt(slot, coder);
    return keys;
  }

  /** Reallocates with the spare slots where inserts like this one will use them. Returns what `slot` became. */
  private makeSpace(slot: number): number {
    const { start, end, size } = this;
    const atEdge = slot === start || slot === end;
    const spare = Math.min(atEdge ? size : Math.min(size, GROWTH_STEP), this.limit - size);
    const at = slot === end ? 0 : slot === start ? spare : spare >> 1;
    this.adopt(this.extract(start, end, size + spare, at));
    return slot - start + at;
  }

  private release(from: number, to: number): void {
    for (let slot = from; slot < to; slot++) {
      if (this.keys !== undefined) this.keys[slot] = undefined as K;
      if (this.values !== undefined) this.values[slot] = undefined as V;
    }
  }
}

export function allocateRun<K, V>(
  capacity: number,
  hasCodes: boolean,
  hasKeys: boolean,
  hasValues: boolean,
): Run<K, V> {
  return new Run(
    hasCodes ? allocateCodes(capacity) : undefined,
    hasKeys ? allocateSlots<K>(capacity) : undefined,
    hasValues ? allocateSlots<V>(capacity) : undefined,
  );
}

function allocateCodes(capacity: number): number[] {
  const codes = new Array<number>(capacity);
  // A fraction makes it an array of unboxed doubles, so all code columns have one element kind.
  codes[0] = 0.5;
  return codes;
}

function copyCodes(source: number[], from: number, to: number, target: number[], at: number): void {
  const shift = at - from;
  if (shift < 0) for (let slot = from; slot < to; slot++) target[slot + shift] = source[slot];
  else for (let slot = to - 1; slot >= from; slot--) target[slot + shift] = source[slot];
}

function copySlots<T>(source: T[], from: number, to: number, target: T[], at: number): void {
  const shift = at - from;
  if (shift < 0) for (let slot = from; slot < to; slot++) target[slot + shift] = source[slot];
  else for (let slot = to - 1; slot >= from; slot--) target[slot + shift] = source[slot];
}
