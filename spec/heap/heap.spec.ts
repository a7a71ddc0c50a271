import { assert } from 'chai';
import { pushAll, removeAll } from '../../lib/structures/heap/bulk.js';
import { Heap } from '../../lib/structures/heap/heap.js';
import { PriorityQueue } from '../../lib/index.js';
import { readOrder } from '../../lib/ordering/ordering.js';
import { assertSame } from '../support/fixtures.js';
import { checkHeap } from '../support/invariants.js';
import { keyKinds } from '../support/key-kinds.js';
import { Model } from '../support/model.js';
import { Random, upTo } from '../support/random.js';

describe('the heap', () => {
  keyKinds.forEach((kind, salt) => {
    it(`keeps its invariants under ${kind.name}`, () => {
      const random = new Random(salt);
      const model = new Model(kind, random, 100);
      const heap = new Heap<unknown, number>(readOrder(kind.order), true);
      const key = () => model.keyOf(model.entry());
      let turn = 0;
      for (let step = 0; step < 900; step++) {
        const position = random.below(heap.size);
        const roll = random.below(10) + (step < 300 ? 0 : 4);
        if (heap.size === 0 || roll < 3) heap.push(key(), step, turn++);
        else if (roll < 5) heap.track(heap.push(key(), step, turn++), { position: -1 });
        else if (roll < 6 && step < 300) pushAll(heap, upTo(5).map(key), upTo(5), (turn += 5) - 5);
        else if (roll < 8) heap.replace(position, key(), step, turn++);
        else if (step % 20 === 0) removeAll(heap, new Uint8Array(heap.size).fill(1, position, position + 3));
        else heap.remove(position);
        if (step % 3 === 0) checkHeap(heap);
      }
    });
  });

  it('pops stably from levels beyond the cached ones', () => {
    const random = new Random();
    const rows = upTo(12_000).map(() => ({ key: random.below(3000) }));
    const compare = (a: { key: number }, b: { key: number }) => a.key - b.key;
    for (const order of [compare, { key: (row: { key: number }) => row.key }]) {
      const queue = new PriorityQueue<{ key: number }, unknown>([], order);
      for (const row of rows) queue.push(row);
      assertSame(queue.drain(), rows.slice().sort(compare));
    }
  });

  it('keeps arrival order across 2^32 turns', () => {
    for (const order of [undefined, (a: number, b: number) => a - b]) {
      const heap = new Heap<number, number>(readOrder(order), true);
      for (const arrival of upTo(20)) heap.push(1, arrival, 2 ** 32 - 10 + arrival);
      const popped = upTo(20).map(() => {
        const arrival = heap.valueAt(0);
        heap.remove(0);
        return arrival;
      });
      assertSame(popped, upTo(20));
    }
  });

  it('sizes its storage to its contents', () => {
    const heap = new Heap<number, number>(readOrder(undefined), true);
    for (const value of upTo(5000)) heap.push(value, value, value);
    assert.equal(heap.values?.length, 8192);
    while (heap.size > 0) {
      heap.remove(0);
      assert.isAtMost(heap.ranks.length / 2, Math.max(64, 16 * heap.size));
    }
  });

  it('stores no keys while codes are enough, even after refusing a key', () => {
    const heap = new Heap<unknown, unknown>(readOrder(undefined), false);
    heap.push('a', 'a', 0);
    heap.remove(0);
    heap.push(1, 1, 1);
    assert.throws(() => heap.push('b', 'b', 2), TypeError);
    assertSame([heap.keys, heap.values, heap.trackers], [undefined, undefined, undefined]);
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
