import { kinds } from '../kinds.js';
import { loadQueue } from '../libraries/queues.js';
import { RIVALS, loadSorted } from '../libraries/sorted.js';
import { FAIR_PEER, check, grid, type Round, type Workload } from '../workload.js';
import { addEach } from './sets.js';

/**
 * Makes a container, puts the items in, and drops it. `use` says whether the container had what it should.
 */
function shortLived(items: unknown[], use: (items: unknown[]) => boolean): Round {
  const step = ['made and filled', 1, () => check(use(items), true, 'contents')] as const;
  return () => [step].values();
}

export const smallWorkloads: Workload[] = [
  ...['set', 'map'].flatMap((name) =>
    grid(
      'small',
      name,
      RIVALS,
      async (library, mode) => {
        const make = await loadSorted(library, mode);
        const needs = { map: name === 'map' };
        return (size) =>
          shortLived(
            kinds.integers.make(size),
            (items) => addEach(make(kinds.integers, needs), items).size() === size,
          );
      },
      name === 'map' ? [1, 8] : [1],
    ),
  ),
  ...grid(
    'small',
    'queue',
    ['flatqueue', 'FastPriorityQueue', FAIR_PEER],
    async (library, mode) => {
      const make = await loadQueue(library, mode);
      return () =>
        shortLived(kinds.keyed.make(1), ([item]) => {
          const queue = make(kinds.keyed, 1);
          queue.push(item);
          return queue.pop() === item;
        });
    },
    [1],
  ),
];
