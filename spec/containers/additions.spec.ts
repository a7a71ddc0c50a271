import { assert } from 'chai';
import {
  Deque,
  LinkedList,
  PriorityQueue,
  RankedMap,
  SortedList,
  SortedMap,
  SortedSet,
  descending,
} from '../../lib/index.js';
import { assertSame, containers } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

const pairs = (keys: number[]) => keys.map((key) => [key, key] as [number, number]);
const makers: Record<string, (keys: number[]) => Deque<unknown>> = Object.fromEntries([
  ...containers.map(({ name, make }) => [name, make]),
  ['SortedMap', (keys: number[]) => new SortedMap(pairs(keys))],
  ['RankedMap', (keys: number[]) => new RankedMap(pairs(keys))],
]) as never;
const METHODS = ['find', 'findIndex', 'filter', 'map', 'some', 'every', 'reduce'] as const;
const call = (target: object, method: string, ...args: unknown[]) =>
  Reflect.apply(Reflect.get(target, method) as () => unknown, target, args) as unknown;

for (const [name, make] of Object.entries(makers)) {
  describe(`the additions to a ${name}`, () => {
    it('has the array methods, as do its ranges', () => {
      for (const size of [0, 1, 4]) {
        for (const source of [make(upTo(size)), make(upTo(9)).range({ before: size })]) {
          for (const method of METHODS) {
            for (const passing of [[], [1, 2], upTo(4)]) {
              for (const extra of [['extra'], [undefined], []]) {
                const trace = (target: object) => {
                  const log: unknown[] = [];
                  function callback(this: unknown, ...args: unknown[]) {
                    log.push(this, args.pop() === target, args);
                    return passing.includes(args.at(-1) as number) ? 'yes' : 0;
                  }
                  try {
                    return [call(target, method, callback, ...extra), log];
                  } catch (error) {
                    return (error as Error).name;
                  }
                };
                assert.deepEqual(trace(source), trace(source.toArray()), method);
              }
            }
            assert.throws(() => call(source, method, 7), TypeError, 'must be a function');
          }
        }
      }
    });

    it('has live ranges of ranges', () => {
      const container = make([1, 2, 3, 4, 5]);
      const inner = container.range({ from: 2 }).range({ from: 0, through: 4 }).range({ before: 9 });
      assert.deepEqual(inner.toArray(), container.slice(1, 4));
      container.range({ from: 3, through: 3 }).clear();
      assertSame([inner.size, inner.range({ after: 4 }).size, inner.clear(), container.size], [2, 0, 2, 2]);
      assert.throws(() => inner.range({ to: 1 } as never), TypeError, 'Unknown bound');
    });

    it("never calls a subclass's method that has a new name", () => {
      const Base = make([]).constructor as typeof Deque<unknown>;
      class Custom extends Base {}
      for (const method of [...METHODS, 'deleteSlice', 'aggregate', 'changesSince'])
        Object.defineProperty(Custom.prototype, method, { value: () => assert.fail(method) });
      const custom = new Custom(make([1, 2, 3]));
      assertSame(
        [custom.range({ from: 3 }).clear(), custom.deleteWhere(() => false), custom.clone().size],
        [1, 0, 2],
      );
      custom.clear();
    });
  });
}

describe('deleteSlice', () => {
  it('removes what slice would give', () => {
    const indexes = [undefined, 0, 2, 9, -1, -9, 1.5, NaN];
    for (const name of ['SortedList', 'SortedSet', 'SortedMap', 'RankedMap']) {
      for (const [start, end] of indexes.flatMap((first) => indexes.map((second) => [first, second]))) {
        const container = makers[name](upTo(4));
        const doomed = upTo(4).slice(start, end);
        assert.equal(call(container, 'deleteSlice', start, end), doomed.length);
        assert.deepEqual(container, makers[name](upTo(4).filter((key) => !doomed.includes(key))));
      }
    }
    const list = new SortedList([1]);
    const iterator = list.reversed();
    assertSame([list.deleteSlice(1), ...iterator], [0, 1]);
  });
});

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
