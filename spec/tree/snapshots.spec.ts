import { assert } from 'chai';
import { SortedList, SortedMap, SortedSet } from '../../lib/index.js';
import { assertSame, byKey, counting, item, withRunLimit } from '../support/fixtures.js';
import { checkTreeStructure, runsOf, treeOf } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

/** How many nodes, and how many runs, `container` has that none of `others` has. */
function unshared(container: object, ...others: object[]) {
  const known = new Set(
    others.flatMap((other) => runsOf(treeOf(other))).flatMap((node) => [node, node.identity]),
  );
  const own = runsOf(treeOf(container));
  return {
    nodes: own.filter((node) => !known.has(node)).length,
    runs: own.filter((node) => !known.has(node.identity)).length,
  };
}

/** Gives a set that collects the nodes of `containers` whose entries are read from now on. */
function watchRuns(...containers: object[]) {
  const visited = new Set<object>();
  for (const node of new Set(containers.flatMap((container) => runsOf(treeOf(container))))) {
    const { start } = node;
    Object.defineProperty(node, 'start', { get: () => (visited.add(node), start) });
  }
  return visited;
}

describe('a snapshot', () => {
  it('copies nothing, and a write after it copies one path and one run', () => {
    withRunLimit(8, () => {
      const map = new SortedMap(upTo(8 * 1023).map((key) => [key, 'old'] as [number, string]));
      for (const change of [
        () => map.set(4000, 'new'),
        () => map.delete(77),
        () => map.shift(),
        () => map.pop(),
      ]) {
        const kept = map.clone();
        const before = kept.toArray();
        assert.deepEqual(unshared(map, kept), { nodes: 0, runs: 0 });
        change();
        assert.isAtMost(unshared(map, kept).nodes, 10);
        assert.equal(unshared(map, kept).runs, 1);
        assert.deepEqual(kept.toArray(), before);
      }
    });
  });

  it('is not copied again by a second write to the same run', () => {
    const set = new SortedSet(upTo(5000));
    set.clone();
    set.delete(2500);
    const before = runsOf(treeOf(set)).flatMap((node) => [node, node.identity]);
    set.delete(2501);
    assertSame(
      runsOf(treeOf(set)).flatMap((node) => [node, node.identity]),
      before,
    );
  });

  it('is compared with another by reading only the runs that differ, even if everything ties', () => {
    withRunLimit(8, () => {
      for (const keyOf of [(index: number) => index, () => 0]) {
        const older = new SortedList(
          upTo(20_000).map((index) => item('old', keyOf(index))),
          byKey,
        );
        const newer = older.clone().add(item('new', keyOf(7)));
        for (const index of [100, 9000, 15_000]) newer.deleteAt(index);
        const visited = watchRuns(older, newer);
        assert.lengthOf([...newer.changesSince(older), ...older.changesSince(newer)], 8);
        assert.isBelow(visited.size, 200);
      }
    });
  });

  it('is compared with another by reading only the runs that differ, even if one item is repeated', () => {
    for (const value of ['same', 5, item('same', 1)]) {
      for (const count of [1, 8, 9]) {
        withRunLimit(8, () => {
          const older = new SortedList<unknown>(
            upTo(20_000).map(() => value),
            typeof value === 'object' ? () => 0 : undefined,
          );
          const newer = older.clone();
          newer.deleteSlice(0, count);
          const visited = watchRuns(older, newer);
          assert.lengthOf([...newer.changesSince(older), ...older.changesSince(newer)], 2 * count);
          assert.isBelow(visited.size, 50);
        });
      }
    }
  });

  it('leaves iterators and ranges of the original working', () => {
    const list = new SortedList([1, 2, 3]);
    const [iterator, view] = [list[Symbol.iterator](), list.range({ from: 2 })];
    iterator.next();
    list.clone().add(0).clear();
    assertSame([...iterator, ...view], [2, 3, 2, 3]);
  });

  it('may be taken by a callback in the middle of a change', () => {
    withRunLimit(4, () => {
      let set: SortedSet<number> | undefined = undefined;
      const taken: [SortedSet<number>, number[]][] = [];
      const spy = () => set && taken.push([set.clone(), set.toArray()]);
      set = new SortedSet<number>([], (a, b) => (spy(), a - b));
      for (const value of new Random().shuffled(upTo(40))) set.add(value);
      set.addAll([3.5]).addAll(upTo(60)).delete(7);
      set.deleteWhere((value) => (spy(), value === 20));
      set.range({ from: 30, before: 50 }).clear();
      for (const [snapshot, items] of taken) assertSame(snapshot, items);
    });
  });
});

describe('bulk changes', () => {
  const runsOf8 = (work: () => void) => () => withRunLimit(8, work);

  it(
    'remove a range by copying O(log n) nodes',
    runsOf8(() => {
      const random = new Random();
      const whole = new SortedSet(upTo(8 * 1023));
      for (let round = 0; round < 50; round++) {
        const [from, before] = [random.below(4000), 4000 + random.below(4000)];
        const set = whole.clone();
        assert.equal(set.range({ from, before }).clear(), before - from);
        assertSame([set.lower(from), set.ceiling(from)], [from > 0 ? from - 1 : undefined, before]);
        assert.isBelow(unshared(set, whole).nodes, 60);
        checkTreeStructure(treeOf(set));
      }
    }),
  );

  it(
    'reuse the runs that they leave whole',
    runsOf8(() => {
      const evens = new SortedSet(upTo(800).map((index) => 2 * index));
      const block = new SortedSet(upTo(400).map((index) => 501 + index / 1000));
      const filtered = evens.clone();
      filtered.deleteWhere((value) => value === 100);
      const results = [
        filtered,
        evens.union(block),
        block.union(evens),
        evens.difference(block.clone().add(4)),
        evens.symmetricDifference(block),
      ];
      for (const result of results) assert.isAtMost(unshared(result, evens, block).runs, 2);
    }),
  );

  it(
    'join disjoint sets in two comparisons, and skip the runs that two clones share',
    runsOf8(() => {
      const counter = counting();
      const [low, high] = [0, 800].map(
        (start) =>
          new SortedSet(
            upTo(800).map((index) => start + index),
            counter,
          ),
      );
      for (const [a, b] of [
        [low, high],
        [high, low],
      ]) {
        counter.calls = 0;
        const both = a.union(b);
        assertSame([counter.calls <= 4, ...both], [true, ...upTo(1600)]);
        assert.isBelow(unshared(both, low, high).nodes, 20);
      }
      counter.calls = 0;
      assert.isTrue(low.isSubsetOf(low.clone()));
      assert.isBelow(counter.calls, low.size / 4);
    }),
  );
});
