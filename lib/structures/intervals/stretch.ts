// The searches of a tree of intervals.
import type { IInterval } from '../../contracts/intervals.js';
import { meansAbsent } from '../../ordering/ordering.js';
import { checkArraySize } from '../../support/checks.js';
import { describe } from '../../support/describe.js';
import { confirmTie } from '../tree/confirm-tie.js';
import { readMany } from '../tree/scan.js';
import { toPiece, type IntervalTree, type Piece } from './stored.js';

/**
 * `undefined` and `NaN` are refused here, because a user's comparer might accept them and order them at
 * random.
 */
const isMissing = (key: unknown): boolean => key === undefined || key !== key;

/**
 * Compares two keys. The comparer is not asked about a key and itself, which is common where intervals touch.
 */
export function compareKeys<K, V>(tree: IntervalTree<K, V>, a: K, b: K): number {
  return a === b ? 0 : tree.compare(a, b);
}

export function checkKey<K, V>(tree: IntervalTree<K, V>, key: K, name: string): void {
  if (isMissing(key))
    throw new TypeError(`The ${name} must be a key with a place in the order, not ${describe(key)}.`);
  tree.check(key);
}

/** Checks a stretch, and says whether it holds no point. */
export function isEmptyStretch<K, V>(tree: IntervalTree<K, V>, start: K, end: K): boolean {
  checkKey(tree, start, 'start');
  checkKey(tree, end, 'end');
  const order = compareKeys(tree, end, start);
  if (order < 0)
    throw new RangeError(`The start, ${describe(start)}, is after the end, ${describe(end)}: swap them.`);
  // Under a comparer that gives only one sign, every stretch would be empty, or every search would go wrong.
  if (order === 0) confirmTie(tree, end, start);
  else if (tree.size === 0 && tree.compare(start, end) === 0) confirmTie(tree, start, end);
  // Only a search refuses a key of another kind than the stored ones. The caller makes no search for an empty
  // stretch, so one is made here.
  if (order === 0) tree.bound(start, false);
  return order === 0;
}

/** The interval that holds `point`. A point that cannot be ordered finds nothing. */
export function containing<K, V>(tree: IntervalTree<K, V>, point: K): Piece<K, V> | undefined {
  if (isMissing(point)) return undefined;
  try {
    const last = tree.neighbor(point, true, -1, toPiece);
    return last !== undefined && tree.compare(point, last.end) < 0 ? last : undefined;
  } catch (error) {
    if (meansAbsent(tree.coder.ordering, error)) return undefined;
    throw error;
  }
}

/** The index of the first interval that ends after `point`. */
export function indexReaching<K, V>(tree: IntervalTree<K, V>, point: K): number {
  const index = tree.bound(point, true);
  return index > 0 && compareKeys(tree, point, tree.at(index - 1, toPiece).end) < 0 ? index - 1 : index;
}

export function overlaps<K, V>(tree: IntervalTree<K, V>, start: K, end: K): boolean {
  if (isEmptyStretch(tree, start, end)) return false;
  const last = tree.neighbor(end, false, -1, toPiece);
  return last !== undefined && compareKeys(tree, start, last.end) < 0;
}

export function covers<K, V>(tree: IntervalTree<K, V>, start: K, end: K): boolean {
  if (isEmptyStretch(tree, start, end)) return true;
  for (let index = indexReaching(tree, start); index < tree.size; index++) {
    const next = tree.at(index, toPiece);
    if (compareKeys(tree, start, next.start) < 0) return false;
    if (compareKeys(tree, end, next.end) <= 0) return true;
    start = next.end;
  }
  return false;
}

/** The intervals that share a point with a stretch that is not empty. */
export function overlapping<K, V>(tree: IntervalTree<K, V>, start: K, end: K): Piece<K, V>[] {
  const [from, to] = [indexReaching(tree, start), tree.bound(end, false)];
  checkArraySize(to - from);
  return readMany(tree, from, to, toPiece);
}

/**
 * Cuts a stretch that is not empty into the pieces that are held, and the gaps, whose value is `undefined`.
 */
export function piecesOf<K, V>(tree: IntervalTree<K, V>, start: K, end: K): Piece<K, V | undefined>[] {
  const held = overlapping(tree, start, end);
  const pieces: Piece<K, V | undefined>[] = [];
  const cutAt = (key: K, value: V | undefined): void => {
    pieces.push({ start, end: key, value });
    start = key;
  };
  for (const next of held) {
    if (compareKeys(tree, start, next.start) < 0) cutAt(next.start, undefined);
    cutAt(next === held.at(-1) && compareKeys(tree, end, next.end) < 0 ? end : next.end, next.value);
  }
  if (compareKeys(tree, end, start) > 0) cutAt(end, undefined);
  return pieces;
}

export const withoutValue = <K>({ start, end }: IInterval<K>): IInterval<K> => ({ start, end });
