import type { IAggregator } from '../../contracts/views.js';
import { Kind, kindOf, timeOf } from '../../ordering/natural.js';
import { wrongType } from '../../support/checks.js';
import { describe } from '../../support/describe.js';
import { findIndex } from '../totals/search.js';
import { Totals, type Cache } from '../totals/totals.js';
import { toKey } from '../projection.js';
import { toPiece, type IntervalTree, type Piece } from './stored.js';
import { checkKey, indexReaching } from './stretch.js';

type Position = number | bigint;

/** The total of some neighbouring intervals. */
export interface Extent {
  /** Where the first starts, and where the last ends. */
  readonly start: Position;
  readonly end: Position;
  /**
   * The longest length that fits in a gap between them. Rounding may make it a little too high, but never too
   * low.
   */
  readonly room: Position;
}

const positionOf = (key: unknown): Position =>
  typeof key === 'number' || typeof key === 'bigint' ? key : timeOf(key);

/** For any number x, `x + Math.abs(x) * STEP` rounds to the next number above x. It is 2⁻⁵³ + 2⁻¹⁰⁵. */
const STEP = 1.1102230246251568e-16;

/**
 * The `room` of one gap. A length fits if `start + length <= next`, and among numbers that sum is rounded. So
 * a length also fits if the exact sum is less than halfway from `next` to the number above it.
 */
function roomBetween(start: Position, next: Position): Position {
  if (start >= next) return 0;
  if (typeof start === 'bigint') return (typeof next === 'bigint' ? next : BigInt(Math.floor(next))) - start;
  const limit = typeof next === 'bigint' ? numberAtOrBelow(next) : next;
  const step = limit + Math.abs(limit) * STEP - limit;
  return (limit - start + step / 2) * (1 + 4 * Number.EPSILON);
}

function numberAtOrBelow(value: bigint): number {
  const nearest = Math.min(Number(value), Number.MAX_VALUE);
  return nearest > value ? nearest - Math.abs(nearest) * STEP : nearest;
}

const NO_EXTENT: Extent = { start: 0, end: 0, room: 0 };

export const EXTENTS: IAggregator<Piece<unknown, unknown>, Extent> = {
  empty: NO_EXTENT,
  measure: ({ start, end }) => ({ start: positionOf(start), end: positionOf(end), room: 0 }),
  combine(earlier, later) {
    if (earlier === NO_EXTENT) return later;
    const between = roomBetween(earlier.end, later.start);
    const within = earlier.room > later.room ? earlier.room : later.room;
    return { start: earlier.start, end: later.end, room: between > within ? between : within };
  },
};

function fits(start: Position, length: Position, next: Position): boolean {
  if (start >= next) return false;
  if (typeof start === 'number') return start + Number(length) <= next;
  return (
    length !== Infinity && start + BigInt(typeof length === 'number' ? Math.ceil(length) : length) <= next
  );
}

function checkArguments<K, V>(tree: IntervalTree<K, V>, from: K, length: Position): void {
  if (tree.coder.ordering.sign !== 1)
    throw new TypeError(
      'firstGap adds a length to a key, so it needs ascending order: leave out the comparer.',
    );
  checkKey(tree, from, 'start');
  if (kindOf(from) > Kind.Dates)
    throw wrongType('The start of firstGap', 'a number, a bigint or a date', from);
  if (kindOf(length) !== Kind.Numbers) throw wrongType('The length', 'a number or a bigint', length);
  if (length <= 0) throw new RangeError(`The length must be above zero, not ${describe(length)}.`);
}

/**
 * The earliest start, from `from` on, of a free stretch of `length`. The totals find each gap that may be
 * long enough, and `fits` decides.
 */
export function firstGap<K, V>(
  tree: IntervalTree<K, V>,
  cache: Cache<Piece<K, V>, Extent>,
  from: K,
  length: Position,
): K | undefined {
  checkArguments(tree, from, length);
  const totals = new Totals(tree, toPiece<K, V>, cache);
  let start = from;
  for (let index = indexReaching(tree, from); index < tree.size;) {
    if (fits(positionOf(start), length, positionOf(tree.at(index, toKey)))) break;
    const found = findIndex(EXTENTS, totals.current(), ({ room }) => room >= length, index, tree.size);
    index = found < 0 ? tree.size : found;
    start = tree.at(index - 1, toPiece).end;
  }
  if (start === Infinity) return undefined;
  return start === from || typeof start !== 'object' ? start : (copyOf(start as unknown as Date) as K);
}

/**
 * The caller may edit the date that it gets, so it must not be a stored one. A subclass of `Date` keeps its
 * class.
 */
function copyOf(date: Date): Date {
  const copy = new (date.constructor as DateConstructor)(date);
  copy.setTime(date.getTime());
  return copy;
}
