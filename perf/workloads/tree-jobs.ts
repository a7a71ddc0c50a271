import { below, times } from '../data.js';
import { kinds, type Compare } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { load, loadOurs, type Loaders } from '../libraries/ours.js';
import { BTREES, loadSorted } from '../libraries/sorted.js';
import { OURS, OUR_SET_BESIDE_MAP, check, time, type Figures, type Workload } from '../workload.js';
import { job } from './job.js';
import { addEach, countHits } from './sets.js';

interface Player {
  id: number;
  score: number;
}

const PAGE = 10;

/** Sets a player's score. Gives the rank, and the id at the top of the page that starts there. */
type Board = () => (id: number, score: number) => { rank: number; top: number };

/** A sorted set of players, beside a `Map` that finds a player by id. */
async function setBesideMap(library: string, compare: (a: Player, b: Player) => number): Promise<Board> {
  const make = await loadSorted(library, 'mixed');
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

const peerBoard = (library: string): Promise<Board> =>
  setBesideMap(library, (a, b) => b.score - a.score || a.id - b.id);

async function ourSetBesideMap(build: string): Promise<Board> {
  const { by, descending } = await loadOurs(build);
  return setBesideMap(
    build === OUR_SET_BESIDE_MAP ? OURS : build,
    by((player: Player) => player.score, descending).thenBy((player) => player.id),
  );
}

const boards: Loaders<Board> = {
  async [OURS](build) {
    const library = await loadOurs(build);
    if (!('RankedMap' in (library as object))) return ourSetBesideMap(build);
    await loadSorted(build, 'mixed');
    return () => {
      const board = new library.RankedMap<number, number>([], library.descending);
      return (id, score) => {
        const rank = board.set(id, score).indexOf(id);
        return { rank, top: board.slice(rank, rank + PAGE)[0][0] };
      };
    };
  },
  [OUR_SET_BESIDE_MAP]: ourSetBesideMap,
  'sorted-containers': peerBoard,
  'js-sdsl': peerBoard,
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
function leaderboard(create: Board, size: number): Figures {
  const setScore = create();
  for (let id = 0; id < size; id++) setScore(id, 1 + below(1_000_000));
  const changes = times(Math.min(size, 50_000), () => ({ id: below(size), score: 1 + below(1_000_000) }));
  let right = 0;
  const step = time(changes.length, () => {
    for (const { id, score } of changes) right += +(setScore(id, score).top === id);
  });
  check(right, changes.length, 'pages');
  check(setScore(0, 0).rank, size - 1, 'last rank');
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

/** Builds maps of 8 to 32 entries, `size` entries in all, and then looks up every key. */
function smallMaps(make: MakeSorted, size: number): Figures {
  const keys = times(size / 20, () => kinds.integers.make(8 + below(25)));
  const entries = keys.reduce((sum, each) => sum + each.length, 0);
  let hits = 0;
  const entry = time(entries, () => {
    const maps = keys.map((each) => addEach(make(kinds.integers, { map: true }), each));
    maps.forEach((map, index) => (hits += countHits(map, keys[index])));
  });
  check(hits, entries, 'hits');
  return { entry };
}

export const treeJobs: Workload[] = [
  ...job('leaderboard', Object.keys(boards), async (library) =>
    leaderboard.bind(null, await load(boards, library)),
  ),
  ...job('time window', [OURS, 'js-sdsl', 'sonic-forest', 'sorted-containers'], async (library) =>
    timeWindow.bind(null, await loadSorted(library, 'mixed')),
  ),
  ...job(
    'many small maps',
    [OURS, ...BTREES, 'sorted-containers'],
    async (library) => smallMaps.bind(null, await loadSorted(library, 'mixed')),
    [100_000],
  ),
];
