import type { Bound, IRangeBounds } from '../contracts/order.js';
import { checkNames } from '../support/checks.js';
import { isStartingWith, isTuple } from './natural.js';
import type { KeyOrdering } from './ordering.js';
import { checkPrefix, isSequence, type Sequence } from './starting-with.js';

/** A place between keys: just before the ties of `key`, or just after them. */
export interface Cut<K> {
  readonly key: K;
  readonly afterTies: boolean;
  /**
   * How many levels of `key` are open at their end. It is 0 for a whole key. It is 1 if `key` is a prefix,
   * such as ['a'], which ties with every key that starts with it. It is 2 if the last element of that prefix
   * is open too, as in ['a', startingWith('b')], and so on.
   */
  readonly openLevels: number;
}

/** Validated bounds: what lies past `start`, short of `end`, and within `outer`. A missing part is open. */
export interface KeyRange<K> {
  readonly start: Cut<K> | undefined;
  readonly end: Cut<K> | undefined;
  readonly outer: KeyRange<K> | undefined;
}

const BOUND_NAMES: readonly string[] = ['from', 'after', 'through', 'before', 'prefix'];

/** Validates a key, or what `startingWith` gave. */
export function readCut<K>(bound: Bound<K>, afterTies: boolean, ordering: KeyOrdering<K>): Cut<K> {
  if (isStartingWith(bound)) return readPrefix(bound.prefix, afterTies, ordering);
  ordering.check(bound);
  return { key: bound, afterTies, openLevels: 0 };
}

function readPrefix<K>(prefix: unknown, afterTies: boolean, ordering: KeyOrdering<K>): Cut<K> {
  const { traits } = ordering;
  checkPrefix(prefix);
  let openLevels = 1;
  const unwrap = (part: unknown): unknown => {
    if (!isTuple(part)) return part;
    const last = part.at(-1);
    if (!isStartingWith(last)) return part;
    openLevels++;
    return [...part.slice(0, -1), unwrap(last.prefix)];
  };
  const key = unwrap(prefix) as K;
  const position = openLevels > 1 ? prefix.length - 1 : -1;
  if (!(traits?.plain || (traits?.positions && traits.positions[position] !== 0))) {
    throw new TypeError(
      'A prefix needs ascending, descending or tupleOrder: under another comparer, keys with one prefix may lie apart.',
    );
  }
  ordering.check(key);
  // A prefix with one level sorts at one end of the keys that start with it. So an ordinary search for it
  // finds that end.
  return {
    key,
    afterTies,
    openLevels: openLevels === 1 && afterTies === traits.direction < 0 ? 0 : openLevels,
  };
}

function readSide<K>(
  beforeTies: Bound<K> | undefined,
  afterTies: Bound<K> | undefined,
  ordering: KeyOrdering<K>,
): Cut<K> | undefined {
  const isAfter = afterTies !== undefined;
  if (isAfter && beforeTies !== undefined)
    throw new TypeError('Two bounds for one side: use one of from and after, and one of through and before.');
  const bound = isAfter ? afterTies : beforeTies;
  return bound === undefined ? undefined : readCut(bound, isAfter, ordering);
}

export function readBounds<K>(
  bounds: IRangeBounds<K>,
  ordering: KeyOrdering<K>,
  outer?: KeyRange<K>,
): KeyRange<K> {
  checkNames(bounds, BOUND_NAMES, 'bound');
  const { prefix } = bounds;
  return {
    start: readSide(bounds.from, bounds.after, ordering),
    end: readSide(bounds.before, bounds.through, ordering),
    outer:
      prefix === undefined
        ? outer
        : { start: readPrefix(prefix, false, ordering), end: readPrefix(prefix, true, ordering), outer },
  };
}

/**
 * Cuts `key` to the length of `prefix`, so that the two can be compared. For each further open level, it also
 * cuts the last element.
 */
function clip(key: unknown, prefix: unknown, openLevels: number): unknown {
  if (openLevels === 0 || !isSequence(key)) return key;
  const { length } = prefix as Sequence;
  const clipped = key.slice(0, length);
  if (openLevels > 1 && Array.isArray(clipped) && clipped.length === length)
    clipped.push(clip(clipped.pop(), (prefix as unknown[]).at(-1), openLevels - 1));
  return clipped;
}

export function liesBefore<K>(key: K, cut: Cut<K>, ordering: KeyOrdering<K>): boolean {
  const order = ordering.compare(cut.key, clip(key, cut.key, cut.openLevels) as K);
  return order > 0 || (order === 0 && cut.afterTies);
}

export function liesBeforeStart<K>(
  key: K,
  keyRange: KeyRange<K> | undefined,
  ordering: KeyOrdering<K>,
): boolean {
  for (; keyRange; keyRange = keyRange.outer)
    if (keyRange.start && liesBefore(key, keyRange.start, ordering)) return true;
  return false;
}

export function liesPastEnd<K>(key: K, keyRange: KeyRange<K> | undefined, ordering: KeyOrdering<K>): boolean {
  for (; keyRange; keyRange = keyRange.outer)
    if (keyRange.end && !liesBefore(key, keyRange.end, ordering)) return true;
  return false;
}

export function liesWithin<K>(key: K, keyRange: KeyRange<K>, ordering: KeyOrdering<K>): boolean {
  return !liesBeforeStart(key, keyRange, ordering) && !liesPastEnd(key, keyRange, ordering);
}
