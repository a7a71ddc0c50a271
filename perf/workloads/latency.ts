import { kinds, type KindName } from '../kinds.js';
import { loadQueue } from '../libraries/queues.js';
import { loadSorted } from '../libraries/sorted.js';
import { MILLION, check, grid, untimed, type Figures, type Workload } from '../workload.js';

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
  const load: Workload['load'] = async (library, mode) => {
    const make = await loadSorted(library, mode);
    return (size) => {
      const items = kinds[name].make(size);
      return untimed(() => {
        const set = make(kinds[name], {});
        const figures = tail(2 * size, (index) =>
          index < size ? set.add(items[index]) : set.delete(items[index - size]),
        );
        check(set.size(), 0, 'size');
        return figures;
      });
    };
  };
  return grid('latency', `set of ${name}`, ['sorted-btree 64', 'sorted-containers 64'], load, [MILLION]);
}

function queueLatency(name: KindName, peer: string): Workload[] {
  const load: Workload['load'] = async (library, mode) => {
    const make = await loadQueue(library, mode);
    return (size) => {
      const items = kinds[name].make(size);
      return untimed(() => {
        const queue = make(kinds[name], size);
        const figures = tail(2 * size, (index) => (index < size ? queue.push(items[index]) : queue.pop()));
        check(queue.pop(), undefined, 'last pop');
        return figures;
      });
    };
  };
  return grid('latency', `queue, ${name}`, [peer], load, [MILLION]);
}

export const latencyWorkloads: Workload[] = [
  ...setLatency('integers'),
  ...setLatency('paths'),
  ...queueLatency('keyed', 'flatqueue'),
  ...queueLatency('comparer', 'FastPriorityQueue'),
];
