// Lists in the caller's order, edited and read by index.
import { below, times } from '../data.js';
import { load, loadOurs, peersIn, type Loaders } from '../libraries/ours.js';
import { loadSorted } from '../libraries/sorted.js';
import { ARRAY, OURS, check, grid, type Round, type Workload } from '../workload.js';

interface Row {
  readonly height: number;
}

interface Rows {
  insert(index: number, row: Row): unknown;
  delete(index: number): unknown;
  at(index: number): Row;
  /** Adds up the heights in a loop. */
  sum(): number;
  /**
   * Keeps the list as it is, and carries on with a version that has `row` at `index`. Gives the row that the
   * kept one has.
   */
  setInCopy(index: number, row: Row): Row;
}

type MakeRows = (rows: Row[]) => Rows;

function sumOf(rows: Iterable<Row>): number {
  let sum = 0;
  for (const row of rows) sum += row.height;
  return sum;
}

const lists: Loaders<MakeRows> = {
  async [OURS]() {
    const { IndexedList } = await loadOurs();
    return (rows) => {
      const list = new IndexedList(rows);
      return {
        insert: (index, row) => list.insertAt(index, row),
        delete: (index) => list.deleteAt(index),
        at: (index) => list.elementAt(index),
        sum: () => sumOf(list),
        setInCopy(index, row) {
          const kept = list.clone();
          list.setAt(index, row);
          return kept.elementAt(index);
        },
      };
    };
  },
  [ARRAY]: () =>
    Promise.resolve((array) => ({
      insert: (index, row) => array.splice(index, 0, row),
      delete: (index) => array.splice(index, 1),
      at: (index) => array[index],
      sum: () => sumOf(array),
      setInCopy(index, row) {
        const kept = array;
        (array = kept.slice())[index] = row;
        return kept[index];
      },
    })),
  async immutable() {
    const { List } = await import('immutable');
    return (rows) => {
      let list = List(rows);
      return {
        insert: (index, row) => (list = list.insert(index, row)),
        delete: (index) => (list = list.delete(index)),
        at: (index) => list.get(index) as Row,
        sum: () => sumOf(list),
        setInCopy(index, row) {
          const kept = list;
          list = kept.set(index, row);
          return kept.get(index) as Row;
        },
      };
    };
  },
  async list() {
    const L = await import('list');
    return (rows) => {
      let list = L.from(rows);
      return {
        insert: (index, row) => (list = L.insert(index, row, list)),
        delete: (index) => (list = L.remove(index, 1, list)),
        at: (index) => L.nth(index, list) as Row,
        sum: () => sumOf(list),
        setInCopy(index, row) {
          const kept = list;
          list = L.update(index, row, kept);
          return L.nth(index, kept) as Row;
        },
      };
    };
  },
};

/**
 * An edit is an insert or a delete at a random index. Immutable's edits and an array's copies take O(n), so
 * there are fewer of them. Otherwise there would be time for too few rounds.
 */
function rowsByIndex(make: MakeRows, library: string, size: number): Round {
  // The copies are of a list of their own, or the edits would pay for copying what those share.
  const [rows, versions] = times(2, () => make(times(size, () => ({ height: 1 }))));
  const steps = Math.min(size, 1000);
  const copies = library === ARRAY ? Math.min(steps, 1_000_000 / size) : steps;
  const edits = library === 'immutable' ? Math.max(1, Math.min(steps, 20_000 / size)) : steps;
  return function* () {
    const indexes = times(2 * steps, () => below(size));
    const fresh = times(steps, () => ({ height: 1 }));
    const edit = (): void => {
      for (let step = 0; step < edits; step++) {
        rows.insert(indexes[step], fresh[step]);
        rows.delete(indexes[steps + step]);
      }
    };
    const read = (): void => {
      let sum = 0;
      for (let step = 0; step < steps; step++) sum += rows.at(indexes[step]).height;
      check(sum, steps, 'heights');
    };
    const write = (): void => {
      for (let step = 0; step < copies; step++) versions.setInCopy(indexes[step], fresh[step]);
    };
    yield ['edit', 2 * edits, edit];
    yield ['read', steps, read];
    yield ['loop', size, () => check(rows.sum(), size, 'sum')];
    yield ['copy + set', copies, write];
    const marked = { height: 1 };
    check(versions.setInCopy(0, marked) !== marked && versions.at(0) === marked, true, 'copy');
  };
}

export const listWorkloads: Workload[] = grid(
  'indexed list',
  'objects',
  peersIn(lists),
  async (library, mode) => {
    if (!peersIn(lists).includes(library)) await loadSorted(library, mode);
    return rowsByIndex.bind(null, await load(lists, library), library);
  },
  [30, 300, 1000, 100_000],
);
