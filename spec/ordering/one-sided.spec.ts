import { assert } from 'chai';
import { SortedList, SortedMap, SortedSet, by, type Comparison, type Order } from '../../lib/index.js';
import { assertSame, byKey, item, withRunLimit, type Item } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

describe('a comparer that gives only one sign', () => {
  const oneSided = {
    negative: (a: number, b: number) => (a > b ? 1 : 0),
    positive: (a: number, b: number) => (a < b ? -1 : 0),
  };

  for (const [sign, compare] of Object.entries(oneSided)) {
    it(`is refused by sets and maps if it is never ${sign}`, () => {
      const message = `The comparer is never ${sign}`;
      const many = upTo(500).map((index) => (index * 37) % 500);
      for (const items of [[3, 1, 2], [...upTo(99).fill(3), 1, 4], many]) {
        assert.throws(() => new SortedSet(items, compare), TypeError, message);
        assert.throws(
          () =>
            new SortedMap(
              items.map((key) => [key, 0]),
              compare,
            ),
          TypeError,
          message,
        );
        const byName = by((entry: Item) => entry.name).thenBy((entry) => entry.key, compare);
        assert.throws(
          () =>
            new SortedSet(
              items.map((key) => item('same', key)),
              byName,
            ),
          TypeError,
          message,
        );
      }
      const set = new SortedSet([2], compare).clone();
      const dropped = sign === 'negative' ? 1 : 3;
      for (let attempt = 0; attempt < 50; attempt++)
        assert.throws(() => set.add(dropped), TypeError, message);
      assertSame(set, [2]);
    });

    it(`is refused by every call that would drop a key, and by no lookup, if it is never ${sign}`, () => {
      const stored = upTo(40).map((index) => (sign === 'negative' ? index : -index));
      const dropped = sign === 'negative' ? -1 : 1;
      const set = new SortedSet<number>([], compare);
      const map = new SortedMap<number, number>([], compare);
      for (const key of stored) map.set(key, set.add(key).size);
      for (const drop of [
        () => set.insertInPlace(dropped),
        () => set.replace(dropped),
        () => set.addAll([dropped]),
        () => set.addAll(upTo(9).fill(dropped)),
        () => set.union(new Set([dropped])),
        () => new SortedSet([0], compare).symmetricDifference(new SortedSet([dropped], compare)),
        () => map.set(dropped, 0),
        () => map.getOrInsert(dropped, 0),
        () => map.getOrInsertComputed(dropped, () => 0),
        () => map.merge([[dropped, 0]]),
      ])
        assert.throws(drop, TypeError, `never ${sign}`);
      assertSame([set.size, map.size], [40, 40]);
      for (const method of ['has', 'get', 'indexOf', 'floor', 'lowerBound', 'delete'] as const)
        for (const container of [set, map]) assert.doesNotThrow(() => container[method](dropped));
    });
  }

  it('is refused as a compareTo method too', () => {
    const version = (major: number) => ({
      major,
      compareTo: (other: { major: number }) => +(major > other.major),
    });
    assert.throws(() => new SortedSet([3, 1, 2].map(version)), TypeError, 'never negative');
  });

  it('is not the fault named when a sound comparer changes the set at a tie', () => {
    for (const probe of upTo(40)) {
      let armed = false;
      const set: SortedSet<number> = new SortedSet(upTo(40), (a, b) => {
        if (armed && a === b) {
          armed = false;
          set.delete(probe - 1);
          set.delete(probe);
        }
        return a - b;
      });
      armed = true;
      assert.throws(() => set.add(probe), Error, 'callback changed');
    }
  });

  it('is looked for at the first 32 ties only', () => {
    const asked: Item[] = [];
    const stored = item('a', 1);
    const set = new SortedSet([stored, item('b', 2)], (a, b) => (asked.push(a), a.key - b.key));
    asked.length = 0;
    upTo(100).forEach(() => set.add(item('again', 1)));
    assert.lengthOf(
      asked.filter((first) => first === stored),
      32,
    );
  });

  it('differs from one that is never zero, which keeps every item', () => {
    withRunLimit(2, () => assertSame(new SortedSet([3, 1, 2, 1], (a, b) => (a > b ? 1 : -1)), [1, 1, 2, 3]));
  });
});

describe('a SortedList under a comparer that is never zero', () => {
  const neverZero = [(a: number, b: number) => (a > b ? 1 : -1), (a: number, b: number) => (a < b ? -1 : 1)];

  for (const compare of neverZero) {
    it(`finds a number under ${String(compare)}`, () => {
      const list = new SortedList([3, 1, 2], compare);
      assertSame(
        [list.has(2), list.indexOf(2), list.delete(2), list.has(2), ...list],
        [true, 1, true, false, 1, 3],
      );
    });

    it(`finds each item and key among ties under ${String(compare)}`, () => {
      const byItem = (a: Item, b: Item) => compare(a.key, b.key);
      const orders: [Order<Item, unknown>, (entry: Item) => unknown][] = [
        [byItem, (entry) => entry],
        [{ key: byKey.key, comparer: compare as Comparison<unknown> }, byKey.key],
        [by((entry: Item) => entry.key >> 2).thenBy(byKey.key, compare), (entry) => entry],
      ];
      for (const [order, keyOf] of orders) {
        withRunLimit(4, () => {
          const items = new Random().shuffled(
            upTo(60).map((index) => item('', 2 * Math.floor(index ** 0.6))),
          );
          const list = new SortedList(items, order);
          for (const probe of upTo(26).map((key) => item('absent', key - 1))) {
            const [key, ties] = [keyOf(probe), list.filter((entry) => entry.key === probe.key)];
            assertSame(
              [
                list.has(probe),
                list.hasKey(key),
                list.count(key),
                list.get(key),
                list.clone().deleteKey(key),
              ],
              [false, ties.length > 0, ties.length, ties[0], ties.length > 0],
            );
          }
          for (const entry of items) {
            const rest = list.filter((other) => other !== entry);
            assertSame([list.indexOf(entry)], [list.toArray().indexOf(entry)]);
            assertSame([list.has(entry), list.delete(entry), ...list], [true, true, ...rest]);
          }
        });
      }
    });
  }

  it('is asked with the keys swapped only after a miss, and may then answer with no number', () => {
    let swaps = 0;
    const list = new SortedList<Item | number>(
      upTo(1000).map((key) => item('', key)),
      (a, b) => {
        if (typeof b === 'number') swaps++;
        return (typeof a === 'number' ? a : a.key) - (b as Item).key;
      },
    );
    assertSame([upTo(1000).every((key) => list.hasKey(key) && list.count(key) === 1), swaps], [true, 0]);
    assert.isFalse(list.hasKey(5.5));
    assert.isAtMost(swaps, 2);
  });
});

describe('a comparer that finds a point in a range', () => {
  const span = (lo: number, hi: number) => ({ lo, hi });
  type Span = ReturnType<typeof span>;
  const within = (a: Span, b: Span) => (a.lo < b.lo ? -1 : a.lo >= b.hi ? 1 : 0);
  const tens = (count: number) => upTo(count).map((index) => span(10 * index, 10 * index + 10));
  const point = span(15, 16);

  for (const count of [2, 40, 300]) {
    it(`looks up and inserts among ${count} ranges`, () => {
      const fresh = () =>
        new SortedMap(
          tens(count).map((key, index) => [key, index]),
          within,
        );
      assertSame(
        [fresh().get(point), fresh().getOrInsert(point, 9), fresh().getOrInsertComputed(point, () => 9)],
        [1, 1, 1],
      );
      for (const map of [fresh().set(point, 7), fresh().merge([[point, 7]])])
        assertSame([map.size, map.get(span(10, 11)), map.set(span(-5, 0), 8).size], [count, 7, count + 1]);
      const [set, points] = [tens(count), [point]].map((keys) => new SortedSet(keys, within));
      assertSame(
        [set.union(points).size, set.isSupersetOf(points), set.insertInPlace(point)],
        [count, true, -1],
      );
    });
  }

  it('looks up and deletes in a lone range', () => {
    const map = new SortedMap([[span(10, 20), 'b']], within);
    assertSame(
      [map.get(point), map.indexOf(point), map.range({ from: point }).size, map.delete(point)],
      ['b', 0, 1, true],
    );
  });

  it('is judged by the ends of an operand too', () => {
    const operand = new SortedSet([point, span(20, 30)], within);
    assert.deepEqual([...new SortedSet([span(10, 20)], within).union(operand)], tens(3).slice(1));
  });

  it('is judged by all the keys of a batch', () => {
    assert.deepEqual([...new SortedSet([span(10, 20), point, span(0, 10)], within)], tens(2));
  });
});
