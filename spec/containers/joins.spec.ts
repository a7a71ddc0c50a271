import { assert } from 'chai';
import { SortedList, SortedMap, SortedSet, descending } from '../../lib/index.js';
import { assertSame, byKey, counting, item, names } from '../support/fixtures.js';
import { assertSound, runsOf, sizesOf, treeOf } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

const from = (start: number, count: number) => upTo(count).map((index) => start + index);

describe('a join of containers that lie apart', () => {
  it('takes a few comparisons, on either side and at any size', () => {
    const counter = counting();
    const mapOf = (keys: number[]) =>
      new SortedMap(
        keys.map((key) => [key, key] as const),
        counter,
      );
    for (const count of [1, 900, 100_000]) {
      const [low, high] = [from(0, 100_000), from(100_000, count)];
      const [lists, sets] = ([SortedList, SortedSet] as (typeof SortedSet)[]).map((Class) =>
        [low, high].map((keys) => new Class(keys, counter)),
      );
      const maps = [low, high].map(mapOf);
      for (const [a, b] of [
        [0, 1],
        [1, 0],
      ]) {
        const joins = [
          () => lists[a].clone().addAll(lists[b]),
          () => sets[a].clone().addAll(sets[b]),
          () => sets[a].union(sets[b]),
          () => maps[a].clone().merge(maps[b]).keys(),
        ];
        for (const join of joins) {
          counter.calls = 0;
          const joined = join();
          assert.isAtMost(counter.calls, 4);
          assertSame(joined, [...low, ...high]);
        }
      }
    }
  });

  it('leaves no short runs behind, however often a set is split and joined', () => {
    const random = new Random();
    let set = new SortedSet(upTo(100_000));
    const runs = sizesOf(set).length;
    for (let round = 0; round < 5000; round++) {
      const [later, cut] = [set.clone(), random.below(set.size)];
      later.deleteSlice(0, cut);
      set.deleteSlice(cut);
      set = round % 2 ? set.union(later) : later.addAll(set);
    }
    assert.isAtMost(sizesOf(set).length, 1.5 * runs);
    assertSame(set, upTo(100_000));
    assertSound(set);
  });

  it('leaves the two independent', () => {
    const [low, high] = [new SortedList(upTo(900)), new SortedList(from(900, 900))];
    const empty = new SortedList<number>().addAll(high);
    low.addAll(high).deleteAt(1500);
    high.deleteAt(700);
    assertSame([low.has(1500), low.has(1600), high.has(1500), empty.size], [false, true, true, 900]);
  });

  it('is not made where keys tie or mix, or the source differs', () => {
    const list = new SortedList([item('b', 1)], byKey);
    assert.equal(names(list.addAll(new SortedList([item('a', 0), item('c', 1)], byKey))), 'abc');
    assertSame(new SortedSet([1]).addAll(new SortedList([2, 2])), [1, 2]);
    assertSame(new SortedSet([1]).addAll(new SortedSet([2, 3], descending)), [1, 2, 3]);
    assert.throws(() => new SortedSet<unknown>([1]).addAll(new SortedSet(['a'])), TypeError, 'among numbers');
    assert.throws(
      () => new SortedMap([[1, 1]]).merge(new SortedMap([[2, 2]]), 7 as never),
      TypeError,
      'combine',
    );
    class Hiding extends SortedSet<number> {
      override [Symbol.iterator]() {
        return this.slice(1).values();
      }
    }
    assertSame(new SortedSet([1]).addAll(new Hiding([2, 3])), [1, 3]);
  });

  it('is not made by a constructor, which puts edited keys in order again', () => {
    const [a, b] = [item('a', 1), item('b', 2)];
    const byItem = (x: typeof a, y: typeof a) => x.key - y.key;
    const [list, map] = [
      new SortedList([a, b], byKey),
      new SortedMap(
        [a, b].map((key) => [key, 0] as const),
        byItem,
      ),
    ];
    a.key = 3;
    assertSame([names(new SortedList(list, byKey)), names(new SortedMap(map, byItem).keys())], ['ba', 'ba']);
  });
});

describe('a bulk call', () => {
  const newRuns = (after: object, before: object) => {
    const known = new Set(runsOf(treeOf(before)).map((run) => run.identity));
    return runsOf(treeOf(after)).filter((run) => !known.has(run.identity)).length;
  };

  it('shares every run that it does not change, even a thin one, or one whose keys it repeats', () => {
    const random = new Random();
    const set = new SortedSet(upTo(20_000).map((key) => `key ${key}`));
    while (set.size > 7000) set.deleteAt(random.below(set.size));
    const repeats = set.filter((_, index) => index % 2 === 0);
    const others = new SortedSet([...repeats, 'key 5!']);
    assert.equal(newRuns(set.clone().addAll(repeats), set), 0);
    for (const result of [set.clone().addAll([...others]), set.union(others)]) {
      assertSame([result.size, newRuns(result, set) <= 2], [7001, true]);
      assertSound(result);
    }
  });
});
