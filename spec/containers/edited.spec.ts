import { assert } from 'chai';
import {
  PriorityQueue,
  RankedMap,
  SortedList,
  SortedSet,
  ascending,
  by,
  runningSum,
  tupleOrder,
  type Order,
} from '../../lib/index.js';
import { Tree } from '../../lib/structures/tree/tree.js';
import { applyChanges } from '../support/changes.js';
import {
  assertSame,
  byKey,
  callsOf,
  counting,
  item,
  names,
  withRunLimit,
  type Item,
} from '../support/fixtures.js';
import { assertSound, checkTreeOrder, runsOf, treeOf } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

const orders = [byKey, by(byKey.key), (a: Item, b: Item) => ascending(a.key, b.key)] as Order<Item>[];
const itemsOf = (...keys: number[]) => keys.map((key, index) => item('abcdefgh'[index], key));

describe('reposition', () => {
  it('leaves an item that is still in order, and puts any other after its ties', () => {
    for (const order of orders) {
      const [a, b, c, d] = itemsOf(1, 2, 3, 3);
      const list = new SortedList([a, b, c, d], order);
      assertSame([list.reposition(c), names(list)], [2, 'abcd']);
      b.key = 3;
      assertSame([list.reposition(b), names(list), list.indexOf(b)], [1, 'abcd', 1]);
      d.key = 1;
      assertSame([list.reposition(d), names(list)], [1, 'adbc']);
      a.key = 3;
      assertSame([list.reposition(a), names(list)], [3, 'dbca']);
    }
  });

  it('gives -1 for an item that is not there, without using the order or disturbing a loop', () => {
    const counter = counting();
    const list = new SortedList([1, 2], counter.compare);
    const iterator = list.reversed();
    counter.calls = 0;
    assertSame([list.reposition(3), list.reposition(NaN), counter.calls, ...iterator], [-1, -1, 0, 2, 1]);
    assert.equal(new SortedSet(itemsOf(1), byKey).reposition(item('a', 1)), -1);
  });

  it('moves every copy in a list, or none', () => {
    for (const order of orders) {
      const [a, b, c] = itemsOf(1, 1, 2);
      const list = new SortedList([a, b, a, c], order);
      assertSame([list.reposition(a), names(list)], [0, 'abac']);
      a.key = 2;
      assertSame([list.reposition(a), names(list)], [2, 'bcaa']);
      const alone = new SortedList([b, b], order);
      b.key = 7;
      assertSame([alone.reposition(b), names(alone), alone.has(b)], [0, 'bb', true]);
    }
  });

  it('keeps the stems of runs right while copies of an edited tuple are taken out', () => {
    withRunLimit(16, () => {
      const edited = [1, 5];
      const firstRun = [
        edited,
        [1, 5],
        ...upTo(10).map(() => edited),
        ...upTo(4).map((index) => [1, 6 + index]),
      ];
      const list = new SortedList([...firstRun, [2, 0], [2, 1]]);
      edited.splice(0, 2, 2, -1);
      assert.equal(list.reposition(edited), 5);
      checkTreeOrder(treeOf(list), false);
    });
  });

  it('takes a lone item whose key has become another kind', () => {
    for (const copies of [1, 2]) {
      const [a] = itemsOf(1);
      const list = new SortedList(Array<Item>(copies).fill(a), byKey);
      a.key = 'text' as never;
      assertSame([list.reposition(a), list.add(item('b', 'abc' as never)).indexOf(a)], [0, 1]);
      assertSound(list);
    }
  });

  it('leaves the storage of the other items alone', () => {
    withRunLimit(4, () => {
      const items = upTo(200).map((key) => item('', key));
      const list = new SortedList([...items, items[50], items[50]], byKey);
      const before = new Set(runsOf(treeOf(list)));
      items[50].key = 150;
      list.reposition(items[50]);
      assert.isBelow(runsOf(treeOf(list)).filter((node) => !before.has(node)).length, before.size / 2);
    });
  });

  it('keeps a stored -0', () => {
    const list = new SortedList([-0, 0, 1]);
    assertSame([list.reposition(0), ...list], [0, -0, 0, 1]);
  });

  it('serves ids that are ordered by a table', () => {
    const ranks: Record<string, number> = { a: 1, b: 2, c: 3 };
    const byTable = [{ key: (id: string) => ranks[id] }, (x: string, y: string) => ranks[x] - ranks[y]];
    for (const order of byTable as Order<string>[]) {
      ranks.a = 1;
      const ids = new SortedSet(Object.keys(ranks), order);
      ranks.a = 9;
      assertSame([ids.reposition('a'), ...ids], [2, 'b', 'c', 'a']);
    }
  });

  it('makes at most 100 comparisons among 100,000 items', () => {
    const counter = counting();
    const random = new Random();
    for (const Class of [SortedList, SortedSet]) {
      const items = upTo(100_000).map((key) => item('', key));
      const sorted = new (Class as typeof SortedList)(items, (a, b) => counter.compare(a.key, b.key));
      for (let round = 1; round < 50; round++) {
        const edited = random.pick(items);
        edited.key = random.below(100_000) + round / 50;
        counter.calls = 0;
        const index = sorted.reposition(edited);
        assert.isAtMost(counter.calls, 100);
        assert.equal(sorted.indexOf(edited), index);
      }
    }
  });
});

describe('edit', () => {
  it('is not led astray by the edited item, where codes tie and the item is its own key', () => {
    // Beyond 32 bits, a first field leaves no room in the code for the second.
    const order = by(() => 2 ** 40).thenBy((row: { at: number }) => row.at);
    for (const from of upTo(9))
      for (const to of upTo(10)) {
        const rows = upTo(9).map((at) => ({ at }));
        const list = new SortedList(rows, order);
        list.edit(rows[from], (row) => (row.at = to - 0.5));
        assertSame(list, [...rows].sort(order));
      }
  });

  const classes = [SortedList, SortedSet] as (typeof SortedList)[];
  const setKey = (key: unknown) => (entry: Item) => (entry.key = key as number);

  it('finds the item as indexOf does, and calls back once with the stored one', () => {
    for (const order of orders) {
      const [a, b] = itemsOf(1, 2);
      const [list, set] = classes.map((Class) => new Class([a, b], order));
      const iterator = list.reversed();
      const absent = [list.edit({ ...a }, () => assert.fail()), set.edit(item('c', 3), () => assert.fail())];
      assertSame([...absent, ...iterator], [-1, -1, b, a]);
      const seen: unknown[] = [];
      assert.equal(
        set.edit({ ...a }, (...args) => (seen.push(...args), (a.key = 3), 'ignored')),
        1,
      );
      assertSame([...seen, ...set], [a, b, a]);
    }
  });

  it('leaves an item that is still in order, puts any other after its ties, and moves every copy', () => {
    for (const order of orders) {
      const [a, b, c, d] = itemsOf(1, 1, 2, 3);
      const list = new SortedList([a, b, a, c, d], order);
      assertSame([list.edit(c, setKey(3)), list.edit(a, setKey(1)), names(list)], [3, 0, 'abacd']);
      assertSame([list.edit(a, setKey(3)), list.edit(d, setKey(1)), names(list)], [3, 1, 'bdcaa']);
    }
  });

  it('loses nothing if the callback throws or the key is refused, and reposition works once the key is mended', () => {
    const boom = new Error('boom');
    for (const Class of classes) {
      const failures: [(entry: Item) => unknown, RegExp][] = [
        [
          (entry) => {
            setKey(9)(entry);
            throw boom;
          },
          /boom/,
        ],
        [setKey(NaN), /Cannot order NaN/],
        [setKey('text'), /Cannot order/],
      ];
      if (Class !== SortedList) failures.push([setKey(7), /now tie/]);
      for (const [order, [change, message]] of orders.flatMap((each) =>
        failures.map((failure) => [each, failure] as const),
      )) {
        withRunLimit(4, () => {
          for (const index of [0, 4, 5]) {
            const items = itemsOf(...upTo(8));
            const sorted = new Class(items, order);
            const sum = sorted.aggregate(runningSum(byKey.key));
            const [before, clone] = [sum.total(), sorted.clone()];
            assert.throws(() => sorted.edit(items[index], change), message);
            assertSame(sorted, items);
            items[index].key = 20;
            assertSame(
              [sorted.reposition(items[index]), sum.total(), ...clone],
              [7, before - index + 20, ...items],
            );
            assertSound(sorted);
          }
        });
      }
    }
  });

  it('never depends on an old key that was spoilt and then replaced', () => {
    const spoilt = new WeakSet<object>();
    const read = (place: number[]) => (spoilt.has(place) ? assert.fail('The old key was read.') : place[0]);
    const comparers = [
      undefined,
      tupleOrder(ascending),
      by(read),
      (a: number[], b: number[]) => read(a) - read(b),
    ];
    for (const Class of classes)
      for (const comparer of comparers)
        for (const to of [-1, 1.5, 2, 2.5, 9]) {
          const rows = upTo(5).map((at) => ({ place: [at] }));
          const sorted = new Class(rows, { key: (row) => row.place, comparer } as Order<
            (typeof rows)[0],
            unknown
          >);
          const index = sorted.edit(rows[2], (row) => {
            spoilt.add(row.place.fill(NaN));
            row.place = [to];
          });
          const expected = rows.toSorted((a, b) => a.place[0] - b.place[0]);
          assertSame([index, ...sorted], [expected.indexOf(rows[2]), ...expected]);
        }
  });

  it("never has a user's comparer compare an item with itself, as a - b fails on an infinity", () => {
    const minus = (a: number, b: number) => a - b;
    type Row = [group: number, at: number];
    const rowOrders = [
      (a: Row, b: Row) => a[1] - b[1],
      by((row: Row) => row[0]).thenBy((row) => row[1], minus),
      tupleOrder(ascending, minus),
    ];
    for (const Class of classes)
      for (const order of rowOrders)
        for (const from of upTo(4)) {
          const rows = upTo(4).map((at): Row => [0, at]);
          assert.equal(
            new Class(rows, order).edit(rows[from], (row) => (row[1] = Infinity)),
            3,
          );
        }
  });

  it('refuses a callback that is no function, or that changes the container', () => {
    for (const Class of classes) {
      const sorted = new Class([1, 2]);
      for (const value of [1, 3])
        assert.throws(() => sorted.edit(value, 7 as never), TypeError, 'The callback must be a function');
      assert.throws(() => sorted.edit(2, () => sorted.add(0)), 'callback changed');
      assertSame(sorted, [0, 1, 2]);
    }
  });

  it('moves the first item to any run, even one that hangs below the first', () => {
    withRunLimit(2, () => {
      for (const size of upTo(12).slice(2))
        for (const to of upTo(size)) {
          const items = itemsOf(...upTo(size));
          const list = new SortedList([], orders[2]);
          for (const each of items) list.add(each);
          assert.equal(list.edit(items[0], setKey(to + 0.5)), to);
        }
    });
  });

  it('is not led astray by the first tuple of a run, from which a search takes the stem of the run', () => {
    const changed = (row: unknown[]) => Object.assign(row, ['b', 2.5]);
    const rowsOf = () => upTo(6).map((at) => ['a', at]);
    for (const Class of classes) {
      const rows = rowsOf();
      assert.equal(new Class<unknown[]>(rows, ascending as never).edit(rows[0], changed), 5);
    }
    const rows = rowsOf();
    assert.equal(new RankedMap(rows.entries()).set(0, changed(rows[0])).indexOf(0), 5);
  });

  it('goes by the codes where the order has them, and so compares few keys', () => {
    const coded = [
      byKey,
      by(byKey.key),
      { key: ({ key }: Item) => [key] },
      { key: ({ key }: Item) => ['stem', key] },
    ];
    for (const Class of classes)
      for (const order of coded as Order<Item>[]) {
        const items = upTo(1000).map((key) => item('', key));
        const sorted = new Class(items, order);
        assert.isAtMost(
          callsOf(Tree.prototype, 'compare', () => sorted.edit(items[10], setKey(80.5))),
          5,
        );
      }
  });

  it('makes O(log n) comparisons, and needs no draft', () => {
    const counter = counting();
    const random = new Random();
    for (const Class of classes) {
      const items = upTo(20_000).map((key) => item('', key));
      const sorted = new Class(items, (a, b) => counter.compare(a.key, b.key));
      const work = () => {
        for (const round of upTo(50)) {
          counter.calls = 0;
          const index = sorted.edit(items[128 * round], setKey(random.below(20_000) + (round + 1) / 64));
          assertSame([counter.calls <= 50, sorted.at(index)], [true, items[128 * round]]);
        }
      };
      assertSame(
        [callsOf(Tree.prototype, 'clone', work), sorted.edit(items[128 * 64], setKey(Infinity))],
        [0, 19_999],
      );
    }
  });
});

for (const method of ['reposition', 'reorder'] as const) {
  describe(`${method} on a list or a set`, () => {
    it('refuses a tie in a set, shows both items, and works once one is mended', () => {
      for (const order of orders) {
        const [a, b, c] = itemsOf(1, 2, 3);
        const set = new SortedSet([a, b, c], order);
        a.key = 3;
        assert.throws(
          () => set[method](a),
          Error,
          /(?=.*key: 3, name: "a")(?=.*key: 3, name: "c").*now tie.*give the edited one another key.*call reorder/,
        );
        assert.throws(
          () => set[method](a),
          order === orders[0] ? 'now tie, with the key 3, and' : 'now tie, and',
        );
        assert.equal(names(set), 'abc');
        a.key = 4;
        set[method](a);
        assert.equal(names(set), 'bca');
      }
    });

    it('is a change to a loop, and leaves a clone to be mended too', () => {
      const [a, b, c] = itemsOf(1, 2, 3);
      const [list, set] = [new SortedList([a, b, c], byKey), new SortedSet([a, b, c], byKey)];
      const [clone, overList, overSet] = [list.clone(), list.reversed(), set.values()];
      overSet.next();
      b.key = 4;
      for (const sorted of [list, set]) sorted[method](b);
      assert.throws(() => overList.next(), 'changed during iteration');
      assertSame([names(overSet), names(list), names(clone)], ['cb', 'acb', 'abc']);
      clone[method](b);
      assert.equal(names(clone), 'acb');
    });

    it('keeps ranges and totals attached, and measures an item that did not move', () => {
      const [a, b] = itemsOf(1, 5);
      const list = new SortedList([a, b], byKey);
      const [range, sum] = [list.range({ from: 2 }), list.aggregate(runningSum(byKey.key))];
      assertSame([range.size, sum.total()], [1, 6]);
      a.key = 3;
      list[method](a);
      assertSame([range.size, sum.total()], [2, 8]);
    });
  });
}

describe('an edited key that has no place in the order', () => {
  it('is a TypeError that loses nothing, and a second call works once it is mended', () => {
    for (const order of orders) {
      for (const bad of [NaN, '2', undefined]) {
        const items = itemsOf(1, 2, 3);
        const [list, set] = [new SortedList(items, order), new SortedSet(items, order)];
        const queue = new PriorityQueue(items, order);
        const map = new RankedMap(items.entries(), order);
        const calls = [
          ...[list, set].map((sorted) => () => sorted.reposition(items[1])),
          ...[list.clone(), set.clone(), queue, map].map((each) => () => each.reorder()),
        ];
        items[1].key = bad as number;
        for (const call of calls) assert.throws(call, TypeError);
        assertSame([list, set, map.values()].map(names), ['abc', 'abc', 'abc']);
        items[1].key = 0;
        const results = calls.map((call) => call()) as [number, number, ...Iterable<Item>[]];
        assertSame([list, set, results[2], results[3], queue, map.values()].map(names), Array(6).fill('bac'));
      }
    }
  });
});

describe('reorder', () => {
  it('takes keys that have all become another kind, and an empty container', () => {
    const items = itemsOf(1, 2, 3);
    const all = [SortedList, SortedSet, PriorityQueue].map(
      (Class) => new (Class as typeof SortedList)(items, byKey),
    );
    const map = new RankedMap(items.entries(), byKey);
    for (const each of items) each.key = `${9 - each.key}` as never;
    for (const each of all) assert.equal(names(each.reorder()), 'cba');
    assertSame([names(map.reorder().values()), map.indexOf(0)], ['cba', 2]);
    for (const each of [...all, map]) {
      each.clear();
      const iterator = each.reversed();
      assertSame([each.reorder(), ...iterator], [each]);
    }
  });

  it("keeps a queue's handles, and its ties in the order of arrival", () => {
    for (const order of orders) {
      const items = itemsOf(4, 3, 2, 1);
      const queue = new PriorityQueue([], order);
      const handles = items.map((each) => queue.insertInPlace(each));
      for (const each of items) each.key = 7;
      assertSame(
        [names(queue.reorder()), queue.remove(handles[1]), names(queue.drain())],
        ['abcd', true, 'acd'],
      );
    }
  });

  it("orders a RankedMap's ties by that option, and then as they stood", () => {
    const items = itemsOf(4, 3, 2, 1);
    const map = new RankedMap(items.entries(), {
      ...byKey,
      ties: (a: number, b: number) => (a % 2) - (b % 2),
    });
    const older = map.clone();
    for (const each of items) each.key = 7;
    assert.equal(names(map.reorder().values()), 'cadb');
    assertSame(
      [...upTo(4).map((id) => map.indexOf(id)), map.set(4, item('e', 7)).indexOf(4)],
      [1, 3, 0, 2, 2],
    );
    assert.deepEqual(applyChanges(older.toArray(), [...map.changesSince(older)]), map.toArray());
  });

  it('takes few comparisons after a few edits', () => {
    const counter = counting();
    const items = upTo(5000).map((key) => item('', key));
    const order = (a: Item, b: Item) => counter.compare(a.key, b.key);
    const all = [
      new SortedList(items, order),
      new SortedSet(items, order),
      new RankedMap(items.entries(), order),
    ];
    for (const index of [10, 2500, 4000]) items[index].key = 4999.5 - index;
    for (const each of all) {
      counter.calls = 0;
      each.reorder();
      assert.isBelow(counter.calls, 2.2 * items.length);
    }
  });
});
