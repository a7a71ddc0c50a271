import { checkUnchanged } from '../../support/checks.js';
import { cursorAt } from '../tree/cursor.js';
import { insertAtIndex, overwriteValue } from '../tree/insert.js';
import { joinTrees } from '../tree/join.js';
import { toKey } from '../projection.js';
import { store, toPiece, type IntervalTree, type Piece } from './stored.js';
import { compareKeys, indexReaching, isEmptyStretch } from './stretch.js';

/** Whether two values are the same. */
export type Equals<V> = (a: V, b: V) => boolean;

/**
 * Makes a stretch that is not empty hold just `pieces`, which lie in it in order. O(log n) for each piece,
 * however many intervals were there. All user code runs before the first write.
 */
export function assign<K, V>(
  tree: IntervalTree<K, V>,
  equals: Equals<V>,
  start: K,
  end: K,
  pieces: readonly Piece<K, V>[],
): void {
  const { version } = tree;
  // The intervals `from..to-1` overlap or touch the stretch. `result` takes their place.
  let from = tree.bound(start, false);
  let to = tree.bound(end, true);
  const result: Piece<K, V>[] = [];
  const append = (piece: Piece<K, V>, isNew: boolean): void => {
    const last = result.at(-1);
    const joins =
      last !== undefined && compareKeys(tree, piece.start, last.end) === 0 && equals(last.value, piece.value);
    checkUnchanged(tree, version);
    if (joins)
      result[result.length - 1] = {
        start: last.start,
        end: piece.end,
        value: isNew ? piece.value : last.value,
      };
    else result.push(piece);
  };

  const first = from > 0 ? tree.at(from - 1, toPiece) : undefined;
  const overhang = first === undefined ? 1 : compareKeys(tree, start, first.end);
  if (first !== undefined && overhang <= 0) {
    from--;
    result.push(overhang === 0 ? first : { start: first.start, end: start, value: first.value });
  }
  for (const piece of pieces) append(piece, true);
  const last = to > from ? tree.at(to - 1, toPiece) : undefined;
  if (last !== undefined && compareKeys(tree, end, last.end) < 0)
    append(
      compareKeys(tree, end, last.start) === 0 ? last : { start: end, end: last.end, value: last.value },
      false,
    );

  // A neighbour that only touches, and was not joined, stays as it is.
  if (last !== undefined && result.at(-1) === last) {
    result.pop();
    to--;
  }
  if (first !== undefined && result[0] === first) {
    result.shift();
    from++;
  }
  replace(tree, from, to, result);
}

/** Puts `intervals` in place of those at the indexes `from..to-1`. */
function replace<K, V>(
  tree: IntervalTree<K, V>,
  from: number,
  to: number,
  intervals: readonly Piece<K, V>[],
): void {
  if (tree.size === 0) {
    // An empty tree must choose its coder by its first key, and only an ordinary insert does that. An empty
    // tree gets at most one interval at a time.
    for (const interval of intervals) tree.add(interval.start, store(interval));
    return;
  }
  const codes = intervals.map(({ start }) => tree.codeOf(start));
  const kept = +(from < to && intervals.length > 0 && Object.is(intervals[0].start, tree.at(from, toKey)));
  if (kept) overwriteValue(tree, cursorAt(tree, from), store(intervals[0]));
  tree.deleteRange(from + kept, to);
  for (let at = kept; at < intervals.length; at++)
    insertAtIndex(tree, from + at, codes[at], intervals[at].start, store(intervals[at]));
}

/**
 * Cuts away all that lies outside the stretch. O(log n). It may throw after it has written, so pass only a
 * tree that can be dropped.
 */
export function keepWithin<K, V>(draft: IntervalTree<K, V>, start: K, end: K): void {
  draft.deleteRange(isEmptyStretch(draft, start, end) ? 0 : draft.bound(end, false), draft.size);
  draft.deleteRange(0, indexReaching(draft, start));
  if (draft.size === 0) return;
  const first = draft.at(0, toPiece);
  if (compareKeys(draft, start, first.start) > 0) replace(draft, 0, 1, [{ ...first, start }]);
  const last = draft.at(draft.size - 1, toPiece);
  if (compareKeys(draft, end, last.end) < 0) replace(draft, draft.size - 1, draft.size, [{ ...last, end }]);
}

/**
 * Adds the intervals of `other` to `draft`. It may change `other`. O(log n) if they all lie on one side, and
 * else O(m log n).
 */
export function assignAll<K, V>(
  draft: IntervalTree<K, V>,
  equals: Equals<V>,
  other: IntervalTree<K, V>,
): void {
  const put = (interval: Piece<K, V>): void =>
    assign(draft, equals, interval.start, interval.end, [interval]);
  const precedes = (a: IntervalTree<K, V>, b: IntervalTree<K, V>): boolean =>
    a.size === 0 || compareKeys(draft, b.at(0, toKey), a.at(a.size - 1, toPiece).end) >= 0;
  if (other.size === 0) return;
  const side = precedes(draft, other) ? 1 : precedes(other, draft) ? -1 : 0;
  if (side === 0) {
    for (const interval of other.iterate(toPiece, 1)) put(interval);
  } else {
    // Only the interval at the seam can touch one of the draft's.
    put(other.deleteAt(side > 0 ? 0 : other.size - 1, toPiece));
    joinTrees(draft, other, side);
  }
}
