import type { Change } from '../../contracts/views.js';
import { isSameItem } from '../../support/arrays.js';
import { commonItems } from '../../support/common-items.js';
import { cursorAt } from './cursor.js';
import { Frontier } from './frontier.js';
import type { Node } from './node.js';
import { read, readMany, type Reading } from './reading.js';
import { Ties, seek } from './search.js';
import type { TreeState } from './state.js';

/** The edits that turn `older` into `newer`. Neither may change any more. */
export function* changesBetween<K, V, T>(
  older: TreeState<K, V>,
  newer: TreeState<K, V>,
  reading: Reading,
): Generator<Change<T>, undefined> {
  const from = new Frontier(older);
  const to = new Frontier(newer);
  const take = (side: Frontier<K, V>): T => {
    const run = side.reachRun() as Node<K, V>;
    const element = read(newer, run, side.slot, reading) as T;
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
    } else if (isSameItem(a.valueAt(from.slot, coder), b.valueAt(to.slot, coder))) {
      from.skip(1);
      to.skip(1);
    } else if (newer.unique) {
      yield { type: 'changed', index: to.index, item: take(to), previous: take(from) };
    } else {
      // In a list, only looking ahead shows which of two different items that tie has stayed.
      const [startA, startB] = [from.index, to.index];
      const [endA, endB] = endsOfDifferingTies([older, newer], [startA, startB], b.keyAt(to.slot, coder));
      const stayed = commonItems(
        readMany(older, startA, endA, reading),
        readMany(newer, startB, endB, reading),
      );
      for (const [inOlder, inNewer] of [...stayed, [endA - startA, endB - startB]]) {
        while (from.index < startA + inOlder) yield removal();
        while (to.index < startB + inNewer) yield addition();
        if (from.index < endA) [from, to].forEach(take);
      }
    }
  }
}

/** Moves both past what is plainly the same, without the comparer. Each is then in a run, or at its end. */
function skipSame<K, V>(from: Frontier<K, V>, to: Frontier<K, V>, tree: TreeState<K, V>): void {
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
  { coder }: TreeState<K, V>,
): number {
  const most = Math.min(a.end - slotA, b.end - slotB);
  if (a.identity === b.identity && slotA === slotB) return most;
  let count = 0;
  if (a.keys === undefined && b.keys === undefined) {
    const [codesA, codesB] = [a.codes as number[], b.codes as number[]];
    // Bare numbers that start and end a stretch alike are all one number.
    if (a.numeric && codesA[slotA] === codesB[slotB + most - 1] && codesB[slotB] === codesA[slotA + most - 1])
      return most;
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
function endsOfDifferingTies<K, V>(
  trees: readonly TreeState<K, V>[],
  starts: readonly number[],
  key: K,
): number[] {
  const ends = trees.map((tree, side) => Math.max(starts[side] + 1, seek(tree, key, Ties.After).index));
  const nextRunAt = trees.map((tree, side) => {
    const { node, offset } = cursorAt(tree, starts[side]);
    return offset + node.size;
  });
  const seenAt = new Map<object, number>();
  for (let side = 0; nextRunAt[0] < ends[0] || nextRunAt[1] < ends[1]; side = 1 - side) {
    if (nextRunAt[side] >= ends[side]) continue;
    const { node } = cursorAt(trees[side], nextRunAt[side]);
    const other = seenAt.get(node.identity);
    if (other !== undefined) return side === 0 ? [nextRunAt[0], other] : [other, nextRunAt[1]];
    seenAt.set(node.identity, nextRunAt[side]);
    nextRunAt[side] += node.size;
  }
  return ends;
}
