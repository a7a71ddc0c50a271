import { assert } from 'chai';
import fc from 'fast-check';
import { SortedMap, SortedSet, by, descending, type ISetLike } from '../../lib/index.js';
import { assertSame, byKey, counting, item, names, withRunLimit } from '../support/fixtures.js';
import { checkTreeOrder, checkTreeStructure, treeOf } from '../support/invariants.js';
import { keyKinds } from '../support/key-kinds.js';
import { SAMPLING, upTo } from '../support/random.js';

const builders = ['union', 'intersection', 'difference', 'symmetricDifference'] as const;
const predicates = ['isSubsetOf', 'isSupersetOf', 'isDisjointFrom'] as const;
const methods = [...builders, ...predicates];

/** `universe` is in the receiver's order. */
function assertAlgebra(
  set: SortedSet<unknown>,
  operand: ISetLike<unknown>,
  members: unknown[],
  universe: unknown[],
) {
  const own = set.toArray();
  const where = (test: (inSet: boolean, inOperand: boolean) => boolean) =>
    universe.filter((value) => test(own.includes(value), members.includes(value)));
  const expected = [
    where((a, b) => a || b),
    where((a, b) => a && b),
    where((a, b) => a && !b),
    where((a, b) => a !== b),
  ];
  builders.forEach((method, index) => {
    const result = set[method](operand);
    assertSame(result, expected[index]);
    assert.notStrictEqual(result, set);
    assert.strictEqual(result.comparer, set.comparer);
    checkTreeStructure(treeOf(result));
    checkTreeOrder(treeOf(result), true);
  });
  assertSame(
    predicates.map((method) => set[method](operand)),
    [expected[2], where((a, b) => b && !a), expected[1]].map((found) => found.length === 0),
  );
  assertSame(set, own);
}

describe('set algebra', () => {
  for (const kind of keyKinds) {
    it(`agrees with plain arrays under ${kind.name}`, () => {
      const universe = upTo(60).map(kind.make);
      const subsets = fc.oneof(
        fc.subarray(universe),
        fc.subarray(universe, { maxLength: 3 }),
        fc.constant(universe),
      );
      const property = fc.property(subsets, subsets, (own, members) => {
        const set = new SortedSet<unknown>(own, kind.order);
        const twin = new SortedSet<unknown>(members, kind.order);
        for (const operand of [twin, new Set(members.toReversed()), new Map(members.map((key) => [key, 0]))])
          assertAlgebra(set, operand, members, universe);
        assertAlgebra(set, set, own, universe);
      });
      withRunLimit(4, () => fc.assert(property, { numRuns: SAMPLING ? 4 : 40 }));
    });
  }

  it('is right for sets that lie apart, touch or are empty', () => {
    const universe = upTo(40);
    const parts = [[], universe.slice(0, 20), universe.slice(19), universe.slice(20)];
    withRunLimit(4, () => {
      for (const own of parts)
        for (const members of parts)
          assertAlgebra(new SortedSet<unknown>(own), new SortedSet(members), members, universe);
    });
  });

  it('unites an empty set with another without a comparison, whatever it held before', () => {
    const counter = counting();
    const whole = new SortedSet(upTo(1000), counter);
    counter.calls = 0;
    assertSame(new SortedSet<number>([], counter).union(whole), upTo(1000));
    assert.equal(counter.calls, 0);
    const emptied = new SortedSet<number | string>(['a']);
    emptied.clear();
    const numbers = new SortedSet(upTo(1000));
    assert.strictEqual(treeOf(emptied.union(numbers)).tail.identity, treeOf(numbers).tail.identity);
  });

  it('is right for operands in another order', () => {
    const subsets = fc.subarray(upTo(8));
    fc.assert(
      fc.property(subsets, subsets, (own, members) => {
        const operands = [
          new SortedSet(members, descending),
          new SortedMap(members.map((key) => [key, 0] as const)),
          new SortedSet(members, { key: (n) => -n }),
        ];
        for (const operand of operands) assertAlgebra(new SortedSet<unknown>(own), operand, members, upTo(8));
      }),
    );
    const [small, large] = [new SortedSet([2]), new SortedSet([3, 2], descending)];
    assertSame([small.isSubsetOf(large), small.isSupersetOf(large)], [true, false]);
  });

  it('finds nothing in common between kinds, and refuses to join them', () => {
    const [numbers, strings] = [new SortedSet([1, 2]), new SortedSet(['1', '2'])];
    assertSame(
      [
        numbers.intersection(strings).size,
        numbers.difference(strings).size,
        ...predicates.map((method) => numbers[method](strings)),
      ],
      [0, 2, false, false, true],
    );
    assert.throws(() => numbers.union(strings), TypeError, 'among numbers');
  });

  it("keeps the receiver's item of two equals, and counts an operand's equals once", () => {
    const set = new SortedSet([item('a', 1), item('b', 2)], byKey);
    for (const operand of [new Set([item('B', 2)]), new SortedSet([item('B', 2), item('C', 3)], byKey)]) {
      assert.equal(names(set.intersection(operand)), 'b');
      assert.match(names(set.union(operand)), /^ab/);
    }
    assertSame(
      new SortedSet(
        ['a'],
        by((text: string) => text.toLowerCase()),
      ).symmetricDifference(new Set(['a', 'A', 'b', 'B'])),
      ['b'],
    );
  });

  it('merges equals in linear comparisons, and searches for a tiny set in a huge one', () => {
    const counter = counting();
    const [huge, twin, tiny] = [upTo(10_000), upTo(10_000), [5, 9999]].map(
      (values) => new SortedSet(values, counter),
    );
    for (const method of methods) {
      for (const [set, operand, most] of [
        [huge, twin, 10_000],
        [huge, tiny, 100],
        [tiny, huge, /union|symmetric/.test(method) ? 10_000 : 100],
      ] as const) {
        counter.calls = 0;
        set[method](operand);
        assert.isAtMost(counter.calls, most, method);
      }
    }
  });

  it('gives the result for the set as it was, or throws, if its key or comparer changes it at any call', () => {
    let onCall = () => undefined as unknown;
    const order = {
      key: (n: number) => (onCall(), n),
      comparer: (a: number, b: number) => (onCall(), a - b),
    };
    const outcomeOf = (result: SortedSet<number> | boolean) => JSON.stringify(result);
    for (const method of methods) {
      for (const operand of [new Set([1, 5, 9]), new Set([1, 3, 5]), new Set([7, 8, 9]), new Set(upTo(9))]) {
        const expected = outcomeOf(new SortedSet(upTo(6), order)[method](operand));
        for (let call = 0, fired = true; fired; call++) {
          const set = new SortedSet(upTo(6), order);
          let calls = 0;
          onCall = () => calls++ === call && set.add(9).delete(5);
          try {
            assert.equal(outcomeOf(set[method](operand)), expected, `${method}, at call ${call}`);
          } catch (error) {
            assert.match((error as Error).message, /^A callback changed the collection/);
          }
          fired = calls > call;
          onCall = () => undefined;
        }
      }
    }
  });

  it("raises the language's errors for a bad operand", () => {
    const good = { size: 1, has: () => true, keys: () => [1].values() };
    const bad = [
      undefined,
      null,
      'ab',
      [1],
      { ...good, size: NaN },
      { ...good, size: 1n },
      { ...good, has: 1 },
      { ...good, keys: null },
    ];
    for (const method of methods) {
      for (const operand of bad) assert.throws(() => new SortedSet([1])[method](operand as never), TypeError);
      assert.throws(() => new SortedSet([1])[method]({ ...good, size: -1 }), RangeError, 'negative');
    }
    assert.throws(() => new SortedSet([1]).union({ ...good, keys: () => 1 as never }), TypeError);
    assert.isTrue(new SortedSet([1]).isSupersetOf({ ...good, size: '1.9' as never }));
  });

  it('asks only has of an operand that is no smaller', () => {
    const evens = { size: Infinity, has: (n: number) => n % 2 === 0, keys: () => assert.fail() };
    const set = new SortedSet([1, 2]);
    for (const operand of [evens, { ...evens, size: 2 }]) {
      assertSame(
        [
          ...set.intersection(operand),
          ...set.difference(operand),
          set.isSubsetOf(operand),
          set.isDisjointFrom(operand),
        ],
        [2, 1, false, false],
      );
    }
    assert.isFalse(set.isSupersetOf(evens));
    assert.isFalse(set.isSubsetOf({ size: 1, has: () => true, keys: () => assert.fail() }));
  });

  it('closes a bare iterator on early exit', () => {
    let closed = 0;
    const endless = (value: unknown) => ({
      size: 1,
      has: () => assert.fail(),
      keys: () => ({ next: () => ({ value }), return: () => ({ value: closed++, done: true }) }),
    });
    const set = new SortedSet([1, 2]);
    assertSame([set.isSupersetOf(endless(9)), set.isDisjointFrom(endless(1))], [false, false]);
    assert.throws(() => set.symmetricDifference(endless(NaN)), TypeError);
    assert.equal(closed, 3);
  });
});
