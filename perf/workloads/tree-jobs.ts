import { below, times } from '../data.js';
import { kinds, type Compare } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { load, loadOurs, loadersFor, peersIn, type Loaders } from '../libraries/ours.js';
import { CONTAINERS, loadSorted } from '../libraries/sorted.js';
import { OURS, check, grid, type Round, type Workload } from '../workload.js';
import { MOST_STEPS, addEach } from './sets.js';

interface Player {
  id: number;
  score: number;
}

const PAGE = 10;

/** Sets a player's score. Gives the rank, and the id at the top of the page that starts there. */
type Board = () => (id: number, score: number) => { rank: number; top: number };

/** A sorted set of players, beside a `Map` that finds a player by id. */
async function setBesideMap(library: string): Promise<Board> {
  const compare = (a: Player, b: Player): number => b.score - a.score || a.id - b.id;
  const make = await loadSorted(library, 'single');
  return () => {
    const players = new Map<number, Player>();
    const set = make({ ...kinds.comparer, compare: compare as Compare }, { ranks: true }) as Required<Sorted>;
    return (id, score) => {
      const old = players.get(id);
      if (old) set.delete(old);
      const player = { id, score };
      players.set(id, player);
      const { rank, page } = set.enter(player, PAGE);
      return { rank, top: (page[0] as Player).id };
    };
  };
}

const boards: Loaders<Board> = {
  async [OURS]() {
    const library = await loadOurs();
    return () => {
      const board = new library.RankedMap<number, number>([], library.descending);
      return (id, score) => {
        const rank = board.set(id, score).indexOf(id);
        return { rank, top: board.slice(rank, rank + PAGE)[0][0] };
      };
    };
  },
  ...loadersFor([...CONTAINERS, 'js-sdsl'], setBesideMap),
  async 'tlhunter-sorted-set'() {
    const SortedSet = (await import('tlhunter-sorted-set')).default;
    return () => {
      const set = new SortedSet();
      return (id, score) => {
        // It mishandles a key of 0.
        set.add(id + 1, -score);
        const rank = set.rank(id + 1);
        return { rank, top: (set.range(rank, rank + PAGE - 1)[0] as number) - 1 };
      };
    };
  },
};

/** A step changes a score, reads the player's rank, and reads the page of ten that starts there. */
function leaderboard(create: Board, size: number): Round {
  const setScore = create();
  for (let id = 0; id < size; id++) setScore(id, 1 + below(1_000_000));
  return function* () {
    const changes = times(Math.min(size, MOST_STEPS), () => ({
      id: below(size),
      score: 1 + below(1_000_000),
    }));
    yield [
      'step',
      changes.length,
      () => changes.forEach(({ id, score }) => check(setScore(id, score).top, id, 'page')),
    ];
    check(setScore(0, 0).rank, size - 1, 'last rank');
  };
}

/**
 * Times arrive up to 16 places out of order. A step adds one, and expires those that have left the window.
 */
function timeWindow(make: MakeSorted, size: number): Round {
  const steps = Math.min(size, MOST_STEPS);
  const delays = times(4096, () => below(16));
  const stampAt = (index: number): number => (index + delays[index % 4096]) * 16 + (index % 16);
  const window = addEach(make(kinds.integers, {}), times(size, stampAt)) as Required<Sorted>;
  let now = 0;
  const run = (): void => {
    for (const end = now + steps; now < end; now++) {
      window.add(stampAt(now + size));
      window.expire(now * 16);
    }
  };
  return function* () {
    yield ['step', steps, run];
    const late = times(16, (back) => now - 2 - back).filter(
      (index) => index >= 0 && stampAt(index) >= (now - 1) * 16,
    );
    check(window.size(), size + 1 + late.length, 'size');
  };
}

export const treeJobs: Workload[] = [
  ...grid('job', 'leaderboard', peersIn(boards), async (library, mode) => {
    if (library !== 'tlhunter-sorted-set') await loadSorted(library, mode);
    return leaderboard.bind(null, await load(boards, library));
  }),
  ...grid('job', 'time window', ['js-sdsl', 'sonic-forest', ...CONTAINERS], async (library, mode) =>
    timeWindow.bind(null, await loadSorted(library, mode)),
  ),
];
