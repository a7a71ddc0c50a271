import type { IAggregator } from '../../contracts/views.js';

export type Combiner<S> = Pick<IAggregator<never, S>, 'empty' | 'combine'>;

/**
 * Neighbouring entries and their total, which is that of their parts, folded from the left. A node's group
 * has the parts `left`, `run` and `right`. A run's group is a small binary tree that never changes, with
 * `measures` in its leaves.
 */
export class Group<S> {
  size: number;
  total: S;
  left: Group<S> | undefined;
  run: Group<S> | undefined = undefined;
  right: Group<S> | undefined;
  readonly measures: readonly S[] | undefined;
  /**
   * For the group of a whole node, the node's `revision` when it was made. For that of a whole run, the
   * `runRevision`.
   */
  revision: number = -1;

  constructor(size: number, total: S, left?: Group<S>, right?: Group<S>, measures?: readonly S[]) {
    this.size = size;
    this.total = total;
    this.left = left;
    this.right = right;
    this.measures = measures;
  }
}

/** The most measures in a leaf. */
const LEAF = 16;

export const sizeOf = <S>(group: Group<S> | undefined): number => (group === undefined ? 0 : group.size);

/** The group of `measures`, of which there must be some. It may keep that array. */
export function groupOf<S>(combiner: Combiner<S>, measures: readonly S[]): Group<S> {
  const { length } = measures;
  if (length > LEAF) {
    const middle = length >> 1;
    return pair(
      combiner,
      groupOf(combiner, measures.slice(0, middle)),
      groupOf(combiner, measures.slice(middle)),
    );
  }
  let total = measures[0];
  for (let at = 1; at < length; at++) total = combiner.combine(total, measures[at]);
  return new Group(length, total, undefined, undefined, measures);
}

function pair<S>(combiner: Combiner<S>, left: Group<S>, right: Group<S>): Group<S> {
  return new Group(left.size + right.size, combiner.combine(left.total, right.total), left, right);
}

/**
 * A copy of a run's `group` with `fresh` in place of `start..end-1`, or `undefined` if nothing is left.
 * Amortised O(log n) for one entry.
 */
export function splice<S>(
  combiner: Combiner<S>,
  group: Group<S>,
  start: number,
  end: number,
  fresh: readonly S[],
): Group<S> | undefined {
  if (start <= 0 && end >= group.size) return fresh.length === 0 ? undefined : groupOf(combiner, fresh);
  let { left, right } = group;
  if (left === undefined || right === undefined) {
    const measures = measuresOf(group).slice();
    // Replacing one measure is the commonest change, and `splice` would take a sixth of its time.
    if (fresh.length === 1 && end - start === 1) measures[start] = fresh[0];
    else measures.splice(start, end - start, ...fresh);
    return groupOf(combiner, measures);
  }
  const middle = left.size;
  const startsInLeft = start < middle;
  if (startsInLeft) left = splice(combiner, left, start, Math.min(end, middle), fresh);
  if (!startsInLeft || end > middle)
    right = splice(combiner, right, Math.max(0, start - middle), end - middle, startsInLeft ? [] : fresh);
  if (left === undefined || right === undefined) return left ?? right;
  // A pair that has become small or lopsided is built again, as in a scapegoat tree.
  const size = left.size + right.size;
  return size > LEAF / 2 && Math.min(left.size, right.size) * 5 > size
    ? pair(combiner, left, right)
    : groupOf(combiner, measuresOf(left).concat(measuresOf(right)));
}

function measuresOf<S>(group: Group<S> | undefined): readonly S[] {
  return group === undefined
    ? []
    : (group.measures ?? measuresOf(group.left).concat(measuresOf(group.right)));
}
