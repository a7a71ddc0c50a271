import { kinds } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { BTREES, loadSorted } from '../libraries/sorted.js';
import { OURS, check, grid, measure, timeSteps, type Figures, type Workload } from '../workload.js';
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

export const snapshotWorkloads: Workload[] = grid(
  'snapshot',
  'integers',
  [OURS, ...BTREES, 'functional-red-black-tree'],
  async (library, size, mode) => {
    const make = await loadSorted(library, mode);
    return measure(size, (count) => cloneThenWrite(make, count));
  },
  undefined,
  ['mixed'],
);
