import { below, times } from '../data.js';
import { kinds } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { load, loadOurs, loadersFor, peersIn, type Loaders } from '../libraries/ours.js';
import { nodeSizeOf } from '../libraries/sorted-peers.js';
import { BTREES, loadSorted } from '../libraries/sorted.js';
import { OURS, check, grid, type Round, type Workload } from '../workload.js';
import { addEach, deleteEach } from './sets.js';

/** A step keeps the map as it is, and adds an entry to its clone. */
function cloneThenWrite(make: MakeSorted, size: number): Round {
  const steps = Math.min(size / 10, 2000);
  const keys = kinds.integers.make(size + steps);
  const map = addEach(make(kinds.integers, { map: true }), keys.slice(steps)) as Required<Sorted>;
  let kept = { size: 0, length: 0 };
  const run = (): void => {
    for (let index = 0; index < steps; index++) {
      kept = map.snapshot() as typeof kept;
      map.add(keys[index]);
    }
  };
  return function* () {
    yield ['clone + write', steps, run];
    check(kept.size || kept.length, size + steps - 1, 'size of the kept map');
    deleteEach(map, keys.slice(0, steps));
  };
}

interface Versioned {
  clone(): this;
  set(key: number, value: number): unknown;
  delete(key: number): unknown;
}

interface Differ<M extends Versioned = Versioned> {
  /** Builds one in bulk from entries that are in order. */
  create(entries?: [number, number][]): M;
  countChanges(older: M, newer: M): number;
}

async function btreeDiffer(library: string): Promise<Differ> {
  const { BTreeEx } = (await import('sorted-btree/extended/index.js')).default;
  const differ: Differ<InstanceType<typeof BTreeEx<number, number>>> = {
    create: (entries) => new BTreeEx(entries, (a, b) => a - b, nodeSizeOf(library)),
    countChanges(older, newer) {
      let count = 0;
      const note = (): void => {
        count++;
      };
      newer.diffAgainst(older, note, note, note);
      return count;
    },
  };
  return differ;
}

const differs: Loaders<Differ> = {
  async [OURS]() {
    const { SortedMap } = await loadOurs();
    const differ: Differ<InstanceType<typeof SortedMap<number, number>>> = {
      create: (entries) => new SortedMap(entries),
      countChanges: (older, newer) => [...newer.changesSince(older)].length,
    };
    return differ;
  },
  ...loadersFor(BTREES, btreeDiffer),
};

/** Each clone has four entries added, three removed and three changed. */
function listingChanges(differ: Differ, size: number): Round {
  const keys = kinds.integers.make(size + 4) as number[];
  const older = differ.create();
  for (let index = 0; index < size; index++) older.set(keys[index], 0);
  const clones = times(Math.min(size / 10, 300), () => {
    const newer = older.clone();
    const first = below(size - 6);
    for (const key of [...keys.slice(size), ...keys.slice(first, first + 3)]) newer.set(key, 1);
    for (const key of keys.slice(first + 3, first + 6)) newer.delete(key);
    return newer;
  });
  const list = (): void => clones.forEach((newer) => check(differ.countChanges(older, newer), 10, 'changes'));
  return function* () {
    yield ['listing 10 changes', clones.length, list];
  };
}

/**
 * A step writes to a clone of a map that was built in bulk, and drops the clone, as a transaction that fails
 * does.
 */
function draftsOfBulk(differ: Differ, size: number): Round {
  const map = differ.create(times(size, (index) => [2 * index, 0]));
  const keys = times(Math.min(size, 2000), () => 2 * below(size));
  return function* () {
    yield ['clone + set', keys.length, () => keys.forEach((key) => map.clone().set(key, 1))];
    yield ['clone + insert', keys.length, () => keys.forEach((key) => map.clone().set(key + 1, 1))];
    const draft = map.clone();
    draft.set(1, 1);
    check(differ.countChanges(map, draft), 1, 'changes');
  };
}

export const snapshotWorkloads: Workload[] = [
  ...grid('snapshot', 'writes', [...BTREES, 'functional-red-black-tree'], async (library, mode) =>
    cloneThenWrite.bind(null, await loadSorted(library, mode)),
  ),
  ...grid(
    'snapshot',
    'built in bulk',
    peersIn(differs),
    async (library, mode) => {
      await loadSorted(library, mode);
      return draftsOfBulk.bind(null, await load(differs, library));
    },
    [30, 1000, 100_000],
  ),
  ...grid('snapshot', 'changes', peersIn(differs), async (library, mode) => {
    await loadSorted(library, mode);
    return listingChanges.bind(null, await load(differs, library));
  }),
];
