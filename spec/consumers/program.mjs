// A user's program, for any runtime: it imports nothing but the package.
import * as library from 'sorted-collections';

export function same(actual, expected) {
  const [shown, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (shown !== wanted) throw new Error(`Expected ${wanted}, but got ${shown}`);
}

export function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error.name;
  }
  return 'no error';
}

/** Containers come from one build of the package and comparers from another, or the same. */
export async function exercise(containers = library, comparers = library) {
  const { Deque, LinkedList, PriorityQueue, SortedList, SortedMap, SortedSet, largest, mergeSortedAsync } =
    containers;
  const { by, descending, startingWith } = comparers;
  same(new SortedSet(['a', 'ab', 'b']).range({ through: startingWith('a') }), ['a', 'ab']);

  const numbers = Array.from({ length: 5000 }, (_, index) => ((index * 7919) % 5000) / 2);
  const downward = numbers.toSorted((a, b) => b - a);
  const set = new SortedSet([], descending);
  for (const value of numbers) set.add(value);
  same(set, downward);
  same(
    [set.elementAt(4000), set.indexOf(0), set.has('1'), set.range({ from: 10, before: 9 })],
    [499.5, 4999, false, [10, 9.5]],
  );
  for (const value of set) if (value % 1000) set.delete(value);
  same(set, [2000, 1000, 0]);
  same(set.union(new comparers.SortedSet([5, 1000], descending)), [2000, 1000, 5, 0]);
  same(
    errorOf(() => new SortedSet([NaN], descending)),
    'TypeError',
  );

  same(
    new SortedList(
      ['bb', 'a', 'cc'],
      by((text) => text.length, descending),
    ),
    ['bb', 'cc', 'a'],
  );
  same(new SortedList(['b', 'A'], new Intl.Collator('en')), ['A', 'b']);
  same(new SortedMap([['b', 1]]).merge(new comparers.SortedMap([['a', 2]])), [
    ['a', 2],
    ['b', 1],
  ]);
  same([...new PriorityQueue(numbers, descending).drain()], downward);
  same(new PriorityQueue([1]).remove(new comparers.PriorityQueue().insertInPlace(1)), false);
  same(new Deque(numbers, { maxSize: 2 }), numbers.slice(-2));
  same(new LinkedList([2, 1]).sort().remove(new comparers.LinkedList().push(1)), false);
  same(new containers.IndexedList(numbers).rotate(1).move(0, 4999), numbers);
  same(new containers.IntervalSet([], descending).add(9, 5).add(5, 1), [{ start: 9, end: 1 }]);
  same(new containers.IntervalMap().set(0, 9, 'a').set(9.5, 12, 'b').firstGap(0, 1), 12);
  const board = new containers.RankedMap(Object.entries({ a: 1, b: 2 }), descending);
  const volume = board.aggregate(comparers.runningSum(([, score]) => score));
  same([board.set('a', 5).indexOf('a'), volume.total({ through: 3 })], [0, 5]);
  const snapshot = board.clone();
  same([board.merge([['c', 9]]).get('c'), board.restore(snapshot).has('c')], [9, false]);
  const rows = new SortedSet(
    [
      ['a', 1],
      ['b', 1],
    ],
    comparers.tupleOrder(descending),
  );
  same([...rows.clone().add(['a', 2]).changesSince(rows)], [{ type: 'added', index: 2, item: ['a', 2] }]);
  same(rows.range({ prefix: ['a'] }), [['a', 1]]);
  same(largest(numbers, 2, descending), [0, 0.5]);

  same(JSON.stringify(set.values()), '{}');
  let cancelled = false;
  const idle = mergeSortedAsync([new globalThis.ReadableStream({ cancel: () => (cancelled = true) })]);
  await Promise.all([idle.next(), idle.return()]);
  same(cancelled, true);

  const merged = [];
  for await (const value of mergeSortedAsync([set, [1500]], descending)) merged.push(value);
  same(merged, [2000, 1500, 1000, 0]);

  if ('take' in [].values())
    same(
      set
        .values()
        .map((value) => value / 1000)
        .take(2)
        .toArray(),
      [2, 1],
    );
  if ('union' in new Set()) same([...new Set([7]).union(set)], [7, 2000, 1000, 0]);
  return 'passed';
}
