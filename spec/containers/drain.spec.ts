import { assert } from 'chai';
import {
  Deque,
  LinkedList,
  PriorityQueue,
  RankedMap,
  SortedList,
  SortedMap,
  SortedSet,
} from '../../lib/index.js';
import { assertSame } from '../support/fixtures.js';

for (const Class of [Deque, LinkedList, PriorityQueue, SortedList, SortedSet] as (typeof Deque)[]) {
  describe(`${Class.name} drained with a predicate`, () => {
    it('stops at the first item that fails, and leaves it in', () => {
      const queue = new Class([1, 5, 9]);
      assertSame([...queue.drain((value) => value !== 5), 'then', ...queue], [1, 'then', 5, 9]);
      assertSame(
        queue.drain(() => true),
        [5, 9],
      );
    });

    it('loses nothing to a predicate that throws or meddles', () => {
      const queue = new Class([1, 5]);
      assert.throws(() => queue.drain(5 as never), TypeError, 'The predicate');
      assert.throws(() => [...queue.drain(() => assert.fail('boom'))], 'boom');
      assert.throws(() => [...queue.drain(() => queue.add(7))], 'callback changed');
      assertSame(queue, [1, 5, 7]);
    });
  });
}

describe('a drained map', () => {
  it('gives its entries, with those that are set meanwhile', () => {
    for (const map of [new SortedMap<number, number>(), new RankedMap<number, number>()]) {
      map.set(1, 10).set(3, 30).set(4, 40);
      const keys: number[] = [];
      for (const [key] of map.drain(([, value]) => value < 40)) if (keys.push(key) === 1) map.set(2, 20);
      assertSame([...keys, map.size, map.has(3), map.has(4)], [1, 2, 3, 1, false, true]);
    }
  });
});
