import { assert } from 'chai';
import fc from 'fast-check';
import {
  RankedMap,
  SortedMap,
  SortedSet,
  ascending,
  by,
  descending,
  nullsLast,
  sorted,
  tupleOrder,
  type ComparerLike,
} from '../../lib/index.js';
import { assertSame, containers, withRunLimit } from '../support/fixtures.js';
import '../support/random.js';

const digits = (maxLength: number) => fc.array(fc.constantFrom(0, 1, 255), { maxLength });
const spellings: Record<string, [(all: number[]) => unknown, ComparerLike<never>[]]> = {
  strings: [(all) => String.fromCharCode(...all.map((digit) => digit * 257)), [ascending, descending]],
  bytes: [(all) => Uint8Array.from(all), [ascending, descending]],
  tuples: [
    (all) => all,
    [
      ascending,
      descending,
      tupleOrder(descending, (a: number, b: number) => a - b),
      tupleOrder(ascending, descending).reversed(),
    ],
  ],
};

for (const { name, make } of containers) {
  describe(`a prefix on a ${name}`, () => {
    it('finds one tenant, and narrows by other bounds and by ranges', () => {
      const rows: [number, string][] = [
        [1, 'x'],
        [2, 'x'],
        [2, 'y'],
        [3, 'x'],
      ];
      const collection = make(rows);
      assertSame(collection.range({ prefix: [2] }), rows.slice(1, 3));
      assertSame(collection.range({ prefix: [2], after: [2, 'x'] }), [rows[2]]);
      assertSame(collection.range({ prefix: [2], from: [0, 'a'], before: [9, 'a'] }), rows.slice(1, 3));
    });

    it('is not confused by the last code unit', () => {
      assertSame(make(['a', 'a\uffff', 'a\uffffz', 'b']).range({ prefix: 'a\uffff' }), [
        'a\uffff',
        'a\uffffz',
      ]);
    });

    for (const [kind, [spell, orders]] of Object.entries(spellings)) {
      it(`agrees with a filter on ${kind}`, () => {
        const keyLists = fc.uniqueArray(digits(3), { selector: String, maxLength: 25, size: 'max' });
        const property = fc.property(
          keyLists,
          digits(2),
          fc.constantFrom(...orders),
          (keys, prefix, comparer) => {
            const order = { key: spell, comparer: comparer as ComparerLike<unknown> };
            const inOrder = sorted(keys, order);
            const expected = inOrder.filter((key) => prefix.every((digit, at) => key[at] === digit));
            assertSame(make(inOrder, order).range({ prefix: spell(prefix) }), expected);
          },
        );
        withRunLimit(4, () => fc.assert(property));
      });
    }

    it('says why it cannot serve', () => {
      for (const order of [
        new Intl.Collator(),
        by((text: string) => text),
        nullsLast<string>(),
        ascending.thenBy(String),
        tupleOrder().thenBy(String),
      ])
        assert.throws(
          () => make<string>([], order as never).range({ prefix: 'a' }),
          TypeError,
          'A prefix needs ascending',
        );
      for (const prefix of [5, null, new Date()])
        assert.throws(() => make().range({ prefix }), TypeError, 'A prefix must be a string');
      assert.throws(() => make().range({ prefix: [undefined] }), TypeError, 'Cannot order undefined');
      assert.throws(() => make<unknown>([1]).range({ prefix: 'a' }).size, TypeError, 'among numbers');
    });
  });
}

describe("a map's ranges", () => {
  it('give keys and values, and ranges that do too', () => {
    const entries = Object.entries({ ab: 'xa', ac: 'xb', b: 'y' });
    for (const view of [
      new SortedMap(entries).range({ prefix: 'a' }),
      new RankedMap(entries).range({ prefix: 'x' }),
    ]) {
      assertSame(
        [...view.keys(), ...view.values(), ...view.range({}).keys()],
        ['ab', 'ac', 'xa', 'xb', 'ab', 'ac'],
      );
    }
  });
});

describe('tupleOrder', () => {
  const order = tupleOrder(descending, new Intl.Collator('en', { sensitivity: 'base' }));

  it('has a comparer for each position, natural order after them, and the shorter first', () => {
    const rows = [[2], [2, 'a'], [2, 'A', 9], [2, 'a', 10], [2, 'B'], [1, 'a']] as [
      number,
      string?,
      number?,
    ][];
    assertSame(rows.toReversed().sort(order), rows);
    assertSame(new SortedSet(rows.toReversed(), order).range({ prefix: [2, 'Á'] }), rows.slice(1, 4));
    assertSame(rows.toSorted(order.reversed()), rows.toReversed());
    assertSame(sorted(rows.toReversed(), order.thenBy(String)), rows);
  });

  it('refuses what has no place, and finds nothing for it', () => {
    const set = new SortedSet<unknown>([[1, 'a']], order as never);
    for (const bad of [5, 'a', null, [NaN], [1, 'a', {}], ['1']]) {
      assert.throws(() => set.add(bad), TypeError, 'Cannot order');
      assert.isFalse(set.has(bad));
    }
    assert.throws(() => tupleOrder(5 as never), TypeError, 'A comparer must be');
    assert.throws(
      () => new SortedSet([[5]], tupleOrder(by((value: number) => value * NaN))),
      TypeError,
      'NaN',
    );
    assert.throws(
      () =>
        sorted(
          [[1], [2]],
          tupleOrder((a: number, b: number) => (a > b) as never),
        ),
      TypeError,
      'must return a number',
    );
  });
});
