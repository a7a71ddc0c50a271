import { inspect } from 'node:util';
import { assert } from 'chai';
import { SortedMap, SortedSet, by, descending } from '../../lib/index.js';
import { assertSame } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

const mapOf = (record: Record<string, number>) => new SortedMap(Object.entries(record));

describe('SortedMap', () => {
  it('passes values to forEach where its keys are numbers, as a set with a numeric key passes items', () => {
    const row = { id: 7 };
    const set = new SortedSet([row], { key: ({ id }) => id });
    const seen: unknown[] = [];
    for (const source of [new SortedMap([[1, 'a']]), set, set.range({})])
      source.forEach((first: unknown, second: unknown) => seen.push(first, second));
    assertSame(seen, ['a', 1, row, row, row, 0]);
  });

  it('merges with a rule', () => {
    const map = mapOf({ a: 1, b: 2 });
    assert.strictEqual(
      map.merge(mapOf({ b: 5, c: 3 }), (old, added) => old + added),
      map,
    );
    assert.deepEqual(Object.fromEntries(map), { a: 1, b: 7, c: 3 });
  });

  it('keeps the old spelling of an equal key', () => {
    const caseBlind = by((text: string) => text.toLowerCase());
    for (const others of [0, 50]) {
      const cat = () =>
        new SortedMap([['Cat', 1], ...upTo(others).map((n) => [`z${n}`, n] as const)], caseBlind);
      for (const map of [
        cat().set('CAT', 2),
        cat().merge([['CAT', 2]]),
        cat().merge([['CAT', 9]], (_old, _added, key) => (key === 'Cat' ? 2 : 0)),
      ]) {
        assert.deepEqual(map.first(), ['Cat', 2]);
      }
    }
    assert.deepEqual(
      new SortedMap(
        [
          ['Cat', 1],
          ['CAT', 2],
        ],
        caseBlind,
      ).toArray(),
      [['Cat', 2]],
    );
  });

  it('is logged as a Map is', () => {
    assert.equal(inspect(mapOf({ b: 1, a: 2 })), "SortedMap(2) { 'a' => 2, 'b' => 1 }");
  });

  it('gives fresh entries, and takes back what toJSON gave', () => {
    const map = mapOf({ a: 1, b: 2 });
    map.elementAt(0)[1] = 99;
    assert.deepEqual(new SortedMap(JSON.parse(JSON.stringify(map)) as never[]), mapOf({ a: 1, b: 2 }));
  });

  it('stores undefined as a value', () => {
    const map = new SortedMap<string, unknown>([['a', undefined]]);
    assertSame(
      [map.has('a'), map.getOrInsert('a', 1), map.getOrInsertComputed('a', () => assert.fail())],
      [true, undefined, undefined],
    );
  });

  it('lets the callback of getOrInsertComputed change the map, and checks the key before calling it', () => {
    const map = mapOf({});
    assert.equal(
      map.getOrInsertComputed('b', (key) => map.set('a', 0).set(key, 7).size),
      2,
    );
    assert.deepEqual(Object.fromEntries(map), { a: 0, b: 2 });
    assert.throws(() => map.getOrInsertComputed(5 as never, () => assert.fail()), TypeError, 'among strings');
  });

  it('takes a source that reuses one entry', () => {
    function* reusing() {
      const entry: [number, number] = [0, 0];
      for (const n of [1, 2]) yield entry.fill(n);
    }
    assert.deepEqual(new SortedMap(reusing()).toArray(), [
      [1, 1],
      [2, 2],
    ]);
  });

  it('refuses bad entries, callbacks and a key option', () => {
    for (const entry of ['ab', null, 1, { key: 1 }, []])
      assert.throws(() => new SortedMap([entry] as never), TypeError, '[key, value] pair');
    assert.throws(() => new SortedMap({ a: 1 } as never), TypeError, 'must be iterable');
    assert.throws(
      () => new SortedMap([], { key: String } as never),
      TypeError,
      'Unknown option "key": use comparer',
    );
    const map = mapOf({ a: 1 });
    for (const call of [
      () => map.merge([], 1 as never),
      () => map.forEach(1 as never),
      () => map.getOrInsertComputed('a', 1 as never),
    ]) {
      assert.throws(call, TypeError, 'must be a function');
    }
  });
});

describe('SortedMap.groupBy', () => {
  it('groups as Map.groupBy does, in any order', () => {
    assert.deepEqual(SortedMap.groupBy('abcde', (_, index) => index % 2, descending).toArray(), [
      [1, ['b', 'd']],
      [0, ['a', 'c', 'e']],
    ]);
    assert.instanceOf(SortedMap.groupBy(new SortedSet<number>(), Number), SortedMap);
    assert.throws(() => SortedMap.groupBy(5 as never, Number), TypeError, 'The items');
    assert.throws(() => SortedMap.groupBy([], 5 as never), TypeError, 'The callback');
    assert.throws(() => SortedMap.groupBy(['a'], Number), TypeError, 'Cannot order NaN');
  });
});
