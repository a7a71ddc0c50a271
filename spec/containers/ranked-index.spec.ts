// The index by which a RankedMap finds its keys, and the ways to fill and empty it in bulk.
import { mock } from 'node:test';
import { assert } from 'chai';
import { RankedMap, ascending, by, descending, type IRankedMapOptions } from '../../lib/index.js';
import { Dictionary } from '../../lib/structures/ranking/dictionary.js';
import { Ranking } from '../../lib/structures/ranking/ranking.js';
import { assertSame, byKey, callsOf, item, withRunLimit, type Item } from '../support/fixtures.js';
import { assertSound } from '../support/invariants.js';
import { Random, upTo } from '../support/random.js';
import { checkIndex, indexOf } from '../support/ranked-index.js';

const boardOf = (size: number) => new RankedMap<unknown, number>(upTo(size).entries());

describe('a RankedMap whose keys come and go', () => {
  it('gives a key that keeps coming back the same number', () => {
    const map = boardOf(500);
    const keys = ['hot', 0.5, 7n, true, null, undefined, Symbol(), {}, () => 0];
    for (const key of upTo(2000).map((at) => keys[at % keys.length]))
      assert.isTrue(map.set(key, 5).delete(key));
    assert.equal(indexOf(map).dictionary.count, 500 + keys.length);
    for (const key of keys)
      assertSame(
        [map.has(key), map.get(key), map.indexOf(key), map.delete(key), map.getOrInsert(key, 3)],
        [false, undefined, -1, false, 3],
      );
  });

  it('remembers at most twice as many keys as it has entries, and 129 more, at a small cost for each', () => {
    const map = boardOf(5000);
    const assertFew = () => assert.isAtMost(indexOf(map).dictionary.count, 2 * map.size + 129);
    const numbered = callsOf(Dictionary.prototype, 'add', () => {
      for (const key of upTo(20_000)) if (map.set(`fresh ${key}`, 5000 + key).shift()) assertFew();
      checkIndex(map);
      while (map.shift()) assertFew();
    });
    assert.isBelow(numbered, 2 * (20_000 + 5000));
  });

  it('forgets the keys that clones added when it next adds one', () => {
    const map = boardOf(100);
    map.clone().merge(upTo(1000).map((key) => [`other ${key}`, key]));
    assertSame(
      [map.has('other 5'), map.has('other 999'), map.set('own', -1).indexOf('own')],
      [false, false, 0],
    );
    assert.equal(indexOf(map).dictionary.count, 101);
  });

  it('spreads objects over several WeakMaps, as Node 20 stalls on a large one', () => {
    const dictionary = new Dictionary<object>();
    const keys = upTo(3).map((id) => ({ id }));
    const set = mock.method(WeakMap.prototype, 'set');
    const numbers = keys.map((key) => ((dictionary.count += 2 ** 21), dictionary.add(key)));
    set.mock.restore();
    assert.equal(new Set(set.mock.calls.map((call) => call.this)).size, 3);
    assertSame(
      [...keys, {}].map((key) => dictionary.get(key)),
      [...numbers, undefined],
    );
  });
});

describe('a RankedMap whose Map is full', () => {
  /** Runs `work` while a `Map` has room for only three keys. */
  function withRoomForThree(work: () => void) {
    const { set } = Map.prototype as { set: (this: unknown, ...args: unknown[]) => unknown };
    const full = mock.method(
      Map.prototype,
      'set',
      function (this: Map<unknown, unknown>, ...args: unknown[]) {
        if (this.size === 3) throw new RangeError('Map maximum size exceeded');
        return set.apply(this, args);
      },
    );
    try {
      work();
    } finally {
      full.mock.restore();
    }
  }

  it('names its limit, and loses nothing', () => {
    const [full, roomy, empty] = [3, 2, 0].map(boardOf);
    const tooMany = upTo(4).map((key) => [key, -key] as const);
    withRoomForThree(() => {
      const refused = [roomy, empty].map((map) => () => map.merge(tooMany));
      for (const work of [() => full.set(3, 1), () => new RankedMap(tooMany), ...refused])
        assert.throws(work, RangeError, 'keep it to 8388608');
    });
    for (const map of [full, roomy, empty]) checkIndex(map);
    assertSame([...full.values(), ...roomy.values(), empty.size], [0, 1, 2, 0, 1, 0]);
  });

  it("gives up its deleted keys, and its clones' keys, before it says that it has no room", () => {
    const map = boardOf(2);
    const clone = map.clone().set('theirs', 5);
    withRoomForThree(() => {
      map.set('new', -1).delete(0);
      map.set('newer', -2);
    });
    assertSame([...map.keys(), map.indexOf('new'), clone.indexOf('theirs')], ['newer', 'new', 1, 1, 2]);
  });
});

describe('a RankedMap that is filled in bulk', () => {
  const byRemainder = (a: unknown, b: unknown) => (Number(a) % 3) - (Number(b) % 3);
  const orders: IRankedMapOptions<unknown, Item, never>[] = [
    byKey,
    { ...byKey, comparer: descending },
    { key: ({ key }: Item) => `score ${key}` },
    { key: ({ key }: Item) => [key >> 1, key] },
    { comparer: (a: Item, b: Item) => a.key - b.key },
    { comparer: by(byKey.key) },
  ].flatMap((order) => [order, { ...order, ties: byRemainder }]) as never[];
  const combines: Record<string, ((old: Item, added: Item) => Item) | undefined> = {
    'the later value': undefined,
    'a new value': (old, added) => item('sum', (old.key + added.key) % 7),
    'an edited value': (old, added) => Object.assign(old, { key: (old.key + added.key) % 7 }),
  };

  for (const [name, combine] of Object.entries(combines)) {
    it(`is as after one set for each entry, where a key that comes again gets ${name}`, () => {
      const random = new Random();
      const keys = upTo(90).map((id) => (id % 2 ? id : { valueOf: () => id }));
      for (const order of orders) {
        for (const repeats of [0, 1, 60]) {
          const drawn = random.shuffled([...keys, ...upTo(repeats).map(() => random.pick(keys))]);
          const scores = drawn.map(() => random.below(7));
          const entries = () => drawn.map((key, at) => [key, item(String(at), scores[at])] as const);
          withRunLimit(8, () => {
            const expected = new RankedMap([], order);
            for (const [key, value] of entries()) {
              const old = expected.get(key);
              expected.set(key, old && combine ? combine(old, value) : value);
            }
            const map = combine
              ? new RankedMap([], order).merge(entries(), combine)
              : new RankedMap(entries(), order);
            assertSound(map);
            checkIndex(map);
            for (const each of [map, expected]) each.set(keys[0], item('moved', 3)).set(-1, item('new', 3));
            assert.deepEqual(map.toArray(), expected.toArray());
            assertSame(
              Array.from(expected.keys(), (key) => map.indexOf(key)),
              upTo(map.size),
            );
          });
        }
      }
    });
  }

  it('sorts once, even if keys come again, and indexes only what is left when most of it goes', () => {
    const entries = upTo(2000).map((at) => [at % 1500, (at * 37) % 101] as const);
    for (const fill of [() => new RankedMap(entries), () => boardOf(0).merge(entries)])
      assert.equal(callsOf(Ranking.prototype, 'rank', fill), 0);
    const removals: ((map: RankedMap<unknown, number>) => unknown)[] = [
      (map) => map.deleteSlice(10),
      (map) => map.deleteWhere(([, value]) => value >= 10),
      (map) => map.range({ from: 10 }).clear(),
    ];
    for (const remove of removals) {
      const map = boardOf(2000);
      assert.isAtMost(
        callsOf(Dictionary.prototype, 'get', () => remove(map)),
        10,
      );
      checkIndex(map);
    }
  });

  it('refuses a bad value, even one that is replaced, and compares keys only where their values tie', () => {
    const order = by(byKey.key).thenBy(({ name }) => name);
    for (const bad of [item('a', NaN), item(undefined as never, 1)]) {
      assert.throws(() => new RankedMap([[1, bad]], order), TypeError, 'Cannot order');
      const replaced = [1, 2].map((at) => ['key', at] as const);
      const ofNumbers = by((at: number) => (at > 1 ? 9 : bad.key)).thenBy((at) => (at > 1 ? '' : bad.name));
      assert.throws(() => new RankedMap(replaced, ofNumbers), TypeError, 'Cannot order');
    }
    const mixed = upTo(200).map((at) => [at % 2 ? at : String(at), at % 2] as const);
    assert.equal(new RankedMap(mixed, { ties: ascending }).indexOf(1), 100);
  });

  it('takes a source that reuses one entry', () => {
    function* reusing() {
      const entry: [number, number] = [0, 0];
      for (const at of upTo(3)) yield entry.fill(at);
    }
    assert.deepEqual(new RankedMap(reusing()), boardOf(3));
  });
});
