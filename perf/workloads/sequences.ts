import { times } from '../data.js';
import { serviceKinds } from '../kinds.js';
import { load, loadOurs, type Loaders } from '../libraries/ours.js';
import { OURS, check, grid, measure, time, type Figures, type Workload } from '../workload.js';

/** A first-in, first-out queue has only `push` and `shift`. */
interface Ends {
  push(item: unknown): unknown;
  shift(): unknown;
  unshift?(item: unknown): unknown;
  pop?(): unknown;
}

function atEnds(sequence: Ends, items: unknown[]): Figures {
  const size = items.length;
  let wrong = 0;
  const fill = (): void => {
    for (let index = 0; index < size; index++) sequence.push(items[index]);
  };
  const figures: Figures = {};
  figures['push + shift'] = time(size, () => {
    fill();
    for (let index = 0; index < size; index++) wrong += +(sequence.shift() !== items[index]);
  });
  if ('unshift' in sequence) {
    const both = sequence as Required<Ends>;
    figures['unshift + pop'] = time(size, () => {
      for (let index = 0; index < size; index++) both.unshift(items[index]);
      for (let index = 0; index < size; index++) wrong += +(both.pop() !== items[index]);
    });
  }
  fill();
  figures.steady = time(size, () => {
    for (let index = 0; index < size; index++) {
      wrong += +(sequence.shift() !== items[index]);
      sequence.push(items[index]);
    }
  });
  check(wrong, 0, 'items out');
  return figures;
}

function sequences(group: string, loaders: Loaders<new () => Ends>): Workload[] {
  return grid(group, 'objects', Object.keys(loaders), async (library, size, mode) => {
    const Sequence = await load(loaders, library);
    for (const kind of mode === 'mixed' ? serviceKinds : []) atEnds(new Sequence(), kind.make(3000));
    return measure(size, (count) =>
      atEnds(
        new Sequence(),
        times(count, (key) => ({ key })),
      ),
    );
  });
}

async function yoctoQueue(): Promise<new () => Ends> {
  const Queue = (await import('yocto-queue')).default;
  return class extends Queue<unknown> {
    push(item: unknown): void {
      this.enqueue(item);
    }
    shift(): unknown {
      return this.dequeue();
    }
  };
}

export const sequenceWorkloads: Workload[] = [
  ...sequences('deque', {
    [OURS]: async (build) => (await loadOurs(build)).Deque,
    denque: async () => (await import('denque')).default,
    'fast-fifo': async () => (await import('fast-fifo')).default,
    'yocto-queue': yoctoQueue,
  }),
  ...sequences('linked list', {
    [OURS]: async (build) => (await loadOurs(build)).LinkedList,
    yallist: async () => (await import('yallist')).Yallist,
    'yocto-queue': yoctoQueue,
  }),
];
