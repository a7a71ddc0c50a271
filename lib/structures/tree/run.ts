import type { Coder } from '../../ordering/coder.js';
import { codeColumn, copyCodes, copySlots, moveGap, slotColumn } from '../columns.js';

/**
 * The most entries in a run. Longer runs mean fewer tree levels, each a mispredicted branch or a cache miss.
 * Numbers move as one block, but each reference that moves costs a write barrier, so those runs are shorter.
 * Tests lower both, to get deep trees from few items.
 */
export const runLimits: { numbers: number; references: number } = { numbers: 512, references: 96 };

/** Up to this many entries, a loop moves them faster than `splice` does. */
const SHORT_MOVE = 24;

/**
 * A short sorted stretch of entries, in slots `start..end-1` of up to three parallel columns. With spare
 * slots on both sides, adding or removing an entry moves only the shorter side, and nothing at either end.
 */
export class Run<K, V> {
  /** Present if the tree's keys have codes. */
  codes: number[] | undefined;
  /** Present unless all keys here are numbers, which can be had from their codes. */
  keys: K[] | undefined;
  /** Present if entries hold more than a key: the items under a `key` function, or a map's values. */
  values: V[] | undefined;
  /** Whether another run reads the same columns, which must then not be written. */
  borrowed: boolean;
  start: number;
  end: number;

  constructor(codes: number[] | undefined, keys: K[] | undefined, values: V[] | undefined) {
    this.codes = codes;
    this.keys = keys;
    this.values = values;
    this.borrowed = false;
    // Last, to lie beside the fields of a node that a descent reads with them.
    this.start = 0;
    this.end = 0;
  }

  get size(): number {
    return this.end - this.start;
  }

  get capacity(): number {
    return this.codes === undefined ? (this.keys as K[]).length : this.codes.length;
  }

  /** Whether it holds nothing but codes. */
  get numeric(): boolean {
    return this.keys === undefined && this.values === undefined;
  }

  get limit(): number {
    return this.numeric ? runLimits.numbers : runLimits.references;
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

  write(coder: Coder<K>, slot: number, code: number, key: K, value: V): void {
    if (this.keys === undefined && typeof key !== 'number') this.keys = this.keyColumn(coder);
    if (this.codes !== undefined) this.codes[slot] = code;
    if (this.keys !== undefined) this.keys[slot] = key;
    if (this.values !== undefined) this.values[slot] = value;
  }

  /** Makes room before the entry in `slot`, and returns the slot to write. */
  open(slot: number): number {
    const { start, end, capacity } = this;
    if (slot === end && end < capacity) return this.end++;
    if (slot === start && start > 0) return --this.start;
    // With its edge at the array's edge, a long run would move whole for every append or prepend.
    const cramped = (slot === start || slot === end) && end - start > SHORT_MOVE;
    // A loop over a long side of numbers costs as much as reallocating, which lets `splice` work again.
    const blocked = end === capacity && (start === 0 || (this.numeric && slot - start > 4 * SHORT_MOVE));
    return this.shiftAside(blocked || cramped ? this.makeSpace(slot) : slot);
  }

  /** Removes `count` entries from `slot` on. */
  close(slot: number, count: number): void {
    const { start, end } = this;
    const before = slot - start;
    const after = end - slot - count;
    if (count > 1) {
      if (before === 0) {
        this.start += count;
      } else {
        this.moveDown(slot + count, end, slot);
        this.end -= count;
      }
      const freed = before === 0 ? start : this.end;
      for (let at = freed; at < freed + count; at++) this.release(at);
    } else if (this.numeric && before > SHORT_MOVE && after > SHORT_MOVE) {
      const codes = this.codes as number[];
      codes.splice(slot, 1);
      codes.push(0);
      this.end = end - 1;
    } else {
      // Arithmetic picks the side, as a branch would be mispredicted half the time.
      const inFront = +(before < after);
      const freed = end - 1 + ((start - end + 1) & -inFront);
      if (slot !== freed) this.moveGap(slot, freed);
      this.release(freed);
      this.start = start + inFront;
      this.end = end - 1 + inFront;
    }
  }

  /** Keeps just the entries of `from..to-1`, in fresh columns of `capacity` slots, the first in slot `at`. */
  reshape(from: number, to: number, capacity: number, at: number): void {
    const { codes, keys, values } = this;
    if (codes !== undefined) copyCodes(codes, from, to, (this.codes = allocateCodes(capacity)), at);
    if (keys !== undefined) copySlots(keys, from, to, (this.keys = slotColumn(capacity)), at);
    if (values !== undefined) copySlots(values, from, to, (this.values = slotColumn(capacity)), at);
    this.start = at;
    this.end = at + to - from;
    this.borrowed = false;
  }

  /** As `reshape`, with some spare slots. */
  keepOnly(from: number, to: number): void {
    const spare = this.spareFor(to - from, false);
    this.reshape(from, to, to - from + spare, this.spareInFront(spare));
  }

  /** Gives up its spare slots. */
  trim(): void {
    if (this.size < this.capacity) this.reshape(this.start, this.end, this.size, 0);
  }

  /** Exchanges borrowed columns for copies. Every entry keeps its slot. */
  unshare(): void {
    this.codes = this.codes?.slice();
    this.keys = this.keys?.slice();
    this.values = this.values?.slice();
    // A slice has no hidden slot for `splice`, so a spare one is hidden.
    if (this.numeric && this.end < this.capacity) this.codes?.pop();
    this.borrowed = false;
  }

  /** Moves the entries of `from..to-1` down to slot `at` on. */
  private moveDown(from: number, to: number, at: number): void {
    const { codes, keys, values } = this;
    if (codes !== undefined) copyCodes(codes, from, to, codes, at);
    if (keys !== undefined) copySlots(keys, from, to, keys, at);
    if (values !== undefined) copySlots(values, from, to, values, at);
  }

  /** The keys by slot, decoded into a fresh column if they are not stored. */
  keyColumn(coder: Coder<K>): K[] {
    if (this.keys !== undefined) return this.keys;
    const keys = slotColumn<K>(this.capacity);
    for (let slot = this.start; slot < this.end; slot++) keys[slot] = this.keyAt(slot, coder);
    return keys;
  }

  /** Moves one side a step away from `slot`, and returns the slot that is then free. */
  private shiftAside(slot: number): number {
    const { start, end } = this;
    const before = slot - start;
    const after = end - slot;
    const fullBehind = end === this.capacity;
    if (this.numeric && !fullBehind && after > SHORT_MOVE && (start === 0 || before > SHORT_MOVE)) {
      const codes = this.codes as number[];
      codes.splice(slot, 0, 0);
      codes.pop();
      this.end = end + 1;
      return slot;
    }
    const inFront = +fullBehind | (+(start > 0) & +(before < after));
    this.moveGap(end + ((start - 1 - end) & -inFront), slot - inFront);
    this.start = start - inFront;
    this.end = end + 1 - inFront;
    return slot - inFront;
  }

  private moveGap(from: number, to: number): void {
    const { keys, values } = this;
    moveGap(this.codes, keys ?? values, from, to);
    if (keys !== undefined && values !== undefined) moveGap(undefined, values, from, to);
  }

  /** The spare slots for `size` entries. Growing by half keeps down the garbage, which costs more than the moves. */
  private spareFor(size: number, atEdge: boolean): number {
    const wanted = atEdge ? size : Math.max(Math.min(size, 16), size >> 1);
    // A run of numbers that has gained a column of keys may be over its limit.
    return Math.max(1, Math.min(wanted, this.limit - size));
  }

  /** Reallocates with the spare slots where inserts like this one will use them. Returns what `slot` became. */
  private makeSpace(slot: number): number {
    const { start, end, size } = this;
    const spare = this.spareFor(size, slot === start || slot === end);
    const at = slot === end ? 0 : slot === start ? spare : this.spareInFront(spare);
    this.reshape(start, end, size + spare, at);
    return slot - start + at;
  }

  /** `splice` can only use the slots behind. */
  private spareInFront(spare: number): number {
    return this.numeric ? 0 : spare >> 1;
  }

  private release(slot: number): void {
    if (this.keys !== undefined) this.keys[slot] = undefined as K;
    if (this.values !== undefined) this.values[slot] = undefined as V;
  }
}

export function allocateCodes(capacity: number): number[] {
  return codeColumn(capacity, capacity > SHORT_MOVE);
}
