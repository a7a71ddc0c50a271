import { throws } from 'node:assert';
import { assert } from 'chai';
import * as library from '../../lib/index.js';
import { Deque, LinkedList, PriorityQueue, SortedList, SortedMap, SortedSet, by } from '../../lib/index.js';

const bad = 7 as never;
const set = new SortedSet([1]);
const numbers = [1, 2];

function changeDuring(work: (deque: Deque<number>) => unknown) {
  return () => work(new Deque(numbers));
}

const mistakes: [() => unknown, ErrorConstructor, RegExp][] = [
  [() => set.elementAt(3), RangeError, /^Bad index 3: use an integer from 0 to 0/],
  [() => new Deque().deleteAt(0), RangeError, /the collection is empty/],
  [
    () => set.range(bad),
    TypeError,
    /^The bounds must be an object with any of from, after, through, before, prefix, not 7/,
  ],
  [() => set.range({ to: 1 } as never), TypeError, /^Unknown bound "to": use from, after, through, before/],
  [() => set.forEach(bad), TypeError, /^The callback must be a function, not 7/],
  [() => new Deque().forEach(bad), TypeError, /^The callback must/],
  [() => new SortedMap<number, number>().forEach(bad), TypeError, /^The callback must/],
  [() => new SortedMap<number, number>().getOrInsertComputed(1, bad), TypeError, /^The callback must/],
  [() => new SortedMap<number, number>().merge([], bad), TypeError, /^combine must/],
  [() => new SortedMap<number, number>([bad]), TypeError, /^An entry must be a \[key, value\] pair/],
  [() => new LinkedList().findNode(bad), TypeError, /^The predicate must/],
  [() => new LinkedList().remove(bad), TypeError, /^The node must be one that a list gave out/],
  [
    () => new PriorityQueue<number>().remove(bad),
    TypeError,
    /^The handle must be one that insertInPlace gave out/,
  ],
  [() => set.union(undefined as never), TypeError, /^The operand must be a set-like.*not undefined/],
  [() => set.union([1] as never), TypeError, /^The operand must be a set-like/],
  [() => set.union({ size: 1 } as never), TypeError, /^The operand's has must/],
  [() => set.union({ size: 1, has: () => true } as never), TypeError, /^The operand's keys must/],
  [
    () => new SortedSet([1], { comparer: bad }),
    TypeError,
    /^A comparer must be a function or have a compare method/,
  ],
  [() => new SortedSet(numbers, (a, b) => (a > b) as never), TypeError, /not true: write a - b/],
  [() => new SortedSet(numbers, (a, b) => a * b * NaN), TypeError, /not NaN: check its return/],
  [
    () =>
      new SortedList(
        [{}],
        by((row: { id?: number }) => row.id),
      ),
    TypeError,
    /^Cannot order undefined/,
  ],
  [
    () => new SortedSet<unknown>([Array.from({ length: 101 }).reduce((inner) => [inner], [1])]),
    TypeError,
    /^An array nested more than 100 deep has no natural order/,
  ],
  [() => library.groupAdjacent(bad), TypeError, /^The items must be iterable/],
  [() => library.largest(bad, 1), TypeError, /^The items must be iterable/],
  [() => library.isSorted(bad), TypeError, /^The items must be iterable/],
  [() => library.isSorted([], { strict: bad }), TypeError, /^The strict option must be a boolean/],
  [() => library.lowerBound(bad, 1), TypeError, /^What is searched must/],
  [() => library.insertInPlace(bad, 1), TypeError, /^What is inserted into must/],
  [
    changeDuring((deque) => deque.forEach(() => deque.pop())),
    Error,
    /^The collection changed during iteration/,
  ],
  [
    changeDuring((deque) => deque.deleteWhere(() => deque.pop())),
    Error,
    /^A callback changed the collection/,
  ],
];

describe('an error', () => {
  mistakes.forEach(([work, { name }, message], index) => {
    it(`names mistake ${index + 1}: ${message.source}`, () => throws(work, { name, message }));
  });

  it('names the method that was given several items', () => {
    for (const container of [new Deque(), new LinkedList(), new PriorityQueue<number>()]) {
      for (const method of ['push', 'unshift'].filter((name) => name in container)) {
        const call = () =>
          Reflect.apply(Reflect.get(container, method) as () => unknown, container, numbers) as unknown;
        throws(call, { name: 'TypeError', message: new RegExp(`^${method} takes exactly one item`) });
      }
    }
  });

  it('is given for a class whose method to compare has another name, wherever an order is taken', () => {
    const takers = Object.entries(library).filter(([name]) => /^[A-Z]/.test(name));
    for (const name of ['Compare', 'compareTo', 'CompareTo', 'comparator', 'cmp']) {
      class Downwards {
        [name](a: number, b: number) {
          return b - a;
        }
      }
      const error = { name: 'TypeError', message: new RegExp(`method named ${name}.*name it compare`) };
      for (const order of [new Downwards(), Object.assign(new Downwards(), { culture: 'en' })] as never[]) {
        for (const [, Class] of takers) throws(() => new (Class as typeof Deque)([], order), error);
        throws(() => library.sorted(numbers, order), error);
        throws(() => new Deque(numbers).sort(order), error);
        throws(() => by(Number, order), /have a compare method/);
      }
    }
  });

  it('is not given for options that are an instance of a class', () => {
    class Options {
      constructor(readonly comparer?: library.Comparison<number>) {}
      get key() {
        return (value: number) => -value;
      }
    }
    class WithHelper extends Options {
      cmp() {}
    }
    assert.deepEqual([...new SortedSet(numbers, new Options())], [2, 1]);
    const options = Object.create(new WithHelper(library.descending)) as Options;
    assert.deepEqual([...new SortedSet(numbers, options)], [1, 2]);
  });

  it('says to turn NaN or an invalid date into null, as a key or a comparer does not help', () => {
    const { nullsFirst, nullsLast, tupleOrder, descending } = library;
    for (const invalid of [NaN, new Date(NaN)]) {
      for (const order of [
        { key: () => invalid },
        { key: () => invalid, comparer: nullsLast() },
        by(() => invalid, nullsFirst(descending)),
        { key: () => [invalid], comparer: tupleOrder(nullsLast()) },
      ])
        throws(() => new SortedList(numbers, order as never), {
          name: 'TypeError',
          message: /or turn it into null/,
        });
    }
  });

  it('is given for a compare property beside any option, but not for a class that has both', () => {
    const compare = (a: number, b: number) => b - a;
    for (const option of ['key', 'comparer', 'maxSize', 'strict'])
      throws(() => new SortedSet([1], { compare, [option]: undefined }), /Unknown option "compare"/);
    const instance = new (class {
      key = 'id';
      compare = compare;
    })();
    assert.deepEqual([...new SortedSet(numbers, instance)], [2, 1]);
  });
});
