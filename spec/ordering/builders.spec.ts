import { assert } from 'chai';
import {
  SortedList,
  SortedSet,
  ascending,
  by,
  descending,
  inOrderOf,
  nullsFirst,
  nullsLast,
} from '../../lib/index.js';
import { assertSame, containers, item, names, type Item } from '../support/fixtures.js';

describe('comparer builders', () => {
  const items = [item('b', 1), item('c', 2), item('a', 1), item('d', 2)];
  const byScore = by((entry: Item) => entry.key, descending).thenBy((entry) => entry.name);

  it('chain, reverse, and fit both Array#sort and containers', () => {
    for (const [comparer, expected] of [
      [byScore, 'cdab'],
      [byScore.reversed(), 'badc'],
      [byScore.reversed().reversed(), 'cdab'],
    ] as const) {
      assert.equal(names(items.toSorted(comparer)), expected);
      assert.equal(names(new SortedList(items, comparer)), expected);
    }
    assert.isBelow(byScore.compare(items[1], items[0]), 0);
    assert.isTrue(Object.is(descending(1, 1), 0));
  });

  it('nest, and take any comparer', () => {
    assert.equal(
      names(
        new SortedList(
          items,
          by((entry: Item) => entry, byScore),
        ),
      ),
      'cdab',
    );
    assertSame(
      new SortedList(
        ['b', 'A', 'a'],
        by((text: string) => text, new Intl.Collator('en')),
      ),
      ['a', 'A', 'b'],
    );
    assertSame(
      new SortedList<number | bigint>(
        [1n, 1, 0],
        ascending.thenBy((value) => typeof value, descending),
      ),
      [0, 1, 1n],
    );
  });

  it('place null and undefined', () => {
    assertSame(new SortedList([2, undefined, 1, null], nullsFirst()), [undefined, null, 1, 2]);
    assertSame(new SortedList([undefined, 1, null, 2], nullsLast(descending)), [2, 1, undefined, null]);
    assertSame(new SortedList([1, null, 2], nullsLast((a: number, b: number) => a - b).reversed()), [
      null,
      2,
      1,
    ]);
  });

  it('follow a list, and refuse what it lacks', () => {
    const levels = inOrderOf(['low', 'high', 'low']);
    assertSame(new SortedList(['high', 'low'], levels), ['low', 'high']);
    assert.throws(
      () => new SortedList(['mid'], levels),
      RangeError,
      '"mid" (a string): add it to inOrderOf(["low", "high"])',
    );
    assert.isFalse(new SortedSet(['low'], levels).has('mid'));
  });

  it('validate every level of a first item, and find nothing for a bad one', () => {
    for (const bad of [item('a', NaN), item(undefined as never, 1)]) {
      assert.throws(() => new SortedSet([], byScore).add(bad), TypeError, 'no natural order');
      assert.isFalse(new SortedSet(items, byScore).has(bad));
    }
    assert.throws(() => new SortedSet([NaN], nullsLast()), TypeError, 'no natural order');
  });

  it('refuse a bad selector or result', () => {
    assert.throws(() => by('name' as never), TypeError, 'A selector must be a function');
    assert.throws(
      () => by<number>(((a: number, b: number) => a - b) as never)(1, 2),
      TypeError,
      'Cannot order NaN',
    );
    const wrong = ((a: number, b: number) => a > b) as never;
    assert.throws(() => by(Number, wrong)(1, 2), TypeError, 'not false');
    assert.throws(() => nullsLast<number>(wrong)(1, 2), TypeError, 'not false');
  });
});

for (const { name, make } of containers) {
  describe(`${name}: reading an order`, () => {
    const refuses = (order: unknown, message: string) =>
      assert.throws(() => make([1], order as never).insertInPlace(2), TypeError, message);

    it('names the mistake', () => {
      refuses((a: number, b: number) => a > b, 'not true: write a - b');
      for (const result of [NaN, undefined, '1', 1n]) refuses(() => result, 'must return a number');
      refuses((value: number) => value, 'pass { key: fn }');
      refuses({ comparer: (value: number) => value }, 'pass { key: fn }');
      refuses({ comparator: ascending }, 'Unknown option "comparator": use key, comparer');
      refuses({ key: Number, compare: ascending }, 'Unknown option "compare"');
      refuses({ key: 'id' }, 'The key option must be a function');
      refuses({ comparer: {} }, 'A comparer must be');
      refuses('desc', 'A comparer must be');
      refuses(new Map(), 'The options must be an object');
    });

    it('calls a compare method on its object, and functions on nothing', () => {
      const order = {
        sign: -1,
        compare(a: number, b: number) {
          return this.sign * (a - b);
        },
      };
      assertSame(make([2, 1], order).range({ after: 2 }), [1]);
      const receivers = new Set();
      function note(this: unknown) {
        receivers.add(this);
        return 0;
      }
      make([1], { key: note, comparer: note }).insertInPlace(2);
      assertSame(receivers, [undefined]);
    });

    it("lets through what a user's comparer throws, even from a built one", () => {
      const collection = make<number>([1], (a, b) => ascending(a, b));
      if (name.startsWith('Sorted')) assert.throws(() => collection.has(NaN), TypeError);
      assert.throws(() => collection.insertInPlace(NaN), TypeError);
    });
  });
}
