// The kinds of work that the published tables and the targets speak of.
import { where, type Cell } from '../results.js';
import { ARRAY, FAIR_PEER, OUR_DELETE_AND_ADD, OUR_FLOOR, type Place } from '../workload.js';

export interface Topic {
  /** Patterns on the start of group/input, and on a whole operation. */
  readonly work: string;
  readonly operations: string;
  /** Without this, it is measured against the fastest peer. */
  readonly rival: string | undefined;
  /** Which of our entries stands for us, if not the usual one. */
  readonly ours?: string;
}

export const topic = (work: string, operations: string = '.*', rival?: string): Topic => ({
  work,
  operations,
  rival,
});

export const covers = ({ work }: Topic, { group, input }: Place): boolean =>
  new RegExp(`^(${work})`).test(`${group}/${input}`);

export const cellsOf = (cells: readonly Cell[], subject: Topic): Cell[] =>
  where(cells, new RegExp(`/(${subject.operations})$`)).filter((cell) => covers(subject, cell));

const keysOf = (names: string): Topic => topic(`(set|map)/(${names}),`, 'add|has|delete');
const readOf = (operations: string): Topic => topic('read/(?!total)', operations, ARRAY);

export const TOPICS = {
  numbers: keysOf('integers|doubles'),
  strings: keysOf('words|ids|UUIDs|timestamps|paths|Cyrillic|CJK'),
  'bigints, bytes and dates': keysOf('bigints|bytes|dates'),
  'objects with a numeric `key`': keysOf('keyed'),
  'a comparer': keysOf('comparer|collator'),
  'two fields, by a comparer': topic('rows/.*comparer'),
  '`thenBy`, led by a number that often ties': topic('rows/(priority|score).*thenBy'),
  '`thenBy`, with other first fields': topic('rows/(time|tenant|surname).*thenBy'),
  'tuples led by a number': topic('rows/(time|priority|score).*tuple'),
  'tuples led by a name that seldom ties': topic('rows/surname.*tuple'),
  'tuples led by one of 40 tenants': topic('rows/tenant.*tuple'),
  '`sorted` by `thenBy`': topic('sort/thenBy', 'random', ARRAY),

  '`SortedList`: insert and delete': topic('list/', '.*', 'sorted-containers'),
  '`elementAt` and rank': topic('index/', 'elementAt|rank'),
  'a change, then `elementAt`': topic('index/', 'change \\+ elementAt'),
  'the size of a range': topic('index/', 'range size'),
  '`floor` and `ceiling`': topic('scan/', 'floor|ceiling'),
  '`for…of`': topic('scan/', 'iterator'),
  '`forEach`': topic('scan/', 'forEach'),
  'reading a range of 10': topic('scan/', 'range of 10'),
  'building from unsorted input': topic('bulk/', '.*from unsorted'),
  'building from sorted input': topic('bulk/', '.*from sorted'),
  'union and intersection': topic('bulk/', 'union|intersection'),
  'a time window': topic('job/time window'),

  '`toArray`': readOf('toArray'),
  'a page of 20': readOf('page'),
  '`map`, `filter` and `find`': readOf('map|filter|find'),
  '`forEach` and `for…of`': readOf('forEach|for…of'),
  '`indexOf` on an `IndexedList` or `Deque`': readOf('indexOf'),
  '`findIndex` of a total': topic('read/total', '.*', ARRAY),
  'a write and a page': readOf('write \\+ page'),
  'a write and `toArray`': readOf('write \\+ toArray'),
  '`edit`, against a delete and an add': topic('edit/', 'edit', OUR_DELETE_AND_ADD),
  '`reorder` after a few edits, with a comparer': topic('edit/comparer, reorder', 'reorder', ARRAY),
  '`sorted` after a few edits': topic('sort/comparer', 'after a few edits', ARRAY),
  '`sorted` on random input': topic('sort/comparer', 'random', ARRAY),
  'searches of an array': topic('search/', '.*', ARRAY),

  'setting a score, and reading its rank and page': topic('job/leaderboard'),
  'setting a score, with `ties`': topic('ranked/ties', 'set'),
  'setting a score, by a comparer or a tuple': topic('ranked/(comparer|tuple)', 'set'),
  'those three, and reading the rank': topic('ranked/', 'set \\+ rank'),
  "a `RankedMap`'s clones, used by key": topic('versions/patterns'),
  "a `RankedMap`'s `get`": topic('versions/uses', 'get'),
  "a `RankedMap`'s `set` and `indexOf`": topic('versions/uses', 'set|indexOf'),
  'keys that come and go': topic('versions/turnover'),
  'building a `RankedMap`': topic('versions/building', '.*', ARRAY),

  'clone, then write': topic('snapshot/writes'),
  'the same, on a map built in bulk': topic('snapshot/built in bulk'),
  '`changesSince`, after 10 changes': topic('snapshot/changes'),
  'a write and a range total': topic('job/range total$'),
  'the same, on a clone': topic('job/range total on clones'),
  'finding overlapping bookings': topic('job/overlapping'),

  'insert and delete by index, against an array': topic('indexed list/', 'edit', ARRAY),
  'the same, against `list`': topic('indexed list/', 'edit', 'list'),
  'the same, against Immutable': topic('indexed list/', 'edit', 'immutable'),
  'read by index and loop, against an array': topic('indexed list/', 'read|loop', ARRAY),
  'the same two, against `list`': topic('indexed list/', 'read|loop', 'list'),
  'clone, then set, against Immutable': topic('indexed list/', '.*set', 'immutable'),
  'add and delete intervals, against a sorted array': topic('intervals/edits', 'edit', ARRAY),
  'the same, against multi-integer-range': topic('intervals/edits', 'edit', 'multi-integer-range'),
  'the same, against drange': topic('intervals/edits', 'edit', 'drange'),
  'look up a point, against a sorted array': topic('intervals/lookups', 'lookup', ARRAY),
  'the same, against `floor` on a `SortedMap`': topic('intervals/lookups', 'lookup', OUR_FLOOR),

  'push and pop, with numbers or a `key`': topic('queue/(doubles|keyed)'),
  'push and pop, with a comparer': topic('queue/comparer'),
  'push and pop, against a heap that keeps ties in order': topic('queue/', '.*', FAIR_PEER),
  'rescheduling timers': topic('job/rescheduling'),
  Dijkstra: topic('job/Dijkstra'),
  'top 100': topic('job/top 100'),
  '16-way merge': topic('job/16-way'),
  '`Deque`: filling and emptying, against denque': topic('deque/', '.* \\+ .*', 'denque'),
  '`Deque`: at a steady size, against denque': topic('deque/', 'steady', 'denque'),
};
