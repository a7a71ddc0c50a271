import { inspect } from 'node:util';
import { assert } from 'chai';
import {
  Deque,
  LinkedList,
  PriorityQueue,
  SortedList,
  SortedSet,
  mergeSorted,
  mergeSortedAsync,
} from '../../lib/index.js';
import { assertSame, containers, item } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

describe('easily missed cases', () => {
  it('undefined is not found past the end, nor NaN among other numbers', () => {
    const queue = new PriorityQueue<number | undefined, number>([1], { key: (value) => value ?? 0 });
    for (const container of [
      queue,
      new Deque<number | undefined>([1]),
      new LinkedList<number | undefined>([1]),
    ])
      assertSame(
        [container.has(undefined), container.delete(undefined), container.has(NaN), container.size],
        [false, false, false, 1],
      );
    assertSame([new Deque([NaN]).has(1), new LinkedList([NaN]).has(1)], [false, false]);
  });

  it('a queue deletes the copy of an item that would leave first', () => {
    const [twice, between] = [item('twice', 1), item('between', 1)];
    const queue = new PriorityQueue([twice, between, twice], { key: ({ key }) => key });
    queue.delete(twice);
    assertSame(queue, [between, twice]);
  });

  it('a list looks for the very item among its ties only', () => {
    const [first, edited] = [item('first', 1), item('edited', 2)];
    const list = new SortedList([first, edited], { key: ({ key }) => key });
    edited.key = 1;
    assert.isFalse(list.has(edited));
  });

  it("a handle of another copy of the package is in no queue of this one's", () => {
    const queue = new PriorityQueue([1]);
    const foreign = {
      item: 1,
      queued: true,
      [Symbol.toStringTag]: Reflect.get(queue.insertInPlace(2), Symbol.toStringTag) as unknown,
    };
    assertSame([queue.remove(foreign), queue.size], [false, 2]);
  });

  it('forEach counts up', () => {
    const indexes: number[] = [];
    new Deque('abc').forEach((_, index) => indexes.push(index));
    assertSame(indexes, [0, 1, 2]);
  });

  for (const { name, make } of containers.filter(({ unique }) => !unique)) {
    it(`an iterator of a ${name} notices a clear, however many inserts follow`, () => {
      for (const inserts of upTo(4)) {
        const container = make([1, 2]);
        const iterator = container[Symbol.iterator]();
        container.clear();
        for (const value of upTo(inserts)) container.add(value);
        assert.throws(() => iterator.next(), /changed during iteration/);
      }
    });
  }

  it("a set's view notices a replace that follows an add", () => {
    const set = new SortedSet([1, 3]);
    const view = set.range({ from: 2 });
    set.add(2).replace(1);
    assertSame(view, [2, 3]);
  });

  it('inspection goes as deep as it is asked to, and shows a container twice in a row', () => {
    const inner = new Deque([1]);
    const outer = new Deque([inner, inner]);
    assertSame(
      [0, 1, null].map((depth) => inspect(outer, { depth })),
      [
        'Deque(2) { [Deque(1)], [Deque(1)] }',
        'Deque(2) { Deque(1) { 1 }, Deque(1) { 1 } }',
        'Deque(2) { Deque(1) { 1 }, Deque(1) { 1 } }',
      ],
    );
  });

  it('a merge ends early over sources that cannot be closed', async () => {
    const sources = [[1, 3], [2]];
    const [first] = mergeSorted(sources);
    const merged = mergeSortedAsync(sources);
    assertSame([first, (await merged.next()).value, (await merged.return(undefined)).done], [1, 1, true]);
  });

  it('an async merge waits for its sources to close, and destroys only streams', async () => {
    const events: string[] = [];
    async function* source() {
      try {
        yield* [1, 2];
      } finally {
        await new Promise((resolve) => setImmediate(resolve));
        events.push('closed');
      }
    }
    const notStream = Object.assign([3], { destroy: () => events.push('destroyed') });
    await mergeSortedAsync([notStream]).return(undefined);
    const merged = mergeSortedAsync([source()]);
    await merged.next();
    await merged.return(undefined);
    assertSame(events, ['closed']);
  });
});
