// Rewrites the figures in the README and the performance page from the last full run, and lists its cells in a local report.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { formatFigure, formatRatio, meanRatio, where, type Cell, type Results } from '../results.js';
import { AGAINST, FAIR_PEER, MODES, OURS, type Mode } from '../workload.js';
import { dequeTopics, keyTopics, queueTopics, treeTopics } from './topics.js';

const SECTIONS: Record<string, string> = {
  set: 'Sets\n\nThe figures are nanoseconds for one operation. Half of the `has` probes miss. With ties, each key is added ten times. Churn is a delete and an add.',
  map: 'Maps\n\nThe figures are nanoseconds for one operation. Here `add` is `set`, and `has` is `get`.',
  small:
    'Short-lived containers\n\nThe figures are nanoseconds to make a container, put its items in, and drop it.',
  list: 'SortedList\n\nThe figures are nanoseconds to edit a full list.',
  index:
    'Indexes and ranks\n\nThe figures are nanoseconds for one operation. The ranges hold half of the set. A change is an add and a delete.',
  scan: 'Iteration and neighbours\n\nThe figures are nanoseconds for each item for the iterator and `forEach`, and otherwise for each call.',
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

const TREES = ['sorted-btree', 'sorted-containers', 'js-sdsl'];
const QUEUES = ['flatqueue', 'FastPriorityQueue', FAIR_PEER];
const PROCESSES: Record<Mode, string> = { single: 'single-type', mixed: 'mixed' };

const { machine, cells } = JSON.parse(readFileSync('perf/.build/results.json', 'utf8')) as Results;

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function showRatio(chosen: Cell[], rival: string): string {
  const shown = formatRatio(meanRatio(chosen, rival));
  return shown.startsWith('0') ? `**${shown}**` : shown;
}

/** A row for each topic and size, and a column for each rival in each kind of process. */
function summary(topics: Record<string, RegExp>, rivals: string[], only?: number[]): string {
  const rows = Object.entries(topics).flatMap(([work, pattern]) => {
    const all = where(cells, pattern);
    return (only ?? [...new Set(all.map(({ size }) => size))]).map((size, index) => [
      index === 0 ? work : '',
      formatFigure(size),
      ...rivals.map((rival) =>
        MODES.map((mode) =>
          showRatio(
            all.filter((cell) => cell.size === size && cell.mode === mode),
            rival,
          ),
        )
          .join(' / ')
          .replace('– / –', '–'),
      ),
    ]);
  });
  return table(['work', 'items', ...rivals], rows);
}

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
  'Each figure is the rival’s time divided by ours, so above 1x this library is the faster. In each cell, the first is for a process that uses one kind of key, and the second for one that uses many.';
const HEADLINE = [1000, 100_000];
const { numbers, strings, 'a comparer': comparer } = keyTopics;
const blocks: Record<string, string> = {
  machine: `The figures come from one run on ${machine}. ${SCALE}`,
  keys: summary(keyTopics, TREES),
  trees: summary(treeTopics, TREES),
  queues: summary(queueTopics, QUEUES),
  deque: summary(dequeTopics, ['denque']),
  headline: [
    SCALE,
    summary(
      {
        'add, has and delete, on numbers': numbers,
        'the same, on strings': strings,
        'the same, with a comparer': comparer,
      },
      TREES,
      HEADLINE,
    ),
    summary(Object.fromEntries(Object.entries(queueTopics).slice(0, 2)), QUEUES, HEADLINE),
    `A set of a million numbers takes ${formatFigure(where(cells, /^memory\/doubles.*an item$/)[0].figures[OURS])} bytes for each.`,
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

mkdirSync('reports', { recursive: true });
writeFileSync(
  'reports/benchmark.md',
  [`# Every cell of the benchmark`, `Measured on ${machine}.`, ...Object.entries(SECTIONS).map(section)].join(
    '\n\n',
  ),
);
