// A RankedMap's index of keys: alone, and with clones that are used by key, as reducers, transactions and
// snapshots for each request do.
import type { RankedMap } from 'sorted-collections';
import { below, shuffled, times } from '../data.js';
import { kinds } from '../kinds.js';
import { loadOurs, type Ours } from '../libraries/ours.js';
import { ARRAY, check, grid, type Round, type Step, type Workload } from '../workload.js';

export type Board = RankedMap<unknown, number>;

const PATTERN_STEPS = 300;
const MOST_STEPS = 20_000;

/** Fresh, distinct keys. */
export const KEYS = {
  text: (count: number): unknown[] => kinds.UUIDs.make(count),
  numbers: (count: number): unknown[] => kinds.integers.make(count),
  objects: (count: number): unknown[] => kinds.keyed.make(count),
};

export const anyOf = (keys: readonly unknown[]): unknown => keys[below(keys.length)];
export const write = (board: Board, keys: readonly unknown[]): Board => board.set(anyOf(keys), below(1000));
const entriesOf = (keys: readonly unknown[]): [unknown, number][] => keys.map((key) => [key, below(1000)]);
export const boardOf = ({ RankedMap }: Ours, keys: readonly unknown[]): Board =>
  new RankedMap(entriesOf(keys));

/** Each gives the version to go on with. */
export const PATTERNS: Record<string, (board: Board, keys: readonly unknown[]) => Board> = {
  'a clone for each write': (board, keys) => write(board.clone(), keys),
  'a draft that is committed': (board, keys) => board.restore(write(board.clone(), keys)),
  'a draft that is dropped': (board, keys) => (write(board.clone(), keys), write(board, keys)),
  'a snapshot that is read after a write'(board, keys) {
    const [snapshot, [first]] = [board.clone(), board.elementAt(0)];
    write(board, keys);
    check(snapshot.indexOf(first), 0, 'rank');
    return board;
  },
};

function patterns(library: Ours, keys: unknown[]): Round {
  const steps = Object.entries(PATTERNS).map(([name, step]): Step => {
    let board = boardOf(library, keys);
    return [name, PATTERN_STEPS, () => times(PATTERN_STEPS, () => (board = step(board, keys)).size)];
  });
  return () => steps.values();
}

function getEach(board: Board, keys: readonly unknown[]): void {
  for (let at = 0; at < keys.length; at++) if (board.get(keys[at]) === undefined) check(at, -1, 'key');
}

function setEach(board: Board, keys: readonly unknown[]): void {
  for (let at = 0; at < keys.length; at++) board.set(keys[at], below(1000));
}

function rankEach(board: Board, keys: readonly unknown[]): void {
  for (let at = 0; at < keys.length; at++) if (board.indexOf(keys[at]) < 0) check(at, -1, 'rank');
}

function uses(library: Ours, keys: unknown[]): Round {
  const board = boardOf(library, keys);
  return function* () {
    for (const [name, use] of Object.entries({ get: getEach, set: setEach, indexOf: rankEach })) {
      const drawn = times(Math.min(keys.length, MOST_STEPS), () => anyOf(keys));
      yield [name, drawn.length, () => use(board, drawn)];
    }
  };
}

/**
 * A step adds a new key and expires the oldest. A round replaces every key twice, so that it includes all
 * tidying of the index.
 */
function turnover({ RankedMap }: Ours, makeKeys: (count: number) => unknown[], size: number): Round {
  const keys = makeKeys(4 * size);
  const board = new RankedMap<unknown, number>();
  let time = 0;
  for (; time < size; time++) board.set(keys[time], time);
  function replace(from: number, to: number): void {
    for (; from < to; from++, time++) board.set(keys[time % keys.length], time).shift();
  }
  return function* () {
    yield ['keys that come and go', 2 * size, replace];
    check(board.indexOf(keys[(time - 1) % keys.length]), size - 1, 'rank');
  };
}

/** What a program without this library does: it makes a `Map`, and sorts an array of the entries. */
function mapAndArray(entries: [unknown, number][]): { size: number } {
  const sorted = entries.slice().sort((a, b) => a[1] - b[1]);
  return { size: Math.min(new Map(entries).size, sorted.length) };
}

function building(build: typeof mapAndArray, keys: unknown[]): Round {
  const entries = entriesOf(shuffled(keys));
  return function* () {
    yield ['build', entries.length, () => check(build(entries).size, entries.length, 'size')];
  };
}

export const rankedVersionWorkloads: Workload[] = Object.entries(KEYS).flatMap(([kind, makeKeys]) => {
  const workloads = (
    work: string,
    peers: string[],
    trial: (library: Ours, size: number, name: string) => Round,
  ): Workload[] =>
    grid(
      'versions',
      `${work}, ${kind}`,
      peers,
      (name) => loadOurs().then((library) => (size) => trial(library, size, name)),
      [1000, 100_000],
      ['single'],
    );
  return [
    ...workloads('uses', [], (library, size) => uses(library, makeKeys(size))),
    ...workloads('turnover', [], (library, size) => turnover(library, makeKeys, size)),
    ...workloads('patterns', [], (library, size) => patterns(library, makeKeys(size))),
    ...workloads('building', [ARRAY], ({ RankedMap }, size, name) =>
      building(name === ARRAY ? mapAndArray : (entries) => new RankedMap(entries), makeKeys(size)),
    ),
  ];
});
