import { keyOfRow, serviceKinds, type Kind } from '../data.js';
import { OURS, type Mode } from '../workload.js';
import { ourOrder } from './sorted.js';

export interface Queue {
  push(item: unknown): unknown;
  /** `undefined` when empty. */
  pop(): unknown;
}

export type MakeQueue = (kind: Kind, capacity: number) => Queue;

/** Told its capacity, flatqueue uses typed arrays. That is its fastest way, and works for numeric items only. */
async function flatqueue(): Promise<MakeQueue> {
  const FlatQueue = (await import('flatqueue')).default;
  return (kind, capacity) => {
    const keyed = kind.order === 'key';
    const queue = keyed
      ? new FlatQueue<unknown>()
      : new FlatQueue<unknown>(capacity, Float64Array, Float64Array);
    return {
      push: (item) => queue.push(item, keyed ? keyOfRow(item) : (item as number)),
      pop: () => queue.pop(),
    };
  };
}

function behindFace(queue: Queue): Queue {
  return { push: (item) => queue.push(item), pop: () => queue.pop() };
}

const loaders: Record<string, () => Promise<MakeQueue>> = {
  async [OURS]() {
    const { PriorityQueue } = await import('sorted-collections');
    return (kind) => behindFace(new PriorityQueue<unknown>(null, ourOrder(kind)));
  },
  flatqueue,
  async tinyqueue() {
    const TinyQueue = (await import('tinyqueue')).default;
    return (kind) => behindFace(new TinyQueue<unknown>([], kind.compare));
  },
  async fastpriorityqueue() {
    const FastPriorityQueue = (await import('fastpriorityqueue')).default;
    return (kind) => {
      const queue = new FastPriorityQueue<unknown>(kind.precedes);
      return { push: (item) => queue.add(item), pop: () => queue.poll() };
    };
  },
  async 'heap-js'() {
    const { Heap } = await import('heap-js');
    return (kind) => {
      const heap = new Heap<unknown>(kind.compare);
      return { push: (item) => heap.add(item), pop: () => heap.pop() };
    };
  },
  async mnemonist() {
    const { Heap } = await import('mnemonist');
    return (kind) => behindFace(new Heap<unknown>(kind.compare));
  },
};

export const QUEUES: readonly string[] = Object.keys(loaders);

/** Loads one library. In a mixed process, it is first put to work on every kind of key that it can take. */
export async function loadQueue(library: string, mode: Mode): Promise<MakeQueue> {
  const make = await loaders[library]();
  for (const kind of mode === 'mixed' ? serviceKinds : []) {
    const items = kind.make(3000);
    if (library === 'flatqueue' && kind.order !== 'key' && typeof items[0] !== 'number') continue;
    const queue = make(kind, items.length);
    items.forEach((item) => queue.push(item));
    items.forEach(() => queue.pop());
  }
  return make;
}
