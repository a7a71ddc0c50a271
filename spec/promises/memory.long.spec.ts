// Storage is counted on the structures themselves. The process's own figures vary by more than a leak would show.
import { mock } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { queryObjects } from 'node:v8';
import { assert } from 'chai';
import { IntervalSet, PriorityQueue, type ICollection } from '../../lib/index.js';
import { Heap } from '../../lib/structures/heap/heap.js';
import { PopOrder } from '../../lib/structures/heap/pop-order.js';
import { Group } from '../../lib/structures/totals/group.js';
import { assertSame, containers } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

/** How many instances are left after a full collection. */
const alive = (Class: new (...args: never[]) => object) => queryObjects(Class, { format: 'count' });

/** The fields and array slots that can be reached from `root`. */
function slotsUnder(root: object) {
  const seen = new Set([root]);
  let slots = 0;
  for (const object of seen) {
    const values: unknown[] = Array.isArray(object) ? object : Object.values(object);
    slots += values.length;
    for (const value of values) if (typeof value === 'object' && value !== null) seen.add(value);
  }
  return slots;
}

/** The structure inside a container. A queue keeps its heap private, so that is caught as a search goes through it. */
function storageOf(container: ICollection<number>): object {
  if (!(container instanceof PriorityQueue))
    return (Reflect.get(container, '_tree') ?? Reflect.get(container, '_storage')) as object;
  const search = mock.method(Heap.prototype, 'placesWhere');
  container.has(0);
  const heap = search.mock.calls[0].this as object;
  mock.reset();
  return heap;
}

describe('memory', () => {
  // A leak would keep an instance for each of these queues. The compiler's thread may hold on to one or two for a moment.
  const QUEUES = 20;

  it('is not kept by reading a queue', async () => {
    const queues = upTo(QUEUES).map(() => new PriorityQueue(new Random().shuffled(upTo(200))));
    const heaps = queues.map(storageOf);
    await pause();
    const [slots, instances] = [slotsUnder(heaps), alive(PopOrder) + alive(Heap)];
    const growth = () => alive(PopOrder) + alive(Heap) - instances;
    for (const queue of queues)
      assertSame([queue.toArray().length, [...queue].length, queue.last()], [200, 200, 199]);
    assert.isBelow(growth(), QUEUES / 2);
    for (const queue of queues) assert.equal(queue.elementAt(150), 150);
    assert.isAbove(growth(), QUEUES);
    await pause();
    assert.isBelow(growth(), QUEUES / 2);
    assertSame([slotsUnder(heaps), queues[0].size], [slots, 200]);
  });

  it('of a queue that was read by index and dropped goes before the program yields', () => {
    const settled = alive(Heap);
    upTo(QUEUES).forEach(() => assert.equal(new PriorityQueue(upTo(50)).elementAt(1), 1));
    assert.isBelow(alive(Heap) - settled, QUEUES / 2);
  });

  it('that firstGap takes goes with the intervals, without another call', () => {
    type Intervals = IntervalSet<number>;
    const SIZE = 20_000;
    const middle = new IntervalSet<number>().add(5 * SIZE, 5 * SIZE + 40);
    const shrinkings: Record<string, (set: Intervals) => Intervals> = {
      clear: (set) => (set.clear(), set),
      intersection: (set) => set.intersection(middle),
      restore: (set) => set.restore(middle),
      add: (set) => set.add(0, 10 * SIZE),
      'all but the middle, an end at a time': (set) => {
        while (set.size > 300) [set.pop(), set.shift()].forEach((interval) => assert.isDefined(interval));
        return set;
      },
    };
    for (const [name, shrink] of Object.entries(shrinkings)) {
      const before = alive(Group);
      const searched = () => {
        const set = new IntervalSet<number>();
        for (const index of upTo(SIZE)) set.add(10 * index, 10 * index + 6);
        assert.equal(set.firstGap(0, 5), 10 * SIZE - 4);
        assert.isAbove(alive(Group) - before, SIZE / 10);
        return shrink(set);
      };
      const kept = searched();
      assert.isBelow(alive(Group) - before, 100 + kept.size / 4, name);
      assert.equal(kept.firstGap(-9, 5), -9);
    }
  });

  for (const { name, make } of containers) {
    it(`of a ${name} is flat under churn, and goes as it empties`, () => {
      const random = new Random();
      const collection = make<number, number>([], { key: (value) => value }) as ICollection<number> & {
        pop(): unknown;
        shift?(): unknown;
      };
      const storage = storageOf(collection);
      let time = 0;
      const add = () => collection.add(time++ + random.below(5000) + random.below(1000) / 1000);
      const take = () => (collection.shift ? collection.shift() : collection.pop());
      const churn = (steps: number) => {
        for (let step = 0; step < steps; step++) {
          const size = collection.size;
          if (add().size > size) take();
        }
      };
      upTo(2000).forEach(add);
      churn(20_000);
      const settled = slotsUnder(storage);
      churn(200_000);
      assert.isBelow(slotsUnder(storage), 1.5 * settled);
      upTo(150_000).forEach(add);
      assert.isAbove(slotsUnder(storage), 20 * settled);
      while (collection.size > 2000) take();
      // A heap shrinks only when an eighth of its slots are in use.
      assert.isBelow(slotsUnder(storage), 8 * settled);
      assert.equal(collection.size, 2000);
    });
  }
});
