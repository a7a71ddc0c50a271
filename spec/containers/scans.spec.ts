// The array methods and copies read storage in pieces. These cases cross the ends of pieces, and take the
// ways that avoid them.
import { assert } from 'chai';
import { Deque, IndexedList, LinkedList, SortedSet, descending } from '../../lib/index.js';
import { assertSame, callsOf, containers, withRunLimit } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

/** Each method that takes a callback, made to show every item to `see`. */
const visits: Record<string, (source: Deque<number>, see: (item: number) => unknown) => unknown> = {
  map: (source, see) => source.map(see),
  filter: (source, see) => source.filter(see),
  reduce: (source, see) => source.reduce((_: unknown, item) => see(item), 0),
  find: (source, see) => source.find((item) => void see(item)),
  findIndex: (source, see) => source.findIndex((item) => void see(item)),
  some: (source, see) => source.some((item) => void see(item)),
  every: (source, see) => source.every((item) => (see(item), true)),
};

function seenBy(method: string, source: unknown, also: (item: number) => unknown = () => 0) {
  const seen: number[] = [];
  visits[method](source as Deque<number>, (item) => (seen.push(item), also(item)));
  return seen;
}

for (const { name, make, unique } of containers) {
  const withIterator = (iterate: (own: Iterator<number>) => unknown) => {
    const Base = make().constructor as typeof Deque<number>;
    return new (class extends Base {
      override [Symbol.iterator]() {
        return iterate(super[Symbol.iterator]()) as never;
      }
    })([1, 2, 3]);
  };

  describe(`the array methods of a ${name}`, () => {
    it("follow a subclass's iterator, even one made from ours", () => {
      const iterators: [(own: Iterator<number>) => unknown, number[]][] = [
        [() => [7, 8, 9, 10].values(), [7, 8, 9, 10]],
        [(own) => (own.next(), own), [2, 3]],
        [() => make([4, 5]).reversed(), [5, 4]],
        [() => make([4, 5, 6]).range({ from: 5 })[Symbol.iterator](), [5, 6]],
        [(own) => Object.assign(own, { next: () => ({ done: true }) }), []],
        [(own) => Object.setPrototypeOf({ next: () => own.next() }, null) as object, [1, 2, 3]],
      ];
      for (const [iterate, expected] of iterators) {
        for (const method in visits) assertSame(seenBy(method, withIterator(iterate)), expected);
        assertSame(withIterator(iterate).map(Number), expected);
      }
    });

    it('close that iterator if they end early, and only then', () => {
      let closed = 0;
      const source = withIterator((own) => Object.assign(own, { return: () => (closed++, { done: true }) }));
      for (const method in visits) seenBy(method, source);
      assert.equal(closed, 0);
      assertSame([source.find((item) => item > 1), source.every((item) => item > 1), closed], [2, false, 2]);
      for (const method in visits) {
        closed = 0;
        assert.throws(() => seenBy(method, source, () => assert.fail('stop')), 'stop');
        assert.equal(closed, 1, method);
      }
    });

    it('need no way to close it, and do not close one that has thrown', () => {
      assert.equal(withIterator(() => [7, 8].values()).find(Boolean), 7);
      let closed = 0;
      const failing = withIterator(() => ({ next: () => assert.fail('broken'), return: () => closed++ }));
      for (const method in visits) assert.throws(() => seenBy(method, failing), 'broken');
      assert.equal(closed, 0);
    });

    it('read the storage directly, and take no step of an iterator', () => {
      const container = make(upTo(10));
      const prototype = Object.getPrototypeOf(container[Symbol.iterator]()) as Iterator<number>;
      for (const method in visits)
        assert.equal(
          callsOf(prototype, 'next', () => seenBy(method, container)),
          0,
        );
    });

    it(unique ? 'carry on after a change' : 'throw after a change', () => {
      withRunLimit(4, () => {
        for (const method in visits) {
          const container = make(upTo(10));
          const change = (item: number) => item % 2 || container.delete(item + 1);
          if (unique) assertSame(seenBy(method, container, change), [0, 2, 4, 6, 8]);
          else assert.throws(() => seenBy(method, container, change), 'changed during iteration');
        }
      });
    });
  });
}

describe('forEach over the iterator of a subclass', () => {
  it('closes that iterator if the callback throws', () => {
    let closed = 0;
    const deque = Object.assign(new Deque(), {
      [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => closed++ }),
    });
    assert.throws(() => deque.forEach(() => assert.fail('stop')), 'stop');
    assert.equal(closed, 1);
  });
});

describe('map over a set that changes', () => {
  it('gives a result for each item that it met, be they more or fewer', () => {
    for (const order of [undefined, { key: (item: number) => item }, (a: number, b: number) => a - b]) {
      const set = new SortedSet([1, 2, 3], order);
      assertSame(
        set.map((item) => (item < 5 && set.add(item + 1), item)),
        [1, 2, 3, 4, 5],
      );
      assertSame(
        set.map((item) => (set.delete(item + 1), item)),
        [1, 3, 5],
      );
    }
  });
});

describe('a search by identity', () => {
  it('finds a bare number in any run', () => {
    withRunLimit(4, () => {
      const set = new SortedSet(upTo(20), descending);
      assertSame(
        [...upTo(20), 0.5].map((key) => set.reposition(key)),
        [...upTo(20).reverse(), -1],
      );
    });
  });

  it('finds undefined and NaN where they are, and never in a spare slot', () => {
    for (const Class of [Deque, IndexedList, LinkedList] as (typeof Deque)[]) {
      for (const size of [3, 300, 5000]) {
        const list = new Class<unknown>(upTo(size));
        list.unshift(-1);
        list.pop();
        for (const odd of [undefined, NaN]) {
          assertSame([list.indexOf(odd), list.has(odd), list.delete(odd)], [-1, false, false]);
          list.insertAt(size - 1, odd);
          assertSame([list.indexOf(odd), list.delete(odd), list.size], [size - 1, true, size]);
        }
        assertSame([list.indexOf(-1), list.indexOf(size - 2), list.indexOf(size - 1)], [0, size - 1, -1]);
      }
    }
  });
});

describe('the array methods of a LinkedList', () => {
  it('see a value that was assigned to a later node', () => {
    const list = new LinkedList([1, 2]);
    const last = list.push(3);
    assertSame(
      list.map((item) => ((last.value = 9), item)),
      [1, 2, 9],
    );
  });
});
