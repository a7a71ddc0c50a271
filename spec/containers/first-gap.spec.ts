import { assert } from 'chai';
import { IntervalMap, IntervalSet, descending, type IInterval } from '../../lib/index.js';
import { EXTENTS } from '../../lib/structures/intervals/first-gap.js';
import { Tree } from '../../lib/structures/tree/tree.js';
import { assertSame, callsOf, withRunLimit } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

function byScanning(intervals: Iterable<IInterval<number>>, from: number, length: number) {
  for (const { start, end } of intervals) {
    if (from < start && from + length <= start) return from;
    from = Math.max(from, end);
  }
  return from === Infinity ? undefined : from;
}

/** The number just below a positive one. */
const justBelow = (value: number) => value - value * (2 ** -53 + 2 ** -105);

describe('firstGap', () => {
  it('agrees with a scan, on clones and however the fractions round', () => {
    const random = new Random();
    for (const [limit, unit, base] of [
      [2, 1, 0],
      [4, 0.1, -20],
      [9, 0.1, 1e9],
      [128, 1 / 3, 0],
      [4, 1, 2 ** 53],
    ]) {
      withRunLimit(limit, () => {
        const maps = [new IntervalMap<number, number>()];
        const keyAt = (rank: number) => base + rank * unit;
        for (let step = 0; step < 2500; step++) {
          const [map, rank] = [random.pick(maps), random.below(900)];
          if (random.below(40) === 0) maps[random.below(maps.length + 1) % 4] = map.clone();
          if (random.below(4)) map.set(keyAt(rank), keyAt(rank + 1 + random.below(3)), random.below(2));
          else map.delete(keyAt(rank), keyAt(rank + random.below(4)));
          const [from, length] = [keyAt(random.below(900)), (1 + random.below(9)) * unit];
          assert.equal(map.firstGap(from, length), byScanning(map, from, length));
        }
      });
    }
  });

  it('gives a start at which that length can be added', () => {
    const set = new IntervalSet<number>().add(0, 0.1).add(0.3, 0.7).add(0.9, 1);
    assertSame([set.firstGap(0, 0.2), set.firstGap(0, 0.3 - 0.1)], [0.7, 0.1]);
  });

  it('takes bigints, dates and infinities', () => {
    const big = 2n ** 100n;
    const ids = new IntervalSet<bigint | number>()
      .add(-Infinity, big)
      .add(big + 1n, big + 2n)
      .add(big + 4n, big + 5n);
    assertSame(
      [1n, 2n, 2, 1.5, 3n, Infinity].map((length) => ids.firstGap(0n, length)),
      [big, big + 2n, big + 2n, big + 2n, big + 5n, big + 5n],
    );
    assertSame(
      [
        ids.add(big + 5n, Infinity).firstGap(0, 3),
        new IntervalSet<number>().firstGap(Infinity, 1),
        new IntervalSet<number>().firstGap(7, 1),
      ],
      [undefined, undefined, 7],
    );
    const mixed = new IntervalSet<bigint | number>().add(0, 1n).add(2, 3).add(4n, 5n).add(7, 8).add(20n, 21n);
    assertSame([mixed.firstGap(0, 2n), mixed.firstGap(0, 3)], [5n, 8]);
    const [nine, ten, noon, one] = [9, 10, 12, 13].map((hour) => new Date(hour * 3_600_000));
    const calendar = new IntervalSet<Date>().add(nine, ten).add(noon, one);
    assert.deepEqual([calendar.firstGap(nine, 7_200_000), calendar.firstGap(nine, 7_200_001)], [ten, one]);
  });

  it('gives a date that the caller may edit, of the class of the stored ones', () => {
    class Instant extends Date {}
    const at = (time: number) => new Instant(time);
    const calendar = new IntervalSet<Instant>().add(at(0), at(10)).add(at(20), at(30));
    for (const length of [5, 50]) {
      const start = calendar.firstGap(at(0), length);
      assert.instanceOf(start, Instant);
      start.setTime(-1);
    }
    assert.deepEqual(calendar.toArray(), [
      { start: at(0), end: at(10) },
      { start: at(20), end: at(30) },
    ]);
    const free = at(12);
    assert.strictEqual(calendar.firstGap(free, 5), free);
  });

  it('is right, and O(log n), where one end of each interval is a bigint and the other a number', () => {
    const conversions = [
      [Number, BigInt],
      [BigInt, Number],
    ] as const;
    for (const [toStart, toEnd] of conversions) {
      for (const [base, unit] of [
        [-5000, 1],
        [2 ** 60, 1024],
      ]) {
        const at = (rank: number) => base + rank * unit;
        const set = new IntervalSet<number | bigint>(
          upTo(5000).map((index) => ({ start: toStart(at(3 * index)), end: toEnd(at(3 * index + 2)) })),
        );
        set.delete(toEnd(at(12_000)), toStart(at(12_001)));
        const search = () =>
          assertSame(
            [1, 2, 3].map((length) => set.firstGap(at(0), length * unit)),
            [2, 11_999, 14_999].map((rank) => toEnd(at(rank))),
          );
        assert.isBelow(callsOf(Tree.prototype, 'at', search), 50);
      }
    }
  });

  it('goes by the exact distance between a bigint and a number', () => {
    const between = (end: number | bigint, start: number | bigint) =>
      new IntervalSet<number | bigint>()
        .add(-9, -8)
        .add(-8 + 0.25, end)
        .add(start, Infinity);
    const big = 2 ** 60;
    assertSame(
      [
        ...[2, 2.25].map((length) => between(1n, 3.5).firstGap(-9, length)),
        ...[2.5, 2.75].map((length) => between(0.5, 3n).firstGap(-9, length)),
        ...[256, 512].map((length) => between(big, BigInt(big) + 511n).firstGap(-9, length)),
        between(0, 10n ** 400n).firstGap(-9, Number.MAX_VALUE),
      ],
      [1n, undefined, 0.5, undefined, big, undefined, 0],
    );
  });

  it('is O(log n) after one call on any clone, even if every gap is too short by a hair', () => {
    const set = new IntervalSet(upTo(20_000).map((index) => ({ start: 2 * index, end: 2 * index + 1 })));
    const exact = new IntervalSet<number>();
    for (let start = 0; exact.size < 20_000; start = justBelow(start + 1 + 0.3)) exact.add(start, start + 1);
    for (const [original, wanted] of [
      [set, 2],
      [exact, 0.3],
    ] as const) {
      const { end } = original.last() ?? assert.fail();
      assert.equal(original.clone().firstGap(0, wanted), end);
      const step = () => {
        const draft = original.clone();
        draft.delete(5000.5, 5000.51);
        assert.equal(draft.firstGap(0, wanted), end);
      };
      assert.isBelow(callsOf(EXTENTS, 'combine', step), 400);
      assert.isBelow(callsOf(Tree.prototype, 'at', step), 50);
    }
  });

  it('refuses other keys, orders and lengths', () => {
    const set = new IntervalSet<number>().add(1, 2);
    for (const length of [0, -1, 0n]) assert.throws(() => set.firstGap(0, length), RangeError, 'above zero');
    for (const length of [NaN, '1', undefined])
      assert.throws(() => set.firstGap(0, length as never), TypeError, 'The length');
    for (const from of [NaN, new Date(0), undefined])
      assert.throws(() => set.firstGap(from as never, 1), TypeError);
    assert.throws(
      () => new IntervalSet<string>().firstGap('a', 1),
      TypeError,
      'a number, a bigint or a date',
    );
    for (const order of [descending, (a: number, b: number) => a - b])
      assert.throws(
        () => new IntervalSet<number>([], order).firstGap(0, 1),
        TypeError,
        'needs ascending order',
      );
  });
});
