import { assert } from 'chai';
import { SortedSet, ascending, descending, tupleOrder } from '../../lib/index.js';
import { addEach, assertSame, callsOf, withRunLimit } from '../support/fixtures.js';
import { assertSound, keysReadIn, runsOf, treeOf } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

describe('the codes of tuples', () => {
  it('code a run of tuples by the number after the elements that they share', () => {
    const rows = upTo(1000).map((time) => ['acme', time]);
    const grown = addEach(new SortedSet<(string | number)[]>(), new Random(1).shuffled(rows));
    for (const set of [new SortedSet(rows), grown]) {
      assert.isTrue(runsOf(treeOf(set)).every((run) => run.stemLength === 1));
      assert.isAtMost(
        keysReadIn(set, () => assert.equal(set.indexOf(['acme', 500]), 500)),
        2,
      );
      assertSame(
        [['a', 500], ['acme'], ['acme', 500.5], ['b', 500]].map((key) => set.lowerBound(key)),
        [0, 0, 501, 1000],
      );
      assert.throws(() => set.add(['acme', '500']), TypeError, 'among numbers');
    }
  });

  it('keep tuples in order whose shared elements tie without being the same', () => {
    withRunLimit(8, () => {
      const rows = upTo(200).map((time) => [time % 7 === 3 ? 5n : 5, time]);
      for (const set of [
        new SortedSet(rows),
        addEach(new SortedSet<(typeof rows)[0]>(), new Random().shuffled(rows)),
      ]) {
        assertSound(set);
        for (const first of [5, 5n])
          assertSame(
            upTo(200).map((time) => set.indexOf([first, time])),
            upTo(200),
          );
      }
    });
  });

  it('drop the codes of just that run for a tuple that has none', () => {
    for (const stray of [['acme', 500n, 0], ['acme'], ['a', 500], ['b', 0]]) {
      const set = new SortedSet<(string | number | bigint)[]>(upTo(1000).map((time) => ['acme', time]));
      const before = set.clone();
      assert.isTrue(set.add(stray).has([...stray]));
      assert.lengthOf(
        runsOf(treeOf(set)).filter((run) => run.codes === undefined),
        1,
      );
      [set, before].forEach(assertSound);
    }
  });

  it('code a run of tuples under tupleOrder, unless that position has a comparer of its own', () => {
    const rows = upTo(1000).map((time): [string, number] => ['acme', time]);
    for (const [second, stemLength] of [
      [descending, 1],
      [(a: number, b: number) => b - a, 0],
    ] as const) {
      const set = new SortedSet(rows, tupleOrder<[string, number]>(ascending, second));
      assert.isTrue(runsOf(treeOf(set)).every((run) => run.stemLength === stemLength));
      assert.equal(set.indexOf(['acme', 999]), 0);
      assertSound(set);
    }
  });

  it('leave the general comparer out, which would ask for the kind of both keys at each step', () => {
    const set = new SortedSet(upTo(1000).map((id) => [String(id), 'x']));
    assert.equal(
      callsOf(treeOf(set).coder.ordering, 'comparison', () => assert.isTrue(set.has(['7', 'x']))),
      0,
    );
  });
});
