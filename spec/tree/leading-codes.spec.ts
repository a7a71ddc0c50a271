import { assert } from 'chai';
import { SortedSet, by, type Order } from '../../lib/index.js';
import { addEach, assertSame, counting, withRunLimit } from '../support/fixtures.js';
import { assertSound } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';

describe('the codes of leading values', () => {
  it('check the whole of a key whose leading value alone would place it', () => {
    const rows = [1, 3, 5].map((first) => ({ first, second: 0 }));
    const set = new SortedSet(
      rows,
      by((row: (typeof rows)[0]) => row.first).thenBy((row) => row.second),
    );
    for (const method of ['add', 'floor'] as const)
      assert.throws(() => set[method]({ first: 2, second: NaN }), TypeError, 'Cannot order NaN');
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
      assert.isAtMost(counter.calls, 2 * 200);
    });
  });

  it('read no leading value again where the codes show that those tie', () => {
    let leads = 0;
    const set = new SortedSet(
      upTo(100),
      by((value: number) => (leads++, value >> 6)).thenBy((value) => value),
    );
    leads = 0;
    assert.equal(set.indexOf(37), 37);
    assert.isAtMost(leads, 2);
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
