// A last pass mends whatever the sort's fast paths get wrong, so only a count of its work can tell that they
// hold.
import { assert } from 'chai';
import { sorted } from '../../lib/index.js';
import { Ordering } from '../../lib/ordering/ordering.js';
import { sortByCodes } from '../../lib/ordering/sort-codes.js';
import { sortKeys } from '../../lib/ordering/sort.js';
import { sharedLength } from '../../lib/ordering/text-codes.js';
import { assertSame, callsOf, counting } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

const SIZE = 1024;

/** Sorts `codes`, checks the result, and gives how often an index was written, for each code. */
function movesToSort(codes: number[]) {
  let moves = 0;
  const order = Uint32Array.from(codes.keys());
  const watched = new Proxy(order, {
    get(target, name) {
      const member: unknown = Reflect.get(target, name);
      return typeof member === 'function' ? (member.bind(target) as unknown) : member;
    },
    set: (target, name, index) => (moves++, Reflect.set(target, name, index)),
  });
  sortByCodes(Float64Array.from(codes), watched);
  assertSame(
    order,
    [...codes.keys()].sort((a, b) => +(codes[a] > codes[b]) - +(codes[a] < codes[b])),
  );
  return moves / codes.length;
}

/** Sorts `keys` in natural order, checks the result, and gives the number of comparisons. */
function comparisonsToSort(keys: (string | number)[]) {
  const ordering = new Ordering<unknown, unknown>(undefined, undefined);
  return callsOf(ordering, 'compare', () =>
    assertSame(
      Array.from(sortKeys(keys, ordering).order, (index) => keys[index]),
      keys.toSorted((a, b) => +(a > b) - +(a < b)),
    ),
  );
}

describe('the sort', () => {
  const shuffled = <T>(make: (index: number) => T) => new Random().shuffled(upTo(SIZE).map(make));

  it('moves nothing that is in order, and evenly spread codes about once', () => {
    assert.equal(movesToSort(upTo(SIZE).map((index) => index >> 1)), 0);
    assert.isBelow(movesToSort(shuffled((index) => index - 300)), 2);
  });

  it('stays within n log n moves, however the codes crowd', () => {
    for (const make of [
      (index: number) => (index === 0 ? 1e12 : index),
      (index: number) => (index % 2) * 1e12 + index,
      (index: number) => (index === 0 ? -Infinity : index),
      (index: number) => index * Number.MIN_VALUE,
    ])
      assert.isAtMost(movesToSort(shuffled(make)), Math.log2(SIZE));
  });

  it('compares no numbers, and no texts that differ soon after a prefix that all share', () => {
    assert.equal(comparisonsToSort(shuffled((index) => index % 100)), 0);
    assert.equal(comparisonsToSort(shuffled((index) => `https://example.com/${index}`)), 0);
  });

  it('compares few texts that differ soon after a prefix that many share', () => {
    assert.isBelow(comparisonsToSort(shuffled((index) => `${index % 4}/a long folder/${index}`)), 40);
  });

  it('compares each item about once if few are out of place, and is stable', () => {
    const random = new Random();
    const callsToSort = (keys: number[]) => {
      const counter = counting();
      const items = keys.map((key) => ({ key }));
      assertSame(
        sorted(items, (a, b) => counter.compare(a.key, b.key)),
        items.toSorted((a, b) => a.key - b.key),
      );
      return counter.calls / keys.length;
    };
    const inOrder = upTo(4 * SIZE).map((index) => index >> 4);
    assert.isBelow(callsToSort(inOrder), 1);
    for (let round = 0; round < 20; round++) {
      const edited = [...inOrder];
      for (let count = 0; count < 3; count++) edited[random.below(edited.length)] = random.pick(inOrder);
      assert.isBelow(callsToSort(edited), 1.25);
    }
    assert.isBelow(callsToSort(random.shuffled(inOrder)), Math.log2(inOrder.length));
  });

  it('is right for a streak of every length, on either side of a merge', () => {
    const compare = (a: { key: number }, b: { key: number }) => a.key - b.key;
    for (const size of upTo(90)) {
      for (const cut of upTo(size)) {
        const keys = upTo(size);
        const moved = [[...keys.slice(cut), ...keys.slice(0, cut)], keys.with(0, cut), keys.with(-1, cut)];
        for (const items of moved.map((each) => each.map((key) => ({ key }))))
          assertSame(sorted(items, compare), items.toSorted(compare));
      }
    }
  });

  it('names a key that has no order, or is of another kind, among texts with a prefix', () => {
    assert.throws(() => sorted(['ab', 'ac', null as never]), TypeError, /null.*nullsFirst or nullsLast/);
    assert.throws(() => sorted(['ab', 'ac', 1 as never]), TypeError, 'among strings');
  });

  it('counts no more shared units than the shorter key has', () => {
    assertSame(
      [sharedLength('ab', 'ab'), sharedLength([1, 2], [1, 2]), sharedLength([1], [1, 2])],
      [2, 2, 1],
    );
  });
});
