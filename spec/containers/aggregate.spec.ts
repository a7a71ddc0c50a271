import { assert } from 'chai';
import {
  RankedMap,
  SortedList,
  SortedMap,
  SortedSet,
  runningMax,
  runningMin,
  runningSum,
  type IBounds,
} from '../../lib/index.js';
import { assertSame, byKey, item, withRunLimit, type Item } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

describe('an aggregate', () => {
  it('gives the depth of a book', () => {
    const volume = new SortedMap([
      [10, 4],
      [11, 6],
      [12, 9],
    ]).aggregate(runningSum(([, quantity]) => quantity));
    assertSame(
      [volume.total({ from: 10, through: 11 }), volume.totalOfSlice(-2), volume.totalOfSlice()],
      [10, 15, 19],
    );
    assertSame(
      [0, 11, 20].map((wanted) => volume.findIndex((sum) => sum >= wanted)),
      [0, 2, -1],
    );
  });

  it('does not drift', () => {
    const list = new SortedList([1e16, 1]);
    const sum = list.aggregate(runningSum());
    sum.total();
    list.delete(1e16);
    assert.equal(sum.total(), 1);
  });

  it('finds an index whenever the total passes, however the sums round', () => {
    withRunLimit(3, () => {
      const random = new Random();
      for (let round = 0; round < 200; round++) {
        const list = new SortedList(upTo(20).map(() => random.below(1000) / 7 + 1));
        const sum = list.aggregate(runningSum());
        assert.equal(
          sum.findIndex((total) => total >= sum.total()),
          19,
        );
      }
    });
  });

  it('finds an index that exists under a test that changes its mind', () => {
    withRunLimit(4, () => {
      const totals = new SortedSet(upTo(12)).aggregate(runningSum((value: number) => value));
      let calls = 0;
      assert.equal(
        totals.findIndex(() => calls++ === 0),
        11,
      );
    });
  });

  it('never picks an item of no weight', () => {
    const sumsOf = (weights: number[]) =>
      new SortedMap(weights.entries()).aggregate(runningSum(([, weight]) => weight));
    const sparse = sumsOf(upTo(400).map((key) => (key % 4 ? 0 : 0.1)));
    assert.equal(sparse.findIndex((sum) => sum > 0.72 * sparse.total()) % 4, 0);
    const tenths = sumsOf([...upTo(99).fill(0.1), 0]);
    assert.equal(
      tenths.findIndex((sum) => sum >= tenths.total()),
      98,
    );

    const random = new Random();
    for (const limit of [2, 3, 8, 96]) {
      const weights = upTo(300).map(() => random.pick([0, 0, 0, 0.1, 0.7, 1 / 3]));
      withRunLimit(limit, () => {
        const sums = sumsOf(weights);
        // Rounding decides only where the mark is all but equal to a running total.
        weights.forEach((weight, index) => {
          if (weight === 0) return;
          const next = weights.findIndex((later, at) => at > index && later > 0);
          for (const nudge of [-2, -1, 0, 1, 2]) {
            const mark = sums.totalOfSlice(0, index + 1) * (1 + nudge * Number.EPSILON);
            assert.oneOf(
              sums.findIndex((sum) => sum > mark),
              [index, next],
            );
          }
        });
      });
    }
  });

  it('combines in order, and takes a prefix', () => {
    const joined = new SortedSet(['b', 'a', 'c', 'cd']).aggregate({
      empty: '',
      measure: (text) => text,
      combine: (a, b) => a + b,
    });
    assertSame([joined.total({ before: 'cd' }), joined.total({ prefix: 'c' })], ['abc', 'ccd']);
  });

  it('has a total of nothing', () => {
    const list = new SortedList<number>();
    const all = [runningSum(), runningMin(), runningMax()].map((aggregator) => list.aggregate(aggregator));
    assertSame(
      [...all.map((each) => each.total()), all[0].findIndex(() => true), ...all[0].where(() => true)],
      [0, Infinity, -Infinity, -1],
    );
    list.addAll([2, 3]);
    assertSame(
      all.map((each) => each.total()),
      [5, 2, 3],
    );
  });

  it("starts a running total where its bounds do, and gives the container's index", () => {
    const set = new SortedSet([1, 2, 3, 4, 5]);
    const sum = set.aggregate(runningSum());
    const reaching = (mark: number, bounds: IBounds<number>) =>
      sum.findIndex((total) => total >= mark, bounds);
    assertSame(
      [
        reaching(7, { from: 3 }),
        reaching(7, {}),
        reaching(0, { after: 2 }),
        reaching(8, { from: 3, through: 4 }),
        reaching(0, { from: 4, before: 2 }),
      ],
      [3, 3, 2, -1, -1],
    );
  });

  it('finds the total of any bounds at an item that adds to it, however the fractions round', () => {
    for (const limit of [2, 8, 96]) {
      withRunLimit(limit, () => {
        const weights = new SortedMap(upTo(400).map((key) => [key, key % 4 ? 0 : 0.1] as const));
        const sum = weights.aggregate(runningSum(([, weight]) => weight));
        const random = new Random();
        for (const from of upTo(390)) {
          const bounds = { from, before: from + 4 + random.below(400) };
          const whole = sum.total(bounds);
          const last = weights
            .range(bounds)
            .filter(([, weight]) => weight > 0)
            .at(-1)?.[0];
          assert.equal(
            sum.findIndex((total) => total >= whole, bounds),
            last,
          );
          const mark = sum.total({ from, before: from + random.below(400) });
          if (mark < whole - 0.05) assert.equal(sum.findIndex((total) => total > mark, bounds) % 4, 0);
        }
      });
    }
  });

  it('finds overlapping bookings', () => {
    const bookings = new SortedMap([
      [1, 100],
      [2, 3],
      [4, 6],
      [7, 8],
    ]);
    const ends = bookings.aggregate(runningMax(([, end]) => end));
    assert.deepEqual(
      [...ends.where((end) => end > 5, { before: 7 })],
      [
        [1, 100],
        [4, 6],
      ],
    );
  });

  it('follows its container in what a change does to a loop', () => {
    const set = new SortedSet(upTo(6));
    const seen: number[] = [];
    for (const value of set.aggregate(runningMax()).where((most) => most > 0, { before: 5 })) {
      seen.push(value);
      set.range({ through: value + 1 }).clear();
      set.add(0.5);
    }
    assertSame(seen, [1, 3]);
    const list = new SortedList([1, 2]);
    const found = list.aggregate(runningMax()).where(() => true);
    list.add(0);
    assert.throws(() => found.next(), /changed during iteration/);
  });

  it('measures an edited item when it is stored again', () => {
    const entry = item('a', 1);
    const [set, map, ranked] = [
      new SortedSet([entry], byKey),
      new SortedMap([[0, entry]]),
      new RankedMap([[0, entry]], byKey),
    ];
    const lengths = [
      set.aggregate(runningSum(({ name }) => name.length)),
      ...[map, ranked].map((each) => each.aggregate(runningSum(([, { name }]) => name.length))),
    ];
    const read = () => lengths.flatMap((each) => [each.total(), each.totalOfSlice(0, 1)]);
    read();
    entry.name = 'abc';
    assertSame(read(), upTo(6).fill(1));
    set.replace(entry);
    map.set(0, entry);
    ranked.set(0, entry);
    assertSame(read(), upTo(6).fill(3));
  });

  it('starts from another aggregate on any container, but afresh from an aggregator', () => {
    const entry = item('a', 1);
    const set = new SortedSet([entry, item('bb', 2)], byKey);
    const aggregator = runningSum(({ name }: Item) => name.length);
    const lengths = set.aggregate(aggregator);
    const unrelated = new SortedList([item('cccc', 0)], byKey).aggregate(lengths);
    assertSame(
      [unrelated.total(), set.clone().add(item('d', 3)).aggregate(unrelated).total(), lengths.total()],
      [4, 4, 3],
    );
    entry.name = 'aaa';
    assertSame([set.aggregate(lengths).total(), set.aggregate(aggregator).total()], [3, 5]);
  });

  it('refuses bad input by name', () => {
    const set = new SortedSet([1]);
    const sum = set.aggregate(runningSum());
    const mistakes: [() => unknown, string][] = [
      [() => set.aggregate(runningSum as never), 'such as runningSum()'],
      [() => set.aggregate(undefined as never), 'The aggregator must be'],
      [() => set.aggregate({ empty: 0, combine: Math.max } as never), "The aggregator's measure"],
      [() => set.aggregate({ empty: 0, measure: Number } as never), "The aggregator's combine"],
      [() => runningMin(5 as never), 'A selector'],
      [() => sum.findIndex(5 as never), 'The predicate'],
      [() => sum.findIndex(() => true, { to: 1 } as never), 'Unknown bound'],
      [() => set.aggregate(runningSum(BigInt as never)).total(), 'write an aggregator such as { empty: 0n'],
      [() => sum.where(5 as never), 'The test'],
      [() => sum.where(() => true, { from: 'a' as never }), 'among numbers'],
      [() => sum.total({ to: 1 } as never), 'Unknown bound'],
      ...[NaN, '1', 1n, undefined].map((bad): [() => unknown, string] => [
        () => set.aggregate(runningMax(() => bad as never)).total(),
        'A measure must be a number',
      ]),
    ];
    for (const [mistake, message] of mistakes) assert.throws(mistake, TypeError, message);
  });
});
