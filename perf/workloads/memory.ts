import { below, shuffled, times } from '../data.js';
import { kinds, type KindName } from '../kinds.js';
import type { Sorted } from '../libraries/face.js';
import { loadOurs } from '../libraries/ours.js';
import { loadSorted } from '../libraries/sorted.js';
import { OURS, bytesInUse, check, grid, time, type Figures, type Mode, type Workload } from '../workload.js';
import { addEach, countHits, deleteEach } from './sets.js';

/** The items exist before the first reading and after the last, so they are not counted. */
async function perItem(
  name: KindName,
  map: boolean,
  library: string,
  size: number,
  mode: Mode,
): Promise<Figures> {
  const make = await loadSorted(library, mode);
  const items: unknown[] = kinds[name].make(size);
  const doomed = shuffled(items).slice(size / 10);
  // A first use compiles the code, and settles how V8 stores the two arrays above. It ends empty, so it does
  // not matter when V8 lets go of it.
  const first = addEach(make(kinds[name], { map }), items.slice(0, size / 50));
  deleteEach(first, doomed);
  deleteEach(first, items);
  const before = bytesInUse();
  const sorted = addEach(make(kinds[name], { map }), items);
  const full = (bytesInUse() - before) / size;
  deleteEach(sorted, doomed);
  const thinned = (bytesInUse() - before) / (size / 10);
  check(countHits(sorted, items) + countHits(sorted, doomed), size / 10, 'hits');
  return { 'bytes an item': full, 'bytes after deleting 90%': thinned };
}

async function smallSets(library: string, size: number, mode: Mode): Promise<Figures> {
  const make = await loadSorted(library, mode);
  const before = bytesInUse();
  const sets = times(size, () => {
    const set = addEach(make(kinds.integers, {}), kinds.integers.make(8));
    check(set.size(), 8, 'size');
    return set.native();
  });
  return { 'bytes a set': (bytesInUse() - before) / sets.length };
}

async function scale(library: string, size: number, mode: Mode): Promise<Figures> {
  const make = await loadSorted(library, mode);
  const items = kinds.integers.make(size);
  const probes = times(Math.min(size, 1_000_000), () => items[below(size)]);
  const before = bytesInUse();
  const set = make(kinds.integers, {});
  const add = time(size, () => addEach(set, items));
  const bytes = (bytesInUse() - before) / size;
  const has = time(probes.length, () => check(countHits(set, probes), probes.length, 'hits'));
  const doomed = items.slice(0, size / 10);
  const remove = time(doomed.length, () => deleteEach(set, doomed));
  check(set.size(), size - doomed.length, 'size');
  return { add, has, delete: remove, 'bytes an item': bytes };
}

/** The most memory that is live at any of ten points along the stream. */
async function streamedTop(library: string, size: number): Promise<Figures> {
  const { largest } = await loadOurs(library);
  const before = bytesInUse();
  let peak = 0;
  function* rows(): Generator<{ key: number }> {
    for (let index = 1; index <= size; index++) {
      if (index % (size / 10) === 0) peak = Math.max(peak, bytesInUse() - before);
      yield { key: (index * 7919) % size };
    }
  }
  check(largest(rows(), 100, { key: (row) => row.key })[99].key, size - 100, 'hundredth');
  return { 'bytes live at the peak': peak };
}

/** What it costs to keep 1,000 versions of a map, each one write after the last. */
async function versions(library: string, size: number, mode: Mode): Promise<Figures> {
  const make = await loadSorted(library, mode);
  const keys = kinds.integers.make(size + 1000);
  const stored = keys.slice(1000);
  const map = addEach(make(kinds.integers, { map: true }), stored) as Required<Sorted>;
  const before = bytesInUse();
  const kept: unknown[] = [];
  // A library that copies everything would run out of memory, so it stops early.
  for (const end = performance.now() + 2000; kept.length < 1000 && performance.now() < end;) {
    map.add(keys[kept.push(map.snapshot()) - 1]);
  }
  const bytes = bytesInUse() - before;
  check(countHits(map, keys) + countHits(map, stored), 2 * size + kept.length, 'hits');
  return { 'bytes a version': bytes / kept.length };
}

const MILLION = [1_000_000];
/** The other peers have a node for each item, which takes several times as much. */
const LEAN = [OURS, 'sorted-btree 128', 'sorted-containers'];

export const memoryWorkloads: Workload[] = [
  ...grid('memory', 'integers', [...LEAN, 'js-sdsl'], perItem.bind(null, 'integers', false), MILLION, [
    'mixed',
  ]),
  ...grid('memory', 'doubles', LEAN, perItem.bind(null, 'doubles', false), MILLION),
  ...grid('memory', 'keyed', LEAN, perItem.bind(null, 'keyed', false), MILLION, ['mixed']),
  ...grid('memory', 'map', LEAN, perItem.bind(null, 'integers', true), MILLION, ['mixed']),
  ...grid('memory', 'versions', [OURS, 'sorted-btree 32'], versions, MILLION, ['single']),
  ...grid('memory', 'sets of 8', [...LEAN, 'js-sdsl'], smallSets, [100_000], ['single']),
  ...grid('memory', 'largest 100 of a stream', [OURS], streamedTop, [300_000, 30_000_000], ['single']),
  ...grid('scale', 'integers', LEAN, scale, [10_000_000], ['single']),
];
