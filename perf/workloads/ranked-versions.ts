// A RankedMap whose clones are used by key, as reducers, transactions and snapshots for each request do.
import type { RankedMap } from 'sorted-collections';
import { below, times } from '../data.js';
import { loadOurs, type Ours } from '../libraries/ours.js';
import { check, grid, type Round, type Step, type Workload } from '../workload.js';

type Board = RankedMap<number, number>;

const STEPS = 30;
const TURNS = 100_000;

const write = (board: Board): Board => board.set(below(board.size), below(1000));

/** Each gives the version to go on with. */
export const PATTERNS: Record<string, (board: Board) => Board> = {
  'a clone for each write': (board) => write(board.clone()),
  'a draft that is committed': (board) => board.restore(write(board.clone())),
  'a draft that is dropped': (board) => (write(board.clone()), write(board)),
  'a snapshot that is read after a write'(board) {
    const [snapshot, [first]] = [board.clone(), board.elementAt(0)];
    write(board);
    check(snapshot.indexOf(first), 0, 'rank');
    return board;
  },
};

export function boardOf({ RankedMap }: Ours, size: number): Board {
  return new RankedMap(times(size, (id): [number, number] => [id, below(1000)]));
}

async function patterns(): Promise<(size: number) => Round> {
  const library = await loadOurs();
  const all = {
    ...PATTERNS,
    set: write,
    get: (board: Board) => (check(board.has(below(board.size)), true, 'key'), board),
  };
  return (size) => {
    const steps = Object.entries(all).map(([name, step]): Step => {
      let board = boardOf(library, size);
      // The last two are too quick to be timed in so few steps.
      const count = name in PATTERNS ? STEPS : 10 * STEPS;
      return [name, count, () => times(count, () => (board = step(board)))];
    });
    return () => steps.values();
  };
}

/** Writes to a map and reads by key, in turn: first from the map itself, and then from a snapshot that falls ever further behind. */
async function inTurn(): Promise<(size: number) => Round> {
  const library = await loadOurs();
  return (size) =>
    function* () {
      for (const source of ['the map', 'an old snapshot']) {
        const board = boardOf(library, size);
        const read = source === 'the map' ? board : board.clone();
        yield [
          source,
          TURNS,
          () => times(TURNS, () => check(read.has(below(write(board).size)), true, 'key')),
        ];
      }
    };
}

export const rankedVersionWorkloads: Workload[] = [
  // Its steps are so short that, in only three rounds, one collection of garbage can decide a figure.
  ...grid('versions', 'patterns', [], patterns, [30, 1000, 100_000], ['single']).map((workload) => ({
    ...workload,
    effort: 4,
  })),
  ...grid('versions', 'in turn', [], inTurn, [50_000], ['single']),
];
