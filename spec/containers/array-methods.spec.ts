import { assert } from 'chai';
import { type Deque, RankedMap, SortedList, SortedMap } from '../../lib/index.js';
import { assertSame, containers } from '../support/fixtures.js';
import { upTo } from '../support/random.js';
import { call } from '../support/reads/reading.js';

const pairs = (keys: number[]) => keys.map((key) => [key, key] as [number, number]);
const makers: Record<string, (keys: number[]) => Deque<unknown>> = Object.fromEntries([
  ...containers.map(({ name, make }) => [name, make]),
  ['SortedMap', (keys: number[]) => new SortedMap(pairs(keys))],
  ['RankedMap', (keys: number[]) => new RankedMap(pairs(keys))],
]) as never;
const METHODS = ['find', 'findIndex', 'filter', 'map', 'some', 'every', 'reduce'] as const;

for (const [name, make] of Object.entries(makers)) {
  describe(`a ${name} as an array`, () => {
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
      for (const method of [...METHODS, 'deleteSlice', 'aggregate', 'changesSince', 'restore'])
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
        if (Number.isNaN(start)) continue;
        const doomed = upTo(4).slice(start, end);
        assert.equal(call(container, 'deleteSlice', start, end), doomed.length);
        assert.deepEqual(container, makers[name](upTo(4).filter((key) => !doomed.includes(key))));
      }
    }
    const list = new SortedList([1]);
    const iterator = list.reversed();
    assertSame([list.deleteSlice(1), ...iterator], [0, 1]);
  });

  it('refuses a start that is no number, which slice would read as 0', () => {
    for (const name of ['SortedList', 'SortedSet', 'SortedMap', 'RankedMap']) {
      const container = makers[name](upTo(4));
      for (const start of [NaN, '2undefined', {}])
        assert.throws(() => call(container, 'deleteSlice', start), RangeError, 'Bad start');
      assert.deepEqual(container, makers[name](upTo(4)));
    }
  });
});
