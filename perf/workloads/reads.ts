import { below, times } from '../data.js';
import { kinds } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { BTREES, loadSorted } from '../libraries/sorted.js';
import { OURS, check, grid, measure, time, type Figures, type Workload } from '../workload.js';
import { addEach } from './sets.js';

const WIDTH = 100;

function filled(
  make: MakeSorted,
  size: number,
  ranks: boolean,
): { set: Required<Sorted>; inOrder: Int32Array } {
  const items = kinds.integers.make(size);
  return {
    set: addEach(make(kinds.integers, { ranks }), items) as Required<Sorted>,
    inOrder: Int32Array.from(items).sort(),
  };
}

/** Times `read` at each index, and checks the total against `expected` at the same indexes. */
function timeReads(
  indexes: number[],
  read: (index: number) => number,
  expected: (index: number) => number,
): number {
  let total = 0;
  const figure = time(indexes.length, () => {
    let sum = 0;
    for (let at = 0; at < indexes.length; at++) sum += read(indexes[at]);
    total = sum;
  });
  check(
    total,
    indexes.reduce((sum, index) => sum + expected(index), 0),
    'total',
  );
  return figure;
}

function byIndex(make: MakeSorted, size: number): Figures {
  const { set, inOrder } = filled(make, size, true);
  const draw = (): number[] => times(Math.min(size, 100_000), () => below(size >> 1));
  const anywhere = (): number[] => times(Math.min(size, 100_000), () => below(size));
  const half = size >> 1;
  return {
    elementAt: timeReads(
      anywhere(),
      (index) => set.elementAt(index) as number,
      (index) => inOrder[index],
    ),
    rank: timeReads(
      anywhere(),
      (index) => set.rank(inOrder[index]),
      (index) => index,
    ),
    'range size': timeReads(
      draw(),
      (index) => set.rangeSize(inOrder[index], inOrder[index + half]),
      () => half + 1,
    ),
    'change + elementAt': changeAndRead(set, inOrder),
  };
}

/** A step adds a number, reads an index anywhere, and deletes the number again. */
function changeAndRead(set: Required<Sorted>, inOrder: Int32Array): number {
  const size = inOrder.length;
  const places = times(Math.min(size, 50_000), () => below(size - 1)).filter(
    (at) => inOrder[at] + 1 < inOrder[at + 1],
  );
  const indexFor = (place: number): number => (place * 31) % size;
  const step = (place: number): number => {
    const index = indexFor(place);
    set.add(inOrder[place] + 1);
    const item = set.elementAt(index + +(index > place)) as number;
    set.delete(inOrder[place] + 1);
    return item;
  };
  return timeReads(places, step, (place) => inOrder[indexFor(place)]);
}

function scans(make: MakeSorted, size: number): Figures {
  const { set, inOrder } = filled(make, size, false);
  const sumOf = (numbers: Int32Array): number => numbers.reduce((sum, value) => sum + value, 0);
  const expected = sumOf(inOrder);
  const starts = times(Math.min(size / 10, 5000), () => below(size - WIDTH));
  const gaps = times(Math.min(size, 100_000), () => below(size - 1)).filter(
    (at) => inOrder[at] + 1 < inOrder[at + 1],
  );
  const timeRanges = (sumRange: (from: number, through: number) => number): number =>
    timeReads(
      starts,
      (start) => sumRange(inOrder[start], inOrder[start + WIDTH - 1]),
      (start) => sumOf(inOrder.subarray(start, start + WIDTH)),
    );
  return {
    all: Math.min(
      ...set.sums.map((sum) => time(3 * size, () => times(3, () => check(sum(), expected, 'sum')))),
    ),
    'range of 100': Math.min(...set.rangeSums.map(timeRanges)),
    floor: timeReads(
      gaps,
      (at) => set.floor(inOrder[at] + 1) as number,
      (at) => inOrder[at],
    ),
    ceiling: timeReads(
      gaps,
      (at) => set.ceiling(inOrder[at] + 1) as number,
      (at) => inOrder[at + 1],
    ),
  };
}

function reads(group: string, libraries: readonly string[], round: typeof scans): Workload[] {
  return grid(group, 'integers', [OURS, 'sorted-containers', ...libraries], async (library, size, mode) => {
    const make = await loadSorted(library, mode);
    return measure(size, (count) => round(make, count));
  });
}

export const readWorkloads: Workload[] = [
  ...reads('index', [], byIndex),
  ...reads('scan', BTREES.slice(1), scans),
];
