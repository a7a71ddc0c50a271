import { assert } from 'chai';
import { PriorityQueue, nullsLast, type IQueueHandle } from '../../lib/index.js';
import { assertSame, byKey, counting, item, names, type Item } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

describe('PriorityQueue', () => {
  it('is fair', () => {
    const items = [item('w', 5), item('x', 5), item('y', 2), item('z', 5)];
    assert.equal(names(new PriorityQueue(items, byKey).drain()), 'ywxz');
  });

  it('changes priorities through handles', () => {
    const queue = new PriorityQueue([], byKey);
    const [a, , c] = [item('a', 5), item('b', 7), item('c', 9)].map((entry) => queue.insertInPlace(entry));
    c.item.key = 1;
    assert.equal(names(queue), 'abc');
    queue.update(c);
    assert.isTrue(queue.remove(a));
    assert.equal(names(queue.drain()), 'cb');
  });

  it('takes several edits before their updates, under a key that gives a number or a string', () => {
    for (const key of [(entry: Item) => entry.key, (entry: Item) => String(entry.key + 100)]) {
      const queue = new PriorityQueue<Item, number | string>([], { key });
      const handles = upTo(50).map((rank) => queue.insertInPlace(item('job', rank)));
      for (const handle of handles) handle.item.key = 49 - handle.item.key;
      for (const handle of handles) queue.update(handle);
      assertSame(queue.drain(), handles.map((handle) => handle.item).reverse());
    }
  });

  it('keeps the old item for an update with undefined, but not with null', () => {
    const queue = new PriorityQueue<number | null | undefined>([2], nullsLast());
    const handle = queue.insertInPlace(1);
    queue.update(handle, undefined);
    assertSame(queue, [1, 2]);
    queue.update(handle, null);
    assertSame(queue, [2, null]);
  });

  it('counts an update as a new arrival', () => {
    const queue = new PriorityQueue([], byKey);
    const first = queue.insertInPlace(item('a', 1));
    queue.add(item('b', 1)).update(first);
    assert.equal(names(queue), 'ba');
  });

  const departures: Record<string, (queue: PriorityQueue<number>, handle: IQueueHandle<number>) => unknown> =
    {
      pop: (queue) => queue.pop(),
      remove: (queue, handle) => queue.remove(handle),
      delete: (queue) => queue.delete(1),
      deleteWhere: (queue) => queue.deleteWhere((value) => value === 1),
      'a range': (queue) => queue.range({ before: 2 }).clear(),
      clear: (queue) => {
        queue.clear();
        queue.insertInPlace(2);
      },
    };
  for (const [name, depart] of Object.entries(departures)) {
    it(`refuses a handle that left by ${name}`, () => {
      const queue = new PriorityQueue([2]);
      const handle = queue.insertInPlace(1);
      depart(queue, handle);
      assertSame([handle.queued, handle.item, queue.remove(handle)], [false, 1, false]);
      assert.throws(() => queue.update(handle, 0), Error, 'not in this queue');
      assertSame(queue, [2]);
    });
  }

  it("refuses another queue's handle, and what is no handle", () => {
    const queue = new PriorityQueue<number>();
    const handle = queue.insertInPlace(1);
    assertSame([queue.clone().remove(handle), handle.queued], [false, true]);
    for (const other of [undefined, 1, { item: 1 }])
      assert.throws(() => queue.remove(other as never), TypeError, 'The handle');
  });

  it('builds in linear comparisons, and iterates lazily', () => {
    for (const values of [upTo(10_000).reverse(), new Random().shuffled(upTo(10_000))]) {
      const counter = counting();
      const queue = new PriorityQueue(values, counter);
      assert.isBelow(counter.calls, 2 * values.length);
      counter.calls = 0;
      const [first, second, third] = queue;
      assertSame([first, second, third], [0, 1, 2]);
      queue.addAll([5, 6]);
      assert.isBelow(counter.calls, 50);
    }
  });

  it('gives its items unordered with no comparison, until it changes', () => {
    const counter = counting();
    const queue = new PriorityQueue(new Random().shuffled(upTo(500)), counter);
    counter.calls = 0;
    assertSame(
      [...queue.unordered()].sort((a, b) => a - b),
      upTo(500),
    );
    assert.equal(counter.calls, 0);
    const [fresh, started] = [queue.unordered(), queue.unordered()];
    started.next();
    queue.pop();
    for (const iterator of [fresh, started]) assert.throws(() => iterator.next(), 'changed during iteration');
  });

  it('deletes the copy of an item that would leave first', () => {
    const [twice, between] = [item('twice', 1), item('between', 1)];
    const queue = new PriorityQueue([twice, between, twice], { key: ({ key }) => key });
    queue.delete(twice);
    assertSame(queue, [between, twice]);
  });

  it('does not hold a handle of another copy of the package', () => {
    const queue = new PriorityQueue([1]);
    const foreign = {
      item: 1,
      queued: true,
      [Symbol.toStringTag]: Reflect.get(queue.insertInPlace(2), Symbol.toStringTag) as unknown,
    };
    assertSame([queue.remove(foreign), queue.size], [false, 2]);
  });
});
