// The one way to walk a container's storage, under its loops, its array methods and its copies.
//
// Storage comes in pieces, each of which is some neighbouring slots of an array: a run of the tree, or a page
// of the ring. A step within a piece reads a slot and compares two versions. Only at the end of a piece, or
// after a change, is the container asked again. Every container uses this one class, with no subclass, so
// that V8 can inline a step wherever it is taken.
import type { KeyRange } from '../ordering/bounds.js';
import { isSameItem } from '../support/arrays.js';
import { changedWhileIterating, checkUnchanged, type Versioned } from '../support/checks.js';
import type { Direction } from '../support/iterator.js';
import { allocateNumbers, allocateSlots } from './columns.js';
import { applyProjection, toEntry, toValue, type Projection } from './projection.js';

/** What a kind of storage does for a scan. */
export interface Supplier<T> {
  /**
   * Gives `scan` the columns that hold the element at `index`, and that element's slot. Returns how many
   * elements lie side by side from there on, in the scan's direction, or 0 if the source has ended early.
   */
  supply(scan: Scan<T>, index: number): number;
  /**
   * After a change, narrows the scan to the indexes that it has still to give. If a supplier lacks this
   * method, a change is an error.
   */
  resume?(scan: Scan<T>): void;
  close?(): void;
}

/**
 * What a `forEach` passes as its second argument: the index for an `Array`, the item for a `Set`, and the key
 * for a `Map`.
 */
export const enum Second {
  Index,
  Item,
  Key,
}

/**
 * No arguments, for a call through `Reflect.apply`, which V8 does not inline.
 *
 * A method such as `map` is fastest when V8 inlines it into its caller, because only there is the callback
 * known, and inlined too. V8 does that only if the method is small, counting all that it has inlined into the
 * method itself. So the parts of a loop that seldom run are called this way.
 */
export const NOT_INLINED: readonly never[] = [];

export class Scan<T> {
  /**
   * `slot` is the first slot of the piece, or an iterator's next one. The piece is done on reaching `stop`.
   */
  slot: number = 0;
  private stop: number = 0;
  readonly direction: Direction;
  readonly source: Versioned;
  private version: number;
  /**
   * `items` is the piece's array if that holds the elements as they are. Otherwise `project` makes each
   * element from its key and its slot of `values`.
   */
  items: readonly T[] | undefined = undefined;
  values: readonly unknown[] | undefined = undefined;
  project: Projection<never, never, T> = toValue;
  /**
   * The keys of the piece, if they are needed: as they are, or as codes that give numbers when multiplied by
   * `sign`.
   */
  keys: readonly unknown[] | undefined = undefined;
  codes: readonly number[] | undefined = undefined;
  sign: number = 1;
  /** This is `codes` again, if the numbers that they stand for are themselves the elements. */
  numbers: readonly number[] | undefined = undefined;
  /**
   * The last key is noted at each step, because a change may overwrite its slot. A code has a field of its
   * own, to stay unboxed.
   */
  private lastKey: unknown = undefined;
  private lastCode: number = NaN;
  /** The indexes `start..end-1` come after this piece. */
  start: number;
  end: number;
  /** The bounds that those indexes stand for, if the scan is of a range of the tree. */
  keyRange: KeyRange<unknown> | undefined = undefined;
  hasStarted: boolean = false;
  private supplier: Supplier<T> | undefined;

  constructor(source: Versioned, supplier: Supplier<T>, start: number, end: number, direction: Direction) {
    this.direction = direction;
    this.source = source;
    this.version = source.version;
    this.start = start;
    this.end = end;
    this.supplier = supplier;
  }

  /** The key of the element that was taken last, if the piece has keys. */
  get key(): unknown {
    return this.codes === undefined ? this.lastKey : this.lastCode * this.sign;
  }

  /** Moves on to the next piece, and gives its first slot, or -1 if there is none. */
  private nextPiece(): number {
    const { source, supplier, direction } = this;
    if (supplier === undefined) return -1;
    if (this.version !== source.version) {
      if (supplier.resume === undefined) throw changedWhileIterating();
      supplier.resume(this);
      this.version = source.version;
    }
    const { start, end } = this;
    const count =
      start < end ? Math.min(end - start, supplier.supply(this, direction > 0 ? start : end - 1)) : 0;
    if (direction > 0) this.start += count;
    else this.end -= count;
    this.stop = (this.slot + count * direction) | 0;
    this.hasStarted = true;
    if (count > 0) return this.slot;
    // A finished scan stays finished, and must not keep items alive that are later removed.
    this.supplier =
      this.items =
      this.values =
      this.keys =
      this.codes =
      this.numbers =
      this.lastKey =
        undefined;
    return -1;
  }

  /**
   * Calls `nextPiece` in a way that V8 does not inline. A loop starts with this method, and goes on with
   * `read` and `after`.
   */
  enterNextPiece(): number {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is applied to `this`.
    return Reflect.apply(this.nextPiece, this, NOT_INLINED) as number;
  }

  /**
   * The slot that follows `slot`, or -1. The caller keeps its slot in a variable, which is twice as fast as a
   * field here.
   */
  after(slot: number): number {
    const next = (slot + this.direction) | 0;
    return next !== this.stop && this.version === this.source.version ? next : this.enterNextPiece();
  }

  read(slot: number): T {
    const { numbers } = this;
    if (numbers !== undefined) {
      const code = (this.lastCode = numbers[slot]);
      // This branch is predicted, and quicker than a multiplication.
      return (this.sign > 0 ? code : -code) as T;
    }
    if (this.keys !== undefined) this.lastKey = this.keys[slot];
    else if (this.codes !== undefined) this.lastCode = this.codes[slot];
    return this.items === undefined ? this.make(this.key, slot) : this.items[slot];
  }

  /**
   * Takes one step for an iterator. It keeps its slot in a field, because an iterator has no variable for it.
   */
  next(): IteratorResult<T, undefined> {
    // One result object for both outcomes lets V8 optimise it away in `for…of`.
    let value: T | undefined;
    const done = (this.slot === this.stop || this.version !== this.source.version) && this.nextPiece() < 0;
    if (!done) {
      const { slot } = this;
      this.slot = (slot + this.direction) | 0;
      value = this.read(slot);
    }
    return { value, done } as IteratorResult<T, undefined>;
  }

  /** All the elements of a forward scan, in a fresh array. */
  toArray(): T[] {
    const length = this.end - this.start;
    let slot = this.nextPiece();
    if (slot < 0) return [];
    if (this.items !== undefined && this.start === this.end) return this.items.slice(slot, this.stop);
    const elements = this.numbers !== undefined ? (allocateNumbers(length) as T[]) : allocateSlots<T>(length);
    for (let filled = 0; slot >= 0; slot = this.nextPiece()) {
      const { items, numbers, codes, values, sign, stop, project } = this;
      if (items !== undefined) while (slot < stop) elements[filled++] = items[slot++];
      else if (numbers !== undefined) while (slot < stop) elements[filled++] = (numbers[slot++] * sign) as T;
      else if (codes === undefined || values === undefined)
        while (slot < stop) elements[filled++] = this.read(slot++);
      // Entries with numbers as keys are a quarter faster when the numbers never pass through a field.
      else if (Object.is(project, toEntry))
        while (slot < stop) elements[filled++] = [codes[slot] * sign, values[slot++]] as T;
      else
        while (slot < stop)
          elements[filled++] = project((codes[slot] * sign) as never, values[slot++] as never);
    }
    return elements;
  }

  /** The first index at which a forward scan has this very element, as `Array#includes` matches it, or -1. */
  indexOf(item: T): number {
    for (let slot = this.nextPiece(); slot >= 0; slot = this.nextPiece()) {
      const { items, stop } = this;
      // The native search misses `NaN`. It also goes on past the piece, where a spare slot may match
      // `undefined`.
      if (items !== undefined && item === item) slot = items.indexOf(item, slot);
      else while (slot < stop && !isSameItem(this.read(slot), item)) slot++;
      if (slot >= 0 && slot < stop) return this.start - (stop - slot);
    }
    return -1;
  }

  /**
   * Calls `test` once for each element. Bulk removals decide everything this way before they write, so a test
   * that throws changes nothing.
   */
  select(test: (item: T) => unknown): { flags: Uint8Array; count: number } {
    const flags = new Uint8Array(this.end - this.start);
    let count = 0;
    for (let index = 0, slot = this.enterNextPiece(); slot >= 0; index++, slot = this.after(slot)) {
      if (test(this.read(slot))) count += flags[index] = 1;
      checkUnchanged(this.source, this.version);
    }
    return { flags, count };
  }

  /** Calls `visit` with each element, what `second` names, and `container`. */
  forEach<C>(visit: (item: T, second: never, container: C) => void, second: Second, container: C): void {
    try {
      for (let index = 0, slot = this.enterNextPiece(); slot >= 0; slot = this.enterNextPiece()) {
        // This is `read` and `after` with the piece in variables, which gains a third where the callback is
        // inlined.
        const { items, numbers, keys, codes, sign, stop, direction, source, version } = this;
        let key: unknown;
        do {
          key = codes === undefined ? keys?.[slot] : codes[slot] * sign;
          const item =
            items !== undefined ? items[slot] : numbers !== undefined ? (key as T) : this.make(key, slot);
          visit(
            item,
            (second === Second.Index ? index++ : second === Second.Item ? item : key) as never,
            container,
          );
        } while ((slot = (slot + direction) | 0) !== stop && source.version === version);
        if (codes === undefined) this.lastKey = key;
        else this.lastCode = (key as number) * sign;
      }
    } catch (error) {
      throw this.abandon(error);
    }
  }

  /** Closes the source of the scan. Call it if a loop ends early. */
  close(): void {
    this.supplier?.close?.();
  }

  /** Closes the scan after its loop has thrown. As in `for…of`, that error wins over one from closing. */
  abandon(error: unknown): unknown {
    try {
      this.close();
    } catch {
      // The first error is the cause.
    }
    return error;
  }

  private make(key: unknown, slot: number): T {
    const { values } = this;
    return applyProjection(this.project, key as never, (values === undefined ? key : values[slot]) as never);
  }
}
