import { below, integers, times } from '../data.js';
import { load, loadOurs, peersIn, type Loaders } from '../libraries/ours.js';
import { loadSorted } from '../libraries/sorted.js';
import * as plain from '../libraries/summing-tree.js';
import { OURS, PLAIN_TREE, check, grid, type Round, type Workload } from '../workload.js';

/** Quantities by price. */
type Book = (levels: [number, number][]) => {
  set(price: number, quantity: number): unknown;
  total(from: number, through: number): number;
};

/** With `keepsVersions`, each change is made to a clone, as in a transaction or a reducer. */
function booksOf(keepsVersions: boolean): Loaders<Book> {
  return {
    async [OURS]() {
      const library = await loadOurs();
      return (levels) => {
        let map = new library.SortedMap(levels);
        let volume = map.aggregate(library.runningSum(([, quantity]) => quantity));
        return {
          set(price, quantity) {
            if (keepsVersions) volume = (map = map.clone()).aggregate(volume);
            map.set(price, quantity);
          },
          total: (from, through) => volume.total({ from, through }),
        };
      };
    },
    [PLAIN_TREE]: () =>
      Promise.resolve((levels) => {
        let root: plain.SummingTree = undefined;
        for (const [price, quantity] of levels) root = plain.set(root, price, quantity, false);
        return {
          set: (price, quantity) => (root = plain.set(root, price, quantity, keepsVersions)),
          total: (from, through) => plain.total(root, from, through),
        };
      }),
  };
}

/** A step changes one quantity, and totals a range of half of the prices. */
function rangeTotal(create: Book, size: number): Round {
  const quantities = times(size, () => below(100));
  const book = create(quantities.map((quantity, price) => [price, quantity]));
  book.total(0, 0);
  return function* () {
    const changes = times(Math.min(size, 2000), () => [below(size), below(100), below(size / 2)]);
    let [first, total] = [0, 0];
    const run = (): void => {
      for (const [price, quantity, from] of changes) {
        book.set(price, (quantities[price] = quantity));
        total = book.total((first = from), from + size / 2 - 1);
      }
    };
    yield ['step', changes.length, run];
    for (let price = first; price < first + size / 2; price++) total -= quantities[price];
    check(total, 0, 'total');
  };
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

const calendars: Loaders<Calendar> = {
  async [OURS]() {
    const library = await loadOurs();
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
function overlapping(create: Calendar, size: number): Round {
  const steps = Math.min(size, 1000);
  const all = integers(2 * size).map((start) => ({ start, end: start + below(2 ** 32 / size) }));
  const nth = (index: number): Booking => all[index % all.length];
  const calendar = create();
  for (let index = 0; index < size; index++) calendar.add(all[index]);
  let found = calendar.overlaps(all[0]);
  let oldest = 0;
  const run = (): void => {
    for (const end = oldest + steps; oldest < end; oldest++) {
      calendar.remove(nth(oldest));
      calendar.add(nth(oldest + size));
      found = calendar.overlaps(nth(oldest + size));
    }
  };
  return function* () {
    yield ['step', steps, run];
    const last = nth(oldest + size - 1);
    let expected = 0;
    for (let index = oldest; index < oldest + size; index++)
      expected += +(nth(index).start <= last.end && nth(index).end >= last.start);
    check(found.length, expected, 'overlaps');
  };
}

function totalsJob<T>(
  input: string,
  loaders: Loaders<T>,
  trial: (tool: T, size: number) => Round,
): Workload[] {
  return grid('job', input, peersIn(loaders), async (library, mode) => {
    if (!(library in loaders) || library === OURS) await loadSorted(library, mode);
    return trial.bind(null, await load(loaders, library));
  });
}

export const totalJobs: Workload[] = [
  ...totalsJob('range total', booksOf(false), rangeTotal),
  ...totalsJob('range total on clones', booksOf(true), rangeTotal),
  ...totalsJob('overlapping bookings', calendars, overlapping),
];
