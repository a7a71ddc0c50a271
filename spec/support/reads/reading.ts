import { assertSame } from '../fixtures.js';
import type { Random } from '../random.js';

/**
 * An element, with the key that searches and bounds take for it. The order puts keys in the order of their
 * ranks.
 */
export interface Row {
  element: unknown;
  key: unknown;
  rank: number;
}

/** What a container or a range should hold. */
export interface Contents {
  rows: readonly Row[];
  random: Random;
  /** A new row, whose key may or may not tie with a stored one. */
  stranger: () => Row;
  /**
   * The values by which an element is known. Entries and intervals are made afresh for each read, so only
   * their parts can be the very same.
   */
  partsOf?: (element: unknown) => unknown[];
  /** In an interval container, the key of any rank. */
  keyAt?: (rank: number) => unknown;
}

export type Member = string | symbol;

/**
 * Checks for reading members, by name. Each calls its member, and compares the outcome with what the rows
 * say.
 */
export type Reads = Record<Member, (reading: Reading, name: string) => void>;

export const call = (target: unknown, name: Member, ...args: unknown[]): unknown =>
  Reflect.apply(Reflect.get(target as object, name) as () => unknown, target, args);

/** One container or range under test. */
export class Reading {
  readonly rows: readonly Row[];
  readonly elements: unknown[];
  readonly random: Random;
  readonly tag: string;

  constructor(
    readonly source: object,
    readonly contents: Contents,
    /** Checks a range of `source` in the same way. */
    readonly checkRange: (range: object, rows: readonly Row[]) => void,
  ) {
    this.rows = contents.rows;
    this.elements = contents.rows.map(({ element }) => element);
    this.random = contents.random;
    this.tag = source.constructor.name;
  }

  call(name: Member, ...args: unknown[]) {
    return call(this.source, name, ...args);
  }

  get(name: Member): unknown {
    return Reflect.get(this.source, name);
  }

  /** Half the time, a row that is there. */
  probe() {
    return this.rows.length > 0 && this.random.below(2)
      ? this.random.pick(this.rows)
      : this.contents.stranger();
  }

  /** An index that may be negative, or just outside. */
  anyIndex() {
    return this.random.below(2 * this.rows.length + 3) - this.rows.length - 1;
  }

  partsOf(element: unknown) {
    const { partsOf } = this.contents;
    return partsOf === undefined || element === undefined ? [element] : partsOf(element);
  }

  assertElements(actual: unknown, expected: readonly unknown[] = this.elements) {
    const flatten = (elements: Iterable<unknown>) => {
      const parts: unknown[] = [];
      for (const element of elements) parts.push(...this.partsOf(element));
      return parts;
    };
    if (this.contents.partsOf === undefined) assertSame(actual as unknown[], expected);
    else assertSame(flatten(actual as unknown[]), flatten(expected));
  }

  assertElement(actual: unknown, expected: unknown) {
    this.assertElements([actual], [expected]);
  }

  /** Random bounds, of which a side may be open, and the rows that lie within them. */
  anyBounds() {
    const ends = [this.probe(), this.probe()];
    const [low, high] = this.random.below(8) ? ends.sort((a, b) => a.rank - b.rank) : ends;
    const start = this.random.pick(['from', 'after', '']);
    const end = this.random.pick(['through', 'before', '']);
    return {
      bounds: { ...(start && { [start]: low.key }), ...(end && { [end]: high.key }) },
      rows: this.rows.filter(
        ({ rank }) =>
          (!start || rank >= low.rank + Number(start === 'after')) &&
          (!end || rank <= high.rank - Number(end === 'before')),
      ),
    };
  }
}
