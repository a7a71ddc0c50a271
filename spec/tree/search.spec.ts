import { assert } from 'chai';
import { SortedList, SortedSet } from '../../lib/index.js';
import { assertSame, withRunLimit } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

describe('the searches by a comparer', () => {
  it('find every bound by comparer in a large tree', () => {
    const list = new SortedList(
      upTo(9000).map((index) => Math.floor(index / 3)),
      (a, b) => a - b,
    );
    for (const key of upTo(3000)) {
      assertSame(
        [list.lowerBound(key), list.upperBound(key), list.lowerBound(key + 0.5), list.hasKey(key + 0.5)],
        [3 * key, 3 * key + 3, 3 * key + 3, false],
      );
    }
  });

  it('find every bound in a large tree of strings under a comparer, whatever lies among them', () => {
    const keyAt = (rank: number) => (rank % 50 === 0 ? rank : String(rank));
    const list = new SortedList(
      upTo(9000).map((index) => keyAt(Math.floor(index / 3))),
      (a, b) => Number(a) - Number(b),
    );
    for (const rank of upTo(3000)) {
      const [key, absent] = [String(rank), `${rank}.5`];
      assertSame(
        [list.lowerBound(key), list.upperBound(key), list.get(key), list.lowerBound(absent)],
        [3 * rank, 3 * rank + 3, keyAt(rank), 3 * rank + 3],
      );
    }
  });

  it('notice at each step of a search in a large tree that the comparer changed it', () => {
    let fuse = Infinity;
    const whole = new SortedSet(upTo(9000), (a, b) => {
      assert.isNumber(b);
      if (fuse-- === 0) set.deleteSlice(10);
      return a - b;
    });
    let set = whole;
    for (const step of upTo(12)) {
      set = whole.clone().add(4000.25);
      fuse = step;
      assert.throws(() => set.add(4000.5), 'callback changed');
      assertSame(set, upTo(10));
    }
  });

  it('try the edge only after an insert there', () => {
    withRunLimit(4, () => {
      const seen: number[] = [];
      const set = new SortedSet(upTo(64), (a, b) => (seen.push(b), a - b));
      for (const value of [1.5, 61.5, 3.5, 31.5]) {
        set.add(value);
        seen.length = 0;
        set.add(20);
        assert.notInclude([0, 63], seen[0]);
      }
    });
  });
});
