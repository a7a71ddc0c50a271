// The limits that every change is held to. The command prints these, and the docs do not.
import { formatRatio, meanRatio, where, type Cell } from '../results.js';
import { AGAINST, MODES, OURS } from '../workload.js';
import { TOPICS, cellsOf } from './topics.js';

const USUAL = [1000, 100_000];
/** No work may fall below this, against the commit that it is compared with. */
const FLOOR = 0.9;

function verdict(ratio: number, target: number): string {
  if (Number.isNaN(ratio)) return formatRatio(ratio);
  return `${formatRatio(ratio)} ${ratio >= target ? 'meets' : 'MISSES'} ${target}`;
}

/**
 * A row for each topic that `cells` say anything about. `commit` is the build that ours was measured
 * against.
 */
export function judge(cells: readonly Cell[], commit: string | undefined): Record<string, object> {
  const rows: Record<string, object> = {};
  for (const [work, subject] of Object.entries(TOPICS)) {
    const { rival } = subject;
    const chosen = cellsOf(cells, subject).filter(({ size }) => USUAL.includes(size));
    if (chosen.length === 0) continue;
    const [single, mixed] = MODES.map((mode) => chosen.filter((cell) => cell.mode === mode));
    const versusCommit = (cellsOfMode: Cell[]): string => verdict(meanRatio(cellsOfMode, AGAINST), FLOOR);
    rows[work] = {
      ...(commit && {
        [`${commit}, single-type`]: versusCommit(single),
        [`${commit}, mixed`]: versusCommit(mixed),
      }),
      'peer, single-type': formatRatio(meanRatio(single, rival)),
      'peer, mixed': formatRatio(meanRatio(mixed, rival)),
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
