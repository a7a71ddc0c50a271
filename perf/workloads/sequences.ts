import { times } from '../data.js';
import { serviceKinds } from '../kinds.js';
import { load, loadOurs, peersIn, type Loaders } from '../libraries/ours.js';
import { OURS, check, grid, rehearse, type Round, type Workload } from '../workload.js';

/** A first-in, first-out queue has only `push` and `shift`. */
interface Ends {
  push(item: unknown): unknown;
  shift(): unknown;
  unshift?(item: unknown): unknown;
  pop?(): unknown;
}

function atEnds(Sequence: new () => Ends, items: unknown[]): Round {
  const size = items.length;
  let sequence = new Sequence() as Required<Ends>;
  let wrong = 0;
  const fill = (): void => {
    for (let index = 0; index < size; index++) sequence.push(items[index]);
  };
  const forwards = (): void => {
    sequence = new Sequence() as Required<Ends>;
    fill();
    for (let index = 0; index < size; index++) wrong += +(sequence.shift() !== items[index]);
  };
  const backwards = (): void => {
    for (let index = 0; index < size; index++) sequence.unshift(items[index]);
    for (let index = 0; index < size; index++) wrong += +(sequence.pop() !== items[index]);
  };
  const steady = (): void => {
    for (let index = 0; index < size; index++) {
      wrong += +(sequence.shift() !== items[index]);
      sequence.push(items[index]);
    }
  };
  return function* () {
    yield ['push + shift', size, forwards];
    if ('unshift' in sequence) yield ['unshift + pop', size, backwards];
    fill();
    yield ['steady', size, steady];
    check(wrong, 0, 'items out');
  };
}

function sequences(group: string, loaders: Loaders<new () => Ends>): Workload[] {
  return grid(group, 'objects', peersIn(loaders), async (library, mode) => {
    const Sequence = await load(loaders, library);
    for (const kind of mode === 'mixed' ? serviceKinds : []) rehearse(atEnds(Sequence, kind.make(3000)));
    return (size) =>
      atEnds(
        Sequence,
        times(size, (key) => ({ key })),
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
    [OURS]: async () => (await loadOurs()).Deque,
    denque: async () => (await import('denque')).default,
    'fast-fifo': async () => (await import('fast-fifo')).default,
    'yocto-queue': yoctoQueue,
  }),
  ...sequences('linked list', {
    [OURS]: async () => (await loadOurs()).LinkedList,
    yallist: async () => (await import('yallist')).Yallist,
    'yocto-queue': yoctoQueue,
  }),
];
