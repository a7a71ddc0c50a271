// What the maintainers tune towards. The command prints these, and the docs do not.
import { formatRatio, meanRatio, where, type Cell } from '../results.js';
import { AGAINST, MODES, OURS } from '../workload.js';
import { TOPICS, cellsOf } from './topics.js';

/** The commit that the floors are measured against. */
const BASELINE = '31f8dd2';

const USUAL = [1000, 100_000];
/** The floor of all work that has no other. */
const NO_SLOWER = 0.9;

/**
 * A floor must hold against the baseline. An aim is against the topic's rival. Both are means over `sizes`.
 */
interface Target {
  readonly floor?: number;
  readonly aim?: number;
  readonly sizes?: number[];
}

const TARGETS: Partial<Record<keyof typeof TOPICS, Target>> = {
  "a `RankedMap`'s `get`": { floor: 0.7 },
  "a `RankedMap`'s `set` and `indexOf`": { floor: 0.85 },
  'keys that come and go': { floor: 0.65 },
  "a `RankedMap`'s clones, used by key": { floor: 0.85 },
  'building a `RankedMap`': { floor: 1.2, aim: 1.5 },
  '`thenBy`, led by a number that often ties': { floor: 1.5, aim: 1.2 },
  '`thenBy`, with other first fields': { floor: 0.85, aim: 1.2 },
  'tuples led by a number': { floor: 1.05, aim: 0.9 },
  'tuples led by a name that seldom ties': { floor: 0.85, aim: 0.9 },
  'tuples led by one of 40 tenants': { floor: 0.85, aim: 0.9 },
  '`sorted` by `thenBy`': { floor: 1.3 },
  '`edit`, against a delete and an add': { aim: 1 },
  'setting a score, with `ties`': { aim: 1 },
};

function verdict(ratio: number, target: number | undefined): string {
  if (Number.isNaN(ratio) || target === undefined) return formatRatio(ratio);
  return `${formatRatio(ratio)} ${ratio >= target ? 'meets' : 'MISSES'} ${target}`;
}

/**
 * A row for each target that `cells` say anything about. `commit` is the build that ours was measured
 * against.
 */
export function judge(cells: readonly Cell[], commit: string | undefined): Record<string, object> {
  const rows: Record<string, object> = {};
  for (const [work, subject] of Object.entries(TOPICS)) {
    const { rival } = subject;
    const { floor = NO_SLOWER, aim, sizes = USUAL } = TARGETS[work as keyof typeof TOPICS] ?? {};
    const chosen = cellsOf(cells, subject).filter(({ size }) => sizes.includes(size));
    if (chosen.length === 0) continue;
    const [single, mixed] = MODES.map((mode) => chosen.filter((cell) => cell.mode === mode));
    const versusCommit = (cellsOfMode: Cell[]): string =>
      verdict(meanRatio(cellsOfMode, AGAINST), commit?.startsWith(BASELINE) ? floor : undefined);
    rows[work] = {
      ...(commit && {
        [`${commit}, single-type`]: versusCommit(single),
        [`${commit}, mixed`]: versusCommit(mixed),
      }),
      'peer, single-type': verdict(meanRatio(single, rival), aim),
      'peer, mixed': verdict(meanRatio(mixed, rival), aim),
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
    rows[large.input] = atMost(large.figures[OURS] / small.figures[OURS], MOST_GROWTH);
  }
  return rows;
}

const atMost = (ratio: number, most: number): object => ({
  'times as long': `${formatRatio(ratio)} ${ratio <= most ? 'meets' : 'MISSES'} ${most}`,
});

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
