import { kinds, type KindName } from '../kinds.js';
import { loadQueue } from '../libraries/queues.js';
import { loadSorted } from '../libraries/sorted.js';
import { OURS, check, grid, measure, type Figures, type Workload } from '../workload.js';

/** Times each operation by itself. The pauses of the garbage collector count, as they do in a service. */
function tail(count: number, operate: (index: number) => unknown): Figures {
  const durations = new Float64Array(count).fill(1);
  globalThis.gc?.();
  let start = performance.now();
  for (let index = 0; index < count; index++) {
    operate(index);
    const end = performance.now();
    durations[index] = (end - start) * 1e6;
    start = end;
  }
  durations.sort();
  return { '99.99th percentile': durations[Math.floor(count * 0.9999)], worst: durations[count - 1] };
}

function setLatency(name: KindName): Workload[] {
  const run = async (library: string, size: number): Promise<Figures> => {
    const make = await loadSorted(library, 'mixed');
    return measure(size, (count) => {
      const items = kinds[name].make(count);
      const set = make(kinds[name], {});
      const figures = tail(2 * count, (index) =>
        index < count ? set.add(items[index]) : set.delete(items[index - count]),
      );
      check(set.size(), 0, 'size');
      return figures;
    });
  };
  return grid(
    'latency',
    `set of ${name}`,
    [OURS, 'sorted-btree 64', 'sorted-containers'],
    run,
    [1_000_000],
    ['mixed'],
  );
}

function queueLatency(name: KindName, peer: string): Workload[] {
  const run = async (library: string, size: number): Promise<Figures> => {
    const make = await loadQueue(library, 'mixed');
    return measure(size, (count) => {
      const items = kinds[name].make(count);
      const queue = make(kinds[name], count);
      const figures = tail(2 * count, (index) => (index < count ? queue.push(items[index]) : queue.pop()));
      check(queue.pop(), undefined, 'last pop');
      return figures;
    });
  };
  return grid('latency', `queue, ${name}`, [OURS, peer], run, [1_000_000], ['mixed']);
}

export const latencyWorkloads: Workload[] = [
  ...setLatency('integers'),
  ...setLatency('paths'),
  ...queueLatency('keyed', 'flatqueue'),
  ...queueLatency('comparer', 'fastpriorityqueue'),
];
