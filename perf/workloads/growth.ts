// Calls that must stay O(log n). Each is timed at two sizes, and the targets limit how much longer the larger
// one may take.
import { below, times } from '../data.js';
import { loadOurs, type Ours } from '../libraries/ours.js';
import { check, grid, type Workload } from '../workload.js';
import { KEYS, PATTERNS, anyOf, boardOf, write } from './ranked-versions.js';

const GROWTH_SIZES: readonly number[] = [2000, 200_000];
const STEPS = 200;

/** Makes a container of `size` items, and gives a step that leaves it as large as it was. */
type Stepper = (library: Ours, size: number) => () => void;

/** A step clones the map, sets a value, reads a total, lists the changes, and restores the clone. */
function rollback(name: 'SortedMap' | 'RankedMap'): Stepper {
  return (library, size) => {
    const entries = times(size, (key): [number, number] => [key, 2 * below(size)]);
    const map = new (library[name] as Ours['SortedMap'])(entries);
    const sum = map.aggregate(library.runningSum(([, value]) => value));
    const whole = sum.total();
    return () => {
      const snapshot = map.clone();
      const [key, old] = entries[below(size)];
      const value = 2 * below(size) + 1;
      map.set(key, value);
      check(sum.total(), whole - old + value, 'total');
      check([...map.changesSince(snapshot)].length, name === 'SortedMap' ? 1 : 2, 'changes');
      map.restore(snapshot);
    };
  };
}

/**
 * A step clones the list, moves and splices an item, lists the changes, rotates the clone and adds it to
 * itself.
 */
const rearranging: Stepper = ({ IndexedList }, size) => {
  const list = new IndexedList(times(size, (index) => index));
  return () => {
    const draft = list.clone().move(below(size), below(size));
    draft.splice(below(size), 1, -1);
    check([...draft.changesSince(list)].length <= 4, true, 'changes');
    check(draft.rotate(below(size)).addAll(draft).size, 2 * size, 'size');
  };
};

/** A step clones the set, adds and deletes a stretch, and looks for a gap that is longer than any. */
const booking: Stepper = ({ IntervalSet }, size) => {
  const set = new IntervalSet(times(size, (index) => ({ start: 10 * index, end: 10 * index + 6 })));
  return () => {
    const [added, cut] = [10 * below(size - 1), 10 * below(size)];
    const draft = set.clone().add(added + 7, added + 8);
    draft.delete(cut + 2, cut + 3);
    check(draft.firstGap(0, 5), 10 * size - 4, 'gap');
  };
};

/** A step inserts the list into a clone of itself, and then a few items. */
const pasting: Stepper = ({ IndexedList }, size) => {
  const list = new IndexedList(times(size, (index) => index));
  const lines = times(50, (index) => -index);
  return () =>
    check(
      list.clone().insertAll(below(size), list).insertAll(below(size), lines).size,
      2 * size + 50,
      'size',
    );
};

/** A step totals what lies within half of the set. */
const cutting: Stepper = ({ IntervalSet, runningSum }, size) => {
  const set = new IntervalSet(times(size, (index) => ({ start: 10 * index, end: 10 * index + 6 })));
  const booked = set.aggregate(runningSum(({ start, end }) => end - start));
  booked.total();
  return () => {
    const start = 10 * below(size / 2) + 3;
    check(
      set
        .within(start, start + 5 * size)
        .aggregate(booked)
        .total(),
      3 * size,
      'total',
    );
  };
};

/** A step gives a random row another key. */
const editing: Stepper = ({ SortedList }, size) => {
  const rows = times(size, () => ({ key: below(2 ** 30) }));
  const list = new SortedList(rows, (a, b) => a.key - b.key);
  return () => check(list.edit(rows[below(size)], (row) => (row.key = below(2 ** 30))) < 0, false, 'index');
};

/**
 * Ways to use the clones of a `RankedMap`, none of which may make it index all of its keys again at each
 * step.
 */
const rankedClones: Record<string, Stepper> = {
  'twelve maps, each cloned and read'(library, size) {
    const keys = KEYS.numbers(size);
    const boards = times(12, () => boardOf(library, keys));
    return () => boards.forEach((board) => check(board.clone().has(anyOf(keys)), true, 'key'));
  },
  'a snapshot from before a reorder'(library, size) {
    const keys = KEYS.numbers(size);
    const live = boardOf(library, keys);
    const published = live.clone();
    live.reorder();
    return () => check(published.clone().has(anyOf(keys)) && live.has(anyOf(keys)), true, 'key');
  },
  'a version that is 1,000 edits older'(library, size) {
    const keys = KEYS.numbers(size);
    let head = boardOf(library, keys);
    const history = times(1000, () => (head = write(head.clone(), keys)));
    let step = 0;
    return () => {
      check(history[step % 1000].has(anyOf(keys)), true, 'key');
      history[step++ % 1000] = head = write(head.clone(), keys);
    };
  },
  'objects as keys, read from two versions'(library, size) {
    const keys = KEYS.objects(size);
    const board = boardOf(library, keys);
    const clone = board.clone().merge(KEYS.objects(8).map((key) => [key, 0]));
    let step = 0;
    return () => check(board.get(keys[++step % size]), clone.get(keys[step % size]), 'value');
  },
};

/** A step adds a key to a map that was cloned while it was small. A full map is dropped for a new one. */
const filling: Stepper = (library, size) => {
  const keys = KEYS.numbers(size);
  let board = boardOf(library, keys);
  return () => {
    if (board.size === size) (board = boardOf(library, keys.slice(0, 200))).clone();
    board.set(keys[board.size], below(1000));
  };
};

/** A step adds a new key to a draft, and drops the draft. */
const drafting: Stepper = (library, size) => {
  const board = boardOf(library, KEYS.numbers(size));
  let issued = 0;
  return () => check(board.clone().set(--issued, below(1000)).size, size + 1, 'size');
};

/** Work whose cost is an average needs `stepsFor`, so that each round includes the rare, long step. */
function growth(input: string, stepper: Stepper, stepsFor = (_size: number): number => STEPS): Workload[] {
  const load: Workload['load'] = async () => {
    const library = await loadOurs();
    return (size) => {
      const step = stepper(library, size);
      return function* () {
        yield ['step', stepsFor(size), () => times(stepsFor(size), step)];
      };
    };
  };
  return grid('growth', input, [], load, GROWTH_SIZES, ['single']);
}

export const growthWorkloads: Workload[] = [
  ...growth('SortedMap', rollback('SortedMap')),
  ...growth('RankedMap', rollback('RankedMap')),
  ...growth('IndexedList', rearranging),
  ...growth('IntervalSet', booking),
  ...growth('insertAll', pasting),
  ...growth('within', cutting),
  ...growth('edit', editing),
  ...Object.entries(PATTERNS).flatMap(([name, step]) =>
    growth(`RankedMap, ${name}`, (library, size) => {
      const keys = KEYS.numbers(size);
      let board = boardOf(library, keys);
      return () => void (board = step(board, keys));
    }),
  ),
  ...Object.entries(rankedClones).flatMap(([name, stepper]) => growth(`RankedMap, ${name}`, stepper)),
  ...growth('RankedMap, filled after a clone', filling, (size) => size),
  ...growth('RankedMap, drafts that add a key', drafting, (size) => size),
];
