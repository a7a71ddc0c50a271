import { inspect } from 'node:util';
import { assert } from 'chai';
import { RankedMap, ascending, by, startingWith, descending, type Order } from '../../lib/index.js';
import { assertSame, byKey, item, withRunLimit, type Item } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

const scores = () => new RankedMap(Object.entries({ a: 5, b: 7, c: 9 }));

describe('RankedMap', () => {
  it('moves a changing score, and keeps the old one when a new one is refused', () => {
    const map = scores().set('a', 20);
    assertSame([...map.keys(), map.size], ['b', 'c', 'a', 3]);
    for (const key of ['a', 'new'])
      for (const bad of [NaN, '7', undefined])
        assert.throws(() => map.set(key, bad as never), TypeError, 'Cannot order');
    assertSame([map.get('a'), map.indexOf('a'), map.has('new'), map.size], [20, 2, false, 3]);
    const empty = new RankedMap<string, number>();
    assert.throws(() => empty.set('a', NaN), TypeError);
    assert.isFalse(empty.has('a'));
  });

  it('gives shared ranks, and keeps the top', () => {
    const board = new RankedMap(Object.entries({ w: 70, x: 90, y: 50, z: 70 }), descending);
    assertSame(
      board.map(([, score]) => board.lowerBound(score) + 1),
      [1, 2, 2, 4],
    );
    assertSame([board.deleteSlice(2), ...board.keys(), board.has('z')], [2, 'x', 'w', false]);
  });

  it('keeps ties in the order in which they reached the value', () => {
    const map = scores().set('c', 7).set('a', 7).set('b', 7);
    assertSame(map.keys(), ['b', 'c', 'a']);
  });

  it('takes any keys, equal as in a Map', () => {
    const keys = [NaN, -0, undefined, null, {}, '0', 0n];
    const map = new RankedMap<unknown, number>(keys.map((key, index) => [key, index]));
    assertSame(map.keys(), [...new Map(keys.map((key) => [key, 0])).keys()]);
    assertSame(
      [...keys, 0, {}].map((key) => map.indexOf(key)),
      [...upTo(7), 1, -1],
    );
  });

  it('has the rest of Map', () => {
    const map = scores();
    assertSame(
      [map.getOrInsert('a', 0), map.getOrInsert('d', 6), map.getOrInsertComputed('ee', (key) => key.length)],
      [5, 6, 2],
    );
    const lines: string[] = [];
    scores().forEach((value, key, self) => lines.push(`${key}${value}/${self.size}`));
    assertSame(lines, ['a5/3', 'b7/3', 'c9/3']);
    assert.deepEqual([...new Map(map)], [...map.entries()]);
    assert.equal(inspect(scores()), "RankedMap(3) { 'a' => 5, 'b' => 7, 'c' => 9 }");
    assert.deepEqual(new RankedMap(JSON.parse(JSON.stringify(map)) as [string, number][]), map);
    assert.deepEqual(
      [map.floor(8), map.higher(7), map.deleteAt(0), map.has('ee')],
      [['b', 7], ['c', 9], ['ee', 2], false],
    );
    map.clear();
    assertSame([map.size, map.get('a'), map.delete('a')], [0, undefined, false]);
    assert.throws(() => new RankedMap([1] as never), TypeError, 'An entry must be');
    assert.throws(() => new RankedMap(descending as never), TypeError, 'The entries must be iterable');
    assert.throws(() => map.getOrInsertComputed('a', 1 as never), TypeError, 'The callback');
  });

  it('merges as setting one by one would, or not at all', () => {
    const map = scores().merge(
      [
        ['a', 2],
        ['d', 7],
        ['d', 0],
        ['b', 0],
      ],
      (old, added) => old + added,
    );
    assert.deepEqual(map.toArray(), Object.entries({ b: 7, a: 7, d: 7, c: 9 }));
    const iterator = map.keys();
    assert.throws(() => map.merge(Object.entries({ e: 1, b: 99, a: NaN })), TypeError, 'Cannot order NaN');
    assert.throws(() => map.merge([], 5 as never), TypeError, 'combine');
    assert.throws(() => map.merge([5] as never), TypeError, 'An entry');
    assertSame([map.merge([]).has('e'), map.get('b'), ...iterator], [false, 7, 'b', 'a', 'd', 'c']);
    assertSame(map.merge(map, (old) => -old).keys(), ['c', 'b', 'a', 'd']);
  });

  it('finds its entries after a merge that failed had renumbered them', () => {
    const map = new RankedMap(
      upTo(9).map((key) => [key, key] as const),
      (a, b) => a - b,
    );
    const crowded = upTo(900).map((index) => [index + 9, 4 + 1 / (index + 2)] as const);
    assert.throws(() => map.merge([[5, 0], ...crowded, [0, NaN]]), TypeError);
    assertSame(
      upTo(9).map((key) => map.indexOf(key)),
      upTo(9),
    );
    assertSame(
      map.merge(crowded).map(([key]) => map.indexOf(key)),
      upTo(909),
    );
  });

  it('leaves a value that was edited under a comparer in its place, if it is still in order there', () => {
    const [a, b] = [item('a', 1), item('b', 2)];
    const map = new RankedMap(Object.entries({ a, b }), (x, y) => x.key - y.key);
    a.key = 2;
    assertSame(map.set('a', a).keys(), ['a', 'b']);
  });

  it('throws on the step after a change', () => {
    const map = scores();
    const iterators = [map.keys(), map.values(), map.entries(), map.reversed(), map.range({}).keys()];
    map.set('a', 5);
    for (const iterator of iterators) assert.throws(() => iterator.next(), /changed during iteration/);
  });

  const orders: Record<string, Order<Item, unknown>> = {
    'a key': byKey,
    'a comparer': (a, b) => a.key - b.key,
    by: by((entry: Item) => entry.key),
    'a key that gives a tuple': { key: (entry) => [entry.key] },
  };

  for (const [name, order] of Object.entries(orders)) {
    it(`moves a value that was edited in place, under ${name}`, () => {
      withRunLimit(4, () => {
        const random = new Random();
        const values = upTo(60).map((index) => item(String(index), index));
        const map = new RankedMap<string, Item, unknown>(
          values.map((value) => [value.name, value]),
          order,
        );
        for (let step = 1; step < 600; step++) {
          const value = random.pick(values);
          value.key = random.pick([value.key + 1, value.key - 1, random.below(80)]) + step / 4096;
          const fresh = step % 5 === 0 ? Object.assign({}, value) : value;
          values[values.indexOf(value)] = fresh;
          assert.isAtLeast(map.indexOf(value.name), 0);
          map.set(value.name, fresh);
          assertSame(
            map.values(),
            values.toSorted((a, b) => a.key - b.key),
          );
        }
      });
    });
  }

  it('finds and moves a tuple that was edited in place, under natural order', () => {
    withRunLimit(4, () => {
      const values = upTo(20).map((index) => [index]);
      const map = new RankedMap(values.entries());
      values[2][0] = 15.5;
      assert.equal(map.indexOf(2), 2);
      assertSame(map.set(2, values[2]).keys(), upTo(20).toSpliced(2, 1).toSpliced(15, 0, 2));
    });
  });

  it('puts a fresh value after its ties, however the old one was edited', () => {
    for (const index of upTo(12)) {
      for (const [edited, key] of [-99, 99].flatMap((far) => upTo(4).map((near) => [far, near]))) {
        const values = upTo(12).map((rank) => item(String(rank), Math.round(rank / 3)));
        const map = new RankedMap(values.entries(), orders['a comparer']);
        const fresh = item('fresh', key);
        values[index].key = edited;
        assertSame(
          map.set(index, fresh).values(),
          [...values.toSpliced(index, 1), fresh].sort((a, b) => a.key - b.key),
        );
      }
    }
  });

  it('puts an edited value after its new ties, where a key shows that it has changed', () => {
    for (const order of [orders['a key'], orders['a key that gives a tuple']]) {
      const [a, b] = [item('a', 1), item('b', 2)];
      const map = new RankedMap<string, Item, unknown>(
        [
          ['a', a],
          ['b', b],
        ],
        order,
      );
      a.key = 2;
      assertSame(map.set('a', a).keys(), ['b', 'a']);
    }
  });

  it('finds an entry among thousands that tie, in O(log n) comparisons', () => {
    let calls = 0;
    for (const order of [undefined, (a: number, b: number) => (calls++, a - b)]) {
      const map = new RankedMap<number, number>(
        upTo(5000).map((key) => [key, 1] as const),
        order,
      ).set(-1, 2);
      calls = 0;
      assertSame(
        [map.indexOf(4321), map.delete(77), map.set(4000, 1).indexOf(4000), map.set(9, 2).indexOf(9)],
        [4321, true, 3999, 4999],
      );
      assert.isBelow(calls, 40);
    }
  });

  it('finds every entry after many inserts at one place', () => {
    for (const valueAt of [(index: number) => 1 - 1 / (index + 2), (index: number) => 1 / (index + 2)]) {
      const map = new RankedMap<number, number>(
        [
          [-1, 0],
          [-2, 1],
        ],
        (a, b) => a - b,
      );
      for (const index of upTo(3000)) map.set(index, valueAt(index));
      assertSame(
        map.map(([key]) => map.indexOf(key)),
        upTo(3002),
      );
    }
  });
});

describe('a RankedMap with ties', () => {
  const board = () =>
    new RankedMap(Object.entries({ d: 5, b: 5, e: 9, c: 5, a: 1 }), {
      comparer: descending,
      ties: ascending,
    });

  it('orders equal values by key, in a clone and after JSON too', () => {
    const loaded = new RankedMap(JSON.parse(JSON.stringify(board())) as [string, number][], {
      comparer: descending,
      ties: ascending,
    });
    for (const map of [board(), board().clone(), loaded])
      assertSame(map.set('a', 5).keys(), ['e', 'a', 'b', 'c', 'd']);
  });

  it('lets arrival decide where the keys tie too', () => {
    const map = new RankedMap(Object.entries({ bb: 1, z: 1, aa: 1 }), {
      ties: by((key: string) => key.length),
    });
    assertSame(
      [...map.set('bb', 1).keys(), map.lowerBound(1, 'xx'), map.upperBound(1, 'x')],
      ['z', 'bb', 'aa', 1, 1],
    );
  });

  it('pages on from a member that has gone', () => {
    const map = board();
    map.delete('b');
    assertSame(
      [
        map.upperBound(5, 'b'),
        map.lowerBound(5, 'd'),
        map.upperBound(5, 'd'),
        map.lowerBound(5),
        map.upperBound(5, undefined),
      ],
      [1, 2, 3, 1, 3],
    );
  });

  it('ignores the key of a bound without the option', () => {
    assertSame(
      [
        scores().lowerBound(7, 'z'),
        scores().upperBound(7, 'a'),
        ...[5, 9].map(scores().lowerBound.bind(scores())),
      ],
      [1, 2, 0, 2],
    );
  });

  it('takes a comparer object that has other data named ties', () => {
    const comparer = { ties: 0, compare: (a: number, b: number) => b - a };
    assertSame(new RankedMap(scores(), comparer).values(), [9, 7, 5]);
  });

  it('refuses bad input by name, and stays as it was', () => {
    const map = board() as RankedMap<unknown, number>;
    const mistakes: [() => unknown, string][] = [
      [() => map.set({}, 77), 'Cannot order {}'],
      [() => map.set(7, 5), 'among strings'],
      [() => map.set('z', NaN), 'Cannot order NaN'],
      [() => map.upperBound(77, NaN), 'Cannot order NaN'],
      [() => map.upperBound(startingWith('a') as never, 'a'), 'cannot follow startingWith'],
      [
        () =>
          new RankedMap([['a', 'b']], { comparer: () => 0, ties: ascending }).lowerBound(
            startingWith('a') as never,
            'a',
          ),
        'cannot follow startingWith',
      ],
      [() => new RankedMap([], { ties: 5 as never }), 'A comparer must be'],
      [
        () => new RankedMap([], { compare: descending, ties: ascending } as never),
        'Unknown option "compare"',
      ],
      [
        () =>
          new RankedMap(
            [
              [1, 0],
              [2, 0],
            ],
            { ties: (a, b) => (a > b) as never },
          ),
        'must return a number',
      ],
    ];
    for (const [mistake, message] of mistakes) assert.throws(mistake, TypeError, message);
    assert.deepEqual(map.toArray(), board().toArray());
  });

  it('finds an entry among thousands that tie, in O(log n) comparisons', () => {
    let calls = 0;
    const map = new RankedMap(
      upTo(5000).map((key) => [key, 1] as [number, number]),
      { ties: (a, b) => (calls++, b - a) },
    );
    calls = 0;
    assertSame([map.indexOf(999), map.delete(77), map.set(0.5, 1).upperBound(1, 1)], [4000, true, 4998]);
    assert.isBelow(calls, 4 * 15);
  });

  it('still finds and removes the very entry after its key has been edited', () => {
    withRunLimit(4, () => {
      const keys = upTo(40).map((index) => item('member', index));
      const map = new RankedMap(
        keys.map((key) => [key, 0] as const),
        { ties: (a, b) => a.key - b.key },
      );
      for (const key of keys) key.key *= -1;
      assertSame(
        keys.map((key) => map.indexOf(key)),
        upTo(40),
      );
      assertSame([map.delete(keys[20]), ...map.keys()], [true, ...keys.toSpliced(20, 1)]);
    });
  });

  it('moves a value that was edited in place to its place among its new ties', () => {
    const [a, b] = [item('a', 2), item('b', 1)];
    const map = new RankedMap(Object.entries({ a, b }), {
      comparer: (x, y) => x.key - y.key,
      ties: ascending,
    });
    b.key = 2;
    assertSame(map.set('b', b).keys(), ['a', 'b']);
  });
});

describe('a RankedMap whose values are edited in place', () => {
  it('moves the first entry of a run past the prefix that the run shares', () => {
    const values = upTo(200).map((index) => [1, index]);
    const map = new RankedMap(values.entries());
    values[124].splice(0, 2, 2, 154);
    assert.equal(map.set(124, values[124]).indexOf(124), 199);
  });
});
