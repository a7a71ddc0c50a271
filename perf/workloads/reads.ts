import { below, times } from '../data.js';
import { kinds } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { CONTAINERS, RIVALS, loadSorted } from '../libraries/sorted.js';
import { check, grid, type Round, type Step, type Workload } from '../workload.js';
import { MOST_STEPS, addEach } from './sets.js';

function filled(
  make: MakeSorted,
  size: number,
  ranks: boolean,
): { set: Required<Sorted>; inOrder: Int32Array; gaps: number[] } {
  const items = kinds.integers.make(size);
  const inOrder = Int32Array.from(items).sort();
  return {
    set: addEach(make(kinds.integers, { ranks }), items) as Required<Sorted>,
    inOrder,
    // Indexes of items that have a free number after them.
    gaps: draw(size, size - 1).filter((at) => inOrder[at] + 1 < inOrder[at + 1]),
  };
}

const draw = (count: number, limit: number): number[] =>
  times(Math.min(count, MOST_STEPS), () => below(limit));

/** Times `read` at each index, and checks the total against `expected` at the same indexes. */
function reading(
  name: string,
  indexes: number[],
  read: (index: number) => unknown,
  expected: (index: number) => number,
): Step {
  const total = indexes.reduce((sum, index) => sum + expected(index), 0);
  const work = (): void => {
    let sum = 0;
    for (let at = 0; at < indexes.length; at++) sum += read(indexes[at]) as number;
    check(sum, total, name);
  };
  return [name, indexes.length, work];
}

function byIndex(make: MakeSorted, size: number): Round {
  const { set, inOrder, gaps } = filled(make, size, true);
  const half = size >> 1;
  const indexFor = (place: number): number => (place * 31) % size;
  // Adds a number, reads an index anywhere, and deletes the number again.
  const changeAndRead = (place: number): unknown => {
    const index = indexFor(place);
    set.add(inOrder[place] + 1);
    const item = set.elementAt(index + +(index > place));
    set.delete(inOrder[place] + 1);
    return item;
  };
  const steps = [
    reading(
      'elementAt',
      draw(size, size),
      (index) => set.elementAt(index),
      (index) => inOrder[index],
    ),
    reading('rank', draw(size, size), (index) => set.rank(inOrder[index]), Number),
    reading(
      'range size',
      draw(size, half),
      (index) => set.rangeSize(inOrder[index], inOrder[index + half]),
      () => half + 1,
    ),
    reading('change + elementAt', gaps, changeAndRead, (place) => inOrder[indexFor(place)]),
  ];
  return () => steps.values();
}

function scans(make: MakeSorted, size: number): Round {
  const { set, inOrder, gaps } = filled(make, size, false);
  const sumOf = (start: number, width: number): number =>
    inOrder.subarray(start, start + width).reduce((sum, value) => sum + value, 0);
  const total = sumOf(0, size);
  const ranges = (width: number): Step[] => {
    const starts = draw(Math.min(size / 10, 2000), size - width);
    return set.rangeSums.map((sumRange) =>
      reading(
        `range of ${width}`,
        starts,
        (start) => sumRange(inOrder[start], inOrder[start + width - 1]),
        (start) => sumOf(start, width),
      ),
    );
  };
  const steps: Step[] = [
    ['iterator', size, () => check(set.iterate(), total, 'sum')],
    ['forEach', size, () => check(set.forEach(), total, 'sum')],
    ...[10, 100].filter((width) => width < size).flatMap(ranges),
    reading(
      'floor',
      gaps,
      (at) => set.floor(inOrder[at] + 1),
      (at) => inOrder[at],
    ),
    reading(
      'ceiling',
      gaps,
      (at) => set.ceiling(inOrder[at] + 1),
      (at) => inOrder[at + 1],
    ),
  ];
  return () => steps.values();
}

function reads(group: string, peers: readonly string[], trial: typeof scans): Workload[] {
  return grid(group, 'integers', peers, async (library, mode) =>
    trial.bind(null, await loadSorted(library, mode)),
  );
}

export const readWorkloads: Workload[] = [
  ...reads('index', CONTAINERS, byIndex),
  ...reads('scan', RIVALS, scans),
];
