import { assert } from 'chai';
import { Deque, IndexedList, descending, runningMax, runningSum, startingWith } from '../../lib/index.js';
import { Node } from '../../lib/structures/tree/node.js';
import { applyChanges } from '../support/changes.js';
import { assertSame, counting, failsAtCall, withRunLimit } from '../support/fixtures.js';
import { checkTreeStructure, runsOf, sizesOf, treeOf } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

describe('IndexedList', () => {
  it('has every method of Deque, but no maxSize', () => {
    const missing = [];
    for (
      let base: object = Deque.prototype;
      base !== Object.prototype;
      base = Object.getPrototypeOf(base) as object
    )
      missing.push(
        ...Object.getOwnPropertyNames(base).filter(
          (name) => !name.startsWith('@') && !(name in new IndexedList()),
        ),
      );
    assertSame(missing, ['maxSize']);
    assert.throws(() => new IndexedList([], { maxSize: 1 } as never), TypeError, 'Unknown option "maxSize"');
  });

  it('stores one column, and calls neither key nor comparer to edit it', () => {
    const list = new IndexedList<unknown>(upTo(1000), {
      key: () => assert.fail(),
      comparer: () => assert.fail(),
    });
    const older = list.clone();
    list.splice(5, 300, ...upTo(200).map(String), undefined, NaN, [1]);
    list.move(3, 700).rotate(77).addAll(list).setAt(9, 7n);
    assertSame(applyChanges(older.toArray(), list.changesSince(older)), list.toArray());
    assert.isTrue(runsOf(treeOf(list)).every(({ codes, values }) => !codes && !values));
  });

  it('splices as an array does', () => {
    const odd = [0, -0, 2, 5, 9, -1, -9, 1.9, -1.9, NaN, Infinity, -Infinity, '1', 'x', null, undefined];
    const calls = [
      [],
      ...odd.flatMap((start) => [
        [start],
        ...odd.flatMap((count) => [
          [start, count],
          [start, count, 'a', 'b'],
        ]),
      ]),
    ];
    for (const args of calls as [number][]) {
      const [array, list] = [upTo(5), new IndexedList(upTo(5))];
      assert.deepEqual([list.splice(...args), [...list]], [array.splice(...args), array]);
    }
  });

  it('is as it was after a splice that runs out of stack, however late', () => {
    const list = new IndexedList(upTo(1000));
    const outcomeOf = (count: number) => {
      const draft = list.clone();
      try {
        draft.splice(500, 10, ...new Array<number>(count).fill(0));
      } catch (error) {
        assert.instanceOf(error, RangeError);
        assertSame(draft, upTo(1000));
        return 'threw';
      }
      assert.equal(draft.size, 990 + count);
      return 'worked';
    };
    // This search closes in on the counts at which the call starts, but has next to no stack left.
    let [most, tooMany] = [1000, 2 ** 20];
    while (tooMany - most > 1) {
      const count = (most + tooMany) >> 1;
      if (outcomeOf(count) === 'worked') most = count;
      else tooMany = count;
    }
    for (const extra of upTo(40)) outcomeOf(most + 5 * extra);
    assert.isBelow(tooMany, 2 ** 20);
  });

  it('is as it was if any write of a call with several fails', () => {
    const calls: ((list: IndexedList<number>) => unknown)[] = [
      (list) => list.splice(100, 300),
      (list) => list.splice(100, 1, 1, 2),
      (list) => list.splice(100, 0, ...upTo(50)),
      (list) => list.addAll([1, 2]),
      (list) => list.addAll(new IndexedList([1, 2])),
      (list) => list.move(3, 700),
      (list) => list.rotate(300),
    ];
    for (const call of calls) {
      let failures = 0;
      for (let hasFailed = true; hasFailed; failures += +hasFailed) {
        const list = new IndexedList(upTo(1000));
        // Every write makes a node its own first.
        hasFailed = failsAtCall(Node.prototype, 'mutableFor', failures, () => call(list));
        if (hasFailed) assertSame(list, upTo(1000));
      }
      assert.isAbove(failures, 1);
    }
  });

  it('refuses a bad index or rotation, and stays as it was', () => {
    const list = new IndexedList(['a', 'b']);
    const iterator = list[Symbol.iterator]();
    for (const index of [-1, 2, 0.5, NaN, Infinity, '0', undefined] as number[]) {
      for (const call of [
        () => list.move(index, 0),
        () => list.move(0, index),
        () => list.setAt(index, 'x'),
        () => list.deleteAt(index),
        () => list.insertAt(index === 2 ? 3 : index, 'x'),
        () => list.insertAll(index === 2 ? 3 : index, ['x']),
      ])
        assert.throws(call, RangeError, 'Bad index');
    }
    assert.throws(() => list.rotate(0.5), RangeError, 'rotate takes an integer');
    assert.throws(() => list.deleteSlice(NaN), RangeError, 'Bad start');
    assertSame(
      [...list.move(1, 1).insertAll(1, []).rotate(4).addAll(new IndexedList()).splice(1, 0), ...iterator],
      ['a', 'b'],
    );
    assertSame(new IndexedList().rotate(3).sort(), []);
  });

  it('adds a list of any order, or itself, without copying it', () => {
    const list = new IndexedList<number>([1, 2]).addAll(new IndexedList([0, 3], descending));
    const sum = list.aggregate(runningSum());
    for (let doublings = 0; doublings < 50; doublings++) list.addAll(list);
    list.setAt(2 ** 51 + 1, 12);
    assertSame(
      [
        list.size,
        list.at(-1),
        list.elementAt(2 ** 51 + 1),
        list.elementAt(1),
        sum.totalOfSlice(2 ** 51, 2 ** 51 + 8),
      ],
      [2 ** 52, 3, 12, 2, 22],
    );
    assert.throws(() => list.addAll(list), RangeError, 'Cannot hold more than');
  });

  it('inserts more items than a call can take, or itself without copying it', () => {
    const list = new IndexedList([-1, -2]).insertAll(1, upTo(200_000));
    assertSame([list.size, ...list.slice(0, 2), ...list.slice(-2)], [200_002, -1, 0, 199_999, -2]);
    for (let doublings = 0; doublings < 30; doublings++) list.insertAll(1, list);
    assertSame([list.size, list.at(1), list.at(-1)], [200_002 * 2 ** 30, -1, -2]);
    assert.throws(() => list.insertAll(0, 7 as never), TypeError, 'must be iterable');
  });

  it('inserts in place in O(log n) comparisons', () => {
    const counter = counting();
    assertSame([new IndexedList(upTo(50_000), counter).insertInPlace(777), counter.calls < 25], [778, true]);
  });

  it('keeps its runs long through any number of rotations and splices', () => {
    const random = new Random();
    const list = new IndexedList(upTo(20_000));
    for (let round = 0; round < 3000; round++) {
      const at = random.below(list.size);
      list.rotate(at).splice(random.below(list.size - 40), 0, ...list.splice(at, 40));
    }
    assert.isAbove(list.size / sizesOf(list).length, 60);
    checkTreeStructure(treeOf(list));
  });
});

describe("an IndexedList's changes", () => {
  it('are at most two for each insert, delete, set or move', () => {
    const random = new Random();
    for (const [limit, size] of [
      [2, 60],
      [5, 200],
      [128, 3000],
    ]) {
      withRunLimit(limit, () => {
        for (let round = 0; round < 150; round++) {
          const older = new IndexedList(upTo(size));
          const list = older.clone();
          const edits = 1 + random.below(round % 3 ? 4 : 40);
          // The ends of runs are where a moved item could be mistaken for one that stayed.
          const anyIndex = () =>
            Math.min(
              list.size - 1,
              random.below(2) ? random.below(list.size) : random.below(list.size / limit) * limit,
            );
          for (const fresh of upTo(edits).map((edit) => -1 - edit))
            random.pick([
              () => list.insertAt(anyIndex(), fresh),
              () => list.deleteAt(anyIndex()),
              () => list.setAt(anyIndex(), fresh),
              () => list.move(anyIndex(), anyIndex()),
            ])();
          for (const [from, to] of [
            [older, list],
            [list, older],
          ]) {
            const changes = [...to.changesSince(from)];
            assert.isAtMost(changes.length, 2 * edits);
            assertSame(applyChanges(from.toArray(), changes), to.toArray());
          }
        }
      });
    }
  });

  it('read only what differs, and describe both lists as they were at the call', () => {
    const older = new IndexedList(upTo(1000));
    for (let doublings = 0; doublings < 30; doublings++) older.addAll(older);
    const list = older.clone();
    list.insertAt(5e11, -1);
    const changes = list.changesSince(older);
    list.clear();
    assert.deepEqual([...changes], [{ type: 'added', index: 5e11, item: -1 }]);
  });

  it('come lazily where repeats leave too much to match', () => {
    const doubled = (list: IndexedList<number>, times: number) =>
      upTo(times).reduce((same) => same.addAll(same), list);
    const edited = (list: IndexedList<number>) => {
      const clone = list.clone();
      for (const share of [0.06, 0.52]) clone.setAt(Math.floor(share * list.size), -1);
      return clone;
    };
    const base = new IndexedList(upTo(1024));
    const small = doubled(base.clone(), 6);
    assertSame(applyChanges(small.toArray(), edited(small).changesSince(small)), edited(small).toArray());
    const [large, huge] = [20, 40].map((times) => doubled(base.clone(), times));
    for (const [older, newer] of [
      [large, edited(large)],
      [huge, edited(huge)],
      [huge, edited(doubled(base.clone(), 40))],
      [huge, doubled(new IndexedList([1, 2]), 49)],
    ]) {
      const first = newer.changesSince(older).next().value ?? assert.fail();
      assert.equal(first.item, (first.type === 'added' ? newer : older).elementAt(first.index));
    }
  });

  it('match items by identity between lists that are not clones', () => {
    assert.deepEqual(
      [...new IndexedList([undefined, NaN, 'b']).changesSince(new IndexedList(['a', undefined, NaN]))],
      [
        { type: 'removed', index: 0, item: 'a' },
        { type: 'added', index: 2, item: 'b' },
      ],
    );
  });
});

describe("an IndexedList's aggregate", () => {
  const list = new IndexedList([1, 20, 300, 4000]);
  const sum = list.aggregate(runningSum());

  it('takes indexes as its bounds', () => {
    const bounds = [
      { from: 1, before: 3 },
      { after: 1, through: 3 },
      { from: -1, through: 0 },
      { from: 0.5, through: 2.5 },
      { after: 9 },
      { before: Infinity },
      { from: 3, before: 1 },
      { through: -1 },
    ];
    assertSame(
      bounds.map((each) => sum.total(each)),
      [320, 4300, 1, 320, 0, 4321, 0, 0],
    );
    assert.equal(
      sum.findIndex((total) => total > 20, { from: 1 }),
      2,
    );
    assertSame(
      list.aggregate(runningMax()).where((most) => most > 1, { before: 3 }),
      [20, 300],
    );
  });

  it('refuses any other bound', () => {
    for (const bounds of [
      { from: '1' },
      { before: NaN },
      { through: null },
      { prefix: 'a' },
      { from: startingWith('a') },
      { to: 1 },
    ])
      assert.throws(() => sum.total(bounds as never), TypeError);
  });

  it('throws if the list changes during where', () => {
    const clone = list.clone();
    const found = clone.aggregate(sum).where(() => true);
    clone.push(1);
    assert.throws(() => found.next(), 'changed during iteration');
  });
});
