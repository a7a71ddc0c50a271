import { assert } from 'chai';
import { Chain, ChainIterator, Link } from '../../lib/structures/chain.js';
import { Ring } from '../../lib/structures/ring.js';
import { ScanIterator } from '../../lib/structures/scan-iterator.js';
import { MAX_ARRAY_SIZE } from '../../lib/support/checks.js';
import { describe as show } from '../../lib/support/describe.js';
import {
  Deque,
  RankedMap,
  SortedList,
  SortedMap,
  SortedSet,
  ascending,
  descending,
  isSorted,
  nullsLast,
  runningSum,
  sorted,
} from '../../lib/index.js';
import { assertSame, containers } from '../support/fixtures.js';
import { treeOf } from '../support/invariants.js';
import { upTo } from '../support/random.js';

for (const { name, make, ordered } of containers) {
  describe(`${name}: what JavaScript callers pass`, () => {
    it('takes null for the items, the order or an option', () => {
      for (const order of [null, {}, { key: null, comparer: null }, Object.create(null)]) {
        assertSame(
          make<number>(null, order as never)
            .addAll([1, 2])
            .range({ after: 1 }),
          [2],
        );
      }
      assert.throws(() => make().addAll(null as never), TypeError, 'The items must be iterable');
    });

    it('says so when an order stands where the items go', () => {
      for (const items of [
        (a: number, b: number) => a - b,
        ascending,
        { key: Number },
        new Intl.Collator(),
        5,
      ]) {
        assert.throws(() => make(items as never), TypeError, 'the order goes after it');
      }
    });

    it('takes frozen and typed arrays, strings, and arrays with their own iterator', () => {
      assertSame(make(Object.freeze([1, 2])), [1, 2]);
      assertSame(make(Float32Array.of(0.5, 2)), [0.5, 2]);
      assertSame(make(BigInt64Array.of(1n, 2n)), [1n, 2n]);
      assertSame(make('ab'), ['a', 'b']);
      assertSame(make(Object.assign([9], { [Symbol.iterator]: () => [1, 2].values() })), [1, 2]);
    });

    it('reads a hole as undefined', () => {
      const sparse: (number | undefined)[] = Object.assign([], { 0: 1, 2: 3 });
      const expected = ordered ? [1, 3, undefined] : [1, undefined, 3];
      assertSame(make(sparse, nullsLast<number>()), expected);
      assertSame(make(sparse, { key: (value) => value ?? 9 }), expected);
      if (ordered) assert.throws(() => make(sparse), TypeError, 'Cannot order undefined');
    });

    if (ordered) {
      it('adds nothing from a batch with one bad item, wherever it stands', () => {
        for (const size of [0, 3, 200]) {
          for (const bad of ['7', NaN, null, new Date(NaN)]) {
            for (const batch of [
              [bad, 0.5, 1.5],
              [0.5, bad, 1.5],
              [0.5, 1.5, bad],
            ]) {
              const collection = make<unknown>(upTo(size));
              assert.throws(() => collection.addAll(batch), TypeError, 'Cannot order');
              assertSame(collection.add(999), [...upTo(size), 999]);
            }
          }
        }
      });
    }

    it('takes a million items in one addAll', () => {
      const million = upTo(1_000_000).map((index) => (index * 7919) % 1_000_000);
      const collection = make([-1]).addAll(million);
      assertSame(
        [collection.size, collection.elementAt(3), collection.last()],
        ordered ? [1_000_001, 2, 999_999] : [1_000_001, million[2], million.at(-1)],
      );
    });

    if (name !== 'Deque') {
      it('refuses at once an array beyond the limit', () => {
        for (const order of [undefined, { key: Number }])
          assert.throws(
            () => make(new Array<number>(MAX_ARRAY_SIZE + 1), order),
            RangeError,
            'split the data',
          );
      });
    }
  });
}

describe('error messages', () => {
  const cyclic: Record<string, unknown> = {};
  cyclic.self = [cyclic];
  const hostile = { toString: () => assert.fail(), valueOf: () => assert.fail() };

  it('show a value in a few words', () => {
    const shown: [unknown, string][] = [
      ['7', '"7" (a string)'],
      ['x'.repeat(40), `"${'x'.repeat(40)}" (a string)`],
      ['x'.repeat(41), `"${'x'.repeat(40)}…" (a string)`],
      [7n, '7n'],
      [Symbol('tag'), 'Symbol(tag)'],
      [Number, 'a function'],
      [new Date(0), '1970-01-01T00:00:00.000Z'],
      [new Date(NaN), 'Invalid Date'],
      [upTo(4), '[0, 1, 2, 3]'],
      [[null, 'a', [], cyclic, 5], '[null, "a", [Array], {self}, …]'],
      [Object.create(null), '{}'],
      [hostile, '{toString, valueOf}'],
      [new Map(), '[Map]'],
    ];
    for (const [value, text] of shown) assert.equal(show(value), text);
  });

  it('stay short for huge and odd values, wherever they are passed', () => {
    const huge = 'x'.repeat(1e6);
    const values = [
      huge,
      10n ** 5000n,
      Symbol(huge),
      new Array(1e6).fill(huge),
      { [huge]: 1 },
      new Float64Array(1e6),
      cyclic,
      hostile,
    ];
    const calls: ((value: never) => unknown)[] = [
      (value) => new SortedList([true]).add(value),
      (value) => new Deque([1]).elementAt(value),
      (value) => new Deque([], { maxSize: value }),
      (value) => new Deque([], value),
      (value) => new SortedList([true]).range(value),
      (value) => sorted([1, 2], () => value),
      (value) => new SortedMap([[true, 1]]).set(value, 1),
    ];
    for (const call of calls) {
      for (const value of values)
        assert.throws(
          () => call(value as never),
          /^(Cannot order|Bad index|maxSize|The |Unknown|A comparer).{0,300}$/,
        );
    }
  });
});

describe('counters', () => {
  it('notice a change of exactly 2^32 versions, and carry on past it', () => {
    const list = new SortedList(['a', 'b']);
    const [iterator, view] = [list.reversed(), list.range({ from: 'b' })];
    treeOf(list).version += 2 ** 32 - 1;
    list.add('c');
    assert.throws(() => iterator.next(), /changed during iteration/);
    assertSame(view, ['b', 'c']);
  });

  it('of a ring and of a chain do the same', () => {
    const ring = new Ring<string>();
    const chain = new Chain<string>();
    const cases = [
      { state: ring, add: () => ring.push('a'), iterate: () => new ScanIterator(ring.scan(1)) },
      {
        state: chain,
        add: () => chain.attach(new Link('a'), chain.last, undefined),
        iterate: () => new ChainIterator(chain, 1),
      },
    ];
    for (const { state, add, iterate } of cases) {
      add();
      const iterator = iterate();
      state.version += 2 ** 32 - 1;
      add();
      assert.throws(() => iterator.next(), /changed during iteration/);
      assertSame(iterate(), ['a', 'a']);
    }
  });
});

describe('a property that another library has put on Object.prototype', () => {
  it('is no unknown option or bound', () => {
    const work = () => [
      ...new SortedSet([1, 2], { comparer: descending }).range({ from: 1 }),
      ...new Deque([1, 2], { maxSize: 1 }).range({}),
      new RankedMap([['a', 3]], { ties: descending }).aggregate(runningSum(([, n]) => n)).total({ from: 3 }),
      isSorted([1, 1], { strict: true }),
    ];
    Object.assign(Object.prototype, { extra: {} });
    try {
      assertSame(work(), [1, 2, 3, false]);
      assert.throws(() => new SortedSet([1]).range({ extra: 1 } as never), 'Unknown bound "extra"');
    } finally {
      Reflect.deleteProperty(Object.prototype, 'extra');
    }
  });
});

describe('a key of -0', () => {
  it('reaches the callback of getOrInsertComputed as 0, and is stored as set would store it', () => {
    const maps = [new RankedMap<number, number>(), new SortedMap<number, number>()];
    assertSame(
      maps.flatMap((map) => [map.getOrInsertComputed(-0, (key) => key), ...map.keys()]),
      [0, 0, 0, -0],
    );
  });
});
