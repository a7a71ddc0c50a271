// The reads of the interval containers. They are worked out on cells, which hold the value of each unit from
// one rank to the next.
import { throws } from 'node:assert';
import { assert } from 'chai';
import { ascending, type IInterval } from '../../../lib/index.js';
import { assertSame } from '../fixtures.js';
import { call, type Reading, type Reads } from './reading.js';

/** An interval by the ranks of its ends. In a set, the value is `true`. A gap has the value `undefined`. */
export type Ranks = [start: number, end: number, value: unknown];

/** The longest stretches of one value among the cells `from..to-1`, gaps among them. */
export function stretchesOf(cells: unknown[], from = 0, to = cells.length) {
  const stretches: Ranks[] = [];
  for (let rank = from; rank < to; rank++) {
    if (rank > from && Object.is(cells[rank], cells[rank - 1])) stretches[stretches.length - 1][1]++;
    else stretches.push([rank, rank + 1, cells[rank]]);
  }
  return stretches;
}

export const intervalsOf = (cells: unknown[], from?: number, to?: number) =>
  stretchesOf(cells, from, to).filter(([, , value]) => value !== undefined);

/** A random stretch, as ranks and as keys, with the intervals that the container should hold. */
class Stretch {
  readonly intervals: Ranks[];
  readonly cells: unknown[] = [];
  readonly start: number;
  readonly end: number;
  readonly keys: unknown[];

  constructor(readonly reading: Reading) {
    this.intervals = reading.elements.map((element) => reading.partsOf(element) as Ranks);
    const rank = reading.probe().rank;
    const other = reading.random.below(2)
      ? reading.probe().rank
      : Math.max(0, rank - reading.random.below(3));
    [this.start, this.end] = [Math.min(rank, other), Math.max(rank, other)];
    this.keys = [this.start, this.end].map((each) => reading.contents.keyAt?.(each));
    this.cells.length = Math.max(this.end, this.intervals.at(-1)?.[1] ?? 0);
    for (const [start, end, value] of this.intervals) this.cells.fill(value, start, end);
  }

  get inside() {
    return Array.from(this.cells.slice(this.start, this.end));
  }

  assertIntervals(actual: unknown, expected: (Ranks | undefined)[]) {
    assertSame(
      [...(actual as unknown[])].flatMap((each) => this.reading.partsOf(each)),
      expected.flat(),
    );
  }
}

const atPoint =
  (check: (result: unknown, stretch: Stretch) => void): Reads[string] =>
  (reading, name) => {
    const stretch = new Stretch(reading);
    check(reading.call(name, stretch.keys[0]), stretch);
  };

const overStretch =
  (check: (result: unknown, stretch: Stretch) => void): Reads[string] =>
  (reading, name) => {
    const stretch = new Stretch(reading);
    check(reading.call(name, ...stretch.keys), stretch);
  };

/** Calls a method of set algebra with a set of one stretch. `holds` says whether the result has a cell. */
const algebra =
  (holds: (isHere: boolean, isThere: boolean) => boolean): Reads[string] =>
  (reading, name) => {
    const stretch = new Stretch(reading);
    const operand = reading.call('clone');
    call(operand, 'clear');
    const cells = Array.from(
      stretch.cells,
      (cell, rank) => holds(cell !== undefined, rank >= stretch.start && rank < stretch.end) || undefined,
    );
    stretch.assertIntervals(reading.call(name, call(operand, 'add', ...stretch.keys)), intervalsOf(cells));
  };

/** The difference of two numbers, bigints or dates. */
const distance = (from: unknown, to: unknown) =>
  typeof from === 'bigint' && typeof to === 'bigint' ? Number(to - from) : Number(to) - Number(from);

export const READS_BY_STRETCH: Reads = {
  has: atPoint((result, { cells, start }) => assert.strictEqual(result, cells[start] !== undefined)),
  get: atPoint((result, { cells, start }) => assertSame([result], [cells[start]])),
  containing: atPoint((result, stretch) =>
    stretch.assertIntervals(
      [result],
      [stretch.intervals.find(([a, b]) => a <= stretch.start && stretch.start < b)],
    ),
  ),
  floor: atPoint((result, stretch) =>
    stretch.assertIntervals([result], [stretch.intervals.findLast(([a]) => a <= stretch.start)]),
  ),
  ceiling: atPoint((result, stretch) =>
    stretch.assertIntervals([result], [stretch.intervals.find(([, b]) => stretch.start < b)]),
  ),

  overlaps: overStretch((result, { inside }) =>
    assert.strictEqual(
      result,
      inside.some((cell) => cell !== undefined),
    ),
  ),
  covers: overStretch((result, { inside }) => assert.strictEqual(result, !inside.includes(undefined))),
  overlapping: overStretch((result, stretch) =>
    stretch.assertIntervals(
      result,
      stretch.intervals.filter(([a, b]) => Math.max(a, stretch.start) < Math.min(b, stretch.end)),
    ),
  ),
  within: overStretch((result, stretch) =>
    stretch.assertIntervals(result, intervalsOf(stretch.cells, stretch.start, stretch.end)),
  ),
  gaps: overStretch((result, stretch) =>
    stretch.assertIntervals(
      result,
      stretchesOf(stretch.cells, stretch.start, stretch.end).flatMap(([a, b, value]): Ranks[] =>
        value === undefined ? [[a, b, true]] : [],
      ),
    ),
  ),

  firstGap(reading, name) {
    const { start, keys, intervals } = new Stretch(reading);
    const hasLengths = /number|bigint/.test(typeof keys[0]) || keys[0] instanceof Date;
    if (!hasLengths || reading.get('comparer') !== ascending) {
      throws(() => reading.call(name, keys[0], 1), /TypeError.*firstGap/);
      return;
    }
    const length = (1 + reading.random.below(4)) * (keys[0] instanceof Date ? 1000 : 1);
    let free = keys[0];
    for (const [index, interval] of (reading.elements as IInterval<unknown>[]).entries()) {
      if (intervals[index][1] <= start) continue;
      if (distance(free, interval.start) >= length) break;
      free = interval.end;
    }
    assert.deepEqual(reading.call(name, keys[0], length), free === Infinity ? undefined : free);
  },

  union: algebra((isHere, isThere) => isHere || isThere),
  intersection: algebra((isHere, isThere) => isHere && isThere),
  difference: algebra((isHere, isThere) => isHere && !isThere),
};
