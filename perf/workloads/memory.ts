import { below, shuffled, times } from '../data.js';
import { kinds, type KindName } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { loadOurs, type Ours } from '../libraries/ours.js';
import { loadSorted } from '../libraries/sorted.js';
import {
  MILLION,
  check,
  grid,
  untimed,
  type Figures,
  type Mode,
  type Round,
  type Workload,
} from '../workload.js';
import { addEach, countHits, deleteEach } from './sets.js';

/** The bytes in use after a full collection, typed arrays included. */
function bytesInUse(): number {
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The items exist before the first reading and after the last, so they are not counted. */
function perItem(name: KindName, map: boolean, make: MakeSorted, size: number): Figures {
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

function smallSets(make: MakeSorted, size: number): Figures {
  const before = bytesInUse();
  const sets = times(size, () => {
    const set = addEach(make(kinds.integers, {}), kinds.integers.make(8));
    check(set.size(), 8, 'size');
    return set.native();
  });
  return { 'bytes a set': (bytesInUse() - before) / sets.length };
}

function scale(make: MakeSorted, size: number): Round {
  const items = kinds.integers.make(size);
  const probes = times(size / 10, () => items[below(size)]);
  const doomed = items.slice(0, size / 10);
  return function* () {
    const before = bytesInUse();
    const set = make(kinds.integers, {});
    yield ['add', size, (from, to) => addEach(set, items, from, to)];
    const bytes = (bytesInUse() - before) / size;
    yield ['has', probes.length, () => check(countHits(set, probes), probes.length, 'hits')];
    yield ['delete', doomed.length, () => deleteEach(set, doomed)];
    check(set.size(), size - doomed.length, 'size');
    return { 'bytes an item': bytes };
  };
}

/** The most memory that is live at any of ten points along the stream. */
function streamedTop({ largest }: Ours, size: number): Figures {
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

/** A list that was built by inserts at random indexes. */
function perRow({ IndexedList }: Ours, size: number): Figures {
  const row = {};
  const before = bytesInUse();
  const list = new IndexedList<object>();
  while (list.size < size) list.insertAt(below(list.size + 1), row);
  return { 'bytes an item': (bytesInUse() - before) / list.size };
}

/** What it costs to keep 1,000 versions of a map, each one write after the last. */
function versions(make: MakeSorted, size: number): Figures {
  const keys = kinds.integers.make(size + 1000);
  const stored = keys.slice(1000);
  const map = addEach(make(kinds.integers, { map: true }), stored) as Required<Sorted>;
  const before = bytesInUse();
  const kept: unknown[] = [];
  while (kept.length < 1000) map.add(keys[kept.push(map.snapshot()) - 1]);
  const bytes = bytesInUse() - before;
  check(countHits(map, keys) + countHits(map, stored), 2 * size + kept.length, 'hits');
  return { 'bytes a version': bytes / kept.length };
}

/** The other peers have a node for each item, which takes several times as much. */
const LEAN = ['sorted-btree 128', 'sorted-containers 1000'];

function memory(input: string, peers: string[], take: typeof versions, size: number, mode: Mode): Workload[] {
  const load: Workload['load'] = async (library) => {
    const make = await loadSorted(library, mode);
    return (count) => untimed(() => take(make, count));
  };
  return grid('memory', input, peers, load, [size], [mode]);
}

const oursAlone =
  (take: (ours: Ours, size: number) => Figures): Workload['load'] =>
  async () => {
    const ours = await loadOurs();
    return (size) => untimed(() => take(ours, size));
  };

export const memoryWorkloads: Workload[] = [
  ...memory('integers', [...LEAN, 'js-sdsl'], perItem.bind(null, 'integers', false), MILLION, 'mixed'),
  ...(['doubles', 'words', 'keyed'] as const).flatMap((name) =>
    memory(name, LEAN, perItem.bind(null, name, false), MILLION, 'mixed'),
  ),
  ...memory('map', LEAN, perItem.bind(null, 'integers', true), MILLION, 'mixed'),
  ...memory('versions', ['sorted-btree 32'], versions, MILLION, 'single'),
  ...memory('sets of 8', [...LEAN, 'js-sdsl'], smallSets, 100_000, 'single'),
  ...grid(
    'memory',
    'largest 100 of a stream',
    [],
    oursAlone(streamedTop),
    [300_000, 30 * MILLION],
    ['single'],
  ),
  ...grid('memory', 'IndexedList', [], oursAlone(perRow), [MILLION], ['single']),
  ...grid(
    'scale',
    'integers',
    LEAN,
    async (library, mode) => scale.bind(null, await loadSorted(library, mode)),
    [10 * MILLION],
    ['single'],
  ),
].map((workload) => ({ ...workload, once: true }));
