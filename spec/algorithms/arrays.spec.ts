import { assert } from 'chai';
import fc from 'fast-check';
import {
  binarySearch,
  by,
  descending,
  firstUnsortedIndex,
  groupAdjacent,
  inOrderOf,
  insertInPlace,
  isSorted,
  largest,
  lowerBound,
  maxOf,
  minOf,
  nullsFirst,
  sameElements,
  smallest,
  sorted,
  upperBound,
  type IOrderOptions,
  type Order,
} from '../../lib/index.js';
import { itemArrays, itemOrders, once, plainCompare } from '../support/arbitraries.js';
import { assertSame, byKey, item, type Item } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

describe('array and stream functions, against naive versions', () => {
  it('search, and insert one by one as sorted does in bulk', () => {
    fc.assert(
      fc.property(itemArrays, itemOrders, fc.integer({ min: 0, max: 9 }), (items, order, rank) => {
        const expected = items.toSorted(plainCompare);
        assertSame(sorted(once(items), order), expected);
        const array: Item[] = [];
        for (const entry of items) assert.strictEqual(array[insertInPlace(array, entry, order)], entry);
        assertSame(array, expected);
        const probe = item('probe', rank);
        const key = (order as IOrderOptions<Item, unknown>).key?.(probe) ?? probe;
        assertSame(
          [lowerBound, upperBound, binarySearch].map((search) => search(array, key, order)),
          [
            items.filter((entry) => entry.key < rank).length,
            items.filter((entry) => entry.key <= rank).length,
            expected.findIndex((entry) => entry.key === rank),
          ],
        );
      }),
    );
  });

  it('select the best, earlier ties first', () => {
    fc.assert(
      fc.property(itemArrays, itemOrders, fc.constantFrom(0, 1, 2, 7, 50, Infinity), (items, order, k) => {
        const up = items.toSorted(plainCompare);
        const down = items.toSorted((a, b) => b.key - a.key);
        assertSame(smallest(once(items), k, order), up.slice(0, k));
        assertSame(largest(once(items), k, order), down.slice(0, k));
        assertSame([minOf(once(items), order), maxOf(once(items), order)], [up[0], down[0]]);
      }),
    );
  });

  it('check an order', () => {
    fc.assert(
      fc.property(itemArrays, itemOrders, fc.nat(50), (shuffled, order, cut) => {
        const items = [...shuffled.slice(0, cut).sort(plainCompare), ...shuffled.slice(cut)];
        const firstWhere = (test: (step: number) => boolean) =>
          items.findIndex((entry, index) => index > 0 && test(entry.key - items[index - 1].key));
        assert.equal(
          firstUnsortedIndex(once(items), order),
          firstWhere((step) => step < 0),
        );
        assert.equal(isSorted(once(items), order), firstWhere((step) => step < 0) < 0);
        assert.equal(
          firstUnsortedIndex(items, { ...byKey, strict: true }),
          firstWhere((step) => step <= 0),
        );
      }),
    );
  });

  it('group neighbours', () => {
    fc.assert(
      fc.property(itemArrays, itemOrders, (items, order) => {
        const starts = upTo(items.length).filter(
          (index) => index === 0 || items[index].key !== items[index - 1].key,
        );
        assert.deepEqual(
          [...groupAdjacent(once(items), order)],
          starts.map((start, index) => items.slice(start, starts.at(index + 1))),
        );
      }),
    );
  });

  it('compare multisets', () => {
    fc.assert(
      fc.property(itemArrays, itemArrays, itemOrders, (a, others, order) => {
        const fingerprint = (items: Item[]) =>
          items
            .map((entry) => entry.key)
            .sort()
            .join();
        for (const b of [others, a.toReversed(), [...a.slice(1), ...others.slice(0, 1)], [...a, ...others]]) {
          assert.equal(sameElements(once(a), once(b), order), fingerprint(a) === fingerprint(b));
        }
      }),
    );
  });
});

describe('array and stream functions, by example', () => {
  it('take the top k', () => {
    assertSame(largest([1, 2, 8, 8, 3, 6], 3), [8, 8, 6]);
    assert.deepEqual(
      [0, 1, 9].map((k) => smallest(['aaa', 'z', 'mm'], k, { key: (text) => text.length })),
      [[], ['z'], ['z', 'mm', 'aaa']],
    );
    const levels = 'L H M L L L L L M M'.split(' ');
    assertSame(
      largest(levels.keys(), 3, { key: (index) => levels[index], comparer: inOrderOf('LMH') }),
      [1, 2, 8],
    );
    for (const k of [-1, 1.5, NaN, '2', undefined]) {
      for (const select of [smallest, largest])
        assert.throws(() => select([1], k as never), RangeError, 'k must be an integer');
    }
  });

  it('say whether it is sorted', () => {
    assertSame(
      [isSorted([1, 2, 0]), firstUnsortedIndex([1, 2, 0]), isSorted([]), isSorted([1], { strict: true })],
      [false, 2, true, true],
    );
    const rows = [item('b', 1), item('a', 2), item('s1', 3), item('s', 3)];
    assert.isFalse(
      isSorted(
        rows,
        by((row: Item) => row.key).thenBy((row) => row.name),
      ),
    );
    assert.isFalse(isSorted(rows.map((row) => [row.key, row.name])));
    assert.throws(() => isSorted([], { strict: 'no' as never }), TypeError, 'strict');
    assert.throws(() => sorted([], { strict: true } as never), TypeError, 'Unknown option');
  });

  it('group lazily, and compare multisets', () => {
    assert.deepEqual([...groupAdjacent([2, 2, 4, 3, 6, 2], { key: (n) => n % 2 })], [[2, 2, 4], [3], [6, 2]]);
    const [first] = groupAdjacent([1, 2, NaN]);
    assertSame(first, [1]);
    assert.isFalse(sameElements('aab', 'abb'));
  });

  it('compute each key once in sorted, and let a comparer place undefined', () => {
    let calls = 0;
    assertSame(
      sorted(Object.freeze([3, 1, 2]), { key: (n) => (calls++, n), comparer: descending }),
      [3, 2, 1],
    );
    assert.equal(calls, 3);
    assertSame(sorted([1, undefined], nullsFirst()), [undefined, 1]);
  });

  it('search typed arrays, and refuse what cannot be searched or grown', () => {
    assert.equal(binarySearch(Float64Array.of(1, 2.5, 2.5), 2.5), 1);
    for (const search of [lowerBound, upperBound, binarySearch]) {
      for (const array of [new Set([1]), null, plainCompare])
        assert.throws(() => search(array as never, 1), TypeError, 'an array or a typed array');
      assert.throws(() => search([NaN], 1), TypeError, 'no natural order');
    }
    for (const array of [Object.freeze([1]), Int8Array.of(1)])
      assert.throws(() => insertInPlace(array as never, 0), TypeError, 'can grow');
    assertSame(
      [NaN, '1'].map((key) => binarySearch<unknown>([1], key)),
      [-1, -1],
    );
    assert.throws(() => lowerBound<number>([], NaN), TypeError, 'no natural order');
  });

  it('refuse items with no order, alone or late, and what is not iterable', () => {
    const functions: ((items: unknown[]) => unknown)[] = [
      sorted,
      isSorted,
      minOf,
      maxOf,
      (items) => largest(items, 2),
      (items) => [...groupAdjacent(items)],
      (items) => sameElements(items, items),
    ];
    for (const call of functions) {
      for (const items of [[NaN], [1, 2, 3, NaN], [1, 2, 3, '4'], [[1], [2], [3, NaN]]])
        assert.throws(() => call(items), TypeError, 'Cannot order');
      assert.throws(() => call(null as never), TypeError, 'must be iterable');
    }
  });
});

describe('on long inputs', () => {
  const random = new Random();
  const shapes: Record<string, () => number> = {
    'spread evenly': () => random.below(5000) / 7,
    'crowded at one end': () => 2 ** random.below(60) + random.below(40),
    'with infinities': () => random.pick([Infinity, -Infinity, 0, random.below(99)]),
    'too close to divide': () => random.below(3) * Number.MIN_VALUE,
  };

  for (const [shape, draw] of Object.entries(shapes)) {
    it(`sorting and top k are stable, for keys ${shape}`, () => {
      const rows = upTo(700).map(() => ({ key: draw() }));
      const compare = (a: { key: number }, b: { key: number }) => +(a.key > b.key) - +(a.key < b.key);
      for (const order of [{ key: (row: { key: number }) => row.key }, compare] as Order<
        { key: number },
        unknown
      >[]) {
        assertSame(sorted(rows, order), rows.toSorted(compare));
        for (const k of [1, 40]) {
          assertSame(smallest(rows, k, order), rows.toSorted(compare).slice(0, k));
          assertSame(largest(rows, k, order), rows.toSorted((a, b) => compare(b, a)).slice(0, k));
        }
      }
    });
  }

  it('top k refuses a bad key that comes late', () => {
    for (const bad of [NaN, '7'])
      assert.throws(() => smallest<unknown>([...upTo(99), bad], 1), TypeError, 'Cannot order');
  });

  it('sorting by a comparer is stable beyond the cached length', () => {
    const rows = upTo(9000).map(() => ({ key: random.below(99) }));
    assertSame(
      sorted(rows, (a, b) => a.key - b.key),
      rows.toSorted((a, b) => a.key - b.key),
    );
  });
});
