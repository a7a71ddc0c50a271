// Sets of integer intervals. Each library gets them in its own form, as the peers' intervals include their
// ends.
import { below, times } from '../data.js';
import { load, loadOurs, peersIn, type Loaders } from '../libraries/ours.js';
import { loadSorted } from '../libraries/sorted.js';
import { ARRAY, OURS, OUR_FLOOR, check, grid, type Round, type Workload } from '../workload.js';
import { MOST_STEPS } from './sets.js';

/** A library leaves out what it cannot do. */
interface Intervals {
  add?(start: number, end: number): unknown;
  delete?(start: number, end: number): unknown;
  has?(point: number): boolean;
}

/** `intervals` are in order, and do not touch. */
type MakeIntervals = (intervals: [start: number, end: number][]) => Intervals;

/** The starts and ends in turn, so that a point is held if an odd number of them lie at or before it. */
function sortedEdges(edges: number[]): Intervals {
  const countBelow = (limit: number): number => {
    let low = 0;
    for (let high = edges.length; low < high;) {
      const middle = (low + high) >> 1;
      if (edges[middle] < limit) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const assign = (start: number, end: number, held: number): unknown => {
    const [from, to] = [countBelow(start), countBelow(end + 1)];
    const fresh: number[] = [];
    if (from % 2 !== held) fresh.push(start);
    if (to % 2 !== held) fresh.push(end);
    return edges.splice(from, to - from, ...fresh);
  };
  return {
    add: (start, end) => assign(start, end, 1),
    delete: (start, end) => assign(start, end, 0),
    has: (point) => countBelow(point + 1) % 2 === 1,
  };
}

const sets: Loaders<MakeIntervals> = {
  async [OURS]() {
    const { IntervalSet } = await loadOurs();
    return (intervals) => {
      const set = new IntervalSet(intervals.map(([start, end]) => ({ start, end })));
      return {
        add: (start, end) => set.add(start, end),
        delete: (start, end) => set.delete(start, end),
        has: (point) => set.has(point),
      };
    };
  },
  async [OUR_FLOOR]() {
    const { SortedMap } = await loadOurs();
    return (intervals) => {
      const ends = new SortedMap(intervals);
      return { has: (point) => point < (ends.floor(point)?.[1] ?? point) };
    };
  },
  [ARRAY]: () => Promise.resolve((intervals) => sortedEdges(intervals.flat())),
  async 'multi-integer-range'() {
    const { append, subtract, has } = await import('multi-integer-range');
    return (intervals) => {
      let ranges: Parameters<typeof has>[0] = intervals.map(([start, end]) => [start, end - 1]);
      return {
        add: (start, end) => (ranges = append(ranges, [[start, end - 1]])),
        delete: (start, end) => (ranges = subtract(ranges, [[start, end - 1]])),
        has: (point) => has(ranges, [[point, point]]),
      };
    };
  },
  async drange() {
    const { default: DRange } = await import('drange');
    return (intervals) => {
      // Each add is O(n), so a large one is put together from the parts of small ones.
      const partsOf = ([start, end]: number[]): unknown[] =>
        Reflect.get(new DRange(start, end - 1), 'ranges') as unknown[];
      const ranges = Object.assign(new DRange(), { ranges: intervals.flatMap(partsOf) } as object);
      return {
        add: (start, end) => ranges.add(start, end - 1),
        delete: (start, end) => ranges.subtract(start, end - 1),
      };
    };
  },
};

/** Intervals of 6 lie 10 apart. */
const spaced = (size: number): [number, number][] => times(size, (index) => [10 * index, 10 * index + 6]);

/** An edit cuts an interval in two or mends it, or adds one in a gap or takes that out again. */
function edits(set: Intervals, size: number, mostSteps: number): Round {
  return function* () {
    const starts = times(Math.min(mostSteps, 1000), () => 10 * below(size));
    const edit = (): void => {
      for (const start of starts) set.delete?.(start + 2, start + 4);
      for (const start of starts) set.add?.(start + 7, start + 9);
      for (const start of starts) set.add?.(start + 2, start + 4);
      for (const start of starts) set.delete?.(start + 7, start + 9);
    };
    yield ['edit', 4 * starts.length, edit];
    // drange has no lookup.
    if (set.has === undefined) return;
    for (let point = starts[0]; point < starts[0] + 10; point++) checkPoint(set, point);
  };
}

const checkPoint = (set: Intervals, point: number): void => check(set.has?.(point), point % 10 < 6, 'point');

function lookups(set: Intervals, size: number, mostSteps: number): Round {
  return function* () {
    const points = times(mostSteps, () => below(10 * size));
    yield ['lookup', points.length, () => points.forEach((point) => checkPoint(set, point))];
  };
}

/**
 * Edits and lookups are workloads of their own, or a library that only looks up would have warmer caches than
 * the rest.
 */
function intervals(input: string, trial: typeof edits, unable: string): Workload[] {
  const loadTrial: Workload['load'] = async (library, mode) => {
    const isSlow = library.includes('range');
    if (!isSlow && library !== ARRAY) await loadSorted(library === OUR_FLOOR ? OURS : library, mode);
    const make = await load(sets, library);
    return (size) =>
      trial(make(spaced(size)), size, Math.min(size, isSlow ? Math.ceil(200_000 / size) : MOST_STEPS));
  };
  const peers = peersIn(sets).filter((peer) => peer !== unable);
  return grid('intervals', input, peers, loadTrial, [30, 1000, 100_000]);
}

export const intervalWorkloads: Workload[] = [
  ...intervals('edits', edits, OUR_FLOOR),
  ...intervals('lookups', lookups, 'drange'),
];
