import { assert } from 'chai';
import {
  IndexedList,
  RankedMap,
  SortedList,
  SortedMap,
  SortedSet,
  ascending,
  descending,
  runningSum,
} from '../../lib/index.js';
import { applyChanges } from '../support/changes.js';
import { assertSame, callsOf, counting } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

const pairs = (keys: number[]) => keys.map((key) => [key, key] as const);
type Make = (keys: number[], order?: typeof descending) => SortedSet<unknown, number>;
const makers = {
  SortedList: (keys, order) => new SortedList(keys, order) as never,
  SortedSet: (keys, order) => new SortedSet(keys, order) as never,
  SortedMap: (keys, order) => new SortedMap(pairs(keys), order) as never,
  RankedMap: (keys, order) => new RankedMap(pairs(keys), order) as never,
  IndexedList: (keys, order) => new IndexedList(keys, order) as never,
} satisfies Record<string, Make>;

for (const [name, make] of Object.entries<Make>(makers)) {
  describe(`restoring a ${name}`, () => {
    it('keeps its ranges and aggregates attached, and the two independent', () => {
      const container = make([1, 2, 3]);
      const [view, count] = [container.range({ from: 2 }), container.aggregate(runningSum(() => 1))];
      const snapshot = make([0, 2, 4, 6, 8]);
      assertSame([view.size, count.total(), container.restore(snapshot)], [2, 3, container]);
      assertSame([view.size, count.total(), container.has(4), container.has(1)], [4, 5, true, false]);
      container.shift();
      snapshot.pop();
      assert.deepEqual([container, snapshot], [make([2, 4, 6, 8]), make([0, 2, 4, 6])]);
      assertSame(
        [container.restore(container).size, container.restore(make([])).has(2), count.total()],
        [4, false, 0],
      );
    });

    it('is a change like any other to a running loop', () => {
      const container = make([1, 2, 3]);
      const iterator = container[Symbol.iterator]();
      iterator.next();
      container.restore(make([0, 1, 5]));
      if (/List|Ranked/.test(name))
        assert.throws(() => iterator.next(), /changed during iteration.*loop over clone\(\)/);
      else assert.deepEqual([...iterator], make([5]).toArray());
    });

    it('refuses another class or order, and changes nothing', () => {
      const container = make([1, 2]);
      const iterator = container[Symbol.iterator]();
      const others = Object.entries<Make>(makers).flatMap(([each, other]) =>
        each === name ? [] : [other([7])],
      );
      for (const other of [...others, undefined, null, 7, [7], container.range({}), new Proxy(make([7]), {})])
        assert.throws(
          () => container.restore(other as never),
          TypeError,
          new RegExp(`^The snapshot must be an? ${name} too`),
        );
      assert.throws(
        () => container.restore(make([7], descending)),
        TypeError,
        'The snapshot is in another order',
      );
      assert.deepEqual([...iterator], make([1, 2]).toArray());
    });
  });
}

describe("a RankedMap's snapshots", () => {
  const byNumber = (a: number, b: number) => a - b;
  const orders = [
    {},
    { ties: descending },
    { comparer: byNumber },
    { comparer: byNumber, ties: byNumber },
    { key: (score: number) => [score] },
  ];

  it('need the same ties', () => {
    const mapWith = (ties?: typeof byNumber) => new RankedMap(pairs([1]), { ties });
    for (const [a, b] of [
      [undefined, byNumber],
      [byNumber, undefined],
      [ascending, descending],
    ])
      for (const method of ['restore', 'changesSince'] as const)
        assert.throws(() => mapWith(a)[method](mapWith(b)), TypeError, 'another order');
    assert.equal(mapWith(byNumber).clone().restore(mapWith(byNumber)).get(1), 1);
  });

  it('report an entry that was set as removed and added, and no other', () => {
    for (const order of orders) {
      const map = new RankedMap<number, number, unknown>(
        upTo(3000).map((key) => [key, key % 3]),
        order as object,
      );
      const older = map.clone();
      map.set(5, 0).set(6, 0).set(-1, 1).delete(2000);
      const changes = [...map.changesSince(older)];
      assert.sameMembers(
        changes.map(({ type, item }) => `${type} ${item.join()}`),
        ['removed 5,2', 'added 5,0', 'removed 6,0', 'added 6,0', 'added -1,1', 'removed 2000,2'],
      );
      assert.deepEqual(applyChanges(older.toArray(), changes), map.toArray());
    }
  });

  it('do not report entries that only got new labels, and still find them after a restore', () => {
    const map = new RankedMap(pairs(upTo(500)), byNumber);
    const older = map.clone();
    for (const index of upTo(400)) map.set(-1 - index, 250 + 1 / (index + 2));
    const newer = map.clone();
    assertSame(new Set(Array.from(newer.changesSince(older), ({ type }) => type)), ['added']);
    for (const version of [older, newer, older])
      assertSame(
        map.restore(version).map(([key]) => map.indexOf(key)),
        upTo(version.size),
      );
  });

  it('are compared and restored with no comparison, and without indexing every key', () => {
    const counter = counting();
    const map = new RankedMap(pairs(upTo(20_000)), counter);
    const snapshot = map.clone();
    map.set(7, 15_000.5);
    counter.calls = 0;
    const rollBack = () =>
      assertSame([[...map.changesSince(snapshot)].length, map.restore(snapshot).get(7)], [2, 7]);
    assertSame([callsOf(Map.prototype, 'set', rollBack) < 500, counter.calls], [true, 0]);
  });
});
