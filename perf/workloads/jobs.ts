import { below, kinds, times, type Compare, type Kind, type Row } from '../data.js';
import { QUEUES, loadQueue, type MakeQueue } from '../libraries/queues.js';
import { HASHING_PEER, TREES, loadSorted, type MakeSorted, type Sorted } from '../libraries/sorted.js';
import { OURS, check, grid, measure, time, type Figures, type Mode, type Workload } from '../workload.js';
import { addEach } from './sets.js';

interface Player {
  id: number;
  score: number;
}

const compareRanks = (a: Player, b: Player): number => b.score - a.score || a.id - b.id;

/** A step changes a score, reads the player's rank, and reads the page of ten that starts there. */
function leaderboard(make: MakeSorted, kind: Kind, size: number): Figures {
  const players = times(size, (id) => ({ id, score: below(1_000_000) }));
  const board = addEach(make(kind, { ranks: true }), players) as Required<Sorted>;
  const changes = times(Math.min(size, 50_000), () => ({ id: below(size), score: below(1_000_000) }));
  let right = 0;
  const step = time(changes.length, () => {
    for (const player of changes) {
      board.delete(players[player.id]);
      board.add((players[player.id] = player));
      right += +(board.page(board.rank(player), 10)[0] === player);
    }
  });
  check(right, changes.length, 'pages');
  check(
    board.elementAt(0),
    players.reduce((a, b) => (compareRanks(a, b) < 0 ? a : b)),
    'leader',
  );
  return { step };
}

/** Times arrive up to 16 places out of order. A step adds one, and expires those that have left the window. */
function timeWindow(make: MakeSorted, size: number): Figures {
  const steps = Math.min(size, 200_000);
  const stamps = times(size + steps, (index) => (index + below(16)) * 16 + (index % 16));
  const window = addEach(make(kinds.integers, {}), stamps.slice(0, size)) as Required<Sorted>;
  const step = time(steps, () => {
    for (let index = 0; index < steps; index++) {
      window.add(stamps[size + index]);
      window.expire(index * 16);
    }
  });
  check(window.size(), stamps.filter((stamp) => stamp >= (steps - 1) * 16).length, 'size');
  return { step };
}

const DEGREE = 4;

function dijkstra(make: MakeQueue, size: number): Figures {
  // The first edge of each node makes a ring, so that every node is reached.
  const targets = Int32Array.from({ length: size * DEGREE }, (_, edge) =>
    edge % DEGREE ? below(size) : (edge / DEGREE + 1) % size,
  );
  const lengths = targets.map(() => 1 + below(1000));
  const distances = new Int32Array(size).fill(2 ** 30);
  const node = time(size, () => {
    const frontier = make(kinds.keyed, size);
    frontier.push({ key: (distances[0] = 0), node: 0 });
    for (let next = frontier.pop(); next !== undefined; next = frontier.pop()) {
      const { key, node: from } = next as Row & { node: number };
      if (key > distances[from]) continue;
      for (let edge = from * DEGREE; edge < (from + 1) * DEGREE; edge++) {
        const to = targets[edge];
        if (key + lengths[edge] < distances[to])
          frontier.push({ key: (distances[to] = key + lengths[edge]), node: to });
      }
    }
  });
  check(
    targets.every(
      (to, edge) =>
        distances[to] < 2 ** 30 && distances[to] <= distances[Math.floor(edge / DEGREE)] + lengths[edge],
    ),
    true,
    'distances',
  );
  return { node };
}

type Top = (rows: Iterable<Row>, k: number) => Row[];

const tops: Record<string, () => Promise<Top>> = {
  async [OURS]() {
    const { largest } = await import('sorted-collections');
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
  async fastpriorityqueue() {
    const FastPriorityQueue = (await import('fastpriorityqueue')).default;
    return (rows, k) => {
      const heap = new FastPriorityQueue<Row>(kinds.keyed.precedes);
      for (const row of rows) {
        if (heap.size < k) heap.add(row);
        else if (row.key > (heap.peek() as Row).key) heap.replaceTop(row);
      }
      return times(k, () => heap.poll() as Row).reverse();
    };
  },
};

function topHundred(top: Top, size: number): Figures {
  const rows = kinds.keyed.make(size);
  function* stream(): Generator<Row> {
    for (const row of rows) yield row;
  }
  let best: Row[] = [];
  const row = time(size, () => (best = top(stream(), 100)));
  check(
    best.map(({ key }) => key).join(),
    Int32Array.from(rows, ({ key }) => key)
      .sort()
      .reverse()
      .subarray(0, 100)
      .join(),
    'top 100',
  );
  return { row };
}

type Merge = (sources: Row[][]) => Iterable<Row>;

/** No peer has a lazy merge, so each gets the one that its users would write. It does not check the order. */
function mergeWith(make: MakeQueue): Merge {
  return function* (sources) {
    const heads = make(kinds.keyed, sources.length);
    const advance = (head: Row & { row?: Row; rest: Iterator<Row> }): void => {
      const next = head.rest.next();
      if (next.done) return;
      head.row = next.value;
      head.key = next.value.key;
      heads.push(head);
    };
    for (const source of sources) advance({ key: 0, row: undefined, rest: source.values() });
    for (let head = heads.pop(); head !== undefined; head = heads.pop()) {
      yield (head as { row: Row }).row;
      advance(head as Parameters<typeof advance>[0]);
    }
  };
}

function sixteenWays(merge: Merge, size: number): Figures {
  const sources = times(16, (): Row[] => []);
  for (let key = 0; key < size; key++) sources[below(16)].push({ key });
  let expected = 0;
  const row = time(size, () => {
    for (const { key } of merge(sources)) if (key === expected) expected++;
  });
  check(expected, size, 'rows in order');
  return { row };
}

function job(
  input: string,
  libraries: readonly string[],
  prepare: (library: string, mode: Mode) => Promise<(size: number) => Figures>,
): Workload[] {
  return grid(
    'job',
    input,
    libraries,
    async (library, size, mode) => measure(size, await prepare(library, mode)),
    undefined,
    ['mixed'],
  );
}

export const jobWorkloads: Workload[] = [
  // The other peers cannot read a page by index in O(log n).
  ...job('leaderboard', [OURS, 'functional-red-black-tree', HASHING_PEER], async (library, mode) => {
    const make = await loadSorted(library, mode);
    const { by, descending } = await import('sorted-collections');
    const compare =
      library === OURS
        ? by((player: Player) => player.score, descending).thenBy((player) => player.id)
        : compareRanks;
    return (size) => leaderboard(make, { ...kinds.comparer, compare: compare as Compare }, size);
  }),
  ...job('time window', TREES, async (library, mode) =>
    timeWindow.bind(null, await loadSorted(library, mode)),
  ),
  ...job('Dijkstra', QUEUES, async (library, mode) => dijkstra.bind(null, await loadQueue(library, mode))),
  ...job('top 100', Object.keys(tops), async (library, mode) => {
    await loadQueue(library, mode);
    return topHundred.bind(null, await tops[library]());
  }),
  ...job('16-way merge', QUEUES, async (library, mode) => {
    const make = await loadQueue(library, mode);
    const { mergeSorted } = await import('sorted-collections');
    return sixteenWays.bind(
      null,
      library === OURS ? (sources) => mergeSorted(sources, { key: (row) => row.key }) : mergeWith(make),
    );
  }),
];
