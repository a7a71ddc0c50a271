import type { Coder } from '../../ordering/coder.js';
import { VACANT } from '../../support/vacant.js';
import { codeColumn, copyCodes, copySlots, pushInto, slotColumn } from '../columns.js';

/**
 * The most entries in a run. Longer runs mean fewer tree levels, each a mispredicted branch or a cache miss.
 * Each reference that moves costs a write barrier, so runs of bare numbers can be longer.
 * Tests lower both, to get deep trees from few items.
 */
export const runLimits: { numbers: number; references: number } = { numbers: 512, references: 128 };

/** A run longer than this is not moved whole to make room at one of its ends. */
const SHORT_RUN = 24;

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
  /** Whether another run reads the same codes and keys, and the same values. A write copies them first. */
  keysShared: boolean;
  valuesShared: boolean;
  start: number;
  end: number;

  constructor(codes: number[] | undefined, keys: K[] | undefined, values: V[] | undefined) {
    this.codes = codes;
    this.keys = keys;
    this.values = values;
    this.keysShared = this.valuesShared = false;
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
    if (this.keysShared) this.unshare();
    if (this.keys === undefined && typeof key !== 'number') this.keys = this.keyColumn(coder);
    if (this.codes !== undefined) this.codes[slot] = code;
    if (this.keys !== undefined) this.keys[slot] = key;
    if (this.values !== undefined) this.values[slot] = value;
  }

  /** For a run that has values. Its other columns may stay shared. */
  writeValue(slot: number, value: V): void {
    if (this.valuesShared) this.values = this.values?.slice();
    this.valuesShared = false;
    (this.values as V[])[slot] = value;
  }

  /** Puts an entry before the one in `slot`, and returns the slot that it gets. */
  insert(coder: Coder<K>, slot: number, code: number, key: K, value: V): number {
    if (this.keys === undefined && typeof key !== 'number') this.keys = this.keyColumn(coder);
    let { start, end } = this;
    // Arithmetic picks the side, as a branch would be mispredicted half the time.
    let inFront = +(slot - start < end - slot);
    if ((inFront & +(start === 0)) | (~inFront & +(end === this.capacity))) {
      if (end - start === this.capacity || ((slot === start || slot === end) && end - start > SHORT_RUN)) {
        slot = this.makeSpace(slot);
        ({ start, end } = this);
      }
      inFront = +(end === this.capacity) | (+(start > 0) & inFront);
    }
    this.push(slot - inFront, end + ((start - 1 - end) & -inFront), code, key, value);
    this.start = start - inFront;
    this.end = end + 1 - inFront;
    return slot - inFront;
  }

  remove(slot: number): void {
    const { start, end } = this;
    const inFront = +(slot - start < end - 1 - slot);
    this.push(end - 1 + ((start - end + 1) & -inFront), slot, 0, VACANT, VACANT);
    this.start = start + inFront;
    this.end = end - 1 + inFront;
  }

  /** Removes `count` entries from `slot` on. */
  removeMany(slot: number, count: number): void {
    if (this.keysShared) this.unshare();
    const { start, end, codes, keys, values } = this;
    if (slot === start) {
      this.start += count;
    } else {
      if (codes !== undefined) copyCodes(codes, slot + count, end, codes, slot);
      if (keys !== undefined) copySlots(keys, slot + count, end, keys, slot);
      if (values !== undefined) copySlots(values, slot + count, end, values, slot);
      this.end -= count;
    }
    const freed = slot === start ? start : this.end;
    keys?.fill(VACANT, freed, freed + count);
    values?.fill(VACANT, freed, freed + count);
  }

  /** Copies the entries of `later` to its end, with no slot to spare. The caller sees to it that their codes agree. */
  append(coder: Coder<K>, later: Run<K, V>): void {
    const { start: from, end: to } = later;
    if (later.keys !== undefined) this.keys ??= this.keyColumn(coder);
    this.reshape(this.start, this.end, this.size + later.size, 0);
    const { codes, keys, values, end } = this;
    if (codes !== undefined && later.codes !== undefined) copyCodes(later.codes, from, to, codes, end);
    if (keys !== undefined) copySlots(later.keys ?? later.keyColumn(coder), from, to, keys, end);
    if (values !== undefined) copySlots(later.values as V[], from, to, values, end);
    this.end += later.size;
  }

  /** Keeps just the entries of `from..to-1`, in fresh columns of `capacity` slots, the first in slot `at`. */
  reshape(from: number, to: number, capacity: number, at: number): void {
    const { codes, keys, values } = this;
    if (codes !== undefined) copyCodes(codes, from, to, (this.codes = codeColumn(capacity)), at);
    if (keys !== undefined) copySlots(keys, from, to, (this.keys = slotColumn(capacity)), at);
    if (values !== undefined) copySlots(values, from, to, (this.values = slotColumn(capacity)), at);
    this.start = at;
    this.end = at + to - from;
    this.keysShared = this.valuesShared = false;
  }

  /** As `reshape`, with some spare slots. */
  keepOnly(from: number, to: number): void {
    const spare = this.spareFor(to - from, false);
    this.reshape(from, to, to - from + spare, spare >> 1);
  }

  /** Gives up its spare slots. */
  trim(): void {
    if (this.size < this.capacity) this.reshape(this.start, this.end, this.size, 0);
  }

  /** Exchanges shared columns for copies. Every entry keeps its slot. */
  private unshare(): void {
    this.codes = this.codes?.slice();
    this.keys = this.keys?.slice();
    if (this.valuesShared) this.values = this.values?.slice();
    this.keysShared = this.valuesShared = false;
  }

  /** A fresh column of keys, for a run that has only their codes. */
  private keyColumn(coder: Coder<K>): K[] {
    const keys = slotColumn<K>(this.capacity);
    for (let slot = this.start; slot < this.end; slot++) keys[slot] = this.keyAt(slot, coder);
    return keys;
  }

  private push(from: number, to: number, code: number, key: K, value: V): void {
    if (this.keysShared) this.unshare();
    const { codes, keys, values } = this;
    pushInto(codes, keys ?? values, from, to, code, keys === undefined ? value : key);
    if (keys !== undefined && values !== undefined) pushInto(undefined, values, from, to, 0, value);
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
    const at = slot === end ? 0 : slot === start ? spare : spare >> 1;
    this.reshape(start, end, size + spare, at);
    return slot - start + at;
  }
}
