// A list's `has` has a search of its own, so it is checked here against a plain array and against `indexOf`.
import { assert } from 'chai';
import { SortedList, by, type Order } from '../../lib/index.js';
import { assertSame, byKey, item, withRunLimit, type Item } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';
import { withRandomHints } from '../support/wrong-hints.js';

const subtract = (a: number, b: number) => a - b;

describe("a list's `has`", () => {
  const rankOf = (value: unknown) => Math.floor(parseFloat(String(value)));
  const byRank = (a: unknown, b: unknown) => (rankOf(a) || 0) - (rankOf(b) || 0);
  const neverZero = (a: Item, b: Item) => (a.key > b.key ? 1 : -1);
  // Each kind makes the item with a given rank, and a different one for each `copy`.
  const kinds: Record<string, [(rank: number, copy: number) => unknown, unknown]> = {
    'objects under a comparer': [(rank) => item('', rank), (a: Item, b: Item) => a.key - b.key],
    'objects under a comparer that is never zero': [(rank) => item('', rank), neverZero],
    'objects under a key and a comparer': [(rank) => item('', rank), { key: byKey.key, comparer: subtract }],
    'objects under one field': [(rank) => item('', rank), by(byKey.key)],
    'objects under two fields': [
      (rank) => item('', rank),
      by((entry: Item) => entry.key >> 3).thenBy(byKey.key),
    ],
    'strings under a comparer': [(rank, copy) => `${rank}:${copy}`, byRank],
    'strings under a field': [(rank, copy) => `${rank}:${copy}`, by(rankOf)],
    'fractions and NaN': [(rank, copy) => (rank + copy === 0 ? NaN : rank + copy / 64), byRank],
    bigints: [
      (rank, copy) => BigInt(64 * rank + copy),
      (a: bigint, b: bigint) => Number((a >> 6n) - (b >> 6n)),
    ],
    tuples: [(rank) => [rank >> 3, rank], undefined],
  };

  for (const [name, [make, order]] of Object.entries(kinds))
    it(`finds each of its ${name}, and none that ties with them or lies between them`, () => {
      const random = new Random();
      const check = (ties: number) => {
        const all = upTo(180).map((index) => make(Math.floor(index / ties), index % ties));
        const stored = all.filter((_, index) => index === 0 || random.below(3) > 0);
        const list = new SortedList<unknown>([], order as Order<unknown>);
        for (const entry of random.shuffled(stored)) list.add(entry);
        assertSame(
          all.map((entry) => list.has(entry)),
          all.map((entry) => stored.includes(entry)),
        );
      };
      for (const limit of [4, 32, 128])
        for (const ties of [1, 3, 60])
          withRunLimit(limit, () => {
            check(ties);
            withRandomHints(random, 5, () => check(ties));
          });
    });

  it('finds an item that was edited in place exactly if `indexOf` does', () => {
    const orders: Order<Item, unknown>[] = [
      (a, b) => a.key - b.key,
      { key: byKey.key, comparer: subtract },
      by((entry: Item) => entry.key >> 2).thenBy(byKey.key, subtract),
      by((entry: Item) => entry.key >> 3).thenBy(byKey.key),
    ];
    for (const order of orders)
      for (const limit of [4, 8, 128])
        for (const ties of [1, 3, 8])
          withRunLimit(limit, () => {
            const items = upTo(24).map((index) => item('', Math.floor(index / ties)));
            const list = new SortedList(items, order);
            for (const entry of items) {
              const { key } = entry;
              for (const edited of upTo(48 / ties)) {
                entry.key = edited / 2;
                assert.equal(list.has(entry), list.indexOf(entry) >= 0, `${key} as ${entry.key}`);
              }
              entry.key = key;
            }
          });
  });

  it('reads no field of an item once the list is empty', () => {
    const list = new SortedList([item('', 1)], by(byKey.key));
    list.shift();
    assert.isFalse(list.has(null as never));
  });

  it('does not take a spare slot for `undefined`, whether or not that ties with its items', () => {
    const rank = (entry: string | undefined) => +(entry === undefined);
    for (const compare of [() => 0, (a?: string, b?: string) => rank(a) - rank(b)])
      for (const removed of ['a', 'c']) {
        const list = new SortedList<string | undefined>(['a', 'b', 'c'], compare);
        list.delete(removed);
        assertSame([list.has(undefined), list.add(undefined).has(undefined)], [false, true]);
      }
  });

  it('throws if the comparer or a selector changes the list, whenever it does so', () => {
    let [list, callsLeft] = [new SortedList<Item, unknown>([], byKey), -1];
    const keyOf = (entry: Item) => {
      if (callsLeft-- === 0) list.shift();
      return entry.key;
    };
    const items = upTo(40).map((index) => item('', 2 * index));
    for (const order of [(a: Item, b: Item) => keyOf(a) - keyOf(b), by(keyOf)])
      for (const probe of [items[21], item('absent', 43)])
        withRunLimit(8, () => {
          for (let calls = 0; ; calls++) {
            list = new SortedList<Item, unknown>(items, order);
            callsLeft = calls;
            let outcome: unknown;
            try {
              outcome = list.has(probe);
            } catch (error) {
              outcome = error;
            }
            callsLeft = -1;
            if (list.size === items.length) {
              assert.equal(outcome, probe === items[21]);
              return;
            }
            assert.match(String(outcome), /changed/, `after ${calls} calls`);
          }
        });
  });
});
