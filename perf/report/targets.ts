// What the maintainers tune towards. The command prints these, and the docs do not.
import {
  figureOf,
  formatFigure,
  formatRatio,
  geometricMean,
  meanRatio,
  ratioOf,
  where,
  type Cell,
} from '../results.js';
import { AGAINST, OUR_SET_BESIDE_MAP } from '../workload.js';
import { familyCells } from './summary.js';

export interface Verdict {
  readonly work: string;
  readonly target: string;
  readonly measured: string;
  readonly met: boolean;
}

const SERVICE_KEYS = [
  'UUIDs',
  'timestamps',
  'paths',
  'Cyrillic',
  'CJK',
  'pairs',
  'tenant and time',
  'bytes',
  'bigints',
  'dates',
];

/** Judges the targets that `cells` say anything about. */
export function judge(cells: readonly Cell[]): Verdict[] {
  const verdicts: Verdict[] = [];
  const mean = (pattern: RegExp, rival?: RegExp): number => meanRatio(where(cells, pattern), rival);
  const atLeast = (work: string, target: number, ratio: number): void => {
    if (!Number.isNaN(ratio))
      verdicts.push({ work, target: `${target}x`, measured: formatRatio(ratio), met: ratio >= target });
  };
  const bytes = (work: string, target: number, pattern: RegExp): void => {
    const worst = Math.max(...where(cells, pattern).map((cell) => figureOf(cell)));
    if (worst > 0)
      verdicts.push({
        work,
        target: `${target} bytes`,
        measured: `${formatFigure(worst)} bytes`,
        met: worst <= target,
      });
  };

  atLeast('clone, then write, against sorted-btree', 0.8, mean(/clone \+ write$/, /btree/));
  bytes('a kept version of a map of a million', 10_000, /bytes a version$/);
  const keyRatios = SERVICE_KEYS.map((name) => mean(new RegExp(`^set/${name}, random/\\d{6}`)));
  atLeast("services' keys, from 100,000", 1.6, geometricMean(keyRatios));
  atLeast(
    `the worst of those: ${SERVICE_KEYS[keyRatios.indexOf(Math.min(...keyRatios))]}`,
    1,
    Math.min(...keyRatios),
  );
  const numbers = familyCells(cells, 'numbers');
  atLeast('numbers, mixed', 2, meanRatio(where(numbers, /\/mixed\//)));
  atLeast('numbers, single-type', 1.2, meanRatio(where(numbers, /\/single\//)));
  atLeast('plain comparer', 1, mean(/^set\/comparer/));
  atLeast('collator', 1, mean(/^set\/collator/));
  atLeast('elementAt and rank, from 100,000', 1.3, mean(/^index\/.*\d{6}\/\w+\/(elementAt|rank)$/));
  atLeast('time window', 1, mean(/^job\/time window/));
  bytes('memory: numbers', 12, /^memory\/(integers|doubles).*an item$/);
  bytes('memory: keyed and map', 26, /^memory\/(keyed|map).*an item$/);

  const boards = where(cells, /^job\/leaderboard\/\d{6}/);
  atLeast('RankedMap', 2, meanRatio(boards));
  const ourOwn = boards.filter((cell) => OUR_SET_BESIDE_MAP in cell.samples);
  atLeast(
    `RankedMap, against ${OUR_SET_BESIDE_MAP}`,
    1,
    geometricMean(ourOwn.map((cell) => ratioOf(cell, OUR_SET_BESIDE_MAP))),
  );
  atLeast('range total, against a scan', 100, mean(/^job\/range total\/\d{6}/));
  atLeast('overlap queries', 1.5, mean(/^job\/overlapping bookings\/\d{6}/));
  atLeast('changesSince', 1, mean(/\d{6}\/\w+\/listing 10 changes$/));

  atLeast('queue at 1,000', 0.85, mean(/^queue\/.*\/1000\//));
  atLeast('queue at 100,000', 1.2, mean(/^queue\/.*\/100000\//));
  atLeast('queue at 1,000,000', 1.8, mean(/^queue\/.*\/1000000\//));
  for (const name of ['Dijkstra', 'top 100', '16-way merge'])
    atLeast(name, 1, mean(new RegExp(`^job/${name}`)));
  atLeast('deque of 1,000, against denque', 0.9, mean(/^deque\/.*\/1000\//, /denque/));
  atLeast('steady deque, against denque', 0.9, mean(/^deque\/.*steady$/, /denque/));

  // One cell of each of these two groups is thousands of times apart, and would hide the others.
  const compared = cells.filter(
    (cell) => AGAINST in cell.samples && !/disjoint|a version/.test(cell.operation),
  );
  const groupOf = ({ group, input }: Cell): string => (group === 'job' ? input : group);
  for (const group of new Set(compared.map(groupOf))) {
    const ratios = compared.filter((cell) => groupOf(cell) === group).map((cell) => ratioOf(cell, AGAINST));
    atLeast(`against the other commit: ${group}`, 0.95, geometricMean(ratios));
  }
  return verdicts;
}
