import { assert } from 'chai';
import fc from 'fast-check';
import { SortedList, SortedMap, SortedSet, by, descending } from '../../lib/index.js';
import { applyChanges, commonLength } from '../support/changes.js';
import { assertSame, byKey, counting, item, withRunLimit, type Item } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

function assertRightBothWays<T>(older: SortedList<T>, newer: SortedList<T>) {
  assertSame(applyChanges(older.toArray(), newer.changesSince(older)), newer.toArray());
  assertSame(applyChanges(newer.toArray(), older.changesSince(newer)), older.toArray());
}

describe('changesSince', () => {
  it('gives edits that a UI can splice in', () => {
    for (const Class of [SortedSet, SortedList] as (typeof SortedSet)[]) {
      assert.deepEqual(
        [...new Class([5, 10, 30, 40]).changesSince(new Class([10, 20, 30]))],
        [
          { type: 'added', index: 0, item: 5 },
          { type: 'removed', index: 2, item: 20 },
          { type: 'added', index: 3, item: 40 },
        ],
      );
    }
  });

  it('counts an overwrite as a change, unless it is the same value', () => {
    const map = new SortedMap([
      ['a', 1],
      ['b', NaN],
      ['c', 0],
    ]);
    const older = map.clone();
    map.set('a', 2).set('b', NaN).set('c', -0);
    assert.deepEqual(
      [older.get('a'), ...map.changesSince(older)],
      [1, { type: 'changed', index: 0, item: ['a', 2], previous: ['a', 1] }],
    );
    const [first, second] = [item('first', 1), item('second', 1)];
    const [change] = new SortedSet([second], byKey).changesSince(new SortedSet([first], byKey));
    assert.deepEqual(change, { type: 'changed', index: 0, item: second, previous: first });
  });

  it("reports a map's key that was replaced by one that ties, but not a set's key that was only made again", () => {
    const map = new SortedMap(
      [['readme', 1]],
      by((name: string) => name.toLowerCase()),
    );
    const older = map.clone();
    map.delete('readme');
    map.set('README', 1);
    assert.deepEqual(
      [...map.changesSince(older)],
      [{ type: 'changed', index: 0, item: ['README', 1], previous: ['readme', 1] }],
    );
    const edits = (before: unknown, after: unknown) =>
      [...new SortedMap([[after, 0]]).changesSince(new SortedMap([[before, 0]]))].length;
    assertSame(
      [edits(1, 1n), edits([1], [1]), edits(new Date(1), new Date(1)), edits(0, -0), edits('a', 'a')],
      [1, 1, 1, 0, 0],
    );
    const order = { key: (value: number) => [value] };
    assertSame(new SortedSet([1], order).changesSince(new SortedSet([1], order)), []);
  });

  it('lists the changes among ties without reading the runs that both versions share', () => {
    const counter = counting();
    const rows = upTo(20_000).map((id) => ({ id }));
    const whole = new SortedList(rows, { key: () => 0, comparer: counter });
    for (const count of [1, 300]) {
      const cut = whole.clone();
      cut.deleteSlice(1000, 1000 + count);
      for (const [newer, older] of [
        [cut, whole],
        [whole, cut],
      ]) {
        counter.calls = 0;
        assertSame(
          Array.from(newer.changesSince(older), ({ item }) => item),
          rows.slice(1000, 1000 + count),
        );
        assert.isBelow(counter.calls, 30);
      }
    }
  });

  it('describes both as they were at the call, and works lazily', () => {
    const counter = counting();
    const [older, newer] = [upTo(100), upTo(100).map((value) => value + 0.5)].map(
      (items) => new SortedSet(items, counter),
    );
    const [before, after] = [older.toArray(), newer.toArray()];
    counter.calls = 0;
    const changes = newer.changesSince(older);
    const first = changes.next().value;
    assert.isBelow(counter.calls, 10);
    older.clear();
    newer.deleteAt(50);
    assertSame(applyChanges(before, [first as never, ...changes]), after);
  });

  it('refuses another class or order at once', () => {
    const set = new SortedSet([1]);
    for (const other of [new SortedList([1]), new SortedMap([[1, 1]]), new Set([1]), undefined])
      assert.throws(() => set.changesSince(other as never), TypeError, 'must be a SortedSet too');
    for (const order of [descending, { key: Number }, (a: number, b: number) => a - b])
      assert.throws(() => set.changesSince(new SortedSet([1], order)), TypeError, 'another order');
    assertSame(set.changesSince(new (class extends SortedSet<number> {})([1])), []);
  });

  it('gives right edits among ties, and the fewest unless an item is repeated', () => {
    const pool = fc.constantFrom(...upTo(16).map((index) => item(String(index), index >> 3)));
    for (const draw of [fc.array<Item>, fc.uniqueArray<Item, Item>]) {
      const lists = draw(pool, { maxLength: 25, size: 'max' }).map((items) => new SortedList(items, byKey));
      const property = fc.property(lists, lists, (older, newer) => {
        const changes = [...newer.changesSince(older)];
        assertSame(applyChanges(older.toArray(), changes), newer.toArray());
        if ([older, newer].every((list) => new Set(list).size === list.size))
          assert.lengthOf(
            changes,
            older.size + newer.size - 2 * commonLength(older.toArray(), newer.toArray()),
          );
      });
      withRunLimit(4, () => fc.assert(property));
    }
  });

  it('gives just the differences between large clones, even if everything ties', () => {
    withRunLimit(8, () => {
      const random = new Random();
      for (const keyOf of [(index: number) => index, () => 0]) {
        const older = new SortedList(
          upTo(20_000).map((index) => item('old', keyOf(index))),
          byKey,
        );
        const newer = older.clone().add(item('new', keyOf(7)));
        for (let count = 0; count < 4; count++) newer.deleteAt(5000 * count + 100 + random.below(1000));
        for (const [from, to] of [
          [older, newer],
          [newer, older],
        ]) {
          const changes = [...to.changesSince(from)];
          assert.lengthOf(changes, 5);
          assertSame(applyChanges(from.toArray(), changes), to.toArray());
        }
      }
    });
  });

  it('gives one edit for one removal from a long list of one value', () => {
    for (const value of [5, 'same']) {
      const older = new SortedList<unknown>(upTo(3000).map(() => value));
      for (const index of [0, 1500, 2999]) {
        const newer = older.clone();
        newer.deleteAt(index);
        assert.deepEqual(
          Array.from(newer.changesSince(older), ({ type, item }) => [type, item]),
          [['removed', value]],
        );
      }
    }
  });

  it('gives right edits between clones whose repeats reach into a run that they share', () => {
    withRunLimit(4, () => {
      const older = new SortedList([1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3]);
      for (const start of upTo(12)) {
        for (const count of upTo(12 - start)) {
          const newer = older.clone();
          for (let left = count; left >= 0; left--) newer.deleteAt(start);
          assertRightBothWays(older, newer);
        }
      }
    });
  });

  it('misses neither of two edits in one run, however alike the entries are', () => {
    const edits: ((list: SortedList<unknown>, index: number) => unknown)[] = [
      (list, index) => list.deleteAt(index),
      (list, index) => list.add(list.at(index)),
      (list, index) => list.range({ after: list.at(index) }).clear(),
    ];
    const ranks = [1, 2, 2, 2, 2, 2, 3, 4, 4, 5];
    for (const older of [new SortedList<unknown>(ranks), new SortedList<unknown>(ranks.map(String))]) {
      for (const [first, second] of edits.flatMap((edit) => edits.map((next) => [edit, next]))) {
        for (const pair of upTo(100)) {
          const newer = older.clone();
          first(newer, pair % 10);
          second(newer, Math.min(Math.floor(pair / 10), newer.size - 1));
          assertRightBothWays(older, newer);
        }
      }
    }
  });

  it('misses no new value among values that are all the same, and no bigint in the place of a number', () => {
    const older = new SortedMap<number | bigint, number>(upTo(8).map((key) => [key, 0]));
    const indexesBothWays = (newer: typeof older) =>
      [...newer.changesSince(older), ...older.changesSince(newer)].map(({ index }) => index);
    for (const key of [4, 5, 6, 7]) {
      assertSame(indexesBothWays(older.clone().set(2, 1).set(key, 1)), [2, key, 2, key]);
      const newer = older.clone();
      newer.delete(key);
      assertSame(indexesBothWays(newer.set(BigInt(key), 0)), [key, key]);
    }
  });

  it('compares unrelated lists of tied and repeated items in one pass', () => {
    const counter = counting();
    const order = { key: (value: number) => value >> 8, comparer: counter };
    const random = new Random();
    const values = upTo(20_000).map(() => random.below(3));
    for (const index of [0, 777, 19_999]) {
      const [older, newer] = [values, values.toSpliced(index, 1)].map(
        (items) => new SortedList(items, order),
      );
      counter.calls = 0;
      const changes = [...newer.changesSince(older)];
      assertSame([changes.length, ...applyChanges(values, changes)], [1, ...newer]);
      assert.isBelow(counter.calls, 1000);
    }
  });
});
