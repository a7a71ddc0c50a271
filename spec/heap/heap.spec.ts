import { assert } from 'chai';
import { PriorityQueue, by, descending } from '../../lib/index.js';
import { readOrder } from '../../lib/ordering/ordering.js';
import { addAll, removeAll } from '../../lib/structures/heap/bulk.js';
import { Ticket } from '../../lib/structures/heap/entries.js';
import { Heap } from '../../lib/structures/heap/heap.js';
import { PopOrder } from '../../lib/structures/heap/pop-order.js';
import { MAX_ARRAY_SIZE } from '../../lib/support/checks.js';
import { assertSame, counting } from '../support/fixtures.js';
import { checkHeap } from '../support/heap-invariants.js';
import { keyKinds } from '../support/key-kinds.js';
import { Model } from '../support/model.js';
import { Random, SAMPLING, upTo } from '../support/random.js';

const boom = new Error('boom');

function contentsOf<K, V>(heap: Heap<K, V>) {
  const popOrder = new PopOrder(heap);
  return upTo(heap.size).map((index) => popOrder.valueAt(index));
}

/** A heap of serial numbers beside an array, and random changes to both. */
function workout(model: Model, heap: Heap<unknown, number>) {
  const { random } = model;
  let serial = 0;
  let expected: { rank: number; serial: number; slot: number; tracked: boolean }[] = [];
  const arrive = () => ({ ...model.entry(), serial: serial++, slot: -1, tracked: false });
  const settle = (...arrived: typeof expected) =>
    (expected = [...expected, ...arrived].sort((a, b) => a.rank - b.rank));
  const remove = (count: number) => {
    const doomed = new Set(upTo(count).map(() => random.pick(expected)));
    const serials = new Set(Array.from(doomed, (entry) => entry.serial));
    const places = heap.placesWhere((place) => serials.has(heap.valueAt(place)));
    if (count === 1) heap.remove(places[0]);
    else removeAll(heap, places);
    expected = expected.filter((entry) => !doomed.has(entry));
    for (const entry of doomed) assert.equal(entry.slot, -1);
  };
  function push() {
    const entry = arrive();
    const slot = heap.push(model.keyOf(entry), entry.serial);
    if ((entry.tracked = random.below(2) === 0)) heap.track(slot, entry);
    settle(entry);
  }
  function pushAll() {
    const batch = upTo(random.pick([1, 2, 2, 9, 40])).map(arrive);
    addAll(
      heap,
      batch.map((entry) => model.keyOf(entry)),
      batch.map((entry) => entry.serial),
    );
    settle(...batch);
  }
  function replace() {
    const entry = random.pick(expected);
    if (!entry.tracked) return;
    const next = arrive();
    heap.replace(heap.placeOf(entry), model.keyOf(next), next.serial);
    expected = expected.filter((other) => other !== entry);
    settle(Object.assign(entry, { rank: next.rank, serial: next.serial }));
  }
  const pop = () => assert.equal(heap.remove(0), expected.shift()?.serial);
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
      const copy = new Heap<unknown, number>(heap.ordering, true);
      copy.pack(heap);
      for (const each of [heap, copy])
        assertSame(
          contentsOf(each),
          expected.map((entry) => entry.serial),
        );
      for (const entry of expected)
        if (entry.tracked)
          assertSame([copy.placeOf(entry), heap.valueAt(heap.placeOf(entry))], [-1, entry.serial]);
    },
  };
}

describe('the heap', () => {
  keyKinds.forEach((kind, salt) => {
    it(`keeps its invariants under ${kind.name}`, () => {
      const { change, verify } = workout(
        new Model(kind, new Random(salt), 100),
        new Heap(readOrder(kind.order), true),
      );
      for (let step = 0; step < 450; step++) {
        change(step < 120);
        if (step % 15 === 0) verify();
      }
    });
  });

  it('is as it was after a comparer throws at any point', () => {
    const random = new Random();
    let fuse = Infinity;
    const order = (a: number, b: number) => {
      if (fuse-- === 0) throw boom;
      return a - b;
    };
    const heap = new Heap<unknown, number>(readOrder(order as never), true);
    const { change, verify } = workout(new Model(keyKinds[0], random, 100), heap);
    let failures = 0;
    for (let step = 0; step < (SAMPLING ? 1500 : 4000); step++) {
      const { version } = heap;
      fuse = random.below(random.pick([4, 20, 150, 600]));
      try {
        change(step % 750 < 130);
      } catch (error) {
        assertSame([error, heap.version], [boom, version]);
        failures++;
        fuse = Infinity;
        verify();
      }
    }
    assert.isAbove(failures, 100);
  });

  it('never shows a comparer a change that is half done', () => {
    for (const size of [6, 200]) {
      let spy = (): unknown => undefined;
      const queue = new PriorityQueue<number>([], (a, b) => (spy(), a - b));
      const handles = upTo(size).map((value) => queue.insertInPlace(value));
      for (const change of [
        () => queue.update(handles[0], 99.5),
        () => queue.update(handles[5], -1),
        () => queue.addAll([-3, -2]),
        () => queue.range({ before: -1 }).clear(),
        () => queue.remove(handles[1]),
        () => queue.pop(),
      ]) {
        const before = queue.toArray();
        const clones: PriorityQueue<number>[] = [];
        spy = () => clones.push(queue.clone());
        change();
        spy = () => undefined;
        assert.isNotEmpty(clones);
        for (const clone of clones) assertSame(clone.drain(), before);
      }
    }
  });

  it('keeps ties in order when the sequence numbers run out, in any kind of arrival', () => {
    for (const kind of [keyKinds[0], keyKinds[3]]) {
      const heap = new Heap<unknown, number>(readOrder(kind.order), true);
      const model = new Model(kind, new Random(), 5);
      const { change, verify } = workout(model, heap);
      for (let step = 0; step < 600; step++) {
        if (heap.arrivals < Ticket.SequenceNumbers / 2)
          heap.arrivals = Ticket.SequenceNumbers - model.random.below(4);
        change(step % 200 < 100);
        assert.isAtMost(heap.arrivals, Ticket.SequenceNumbers);
        verify();
      }
    }
  });

  it('can let the latest of ties go first, also when the sequence numbers run out', () => {
    const heap = new Heap<number, number>(readOrder(undefined), true, -1);
    heap.arrivals = Ticket.SequenceNumbers - 10;
    for (const serial of upTo(20)) heap.push(0, serial);
    assertSame([heap.arrivals, ...contentsOf(heap)], [20, ...upTo(20).reverse()]);
  });

  it('forgets its pop order after a change that finds the sequence numbers used up', () => {
    const heap = new Heap<number, number>(readOrder(undefined), false);
    const popOrder = new PopOrder(heap);
    addAll(heap, [1, 5, 6], [1, 5, 6]);
    assert.equal(popOrder.valueAt(1), 5);
    heap.arrivals = Ticket.SequenceNumbers;
    heap.replace(2, 2, 2);
    assert.equal(popOrder.valueAt(1), 2);
  });

  it('refuses a slot beyond the size limit', () => {
    const heap = new Heap<number, number>(readOrder(undefined), false);
    assert.throws(() => heap.freeSlot(MAX_ARRAY_SIZE), RangeError);
    assert.lengthOf(heap.tickets, 1);
  });

  it('has a ticket for every slot, and sequence numbers to spare', () => {
    assert.isAtLeast(Ticket.Slots, MAX_ARRAY_SIZE);
    assert.isAtLeast(Ticket.SequenceNumbers, 2 * MAX_ARRAY_SIZE);
    assert.isTrue(Number.isSafeInteger(Ticket.SequenceNumbers * Ticket.Slots - 1));
  });

  it('pops stably however it was filled', () => {
    const random = new Random();
    const rows = upTo(20_000).map(() => ({ key: random.below(3000) }));
    const compare = (a: { key: number }, b: { key: number }) => a.key - b.key;
    for (const order of [compare, { key: (row: { key: number }) => row.key }]) {
      const pushed = new PriorityQueue<{ key: number }, unknown>([], order);
      for (const row of rows) pushed.push(row);
      for (const queue of [pushed, new PriorityQueue<{ key: number }, unknown>(rows, order)])
        assertSame(queue.drain(), rows.toSorted(compare));
    }
  });

  it('takes infinities and bigints among numbers, wherever they come', () => {
    for (const odd of [Infinity, -Infinity, 7n]) {
      for (const at of [0, 1, 8, 9, 30]) {
        const items = new Random().shuffled<number | bigint>(upTo(30)).toSpliced(at, 0, odd, odd);
        const expected = items.toSorted((a, b) => +(a > b) - +(a < b));
        assertSame(
          items.reduce((queue, value) => queue.add(value), new PriorityQueue<number | bigint>()).drain(),
          expected,
        );
        assertSame(new PriorityQueue(items).drain(), expected);
        assertSame(new PriorityQueue(items.slice(0, at)).addAll(items.slice(at)).drain(), expected);
      }
    }
  });

  it('refuses a key of another kind, wherever it would go', () => {
    const comparable = (value: number) => ({
      value,
      compareTo: (other: { value: number }) => value - other.value,
    });
    for (const make of [Number, String, (time: number) => new Date(time), comparable] as ((
      value: number,
    ) => unknown)[]) {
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

  it('stores no keys while codes are enough, even after refusing a key or holding another kind', () => {
    for (const first of ['a', 1n, new Date(0)]) {
      const heap = new Heap<unknown, unknown>(readOrder(undefined), false);
      heap.push(first, first);
      heap.remove(0);
      heap.push(1, 1);
      assert.throws(() => heap.push('b', 'b'), TypeError);
      assert.throws(() => addAll(heap, [2n, 'b'], [2n, 'b']), TypeError);
      assert.deepEqual(
        [heap.codes?.[0], heap.keys, heap.values, heap.trackers],
        [1, undefined, undefined, undefined],
      );
    }
  });

  it('tells apart bigints that share a double, when an update brings the first', () => {
    const queue = new PriorityQueue<number | bigint>([], descending);
    const handles = upTo(30).map((value) => queue.insertInPlace(value));
    queue.push(2 ** 53);
    queue.update(handles[7], 2n ** 53n + 1n);
    assertSame(queue.slice(0, 3), [2n ** 53n + 1n, 2 ** 53, 29]);
    assertSame(
      [queue.remove(handles[29]), queue.has(29), queue.has(7), queue.size],
      [true, false, false, 30],
    );
  });

  it('keeps ties in order when a large batch joins entries that have moved', () => {
    const random = new Random();
    const rows = upTo(600).map(() => ({ key: random.below(4) }));
    const queue = new PriorityQueue(null as typeof rows | null, { key: (row) => row.key });
    for (const row of rows.slice(0, 300)) queue.push(row);
    const popped = upTo(100).map(() => queue.pop());
    assertSame(
      queue.addAll(rows.slice(300)).drain(),
      rows.filter((row) => !popped.includes(row)).sort((a, b) => a.key - b.key),
    );
  });

  it('keeps ties in order when a batch of earlier keys pushes them down', () => {
    for (const count of [2, 40, 200]) {
      const rows = upTo(150).map((serial) => ({ key: 1, serial }));
      const batch = upTo(count).map((serial) => ({ key: serial % 2, serial }));
      const queue = new PriorityQueue(rows, { key: (row) => row.key });
      upTo(50).forEach(() => queue.pop());
      assertSame(
        queue.addAll(batch).drain(),
        [...rows.slice(50), ...batch].sort((a, b) => a.key - b.key),
      );
    }
  });

  it('refuses an answer that is no number, or a change by the comparer, at each step of a sift', () => {
    for (const fault of [NaN, true, '1', undefined, 'change']) {
      for (const [work, steps] of [
        [(queue: PriorityQueue<number>) => queue.pop(), 5],
        [(queue: PriorityQueue<number>) => queue.push(-1), 5],
      ] as const) {
        for (const step of upTo(steps)) {
          let fuse = Infinity;
          const queue: PriorityQueue<number> = new PriorityQueue(upTo(40), (a, b) => {
            if (fuse-- !== 0) return a - b;
            return fault === 'change' ? queue.push(40) : (fault as number);
          });
          fuse = step;
          assert.throws(() => work(queue), fault === 'change' ? 'callback changed' : 'must return a number');
          assertSame(queue.drain(), upTo(fault === 'change' ? 41 : 40));
        }
      }
    }
  });

  it('never takes what a removal left beyond the end for an entry', () => {
    for (const size of upTo(20).slice(3)) {
      const heap = new Heap<number, number>(readOrder(undefined), false);
      for (const value of upTo(size)) heap.push(value, value);
      heap.remove(size - 1);
      (heap.codes as number[])[size - 1] = -1;
      for (const place of upTo(size - 1)) {
        heap.replace(0, 100 + place, 0);
        checkHeap(heap);
        assert.isAtLeast(heap.keyAt(0), 0);
      }
    }
  });

  it('codes a batch of numbers or dates, and gives back the very dates', () => {
    const dates = [3, 1, 2].map((time) => new Date(time));
    for (const keys of [[3, 1, 2], dates]) {
      const heap = new Heap<unknown, unknown>(readOrder(undefined), false);
      addAll(heap, keys, keys);
      assertSame([heap.codes?.[0], heap.keys, heap.tickets.length], [1, undefined, 3]);
    }
    const queue = new PriorityQueue(dates, descending);
    assertSame(queue.range({ through: new Date(2) }), [dates[0], dates[2]]);
    assertSame(queue.drain(), [dates[0], dates[2], dates[1]]);
  });

  it('codes dates that come one by one, but checks them where the order is not their own', () => {
    const heap = new Heap<Date, Date>(readOrder(undefined), false);
    heap.push(new Date(7), new Date(7));
    assertSame([heap.codes?.[0], heap.keys], [7, undefined]);
    const queue = new PriorityQueue<Date>(
      [],
      by(() => NaN),
    );
    assert.throws(() => queue.push(new Date(7)), TypeError, 'Cannot order NaN');
  });

  it('lets go of everything in a clear', () => {
    const heap = new Heap<string, string>(readOrder(undefined), true);
    for (const key of 'cab') heap.push(key, key);
    heap.clear();
    checkHeap(heap);
    assert.isEmpty(heap.placesWhere(() => true));
  });

  it('never compares an item that is being removed, which may have been edited', () => {
    for (const doomed of upTo(40)) {
      for (const byHandle of [true, false]) {
        const queue = new PriorityQueue<{ key: number }>([], (a, b) => a.key - b.key);
        const handles = upTo(40).map((key) => queue.insertInPlace({ key }));
        handles[doomed].item.key = NaN;
        if (byHandle) queue.remove(handles[doomed]);
        else queue.deleteWhere(({ key }) => Number.isNaN(key));
        assertSame(
          queue.map(({ key }) => key),
          upTo(40).toSpliced(doomed, 1),
        );
      }
    }
  });

  it('gives every state a higher version, and forgets the pop order of an earlier one', () => {
    const heap = new Heap<number, number>(readOrder(undefined), false);
    const popOrder = new PopOrder(heap);
    for (const [change, expected] of [
      [() => addAll(heap, [5, 7, 6], [5, 7, 6]), [5, 6, 7]],
      [() => heap.push(1, 1), [1, 5, 6, 7]],
      [() => heap.replace(0, 0, 0), [0, 5, 6, 7]],
      [() => heap.replace(0, 1, 1), [1, 5, 6, 7]],
      [() => heap.remove(1), [1, 6, 7]],
      [() => removeAll(heap, [0]), [6, 7]],
      [() => heap.clear(), []],
    ] as const) {
      const { version } = heap;
      change();
      assert.isAbove(heap.version, version);
      assertSame(
        upTo(heap.size).map((index) => popOrder.valueAt(index)),
        expected,
      );
    }
  });

  it('keeps items apart from their keys after a clear', () => {
    const queue = new PriorityQueue(['bb'], { key: (text) => text.length });
    queue.clear();
    assertSame(queue.add('ccc').add('a').clone(), ['a', 'ccc']);
  });

  it('trusts nothing that was read during a bulk add that failed', () => {
    let meddling = false;
    const queue = new PriorityQueue(upTo(40), (a, b) => {
      if (meddling && a === 99) {
        meddling = false;
        queue.elementAt(20);
        assert.equal(view.size, 10);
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
    for (const count of [1, 3]) {
      const heap = new Heap<number, number>(readOrder(undefined), true);
      const values = new Random().shuffled(upTo(3000));
      addAll(heap, values, values);
      const storages = new Set();
      while (heap.size > 0) {
        if (count === 1) heap.remove(0);
        else removeAll(heap, upTo(count));
        assert.isAtMost(heap.tickets.length, Math.max(64, 8 * heap.size));
        storages.add(heap.tickets);
      }
      assert.equal(storages.size, 3);
    }
  });

  it('of each push, pop and small addAll are O(log n)', () => {
    const counter = counting();
    const values = new Random().shuffled(upTo(4095));
    const queue = new PriorityQueue<number>([], counter);
    const callsIn = (work: () => unknown) => ((counter.calls = 0), work(), counter.calls);
    const calls = [
      ...values.map((value) => callsIn(() => queue.push(value))),
      ...values.flatMap((value) => [callsIn(() => queue.addAll([value])), callsIn(() => queue.pop())]),
      ...values.map(() => callsIn(() => queue.pop())),
    ];
    assert.isAtMost(Math.max(...calls), 2 * 12);
  });

  it('of reading by index are paid once until a change, and for what is read only', () => {
    const counter = counting();
    const queue = new PriorityQueue(new Random().shuffled(upTo(5000)), counter);
    for (const [read, most] of [
      [() => queue.at(0), 0],
      [() => queue.slice(0, 20), 200],
      [() => [queue.at(19), queue.slice(5, 15)], 0],
      [() => queue.at(20), 20],
    ] as const) {
      counter.calls = 0;
      read();
      assert.isAtMost(counter.calls, most);
    }
  });

  it('of removing most of the items are linear', () => {
    const counter = counting();
    const queue = new PriorityQueue(new Random().shuffled(upTo(5000)), counter);
    counter.calls = 0;
    assert.equal(
      queue.deleteWhere((value) => value % 2),
      2500,
    );
    assert.isBelow(counter.calls, 5000);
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
