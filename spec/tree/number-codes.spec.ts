import { assert } from 'chai';
import { SortedList, SortedSet } from '../../lib/index.js';
import { endOfCode, lowerSlot } from '../../lib/structures/tree/search-codes.js';
import { addEach, assertSame, callsOf } from '../support/fixtures.js';
import { assertSound, runsOf, treeOf } from '../support/invariants.js';
import { Random, SAMPLING, upTo } from '../support/random.js';

describe('the codes of numbers and bigints', () => {
  it('find every slot in runs of every length', () => {
    for (const size of [...upTo(40), 127, 511].map((last) => last + 1)) {
      const codes = [-9, ...upTo(size), -9];
      for (const code of upTo(size))
        assertSame(
          [code, code + 0.5].map((probe) => lowerSlot(codes, 1, size + 1, probe)),
          [code + 1, code + 2],
        );
      for (const count of upTo(size))
        assert.equal(endOfCode([...codes.fill(0, 1, count + 2).slice(0, -1), 0], 1, size + 1), count + 2);
    }
  });

  it('store bare numbers as codes alone, whatever is done to the set', () => {
    const set = addEach(new SortedSet<number>(), [2, 1]).addAll([3, 0]);
    set.replace(1);
    assert.throws(() => set.add('7' as never), TypeError);
    const empty = new SortedSet<number>();
    const cleared = set.clone();
    cleared.clear();
    for (const result of [
      set,
      set.clone(),
      set.union(set),
      empty.union(set),
      set.union(empty),
      cleared.add(1),
    ]) {
      assert.isTrue(treeOf(result).head.numeric);
    }
  });

  it('let a bigint into long runs of numbers', () => {
    const set = new SortedSet<number | bigint>(upTo(2000));
    const extras = [2000n, -1n, ...upTo(400).map((index) => index * 5 + 0.5)];
    for (const extra of extras) set.add(extra);
    for (const value of upTo(900)) set.delete(value * 2);
    assertSound(set);
    assert.equal(set.size, 2000 + extras.length - 900);
  });

  it('insert at every edge of the overlong runs that a bigint leaves', () => {
    for (const extra of [0, 255, 256, 511, 512, 767, 768, 1023, 1535, 1999].flatMap((at) => [
      at - 0.5,
      at + 0.5,
    ])) {
      for (const method of ['add', 'addAll'] as const) {
        const set = new SortedSet<number | bigint>(upTo(2000)).add(5000n);
        if (method === 'add') set.add(extra);
        else set.addAll([extra]);
        assertSame(set, [...[...upTo(2000), extra].sort((a, b) => a - b), 5000n]);
        assertSound(set);
      }
    }
  });

  it('agree with an array while those overlong runs are split and merged', () => {
    const random = new Random();
    for (let round = 0; round < (SAMPLING ? 2 : 30); round++) {
      const numbers = random.shuffled(upTo(1500));
      const list = new SortedList<number | bigint>(numbers.slice(0, random.below(1500)));
      for (const value of numbers.slice(list.size)) list.add(value);
      list.add(9000n);
      const model = upTo(1500);
      for (let step = 0; step < 40; step++) {
        const edges = runsOf(treeOf(list)).map((run) => Number(run.keyAt(run.start, treeOf(list).coder)));
        const value = Math.min(random.pick(edges), 1500) - random.pick([0, 0.5, 3]);
        const index = list.upperBound(value);
        if (random.below(3) > 0) {
          list.addAll([value]);
          model.splice(index, 0, value);
        } else {
          model.splice(index, list.range({ after: value, before: value + random.pick([2, 200]) }).clear());
        }
      }
      assertSame(list, [...model, 9000n]);
      assertSound(list);
    }
  });

  it('give a bigint a column of keys in its own run only', () => {
    const set = new SortedSet<number | bigint>(upTo(5000)).add(2n ** 70n).add(-1n);
    set.replace(2500n);
    assert.lengthOf(
      runsOf(treeOf(set)).filter((run) => run.keys),
      3,
    );
    assertSound(set);
  });

  it('compare no keys after a bigint has come and gone', () => {
    for (const stray of [2n ** 70n, -1n, 2501n]) {
      const evens = upTo(2500).map((index) => 2 * index);
      const set = new SortedSet<number | bigint>(evens).add(stray);
      set.delete(stray);
      assert.equal(
        callsOf(treeOf(set).coder.ordering, 'comparison', () =>
          assert.isTrue(evens.every((key) => set.has(key))),
        ),
        0,
      );
      assert.isAtMost(runsOf(treeOf(set)).filter((run) => run.keys).length, 1);
    }
  });

  it('combine sets by their codes, and compare only the keys that share one', () => {
    const big = 2n ** 60n;
    const [first, second] = [0, 1].map((odd) =>
      new SortedSet<number | bigint>(upTo(300).map((index) => 2 * index + odd))
        .add(7000)
        .add(big + BigInt(odd)),
    );
    const calls = callsOf(treeOf(first).coder.ordering, 'comparison', () =>
      assertSame(first.union(second), [...upTo(600), 7000, big, big + 1n]),
    );
    assert.isBelow(calls, 5);
  });

  it('give a bigint the code of the nearest number, at every size', () => {
    const { coder } = treeOf(new SortedSet([2n ** 60n]));
    for (const bits of upTo(70))
      for (const value of [-1n, 0n, 1n, 1025n].flatMap((step) => [
        2n ** BigInt(bits) + step,
        step - 2n ** BigInt(bits),
      ]))
        assert.equal(coder.encode(value), Number(value));
  });

  it("keep a bigint's column of keys out of the runs that split off", () => {
    const set = addEach(new SortedSet<number | bigint>([1000n]), new Random().shuffled(upTo(2000)));
    assert.lengthOf(
      runsOf(treeOf(set)).filter((run) => run.keys !== undefined),
      1,
    );
  });
});
