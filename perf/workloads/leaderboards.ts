// Leaderboards in each of the orders that our docs advise, against a peer with a hand-written comparer.
import { below, times } from '../data.js';
import { kinds, type Compare } from '../kinds.js';
import { loadOurs, type Ours } from '../libraries/ours.js';
import { BTREES, CONTAINERS, loadSorted } from '../libraries/sorted.js';
import { AGAINST, OURS, check, grid, type Mode, type Round, type Workload } from '../workload.js';
import { MOST_STEPS } from './sets.js';

/** Many players have each score, so the second part of an order matters. */
interface Result {
  readonly id: number;
  readonly score: number;
  readonly time: number;
}

/** A peer that keeps no ranks cannot `enter`. */
interface Board {
  set(result: Result): unknown;
  /** Sets a result, and gives its rank. */
  enter?(result: Result): number;
}

interface Order {
  readonly compare: (a: Result, b: Result) => number;
  readonly makeOurs: (library: Ours) => Board;
}

const byScoreAndTime = (a: Result, b: Result): number => b.score - a.score || a.time - b.time;

function ourBoard<V>(
  map: { set(id: number, value: V): unknown; indexOf(id: number): number },
  valueOf: (result: Result) => V,
): Board {
  return {
    set: (result) => map.set(result.id, valueOf(result)),
    enter: (result) => (map.set(result.id, valueOf(result)), map.indexOf(result.id)),
  };
}

const orders: Record<string, Order> = {
  ties: {
    compare: (a, b) => b.score - a.score || a.id - b.id,
    makeOurs: ({ RankedMap, ascending, descending }) =>
      ourBoard(
        new RankedMap<number, number>([], { comparer: descending, ties: ascending }),
        ({ score }) => score,
      ),
  },
  comparer: {
    compare: byScoreAndTime,
    makeOurs: ({ RankedMap }) =>
      ourBoard(new RankedMap<number, Result>([], byScoreAndTime), (result) => result),
  },
  tuple: {
    compare: byScoreAndTime,
    makeOurs: ({ RankedMap }) =>
      ourBoard(new RankedMap<number, number[]>(), ({ score, time }) => [-score, time]),
  },
};

const WITH_RANKS = [...CONTAINERS, 'js-sdsl, keeping ranks'];

/** A sorted set of results, beside a `Map` that finds a player's by id. */
async function loadPeer(library: string, mode: Mode, { compare }: Order): Promise<() => Board> {
  const make = await loadSorted(library.split(',')[0], mode);
  const ranks = WITH_RANKS.includes(library);
  return () => {
    const results = new Map<number, Result>();
    const sorted = make({ ...kinds.comparer, compare: compare as Compare }, { ranks });
    const replace = (result: Result): Result => {
      const old = results.get(result.id);
      if (old) sorted.delete(old);
      results.set(result.id, result);
      return result;
    };
    const enter = (result: Result): number => sorted.enter?.(replace(result), 0).rank ?? -1;
    return { set: (result) => sorted.add(replace(result)), ...(ranks && { enter }) };
  };
}

function settingScores(create: () => Board, size: number): Round {
  const board = create();
  let time = 0;
  const resultOf = (id: number): Result => ({ id, score: 1 + below(1000), time: time++ });
  for (let id = 0; id < size; id++) board.set(resultOf(id));
  const draw = (): Result[] => times(Math.min(size, MOST_STEPS), () => resultOf(below(size)));
  return function* () {
    const [changes, entries] = [draw(), draw()];
    yield ['set', changes.length, () => changes.forEach((result) => board.set(result))];
    if (board.enter === undefined) return;
    yield ['set + rank', entries.length, () => entries.forEach((result) => board.enter?.(result))];
    check(board.enter({ id: 0, score: 0, time: time++ }), size - 1, 'last rank');
  };
}

export const leaderboardWorkloads: Workload[] = Object.entries(orders).flatMap(([name, order]) =>
  grid(
    'ranked',
    name,
    [...BTREES, 'js-sdsl', ...WITH_RANKS],
    async (library, mode) => {
      if (library !== OURS && library !== AGAINST)
        return settingScores.bind(null, await loadPeer(library, mode, order));
      await loadSorted(library, mode);
      return settingScores.bind(null, order.makeOurs.bind(null, await loadOurs()));
    },
    [30, 1000, 100_000],
  ),
);
