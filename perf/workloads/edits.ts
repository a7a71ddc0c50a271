// Editing items in place and putting them back in order, beside an array. That splices one item, and is
// sorted again after several.
import { below, integers, times } from '../data.js';
import { keyOfRow, kinds, twoFields, type Kind, type Row } from '../kinds.js';
import { loadOurs, ourOrder, type Ours } from '../libraries/ours.js';
import { searchOf } from '../libraries/sorted-peers.js';
import { ARRAY, OUR_DELETE_AND_ADD, check, grid, type Mode, type Trial, type Workload } from '../workload.js';
import { MOST_STEPS } from './sets.js';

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

/**
 * `reorder` is a workload of its own. Beside it, `edit` would get so few rounds that V8 would still be
 * compiling it.
 */
async function edits(library: string, mode: Mode, order: string, work: string): Promise<Trial> {
  const isSet = work === 'set';
  const ours = await loadOurs();
  if (mode === 'mixed') useOtherOrders(ours);
  const tuple = { key: ({ key }: Row) => [key >> 27, key] };
  const given = { key: { key: keyOfRow }, by: ours.by(keyOfRow), tuple, comparer: compare }[
    order
  ] as typeof compare;
  return (size) => {
    const keys = integers(size);
    // No two rows of a set may tie, so there a key ends in the index of its row.
    const keyFor = (at: number, key: number): number => (isSet ? key - (key % size) + at : key);
    const rows = keys.map((key, at) => ({ key: keyFor(at, key) }));
    const array = rows.toSorted(compare);
    const sorted = isSet ? new ours.SortedSet(rows, given) : new ours.SortedList(rows, given);
    const steps = Math.min(30, Math.ceil(60_000 / size));
    const anyMove = (): [Row, number] => {
      const at = below(size);
      return [rows[at], keyFor(at, keys[below(size)] + below(2))];
    };
    const search = searchOf(array, compare);
    const move = (row: Row, key: number): unknown => {
      if (library !== ARRAY && library !== OUR_DELETE_AND_ADD)
        return sorted.edit(row, (each) => (each.key = key));
      if (library === ARRAY) array.splice(array.indexOf(row, search(row)), 1);
      else sorted.delete(row);
      row.key = key;
      return library === ARRAY ? array.splice(search(row), 0, row) : sorted.add(row);
    };
    const editFew = (): unknown => {
      for (const [row, key] of times(FEW, anyMove)) row.key = key;
      return library === ARRAY ? array.sort(compare) : sorted.reorder();
    };
    return function* () {
      if (work === 'reorder') {
        yield ['reorder', steps, () => times(steps, editFew)];
      } else {
        const moves = times(Math.min(size, library === ARRAY ? 1000 : MOST_STEPS), anyMove);
        yield ['edit', moves.length, () => moves.forEach(([row, key]) => move(row, key))];
      }
      const result = library === ARRAY ? array : sorted.toArray();
      check(ours.isSorted(result, compare), true, 'order');
    };
  };
}

async function sorts(library: string, mode: Mode, kind: Kind): Promise<Trial> {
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

/** Checking a large container takes most of a round, so the edits get more time to make up for it. */
function editGrid(order: string, work: string): Workload[] {
  const load: Workload['load'] = (library, mode) => edits(library, mode, order, work);
  if (work === 'reorder') return grid('edit', `${order}, reorder`, [ARRAY], load, SIZES);
  const all = grid('edit', `${order}, ${work}`, [ARRAY, OUR_DELETE_AND_ADD], load, SIZES);
  return all.map((workload) => ({ ...workload, effort: 3 }));
}

export const editWorkloads: Workload[] = [
  ...['key', 'by', 'tuple', 'comparer'].flatMap((order) =>
    ['list', 'set', 'reorder'].flatMap((work) => editGrid(order, work)),
  ),
  ...Object.entries({ comparer: kinds.comparer, thenBy: twoFields['priority and time'].thenBy }).flatMap(
    ([name, kind]) => grid('sort', name, [ARRAY], (library, mode) => sorts(library, mode, kind), SIZES),
  ),
];
