import type { Change } from '../../contracts/views.js';
import { isSameItem } from '../../support/arrays.js';
import { commonEntries } from './common-items.js';
import { cursorAt } from '../tree/cursor.js';
import { SubtreeCursor } from './subtree-cursor.js';
import type { Node } from '../tree/node.js';
import { read, toValue, type Projection } from '../tree/projection.js';
import type { TreeState } from '../tree/state.js';

/** The edits that turn `older` into `newer`. Neither may change any more. */
export function* changesByKey<K, V, T>(
  older: TreeState<K, V>,
  newer: TreeState<K, V>,
  project: Projection<K, V, T>,
): Generator<Change<T>, undefined> {
  const from = new SubtreeCursor(older);
  const to = new SubtreeCursor(newer);
  const take = (side: SubtreeCursor<K, V>): T => {
    const run = side.reachRun() as Node<K, V>;
    const element = read(newer, run, side.slot, project);
    side.skip(1);
    return element;
  };
  const removal = (): Change<T> => ({ type: 'removed', index: to.index, item: take(from) });
  const addition = (): Change<T> => ({ type: 'added', index: to.index, item: take(to) });
  // Both trees are in one order, so either coder decodes the keys of both.
  const { coder } = newer;

  for (;;) {
    skipSame(from, to, newer);
    const { run: a } = from;
    const { run: b } = to;
    if (a === undefined && b === undefined) return;
    const order =
      a === undefined
        ? -1
        : b === undefined
          ? 1
          : newer.compare(b.keyAt(to.slot, coder), a.keyAt(from.slot, coder));
    if (a === undefined || b === undefined || order !== 0) {
      yield order > 0 ? removal() : addition();
    } else if (newer.unique) {
      // A map's key is part of its element. A set's key is only made from its item.
      const isSame =
        isSameItem(a.valueAt(from.slot, coder), b.valueAt(to.slot, coder)) &&
        (project === toValue || isSameItem(a.keyAt(from.slot, coder), b.keyAt(to.slot, coder)));
      const change = { type: 'changed', index: to.index, item: take(to), previous: take(from) } as const;
      if (!isSame) yield change;
    } else {
      // In a list, only looking ahead shows which of the items that tie have stayed.
      const [startA, startB] = [from.index, to.index];
      const [endA, endB] = endsOfUnsharedTies([older, newer], [from, to], b.keyAt(to.slot, coder));
      const stayed = commonEntries(
        older,
        { start: startA, end: endA },
        newer,
        { start: startB, end: endB },
        project,
      );
      for (const [inOlder, inNewer, count] of stayed) {
        while (from.index < inOlder) yield removal();
        while (to.index < inNewer) yield addition();
        for (let step = 0; step < count; step++) [from, to].forEach(take);
      }
    }
  }
}

/** Moves both past what is plainly the same, without the comparer. Each is then in a run, or at its end. */
function skipSame<K, V>(from: SubtreeCursor<K, V>, to: SubtreeCursor<K, V>, tree: TreeState<K, V>): void {
  for (;;) {
    while (
      from.run === undefined &&
      to.run === undefined &&
      from.subtree !== undefined &&
      to.subtree !== undefined
    ) {
      if (from.subtree === to.subtree) {
        from.skipSubtree();
        to.skipSubtree();
      } else {
        // Only the smaller subtree can be part of the other.
        (from.subtreeEnd - from.index > to.subtreeEnd - to.index ? from : to).open();
      }
    }
    const a = from.reachRun();
    const b = to.reachRun();
    if (a === undefined || b === undefined) return;
    const count = countSame(a, from.slot, b, to.slot, tree);
    if (count === 0) return;
    from.skip(count);
    to.skip(count);
  }
}

/** How many entries, from these slots on, are the very same in both runs. */
function countSame<K, V>(
  a: Node<K, V>,
  slotA: number,
  b: Node<K, V>,
  slotB: number,
  { coder, unique }: TreeState<K, V>,
): number {
  if (a.identity === b.identity && slotA === slotB) return a.end - slotA;
  // In a list of repeats, pairing a run's last entry by its looks could put the two out of step for every shared run after it.
  const most = Math.min(a.end - slotA, b.end - slotB) - (unique ? 0 : 1);
  let count = 0;
  if (a.keys === undefined && b.keys === undefined) {
    const [codesA, codesB] = [a.codes as number[], b.codes as number[]];
    while (count < most && codesA[slotA + count] === codesB[slotB + count]) count++;
  } else {
    while (count < most && a.keyAt(slotA + count, coder) === b.keyAt(slotB + count, coder)) count++;
  }
  const [valuesA, valuesB] = [a.values, b.values];
  if (valuesA === undefined || valuesB === undefined) return count;
  for (let at = 0; at < count; at++) if (valuesA[slotA + at] !== valuesB[slotB + at]) return at;
  return count;
}

/** In each of two trees, where the ties of `key` end, or sooner, where the first run that both share begins. */
function endsOfUnsharedTies<K, V>(
  trees: readonly TreeState<K, V>[],
  places: readonly SubtreeCursor<K, V>[],
  key: K,
): number[] {
  const ends = places.map(({ index }) => index);
  const next = places.map(
    ({ run, slot }): { node: Node<K, V>; slot: number } | undefined => run && { node: run, slot },
  );
  const seenAt = new Map<object, number>();
  for (let side = 0; next[0] ?? next[1]; side = 1 - side) {
    const place = next[side];
    if (place === undefined) continue;
    const { node, slot } = place;
    const tree = trees[side];
    const isFirst = ends[side] === places[side].index;
    if (!isFirst) {
      const other = seenAt.get(node.identity);
      if (other !== undefined) return side === 0 ? [ends[0], other] : [other, ends[1]];
      seenAt.set(node.identity, ends[side]);
    }
    const ties = (at: number): boolean => tree.compare(key, node.keyAt(at, tree.coder)) === 0;
    // The first entry is known to tie. Counting it unasked makes progress under any comparer.
    let end = ties(node.end - 1) ? node.end : slot + +isFirst;
    while (end < node.end && ties(end)) end++;
    ends[side] += end - slot;
    next[side] = end === node.end && node !== tree.tail ? cursorAt(tree, ends[side]) : undefined;
  }
  return ends;
}
