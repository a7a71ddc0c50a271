import { assert } from 'chai';
import { SortedList, SortedSet, descending } from '../../lib/index.js';
import { assertSame, counting, item } from '../support/fixtures.js';
import { runsOf, treeOf } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

describe('SortedSet', () => {
  it('indexes and ranks', () => {
    const words = new SortedSet('the quick brown fox jumps over the lazy dog'.split(' '));
    assertSame([words.size, words.elementAt(6)], [8, 'quick']);
    assert.equal(new SortedSet([0, 44, 45, 66, 99]).indexOf(45), 2);
  });

  it('keeps the first of -0 and 0, and of 1 and 1n, until it is replaced', () => {
    for (const order of [undefined, descending]) {
      assertSame(new SortedSet<number>([-0, 0], order), [-0]);
      assertSame(new SortedSet<number>([0], order).add(-0), [0]);
      const set = new SortedSet<number | bigint>([1], order).add(1n);
      assertSame([set.replace(1n), ...set], [1, 1n]);
    }
  });

  it('tells apart bigints that one double cannot', () => {
    const big = 2n ** 53n;
    assertSame(new SortedSet([big + 1n, 2 ** 53, big, Infinity, -Infinity]), [
      -Infinity,
      2 ** 53,
      big + 1n,
      Infinity,
    ]);
    assertSame(
      [big, big + 1n].map((key) => new SortedSet<number | bigint>([2 ** 53]).has(key)),
      [true, false],
    );
  });

  it('has views that notice a replace that follows an add', () => {
    const set = new SortedSet([1, 3]);
    const view = set.range({ from: 2 });
    set.add(2).replace(1);
    assertSame(view, [2, 3]);
  });
});

for (const Class of [SortedList, SortedSet]) {
  const make = (items: number[], order?: ReturnType<typeof counting>) =>
    new (Class as typeof SortedSet)<number>(items, order);

  describe(`${Class.name}: costs`, () => {
    const size = 5000;

    it('loads sorted input in linear comparisons', () => {
      const counter = counting();
      make(upTo(size), counter);
      assert.isBelow(counter.calls, 2 * size);
    });

    it('appends and prepends in one comparison each, and leaves nearly full runs', () => {
      for (const values of [upTo(size), upTo(size).reverse()]) {
        const counter = counting();
        const sorted = make([], counter);
        for (const value of values) sorted.add(value);
        assert.isBelow(counter.calls, size + 10);
        const runs = runsOf(treeOf(sorted));
        assert.isAtMost(runs.length, Math.ceil(size / (runs[0].limit * (31 / 32))));
      }
    });

    it('searches, and adds a few, in logarithmic comparisons', () => {
      const counter = counting();
      const sorted = make([], counter);
      for (const value of new Random().shuffled(upTo(size))) sorted.add(value);
      assert.isBelow(counter.calls, size * Math.log2(size));
      counter.calls = 0;
      assert.equal(sorted.addAll([0.5, 3000.5]).range({ from: 100, before: 4000 }).size, 3901);
      assert.isBelow(counter.calls, 90);
    });

    it('gives storage back as it empties', () => {
      for (const length of [120, size]) {
        const sorted = make(upTo(length));
        for (const value of new Random().shuffled(upTo(length)).slice(length / 10)) sorted.delete(value);
        const runs = runsOf(treeOf(sorted));
        assert.isAtMost(
          runs.reduce((slots, run) => slots + run.capacity, 0),
          2 * sorted.size + 16,
        );
        assert.isAtMost(runs.length, Math.ceil(sorted.size / (runs[0].limit / 4)));
      }
    });

    it('checks the index of deleteAt and the predicate of partitionPoint', () => {
      for (const index of [-1, 1, 0.5]) assert.throws(() => make([1]).deleteAt(index), RangeError);
      assert.throws(() => make([]).partitionPoint(1 as never), TypeError, 'The predicate');
    });
  });
}

describe('a SortedList', () => {
  it('looks for the very item among its ties only', () => {
    const [first, edited] = [item('first', 1), item('edited', 2)];
    const list = new SortedList([first, edited], { key: ({ key }) => key });
    edited.key = 1;
    assert.isFalse(list.has(edited));
  });
});
