import { assert } from 'chai';
import fc from 'fast-check';
import {
  RankedMap,
  SortedList,
  SortedMap,
  SortedSet,
  ascending,
  by,
  descending,
  lowerBound,
  runningSum,
  sorted,
  startingWith,
  tupleOrder,
  upperBound,
  type ComparerLike,
  type IRangeBounds,
} from '../../lib/index.js';
import { assertSame, containers, counting, withRunLimit } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

type Row = [tenant: number, name: string, id?: number];

const text = fc.string({ unit: fc.constantFrom('a', 'b', '\uffff'), maxLength: 2 });
const tenant = fc.integer({ min: 0, max: 2 });
const rows = fc.uniqueArray(
  fc.oneof(fc.tuple(tenant, text), fc.tuple(tenant, text, tenant), fc.tuple(tenant)),
  {
    selector: (row) => JSON.stringify(row),
    maxLength: 25,
    size: 'max',
  },
) as fc.Arbitrary<Row[]>;

const orders = fc.constantFrom<ComparerLike<Row>[]>(
  ascending as never,
  descending as never,
  tupleOrder(ascending, descending),
  tupleOrder((a: number, b: number) => b - a),
  tupleOrder(ascending, descending).reversed(),
);

/** A prefix, the test that it stands for, and a row that passes. */
const prefixes = fc.oneof(
  tenant.map((id) => ({ prefix: [id], has: (row: Row) => row[0] === id, sample: [id, '', 9] })),
  fc.tuple(tenant, text).map(([id, name]) => ({
    prefix: [id, name],
    has: (row: Row) => row[0] === id && row[1] === name,
    sample: [id, name, 9],
  })),
  fc.tuple(tenant, text).map(([id, name]) => ({
    prefix: [id, startingWith(name)],
    has: (row: Row) => row[0] === id && row.length > 1 && row[1].startsWith(name),
    sample: [id, name, 9],
  })),
);

/** Runs `check` on sorted rows, with the indexes between which the rows have the prefix. */
function forAllPrefixes(
  check: (all: Row[], order: ComparerLike<Row>, prefix: [number], start: number, end: number) => void,
) {
  const property = fc.property(rows, orders, prefixes, (given, order, { prefix, has, sample }) => {
    const start = sorted([...given, sample as Row], order).findIndex(has);
    check(sorted(given, order), order, prefix as [number], start, start + given.filter(has).length);
  });
  withRunLimit(4, () => fc.assert(property));
}

const rangeOf = (collection: object, bounds: IRangeBounds<unknown>) =>
  (collection as SortedSet<unknown>).range(bounds);

for (const { name, make } of containers) {
  describe(`startingWith on a ${name}`, () => {
    it('is a bound on either side, and the last element of a prefix', () => {
      forAllPrefixes((all, order, prefix, start, end) => {
        const [collection, bound] = [make(all, order), startingWith(prefix)];
        assertSame(rangeOf(collection, { from: bound }), all.slice(start));
        assertSame(rangeOf(collection, { after: bound }), all.slice(end));
        assertSame(rangeOf(collection, { before: bound }), all.slice(0, start));
        assertSame(rangeOf(collection, { prefix }), all.slice(start, end));
        assert.equal(rangeOf(collection, {}).range({ through: bound }).clear(), end);
        assertSame(collection, all.slice(end));
      });
    });

    it('takes strings, bytes and prefixes within prefixes', () => {
      assertSame(
        rangeOf(make(['a', 'ab', 'b', 'bc', 'c']), { after: startingWith('a'), through: startingWith('b') }),
        ['b', 'bc'],
      );
      const bytes = [Uint8Array.of(2), Uint8Array.of(1, 255), Uint8Array.of(1), Uint8Array.of(0)];
      assertSame(rangeOf(make(bytes, descending), { from: startingWith(Uint8Array.of(1)) }), bytes.slice(1));
      const nested = [
        [1, [2]],
        [1, [2, 'a']],
        [1, [2, 'bc', 0], 0],
        [1, [2, 'bd']],
        [1, [2, 'c']],
      ];
      assertSame(
        rangeOf(make(nested), { prefix: [1, startingWith([2, startingWith('b')])] }),
        nested.slice(2, 4),
      );
    });

    it('cuts short no part of a key but the one that it stands for', () => {
      assertSame(rangeOf(make([['ab']]), { through: startingWith(['a', startingWith('x')]) }), []);
      assertSame(rangeOf(make([[['ab']]]), { prefix: [startingWith(['a'])] }), []);
      assertSame(rangeOf(make(['a', 'ab']), { through: 'a' }), ['a']);
    });

    it('has the errors of a prefix', () => {
      const refuses = (collection: object, prefix: string | unknown[], message: string) => {
        for (const bounds of [{ prefix }, { from: startingWith(prefix) }, { through: startingWith(prefix) }])
          assert.throws(() => rangeOf(collection, bounds).size, TypeError, message);
      };
      for (const order of [new Intl.Collator(), by((word: string) => word)])
        refuses(make<string>([], order), 'a', 'A prefix needs ascending');
      refuses(
        make([], tupleOrder(ascending, new Intl.Collator())),
        [1, startingWith('a')],
        'A prefix needs ascending',
      );
      refuses(make(), [undefined], 'Cannot order undefined');
      refuses(make([1]), 'a', 'among numbers');
      refuses(make([[1, 2]]), [1, startingWith('a')], 'among numbers');
      refuses(make([['a']]), [startingWith([1, startingWith('a')])], 'among strings');
      refuses(make(), [startingWith('a'), 1], 'last in a prefix');
    });

    it('cannot be stored, or be part of a key', () => {
      const collection = make<unknown>(['a']);
      for (const bad of [startingWith('a'), [startingWith('a')]])
        assert.throws(() => collection.insertInPlace(bad), TypeError, 'use it as a whole bound');
      assert.throws(() => rangeOf(collection, { from: [startingWith('a')] }), TypeError, 'whole bound');
      assertSame([...collection, collection.has(startingWith('a'))], ['a', false]);
    });
  });
}

describe('startingWith', () => {
  it('finds indexes, neighbours and totals in each sorted container, and indexes in an array', () => {
    forAllPrefixes((all, order, prefix, start, end) => {
      const bound = startingWith(prefix);
      const pairs = all.map((row) => [row, row] as const);
      assertSame([lowerBound(all, bound, order), upperBound(all, bound, order)], [start, end]);
      for (const each of [
        new SortedList(all, order),
        new SortedSet(all, order),
        new SortedMap(pairs, order),
        new RankedMap(pairs, order),
      ]) {
        const container = each as SortedSet<unknown, Row>;
        assertSame([container.lowerBound(bound), container.upperBound(bound)], [start, end]);
        assert.deepEqual(
          [container.lower(bound), container.ceiling(bound), container.floor(bound), container.higher(bound)],
          [start - 1, start, end - 1, end].map((index) => container.toArray()[index]),
        );
        assert.equal(
          container.aggregate(runningSum(() => 1)).total({ from: bound, through: bound }),
          end - start,
        );
      }
    });
  });

  it('finds the first item where that is alone in its run', () => {
    withRunLimit(2, () => {
      const set = new SortedSet(['a', 'aa', 'b', 'bb']);
      set.delete('aa');
      assertSame([set.lower(startingWith('b')), set.floor(startingWith('a'))], ['a', 'a']);
    });
  });

  it('keeps a loop within its bounds after a change', () => {
    const set = new SortedSet(['a', 'b', 'c']);
    const seen: string[] = [];
    for (const word of set.range({ through: startingWith('b') }))
      if (seen.push(word) === 1) set.add('bz').add('ca');
    assertSame(seen, ['a', 'b', 'bz']);
  });

  it('takes O(log n) comparisons', () => {
    const counter = counting();
    const set = new SortedSet(
      upTo(5000).map((id) => [id >> 10, id]),
      tupleOrder(counter),
    );
    counter.calls = 0;
    assert.equal(set.upperBound(startingWith([2])), 3072);
    assert.isBelow(counter.calls, 16);
  });

  it("refuses what is no prefix, and never reaches a user's comparer", () => {
    for (const bad of [5, null, undefined, new Date(), startingWith('a')])
      assert.throws(() => startingWith(bad as never), TypeError, 'A prefix must be a string');
    const order = (a: string, b: string) => a.localeCompare(b);
    assert.throws(() => new SortedSet(['a'], order).floor(startingWith('a')), TypeError, 'A prefix needs');
    assert.throws(() => lowerBound(['a'], startingWith('a'), order), TypeError, 'A prefix needs');
  });
});
