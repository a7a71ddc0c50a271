// Prints how much of the heap some uses of the library keep, in bytes. It runs as a process of its own,
// because the heap of a test runner changes by more than a leak would show.
import { setTimeout as pause } from 'node:timers/promises';
import * as library from '../../lib/index.js';
import { IntervalSet, PriorityQueue, RankedMap, type Deque } from '../../lib/index.js';

const SIZE = 100_000;

function heapUsed() {
  for (let pass = 0; pass < 2; pass++) globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** Gives a function that tells how much the heap has grown since. */
function meter() {
  const start = heapUsed();
  return () => heapUsed() - start;
}

const scattered = (index: number) => ((index * 7919) % 5003) + index / 1024;

function churn(name: string) {
  const Class = library[name as 'Deque'];
  const collection: Deque<number> = new Class([], { key: (value) => value });
  let time = 0;
  const add = () => collection.add(time + scattered(time++));
  const take = () => (name === 'PriorityQueue' ? collection.pop() : collection.shift());
  const turnOver = (steps: number) => {
    for (let step = 0; step < steps; step++) if (add().size > 2000) take();
  };
  turnOver(SIZE / 4);
  const growth = meter();
  turnOver(2 * SIZE);
  const churned = growth();
  while (collection.size < 2 * SIZE) add();
  const full = growth();
  while (collection.size > 2000) take();
  return { churned, full, emptied: growth(), size: collection.size };
}

async function queueReads() {
  const makeQueue = () => new PriorityQueue(Array.from({ length: SIZE }, (_, index) => scattered(index)));
  const queue = makeQueue();
  const growth = meter();
  const read = () => queue.toArray().length + [...queue].length + Number(queue.last());
  read();
  const iterated = growth();
  queue.elementAt(SIZE - 2);
  const indexed = growth();
  await pause();
  const yielded = growth();
  const readAndDrop = () => makeQueue().elementAt(1);
  readAndDrop();
  return { iterated, indexed, yielded, dropped: growth(), size: queue.size };
}

type Intervals = IntervalSet<number>;
const middle = new IntervalSet<number>().add(5 * SIZE, 5 * SIZE + 40);
const shrinkings: Record<string, (set: Intervals) => Intervals> = {
  clear: (set) => (set.clear(), set),
  intersection: (set) => set.intersection(middle),
  restore: (set) => set.restore(middle),
  add: (set) => set.add(0, 10 * SIZE),
  'pop and shift': (set) => {
    while (set.size > 300) if (set.pop()) set.shift();
    return set;
  },
};

function gapSearch(shrink: (set: Intervals) => Intervals) {
  const growth = meter();
  let searched = 0;
  const search = () => {
    const set = new IntervalSet<number>();
    for (let index = 0; index < SIZE; index++) set.add(10 * index, 10 * index + 6);
    const filled = growth();
    set.firstGap(0, 5);
    searched = growth() - filled;
    return shrink(set);
  };
  const kept = search();
  return { searched, shrunk: growth(), size: kept.size };
}

/** Makes and drops maps that have been cloned, without letting the event loop turn. */
async function droppedMaps() {
  const entries = Array.from({ length: SIZE / 10 }, (_, key) => [key, scattered(key)] as const);
  const cloneWhenFull = () => new RankedMap(entries).clone().has(0);
  const cloneThenFill = () => {
    const map = new RankedMap(entries.slice(0, 200));
    map.clone().has(0);
    for (const [key, value] of entries) map.set(key, value);
  };
  for (const warmUp of [cloneWhenFull, cloneThenFill]) warmUp();
  const growth = meter();
  for (let round = 0; round < 10; round++) await Promise.resolve(cloneWhenFull());
  const awaited = growth();
  for (let round = 0; round < 10; round++) cloneThenFill();
  return { awaited, filled: growth() };
}

const figures = {
  droppedMaps: await droppedMaps(),
  queueReads: await queueReads(),
  churn: ['SortedList', 'SortedSet', 'Deque', 'LinkedList', 'IndexedList', 'PriorityQueue'].map((name) => ({
    name,
    ...churn(name),
  })),
  gapSearch: Object.entries(shrinkings).map(([name, shrink]) => ({ name, ...gapSearch(shrink) })),
};

export type Figures = typeof figures;
console.log(JSON.stringify(figures));
