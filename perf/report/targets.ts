// What the maintainers tune towards. The command prints these, and the docs do not.
import { formatRatio, meanRatio, where, type Cell } from '../results.js';
import { AGAINST, ARRAY, FAIR_PEER, MILLION, MODES, OURS, OUR_FLOOR } from '../workload.js';
import { dequeTopics, keyTopics, queueTopics, treeTopics } from './topics.js';

/** The commit that the floors are measured against. */
const BASELINE = 'ff6e0a7';

const USUAL = [1000, 100_000];
const UP_TO_10_000 = [30, 1000, 10_000];
const UP_TO_100_000 = [...UP_TO_10_000, 100_000];
const byKey = queueTopics['push and pop, with numbers or a `key`'];
const byComparer = queueTopics['push and pop, with a comparer'];

/** A floor must hold against the baseline. The aims, single-type and then mixed, are against the fastest peer. */
type Target = [
  work: string,
  cells: RegExp,
  sizes: number[],
  floor: number | undefined,
  aims: number[],
  rival?: string,
];

const TARGETS: Target[] = [
  ['strings', keyTopics.strings, USUAL, 1.3, [1.3, 1.5]],
  ['tuples and bigints', keyTopics['tuples and bigints'], USUAL, 1.15, [0.9, 1.2]],
  ['a comparer', keyTopics['a comparer'], USUAL, 1.1, [0.95, 1]],
  ['numbers', keyTopics.numbers, USUAL, 1.05, [1.1, 2]],
  ['keyed objects', keyTopics['objects with a numeric `key`'], USUAL, 1.05, [1.1, 2]],
  ['bytes and dates', keyTopics['bytes and dates'], USUAL, 0.9, [1.2]],
  ['a million, but for tuples', /^set\/(?!tenant)/, [MILLION], 0.9, [1.2]],
  ['a million tuples', /^set\/tenant/, [MILLION], 0.6, [1.2]],
  ['a map of 8', /^small\/map/, [8], undefined, [0.8]],
  ['clone, then write', treeTopics['clone, then write'], USUAL, 0.95, [0.8]],
  ['forEach', treeTopics['`forEach`'], USUAL, 0.95, [1]],
  ['a short range', treeTopics['reading a range of 10'], USUAL, 0.95, [1]],
  ['elementAt and rank', treeTopics['`elementAt` and rank'], USUAL, 0.95, [1]],
  ['RankedMap', /^job\/leaderboard/, USUAL, 0.9, []],
  ['a write and a total', /^job\/range total/, USUAL, 0.9, [0.6]],
  ['overlapping bookings', /^job\/overlapping/, USUAL, 0.9, []],
  ['list edits, against an array', /^indexed list.*edit$/, [1000], undefined, [1], ARRAY],
  ['the same, 100,000', /^indexed list.*edit$/, [100_000], undefined, [5], ARRAY],
  ['list edits, against list', /^indexed list.*edit$/, [30, ...USUAL], undefined, [1], 'list'],
  ['list edits, against Immutable', /^indexed list.*edit$/, [30, ...USUAL], undefined, [1], 'immutable'],
  ...['multi-integer-range', 'drange'].flatMap((rival): Target[] => [
    [`intervals, against ${rival}`, /^intervals/, [1000], undefined, [1], rival],
    [`100,000 intervals, against ${rival}`, /^intervals/, [100_000], undefined, [10], rival],
  ]),
  ['a point among intervals, against floor', /^intervals.*lookup$/, USUAL, undefined, [0.67], OUR_FLOOR],
  ['bulk calls', /^bulk\//, USUAL, 0.9, []],
  ['memory', /^memory\/(?!largest)/, [100_000, MILLION], 0.9, []],
  ['queue: a key, to 10,000', byKey, UP_TO_10_000, 1.4, [0.95]],
  ['queue: a comparer, to 10,000', byComparer, UP_TO_10_000, 1.3, [0.85]],
  ['queue: a key, 100,000', byKey, [100_000], 0.8, [0.9]],
  ['queue: a comparer, 100,000', byComparer, [100_000], 1, [0.9]],
  ['queue: against a fair peer', /^queue\//, [...UP_TO_100_000, MILLION], undefined, [1.1], FAIR_PEER],
  ...(['Dijkstra', 'rescheduling timers', 'top 100', '16-way merge'] as const).map((job): Target => [
    job,
    queueTopics[job],
    UP_TO_100_000,
    0.95,
    [1],
  ]),
  ['queue: 99.99th percentile', /^latency\/queue.*percentile$/, [MILLION], 3, [1]],
  ['a steady deque', dequeTopics['at a steady size'], UP_TO_100_000, 0.95, [1], 'denque'],
];

function verdict(ratio: number, target: number | undefined): string {
  if (Number.isNaN(ratio) || target === undefined) return formatRatio(ratio);
  return `${formatRatio(ratio)} ${ratio >= target ? 'meets' : 'MISSES'} ${target}`;
}

/** A row for each target that `cells` say anything about. `commit` is the build that ours was measured against. */
export function judge(cells: readonly Cell[], commit: string | undefined): Record<string, object> {
  const rows: Record<string, object> = {};
  for (const [work, pattern, sizes, floor, aims, rival] of TARGETS) {
    const chosen = where(cells, pattern).filter(({ size }) => sizes.includes(size));
    if (chosen.length === 0) continue;
    // Memory and the slowest calls are measured in one kind of process only.
    const [single, mixed] = /memory|percentile/.test(work)
      ? [chosen, []]
      : MODES.map((mode) => chosen.filter((cell) => cell.mode === mode));
    rows[work] = {
      ...(commit && {
        [commit]: verdict(meanRatio(single, AGAINST), commit.startsWith(BASELINE) ? floor : undefined),
      }),
      'peer, single-type': verdict(meanRatio(single, rival), aims[0]),
      'peer, mixed': verdict(meanRatio(mixed, rival), aims[1]),
    };
  }
  return rows;
}

/** How many times as long a step may take in a container that is a hundred times as large. */
const MOST_GROWTH = 12;

/** A row for each of the growth workloads in `cells`. */
export function judgeGrowth(cells: readonly Cell[]): Record<string, object> {
  const rows: Record<string, object> = {};
  const all = where(cells, /^growth/);
  for (const large of all) {
    const small = all.find(({ input, size }) => input === large.input && size < large.size);
    if (small === undefined) continue;
    const ratio = large.figures[OURS] / small.figures[OURS];
    rows[large.input] = {
      growth: `${formatRatio(ratio)} ${ratio <= MOST_GROWTH ? 'meets' : 'MISSES'} ${MOST_GROWTH}`,
    };
  }
  return rows;
}

/** How far a build is from a copy of itself, at each size. */
export function spreads(cells: readonly Cell[]): object[] {
  const limits: Partial<Record<number, number>> = { 1000: 5, 100_000: 12 };
  return [...new Set(cells.map(({ size }) => size))].map((size) => {
    const gaps = cells
      .filter((cell) => cell.size === size)
      .map((cell) => 100 * Math.expm1(Math.abs(Math.log(meanRatio([cell], AGAINST)))))
      .sort((a, b) => a - b);
    const within = (share: number): string => `${gaps[Math.ceil(share * gaps.length) - 1].toFixed(1)}%`;
    return {
      size,
      cells: gaps.length,
      half: within(0.5),
      'nine in ten': within(0.9),
      all: within(1),
      limit: limits[size],
    };
  });
}
