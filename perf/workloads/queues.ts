import { kinds, serviceKinds, times, type Kind, type KindName } from '../data.js';
import { QUEUES, loadQueue, type MakeQueue } from '../libraries/queues.js';
import { OURS, check, grid, measure, time, type Figures, type Workload } from '../workload.js';

function pushPop(make: MakeQueue, kind: Kind, ties: boolean, size: number): Figures {
  const items = ties ? kinds.integers.make(size).map((value) => ({ key: value % 16 })) : kind.make(size);
  const popped = items.slice();
  const figure = time(size, () => {
    const queue = make(kind, size);
    for (let index = 0; index < size; index++) queue.push(items[index]);
    for (let index = 0; index < size; index++) popped[index] = queue.pop();
  });
  check(
    popped.every((item, index) => index === 0 || kind.compare(popped[index - 1], item) < +ties),
    true,
    'pop order',
  );
  return { 'push + pop': figure };
}

function queues(name: KindName, ties: boolean): Workload[] {
  const libraries = QUEUES.filter((library) => name !== 'comparer' || library !== 'flatqueue');
  return grid('queue', ties ? `${name}, 16 priorities` : name, libraries, async (library, size, mode) => {
    const make = await loadQueue(library, mode);
    return measure(size, (count) => pushPop(make, kinds[name], ties, count));
  });
}

interface Ends {
  push(item: unknown): unknown;
  unshift(item: unknown): unknown;
  pop(): unknown;
  shift(): unknown;
}

function atEnds(sequence: Ends, items: unknown[]): Figures {
  const size = items.length;
  let right = 0;
  const fill = (): void => {
    for (let index = 0; index < size; index++) sequence.push(items[index]);
  };
  const figures = {
    'push + shift': time(size, () => {
      fill();
      for (let index = 0; index < size; index++) right += +(sequence.shift() === items[index]);
    }),
    'unshift + pop': time(size, () => {
      for (let index = 0; index < size; index++) sequence.unshift(items[index]);
      for (let index = 0; index < size; index++) right += +(sequence.pop() === items[index]);
    }),
  };
  fill();
  const steady = time(size, () => {
    for (let index = 0; index < size; index++) {
      right += +(sequence.shift() === items[index]);
      sequence.push(items[index]);
    }
  });
  check(right, 3 * size, 'items out');
  return { ...figures, steady };
}

function sequences(group: string, loaders: Record<string, () => Promise<new () => Ends>>): Workload[] {
  return grid(group, 'objects', Object.keys(loaders), async (library, size, mode) => {
    const Sequence = await loaders[library]();
    for (const kind of mode === 'mixed' ? serviceKinds : []) atEnds(new Sequence(), kind.make(3000));
    return measure(size, (count) =>
      atEnds(
        new Sequence(),
        times(count, (key) => ({ key })),
      ),
    );
  });
}

export const queueWorkloads: Workload[] = [
  ...queues('doubles', false),
  ...queues('keyed', false),
  ...queues('keyed', true),
  ...queues('comparer', false),
  ...sequences('deque', {
    [OURS]: async () => (await import('sorted-collections')).Deque,
    denque: async () => (await import('denque')).default,
  }),
  ...sequences('linked list', {
    [OURS]: async () => (await import('sorted-collections')).LinkedList,
    yallist: async () => (await import('yallist')).Yallist,
  }),
];
