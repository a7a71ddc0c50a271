import { assert } from 'chai';
import { PriorityQueue } from '../../lib/index.js';
import { readOrder } from '../../lib/ordering/ordering.js';
import { Heap } from '../../lib/structures/heap/heap.js';
import { assertSame, counting, withRunLimit } from '../support/fixtures.js';
import { checkHeap, slotsOf } from '../support/heap-invariants.js';
import { keyKinds } from '../support/key-kinds.js';
import { Model } from '../support/model.js';
import { Random, SAMPLING, upTo } from '../support/random.js';

const boom = new Error('boom');
const numberHeap = (order?: (a: number, b: number) => number) =>
  new Heap<number, number>(readOrder(order), false);
const contentsOf = <K, V>(heap: Heap<K, V>) => upTo(heap.size).map((index) => heap.valueInPopOrder(index));

/** A heap of serial numbers beside an array, and random changes to both. */
function workout(model: Model, heap: Heap<unknown, number>) {
  const { random } = model;
  let serial = 0;
  let expected: { rank: number; serial: number; place: number; tracked: boolean }[] = [];
  const arrive = () => ({ ...model.entry(), serial: serial++, place: -1, tracked: false });
  const settle = (...arrived: typeof expected) =>
    (expected = [...expected, ...arrived].sort((a, b) => a.rank - b.rank));
  const remove = (count: number) => {
    const doomed = new Set(upTo(count).map(() => random.pick(expected)));
    const serials = new Set(Array.from(doomed, (entry) => entry.serial));
    const places = heap.placesWhere((value) => serials.has(value));
    if (count === 1) heap.remove(places[0]);
    else heap.removeAll(places);
    expected = expected.filter((entry) => !doomed.has(entry));
    for (const entry of doomed) assert.equal(entry.place, -1);
  };
  function push() {
    const entry = arrive();
    heap.push(model.keyOf(entry), entry.serial);
    if ((entry.tracked = random.below(2) === 0)) heap.trackLatest(entry);
    settle(entry);
  }
  function pushAll() {
    const batch = upTo(random.pick([1, 2, 2, 9, 40])).map(arrive);
    heap.pushAll(
      batch.map((entry) => model.keyOf(entry)),
      batch.map((entry) => entry.serial),
    );
    settle(...batch);
  }
  function replace() {
    const entry = random.pick(expected);
    if (!entry.tracked) return;
    const next = arrive();
    heap.replace(entry, model.keyOf(next), next.serial);
    expected = expected.filter((other) => other !== entry);
    settle(Object.assign(entry, { rank: next.rank, serial: next.serial }));
  }
  const pop = () => assert.equal(heap.pop(), expected.shift()?.serial);
  const grow = [push, push, push, push, push, pushAll];
  const shrink = [
    pop,
    pop,
    replace,
    () => remove(1),
    () => remove(3),
    () => remove(random.below(12) ? 2 : 40),
  ];
  return {
    change: (growing: boolean) =>
      random.pick(heap.size === 0 || random.below(10) < (growing ? 6 : 1) ? grow : shrink)(),
    verify: () => {
      checkHeap(heap);
      for (const each of [heap, heap.clone()])
        assertSame(
          contentsOf(each),
          expected.map((entry) => entry.serial),
        );
      for (const entry of expected)
        if (entry.tracked) assertSame([heap.tracks(entry), heap.valueAt(entry.place)], [true, entry.serial]);
    },
  };
}

describe('the heap', () => {
  keyKinds.forEach((kind, salt) => {
    it(`keeps its invariants under ${kind.name}`, () => {
      for (const limit of SAMPLING ? [[8, 64][salt % 2]] : [8, 64]) {
        withRunLimit(limit, () => {
          const { change, verify } = workout(
            new Model(kind, new Random(salt), 100),
            new Heap(readOrder(kind.order), true),
          );
          for (let step = 0; step < 450; step++) {
            change(step < 120);
            if (step % 15 === 0) verify();
          }
        });
      }
    });
  });

  for (const limit of [8, 64]) {
    it(`is as it was after a comparer throws at any point, with blocks of ${limit}`, () => {
      withRunLimit(limit, () => {
        const random = new Random(limit);
        let fuse = Infinity;
        const order = (a: number, b: number) => {
          if (fuse-- === 0) throw boom;
          return a - b;
        };
        const heap = new Heap<unknown, number>(readOrder(order as never), true);
        const { change, verify } = workout(new Model(keyKinds[0], random, 100), heap);
        let failures = 0;
        for (let step = 0; step < (SAMPLING ? 1500 : 4000); step++) {
          const { contents } = heap;
          const before = contents.version;
          fuse = random.below(random.pick([4, 20, 150, 600]));
          try {
            change(step % 750 < 130);
          } catch (error) {
            assert.strictEqual(error, boom);
            assert.equal(contents.version, before);
            failures++;
            fuse = Infinity;
            verify();
          }
        }
        assert.isAbove(failures, 100);
      });
    });
  }

  it('is as it was when a comparer throws after thin blocks have been merged', () => {
    withRunLimit(64, () => {
      for (let allowed = 0, failed = true; failed; allowed += SAMPLING ? 41 : 7) {
        let fuse = Infinity;
        const heap = numberHeap((a, b) => (fuse-- === 0 ? assert.fail('boom') : a - b));
        const trackers = upTo(64 * 40 + 1).map((value) => {
          const tracker = { place: -1 };
          heap.push(value, value);
          heap.trackLatest(tracker);
          return tracker;
        });
        // Two blocks keep eight entries, so that one more removal from each makes it shrink and merge.
        const kept = (value: number) => value % 64 < (value < 64 * 38 ? 1 : 8);
        for (const value of upTo(64 * 40)) if (!kept(value)) heap.remove(trackers[value].place);
        const before = contentsOf(heap);
        fuse = allowed;
        try {
          heap.removeAll([64 * 38, 64 * 39].map((value) => trackers[value].place));
          failed = false;
        } catch {
          fuse = Infinity;
          assertSame(contentsOf(heap), before);
          assertSame(
            before.map((value) => heap.valueAt(trackers[value].place)),
            before,
          );
        }
        fuse = Infinity;
        checkHeap(heap);
      }
    });
  });

  it('keeps an entry in a clone when the original removes it from the middle of a run', () => {
    withRunLimit(16, () => {
      const heap = numberHeap();
      const trackers = upTo(40).map(() => ({ place: -1 }));
      trackers.forEach((tracker, value) => {
        heap.push(value, value);
        heap.trackLatest(tracker);
      });
      heap.remove(trackers[3].place);
      const copy = heap.clone();
      heap.remove(trackers[5].place);
      assertSame(
        contentsOf(copy),
        upTo(40).filter((value) => value !== 3),
      );
    });
  });

  it('is as it was when a comparer throws while the front of a run is replaced', () => {
    withRunLimit(16, () => {
      let allowed = Infinity;
      const heap = numberHeap((a, b) => {
        if (allowed-- === 0) throw boom;
        return a - b;
      });
      const front = { place: -1 };
      heap.push(0, 0);
      heap.trackLatest(front);
      for (const value of upTo(40).slice(1)) heap.push(value, value);
      for (let calls = 0; ; calls++) {
        allowed = calls;
        try {
          heap.replace(front, 99, 99);
          break;
        } catch (error) {
          assert.strictEqual(error, boom);
          assertSame(contentsOf(heap), upTo(40));
        }
      }
      allowed = Infinity;
      assertSame(contentsOf(heap), [...upTo(40).slice(1), 99]);
    });
  });

  it('pops stably through blocks of the real size, however it was filled', () => {
    const random = new Random();
    const rows = upTo(12_000).map(() => ({ key: random.below(3000) }));
    const compare = (a: { key: number }, b: { key: number }) => a.key - b.key;
    for (const order of [compare, { key: (row: { key: number }) => row.key }]) {
      const pushed = new PriorityQueue<{ key: number }, unknown>([], order);
      for (const row of rows) pushed.push(row);
      for (const queue of [pushed, new PriorityQueue<{ key: number }, unknown>(rows, order)])
        assertSame(queue.drain(), rows.toSorted(compare));
    }
  });

  it('takes infinities and bigints among numbers, wherever they come', () => {
    withRunLimit(8, () => {
      for (const odd of [Infinity, -Infinity, 7n]) {
        for (const at of [0, 1, 8, 9, 30]) {
          const items = new Random().shuffled<number | bigint>(upTo(30)).toSpliced(at, 0, odd, odd);
          const expected = items.toSorted((a, b) => +(a > b) - +(a < b));
          assertSame(
            items.reduce((queue, value) => queue.add(value), new PriorityQueue<number | bigint>()).drain(),
            expected,
          );
          assertSame(new PriorityQueue(items).drain(), expected);
        }
      }
    });
  });

  it('refuses a key of another kind, whichever blocks it would meet', () => {
    withRunLimit(4, () => {
      const comparable = (value: number) => ({
        value,
        compareTo: (other: { value: number }) => value - other.value,
      });
      for (const make of [Number, String, comparable] as ((value: number) => unknown)[]) {
        for (const size of upTo(12)) {
          for (const popped of upTo(size + 1)) {
            const queue = new PriorityQueue<unknown>();
            for (const value of upTo(size + 1)) queue.push(make(20 - value));
            upTo(popped).forEach(() => queue.pop());
            assert.throws(() => queue.push(true), TypeError, 'Cannot order');
            assert.throws(() => queue.addAll([true]), TypeError, 'Cannot order');
            assert.lengthOf([...queue.drain()], size + 1 - popped);
            assert.isTrue(queue.add(true).peek());
          }
        }
      }
    });
  });

  it('stores no keys while codes are enough, even after refusing a key or holding another kind', () => {
    for (const first of ['a', 1n, Infinity]) {
      const heap = new Heap<unknown, unknown>(readOrder(undefined), false);
      heap.push(first, first);
      heap.pop();
      heap.push(1, 1);
      assert.throws(() => heap.push('b', 'b'), TypeError);
      assertSame(
        [heap.coder.exact, heap.arrivals['keys'], heap.arrivals['values'], heap.arrivals['trackers']],
        [true, undefined, undefined, undefined],
      );
    }
  });

  it('keeps items apart from their keys after a clear', () => {
    const queue = new PriorityQueue(['bb'], { key: (text) => text.length });
    queue.clear();
    assertSame(queue.add('ccc').add('a').clone(), ['a', 'ccc']);
  });

  it('trusts nothing that was read during a bulk add that was undone', () => {
    let meddling = false;
    const queue = new PriorityQueue(upTo(40), (a, b) => {
      if (meddling && a === 99) {
        meddling = false;
        queue.elementAt(20);
        assert.equal(view.size, 11);
        throw new RangeError();
      }
      return a - b;
    });
    const view = queue.range({ before: 10 });
    meddling = true;
    assert.throws(() => queue.addAll([-1, 99]), RangeError);
    queue.push(50);
    assertSame([view.size, ...queue], [10, ...upTo(40), 50]);
  });
});

describe("the heap's costs", () => {
  it('keep its storage in step with its size as it empties', () => {
    for (const isBulk of [true, false]) {
      const heap = numberHeap();
      const values = new Random().shuffled(upTo(SAMPLING ? 5000 : 20_000));
      if (isBulk) heap.pushAll(values, values);
      else for (const value of values) heap.push(value, value);
      assert.isAtMost(slotsOf(heap), values.length + 4096);
      while (heap.size > 0) {
        heap.pop();
        assert.isAtMost(slotsOf(heap), 32 + 32 * heap.size);
      }
    }
  });

  it('leave no thin runs behind when one item stays from each', () => {
    withRunLimit(64, () => {
      const heap = numberHeap();
      for (const round of upTo(300)) {
        for (const value of [1000 + round, ...upTo(128).slice(1)]) heap.push(value, value);
        while (heap.peek() < 1000) heap.pop();
      }
      assertSame(
        contentsOf(heap),
        upTo(300).map((round) => 1000 + round),
      );
      assert.isBelow(heap.elderBlocks().length, 300 / 3);
      assert.isBelow(slotsOf(heap), 3 * 300);
    });
  });

  it('include no push or pop that sorts more than one run', () => {
    withRunLimit(64, () => {
      for (const isBulk of [true, false]) {
        const counter = counting();
        const heap = numberHeap(counter.compare);
        const values = new Random().shuffled(upTo(5000));
        const callsIn = (work: () => unknown) => ((counter.calls = 0), work(), counter.calls);
        if (isBulk) heap.pushAll(values, values);
        const pushes = isBulk ? [] : values.map((value) => callsIn(() => heap.push(value, value)));
        const pops = values.map(() => callsIn(() => heap.pop()));
        // Sorting 64 takes up to 64 × 7 comparisons, and a new tournament of the blocks one for each.
        assert.isBelow(Math.max(...pushes, ...pops), 64 * 7 + 80);
        assert.isBelow(
          [...pushes, ...pops].reduce((a, b) => a + b),
          5000 * 18,
        );
        if (isBulk) assert.isBelow(Math.max(...pops.slice(0, 50)), 16);
      }
    });
  });

  it('of a range with only an end bound are those of its own items', () => {
    const counter = counting();
    const values = new Random().shuffled(upTo(30_000));
    const pushed = new PriorityQueue<number>([], counter);
    for (const value of values) pushed.push(value);
    for (const queue of [pushed, new PriorityQueue(values, counter)]) {
      counter.calls = 0;
      const due = queue.range({ through: 9 });
      assertSame([...due, due.clear(), queue.peek()], [...upTo(10), 10, 10]);
      assert.isBelow(counter.calls, 400);
    }
  });

  it('of a handle are O(log n)', () => {
    const counter = counting();
    const queue = new PriorityQueue<number>([], counter);
    const handles = new Random().shuffled(upTo(10_000)).map((value) => queue.insertInPlace(value));
    counter.calls = 0;
    for (const handle of handles.slice(0, 50)) queue.update(handle, -handle.item);
    for (const handle of handles.slice(-50)) queue.remove(handle);
    assert.isBelow(counter.calls, 100 * 14);
  });
});
