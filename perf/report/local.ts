// The local report, which lists every cell of a run.
import { mkdirSync, writeFileSync } from 'node:fs';
import { formatFigure, table, type Cell, type Results } from '../results.js';
import type { Mode } from '../workload.js';

const SECTIONS: Record<string, string> = {
  everyday:
    'Everyday work\n\nThe figures are nanoseconds for one step. `perf/workloads/everyday.ts` says what a step does.',
  set: 'Sets\n\nThe figures are nanoseconds for one operation. Half of the `has` probes miss. With ties, each key is added ten times.',
  rows: 'Rows of two fields\n\nThe figures are nanoseconds for one operation. The peers always have a hand-written comparer.',
  forms:
    'Forms of an order\n\nThe figures are nanoseconds for one operation. Ours has a hand-written comparer, unless its name says otherwise.',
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
  edit: 'Edits in place\n\nThe figures are nanoseconds to edit one item, or three, and restore the order.',
  sort: 'Sorting\n\nThe figures are nanoseconds for each item.',
  versions:
    'The keys and versions of a RankedMap\n\nThe figures are nanoseconds for each step, or for each entry that is built.',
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

function section(title: string, cells: Cell[]): string {
  const libraries = [...new Set(cells.flatMap((cell) => Object.keys(cell.figures)))];
  const rows = cells.map(({ input, size, mode, operation, figures }) => [
    ...[input, formatFigure(size), PROCESSES[mode], operation],
    ...libraries.map((library) => (library in figures ? formatFigure(figures[library]) : '–')),
  ]);
  return `## ${title}\n\n${table(['input', 'items', 'process', 'measure', ...libraries], rows)}`;
}

export function writeLocalReport({ machine, cells }: Results): void {
  const sections = [...new Set(cells.map(({ group }) => group))].map((group) =>
    section(
      SECTIONS[group],
      cells.filter((cell) => cell.group === group),
    ),
  );
  mkdirSync('reports', { recursive: true });
  writeFileSync(
    'reports/benchmark.md',
    ['# Every cell of the latest run', `Measured on ${machine}.`, ...sections].join('\n\n'),
  );
}
