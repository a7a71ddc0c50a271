import { below, times } from '../data.js';
import { kinds } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { load, loadOurs, type Loaders } from '../libraries/ours.js';
import { nodeSizeOf } from '../libraries/sorted-peers.js';
import { BTREES, loadSorted } from '../libraries/sorted.js';
import { OURS, check, grid, measure, time, timeSteps, type Figures, type Workload } from '../workload.js';
import { addEach } from './sets.js';

/** A step keeps the map as it is, and adds an entry to its clone. */
function cloneThenWrite(make: MakeSorted, size: number): Figures {
  const most = Math.min(size, 20_000);
  const keys = kinds.integers.make(size + most);
  const map = addEach(make(kinds.integers, { map: true }), keys.slice(most)) as Required<Sorted>;
  let kept = { size: 0, length: 0 };
  const figure = timeSteps(most, (index) => {
    kept = map.snapshot() as typeof kept;
    map.add(keys[index]);
  });
  check(kept.size || kept.length, map.size() - 1, 'size of the kept map');
  return { 'clone + write': figure };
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

const differs: Loaders<Differ | undefined> = {
  async [OURS](build) {
    const { SortedMap } = await loadOurs(build);
    const differ: Differ<InstanceType<typeof SortedMap<number, number>>> = {
      create: () => new SortedMap(),
      countChanges: (older, newer) => [...newer.changesSince(older)].length,
    };
    return 'changesSince' in (SortedMap.prototype as object) ? differ : undefined;
  },
  ...Object.fromEntries(BTREES.map((name) => [name, btreeDiffer])),
};

/** Each clone has four entries added, three removed and three changed. */
function listingChanges(differ: Differ, size: number): Figures {
  const keys = kinds.integers.make(size + 4) as number[];
  const older = differ.create();
  for (let index = 0; index < size; index++) older.set(keys[index], 0);
  const clones = times(Math.min(size / 10, 1000), () => {
    const newer = older.clone();
    const first = below(size - 6);
    for (const key of [...keys.slice(size), ...keys.slice(first, first + 3)]) newer.set(key, 1);
    for (const key of keys.slice(first + 3, first + 6)) newer.delete(key);
    return newer;
  });
  let count = 0;
  const figure = time(clones.length, () =>
    clones.forEach((newer) => (count += differ.countChanges(older, newer))),
  );
  check(count, 10 * clones.length, 'changes');
  return { 'listing 10 changes': figure };
}

async function runWrites(library: string, size: number): Promise<Figures> {
  const make = await loadSorted(library, 'mixed');
  return measure(size, (count) => cloneThenWrite(make, count));
}

async function runChanges(library: string, size: number): Promise<Figures> {
  await loadSorted(library, 'mixed');
  const differ = await load(differs, library);
  return differ === undefined ? {} : measure(size, (count) => listingChanges(differ, count));
}

export const snapshotWorkloads: Workload[] = [
  ...grid('snapshot', 'writes', [OURS, ...BTREES, 'functional-red-black-tree'], runWrites, undefined, [
    'mixed',
  ]),
  ...grid('snapshot', 'changes', Object.keys(differs), runChanges, undefined, ['mixed']),
];
