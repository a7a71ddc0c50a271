import { below, times } from '../data.js';
import { kinds, type Compare, type Row } from '../kinds.js';
import { load, loadOurs, peersIn, type Loaders } from '../libraries/ours.js';
import { loadQueue, type MakeQueue, type Queue } from '../libraries/queues.js';
import { OURS, check, grid, type Round, type Workload } from '../workload.js';

/** A queue of integer ids. `priority` is that of the id that `pop` gives next. */
interface IdQueue {
  push(id: number, priority: number): unknown;
  priority(): number | undefined;
  pop(): number | undefined;
}

type MakeIdQueue = (capacity: number) => IdQueue;

const idQueues: Loaders<MakeIdQueue> = {
  async [OURS]() {
    const { PriorityQueue } = await loadOurs();
    return () => {
      const queue = new PriorityQueue([], { key: (entry: { key: number; id: number }) => entry.key });
      return {
        push: (id, key) => queue.push({ key, id }),
        priority: () => queue.peek()?.key,
        pop: () => queue.pop()?.id,
      };
    };
  },
  async flatqueue() {
    const FlatQueue = (await import('flatqueue')).default;
    return (capacity) => {
      const queue = new FlatQueue(capacity, Int32Array, Uint32Array);
      return {
        push: (id, key) => queue.push(id, key),
        priority: () => queue.peekValue(),
        pop: () => queue.pop(),
      };
    };
  },
  async heapify() {
    const { MinQueue } = await import('heapify');
    return (capacity) => {
      const queue = new MinQueue(capacity);
      return {
        push: (id, key) => queue.push(id, key),
        priority: () => (queue.size === 0 ? undefined : queue.peekPriority()),
        pop: () => queue.pop(),
      };
    };
  },
};

const DEGREE = 4;

function dijkstra(make: MakeIdQueue, size: number): Round {
  // The first edge of each node makes a ring, so that every node is reached.
  const targets = Int32Array.from({ length: size * DEGREE }, (_, edge) =>
    edge % DEGREE ? below(size) : (edge / DEGREE + 1) % size,
  );
  const lengths = targets.map(() => 1 + below(1000));
  const distances = new Int32Array(size);
  const search = (): void => {
    const frontier = make(2 * size);
    frontier.push(0, (distances[0] = 0));
    for (let key = frontier.priority(); key !== undefined; key = frontier.priority()) {
      const from = frontier.pop() as number;
      if (key > distances[from]) continue;
      for (let edge = from * DEGREE; edge < (from + 1) * DEGREE; edge++) {
        const to = targets[edge];
        if (key + lengths[edge] < distances[to]) frontier.push(to, (distances[to] = key + lengths[edge]));
      }
    }
  };
  const isShortest = (to: number, edge: number): boolean =>
    distances[to] < 2 ** 30 && distances[to] <= distances[Math.floor(edge / DEGREE)] + lengths[edge];
  return function* () {
    distances.fill(2 ** 30);
    yield ['node', size, search];
    check(targets.every(isShortest), true, 'distances');
  };
}

type Top = (rows: Iterable<Row>, k: number) => Row[];

const tops: Loaders<Top> = {
  async [OURS]() {
    const { largest } = await loadOurs();
    return (rows, k) => largest(rows, k, { key: (row) => row.key });
  },
  async mnemonist() {
    const { Heap } = await import('mnemonist');
    return (rows, k) =>
      (Heap as unknown as { nlargest(compare: Compare, k: number, rows: Iterable<Row>): Row[] }).nlargest(
        kinds.keyed.compare,
        k,
        rows,
      );
  },
  async FastPriorityQueue() {
    const FastPriorityQueue = (await import('fastpriorityqueue')).default;
    return (rows, k) => {
      const heap = new FastPriorityQueue<Row>((a, b) => a.key < b.key);
      for (const row of rows) {
        if (heap.size < k) heap.add(row);
        else if (row.key > (heap.peek() as Row).key) heap.replaceTop(row);
      }
      return times(heap.size, () => heap.poll() as Row).reverse();
    };
  },
};

function topHundred(top: Top, size: number): Round {
  const rows = kinds.keyed.make(size) as Row[];
  function* stream(): Generator<Row> {
    for (const row of rows) yield row;
  }
  const expected = Int32Array.from(rows, ({ key }) => key)
    .sort()
    .reverse()
    .subarray(0, 100)
    .join();
  return function* () {
    let best: Row[] = [];
    yield ['row', size, () => (best = top(stream(), 100))];
    check(best.map(({ key }) => key).join(), expected, 'top 100');
  };
}

type Merge = (sources: Row[][]) => Iterable<Row>;

interface Head extends Row {
  row: Row;
  rest: Iterator<Row, undefined>;
}

/** No peer has a lazy merge, so each gets the one that its users would write. It does not check the order. */
function mergeByReplacing(make: MakeQueue): Merge {
  return function* (sources) {
    const heads = make(kinds.keyed, sources.length) as Required<Queue>;
    for (const source of sources) {
      const rest = source.values();
      const row = rest.next().value;
      if (row) heads.push({ key: row.key, row, rest });
    }
    for (let head = heads.peek() as Head | undefined; head; head = heads.peek() as Head | undefined) {
      yield head.row;
      const row = head.rest.next().value;
      if (row) {
        head.row = row;
        head.key = row.key;
        heads.replaceTop(head);
      } else {
        heads.pop();
      }
    }
  };
}

/** The same for a queue of ids, which has no way to replace its top. */
function mergeByIds(make: MakeIdQueue): Merge {
  return function* (sources) {
    const heads = make(sources.length);
    const rests = sources.map((source) => source.values());
    const rows = rests.map((rest) => rest.next().value);
    rows.forEach((row, id) => row && heads.push(id, row.key));
    for (let id = heads.pop(); id !== undefined; id = heads.pop()) {
      yield rows[id] as Row;
      const row = (rows[id] = rests[id].next().value);
      if (row) heads.push(id, row.key);
    }
  };
}

function sixteenWays(merge: Merge, size: number): Round {
  const sources = times(16, (): Row[] => []);
  for (let key = 0; key < size; key++) sources[below(16)].push({ key });
  const read = (): void => {
    let expected = 0;
    for (const { key } of merge(sources)) if (key === expected) expected++;
    check(expected, size, 'rows in order');
  };
  return function* () {
    yield ['row', size, read];
  };
}

const merges: Loaders<Merge> = {
  async [OURS]() {
    const { mergeSorted } = await loadOurs();
    return (sources) => mergeSorted(sources, { key: (row) => row.key });
  },
  FastPriorityQueue: async (library) => mergeByReplacing(await loadQueue(library, 'single')),
  mnemonist: async (library) => mergeByReplacing(await loadQueue(library, 'single')),
  flatqueue: async (library) => mergeByIds(await load(idQueues, library)),
  heapify: async (library) => mergeByIds(await load(idQueues, library)),
};

function heapJob<T>(input: string, loaders: Loaders<T>, trial: (tool: T, size: number) => Round): Workload[] {
  return grid('job', input, peersIn(loaders), async (library, mode) => {
    await loadQueue(library, mode);
    return trial.bind(null, await load(loaders, library));
  });
}

export const heapJobs: Workload[] = [
  ...heapJob('Dijkstra', idQueues, dijkstra),
  ...heapJob('top 100', tops, topHundred),
  ...heapJob('16-way merge', merges, sixteenWays),
];
