import type { IBounds } from '../contracts/order.js';
import { checkNames, wrongType } from '../support/checks.js';
import { Kind, kindOf } from './natural.js';
import type { KeyOrdering } from './ordering.js';

/** A place between keys: just before the ties of `key`, or just after them. */
export interface Cut<K> {
  readonly key: K;
  readonly afterTies: boolean;
  /** Whether every key that starts with `key` counts as a tie. */
  readonly isPrefix: boolean;
}

/** Validated bounds: what lies past `start`, short of `end`, and within `outer`. A missing part is open. */
export interface Interval<K> {
  readonly start: Cut<K> | undefined;
  readonly end: Cut<K> | undefined;
  readonly outer: Interval<K> | undefined;
}

const BOUND_NAMES: readonly string[] = ['from', 'after', 'through', 'before', 'prefix'];

function readSide<K>(
  beforeTies: K | undefined,
  afterTies: K | undefined,
  ordering: KeyOrdering<K>,
): Cut<K> | undefined {
  if (beforeTies !== undefined && afterTies !== undefined) {
    throw new TypeError('Two bounds for one side: use one of from and after, and one of through and before.');
  }
  const key = beforeTies === undefined ? afterTies : beforeTies;
  if (key === undefined) return undefined;
  ordering.check(key);
  return { key, afterTies: afterTies !== undefined, isPrefix: false };
}

function isSequence(value: unknown): value is { length: number; slice(start: number, end: number): unknown } {
  const kind = kindOf(value);
  return kind === Kind.Strings || kind === Kind.Tuples || kind === Kind.Bytes;
}

function readPrefix<K>(key: K, ordering: KeyOrdering<K>, outer: Interval<K> | undefined): Interval<K> {
  const { traits } = ordering;
  if (!(traits?.plain || traits?.positions)) {
    throw new TypeError(
      'A prefix needs ascending, descending or tupleOrder: under another comparer, keys with one prefix may lie apart.',
    );
  }
  if (!isSequence(key)) throw wrongType('A prefix', 'a string, an array or a Uint8Array', key);
  ordering.check(key);
  // The prefix itself is the key at one end of the range, so an ordinary search finds that end.
  return {
    start: { key, afterTies: false, isPrefix: traits.direction < 0 },
    end: { key, afterTies: true, isPrefix: traits.direction > 0 },
    outer,
  };
}

export function readBounds<K>(
  bounds: IBounds<K>,
  ordering: KeyOrdering<K>,
  outer?: Interval<K>,
): Interval<K> {
  checkNames(bounds, BOUND_NAMES, 'bound');
  return {
    start: readSide(bounds.from, bounds.after, ordering),
    end: readSide(bounds.before, bounds.through, ordering),
    outer: bounds.prefix === undefined ? outer : readPrefix(bounds.prefix as K, ordering, outer),
  };
}

export function liesBefore<K>(key: K, cut: Cut<K>, ordering: KeyOrdering<K>): boolean {
  const compared = cut.isPrefix && isSequence(key) ? (key.slice(0, (cut.key as string).length) as K) : key;
  const order = ordering.compare(cut.key, compared);
  return order > 0 || (order === 0 && cut.afterTies);
}

export function liesBeforeStart<K>(
  key: K,
  interval: Interval<K> | undefined,
  ordering: KeyOrdering<K>,
): boolean {
  for (; interval; interval = interval.outer)
    if (interval.start && liesBefore(key, interval.start, ordering)) return true;
  return false;
}

export function liesPastEnd<K>(key: K, interval: Interval<K> | undefined, ordering: KeyOrdering<K>): boolean {
  for (; interval; interval = interval.outer)
    if (interval.end && !liesBefore(key, interval.end, ordering)) return true;
  return false;
}

export function liesWithin<K>(key: K, interval: Interval<K>, ordering: KeyOrdering<K>): boolean {
  return !liesBeforeStart(key, interval, ordering) && !liesPastEnd(key, interval, ordering);
}
