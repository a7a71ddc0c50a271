import type { IQueueHandle } from 'sorted-collections';
import { below, times } from '../data.js';
import { kinds, type Kind, type KindName } from '../kinds.js';
import { load, loadOurs, peersIn, type Loaders } from '../libraries/ours.js';
import { QUEUES, loadQueue, takes, type MakeQueue, type Queue } from '../libraries/queues.js';
import { MILLION, OURS, check, grid, type Round, type Workload } from '../workload.js';
import { MOST_STEPS } from './sets.js';

const QUEUE_SIZES: readonly number[] = [30, 1000, 10_000, 100_000, MILLION];

/**
 * Fills a queue and empties it. Then it holds one at a steady size, as a scheduler does, with keys that drift
 * up.
 */
function fillAndHold(make: MakeQueue, kind: Kind, ties: boolean, size: number): Round {
  const itemOf = (key: number): unknown => (kind.family === 'numbers' ? key : { key });
  const items = ties ? times(size, () => itemOf(below(16))) : kind.make(size);
  const popped = items.slice();
  const inOrder = (item: unknown, index: number): boolean =>
    index === 0 || kind.compare(popped[index - 1], item) < +ties;
  let filled: Queue;
  // The first half of the work is the pushes, and the second half the pops.
  const fill = (from: number, to: number): void => {
    const queue = from === 0 ? (filled = make(kind, size)) : filled;
    for (let index = 2 * from; index < Math.min(2 * to, size); index++) queue.push(items[index]);
    for (let index = Math.max(2 * from, size); index < 2 * to; index++) popped[index - size] = queue.pop();
  };

  const steps = Math.min(2 * size, 100_000);
  const keyAt = (index: number): number => {
    const due = Math.max(0, index - size) + below(2 * size);
    return ties
      ? Math.floor((due * 8) / size)
      : due * 256 + below(256) + (kind.family === 'numbers' ? 0.5 : 0);
  };
  const arrivals = times(size + steps, (index) => itemOf(keyAt(index)));
  return function* () {
    yield ['filling', size, fill];
    check(popped.every(inOrder), true, 'pop order');
    const queue = make(kind, size + 1);
    for (let index = 0; index < size; index++) queue.push(arrivals[index]);
    let missing = 0;
    const hold = (from: number, to: number): void => {
      for (let step = from; step < to; step++) {
        missing += +(queue.pop() === undefined);
        queue.push(arrivals[size + step]);
      }
    };
    yield ['steady', steps, hold];
    check(missing, 0, 'items out');
    check(kind.compare(queue.pop(), queue.pop()) <= 0, true, 'steady pop order');
  };
}

function queues(name: KindName, ties: boolean): Workload[] {
  // These two never win at a million, where they take long.
  const peers = (size: number): string[] =>
    QUEUES.filter(
      (library) => takes(library, kinds[name]) && (size < MILLION || !/heap-js|mnemonist/.test(library)),
    );
  return grid(
    'queue',
    ties ? `${name}, 16 priorities` : name,
    peers,
    async (library, mode) => fillAndHold.bind(null, await loadQueue(library, mode), kinds[name], ties),
    QUEUE_SIZES,
  );
}

interface Timer {
  id: number;
  key: number;
}

/** Timers by id. Scheduling one that is waiting moves it. */
type Timers = () => { schedule(timer: Timer): void; pop(): Timer };

const timerLoaders: Loaders<Timers> = {
  async [OURS]() {
    const { PriorityQueue } = await loadOurs();
    return () => {
      const queue = new PriorityQueue([], { key: (timer: Timer) => timer.key });
      const handles: (IQueueHandle<Timer> | undefined)[] = [];
      return {
        schedule(timer) {
          const handle = handles[timer.id];
          if (handle?.queued) queue.update(handle, timer);
          else handles[timer.id] = queue.insertInPlace(timer);
        },
        pop: () => queue.pop() as Timer,
      };
    };
  },
  // No peer has handles. Its users leave the old entry in, and skip it when it comes out.
  async 'flatqueue, skipping stale entries'() {
    const FlatQueue = (await import('flatqueue')).default;
    return () => {
      const queue = new FlatQueue<Timer>();
      const latest: Timer[] = [];
      return {
        schedule: (timer) => queue.push((latest[timer.id] = timer), timer.key),
        pop() {
          for (;;) {
            const timer = queue.pop() as Timer;
            if (latest[timer.id] === timer) return timer;
          }
        },
      };
    };
  },
};

/** A step moves one timer, then pops the first and sets it again. */
function rescheduling(create: Timers, size: number): Round {
  const timers = create();
  for (let id = 0; id < size; id++) timers.schedule({ id, key: below(size) });
  const steps = Math.min(size, MOST_STEPS);
  let now = 0;
  return function* () {
    const draws = times(3 * steps, () => below(size));
    const run = (): void => {
      for (let at = 0; at < draws.length; at += 3) {
        timers.schedule({ id: draws[at], key: now + draws[at + 1] });
        const { id, key } = timers.pop();
        check(key >= now, true, 'pop order');
        now = key;
        timers.schedule({ id, key: now + draws[at + 2] });
      }
    };
    yield ['step', steps, run];
  };
}

export const queueWorkloads: Workload[] = [
  ...queues('doubles', false),
  ...queues('keyed', false),
  ...queues('keyed', true),
  ...queues('comparer', false),
  ...grid('job', 'rescheduling timers', peersIn(timerLoaders), async (library, mode) => {
    await loadQueue(library.split(',')[0], mode);
    return rescheduling.bind(null, await load(timerLoaders, library));
  }),
];
