import { assert } from 'chai';
import { IndexedList, SortedMap, SortedSet } from '../../lib/index.js';
import { runLimits } from '../../lib/structures/tree/run.js';
import { assertSame, withRunLimit } from '../support/fixtures.js';
import { assertSound, runsOf, sizesOf, treeOf } from '../support/invariants.js';
import { upTo } from '../support/random.js';

const slotsOf = (set: object) =>
  runsOf(treeOf(set)).map(({ start, size, end, capacity }) => ({ front: start, size, back: capacity - end }));

describe('a full run', () => {
  it('is longer if it holds nothing but numbers', () => {
    assert.equal(sizesOf(new SortedSet(upTo(1000)))[0], runLimits.numbers);
    assert.equal(sizesOf(new SortedSet(upTo(1000).map(BigInt)))[0], runLimits.references);
    assert.equal(sizesOf(new SortedMap(upTo(1000).entries()))[0], runLimits.references);
  });

  it('that splits in the middle leaves two halves, with spare slots on both sides of each', () => {
    withRunLimit(64, () => {
      const halves = slotsOf(new SortedSet(upTo(64)).add(0.5));
      assert.lengthOf(halves, 2);
      for (const { front, size, back } of halves) {
        assert.closeTo(size, 32, 1);
        assert.isAbove(Math.min(front, back), 0);
      }
    });
  });

  it('that splits at an edge of the tree stays nearly full, and the new run has its room on the outside', () => {
    withRunLimit(64, () => {
      const [low, newLast] = slotsOf(new SortedSet(upTo(64)).add(64));
      const [newFirst, high] = slotsOf(new SortedSet(upTo(64)).add(-1));
      assert.isAbove(Math.min(low.size, high.size), 0.9 * 64);
      assertSame([newLast.front, newFirst.back], [0, 0]);
      assert.isAbove(Math.min(newLast.back, newFirst.front), 32);
    });
  });
});

describe('a sparse run', () => {
  const words = (prefix: string) => Array.from('abcdefgh', (letter) => prefix + letter);
  const tuples = (...shared: string[]) => upTo(8).map((last) => [...shared, last]);
  const pairs: Record<string, unknown[][]> = {
    numbers: [upTo(8), upTo(8).map((value) => value + 8)],
    'numbers and then bigints': [upTo(8), upTo(8).map((value) => BigInt(value + 8))],
    'bigints and then numbers': [upTo(8).map(BigInt), upTo(8).map((value) => value + 8)],
    'texts with two stems': [words('ab'), words('ac')],
    'texts with a longer stem first': [words('a.long'), words('a')],
    'texts with a longer stem last': [words('a'), words('azlong')],
    'tuples with two stems': [tuples('a', 'b'), tuples('a', 'c')],
    'tuples with codes, and then without': [tuples('a'), words('b').map((word) => [word])],
    'tuples without codes, and then with': [words('a').map((word) => [word]), tuples('b')],
  };

  for (const [name, [earlier, later]] of Object.entries(pairs)) {
    it(`merges with its neighbour on either side, for ${name}`, () => {
      const dropped = [earlier.slice(1, 6), later.slice(1, 6)];
      for (const order of [dropped, dropped.toReversed()]) {
        withRunLimit(8, () => {
          const set = new SortedSet<never>();
          set.addAll([...earlier, ...later] as never[]);
          for (const key of order.flat()) set.delete(key as never);
          assertSame(sizesOf(set), [6]);
          assertSame(set, [earlier[0], ...earlier.slice(6), later[0], ...later.slice(6)] as never[]);
          assert.equal(treeOf(set).head.numeric, name === 'numbers');
          assertSound(set);
        });
      }
    });
  }

  it('joins the entries before it when the tree is filtered', () => {
    withRunLimit(8, () => {
      const set = new SortedSet(upTo(24));
      set.range({ from: 9, before: 15 }).clear();
      assertSame(sizesOf(set), [8, 2, 8]);
      set.deleteWhere((value) => value < 4);
      assertSame(sizesOf(set), [6, 8]);
    });
  });

  it('is left as it is only while it is the first of several, and loses its first entries', () => {
    const capacityAfter = (size: number, run: number, deleted: number[]) => {
      const set = new SortedSet(upTo(size));
      for (const key of deleted) set.delete(key);
      assert.lengthOf(sizesOf(set), size / 8);
      return runsOf(treeOf(set))[run].capacity;
    };
    withRunLimit(8, () => {
      assert.equal(capacityAfter(16, 0, [0, 1, 2, 3, 4]), 8);
      assert.equal(capacityAfter(16, 0, [1, 2, 3, 4, 5]), 6);
      assert.equal(capacityAfter(24, 1, [8, 9, 10, 11, 12]), 6);
      assert.equal(capacityAfter(8, 0, [0, 1, 2, 3, 4]), 6);
    });
  });
});

describe('changes to a tree', () => {
  it('take the whole runs of a range out together', () => {
    // No walk through the runs of a list this long would ever end.
    const list = upTo(40).reduce((same) => same.addAll(same), new IndexedList(upTo(1000)));
    assertSame([list.deleteSlice(2, -2), ...list], [1000 * 2 ** 40 - 4, 0, 1, 998, 999]);
  });

  it('split in half inside the tree, and merge only what will not soon split', () => {
    withRunLimit(8, () => {
      const set = new SortedSet(upTo(24));
      assertSame(sizesOf(set.clone().add(15.5)), [8, 4, 5, 8]);
      set.range({ from: 10, through: 15 }).clear();
      assertSame(sizesOf(set), [8, 2, 8]);
      set.range({ from: 19 }).clear();
      set.delete(9);
      assertSame(sizesOf(set), [8, 4]);
    });
  });

  it('keep a small set as one tight run', () => {
    for (const set of [
      new SortedSet([3, 1, 2, 1]),
      new SortedSet(upTo(9)).intersection(new SortedSet([1, 2, 3])),
    ]) {
      assertSame(
        runsOf(treeOf(set)).map((run) => run.capacity),
        [3],
      );
    }
  });

  it('refresh the first key of a run when it is replaced', () => {
    withRunLimit(2, () => {
      const set = new SortedSet(upTo(8).map((key) => [key]));
      for (const key of upTo(8)) set.replace([key]);
      assertSound(set);
    });
  });
});
