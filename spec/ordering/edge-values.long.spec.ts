// Containers and sorts may order keys by numbers that stand for them. Here no such shortcut may contradict
// the comparer. Nothing is sampled, and only the public API is used.
import { inspect } from 'node:util';
import { assert } from 'chai';
import {
  PriorityQueue,
  RankedMap,
  SortedList,
  SortedSet,
  ascending,
  by,
  descending,
  mergeSorted,
  smallest,
  sorted,
  tupleOrder,
  type Comparison,
} from '../../lib/index.js';
import { edgeValues } from '../support/edge-values.js';
import { assertSame, withRunLimit } from '../support/fixtures.js';

type Compare = Comparison<unknown>;

const MAX = Number.MAX_SAFE_INTEGER;
const directions = { up: ascending as Compare, down: descending as Compare };

/**
 * Each puts a value in a key, and gives the order for such keys. The index varies the elements around the
 * value.
 */
const forms: Record<string, (order: Compare) => [(value: unknown, index: number) => unknown, Compare]> = {
  alone: (order) => [(value) => value, order],
  'first in a tuple': (order) => [(value, index) => [value, ...[[], [MAX], [-1.5]][index % 3]], order],
  'last in a tuple': (order) => [(value) => ['shared', 7, value], order],
  'under tupleOrder': (order) => [
    (value, index) => [value, index % 2],
    tupleOrder(order, descending) as Compare,
  ],
  'selected by by': (order) => [
    (value) => ({ value }),
    by((box) => (box as { value: unknown }).value, order),
  ],
};

function check(what: string, keys: unknown[], actual: Iterable<unknown>, expected: unknown[]) {
  const given = [...actual];
  if (given.length !== expected.length || given.some((key, index) => !Object.is(key, expected[index])))
    assert.fail(`${what} of ${inspect(keys)} gives ${inspect(given)}, not ${inspect(expected)}`);
}

const withoutTies = (inOrder: unknown[], order: Compare) =>
  inOrder.filter((key, index) => index === 0 || order(key, inOrder[index - 1]) !== 0);

function checkSortAndSet(keys: unknown[], order: Compare) {
  const expected = keys.toSorted(order);
  check('sorted', keys, sorted(keys, order), expected);
  const set = new SortedSet<unknown>([], order);
  for (const key of keys) set.add(key);
  check('a set', keys, set, withoutTies(expected, order));
  check('the members', keys, keys.filter(set.has.bind(set)), keys);
}

function checkEverything(keys: unknown[], order: Compare) {
  checkSortAndSet(keys, order);
  const expected = keys.toSorted(order);
  const [early, late] = [keys.slice(0, keys.length >> 1), keys.slice(keys.length >> 1)];
  const list = new SortedList(early, order).addAll(late);
  const queue = new PriorityQueue(early, order);
  for (const key of late) queue.push(key);
  check('a list', keys, list, expected);
  check('a queue', keys, queue.drain(), expected);
  check('a ranked map', keys, new RankedMap(keys.entries(), order).values(), expected);
  check('smallest', keys, smallest(keys, 5, order), expected.slice(0, 5));
  check('a merge', keys, mergeSorted([early.toSorted(order), late.toSorted(order)], order), expected);
  const union = new SortedSet(early, order).union(new SortedSet(late, order));
  check('a union', keys, union, withoutTies(expected, order));
  const ranks = keys.map((key) => expected.findIndex((other) => order(key, other) === 0));
  check('lowerBound', keys, keys.map(list.lowerBound.bind(list)), ranks);
  check('deleting', keys, keys.filter(list.delete.bind(list)), keys);
}

describe('values at the edges of their kind', () => {
  it('keep their order beside the largest safe integer', () => {
    assert.deepEqual(sorted([[MAX], [-1], [-1.5]]), [[-1.5], [-1], [MAX]]);
    const set = new SortedSet<number[]>();
    for (const first of [MAX, -1, -1.5, -3]) set.add([first, 0]);
    assertSame([set.has([-1, 0]), set.add([-1, 0]).size], [true, 4]);
  });

  for (const [kind, values] of Object.entries(edgeValues)) {
    for (const [form, shape] of Object.entries(forms)) {
      for (const [direction, natural] of Object.entries(directions)) {
        const [keyOf, order] = shape(natural);
        const keys = values.map(keyOf);

        it(`are in the comparer's order, three at a time: ${kind}, ${form}, ${direction}`, () => {
          for (const first of keys)
            keys.forEach((second, at) =>
              keys.slice(at).forEach((third) => checkSortAndSet([first, third, second], order)),
            );
        });

        it(`are in the comparer's order, whichever comes first: ${kind}, ${form}, ${direction}`, () => {
          keys.forEach((first, at) => {
            const rest = at % 2 ? keys : keys.toReversed();
            for (const limit of [4, 96]) withRunLimit(limit, () => checkEverything([first, ...rest], order));
          });
        });
      }
    }
  }
});
