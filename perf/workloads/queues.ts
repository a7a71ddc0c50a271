import type { IQueueHandle } from 'sorted-collections';
import { below, times } from '../data.js';
import { kinds, type Kind, type KindName } from '../kinds.js';
import { load, loadOurs, type Loaders } from '../libraries/ours.js';
import { FAIR_PEER, QUEUES, loadQueue, takes, type MakeQueue } from '../libraries/queues.js';
import { OURS, check, grid, measure, time, type Figures, type Workload } from '../workload.js';
import { job } from './job.js';

const MOST_STEPS = 300_000;

/** Fills a queue and empties it. Then it holds one at a steady size, as a scheduler does, with keys that drift up. */
function fillAndHold(make: MakeQueue, kind: Kind, ties: boolean, size: number): Figures {
  const itemOf = (key: number): unknown => (kind.family === 'numbers' ? key : { key });
  const items = ties ? times(size, () => itemOf(below(16))) : kind.make(size);
  const popped = items.slice();
  const filling = time(size, () => {
    const queue = make(kind, size);
    for (let index = 0; index < size; index++) queue.push(items[index]);
    for (let index = 0; index < size; index++) popped[index] = queue.pop();
  });
  const inOrder = (item: unknown, index: number): boolean =>
    index === 0 || kind.compare(popped[index - 1], item) < +ties;
  check(popped.every(inOrder), true, 'pop order');

  const steps = Math.min(4 * size, MOST_STEPS);
  const keyAt = (index: number): number => {
    const due = Math.max(0, index - size) + below(2 * size);
    return ties
      ? Math.floor((due * 8) / size)
      : due * 256 + below(256) + (kind.family === 'numbers' ? 0.5 : 0);
  };
  const arrivals = times(size + steps, (index) => itemOf(keyAt(index)));
  const queue = make(kind, size + 1);
  for (let index = 0; index < size; index++) queue.push(arrivals[index]);
  let missing = 0;
  const steady = time(steps, () => {
    for (let step = 0; step < steps; step++) {
      missing += +(queue.pop() === undefined);
      queue.push(arrivals[size + step]);
    }
  });
  check(missing, 0, 'items out');
  check(kind.compare(queue.pop(), queue.pop()) <= 0, true, 'steady pop order');
  return { filling, steady };
}

function queues(name: KindName, ties: boolean): Workload[] {
  const libraries = [
    ...QUEUES.filter((library) => takes(library, kinds[name])),
    ...(ties ? [FAIR_PEER] : []),
  ];
  return grid('queue', ties ? `${name}, 16 priorities` : name, libraries, async (library, size, mode) => {
    const make = await loadQueue(library, mode);
    return measure(size, (count) => fillAndHold(make, kinds[name], ties, count));
  });
}

interface Timer {
  id: number;
  key: number;
}

/** Timers by id. Scheduling one that is waiting moves it. */
type Timers = () => { schedule(timer: Timer): void; pop(): Timer };

const timerLoaders: Loaders<Timers> = {
  async [OURS](build) {
    const { PriorityQueue } = await loadOurs(build);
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
function rescheduling(create: Timers, size: number): Figures {
  const timers = create();
  for (let id = 0; id < size; id++) timers.schedule({ id, key: below(size) });
  const steps = Math.min(4 * size, MOST_STEPS);
  const draws = times(3 * steps, () => below(size));
  let now = 0;
  let early = 0;
  const step = time(steps, () => {
    for (let at = 0; at < draws.length; at += 3) {
      timers.schedule({ id: draws[at], key: now + draws[at + 1] });
      const { id, key } = timers.pop();
      early += +(key < now);
      now = key;
      timers.schedule({ id, key: now + draws[at + 2] });
    }
  });
  check(early, 0, 'pop order');
  return { step };
}

export const queueWorkloads: Workload[] = [
  ...queues('doubles', false),
  ...queues('keyed', false),
  ...queues('keyed', true),
  ...queues('comparer', false),
  ...job('rescheduling timers', Object.keys(timerLoaders), async (library) => {
    await loadQueue(library.split(',')[0], 'mixed');
    return rescheduling.bind(null, await load(timerLoaders, library));
  }),
];
