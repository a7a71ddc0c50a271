// A run is a short sorted array of entries, stored as up to three parallel columns. The tree's coder decides
// which it has.
//
//   mode     `codes`                      `keys`                   the node's `stemLength`
//   ------   --------------------------   ----------------------   -----------------------------------------
//   Exact    always                       unless all are numbers   0
//   Text     always; they skip the stem   always                   the units that all keys share, or fewer
//   Hints    always                       always                   0
//   Tuples   only if there is a stem      always                   the elements that all keys share, if the
//                                                                  next is a number in each; otherwise 0
//   None     never                        always                   0
//
// In any mode, `values` is there if the tree has values: a map's values, or the items under a `key` function.
// A run with codes and nothing else is called numeric, and its numbers are said to be bare.
//
// Two flags say which columns a run of another node also reads. Such a column must be copied before it is
// written to.
//
//   `keysShared`   `valuesShared`
//   false          false            The run has all of its columns to itself.
//   true           true             It was copied from another node, and has not been written to since.
//   true           false            Only values have been set since, so codes and keys are still shared.
//   false          true             Never.
//
// A missing code reads as `NaN`, and so does any difference with it. Both `NaN` and 0 are falsy, so
// `compareCodes(code, other) || compare(key, otherKey)` asks the comparer exactly when the codes do not
// decide.
import type { Coder } from '../../ordering/coder.js';
import { VACANT } from '../../support/vacant.js';
import { codeColumn, copyCodes, copySlots, pushInto, slotColumn } from '../columns.js';

/**
 * The most entries in a run. Longer runs mean fewer tree levels, each a mispredicted branch or a cache miss.
 * Each reference that moves costs a write barrier, so runs of bare numbers can be longer.
 * Tests lower both, to get deep trees from few items.
 */
export const runLimits: { numbers: number; references: number } = { numbers: 512, references: 128 };

/**
 * To make room at one of its ends, a run up to this long moves all its entries by a slot. A longer one is
 * reallocated.
 */
const SHORT_RUN = 24;

/**
 * The entries lie in the slots `start..end-1`. There are spare slots on both sides, so adding or removing an
 * entry moves only the entries on its shorter side, and none at either end.
 */
export class Run<K, V> {
  codes: number[] | undefined;
  keys: K[] | undefined;
  values: V[] | undefined;
  /** Whether another node also reads the columns `keys` and `codes`. */
  keysShared: boolean;
  valuesShared: boolean;
  start: number;
  end: number;

  constructor(codes: number[] | undefined, keys: K[] | undefined, values: V[] | undefined) {
    this.codes = codes;
    this.keys = keys;
    this.values = values;
    this.keysShared = this.valuesShared = false;
    // V8 lays fields out in the order of their first assignment. These come last, so that they share a cache
    // line with the fields of `Node` that a search reads at each level.
    this.start = 0;
    this.end = 0;
  }

  get size(): number {
    return this.end - this.start;
  }

  get capacity(): number {
    return this.codes === undefined ? (this.keys as K[]).length : this.codes.length;
  }

  /** Whether the run holds nothing but codes. */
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

  /**
   * Sets a value, in a run that has values. It copies only that column, so codes and keys may stay shared.
   */
  writeValue(slot: number, value: V): void {
    if (this.valuesShared) this.values = this.values?.slice();
    this.valuesShared = false;
    (this.values as V[])[slot] = value;
  }

  /** Puts an entry before the one in `slot`, and returns the slot that it gets. */
  insert(coder: Coder<K>, slot: number, code: number, key: K, value: V): number {
    if (this.keys === undefined && typeof key !== 'number') this.keys = this.keyColumn(coder);
    let { start, end } = this;
    // 1 if the entries before the slot move down, and 0 if those after it move up. It is used as a number and
    // as a bit mask, because a branch would be mispredicted half the time.
    let inFront = +(slot - start < end - slot);
    // If that side has no spare slot, the run is reallocated, or the other side moves.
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

  /**
   * Appends the entries of `later`, and leaves no spare slot. If the two stems differ, the caller must code
   * the run again.
   */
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

  /** Keeps just the entries of `from..to-1`, in fresh columns with some spare slots on both sides. */
  keepOnly(from: number, to: number): void {
    const spare = this.spareFor(to - from, false);
    this.reshape(from, to, to - from + spare, spare >> 1);
  }

  /** Gives up the run's spare slots. */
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

  /**
   * Writes an entry to slot `from`, and moves the entries from there on one slot towards `to`, in every
   * column.
   */
  private push(from: number, to: number, code: number, key: K, value: V): void {
    if (this.keysShared) this.unshare();
    const { codes, keys, values } = this;
    pushInto(codes, keys ?? values, from, to, code, keys === undefined ? value : key);
    if (keys !== undefined && values !== undefined) pushInto(undefined, values, from, to, 0, value);
  }

  /**
   * How many spare slots a run of `size` entries gets. A run grows by half, because smaller steps would leave
   * more arrays to collect.
   */
  private spareFor(size: number, atEdge: boolean): number {
    const wanted = atEdge ? size : Math.max(Math.min(size, 16), size >> 1);
    // A run of numbers that has gained a column of keys may be over its limit.
    return Math.max(1, Math.min(wanted, this.limit - size));
  }

  /**
   * Reallocates with the spare slots where inserts like this one will use them. Returns what `slot` became.
   */
  private makeSpace(slot: number): number {
    const { start, end, size } = this;
    const spare = this.spareFor(size, slot === start || slot === end);
    const at = slot === end ? 0 : slot === start ? spare : spare >> 1;
    this.reshape(start, end, size + spare, at);
    return slot - start + at;
  }
}
