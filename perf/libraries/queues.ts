import { keyOfRow, kinds, serviceKinds, type Kind } from '../kinds.js';
import { FAIR_PEER, OURS, type Mode } from '../workload.js';
import { load, loadOurs, ourOrder, peersIn, type Loaders } from './ours.js';

export interface Queue {
  push(item: unknown): unknown;
  /** `undefined` when empty. */
  pop(): unknown;
  /** A pop and a push in one step, where the library has that. */
  replaceTop?(item: unknown): unknown;
  peek?(): unknown;
}

export type MakeQueue = (kind: Kind, capacity: number) => Queue;

function behindFace(queue: Queue): Queue {
  return { push: (item) => queue.push(item), pop: () => queue.pop() };
}

/** The order of `kind`, for a library that takes a boolean test. */
function precedesOf({ family, compare }: Kind): (a: unknown, b: unknown) => boolean {
  if (family === 'numbers') return (a, b) => (a as number) < (b as number);
  return compare === kinds.keyed.compare ? (a, b) => keyOfRow(a) < keyOfRow(b) : (a, b) => compare(a, b) < 0;
}

const loaders: Loaders<MakeQueue> = {
  async [OURS]() {
    const library = await loadOurs();
    return (kind) => behindFace(new library.PriorityQueue<unknown>(null, ourOrder(kind, library)));
  },
  // Told its capacity, flatqueue uses typed arrays. That is its fastest way. Objects need a plain array for
  // the items.
  async flatqueue() {
    const FlatQueue = (await import('flatqueue')).default;
    return (kind, capacity) => {
      const keyed = kind.order === 'key';
      const queue = new FlatQueue<unknown>(
        capacity,
        Float64Array,
        (keyed ? Array : Float64Array) as Float64ArrayConstructor,
      );
      return {
        push: (item) => queue.push(item, keyed ? keyOfRow(item) : (item as number)),
        pop: () => queue.pop(),
      };
    };
  },
  async heapify() {
    const { MinQueue } = await import('heapify');
    const Doubles = Float64Array as unknown as Uint32ArrayConstructor;
    return (_kind, capacity) => {
      const queue = new MinQueue(capacity, [], [], Doubles, Doubles);
      return { push: (item) => queue.push(item as number, item as number), pop: () => queue.pop() };
    };
  },
  async FastPriorityQueue() {
    const FastPriorityQueue = (await import('fastpriorityqueue')).default;
    return (kind) => {
      const queue = new FastPriorityQueue<unknown>(precedesOf(kind));
      return {
        push: (item) => queue.add(item),
        pop: () => queue.poll(),
        replaceTop: (item) => queue.replaceTop(item),
        peek: () => queue.peek(),
      };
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
    return (kind) => {
      const heap = new Heap<unknown>(kind.compare);
      return {
        push: (item) => heap.push(item),
        pop: () => heap.pop(),
        replaceTop: (item) => heap.replace(item),
        peek: () => heap.peek(),
      };
    };
  },
  async [FAIR_PEER]() {
    const FastPriorityQueue = (await import('fastpriorityqueue')).default;
    return ({ compare }) => {
      let turn = 0;
      const queue = new FastPriorityQueue<{ item: unknown; turn: number }>(
        (a, b) => (compare(a.item, b.item) || a.turn - b.turn) < 0,
      );
      return { push: (item) => queue.add({ item, turn: turn++ }), pop: () => queue.poll()?.item };
    };
  },
};

/** Whether a library can order items of `kind`. Two of them take only a numeric priority. */
export function takes(library: string, { family }: Kind): boolean {
  if (library === 'heapify') return family === 'numbers';
  return library !== 'flatqueue' || family === 'numbers' || family === 'keyed objects';
}

export const QUEUES: readonly string[] = peersIn(loaders);

/** Loads one library. In a mixed process, it is first put to work on every kind of key that it can take. */
export async function loadQueue(library: string, mode: Mode): Promise<MakeQueue> {
  const make = await load(loaders, library);
  for (const kind of mode === 'mixed' ? serviceKinds.filter((each) => takes(library, each)) : []) {
    const items = kind.make(3000);
    const queue = make(kind, items.length);
    items.forEach((item) => queue.push(item));
    items.forEach(() => queue.pop());
  }
  return make;
}
