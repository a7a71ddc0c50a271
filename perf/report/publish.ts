// Rewrites the figures and the chart in the README and the performance page from the last full run, and lists its cells in a local report.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { RIVALS } from '../libraries/sorted.js';
import { formatFigure, formatRatio, meanRatio, nameOf, where, type Cell, type Results } from '../results.js';
import { PUBLISHED, contradict } from '../second-look.js';
import { AGAINST, MILLION, MODES, OURS, type Mode } from '../workload.js';
import { drawInserts, formatTime, type Line } from './chart.js';
import {
  keyTopics,
  listTopics,
  queueTopics,
  rankTopics,
  snapshotTopics,
  treeTopics,
  type Topic,
} from './topics.js';

const SECTIONS: Record<string, string> = {
  set: 'Sets\n\nThe figures are nanoseconds for one operation. Half of the `has` probes miss. With ties, each key is added ten times. Churn is a delete and an add.',
  map: 'Maps\n\nThe figures are nanoseconds for one operation. Here `add` is `set`, and `has` is `get`.',
  small:
    'Short-lived containers\n\nThe figures are nanoseconds to make a container, put its items in, and drop it.',
  list: 'SortedList\n\nThe figures are nanoseconds to edit a full list.',
  insert: 'Inserts by size\n\nThe figures are nanoseconds to edit a full list of objects.',
  ranked: 'Leaderboards\n\nThe figures are nanoseconds to set a score.',
  index:
    'Indexes and ranks\n\nThe figures are nanoseconds for one operation. The ranges hold half of the set. A change is an add and a delete.',
  scan: 'Iteration and neighbours\n\nThe figures are nanoseconds for each item for the iterator and `forEach`, and otherwise for each call.',
  read: 'Reads against an array\n\nThe figures are nanoseconds for each item, or for each page, search or step. A write takes an item out and puts it back.',
  search:
    'Searches of an array\n\nThe figures are nanoseconds for one call, against a search written by hand.',
  bulk: 'Building and set algebra\n\nThe figures are nanoseconds for each item of one input. The two sets interleave and share half of their items, unless they are disjoint.',
  snapshot: 'Snapshots\n\nThe figures are nanoseconds for one operation, on a map.',
  queue:
    'Priority queues\n\nThe figures are nanoseconds to push and pop an item, while filling and emptying the queue, or at a steady size.',
  deque:
    'Deques\n\nThe figures are nanoseconds for an item to go in and out. The three phases run in turn on one deque.',
  'linked list': 'Linked lists\n\nThe figures are nanoseconds for an item to go in and out.',
  job: 'Whole jobs\n\nThe figures are nanoseconds for each step, entry, node or row. The files in `perf/workloads` say what each job does.',
  'indexed list':
    'Lists by index\n\nThe figures are nanoseconds for one operation, or for each item of a loop. An edit is an insert or a delete.',
  intervals: 'Intervals\n\nThe figures are nanoseconds for one operation. An edit is an add or a delete.',
  growth:
    'Growth with size\n\nThe figures are nanoseconds for each step. `perf/workloads/growth.ts` says what a step does.',
  latency:
    'The slowest operations\n\nThe figures are nanoseconds for one insert or removal, while filling and emptying a container. Pauses for garbage collection count.',
  memory: 'Memory\n\nThe figures are bytes, after a full collection. The items themselves are not counted.',
  scale: 'Ten million items\n\nThe figures are nanoseconds for one operation, and bytes.',
};

const PROCESSES: Record<Mode, string> = { single: 'single-type', mixed: 'mixed' };

const readRun = (file: string): Results => JSON.parse(readFileSync(file, 'utf8')) as Results;
const { machine, cells } = readRun('perf/.build/results.json');
/** The cells of another run, if the command names one. */
const secondRun = process.argv.slice(2, 3).flatMap((file) => readRun(file).cells);

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** The mean ratio of `chosen`, or both readings of it if the second run contradicts the first. A loss is in bold. */
function showRatio(chosen: Cell[], rival: string | undefined): string {
  const names = new Set(chosen.map(nameOf));
  const again = secondRun.filter((cell) => names.has(nameOf(cell)));
  const [first, second] = [meanRatio(chosen, rival), meanRatio(again, rival)];
  const isUnsure = again.length === chosen.length && contradict(first, second);
  const shown = (isUnsure ? [first, second].sort((a, b) => a - b) : [first]).map(formatRatio).join(' to ');
  return shown.startsWith('0') ? `**${shown}**` : shown;
}

/** A row for each topic, and a column for each size, with a figure for each kind of process. */
function summary(topics: Record<string, Topic>, sizes: number[] = [30, 1000, 100_000, MILLION]): string {
  const rows = Object.entries(topics).map(([work, { cells: pattern, rival }]) => [
    work,
    ...sizes.map((size) => {
      const chosen = where(cells, pattern).filter((cell) => cell.size === size);
      const figures = MODES.map((mode) =>
        showRatio(
          chosen.filter((cell) => cell.mode === mode),
          rival,
        ),
      );
      return figures.join(' / ').replace('– / –', '–');
    }),
  ]);
  return table(['work', ...sizes.map((size) => `${formatFigure(size)} items`)], rows);
}

const inserts = where(cells, /^insert\/.*\/insert$/);
const lineOf = (name: string, timeOf: (figures: Cell['figures']) => number): Line => ({
  name,
  points: inserts.map(({ size, figures }) => [size, timeOf(figures)]),
});
const lines = [
  lineOf('push and sort', (figures) => figures['push + sort']),
  lineOf('splice', (figures) => figures.splice),
  lineOf('the best peer', (figures) => Math.min(...RIVALS.map((rival) => figures[rival]))),
  lineOf('SortedList', (figures) => figures[OURS]),
];
const bytesFor = (input: string): string =>
  formatFigure(where(cells, new RegExp(`^memory/${input}/.*an item$`))[0].figures[OURS]);

function section([group, title]: [string, string]): string {
  const own = cells.filter((cell) => cell.group === group);
  const libraries = [...new Set(own.flatMap((cell) => Object.keys(cell.figures)))].filter(
    (name) => name !== AGAINST,
  );
  const rows = own.map(({ input, size, mode, operation, figures }) => [
    ...[input, formatFigure(size), PROCESSES[mode], operation],
    ...libraries.map((library) => (library in figures ? formatFigure(figures[library]) : '–')),
  ]);
  return `## ${title}\n\n${table(['input', 'items', 'process', 'measure', ...libraries], rows)}`;
}

const SCALE =
  'Each figure is the time of the fastest peer divided by ours, so above 1x this library is the faster, and a loss is in bold. In each cell, the first is for a process that uses one kind of key, and the second for one that uses many.';
const SMALLER = [30, 1000, 100_000];
const blocks: Record<string, string> = {
  machine: `The figures come from one run and its second readings, on ${machine}.`,
  scale: SCALE,
  inserts: table(
    ['one insert', ...inserts.map(({ size }) => `${formatFigure(size)} items`)],
    lines.map(({ name, points }) => [name, ...points.map(([, time]) => formatTime(time))]),
  ),
  keys: summary(keyTopics),
  trees: summary(treeTopics),
  ranks: summary({ ...rankTopics, ...snapshotTopics }),
  lists: summary(listTopics, SMALLER),
  queues: summary(queueTopics),
  memory: `At a million items, a set of numbers takes ${bytesFor('doubles')} bytes for each, a set of objects with a \`key\` ${bytesFor('keyed')}, a map ${bytesFor('map')} and an \`IndexedList\` ${bytesFor('IndexedList')}. The items themselves are not counted, unless they are numbers.`,
  headline: [
    SCALE,
    summary(
      {
        'add, has and delete, on numbers': keyTopics.numbers,
        'the same, on strings': keyTopics.strings,
        'the same, with a comparer': keyTopics['a comparer'],
        'a leaderboard: set a score, and read its rank and page':
          rankTopics['setting a score, and reading its rank and page'],
        'clone, then write': snapshotTopics['clone, then write'],
        'a queue: push and pop, with numbers or a `key`':
          queueTopics['push and pop, with numbers or a `key`'],
        'push and pop, against a heap that keeps ties in order':
          queueTopics['push and pop, against a heap that keeps ties in order'],
      },
      [1000, 100_000],
    ),
  ].join('\n\n'),
};

for (const page of ['README.md', 'docs/performance.md']) {
  const text = readFileSync(page, 'utf8').replace(
    /(<!-- figures: (.*?) -->).*?(<!-- end -->)/gs,
    (_, start: string, name: string, end: string) => {
      if (!(name in blocks)) throw new Error(`Nothing fills "${name}" in ${page}.`);
      return `${start}\n\n${blocks[name]}\n\n${end}`;
    },
  );
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), filepath: page }));
}

writeFileSync('docs/inserts.svg', drawInserts(lines));
const ratios = cells.map((cell) => [nameOf(cell), Number(meanRatio([cell]).toPrecision(3))] as const);
writeFileSync(
  PUBLISHED,
  `${JSON.stringify(Object.fromEntries(ratios.filter(([, ratio]) => ratio > 0)), null, 2)}\n`,
);

mkdirSync('reports', { recursive: true });
writeFileSync(
  'reports/benchmark.md',
  [`# Every cell of the benchmark`, `Measured on ${machine}.`, ...Object.entries(SECTIONS).map(section)].join(
    '\n\n',
  ),
);
