// Editing items in place and putting them back in order, beside an array. That splices one item, and is
// sorted again after several.
import { below, integers, times } from '../data.js';
import { keyOfRow, kinds, twoFields, type Kind, type Row } from '../kinds.js';
import { loadOurs, ourOrder, type Ours } from '../libraries/ours.js';
import { searchOf } from '../libraries/sorted-peers.js';
import { ARRAY, OUR_DELETE_AND_ADD, check, grid, type Mode, type Round, type Workload } from '../workload.js';

const SIZES = [30, 1000, 100_000];
const FEW = 3;

const compare = (a: Row, b: Row): number => a.key - b.key;
const rowsOf = (size: number): Row[] => integers(size).map((key) => ({ key }));

/** Has the sort and the tree see other comparers and keys, as they do in a service. */
function useOtherOrders({ SortedList, sorted, by }: Ours): void {
  const orders = [
    (a: Row, b: Row) => b.key - a.key,
    (a: Row, b: Row) => (a.key % 7) - (b.key % 7),
    by((row: Row) => `${row.key}`),
    by((row: Row) => row.key % 7).thenBy((row) => row.key),
  ];
  for (let round = 0; round < 20; round++)
    for (const order of orders) new SortedList(sorted(rowsOf(300), order), order).addAll(rowsOf(20));
}

async function edits(library: string, mode: Mode, order: string): Promise<(size: number) => Round> {
  const ours = await loadOurs();
  if (mode === 'mixed') useOtherOrders(ours);
  const given = { key: { key: keyOfRow }, by: ours.by(keyOfRow), comparer: compare }[order] as typeof compare;
  return (size) => {
    const rows = rowsOf(size);
    const keys = rows.map(({ key }) => key);
    const array = rows.toSorted(compare);
    const list = new ours.SortedList(rows, given);
    const steps = Math.min(30, Math.ceil(60_000 / size));
    const edit = (): Row => Object.assign(rows[below(size)], { key: keys[below(size)] + below(2) });
    const search = searchOf(array, compare);
    const move = (row: Row, key: number): unknown => {
      if (library !== ARRAY && library !== OUR_DELETE_AND_ADD)
        return list.edit(row, (each) => (each.key = key));
      if (library === ARRAY) array.splice(array.indexOf(row, search(row)), 1);
      else list.delete(row);
      row.key = key;
      return library === ARRAY ? array.splice(search(row), 0, row) : list.add(row);
    };
    const editFew = (): unknown => (
      times(FEW, edit),
      library === ARRAY ? array.sort(compare) : list.reorder()
    );
    return function* () {
      const moves = times(
        Math.min(size, 1000),
        () => [rows[below(size)], keys[below(size)] + below(2)] as const,
      );
      yield ['edit', moves.length, () => moves.forEach(([row, key]) => move(row, key))];
      yield ['reorder', steps, () => times(steps, editFew)];
      const result = library === ARRAY ? array : list.toArray();
      check(ours.isSorted(result, compare), true, 'order');
    };
  };
}

async function sorts(library: string, mode: Mode, kind: Kind): Promise<(size: number) => Round> {
  const ours = await loadOurs();
  if (mode === 'mixed') useOtherOrders(ours);
  const order = ourOrder(kind, ours);
  const sort = (rows: unknown[]): unknown[] =>
    library === ARRAY ? rows.toSorted(kind.compare) : ours.sorted(rows, order);
  return (size) => {
    const random = kind.make(size);
    const edited = random.toSorted(kind.compare);
    const [least] = edited;
    for (let count = 0; count < FEW; count++) edited.splice(below(size), 0, ...edited.splice(below(size), 1));
    return function* () {
      yield ['random', size, () => check(sort(random)[0], least, 'first')];
      yield ['after a few edits', size, () => check(sort(edited)[0], least, 'first')];
    };
  };
}

export const editWorkloads: Workload[] = [
  ...['key', 'by', 'comparer'].flatMap((order) =>
    grid('edit', order, [ARRAY, OUR_DELETE_AND_ADD], (library, mode) => edits(library, mode, order), SIZES),
  ),
  ...Object.entries({ comparer: kinds.comparer, thenBy: twoFields['priority and time'].thenBy }).flatMap(
    ([name, kind]) =>
      grid('sort', name, [ARRAY], (library, mode) => sorts(library, mode, kind), [30, 1000, 100_000]),
  ),
];
