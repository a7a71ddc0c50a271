// The codes of two fields are only hints. Right ones save comparisons, and wrong ones change no answer.
import { assert } from 'chai';
import {
  RankedMap,
  SortedList,
  SortedMap,
  SortedSet,
  ascending,
  by,
  descending,
  inOrderOf,
  nullsFirst,
  nullsLast,
  sorted,
  tupleOrder,
  type Comparer,
  type Order,
} from '../../lib/index.js';
import { Mode, coderFor } from '../../lib/ordering/coder.js';
import { Ordering, readOrder } from '../../lib/ordering/ordering.js';
import { addEach, assertSame, callsOf, withRunLimit } from '../support/fixtures.js';
import { assertSound, keysReadIn } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';
import { withRandomHints } from '../support/wrong-hints.js';

type Pair = [unknown, unknown];
const [first, second] = [0, 1].map((at) => (pair: Pair) => pair[at]);
const pairsOf = (firsts: unknown[], seconds: unknown[]) =>
  firsts.flatMap((a) => seconds.map((b): Pair => [a, b]));
const forms = {
  thenBy: by(first).thenBy(second),
  tuples: undefined,
  tupleOrder: tupleOrder(ascending, ascending),
} as Record<string, Order<Pair>>;

describe('the hints of two fields', () => {
  const numbers = [
    -Infinity,
    -(2 ** 60),
    -7,
    -1.5,
    -1,
    -0.25,
    0,
    0.5,
    1,
    1n + 1n,
    2.75,
    3,
    1.7e12,
    2n ** 70n,
    Infinity,
  ];
  const fields: [unknown[], Comparer<never>][] = [
    [numbers, ascending],
    [numbers, descending],
    [['', 'a', 'ab', 'b', 'é', 'tenant-1', 'tenant-2'], ascending],
    [['a', 'b'], descending],
    [[-5, 0, 1.7e12].map((time) => new Date(time)), ascending],
    [[false, true], ascending],
    [[Uint8Array.of(1), Uint8Array.of(1, 2), Uint8Array.of(2)], ascending],
    [['high', 'low', 'none'], inOrderOf(['high', 'low', 'none'])],
    [[null, 1, 2], nullsLast(descending)],
    [[null, -1, 2], nullsFirst()],
  ];

  it('never fall where the keys rise, and tell all first fields apart but long texts', () => {
    for (const [firsts, firstOrder] of fields) {
      for (const [seconds, secondOrder] of fields) {
        const orders = [
          by(first as never, firstOrder).thenBy(second as never, secondOrder),
          tupleOrder(firstOrder, secondOrder),
        ] as Comparer<Pair>[];
        for (const order of [...orders, ...orders.map((each) => each.reversed())]) {
          const keys = pairsOf(firsts, seconds).sort(order);
          const coder = coderFor(readOrder<Pair, Pair>(order), keys[0]);
          if (coder.mode !== Mode.Hints) continue;
          const codes = keys.map((key) => coder.encode(key));
          assert.isTrue(
            codes.every((code, at) => at === 0 || code >= codes[at - 1]),
            `${firsts.join()} and ${seconds.join()}`,
          );
          if (order === orders[0]) assert.isAtLeast(new Set(codes).size, firsts.length - 1);
        }
      }
    }
  });

  for (const [form, order] of Object.entries(forms)) {
    const rows = pairsOf(
      upTo(5),
      upTo(600).map((at) => 1.7e12 + 60_000 * at),
    );

    it(`lead a search under ${form} straight to its place, whatever it is for`, () => {
      const set = addEach(new SortedSet<Pair>([], order), new Random().shuffled(rows));
      const searches = ['has', 'get', 'indexOf', 'lowerBound', 'upperBound', 'floor', 'higher'] as const;
      for (const [priority, time] of [rows[77], rows[1500], rows[2990]])
        for (const probe of [
          [priority, time],
          [priority, Number(time) + 30_000],
        ] as Pair[])
          for (const method of searches)
            assert.isAtMost(
              keysReadIn(set, () => set[method](probe)),
              3,
              method,
            );
    });

    it(`let a sort under ${form} compare each key about once`, () => {
      const shuffled = new Random().shuffled(rows);
      assert.isBelow(
        callsOf(Ordering.prototype, 'compare', () => assertSame(sorted(shuffled, order), rows)),
        1.1 * rows.length,
      );
    });

    it(`keep a sort under ${form} stable, however wrong they are`, () => {
      const random = new Random();
      const items = upTo(500).map((): Pair => [random.below(4), random.below(4)]);
      const expected = items.toSorted(forms.thenBy as Comparer<Pair>);
      for (const oneIn of [1, 20])
        withRandomHints(random, oneIn, () => assertSame(sorted(items, order), expected));
    });

    it(`do not hide second fields of two kinds under one first field, under ${form}`, () => {
      withRunLimit(4, () => {
        const [stray, others] = [[2, 'text'] as Pair, pairsOf(upTo(5), upTo(9))];
        const list = new SortedList(others, order);
        for (const mistake of [
          () => list.add(stray),
          () => list.floor(stray),
          () => list.addAll([stray, ...others]),
          () => list.addAll(new SortedList([stray], order)),
          () => sorted([...others, stray], order),
          () => new SortedSet([stray], order).union(new SortedSet(others, order)),
          () => new RankedMap(others.entries(), order).set(0, stray),
        ])
          assert.throws(mistake, TypeError, 'Cannot order');
        assertSame([list.has(stray), list.insertInPlace([2.5, 'text']), list.size], [false, 27, 46]);
      });
    });

    it(`check the whole of a key whose first field alone would place it, under ${form}`, () => {
      const set = new SortedSet(pairsOf([1, 3, 5], [0]), order);
      for (const method of ['add', 'floor'] as const)
        assert.throws(() => set[method]([2, NaN]), TypeError, 'Cannot order NaN');
    });
  }

  it('are kept for each kind of first field that has one, and for no other', () => {
    const modeFor = (value: unknown) => coderFor(readOrder<Pair, Pair>(forms.thenBy), [value, 0]).mode;
    for (const value of [1, 1n, 'a', true, new Date(), Uint8Array.of(1)])
      assert.equal(modeFor(value), Mode.Hints);
    for (const value of [[1], { compareTo: () => 0 }]) assert.equal(modeFor(value), Mode.None);
  });

  it('are not paired with the codes of tuples that are led by text', () => {
    withRunLimit(4, () => {
      const [byNumber, byText] = [[1], []].map((key) => new SortedSet<number[]>([key]));
      byNumber.addAll(pairsOf([1], upTo(20)));
      byText.addAll(pairsOf([2], upTo(20)));
      for (const set of [byNumber.union(byText), byText.union(byNumber), byText.clone().addAll(byNumber)]) {
        assertSound(set);
        assert.equal(set.size, 42);
      }
    });
  });

  it("leave a probe's second field unread unless its first field ties", () => {
    withRunLimit(4, () => {
      const order = by((task: { priority: number; due?: Date }) => task.priority).thenBy((task) =>
        (task.due as Date).getTime(),
      );
      const tasks = upTo(40).map((at) => ({ priority: 2 * (at >> 2), due: new Date(at) }));
      for (const sorted of [new SortedSet(tasks, order), new SortedList(tasks, order)]) {
        for (const probe of [-1, 3, 4.5, 99].map((priority) => ({ priority })))
          assertSame(
            [sorted.has(probe), sorted.get(probe), sorted.indexOf(probe), sorted.delete(probe)],
            [false, undefined, -1, false],
          );
        assert.throws(() => sorted.has({ priority: 4 }), TypeError, 'getTime');
      }
    });
  });

  it('are confirmed by the first field alone, where that tells the neighbours apart', () => {
    let origin = 0;
    const order = by((time: number) => time - origin).thenBy(() => 0);
    const set = new SortedSet([10, 20, 30, 40], order);
    for (origin of [0, -8, 8])
      assertSame(
        [15, 25, 35].map((time) => set.lowerBound(time)),
        [1, 2, 3],
      );
  });

  it('leave it to the fields, each in its own direction, where the codes tie', () => {
    const rows = pairsOf([2 ** 40, 2 ** 41], upTo(9));
    const directions = [ascending, descending] as Comparer<unknown>[];
    for (const order of directions.flatMap((a) => directions.map((b) => by(first, a).thenBy(second, b))))
      withRunLimit(4, () => {
        const set = addEach(new SortedSet<Pair>([], order), new Random().shuffled(rows));
        const expected = rows.toSorted(order);
        assertSame(set, expected);
        for (const [index, row] of expected.entries())
          assertSame(
            [set.has(row), set.get(row), set.indexOf(row), set.lowerBound(row), set.upperBound(row)],
            [true, row, index, index, index + 1],
          );
      });
  });

  it('leave the confirming to the comparer where a field is a rank or may be null', () => {
    const ranked = new SortedSet(['low', 'high', 'top'], inOrderOf(['low', 'mid', 'high', 'top']));
    assertSame(ranked.add('mid'), ['low', 'mid', 'high', 'top']);
    // The number that stands in for null is the largest finite one, so infinity seems to come after it.
    const nullable = new SortedList(
      [1, Infinity, null],
      by((x: number | null) => x, nullsLast()).thenBy(() => 0),
    );
    assertSame(nullable.add(null).add(Infinity), [1, Infinity, Infinity, null, null]);
  });

  it('do not misorder when the origin of a selector moves', () => {
    let now = 0;
    for (const order of [by((due: number) => due - now), by<number>(() => 1).thenBy((due) => due - now)]) {
      now = 0;
      const [list, set] = [new SortedList([10, 20], order), new SortedSet([10, 20], order)];
      const map = new SortedMap<number, null>([], order).set(10, null).set(20, null);
      const board = new RankedMap(Object.entries({ a: 10, tie: 10, b: 20 }), order);
      now = 8;
      for (const keys of [list.add(15), set.add(15), map.set(15, null).keys()])
        assertSame(keys, [10, 15, 20]);
      assertSame(board.set('c', 15).set('a', 10).keys(), ['a', 'tie', 'c', 'b']);
    }
  });
});
