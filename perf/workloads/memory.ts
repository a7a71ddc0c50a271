import { below, kinds, shuffled, times, type KindName } from '../data.js';
import { TREES, loadSorted } from '../libraries/sorted.js';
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
  const remove = time(size, () => deleteEach(set, items));
  check(set.size(), 0, 'size');
  return { add, has, delete: remove, 'bytes an item': bytes };
}

/** The most memory that is live at any of ten points along the stream. */
async function streamedTop(_library: string, size: number): Promise<Figures> {
  const { largest } = await import('sorted-collections');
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

const MILLION = [1_000_000];
/** The other peers have a node for each item, whatever its type, so one kind of key shows their cost. */
const LEANEST = [OURS, 'sorted-btree'];

export const memoryWorkloads: Workload[] = [
  ...(['integers', 'doubles', 'keyed'] as const).flatMap((name) =>
    grid('memory', name, name === 'integers' ? TREES : LEANEST, perItem.bind(null, name, false), MILLION),
  ),
  ...grid('memory', 'map', LEANEST, perItem.bind(null, 'integers', true), MILLION),
  ...grid('memory', 'sets of 8', TREES, smallSets, [100_000], ['single']),
  ...grid('memory', 'largest 100 of a stream', [OURS], streamedTop, [300_000, 30_000_000], ['single']),
  ...grid('scale', 'integers', LEANEST, scale, [1_000_000, 10_000_000], ['single']),
];
