import { below, integers, times } from '../data.js';
import { load, loadOurs, type Loaders } from '../libraries/ours.js';
import { loadSorted } from '../libraries/sorted.js';
import { OURS, check, time, timeSteps, type Figures, type Workload } from '../workload.js';
import { job } from './job.js';

/** Quantities by price. */
type Book = (levels: [number, number][]) => {
  set(price: number, quantity: number): unknown;
  total(from: number, through: number): number;
};

const books: Loaders<Book | undefined> = {
  async [OURS](build) {
    const library = await loadOurs(build);
    if (!('runningSum' in (library as object))) return undefined;
    return (levels) => {
      const map = new library.SortedMap(levels);
      const volume = map.aggregate(library.runningSum(([, quantity]) => quantity));
      return {
        set: (price, quantity) => map.set(price, quantity),
        total: (from, through) => volume.total({ from, through }),
      };
    };
  },
  async 'sorted-btree, scanning'() {
    const BTree = (await import('sorted-btree')).default.default;
    return (levels) => {
      const tree = new BTree<number, number>(levels, (a, b) => a - b, 128);
      return {
        set: (price, quantity) => tree.set(price, quantity),
        total(from, through) {
          let sum = 0;
          tree.forRange(from, through, true, (_, quantity) => void (sum += quantity));
          return sum;
        },
      };
    };
  },
};

/** A step changes one quantity, and totals a range of half of the prices. */
function rangeTotal(create: Book, size: number): Figures {
  const quantities = times(size, () => below(100));
  const book = create(quantities.map((quantity, price) => [price, quantity]));
  const changes = times(Math.min(size, 20_000), () => ({
    price: below(size),
    quantity: below(100),
    from: below(size / 2),
  }));
  let last = { from: 0, total: book.total(0, size / 2) };
  const step = timeSteps(changes.length, (index) => {
    const { price, quantity, from } = changes[index];
    book.set(price, (quantities[price] = quantity));
    last = { from, total: book.total(from, from + size / 2 - 1) };
  });
  check(
    last.total,
    quantities.slice(last.from, last.from + size / 2).reduce((a, b) => a + b),
    'total',
  );
  return { step };
}

interface Booking {
  start: number;
  end: number;
}

/** Bookings, which include both of their ends. */
type Calendar = () => {
  add(booking: Booking): unknown;
  remove(booking: Booking): unknown;
  overlaps(span: Booking): Booking[];
};

interface IntervalTree {
  insert(span: [number, number], booking: Booking): unknown;
  remove(span: [number, number], booking: Booking): unknown;
  search(span: [number, number]): Booking[];
}

const calendars: Loaders<Calendar | undefined> = {
  async [OURS](build) {
    const library = await loadOurs(build);
    if (!('runningMax' in (library as object))) return undefined;
    return () => {
      const bookings = new library.SortedList([], { key: (booking: Booking) => booking.start });
      const ends = bookings.aggregate(library.runningMax((booking) => booking.end));
      return {
        add: (booking) => bookings.add(booking),
        remove: (booking) => bookings.delete(booking),
        overlaps: ({ start, end }) => [...ends.where((latest) => latest >= start, { through: end })],
      };
    };
  },
  async '@flatten-js/interval-tree'() {
    // Its own types do not resolve under NodeNext.
    const { default: IntervalTree } = (await import('@flatten-js/interval-tree')) as unknown as {
      default: new () => IntervalTree;
    };
    return () => {
      const tree = new IntervalTree();
      return {
        add: (booking) => tree.insert([booking.start, booking.end], booking),
        remove: (booking) => tree.remove([booking.start, booking.end], booking),
        overlaps: ({ start, end }) => tree.search([start, end]),
      };
    };
  },
};

/** A step cancels a booking, makes another, and lists what overlaps the new one: about five bookings. */
function overlapping(create: Calendar, size: number): Figures {
  const steps = Math.min(size, 10_000);
  const all = integers(size + steps).map((start) => ({ start, end: start + below(2 ** 32 / size) }));
  const calendar = create();
  for (let index = 0; index < size; index++) calendar.add(all[index]);
  let found = calendar.overlaps(all[0]);
  const step = time(steps, () => {
    for (let index = 0; index < steps; index++) {
      calendar.remove(all[index]);
      calendar.add(all[size + index]);
      found = calendar.overlaps(all[size + index]);
    }
  });
  const last = all[all.length - 1];
  check(
    found.length,
    all.slice(steps).filter(({ start, end }) => start <= last.end && end >= last.start).length,
    'overlaps',
  );
  return { step };
}

/** A build from before these features gives no figures. */
function totalsJob<T>(
  input: string,
  loaders: Loaders<T | undefined>,
  round: (tool: T, size: number) => Figures,
): Workload[] {
  return job(input, Object.keys(loaders), async (library) => {
    if (library === OURS) await loadSorted(library, 'mixed');
    const tool = await load(loaders, library);
    return (size) => (tool === undefined ? {} : round(tool, size));
  });
}

export const totalJobs: Workload[] = [
  ...totalsJob('range total', books, rangeTotal),
  ...totalsJob('overlapping bookings', calendars, overlapping),
];
