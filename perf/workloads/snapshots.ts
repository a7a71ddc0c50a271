import { below, times } from '../data.js';
import { kinds } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { load, loadOurs, peersIn, type Loaders } from '../libraries/ours.js';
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
  create(): M;
  countChanges(older: M, newer: M): number;
}

async function btreeDiffer(library: string): Promise<Differ> {
  const { BTreeEx } = (await import('sorted-btree/extended/index.js')).default;
  const differ: Differ<InstanceType<typeof BTreeEx<number, number>>> = {
    create: () => new BTreeEx(undefined, (a, b) => a - b, nodeSizeOf(library)),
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
      create: () => new SortedMap(),
      countChanges: (older, newer) => [...newer.changesSince(older)].length,
    };
    return differ;
  },
  ...Object.fromEntries(BTREES.map((name) => [name, btreeDiffer])),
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

export const snapshotWorkloads: Workload[] = [
  ...grid('snapshot', 'writes', [...BTREES, 'functional-red-black-tree'], async (library, mode) =>
    cloneThenWrite.bind(null, await loadSorted(library, mode)),
  ),
  ...grid('snapshot', 'changes', peersIn(differs), async (library, mode) => {
    await loadSorted(library, mode);
    return listingChanges.bind(null, await load(differs, library));
  }),
];
