// Fills each container that has a size limit, which takes minutes and several gigabytes.
// Run it with `npm run test:limits -- [name]`.
import { assert } from 'chai';
import { MAX_ARRAY_SIZE } from '../lib/support/checks.js';
import { Deque, PriorityQueue, RankedMap, SortedList, sorted } from '../lib/index.js';

function* numbers(count: number) {
  for (let value = 0; value < count; value++) yield value;
}

const byValue = { key: (value: number) => value };
const refuses = (work: () => unknown) => assert.throws(work, RangeError, String(MAX_ARRAY_SIZE));

const checks: Record<string, () => void> = {
  Deque() {
    const deque = new Deque(numbers(MAX_ARRAY_SIZE));
    for (const work of [() => deque.push(0), () => deque.unshift(0), () => deque.addAll([0])]) refuses(work);
    assert.equal(deque.sort().toArray().at(-1), MAX_ARRAY_SIZE - 1);
  },
  PriorityQueue() {
    const queue = new PriorityQueue(numbers(MAX_ARRAY_SIZE - 1), byValue);
    const handle = queue.insertInPlace(-1);
    refuses(() => queue.push(-2));
    assert.deepEqual([queue.size, queue.pop(), handle.queued], [MAX_ARRAY_SIZE, -1, false]);
  },
  SortedList() {
    const list = new SortedList(numbers(MAX_ARRAY_SIZE), byValue).add(-1);
    refuses(() => list.toArray());
    assert.equal(list.slice(1).at(-1), MAX_ARRAY_SIZE - 1);
  },
  RankedMap() {
    const map = new RankedMap<number, number>();
    for (const key of numbers(2 ** 24)) map.set(key, key);
    assert.throws(() => map.set(-1, -1), RangeError);
    assert.deepEqual([map.size, map.has(-1), map.set(0, 1.5).indexOf(0)], [2 ** 24, false, 1]);
  },
  'RankedMap, with keys coming and going'() {
    const map = new RankedMap<number, number>();
    let next = 0;
    const hold = (size: number) => {
      for (const end = next + 2 ** 24 + 9; next < end; next++)
        if (map.set(next, next).size === size) map.shift();
    };
    hold(2 ** 23);
    hold(8_500_000);
    assert.deepEqual(
      [map.size, map.has(next), map.last(), map.indexOf(next - 1)],
      [8_499_999, false, [next - 1, next - 1], 8_499_998],
    );
  },
  'RankedMap, with objects as keys'() {
    const keys = Array.from(numbers(2 ** 23), (id) => ({ id }));
    const map = new RankedMap(keys.map((key) => [key, key.id]));
    assert.isTrue(keys.every((key) => map.get(key) === key.id));
  },
  sorted() {
    refuses(() => sorted(numbers(Infinity)));
    assert.lengthOf(sorted(numbers(MAX_ARRAY_SIZE), byValue), MAX_ARRAY_SIZE);
  },
};

for (const [name, check] of Object.entries(checks).filter(([each]) => each.includes(process.argv[2] ?? ''))) {
  check();
  console.log(`${name} works up to the limit, and refuses more`);
}
