import { inspect } from 'node:util';
import { assert } from 'chai';
import {
  IntervalMap,
  IntervalSet,
  SortedMap,
  descending,
  nullsLast,
  runningSum,
  type IInterval,
} from '../../lib/index.js';
import { assertSame, counting, failingAfter } from '../support/fixtures.js';
import { treeOf } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

const show = (intervals: Iterable<IInterval<unknown>>) =>
  Array.from(intervals, (each) => Object.values(each).join(' ')).join(', ');
const setOf = <K>(...ends: K[]) =>
  new IntervalSet<K>(upTo(ends.length / 2).map((at) => ({ start: ends[2 * at], end: ends[2 * at + 1] })));
const owners = () => new IntervalMap<number, string>().set(0, 100, 'pool').set(20, 30, 'ann');

describe('the interval containers', () => {
  it('cut and join', () => {
    assert.deepEqual(owners().toArray(), [
      { start: 0, end: 20, value: 'pool' },
      { start: 20, end: 30, value: 'ann' },
      { start: 30, end: 100, value: 'pool' },
    ]);
    assert.equal(show(owners().set(20, 30, 'pool')), '0 100 pool');
    assert.deepEqual(setOf(13, 14, 10, 12, 9, 10).toArray(), [
      { start: 9, end: 12 },
      { start: 13, end: 14 },
    ]);
  });

  it('go by their order alone', () => {
    const big = 2n ** 127n;
    assert.deepEqual(setOf(big, big + 1n, big + 2n, big + 3n).gaps(big, big + 3n), [
      { start: big + 1n, end: big + 2n },
    ]);
    assert.equal(show(new IntervalSet<number>([], descending).add(9, 5).add(5, 1).gaps(10, 0)), '10 9, 1 0');
    assert.equal(
      show(
        new IntervalSet<string>([], new Intl.Collator('en', { sensitivity: 'base' }))
          .add('a', 'C')
          .add('c', 'e'),
      ),
      'a e',
    );
    assert.isTrue(new IntervalSet<number | null>([], nullsLast()).add(1, null).has(1e300));
  });

  it('share no object with what was passed in or given out', () => {
    const passed = { start: 1, end: 5, value: 'a' };
    for (const container of [new IntervalSet([passed]), new IntervalMap([passed])]) {
      const before = show(container);
      const given = [
        passed,
        ...container,
        container.containing(1),
        container.floor(1),
        container.ceiling(1),
        ...container.overlapping(0, 9),
      ];
      for (const interval of given)
        Object.assign(interval ?? assert.fail(), { start: 3, end: 4, value: 'b' });
      assert.equal(show(container), before);
      Object.assign(passed, { start: 1, end: 5, value: 'a' });
    }
  });

  it('give what lies within a stretch as a container of its own, whose total is cut at the ends', () => {
    const calendar = setOf(0, 8, 10, 30);
    const booked = calendar.aggregate(runningSum(({ start, end }) => end - start));
    const part = calendar.within(4, 12);
    assertSame(
      [show(part), part.aggregate(booked).total(), calendar.within(5, 5).size],
      ['4 8, 10 12', 6, 0],
    );
    assertSame([show(part.add(8, 10)), show(calendar)], ['4 12', '0 8, 10 30']);
    const down = new IntervalMap<number, string>([], { comparer: descending, equals: () => true });
    assert.equal(show(down.set(9, 1, 'a').within(5, 3).set(3, 2, 'b')), '5 2 b');
  });

  it('take an empty stretch as no stretch', () => {
    const map = owners()
      .set(25, 25, 'bo')
      .update(25, 25, () => assert.fail());
    assertSame(
      [
        map.delete(25, 25),
        map.overlaps(25, 25),
        map.covers(200, 200),
        ...map.gaps(200, 200),
        ...map.overlapping(25, 25),
      ],
      [false, false, true],
    );
    assert.deepEqual(map, owners());
  });

  it('join the values that equals calls the same, and keep the newer', () => {
    const [old, fresh] = [{ id: 1 }, { id: 1 }];
    const map = new IntervalMap<number, { id: number }>([], { equals: (a, b) => a.id === b.id })
      .set(0, 5, old)
      .set(8, 9, old);
    assertSame(
      [map.clone().set(5, 8, fresh).size, map.clone().set(5, 8, fresh).get(0), map.set(5, 8, { id: 2 }).size],
      [1, fresh, 3],
    );
    assert.equal(new IntervalMap<number, object>().set(0, 5, old).set(5, 8, fresh).size, 2);
    assert.throws(() => map.restore(new IntervalMap()), TypeError, 'another order');
  });

  it('carry a loop on past the last start', () => {
    const set = setOf(0, 1, 2, 3, 4, 5);
    const seen = [];
    for (const { start, end } of set) {
      seen.push(start);
      if (start === 0) set.add(end, 2).add(-9, -8).add(7, 8);
    }
    assertSame(seen, [0, 4, 7]);
  });

  it('total by their starts, and measure a value that is stored again', () => {
    const rate = { cents: 1 };
    const map = new IntervalMap<number, typeof rate>().set(0, 10, rate).set(20, 25, { cents: 2 });
    const cost = map.aggregate(runningSum(({ start, end, value }) => (end - start) * value.cents));
    assertSame([cost.total(), cost.total({ from: 5 })], [20, 10]);
    rate.cents = 3;
    assert.equal(cost.total(), 20);
    map.set(0, 10, rate);
    assert.equal(cost.total(), 40);
  });

  it('are logged, and read back from JSON', () => {
    assert.equal(inspect(setOf(1, 2)), 'IntervalSet(1) { { start: 1, end: 2 } }');
    assert.deepEqual(
      new IntervalMap(JSON.parse(JSON.stringify(owners())) as []).toArray(),
      owners().toArray(),
    );
    assert.deepEqual(
      new IntervalSet(JSON.parse(JSON.stringify(setOf(1, 2, 4, 5))) as []).toArray(),
      setOf(1, 2, 4, 5).toArray(),
    );
  });

  it('make at most 200 comparisons at 100,000 intervals, however many they swallow', () => {
    const counter = counting();
    const random = new Random();
    const intervals = upTo(100_000).map((index) => ({ start: 3 * index, end: 3 * index + 2, value: index }));
    const [set, map] = [new IntervalSet(intervals, counter), new IntervalMap(intervals, counter)];
    for (const width of [1, 5, 1000, 250_000]) {
      const start = random.below(40_000) + 0.5;
      const later = new IntervalSet(
        intervals.slice(0, 900).map((each) => ({ start: each.start + 299_999, end: each.end + 299_999 })),
        counter,
      );
      const calls = [
        () => set.clone().add(start, start + width),
        () => map.clone().set(start, start + width, -1),
        () => set.clone().delete(start, start + width),
        () => map.clone().delete(start, start + width),
        () => map.overlaps(start, start + width),
        () => map.within(start, start + width),
        () => set.covers(start, start + width),
        () => assert.equal(set.union(later).size, 100_899),
        () => assert.equal(later.addAll(set).size, 100_899),
      ];
      for (const call of calls) {
        counter.calls = 0;
        call();
        assert.isAtMost(counter.calls, 100, String(call));
      }
    }
    assertSame([treeOf(set).hasTotals, treeOf(map).hasTotals], [false, false]);
  });
});

describe('bad input to an interval container', () => {
  const byNumber = (a: number, b: number) => (a < b ? -1 : +(a > b));

  it('is refused by name, and changes nothing', () => {
    const stretches: [unknown, unknown, ErrorConstructor, RegExp][] = [
      [5, 1, RangeError, /The start, 5, is after the end, 1/],
      [NaN, 1, TypeError, /The start must be a key.*not NaN/],
      [1, NaN, TypeError, /The end must be a key.*not NaN/],
      [1, undefined, TypeError, /The end must be a key.*not undefined/],
      [1, null, TypeError, /Cannot order null/],
      [1, '2', TypeError, /Cannot order "2".*among numbers/],
      ['a', 'b', TypeError, /among numbers/],
      ['a', 'a', TypeError, /among numbers/],
      [new Date(NaN), new Date(1), TypeError, /Invalid Date/],
    ];
    for (const [start, end, Class, message] of stretches as [number, number, ErrorConstructor, RegExp][]) {
      const [map, set] = [owners(), setOf(1, 2)];
      const calls = [
        ...(['delete', 'overlaps', 'covers', 'overlapping', 'gaps', 'within'] as const).map(
          (method) => () => map[method](start, end),
        ),
        () => set.add(start, end),
        () => map.set(start, end, 'bo'),
        () => map.update(start, end, () => 'bo'),
        () =>
          map.addAll([
            { start: 1, end: 2, value: 'bo' },
            { start, end, value: 'bo' },
          ]),
      ];
      for (const call of calls) assert.throws(call, Class, message);
      assert.deepEqual([map, set], [owners(), setOf(1, 2)]);
    }
  });

  it('includes a missing key under a comparer that would let it through, and a comparer with one sign', () => {
    const set = new IntervalSet<number>([], byNumber).add(1, 5);
    for (const bad of [NaN, undefined] as number[]) {
      for (const call of [() => set.add(1, bad), () => set.floor(bad), () => set.ceiling(bad)])
        assert.throws(call, TypeError, 'must be a key');
      assert.isFalse(set.has(bad));
    }
    for (const oneSided of [(a: number, b: number) => +(a > b), (a: number, b: number) => -+(a < b)])
      assert.throws(
        () => new IntervalSet<number>([], oneSided).add(1, 5),
        TypeError,
        'The comparer is never',
      );
  });

  it('finds nothing at a point that has no place in the order, but has no neighbour of one', () => {
    for (const point of [NaN, '5', null, undefined, {}] as number[]) {
      assertSame(
        [owners().has(point), owners().get(point), owners().containing(point)],
        [false, undefined, undefined],
      );
      assert.throws(() => owners().floor(point), TypeError);
      assert.throws(() => owners().ceiling(point), TypeError);
    }
  });

  it('includes values, elements, options and operands of the wrong sort', () => {
    const mistakes: [() => unknown, string][] = [
      [() => owners().set(1, 1, undefined as never), 'must not be undefined'],
      [() => new IntervalMap([{ start: 1, end: 2 }] as never), 'must not be undefined'],
      [
        () => new IntervalSet([[1, 2]] as never),
        'An interval must be an object with a start and an end, not [1, 2]',
      ],
      [() => new IntervalSet([null] as never), 'An interval must be'],
      [() => new IntervalSet(descending as never), 'must be iterable'],
      [() => new IntervalSet([], { equals: Object.is } as never), 'Unknown option "equals"'],
      [
        () => new IntervalMap([], { compare: byNumber, equals: Object.is } as never),
        'Unknown option "compare"',
      ],
      [() => new IntervalMap([], { equals: 7 as never }), 'The equals option'],
      [() => owners().update(1, 2, 7 as never), 'The callback'],
      [() => owners().restore(new SortedMap() as never), 'must be an IntervalMap too'],
      [() => owners().changesSince(setOf() as never), 'must be an IntervalMap too'],
      ...(['union', 'intersection', 'difference'] as const).flatMap((method): [() => unknown, string][] => [
        [() => setOf(1, 2)[method](owners() as never), 'The operand must be an IntervalSet too'],
        [
          () => setOf(1, 2)[method](new IntervalSet<number>([], descending)),
          'The operand is in another order',
        ],
      ]),
    ];
    for (const [mistake, message] of mistakes) assert.throws(mistake, TypeError, message);
    assert.throws(() => setOf(1, 2).union(setOf('a', 'b') as never), TypeError, 'among numbers');
  });

  it('changes nothing when user code throws or changes the map, at any call', () => {
    const boom = new Error('boom');
    let onCall = () => undefined as unknown;
    const options = {
      comparer: (a: number, b: number) => (onCall(), a - b),
      equals: (a: number, b: number) => (onCall(), a === b),
    };
    const make = () =>
      new IntervalMap(
        upTo(9).map((index) => ({ start: 4 * index, end: 4 * index + 3 + (index % 2), value: index % 3 })),
        options,
      );
    const later = new IntervalMap(
      [
        { start: 35, end: 50, value: 2 },
        { start: 60, end: 70, value: 2 },
      ],
      options,
    );
    const operations: ((map: IntervalMap<number, number>) => unknown)[] = [
      (map) => map.set(5, 18, 1),
      (map) => map.delete(1, 2),
      (map) => map.update(2, 13, (value = 0) => (onCall(), value + 1)),
      (map) =>
        map.addAll([
          { start: 1, end: 9, value: 7 },
          { start: 9, end: 30, value: 7 },
        ]),
      (map) => map.addAll(later),
    ];
    for (const operation of operations) {
      for (const changes of [false, true]) {
        for (let call = 0, fired = true; fired; call++) {
          const map = make();
          let calls = 0;
          onCall = () => calls++ === call && (changes ? map.shift() : failingAfter([], boom).next());
          let error: unknown;
          try {
            operation(map);
          } catch (thrown) {
            error = thrown;
          }
          onCall = () => undefined;
          fired = calls > call;
          assert.match(String(error), fired ? (changes ? /callback changed/ : /boom/) : /^undefined$/);
          if (fired) assert.deepEqual(map.toArray(), make().slice(+changes));
        }
      }
    }
    const map = make();
    assert.throws(() => map.addAll(failingAfter(later.toArray(), boom)), boom);
    assert.deepEqual(map.toArray(), make().toArray());
  });
});
