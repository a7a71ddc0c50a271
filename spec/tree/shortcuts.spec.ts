import { assert } from 'chai';
import { SortedList, SortedSet, by } from '../../lib/index.js';
import type { Trunk } from '../../lib/structures/tree/trunk.js';
import { assertSame, withRunLimit } from '../support/fixtures.js';
import { checkTreeStructure, runsOf, treeOf } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

const trunkOf = (sorted: object) => treeOf(sorted).trunk as Trunk<unknown, unknown>;

/** Runs of 4 that start at 0, 40, 80 and so on. */
const withTens = (work: (set: SortedSet<number>) => void) =>
  withRunLimit(4, () => work(new SortedSet(upTo(160).map((index) => index * 10))));

describe("a tree's guide", () => {
  it('guesses every run while nothing changes, whatever the rule for ties', () => {
    withRunLimit(4, () => {
      const keys = upTo(160).map((index) => Math.floor(index / 6));
      for (const order of [undefined, by((value: number) => value)]) {
        const list = new SortedList(keys, order);
        list.hasKey(3);
        const { guide } = trunkOf(list);
        const listed = guide.nodes;
        assertSame(listed ?? [], runsOf(treeOf(list)));
        for (const key of upTo(26))
          assertSame([list.lowerBound(key), list.upperBound(key)], [6 * key, 6 * key + 6]);
        assertSame([guide.nodes, guide.patience], [listed, 20]);
      }
    });
  });

  it('is only checked, never trusted, and is listed again once it has often been wrong', () => {
    withTens((set) => {
      set.add(205);
      const { guide } = trunkOf(set);
      const listed = guide.nodes;
      for (const answer of upTo(20).map(() => set.has(230))) assert.isTrue(answer);
      assert.strictEqual(guide.nodes, listed);
      assertSame([set.has(230), guide.nodes, set.has(230), guide.nodes?.length], [true, undefined, true, 41]);
    });
  });

  it('misleads no search after its runs have left, and goes as they do', () => {
    withTens((set) => {
      set.has(55);
      set.range({ from: 80, before: 200 }).clear();
      assertSame([set.floor(130), set.ceiling(130), set.add(130).indexOf(130)], [70, 200, 8]);
      checkTreeStructure(treeOf(set));
      while (set.size > 30) set.shift();
      assert.isUndefined(trunkOf(set).guide.nodes);
    });
  });

  it('is not made for a few runs, or without codes', () => {
    withRunLimit(4, () => {
      for (const set of [new SortedSet(upTo(23)), new SortedSet(upTo(160), (a, b) => a - b)])
        assertSame([set.has(9), trunkOf(set).guide.nodes], [true, undefined]);
    });
  });
});

describe("a tree's counts", () => {
  it('are kept while indexes are read, lapse when they are not, and come back right', () => {
    withTens((set) => {
      const trunk = trunkOf(set);
      const extras = new Random().shuffled(upTo(150).map((index) => index * 10 + 5));
      for (const extra of extras.slice(0, 50)) {
        set.indexOf(800);
        set.add(extra);
        assert.isAtLeast(trunk.countedChanges, 0);
      }
      for (const extra of extras.slice(50)) set.add(extra);
      assert.equal(trunk.countedChanges, -1);
      assertSame([set.elementAt(200), set.indexOf(1495)], [1000, 299]);
      checkTreeStructure(treeOf(set));
    });
  });

  it('are not needed at the front', () => {
    withTens((set) => {
      assertSame(
        [set.at(0), set.indexOf(30), set.range({ before: 20 }).clear(), [...set].length],
        [0, 3, 2, 158],
      );
      assert.equal(trunkOf(set).countedChanges, -1);
    });
  });

  it('are not consulted again for the run of the latest index, until a change', () => {
    withTens((set) => {
      const trunk = trunkOf(set);
      set.indexOf(410);
      trunk.countedChanges = 5;
      assertSame(
        [set.elementAt(40), set.elementAt(43), set.indexOf(420), trunk.countedChanges],
        [400, 430, 42, 5],
      );
      assertSame([set.elementAt(44), set.elementAt(43), trunk.countedChanges], [440, 430, 10]);
      assertSame([set.add(5).elementAt(43), set.indexOf(420)], [420, 43]);
    });
  });
});
