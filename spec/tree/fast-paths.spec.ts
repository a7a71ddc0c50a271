import { assert } from 'chai';
import {
  SortedList,
  SortedMap,
  SortedSet,
  ascending,
  by,
  descending,
  isSorted,
  sorted,
  tupleOrder,
  type Order,
} from '../../lib/index.js';
import { stringCode } from '../../lib/ordering/text-codes.js';
import { endOfCode, lowerSlot } from '../../lib/structures/tree/search-codes.js';
import { assertSame, callsOf, counting, withRunLimit } from '../support/fixtures.js';
import { assertSound, runsOf, sizesOf, treeOf } from '../support/invariants.js';
import { Random, SAMPLING, upTo } from '../support/random.js';

const addEach = <T>(set: SortedSet<T>, items: T[]) => items.reduce((same, item) => same.add(item), set);

describe("the tree's fast paths", () => {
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

  it('list the changes among ties without reading the runs that both versions share', () => {
    const counter = counting();
    const rows = upTo(20_000).map((id) => ({ id }));
    const whole = new SortedList(rows, { key: () => 0, comparer: counter });
    for (const count of [1, 300]) {
      const cut = whole.clone();
      cut.deleteSlice(1000, 1000 + count);
      for (const [newer, older] of [
        [cut, whole],
        [whole, cut],
      ]) {
        counter.calls = 0;
        assertSame(
          Array.from(newer.changesSince(older), ({ item }) => item),
          rows.slice(1000, 1000 + count),
        );
        assert.isBelow(counter.calls, 30);
      }
    }
  });

  it('neither code a full run of long texts again, nor split it again, for each add and pop beside it', () => {
    const url = (rank: number) => `https://example.com/catalogue/${String(rank).padStart(5, '0')}`;
    for (const urls of [upTo(256).map(url), upTo(256).map(() => url(1)), upTo(127).map(url)]) {
      for (const added of [url(300), 'https://example.org/', 'z']) {
        const list = new SortedList(urls);
        const runs = new Set<object>();
        const encodings = callsOf(treeOf(list).coder, 'encode', () => {
          for (let step = 0; step < 200; step++) {
            for (const run of runsOf(treeOf(list.add(added)))) runs.add(run.identity);
            assert.equal(list.pop(), added);
          }
        });
        assert.isBelow(encodings, 200 * 5);
        assert.isBelow(runs.size, 8);
      }
    }
  });

  const serviceKeys: Record<string, (rank: number) => unknown> = {
    paths: (rank) => `${['orders', 'users', 'invoices'][rank % 3]}/organisation_${rank % 7}/${rank}`,
    timestamps: (rank) => new Date(1.75e12 + rank * 997).toISOString(),
    Cyrillic: (rank) =>
      `привет${rank.toString(16).replace(/./g, (digit) => 'абвгдежзиклмнопр'[parseInt(digit, 16)])}`,
    CJK: (rank) => `東京都${String.fromCharCode(0x4e00 + (rank % 50), 0x4e00 + rank)}`,
    bytes: (rank) => Uint8Array.of(...upTo(13), rank >> 8, rank),
    bigints: (rank) => 2n ** 62n + BigInt(rank) * 4096n,
  };

  for (const [name, make] of Object.entries(serviceKeys)) {
    it(`find ${name} in few comparisons, however they come`, () => {
      const keys = new Random().shuffled(upTo(3000)).map(make);
      const inOrder = sorted(keys);
      for (const set of [
        new SortedSet(keys),
        new SortedSet(inOrder),
        ...[keys, inOrder, inOrder.toReversed()].map((feed) => addEach(new SortedSet<unknown>(), feed)),
      ]) {
        assertSound(set);
        const calls = callsOf(treeOf(set).coder.ordering, 'comparison', () =>
          assert.isTrue(keys.every((key) => set.has(key))),
        );
        // One comparison confirms a match. Without codes it would take twelve. These bytes share more than a code holds,
        // so each of the five or six runs on the way down takes one too.
        assert.isBelow(calls / keys.length, name === 'bytes' ? 8 : 2);
      }
    });
  }

  it('code a run of tuples by the number after the elements that they share', () => {
    const rows = upTo(1000).map((time) => ['acme', time]);
    const grown = addEach(new SortedSet<(string | number)[]>(), new Random(1).shuffled(rows));
    for (const set of [new SortedSet(rows), grown]) {
      assert.isTrue(runsOf(treeOf(set)).every((run) => run.prefixLength === 1));
      const comparisons = callsOf(treeOf(set), 'compare', () =>
        assert.equal(set.indexOf(['acme', 500]), 500),
      );
      assert.equal(comparisons, 1);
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

  it('give a string a code that rises with each unit, at every position', () => {
    for (const position of upTo(7)) {
      const codeOf = (text: string) => stringCode(`skip${text}`, 4);
      const stem = 'm'.repeat(position);
      const codes = upTo(0x10000).map((unit) => codeOf(stem + String.fromCharCode(unit)));
      const rises = codes.filter((code, unit) => code > (codes[unit - 1] ?? codeOf(stem))).length;
      assert.isTrue(
        isSorted([
          ...codes,
          codeOf(`${'m'.repeat(Math.max(0, position - 1))}${position ? 'n' : '\uffff\0'}`),
        ]),
      );
      assert.equal(rises, [0x10000, 11_149, 129][Math.max(0, position - 4)]);
      assert.isTrue(Number.isSafeInteger(codes.at(-1)));
    }
  });

  it('never merge a large batch of another kind by its codes', () => {
    const set = new SortedSet<number | Date>(upTo(200).map((time) => new Date(time)));
    assert.throws(() => set.addAll(upTo(200).map((value) => value + 0.5)), TypeError, 'among dates');
  });

  it('pass the stored key to the function that combines a large batch', () => {
    const pairs = upTo(200).map((key) => [key, 0] as const);
    assertSame(
      new SortedMap<number, number>(pairs).merge(pairs, (_old, _added, key) => key).values(),
      upTo(200),
    );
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

  it('check the whole of a key whose leading value alone would place it', () => {
    const rows = [1, 3, 5].map((first) => ({ first, second: 0 }));
    const set = new SortedSet(
      rows,
      by((row: (typeof rows)[0]) => row.first).thenBy((row) => row.second),
    );
    for (const method of ['add', 'floor'] as const)
      assert.throws(() => set[method]({ first: 2, second: NaN }), TypeError, 'Cannot order NaN');
  });

  it('find the first of the ties of a text, wherever they end', () => {
    for (const ties of upTo(9).slice(1)) {
      const rows = upTo(ties).map((serial) => ({ serial, name: 'same' }));
      const list = new SortedList<(typeof rows)[0], string>([], { key: (row) => row.name });
      for (const row of [{ serial: -1, name: 'a' }, ...rows]) list.add(row);
      assert.strictEqual(list.get('same'), rows[0]);
    }
  });

  it('find every bound among texts whose ties span runs, for keys with and without their prefix', () => {
    const texts = upTo(30).map((index) => `b/m${Math.floor(index / 6)}`);
    withRunLimit(4, () => {
      const list = new SortedList(texts);
      for (const key of [...texts, '', 'a/zzz', 'b', 'b/a9', 'b/m', 'b/z0', 'c', 'c/a0']) {
        assertSame(
          [list.lowerBound(key), list.upperBound(key)],
          [texts.filter((text) => text < key).length, texts.filter((text) => text <= key).length],
        );
        assertSound(new SortedSet(texts).add(key));
      }
    });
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

  it('skip the prefix of texts that come one by one, in any order', () => {
    const ids = upTo(100).map((id) => `tenant/0042/${1000 + id}`);
    for (const arrivals of [ids, ids.toReversed(), new Random().shuffled(ids)])
      assert.isAtLeast(runsOf(treeOf(addEach(new SortedSet<string>(), arrivals)))[0].prefixLength, 12);
  });

  it("keep a bigint's column of keys out of the runs that split off", () => {
    const set = addEach(new SortedSet<number | bigint>([1000n]), new Random().shuffled(upTo(2000)));
    assert.lengthOf(
      runsOf(treeOf(set)).filter((run) => run.keys !== undefined),
      1,
    );
  });

  it('take the whole runs of a range out together', () => {
    withRunLimit(4, () => {
      const set = new SortedSet(upTo(4000));
      assert.isAtMost(
        callsOf(treeOf(set), 'setRoot', () => set.deleteSlice(5, 3995)),
        3,
      );
    });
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
      // The first key of a run is met twice: on the way down, and in the run.
      assert.equal(counter.calls, 200 + sizesOf(evens).length);
    });
  });

  it('read no leading value again where the codes show that those tie', () => {
    let leads = 0;
    const set = new SortedSet(
      upTo(100),
      by((value: number) => (leads++, value >> 6)).thenBy((value) => value),
    );
    leads = 0;
    assertSame([set.indexOf(37), leads], [37, 1]);
  });

  it('code a run of tuples under tupleOrder, unless that position has a comparer of its own', () => {
    const rows = upTo(1000).map((time): [string, number] => ['acme', time]);
    for (const [second, prefixLength] of [
      [descending, 1],
      [(a: number, b: number) => b - a, 0],
    ] as const) {
      const set = new SortedSet(rows, tupleOrder<[string, number]>(ascending, second));
      assert.isTrue(runsOf(treeOf(set)).every((run) => run.prefixLength === prefixLength));
      assert.equal(set.indexOf(['acme', 999]), 0);
      assertSound(set);
    }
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

  it('merge a large batch in a few comparisons an entry, and insert a small one', () => {
    const callsToAdd = (count: number) => {
      const counter = counting();
      const set = new SortedSet(upTo(2000), counter);
      counter.calls = 0;
      set.addAll(upTo(count).map((index) => (index * 2000) / count + 0.5));
      return counter.calls;
    };
    assert.isBelow(callsToAdd(1000), 6000);
    assert.isBelow(callsToAdd(10), 150);
  });

  it('refuse sorted input that goes on in another kind', () => {
    assert.throws(() => new SortedSet<unknown>([1n, 2n, '3']), TypeError, 'among numbers');
    assert.throws(
      () =>
        new SortedSet(
          [[1], [2], ['3']],
          by(([lead]) => lead),
        ),
      TypeError,
      'among numbers',
    );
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
