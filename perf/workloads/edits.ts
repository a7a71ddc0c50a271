// Editing items in place and putting them back in order, beside an array that is sorted again.
import { below, integers, times } from '../data.js';
import { loadOurs, type Ours } from '../libraries/ours.js';
import { ARRAY, check, grid, type Mode, type Round, type Workload } from '../workload.js';

interface Row {
  key: number;
}

const SIZES = [30, 1000, 20_000, 100_000];
const FEW = 3;

const compare = (a: Row, b: Row): number => a.key - b.key;
const rowsOf = (size: number): Row[] => integers(size).map((key) => ({ key }));

/** Has the sort and the tree see other comparers and keys, as they do in a service. */
function useOtherOrders({ SortedList, sorted, by }: Ours): void {
  const orders = [
    (a: Row, b: Row) => b.key - a.key,
    (a: Row, b: Row) => (a.key % 7) - (b.key % 7),
    by((row: Row) => `${row.key}`),
  ];
  for (let round = 0; round < 20; round++)
    for (const order of orders) new SortedList(sorted(rowsOf(300), order), order).addAll(rowsOf(20));
}

async function edits(library: string, mode: Mode, order: string): Promise<(size: number) => Round> {
  const ours = await loadOurs();
  if (mode === 'mixed') useOtherOrders(ours);
  const given = (order === 'key' ? { key: (row: Row) => row.key } : compare) as typeof compare;
  return (size) => {
    const rows = rowsOf(size);
    const keys = rows.map(({ key }) => key);
    const array = rows.toSorted(compare);
    const list = new ours.SortedList(rows, given);
    const steps = Math.min(30, Math.ceil(60_000 / size));
    const edit = (): Row => Object.assign(rows[below(size)], { key: keys[below(size)] + below(2) });
    const editOne =
      library === ARRAY
        ? () => (edit(), array.sort(compare))
        : (row = edit()) => check(list.elementAt(list.reposition(row)), row, 'index');
    const editFew = (): unknown => (
      times(FEW, edit),
      library === ARRAY ? array.sort(compare) : list.reorder()
    );
    return function* () {
      yield ['reposition', steps, () => times(steps, () => editOne())];
      yield ['reorder', steps, () => times(steps, editFew)];
      const result = library === ARRAY ? array : list.toArray();
      check(ours.isSorted(result, compare), true, 'order');
    };
  };
}

async function sorts(library: string, mode: Mode): Promise<(size: number) => Round> {
  const ours = await loadOurs();
  if (mode === 'mixed') useOtherOrders(ours);
  const sort = (rows: Row[]): Row[] =>
    library === ARRAY ? rows.toSorted(compare) : ours.sorted(rows, compare);
  return (size) => {
    const random = rowsOf(size);
    const edited = random.toSorted(compare);
    const { key: least } = edited[0];
    for (let count = 0; count < FEW; count++) edited.splice(below(size), 0, ...edited.splice(below(size), 1));
    return function* () {
      yield ['random', size, () => check(sort(random)[0].key, least, 'first')];
      yield ['after a few edits', size, () => check(sort(edited)[0].key, least, 'first')];
    };
  };
}

export const editWorkloads: Workload[] = [
  ...['key', 'comparer'].flatMap((order) =>
    grid('edit', order, [ARRAY], (library, mode) => edits(library, mode, order), SIZES),
  ),
  ...grid('sort', 'comparer', [ARRAY], sorts, [30, 1000, 100_000]),
];
