import { checkNames } from '../support/checks.js';
import type { IBounds } from '../contracts/order.js';
import type { KeyOrdering } from './ordering.js';

/** A place between keys: just before the ties of `key`, or just after them. */
export interface Cut<K> {
  readonly key: K;
  readonly afterTies: boolean;
}

/** Validated bounds: what lies past `start` and short of `end`. A missing cut is open. */
export interface Interval<K> {
  readonly start: Cut<K> | undefined;
  readonly end: Cut<K> | undefined;
}

const BOUND_NAMES: readonly string[] = ['from', 'after', 'through', 'before'];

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
  return { key, afterTies: afterTies !== undefined };
}

export function readBounds<K>(bounds: IBounds<K>, ordering: KeyOrdering<K>): Interval<K> {
  checkNames(bounds, BOUND_NAMES, 'bound');
  return {
    start: readSide(bounds.from, bounds.after, ordering),
    end: readSide(bounds.before, bounds.through, ordering),
  };
}

export function liesBefore<K>(key: K, cut: Cut<K>, ordering: KeyOrdering<K>): boolean {
  const order = ordering.compare(cut.key, key);
  return order > 0 || (order === 0 && cut.afterTies);
}

export function liesWithin<K>(key: K, { start, end }: Interval<K>, ordering: KeyOrdering<K>): boolean {
  return !(start && liesBefore(key, start, ordering)) && (!end || liesBefore(key, end, ordering));
}
