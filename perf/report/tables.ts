// What the docs publish. The workloads of the published runs follow from it.
import { ARRAY, FAIR_PEER, OURS, OUR_FORMS, type Mode, type Workload } from '../workload.js';
import { TOPICS, covers, topic, type Topic } from './topics.js';

export const RUNS = 3;
export const RUNS_FILE = 'perf/.build/runs.json';

export const SIZES: readonly number[] = [30, 1000, 100_000];

interface Table {
  readonly mode: Mode;
  readonly rows: Record<string, Topic>;
}

const setOf = (inputs: string): Topic => topic(`set/(${inputs}), random`, 'add|has|delete');
const [numbers, strings, comparer] = [setOf('integers|doubles'), setOf('words|UUIDs'), setOf('comparer')];
const TWO_FIELDS = 'time|priority|score|tenant|surname';
const formOf = (inputs: string, ours: string, rival?: string): Topic => ({
  ...topic(`forms/(${inputs})`, '.*', rival),
  ours,
});
const queue = topic('queue/(doubles|keyed|comparer)$');

export const TABLES: Record<string, Table> = {
  array: {
    mode: 'single',
    rows: {
      'a write and a page of 20': TOPICS['a write and a page'],
      'a write and `toArray`': TOPICS['a write and `toArray`'],
      'a page of 20': TOPICS['a page of 20'],
      '`toArray`': TOPICS['`toArray`'],
      '`map`, `filter` and `find`': TOPICS['`map`, `filter` and `find`'],
      '`forEach` and `for…of`': TOPICS['`forEach` and `for…of`'],
      '`indexOf` on an `IndexedList` or `Deque`': TOPICS['`indexOf` on an `IndexedList` or `Deque`'],
      '`edit`, against two splices': topic('edit/(key|comparer), list', 'edit', ARRAY),
      '`reorder` after three edits, against sorting again': topic(
        'edit/(key|comparer), reorder',
        'reorder',
        ARRAY,
      ),
      '`lowerBound` and the like, against a search written by hand': TOPICS['searches of an array'],
      '`IndexedList`: insert and delete by index': TOPICS['insert and delete by index, against an array'],
      '`IntervalSet`: add and delete': TOPICS['add and delete intervals, against a sorted array'],
    },
  },
  peers: {
    mode: 'single',
    rows: {
      'add, has and delete, on numbers': numbers,
      'the same, on strings': strings,
      'the same, with a numeric `key`': setOf('keyed'),
      'the same, with a comparer': comparer,
      'the same, with a comparer of two fields': formOf(TWO_FIELDS, OURS),
      'the same two fields, with `by` and `thenBy`': formOf(TWO_FIELDS, OUR_FORMS.thenBy),
      'the same two fields, with an array as `key`': formOf(TWO_FIELDS, OUR_FORMS.tuple),
      '`elementAt` and rank': TOPICS['`elementAt` and rank'],
      'reading a range of 10': TOPICS['reading a range of 10'],
      'building from unsorted input': TOPICS['building from unsorted input'],
      'building from sorted input': TOPICS['building from sorted input'],
      'union and intersection': TOPICS['union and intersection'],
      'a leaderboard: set a score, and read its rank and page':
        TOPICS['setting a score, and reading its rank and page'],
      'a leaderboard that breaks ties by a rule: set a score': topic('ranked/', 'set'),
      'clone, then write': TOPICS['clone, then write'],
      'a write and a range total': TOPICS['a write and a range total'],
      'the same, on a clone': TOPICS['the same, on a clone'],
      'a queue: push and pop': queue,
      'the same, against a heap that keeps ties in order': { ...queue, rival: FAIR_PEER },
      'a `Deque`, against denque': topic('deque/', '.*', 'denque'),
    },
  },
  forms: {
    mode: 'single',
    rows: {
      'a number as `key`': formOf('number', OUR_FORMS.key, OURS),
      'a string as `key`': formOf('word', OUR_FORMS.key, OURS),
      'a hand-written comparer': formOf('number', OURS, OURS),
      '`thenBy`, led by a number that often ties': formOf('priority|score', OUR_FORMS.thenBy, OURS),
      '`thenBy`, led by anything else': formOf('time|tenant|surname', OUR_FORMS.thenBy, OURS),
      'an array as `key`': formOf(TWO_FIELDS, OUR_FORMS.tuple, OURS),
    },
  },
  mixed: {
    mode: 'mixed',
    rows: {
      'add, has and delete, on numbers': numbers,
      'the same, on strings': strings,
      'the same, with a comparer': comparer,
      'a queue: push and pop': queue,
    },
  },
};

/** The README's table, by the operations of the `everyday` workload. */
export const EVERYDAY: Record<string, string> = {
  'insert and delete': 'insert and delete',
  'look up': 'look up',
  'read by rank': 'read by rank',
  'read a page of 20': 'page',
  'copy everything': 'copy',
  'filter everything': 'filter',
  'edit an item': 'edit',
  'take a snapshot, then write': 'snapshot',
};

/** The rows of the table of bundle sizes. */
export const IMPORTS: readonly string[] = [
  'by',
  'Deque',
  'PriorityQueue',
  'SortedMap',
  'SortedSet',
  'IndexedList',
  'IntervalMap',
];

/** Besides those of the tables: the README's, the chart's, and those of the sentence on memory. */
const OTHERS = /^(everyday\/|insert\/|memory\/(doubles|keyed|map|IndexedList)$)/;

export function isPublished(workload: Workload): boolean {
  const isIn = ({ mode, rows }: Table): boolean =>
    mode === workload.mode && Object.values(rows).some((row) => covers(row, workload));
  return (
    OTHERS.test(`${workload.group}/${workload.input}`) ||
    (SIZES.includes(workload.size) && Object.values(TABLES).some(isIn))
  );
}
