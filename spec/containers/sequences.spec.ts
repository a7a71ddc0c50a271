import { inspect } from 'node:util';
import { assert } from 'chai';
import { Deque, IndexedList, LinkedList, PriorityQueue, descending } from '../../lib/index.js';
import { assertSame, byKey, item, names } from '../support/fixtures.js';

for (const Class of [Deque, LinkedList, IndexedList] as unknown as (typeof Deque)[]) {
  describe(`${Class.name} as a sequence`, () => {
    it('holds any value', () => {
      const values = [false, 0, '', null, undefined, NaN];
      const sequence = new Class<unknown>();
      for (const value of values) sequence.push(value);
      assertSame(
        values.map((value) => sequence.indexOf(value)),
        [0, 1, 2, 3, 4, 5],
      );
      assertSame(sequence.drain(), values);
    });

    it('inserts once, and filters rightly, when unsorted', () => {
      const sequence = new Class([9, 1, 7, 3, 8]);
      sequence.insertInPlace(5);
      assert.equal(sequence.size, 6);
      sequence.delete(5);
      assertSame(sequence, [9, 1, 7, 3, 8]);
      assertSame(sequence.range({ from: 3, through: 8 }), [7, 3, 8]);
    });

    it('shows edited items in its ranges', () => {
      const a = item('a', 1);
      const view = new Class([a, item('b', 5)], byKey).range({ from: 3 });
      assert.equal(names(view), 'b');
      a.key = 4;
      assert.equal(names(view), 'ab');
    });

    it('sorts by an order given for one call', () => {
      const sequence = new Class([2, 3, 1]);
      assertSame(sequence.sort(descending), [3, 2, 1]);
      assertSame(sequence.sort(), [1, 2, 3]);
      assert.throws(() => new Class([undefined]).sort(), TypeError, 'no natural order');
    });

    it('checks indexes, and takes one item to unshift', () => {
      for (const index of [-1, 2, 0.5]) assert.throws(() => new Class([1]).insertAt(index, 0), RangeError);
      assert.throws(() => new Class([1]).deleteAt(1), RangeError);
      assert.throws(() => new Class().unshift(...([1, 2] as unknown as [1])), TypeError, 'addAll');
    });

    it('shows nested, long and circular contents', () => {
      const sequence = new Class<unknown>(['a'.repeat(50), { b: 'b'.repeat(50) }]);
      sequence.push(sequence);
      const expected = `${Class.name}(3) {\n  '${'a'.repeat(50)}',\n  { b: '${'b'.repeat(50)}' },\n  [Circular]\n}`;
      assert.equal(inspect(sequence, { depth: null, maxArrayLength: null }), expected);
    });
  });
}

for (const Class of [Deque, LinkedList, IndexedList, PriorityQueue] as unknown as (typeof Deque)[]) {
  describe(`${Class.name} as a queue`, () => {
    it('takes exactly one item to push', () => {
      const queue = new Class<number>();
      for (const items of [[], [1, 2]])
        assert.throws(() => queue.push(...(items as [1])), TypeError, 'addAll');
      assert.equal(queue.size, 0);
    });

    it('drains what is added meanwhile, and leaves the rest on break', () => {
      const queue = new Class([1, 2]);
      const seen = [];
      for (const value of queue.drain()) {
        seen.push(value);
        if (value === 3) break;
        queue.push(value + 2);
      }
      assertSame(seen, [1, 2, 3]);
      assertSame(queue, [4]);
    });
  });
}

describe('a search for an item', () => {
  it('does not find undefined past the end, nor NaN among other numbers', () => {
    const queue = new PriorityQueue<number | undefined, number>([1], { key: (value) => value ?? 0 });
    for (const container of [
      queue,
      new Deque<number | undefined>([1]),
      new LinkedList<number | undefined>([1]),
      new IndexedList<number | undefined>([1]),
    ])
      assertSame(
        [container.has(undefined), container.delete(undefined), container.has(NaN), container.size],
        [false, false, false, 1],
      );
    assertSame([new Deque([NaN]).has(1), new LinkedList([NaN]).has(1)], [false, false]);
  });
});
