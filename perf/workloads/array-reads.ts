// What people do with an array that they keep sorted, done to that array and to the container that replaces
// it.
import type { IRangeView } from 'sorted-collections';
import { below, integers, times } from '../data.js';
import { loadOurs, type Ours } from '../libraries/ours.js';
import { ARRAY, check, grid, type Mode, type Round, type Step, type Workload } from '../workload.js';

const SIZES = [30, 1000, 100_000];
const PAGE = 20;

interface Row {
  readonly key: number;
}

/** What an array and a container both have. */
type Readable<T> = Pick<IRangeView<T>, 'slice' | typeof Symbol.iterator> & {
  map(callback: (item: T) => unknown): unknown[];
  filter(callback: (item: T) => unknown): T[];
  find(callback: (item: T) => unknown): T | undefined;
  forEach(callback: (item: T) => unknown): void;
};

interface Subject<T> {
  readonly items: Readable<T>;
  /** Only where it searches by identity. */
  readonly indexOf?: (item: T) => number;
  /** Takes out the item that stands at `index`, and puts it back. */
  readonly rewrite: (item: T, index: number) => unknown;
}

interface Input<T> {
  readonly itemOf: (key: number) => T;
  readonly keyOf: (item: T) => number;
  /** Fills a container one item at a time, as a service does. `inOrder` has the items of `arrivals`. */
  readonly fill: (library: Ours, arrivals: T[], inOrder: T[]) => Subject<T>;
  /** A map's `forEach` passes values, and its arrays hold entries. */
  readonly keyOfVisited?: (item: never) => number;
}

const rows = { itemOf: (key: number): Row => ({ key }), keyOf: (row: Row): number => row.key };

function inSorted<T>(
  sorted: Readable<T> & { add(item: T): unknown; delete(item: T): unknown },
  arrivals: T[],
): Subject<T> {
  for (const item of arrivals) sorted.add(item);
  return { items: sorted, rewrite: (item) => (sorted.delete(item), sorted.add(item)) };
}

const inSequence = (name: 'IndexedList' | 'Deque'): Input<Row> => ({
  ...rows,
  fill(library, _arrivals, inOrder) {
    const list = new (library[name] as Ours['Deque'])<Row>();
    for (const row of inOrder) list.push(row);
    return {
      items: list,
      indexOf: (row) => list.indexOf(row),
      rewrite: (_row, index) => list.insertAt(index, list.deleteAt(index)),
    };
  },
});

const inputs = {
  'list with a key': {
    ...rows,
    fill: ({ SortedList }, arrivals) => inSorted(new SortedList([], { key: rows.keyOf }), arrivals),
  } satisfies Input<Row>,
  'set with a comparer': {
    ...rows,
    fill: ({ SortedSet }, arrivals) => inSorted(new SortedSet<Row>([], (a, b) => a.key - b.key), arrivals),
  } satisfies Input<Row>,
  'set of numbers': {
    itemOf: (key) => key,
    keyOf: (key) => key,
    fill: ({ SortedSet }, arrivals) => inSorted(new SortedSet<number>(), arrivals),
  } satisfies Input<number>,
  map: {
    itemOf: (key) => [key, key],
    keyOf: (entry) => entry[0],
    keyOfVisited: (value: number) => value,
    fill({ SortedMap }, arrivals) {
      const map = new SortedMap<number, number>();
      for (const [key, value] of arrivals) map.set(key, value);
      return { items: map as never, rewrite: ([key, value]) => (map.delete(key), map.set(key, value)) };
    },
  } satisfies Input<[number, number]>,
  range: {
    ...rows,
    fill({ SortedList }, arrivals) {
      const list = new SortedList([{ key: -1 }, { key: 2 ** 30 }], { key: rows.keyOf });
      return { ...inSorted(list, arrivals), items: list.range({ from: 0, before: 2 ** 30 }) };
    },
  } satisfies Input<Row>,
  IndexedList: inSequence('IndexedList'),
  Deque: inSequence('Deque'),
} as unknown as Record<string, Input<unknown>>;

/** The search that a careful user writes by hand. */
function lowerBoundByHand<T>(array: readonly T[], key: number, keyOf: (item: T) => number): number {
  let low = 0;
  for (let high = array.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (keyOf(array[middle]) < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The array's write searches for the item, unless the container that it is compared with writes by index. */
function inArray<T>(array: T[], { keyOf }: Input<T>, isByIndex: boolean): Subject<T> {
  const search = (item: T): number => lowerBoundByHand(array, keyOf(item), keyOf);
  return {
    items: array,
    ...(isByIndex && { indexOf: (item) => array.indexOf(item) }),
    rewrite(item, index) {
      array.splice(isByIndex ? index : search(item), 1);
      array.splice(isByIndex ? index : search(item), 0, item);
    },
  };
}

/** The items, as they were made and in order. */
function itemsOf<T>({ itemOf, keyOf }: Pick<Input<T>, 'itemOf' | 'keyOf'>, size: number): [T[], T[]] {
  const arrivals = integers(size).map(itemOf);
  // A collection moves young objects in the order in which it reaches them, which would line them up for one
  // side only.
  if (size > 10_000) for (let pass = 0; pass < 2; pass++) globalThis.gc?.();
  return [arrivals, arrivals.toSorted((a, b) => keyOf(a) - keyOf(b))];
}

/** Has the shared methods see every container and several callbacks, as they do in a service. */
function useEverything(library: Ours): void {
  for (const input of Object.values(inputs)) {
    const { keyOf } = input;
    const [arrivals, inOrder] = itemsOf(input, 600);
    const { items, indexOf, rewrite } = input.fill(library, arrivals, inOrder);
    const callbacks = [keyOf, (item: unknown) => keyOf(item) < 0, (item: unknown) => item === null];
    for (let round = 0; round < 30; round++) {
      for (const callback of callbacks)
        check([items.map(callback), items.filter(callback), items.find(callback)].length, 3, 'reads');
      items.forEach(round % 2 ? String : Boolean);
      rewrite(inOrder[round], round);
      check(
        [...items].length + items.slice().length + (indexOf?.(inOrder[round]) ?? round),
        1200 + round,
        'reads',
      );
    }
  }
}

function reading<T>(
  { items, indexOf, rewrite }: Subject<T>,
  inOrder: T[],
  { keyOf, keyOfVisited }: Input<T>,
): Round {
  const { length: size } = inOrder;
  const lastKey = keyOf(inOrder[size - 1]);
  const odd = inOrder.filter((item) => keyOf(item) & 1).length;
  const visitedKey = (Array.isArray(items) ? keyOf : (keyOfVisited ?? keyOf)) as (item: T) => number;
  const starts = times(Math.min(size, 2000), () => below(size - PAGE));
  const some = starts.slice(0, Math.min(size / 10, 200));
  const few = starts.slice(0, 3);
  const page = (start: number): void =>
    check(keyOf(items.slice(start, start + PAGE)[PAGE - 1]), keyOf(inOrder[start + PAGE - 1]), 'page');
  // A container's `toArray` is this call.
  const copy = (): void => check(items.slice().length, size, 'copy');
  const loop = (): void => {
    let count = 0;
    for (const item of items) count += keyOf(item) & 1;
    check(count, odd, 'loop');
  };
  const visit = (): void => {
    let count = 0;
    items.forEach((item) => (count += visitedKey(item) & 1));
    check(count, odd, 'forEach');
  };
  const afterWrites = (indexes: number[], read: (start: number) => void) => (): void => {
    for (const index of indexes) {
      rewrite(inOrder[index], index);
      read(index);
    }
  };
  const steps: Step[] = [
    ['toArray', size, copy],
    ['page', starts.length, () => starts.forEach(page)],
    ['map', size, () => check(items.map((item) => keyOf(item))[size - 1], lastKey, 'map')],
    ['filter', size, () => check(items.filter((item) => keyOf(item) & 1).length, odd, 'filter')],
    ['find', size, () => check(items.find((item) => keyOf(item) === lastKey) === undefined, false, 'find')],
    ['forEach', size, visit],
    ['for…of', size, loop],
    ['write + page', some.length, afterWrites(some, page)],
    ['write + toArray', few.length, afterWrites(few, copy)],
  ];
  if (indexOf) steps.push(['indexOf', size, () => check(indexOf(inOrder[size - 1]), size - 1, 'indexOf')]);
  return () => steps.values();
}

/**
 * V8 inlines a method and its callback only into a caller that it has optimised, which takes tens of
 * thousands of calls. A busy service gets there, and an array's methods are then several times as fast.
 */
function warmUpCallers(rounds: readonly Round[]): void {
  for (const round of rounds) {
    const steps = Array.from({ [Symbol.iterator]: round }).filter(([name]) => !/page|write/.test(name));
    for (let count = 0; count < 20_000; count++) for (const [, length, work] of steps) work(0, length);
  }
}

function reads([name, input]: [string, Input<unknown>]): Workload[] {
  const load: Workload['load'] = async (library, mode) => {
    const ours = await loadOurs();
    if (mode === 'mixed') useEverything(ours);
    const trial = (size: number): Round => {
      const [arrivals, inOrder] = itemsOf(input, size);
      const subject =
        library === ARRAY
          ? inArray(inOrder.slice(), input, /^[A-Z]/.test(name))
          : input.fill(ours, arrivals, inOrder);
      return reading(subject, inOrder, input);
    };
    const small = times(2, () => trial(30));
    // The full collection that follows the making of data discards optimised code, so the first round after
    // it warms up.
    let isCold = true;
    return (size) => {
      const round = trial(size);
      isCold = true;
      return () => {
        if (isCold) warmUpCallers(small);
        isCold = false;
        return round();
      };
    };
  };
  return grid('read', name, [ARRAY], load, SIZES);
}

/** A step that makes each search, and checks that it finds the index that its key was drawn from. */
function searching(name: string, size: number, search: (index: number) => number): Step {
  const indexes = times(Math.min(size, 2000), () => below(size));
  return [name, indexes.length, () => indexes.forEach((index) => check(search(index), index, name))];
}

/**
 * Finds the line of an offset: by a total of the lines' lengths, or in an array of the offsets at which they
 * end.
 */
async function lineOfOffset(library: string, mode: Mode): Promise<(size: number) => Round> {
  const { IndexedList, runningMax, runningSum } = await loadOurs();
  for (const aggregator of mode === 'mixed'
    ? [runningMax(), runningSum(), { ...runningSum(), combine: Math.max }]
    : []) {
    const totals = new IndexedList(times(1000, (index) => index / 2)).aggregate(aggregator);
    for (let mark = 0; mark < 400; mark++)
      totals.findIndex(mark % 2 ? (total) => total > mark : (total) => total >= mark);
  }
  return (size) => {
    const lengths = times(size, () => 1 + below(80));
    let offset = 0;
    const ends = lengths.map((length) => (offset += length));
    const totals = new IndexedList(lengths).aggregate(runningSum());
    const step = searching(
      'findIndex',
      size,
      library === ARRAY
        ? (line) => lowerBoundByHand(ends, ends[line], (end) => end)
        : (line) => {
            const mark = ends[line];
            return totals.findIndex((end) => end >= mark);
          },
    );
    return () => [step].values();
  };
}

/** The functions for arrays, on objects with a `key` and with a comparer, and on numbers. */
async function arraySearches(library: string, mode: Mode, order: string): Promise<(size: number) => Round> {
  const { lowerBound, binarySearch, insertInPlace, descending } = await loadOurs();
  for (let round = 0; mode === 'mixed' && round < 2000; round++) {
    lowerBound(['a', 'b', 'c'], 'b');
    binarySearch([3.5, 2, 1], 2, descending);
    insertInPlace([[1], [3]], [2], (a, b) => a[0] - b[0]);
    lowerBound([{ id: 1 }, { id: 2 }], 2, { key: ({ id }) => id });
  }
  const input = (order === 'numbers' ? inputs['set of numbers'] : rows) as Input<unknown>;
  const { keyOf } = input;
  const given = {
    numbers: undefined,
    key: { key: keyOf },
    comparer: (a: unknown, b: unknown) => keyOf(a) - keyOf(b),
  }[order] as never;
  return (size) => {
    const [, array] = itemsOf(input, size);
    const sought = order === 'key' ? array.map(keyOf) : array.slice();
    const keys = array.map(keyOf);
    const byHand = (index: number): number => lowerBoundByHand(array, keys[index], keyOf);
    const isByHand = library === ARRAY;
    // The last item is taken off and inserted again, so that the time is the search's and not that of moving
    // items.
    const insert = isByHand
      ? (item: unknown) => {
          const index = lowerBoundByHand(array, keyOf(item) + 1, keyOf);
          array.splice(index, 0, item);
          return index;
        }
      : (item: unknown) => insertInPlace(array, item, given);
    const steps = [
      searching('lowerBound', size, isByHand ? byHand : (index) => lowerBound(array, sought[index], given)),
      searching(
        'binarySearch',
        size,
        isByHand
          ? (index) => (keyOf(array[byHand(index)]) === keys[index] ? index : -1)
          : (index) => binarySearch(array, sought[index], given),
      ),
      searching('insertInPlace', size, (index) => insert(array.pop()) - (size - 1) + index),
    ];
    return () => steps.values();
  };
}

export const arrayReadWorkloads: Workload[] = [
  ...Object.entries(inputs).flatMap(reads),
  ...grid('read', 'total', [ARRAY], lineOfOffset, SIZES),
  ...['numbers', 'key', 'comparer'].flatMap((order) =>
    grid('search', order, [ARRAY], (library, mode) => arraySearches(library, mode, order), SIZES),
  ),
];
