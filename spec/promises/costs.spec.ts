// The documented costs, and fast paths whose loss no result would show. Each is counted, never timed.
import { assert } from 'chai';
import { Chain, Link } from '../../lib/structures/chain.js';
import { SubtreeCursor } from '../../lib/structures/changes/subtree-cursor.js';
import { Ring } from '../../lib/structures/ring.js';
import {
  IntervalSet,
  PriorityQueue,
  RankedMap,
  SortedList,
  SortedMap,
  SortedSet,
  ascending,
  by,
  descending,
  largest,
  mergeSorted,
  sorted,
  type Order,
} from '../../lib/index.js';
import { Mode, coderFor, noCoder } from '../../lib/ordering/coder.js';
import { Ordering, readOrder } from '../../lib/ordering/ordering.js';
import { fromSorted } from '../../lib/structures/tree/load.js';
import { Tree } from '../../lib/structures/tree/tree.js';
import { assertSame, byKey, callsOf, counting, item, withRunLimit, type Item } from '../support/fixtures.js';
import { runsOf, treeOf } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

function callsIn(counter: { calls: number }, work: () => unknown) {
  const before = counter.calls;
  work();
  return counter.calls - before;
}

describe('the cost', () => {
  it('of sorting is n log n comparisons, and n if it is sorted already', () => {
    const counter = counting();
    assert.isBelow(
      callsIn(counter, () => sorted(new Random().shuffled(upTo(512)), counter)),
      512 * 9,
    );
    const inOrder = upTo(512).map((index) => index >> 1);
    assert.isAtMost(
      callsIn(counter, () => sorted(inOrder, counter)),
      512,
    );
  });

  it('of keys with distinct codes is no comparison', () => {
    withRunLimit(8, () => {
      const [evens, odds] = [0, 1].map((first) => upTo(200).map((index) => new Date(2 * index + first)));
      const sets = [evens, odds].map((keys) => new SortedSet(new Random().shuffled(keys)));
      const work = () => [
        odds.some((odd) => sets[0].has(odd)),
        sets[0].union(sets[1]),
        sets[0].clone().addAll(odds),
      ];
      assert.equal(callsOf(Tree.prototype, 'compare', work), 0);
    });
  });

  it('of reading an unchanged range again is no comparison', () => {
    const counter = counting();
    for (const container of [new PriorityQueue(upTo(50), counter), new SortedList(upTo(50), counter)]) {
      const view = container.range({ from: 10 });
      view.elementAt(1);
      assert.equal(
        callsIn(counter, () => [view.size, view.elementAt(5), ...view]),
        0,
      );
    }
  });

  it('of a batch as large as the queue is linear', () => {
    const counter = counting();
    const queue = new PriorityQueue(upTo(1000), counter);
    assert.isBelow(
      callsIn(counter, () => queue.addAll(upTo(1000).map((index) => -index))),
      4500,
    );
    assert.equal(
      callsIn(counter, () => queue.addAll([])),
      0,
    );
  });

  it('of storing items that are their own keys is one column', () => {
    assert.isTrue(treeOf(new SortedList([2, 1])).head.numeric);
  });

  it('of storing an interval of a set is its two ends, and no object', () => {
    assert.include(treeOf(new IntervalSet<number>().add(1, 4)).head.values ?? [], 4);
  });

  it('of setting a value in a clone is a copy of one column', () => {
    const map = new SortedMap([['a', 1]]);
    assert.strictEqual(treeOf(map.clone().set('a', 2)).head.keys, treeOf(map).head.keys);
  });

  it('of finding the only item with a key in a list is one search', () => {
    const counter = counting();
    const list = new SortedList(upTo(1000), counter);
    const [anyTie, firstTie] = (['hasKey', 'get'] as const).map((method) =>
      callsIn(counter, () => upTo(1000).map((key) => list[method](key))),
    );
    assert.isBelow(firstTie, 1.5 * anyTie);
  });

  describe("of a list's `has` that finds its item", () => {
    const counter = counting();
    const orders: [Order<Item, unknown>, (entry: Item) => unknown][] = [
      [(a, b) => counter.compare(a.key, b.key), (entry) => entry],
      [{ key: byKey.key, comparer: counter }, byKey.key],
      [by((entry: Item) => entry.key >> 3).thenBy(byKey.key, counter), (entry) => entry],
      [
        by((entry: Item) => entry.key >> 5)
          .thenBy((entry) => entry.key >> 3)
          .thenBy(byKey.key, counter),
        (entry) => entry,
      ],
    ];
    const listOf = (size: number, ties: number, order: Order<Item, unknown>) =>
      new SortedList(
        upTo(size).map((index) => item('', Math.floor(index / ties))),
        order,
      );
    const callsOfHas = (list: SortedList<Item, unknown>, entry: Item) =>
      callsIn(counter, () => assert.isTrue(list.has(entry)));

    it('is at most four comparisons in one run, and at most two more than that of `hasKey`', () => {
      for (const [order, keyOf] of orders)
        for (const ties of [1, 2, 3, 20]) {
          const list = listOf(100, ties, order);
          assert.lengthOf(runsOf(treeOf(list)), 1);
          for (const entry of list) {
            const ofHasKey = callsIn(counter, () => list.hasKey(keyOf(entry)));
            assert.isAtMost(callsOfHas(list, entry), Math.min(4, ofHasKey + 2));
          }
        }
    });

    it('does not include a second comparison with the entry at which it stopped halving', () => {
      let asked: number[] = [];
      const list = new SortedList(upTo(100), (a, b) => (asked.push(b), a - b));
      for (const key of list) {
        asked = [];
        assert.isTrue(list.has(key));
        assert.notInclude(asked.slice(2), asked[1]);
      }
    });

    it('is never more than that of `indexOf`', () => {
      for (const [order] of orders)
        for (const size of [1, 2, 7, 30, 1000])
          for (const ties of [1, 2, 3, 20, 300]) {
            const list = listOf(size, ties, order);
            for (const entry of list)
              assert.isAtMost(
                callsOfHas(list, entry),
                callsIn(counter, () => list.indexOf(entry)),
              );
          }
    });
  });

  it('of crowding numeric scores together in a clone is no copy of the other entries', () => {
    const map = new RankedMap(upTo(100).entries());
    const clone = map.clone();
    for (const step of upTo(100)) clone.set(-1 - step, 50 + 1 / (step + 2));
    const entriesOf = (ranked: object) => runsOf(treeOf(ranked)).flatMap((run) => run.values ?? []);
    assert.includeMembers(entriesOf(clone), entriesOf(map).filter(Boolean));
  });

  it('of the largest numbers, or of merging numbers, is no comparison beyond checking the order of the sources', () => {
    const comparisonsIn = (work: () => unknown) => callsOf(Ordering.prototype, 'compare', work);
    assert.isBelow(
      comparisonsIn(() => largest(new Random().shuffled(upTo(1000)), 3)),
      100,
    );
    const sources = upTo(8).map((source) => upTo(100).map((index) => 8 * index + source));
    assert.isAtMost(
      comparisonsIn(() => [...mergeSorted(sources)]),
      800,
    );
  });

  it("of a change inside a ring is the shorter side's length", () => {
    const ring = new Ring<number>();
    for (const value of upTo(100)) ring.push(value);
    for (const index of [3, 97]) {
      for (const change of [() => ring.insert(index, 0), () => ring.remove(index)]) {
        const version = ring.version;
        change();
        assert.isAtMost(ring.version - version, 5);
      }
    }
  });

  it("of a chain's link is the way from the nearest end or the last visit", () => {
    const chain = new Chain<number>();
    const counter = { calls: 0 };
    const watch = { get: (link: Link<number>, name: 'after' | 'before') => (counter.calls++, link[name]) };
    for (const value of upTo(100)) chain.attach(new Proxy(new Link(value), watch), chain.last, undefined);
    const steps = [3, 97, 40, 42, 39, 1, 98].map((index) => callsIn(counter, () => chain.linkAt(index)));
    [3, 2, 40, 2, 3, 1, 1].forEach((distance, at) => assert.isAtMost(steps[at], distance + 1));
  });

  it('of a run that thins out is one copy for each halving', () => {
    const set = new SortedSet(upTo(500));
    const columns = new Set(
      upTo(490).map((index) => (set.deleteAt(1 + (index % 5)), treeOf(set).head.codes)),
    );
    assert.isAtMost(columns.size, 10);
    assert.isAtMost(treeOf(set).head.capacity, 36);
  });

  it('of finding a ranked entry among its ties is no walk through them, after a clone or a merge too', () => {
    const entries = (from: number) => upTo(300).map((index) => [from + index, 1] as const);
    for (const ties of [undefined, ascending, (a: number, b: number) => (a >> 8) - (b >> 8)]) {
      const map = new RankedMap(entries(0), { ties }).clone();
      map.merge(entries(300));
      for (const [key, value] of entries(600)) map.set(key, value);
      for (const key of [200, 350, 550, 650, 899])
        assert.isAtMost(
          callsOf(Tree.prototype, 'at', () => assert.equal(map.indexOf(key), key)),
          1,
        );
    }
  });

  it('of finding a ranked entry whose ties span two runs is no comparison of keys', () => {
    const ties = counting();
    const map = new RankedMap(
      upTo(1000).map((key) => [key, Math.floor(key / 100)] as const),
      { ties },
    );
    assert.equal(
      callsIn(ties, () =>
        assertSame(
          upTo(1000).map((key) => map.indexOf(key)),
          upTo(1000),
        ),
      ),
      0,
    );
  });

  it('of listing a few changes is O(log n) steps each, and no comparison for what is the same', () => {
    withRunLimit(8, () => {
      for (const keyOf of [(rank: number) => rank, (rank: number) => String(10_000 + rank)]) {
        const older = new SortedMap<unknown, number>(upTo(8000).map((rank) => [keyOf(rank), rank]));
        const newer = older.clone();
        newer.range({ from: keyOf(1024), before: keyOf(1088) }).clear();
        newer.delete(keyOf(5003));
        for (const [from, to] of [
          [older, newer],
          [newer, older],
        ]) {
          const list = () => assert.lengthOf([...to.changesSince(from)], 65);
          assert.isBelow(callsOf(SubtreeCursor.prototype, 'open', list), 150);
          assert.isBelow(callsOf(Tree.prototype, 'compare', list), 2 * 65);
        }
      }
    });
  });

  it('of an aggregate is O(n) once, and then O(log n) for each read and each change', () => {
    withRunLimit(8, () => {
      const size = 8 * 1023;
      const calls = { measure: 0, combine: 0, test: 0 };
      const callsIn = (work: () => unknown) => {
        calls.measure = calls.combine = calls.test = 0;
        work();
        return { ...calls };
      };
      const set = new SortedSet(upTo(size));
      const most = set.aggregate({
        empty: -1,
        measure: (value) => (calls.measure++, value),
        combine: (a, b) => (calls.combine++, Math.max(a, b)),
      });
      const above = (limit: number) => (total: number) => (calls.test++, total > limit);
      const first = callsIn(() => most.total());
      assertSame([first.measure, first.combine <= 2 * size], [size, true]);
      for (const read of [
        () => most.total({ from: 99, before: 7001 }),
        () => most.findIndex(above(5000)),
        () => [...most.where(above(size - 2), { from: 9 })],
      ]) {
        const { measure, combine, test } = callsIn(read);
        assertSame([measure, combine + test < 60], [0, true]);
      }
      set.clone().clear();
      set.delete(4000);
      const { measure, combine } = callsIn(() => most.total());
      assertSame([measure, combine < 30], [0, true]);
    });
  });
});

describe('sorted input', () => {
  const loads = (keys: unknown[], unique: boolean) => {
    const tree = new Tree(noCoder(readOrder<unknown, unknown>(undefined)), false, unique);
    return fromSorted(tree, { keys, values: keys })?.size;
  };

  for (const [kind, keyOf] of Object.entries({
    numbers: (rank: number) => rank,
    strings: String,
    dates: (rank: number) => new Date(rank),
  })) {
    it(`of ${kind} loads in one pass, unless it is out of order anywhere`, () => {
      withRunLimit(4, () => {
        const keys = upTo(10).map<unknown>(keyOf);
        assert.equal(loads(keys, true), 10);
        for (const index of upTo(9)) {
          const tied = keys.with(index + 1, keys[index]);
          const swapped = tied.with(index, keys[index + 1]);
          assertSame(
            [loads(tied, false), loads(tied, true), loads(swapped, false)],
            [10, undefined, undefined],
          );
        }
      });
    });
  }
});

describe('codes', () => {
  it('decide the order of numbers and dates, either way', () => {
    for (const [order, sign] of [
      [undefined, 1],
      [descending, -1],
    ] as const) {
      for (const key of [5, new Date(5)]) {
        const coder = coderFor(readOrder<number | Date, number | Date>(order), key);
        assertSame(
          [coder.encode(key), coder.decides(5), coder.isBare(key), coder.mode],
          [5 * sign, true, key === 5, Mode.Exact],
        );
      }
    }
    assert.isNaN(coderFor(readOrder<unknown, unknown>(undefined), 'a').encode(new Date(5)));
    assert.equal(coderFor(readOrder<unknown, unknown>(undefined), { compareTo: () => 0 }).mode, Mode.None);
  });
});
