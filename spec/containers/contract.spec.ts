import { inspect } from 'node:util';
import { assert } from 'chai';
import * as library from '../../lib/index.js';
import { ascending, descending, nullsLast, type IReadonlyCollection } from '../../lib/index.js';
import { assertSame, byKey, containers, counting, failingAfter, item, names } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';
import { call } from '../support/reads/reading.js';

const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
const oddIndexes = [
  0,
  -0,
  1,
  2,
  -1,
  -2,
  6,
  7,
  -7,
  -8,
  1.9,
  -1.9,
  0.5,
  -0.5,
  NaN,
  Infinity,
  -Infinity,
  '1',
  'x',
  null,
  undefined,
] as number[];

/**
 * The element that stands for a number, and what is logged after the tag for 1 to 3, for 1 by a bare call,
 * cut at two, and at 100.
 */
interface Elements {
  elementOf: (value: number) => unknown;
  logs: { three: string; bare: string; cut: string; long: RegExp };
}

const NUMBERS: Elements = {
  elementOf: (value) => value,
  logs: {
    three: '(3) { 1, 2, 3 }',
    bare: '(1) { 1 }',
    cut: '(3) { 1, 2, ... 1 more }',
    long: /99, \.\.\. 50 more\n}$/,
  },
};

/**
 * What every container and every view must do. `make` gives one that holds an element for each of the
 * ascending `numbers`.
 */
function readingContract(
  tag: string,
  make: (numbers: number[]) => IReadonlyCollection<unknown>,
  { elementOf, logs }: Elements = NUMBERS,
) {
  const assertEqual = (actual: Iterable<unknown>, expected: unknown[]) =>
    assert.deepEqual([...actual], expected);

  for (const size of [0, 1, 2, 7]) {
    const numbers = upTo(size).map((index) => index * 10);
    const items = numbers.map(elementOf);

    it(`indexes ${size} items as an array does`, () => {
      const collection = make(numbers);
      for (const start of oddIndexes) {
        assert.deepEqual(collection.at(start), items.at(start));
        for (const end of oddIndexes) assertEqual(collection.slice(start, end), items.slice(start, end));
      }
      for (const index of [-1, size, 0.5, NaN, Infinity, '0', null, undefined, 0n]) {
        assert.throws(
          () => collection.elementAt(index as never),
          RangeError,
          size ? `from 0 to ${size - 1}` : 'empty',
        );
      }
    });
  }

  it('has iterators that inherit from the runtime', () => {
    const collection = make([1]);
    for (const iterator of [collection[Symbol.iterator](), collection.reversed()]) {
      assert.isTrue(Object.prototype.isPrototypeOf.call(iteratorPrototype, iterator));
      assert.strictEqual(iterator[Symbol.iterator](), iterator);
      assert.deepEqual(
        [iterator.next(), iterator.next()],
        [
          { value: elementOf(1), done: false },
          { value: undefined, done: true },
        ],
      );
    }
  });

  it('refuses a callback that is no function', () => {
    for (const method of ['forEach', 'find', 'findIndex', 'filter', 'map', 'some', 'every', 'reduce'])
      assert.throws(() => call(make([]), method, 7), TypeError, 'must be a function');
  });

  it('shows its name, size and items', () => {
    assert.equal(Object.prototype.toString.call(make([])), `[object ${tag}]`);
    assert.equal(inspect(make([1, 2, 3])), tag + logs.three);
    const bare = make([1]) as unknown as Record<symbol, (depth: number, options: object) => string>;
    assert.equal(bare[inspect.custom](2, {}), tag + logs.bare);
    assert.equal(inspect(make([])), `${tag}(0) {}`);
    assert.equal(inspect(make([1, 2, 3]), { maxArrayLength: 2 }), tag + logs.cut);
    assert.match(inspect(make(upTo(150))), logs.long);
    assert.equal(inspect([make([1])], { depth: 0 }), `[ [${tag}(1)] ]`);
  });
}

const intervalOf = (value: number) => ({ start: value, end: value + 0.5 });
const entryOf = (value: number) => ({ ...intervalOf(value), value });
describe('IntervalSet: the shared contract', () =>
  readingContract('IntervalSet', (numbers) => new library.IntervalSet(numbers.map(intervalOf)), {
    elementOf: intervalOf,
    logs: {
      three: '(3) {\n  { start: 1, end: 1.5 },\n  { start: 2, end: 2.5 },\n  { start: 3, end: 3.5 }\n}',
      bare: '(1) { {start, end} }',
      cut: '(3) { { start: 1, end: 1.5 }, { start: 2, end: 2.5 }, ... 1 more }',
      long: /{ start: 99, end: 99\.5 },\n {2}\.\.\. 50 more\n}$/,
    },
  }));
describe('IntervalMap: the shared contract', () =>
  readingContract('IntervalMap', (numbers) => new library.IntervalMap(numbers.map(entryOf)), {
    elementOf: entryOf,
    logs: {
      three:
        '(3) {\n  { start: 1, end: 1.5, value: 1 },\n  { start: 2, end: 2.5, value: 2 },\n  { start: 3, end: 3.5, value: 3 }\n}',
      bare: '(1) { {start, end, value} }',
      cut: '(3) {\n  { start: 1, end: 1.5, value: 1 },\n  { start: 2, end: 2.5, value: 2 },\n  ... 1 more\n}',
      long: /{ start: 99, end: 99\.5, value: 99 },\n {2}\.\.\. 50 more\n}$/,
    },
  }));

for (const { name, make, ordered, unique } of containers) {
  describe(`${name}: the shared contract`, () => {
    readingContract(name, make);
    describe('an open range', () => readingContract('Range', (items) => make(items).range({})));
    describe('an inclusive range', () =>
      readingContract('Range', (items) =>
        make([-1, ...items, 999]).range({ from: 0, through: items.at(-1) ?? 0 }),
      ));
    describe('an exclusive range', () =>
      readingContract('Range', (items) => make([-1, ...items, 999]).range({ after: -1, before: 999 })));

    it('leaves its source alone, and chains add and addAll', () => {
      const collection = make(Object.freeze([1, 2]));
      assert.strictEqual(collection.add(3).addAll([4]), collection);
      assertSame(collection, [1, 2, 3, 4]);
      collection.clear();
      assertSame(collection.add(9), [9]);
    });

    it('exposes the comparer in force', () => {
      const collator = new Intl.Collator('en');
      assert.strictEqual(make([1]).comparer, ascending);
      assert.strictEqual(make(['a'], collator).comparer, collator);
      assert.strictEqual(make([item('a', 1)], { ...byKey, comparer: descending }).comparer, descending);
      assert.isAbove(make([1], (a, b) => b - a).comparer.compare(1, 2), 0);
    });

    it('inserts in place', () => {
      const collection = make<number>();
      const places = [10, 8, 45, 0, 100, -800, 4857, -1].map((value) => collection.insertInPlace(value));
      assertSame(collection, [-800, -1, 0, 8, 10, 45, 100, 4857]);
      if (name !== 'LinkedList' && name !== 'PriorityQueue') assertSame(places, [0, 0, 2, 0, 4, 0, 6, 1]);
    });

    it('keeps ties in arrival order, however they arrive', () => {
      const [p, q, r] = [item('p', 1), item('q', 1), item('r', 1)];
      const inPlace = make([p], byKey);
      for (const tie of [q, r]) inPlace.insertInPlace(tie);
      for (const collection of [
        make([p, q, r], byKey),
        make([p], byKey).add(q).add(r),
        make([p], byKey).addAll([q, r]),
        inPlace,
      ]) {
        assert.equal(names(collection), unique ? 'p' : 'pqr');
      }
    });

    it(unique ? 'matches by comparer' : 'matches the very item', () => {
      const [p, q, r] = [item('p', 4), item('q', 4), item('r', 4)];
      const collection = make([p, q, r], byKey);
      assert.equal(collection.has(item('q', 4)), unique);
      assertSame([collection.delete(q), collection.delete(q)], [true, false]);
      assert.equal(names(collection), unique ? '' : 'pr');
    });

    it('orders digits in strings as text, and refuses a number among them', () => {
      const collection = make<string | number>();
      for (const text of ['9', '10', '1a']) collection.insertInPlace(text);
      assert.throws(() => collection.insertInPlace(5), TypeError, 'Cannot order 5 among strings');
      assertSame(collection, ['10', '1a', '9']);
    });

    it("reads only the sign of a comparer's result", () => {
      assertSame(make([10, 50, 90], (a, b) => (a - b) / 1000).range({ from: 20, through: 60 }), [50]);
    });

    it("takes bounds in the collection's own order", () => {
      assertSame(
        make<number>([100, 90, 70, 50, 10], descending).range({ from: 90, through: 50 }),
        [90, 70, 50],
      );
      assertSame(make([1, 2]).range({ from: undefined, after: 1, before: undefined }), [2]);
      assertSame(make<number | null>([1, null], nullsLast<number>()).range({ from: null }), [null]);
    });

    it('has empty inverted and hollow ranges', () => {
      const collection = make([2, 4, 6]);
      for (const range of [
        collection.range({ from: 5, through: 3 }),
        collection.range({ after: 4, before: 4 }),
      ]) {
        assertSame([range.size, range.clear(), ...range, ...range.reversed()], [0, 0]);
      }
      assert.equal(collection.size, 3);
    });

    it('refuses bad bounds, and lists the four', () => {
      for (const bounds of [
        { to: 1 },
        { gte: 1 },
        { from: 1, after: 1 },
        { through: 1, before: 2 },
        5,
        [1, 2],
        null,
        undefined,
      ]) {
        assert.throws(() => make([1]).range(bounds as never), TypeError, /from.*after.*through.*before/);
      }
      for (const from of [NaN, null, {}])
        assert.throws(() => make().range({ from }), TypeError, 'no natural order');
      assert.throws(() => make([1]).range({ from: '1' as never }).size, TypeError, 'among numbers');
    });

    it('has live views', () => {
      const collection = make<number>();
      const bounds = { from: 10, through: 20 };
      const view = collection.range(bounds);
      bounds.through = 99;
      assert.equal(view.size, 0);
      collection.addAll([12, 18, 30]);
      assertSame([view.first(), view.last(), view.size], [12, 18, 2]);
      assert.equal(view.clear(), 2);
      assertSame(collection, [30]);
    });

    it('calls a deleteWhere predicate once an item', () => {
      const collection = make([2, 2, 3, 8, 6, 3, 5]);
      let calls = 0;
      const removed = collection.deleteWhere((value) => ++calls && value % 2);
      assertSame([calls, removed], unique ? [5, 2] : [7, 3]);
      assertSame(collection.toArray().sort(), unique ? [2, 6, 8] : [2, 2, 6, 8]);
      assert.throws(() => make().deleteWhere(null as never), TypeError, 'The predicate must be a function');
    });

    it('clones the items and the order, and nothing else', () => {
      const source = make<number>([3, 2, 1], descending);
      const clone = source.clone();
      clone.delete(2);
      clone.insertInPlace(9);
      assertSame(source, [3, 2, 1]);
      assertSame(clone, [9, 3, 1]);
      assert.strictEqual(clone.constructor, source.constructor);
      assert.strictEqual(make<number>([], descending).clone().comparer, descending);
    });

    it('adds nothing from a failing source', () => {
      const collection = make([1]);
      const error = new Error('source');
      assert.throws(() => collection.addAll(failingAfter([2, 3], error)), error);
      assertSame(collection, [1]);
    });

    it('takes back what toJSON gave', () => {
      assertSame(make(JSON.parse(JSON.stringify(make([1, 2, 3]))) as number[]), [1, 2, 3]);
    });

    it('indexes from end to end in O(n log n) comparisons', () => {
      const counter = counting();
      const collection = make(new Random().shuffled(upTo(1024)), counter);
      counter.calls = 0;
      for (let index = 0; index < 1024; index++) collection.elementAt(index);
      assert.isBelow(counter.calls, 4 * 1024 * 10);
    });

    if (!ordered) return;

    it('puts blanks last both ways', () => {
      const blanks = unique ? [null] : [null, null];
      assertSame(make([null, 1, null, 3, 2], nullsLast<number>()), [1, 2, 3, ...blanks]);
      assertSame(make([null, 1, null, 3, 2], nullsLast<number>(descending)), [3, 2, 1, ...blanks]);
    });

    it('runs key once for an item that goes in', () => {
      let calls = 0;
      const collection = make(upTo(500).map(String), { key: (text) => (calls++, Number(text)) });
      collection.add('700').addAll(['600', '800']).insertInPlace('650');
      collection.clone().deleteWhere((text) => text.length === 1);
      assert.equal(collection.range({ from: 600 }).toArray().length, 4);
      assert.equal(calls, 504);
    });
  });
}

// A bundler renames a class that refers to itself, so this belongs with what runs on the builds.
describe('the exports', () => {
  it('have their own names', () => {
    for (const [name, value] of Object.entries(library))
      if (!['ascending', 'descending', 'default'].includes(name)) assert.equal(value.name, name);
    assert.equal(new library.Deque().range({}).constructor.name, 'Range');
  });
});
