import { assert } from 'chai';
import { SortedList, SortedSet, by, type Order } from '../../lib/index.js';
import { isNode } from '../../lib/structures/tree/node.js';
import { lowerSlot, upperSlot } from '../../lib/structures/tree/search-codes.js';
import { assertSame, counting, withRunLimit } from '../support/fixtures.js';
import { checkTreeOrder, checkTreeStructure, runsOf, treeOf } from '../support/invariants.js';
import { Random, SAMPLING, upTo } from '../support/random.js';

const sizesOf = (sorted: object) => runsOf(treeOf(sorted)).map((run) => run.size);
const addEach = <T>(set: SortedSet<T>, items: T[]) => items.reduce((same, item) => same.add(item), set);

function assertSound(sorted: object) {
  checkTreeStructure(treeOf(sorted));
  checkTreeOrder(treeOf(sorted), sorted instanceof SortedSet);
}

describe("the tree's fast paths", () => {
  it('find every slot in runs of every length', () => {
    for (const size of [...upTo(40), 127, 511].map((last) => last + 1)) {
      const codes = [-9, ...upTo(size), -9];
      for (const code of upTo(size)) {
        const found = [code, code + 0.5].flatMap((probe) => [
          lowerSlot(codes, 1, size + 1, probe),
          upperSlot(codes, 1, size + 1, probe),
        ]);
        assertSame(found, [code + 1, code + 2, code + 2, code + 2]);
      }
      assert.equal(upperSlot(codes, 1, size + 1, -1), 1);
    }
  });

  it('find every bound by comparer in a tree too large for the cache', () => {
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

  it('follow the prefix that strings share, however they come', () => {
    const ids = upTo(200).map((index) => `orders/eu/${1000 + index}`);
    const shuffled = new Random().shuffled(ids);
    for (const set of [
      new SortedSet(ids),
      new SortedSet(shuffled),
      addEach(new SortedSet<string>(), shuffled),
    ]) {
      assert.equal(treeOf(set).coder.prefix, 'orders/eu/1');
      const others = ids.map((id) => id.replace('eu', 'us'));
      assertSame(set.union(new SortedSet(others)), [...ids, ...others]);
      addEach(set, [...others, ...others.map((id) => `${id}!`)]);
      assert.equal(treeOf(set).coder.prefix, 'orders/');
      assertSound(set);
    }
  });

  it('ask the comparer only where the leading values tie', () => {
    const counter = counting();
    const order: Order<number> = by((value: number) => Math.floor(value)).thenBy((value) => value, counter);
    withRunLimit(16, () => {
      const evens = addEach(
        new SortedSet<number>([], order),
        new Random().shuffled(upTo(200).map((index) => 2 * index)),
      );
      const odds = new SortedSet(
        upTo(200).map((index) => 2 * index + 1),
        order,
      );
      assertSame([evens.union(odds).size, evens.has(101), counter.calls], [400, false, 0]);
      assert.isTrue(upTo(200).every((index) => evens.has(2 * index)));
      assert.equal(counter.calls, 200);
    });
  });

  it('load sorted input, and take a sorted feed with repeats, in one comparison an item', () => {
    const feed = upTo(300).map((index) => index >> 1);
    const loads: ((counter: ReturnType<typeof counting>) => unknown)[] = [
      (counter) => new SortedSet(upTo(300), counter),
      (counter) => new SortedList(feed, counter),
      (counter) => addEach(new SortedSet<number>([], counter), feed),
      (counter) => addEach(new SortedList<number>([], counter) as never, feed),
    ];
    for (const load of loads) {
      const counter = counting();
      load(counter);
      assert.isAtMost(counter.calls, 300);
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

  it('keep a small set as one tight, bare run', () => {
    for (const set of [
      new SortedSet([3, 1, 2, 1]),
      new SortedSet(upTo(9)).intersection(new SortedSet([1, 2, 3])),
    ]) {
      assertSame([isNode(treeOf(set).head), treeOf(set).head.capacity], [false, 3]);
    }
  });

  it('refresh the first key of a run when it is replaced', () => {
    withRunLimit(2, () => {
      const set = new SortedSet(upTo(8).map((key) => [key]));
      for (const key of upTo(8)) set.replace([key]);
      assertSound(set);
    });
  });

  it('stay sound under a selector that changes its mind', () => {
    const answers: unknown[] = [1, 2n];
    const set = new SortedSet<string>(
      [],
      by((text: string) => answers.shift() ?? text.length),
    );
    assertSame(set.add('aa').add('b').add('ccc'), ['b', 'aa', 'ccc']);
    assertSound(set);
  });
});
