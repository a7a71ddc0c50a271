import {
  figureOf,
  formatFigure,
  formatRatio,
  geometricMean,
  peersOf,
  ratioOf,
  type Cell,
} from '../results.js';

export interface Verdict {
  readonly work: string;
  readonly target: string;
  readonly measured: string;
  readonly met: boolean;
  /** Present if this is a mean speed-up over the fastest peers, which the chart shows. */
  readonly speedUp?: number;
}

/** Judges the targets that `cells` say anything about. */
export function judge(cells: readonly Cell[]): Verdict[] {
  const verdicts: Verdict[] = [];
  const where = (pattern: RegExp): Cell[] =>
    cells.filter((cell) =>
      pattern.test(`${cell.group}/${cell.input}/${cell.size}/${cell.mode}/${cell.operation}`),
    );
  const compared = (pattern: RegExp): Cell[] => where(pattern).filter((cell) => peersOf(cell).length > 0);
  const against = (peer: string, pattern: RegExp): number[] =>
    where(pattern).flatMap((cell) => (peer in cell.samples ? [ratioOf(cell, peer)] : []));

  const atLeast = (work: string, target: number, ratios: number[], charted: boolean = false): void => {
    if (ratios.length === 0) return;
    const mean = geometricMean(ratios);
    verdicts.push({
      work,
      target: `${target}x`,
      measured: formatRatio(mean),
      met: mean >= target,
      ...(charted && { speedUp: mean }),
    });
  };
  const speedUp = (work: string, target: number, pattern: RegExp): void =>
    atLeast(
      work,
      target,
      compared(pattern).map((cell) => ratioOf(cell)),
      true,
    );
  const bytes = (work: string, target: number, pattern: RegExp): void => {
    if (where(pattern).length === 0) return;
    const worst = Math.max(...where(pattern).map((cell) => figureOf(cell)));
    verdicts.push({
      work,
      target: `${target} bytes`,
      measured: `${formatFigure(worst)} bytes`,
      met: worst <= target,
    });
  };

  speedUp('set and map add, has, delete: mixed', 1.8, /^(set|map)\/.*\/mixed/);
  speedUp('set and map add, has, delete: single-type', 1.4, /^(set|map)\/.*\/single/);
  atLeast(
    'set and map: the worst cell',
    0.85,
    compared(/^(set|map)\//)
      .map((cell) => ratioOf(cell))
      .sort((a, b) => a - b)
      .slice(0, 1),
  );
  atLeast('SortedList against SortedSet', 0.9, against('SortedSet', /^list\//));
  atLeast('SortedList against splice, from 100,000', 5, against('splice', /^list\/.*00000\//));
  speedUp('elementAt', 4, /elementAt$/);
  speedUp('rank', 2, /rank$/);
  speedUp('range size', 2, /range size$/);
  speedUp('for…of over all', 2, /^scan\/.*all$/);
  speedUp('for…of over a range of 100', 2, /range of 100$/);
  speedUp('building from unsorted input', 1.5, /from unsorted$/);
  speedUp('building from sorted input', 1.5, /from sorted$/);
  speedUp('union', 1.5, /union$/);
  speedUp('intersection', 1.5, /intersection$/);
  speedUp('queue: numeric items or key', 1, /^queue\/(doubles|keyed)/);
  speedUp('queue: comparer', 0.9, /^queue\/comparer/);
  speedUp('deque', 1, /^deque\//);
  speedUp('linked list', 1, /^linked list\//);
  speedUp('leaderboard job', 3, /leaderboard/);
  bytes('memory: numbers', 14, /^memory\/(integers|doubles).*an item$/);
  bytes('memory: keyed and map', 26, /^memory\/(keyed|map).*an item$/);
  bytes('memory after deleting 90%: numbers', 28, /^memory\/(integers|doubles).*90%$/);
  bytes('memory after deleting 90%: keyed and map', 52, /^memory\/(keyed|map).*90%$/);
  atLeast("memory of sets of 8: sorted-btree's over ours", 1, against('sorted-btree', /sets of 8/));

  const [small, large] = [/^scale\/\w+\/1000000\//, /^scale\/\w+\/10000000\//].map(compared);
  if (small.length > 0 && large.length > 0) {
    const timed = large.flatMap((cell, index) =>
      cell.operation.startsWith('bytes') ? [] : [ratioOf(cell) / ratioOf(small[index])],
    );
    atLeast("growth in time to 10,000,000: sorted-btree's over ours", 1, timed);
    const [before, after] = [small, large].map((group) =>
      figureOf(group.filter((cell) => cell.operation.startsWith('bytes'))[0]),
    );
    verdicts.push({
      work: 'bytes an item at 10,000,000',
      target: `${formatFigure(before)}, within 5%`,
      measured: formatFigure(after),
      met: after <= before * 1.05,
    });
  }
  return verdicts;
}
