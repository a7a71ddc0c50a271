// Rewrites the figures and the chart in the docs. Each but the sizes of bundles is the median of what the
// published runs give for it.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { bytesOf } from '../bundles.js';
import { RIVALS } from '../libraries/sorted.js';
import { formatFigure, formatRatio, meanRatio, table, where, type Cell, type Results } from '../results.js';
import { ARRAY, OURS } from '../workload.js';
import { drawInserts, formatTime, type Line } from './chart.js';
import { EVERYDAY, IMPORTS, RUNS_FILE, SIZES, TABLES } from './tables.js';
import { cellsOf } from './topics.js';

const runs = JSON.parse(readFileSync(RUNS_FILE, 'utf8')) as Results[];

const ascending = (values: number[]): number[] => values.toSorted((a, b) => a - b);
const readings = (figureOf: (cells: Cell[]) => number): number[] =>
  ascending(runs.map(({ cells }) => figureOf(cells)));
const median = (figureOf: (cells: Cell[]) => number): number => readings(figureOf)[runs.length >> 1];

/** For each published ratio, its highest reading over its lowest. */
const spreads: number[] = [];

/** A loss is in bold. */
function showRatio(
  choose: (cells: Cell[]) => Cell[],
  rival: string | undefined,
  ours: string = OURS,
): string {
  const all = readings((cells) => meanRatio(choose(cells), rival, ours));
  if (!Number.isNaN(all[0]) && rival !== ours) spreads.push(all[all.length - 1] / all[0]);
  const shown = formatRatio(all[all.length >> 1]);
  return shown.startsWith('0') ? `**${shown}**` : shown;
}

const bySize = Object.entries(TABLES).map(([name, { mode, rows }]): [string, string] => [
  name,
  table(
    [name === 'forms' ? 'form' : 'work', ...SIZES.map((size) => `${formatFigure(size)} items`)],
    Object.entries(rows).map(([work, row]) => [
      work,
      ...SIZES.map((size) =>
        showRatio(
          (cells) => cellsOf(cells, row).filter((cell) => cell.size === size && cell.mode === mode),
          row.rival,
          row.ours,
        ),
      ),
    ]),
  ),
]);

const NAMED = ['sorted-btree', 'js-sdsl', 'sorted-containers', ARRAY];
const everyday = table(
  ['', 'our time', ...NAMED],
  Object.entries(EVERYDAY).map(([work, operation]) => {
    const choices = ['key', 'comparer'].map(
      (order) => (cells: Cell[]) => where(cells, new RegExp(`^everyday/${order}/.*/${operation}$`)),
    );
    const times = choices.map((choose) => formatTime(median((cells) => choose(cells)[0].figures[OURS])));
    const ratios = NAMED.map((rival) => choices.map((choose) => showRatio(choose, rival)));
    return [work, ...[times, ...ratios].map((pair) => pair.join(' / ').replace('– / –', '–'))];
  }),
);

const insertsIn = (cells: Cell[]): Cell[] => where(cells, /^insert\/.*\/insert$/);
const lineOf = (name: string, timeOf: (figures: Cell['figures']) => number): Line => ({
  name,
  points: insertsIn(runs[0].cells).map(({ size }, at) => [
    size,
    median((cells) => timeOf(insertsIn(cells)[at].figures)),
  ]),
});
const chart = drawInserts([
  lineOf('push and sort', (figures) => figures['push + sort']),
  lineOf('splice', (figures) => figures.splice),
  lineOf('the best peer', (figures) => Math.min(...RIVALS.map((rival) => figures[rival]))),
  lineOf('SortedList', (figures) => figures[OURS]),
]);

const bytesFor = (input: string): string =>
  formatFigure(median((cells) => where(cells, new RegExp(`^memory/${input}/.*an item$`))[0].figures[OURS]));
const spreadAt = (share: number): string =>
  `${Math.round(100 * (ascending(spreads)[Math.ceil(share * spreads.length) - 1] - 1))}%`;

const kilobytesOf = (imports: string): string => `${(bytesOf(imports) / 1000).toFixed(1)} kB`;
const bundles = table(
  ['import', 'size'],
  [...IMPORTS.map((name) => [`\`${name}\``, kilobytesOf(`{ ${name} }`)]), ['everything', kilobytesOf('*')]],
);

const blocks: Record<string, string> = {
  ...Object.fromEntries(bySize),
  everyday,
  bundles,
  imports: `Minified and gzipped, \`SortedSet\` is ${kilobytesOf('{ SortedSet }')} and \`Deque\` ${kilobytesOf('{ Deque }')}.`,
  runs: `Each figure is the median of three runs on ${runs[0].machine}. The highest and the lowest of the three are within ${spreadAt(0.5)} for half of the ratios, within ${spreadAt(0.9)} for nine in ten, and within ${spreadAt(1)} for all.`,
  memory: `At a million items, a set of numbers takes ${bytesFor('doubles')} bytes for each, a set of objects with a \`key\` ${bytesFor('keyed')}, a map ${bytesFor('map')} and an \`IndexedList\` ${bytesFor('IndexedList')}. The items themselves are not counted, unless they are numbers.`,
};

for (const page of ['README.md', 'docs/performance.md', 'docs/ordering.md', 'docs/guarantees.md']) {
  const text = readFileSync(page, 'utf8').replace(
    /(<!-- figures: (.*?) -->).*?(<!-- end -->)/gs,
    (_, start: string, name: string, end: string) => {
      if (!(name in blocks)) throw new Error(`Nothing fills "${name}" in ${page}.`);
      return `${start}\n\n${blocks[name]}\n\n${end}`;
    },
  );
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), filepath: page }));
}

writeFileSync('docs/inserts.svg', chart);
