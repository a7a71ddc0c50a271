import { assert } from 'chai';
import { Deque, descending } from '../../lib/index.js';
import { assertSame } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

describe('Deque', () => {
  it('does as an array at every head offset, and across growth', () => {
    const operations: [
      (deque: Deque<number>, index: number) => unknown,
      (array: number[], index: number) => unknown,
    ][] = [
      [(deque) => deque.push(99), (array) => array.push(99)],
      [(deque) => deque.unshift(99), (array) => array.unshift(99)],
      [(deque) => deque.pop(), (array) => array.pop()],
      [(deque) => deque.shift(), (array) => array.shift()],
      [(deque, index) => deque.insertAt(index, 99), (array, index) => void array.splice(index, 0, 99)],
      [(deque, index) => deque.deleteAt(index), (array, index) => array.splice(index, 1)[0]],
      [(deque, index) => deque.setAt(index, 99), (array, index) => void (array[index] = 99)],
      [
        (deque, index) => deque.insertInPlace(index - 0.5),
        (array, index) => (array.splice(index, 0, index - 0.5), index),
      ],
      [(deque, index) => deque.rotate(-index).size, (array, index) => array.push(...array.splice(0, index))],
      [
        (deque, index) => deque.deleteWhere((value) => value < index),
        (array, index) => array.splice(0, index).length,
      ],
      [(deque) => deque.sort(descending).size, (array) => array.reverse().length],
    ];
    for (const size of [1, 3, 4, 5, 7, 8, 9, 16]) {
      for (const [offset, index] of upTo(17).flatMap((offset) =>
        upTo(size).map((index) => [offset, index]),
      )) {
        for (const [onDeque, onArray] of operations) {
          const array = upTo(size);
          const deque = new Deque(array);
          for (let step = 0; step < offset; step++) deque.push(deque.shift() as number);
          array.forEach((value) => deque.setAt(value, value));
          assert.strictEqual(onDeque(deque, index), onArray(array, index));
          assertSame(deque, array);
        }
      }
    }
  });

  it('drops from the far end when full', () => {
    const deque = new Deque([1, 2, 3, 4], { maxSize: 3 });
    assertSame(deque, [2, 3, 4]);
    assertSame([deque.push(6), ...deque], [3, 3, 4, 6]);
    assertSame([deque.unshift(1), ...deque], [3, 1, 3, 4]);
    assertSame([deque.insertInPlace(3.5), ...deque], [1, 3, 3.5, 4]);
    assertSame([deque.insertInPlace(0), ...deque], [-1, 3, 3.5, 4]);
    deque.insertAt(2, 7);
    assertSame(deque, [3.5, 7, 4]);
    assertSame(deque.clone().addAll([8, 9]), [4, 8, 9]);
    assertSame(new Deque(upTo(11).slice(1), { maxSize: 3 }), [8, 9, 10]);
    assertSame(new Deque([1], { maxSize: 0 }).add(2), []);
    assertSame(new Deque([1], { maxSize: Infinity }).add(2), [1, 2]);
  });

  it('refuses a bad maxSize, rotation or index', () => {
    for (const maxSize of [-1, 1.5, NaN, '3'])
      assert.throws(() => new Deque([], { maxSize } as never), RangeError, 'maxSize');
    for (const steps of [0.5, Infinity, '1', undefined])
      assert.throws(() => new Deque().rotate(steps as never), RangeError, 'integer');
    assert.throws(() => new Deque([1]).setAt(1, 0), RangeError);
    assert.throws(() => new Deque([], { max: 1 } as never), TypeError, 'key, comparer, maxSize');
  });

  it('counts up in forEach', () => {
    const indexes: number[] = [];
    new Deque('abc').forEach((_, index) => indexes.push(index));
    assertSame(indexes, [0, 1, 2]);
  });
});

describe("a deque's maxSize", () => {
  it('can be read, and not set', () => {
    const bounded = new Deque([], { maxSize: 0 });
    assertSame([new Deque().maxSize, bounded.maxSize, bounded.clone().maxSize], [Infinity, 0, 0]);
    assert.throws(() => Object.assign(bounded, { maxSize: 5 }), TypeError, 'cannot be changed');
  });

  it("gives way to a subclass's field of that name", () => {
    class Own extends Deque<number> {
      override maxSize = 1;
    }
    const own = new Own([1, 2]).addAll([3]);
    own.maxSize++;
    assertSame([own.maxSize, own.size], [2, 3]);
  });
});
