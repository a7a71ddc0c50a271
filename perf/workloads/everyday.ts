// What a user does with objects in the order of two fields, in each library that the README names. All get
// the same comparer.
import { below, shuffled, times } from '../data.js';
import { load, loadOurs, loadersFor, peersIn, type Loaders } from '../libraries/ours.js';
import { nodeSizeOf, searchOf } from '../libraries/sorted-peers.js';
import { BTREES, CONTAINERS } from '../libraries/sorted.js';
import { ARRAY, OURS, check, grid, type Round, type Step, type Workload } from '../workload.js';

interface Task {
  priority: number;
  readonly id: number;
}

/** A library leaves out what it has no method for. */
interface Tasks {
  add(task: Task): unknown;
  delete(task: Task): unknown;
  has(task: Task): boolean;
  at?(index: number): Task | undefined;
  /** The page that starts with this task. */
  page(task: Task): Task[];
  copy(): Task[];
  filter(test: (task: Task) => unknown): Task[];
  edit(task: Task, priority: number): unknown;
  snapshot?(): unknown;
}

const PAGE = 20;
const PRIORITIES = 1000;

const compare = (a: Task, b: Task): number => a.priority - b.priority || a.id - b.id;

/**
 * For a peer that has no better way: a copy and a filter by its `forEach`, and an edit between a delete and
 * an add.
 */
function completed(
  tasks: Omit<Tasks, 'copy' | 'filter' | 'edit'> & Partial<Tasks>,
  each: (visit: (task: Task) => void) => unknown,
): Tasks {
  const filter: Tasks['filter'] = (test) => {
    const passing: Task[] = [];
    each((task) => {
      if (test(task)) passing.push(task);
    });
    return passing;
  };
  const edit: Tasks['edit'] = (task, priority) => (
    tasks.delete(task),
    (task.priority = priority),
    tasks.add(task)
  );
  const copy = (): Task[] => {
    const all: Task[] = [];
    each((task) => void all.push(task));
    return all;
  };
  return { copy, filter, edit, ...tasks };
}

const makers: Loaders<() => Tasks> = {
  async [OURS]() {
    const { SortedSet } = await loadOurs();
    return () => {
      const set = new SortedSet([], compare);
      return {
        add: (task) => set.add(task),
        delete: (task) => set.delete(task),
        has: (task) => set.has(task),
        at: (index) => set.at(index),
        page(task) {
          const start = set.lowerBound(task);
          return set.slice(start, start + PAGE);
        },
        copy: () => set.toArray(),
        filter: (test) => set.filter(test),
        edit: (task, priority) => set.edit(task, (each) => (each.priority = priority)),
        snapshot: () => set.clone(),
      };
    };
  },
  ...loadersFor(BTREES, async (library) => {
    const BTree = (await import('sorted-btree')).default.default;
    return () => {
      const tree = new BTree<Task, undefined>(undefined, compare, nodeSizeOf(library));
      const stop = { break: true };
      return completed(
        {
          add: (task) => tree.set(task, undefined),
          delete: (task) => tree.delete(task),
          has: (task) => tree.has(task),
          page(task) {
            const page: Task[] = [];
            tree.forRange(task, tree.maxKey() as Task, true, (each) =>
              page.push(each) < PAGE ? undefined : stop,
            );
            return page;
          },
          copy: () => tree.keysArray(),
          snapshot: () => tree.clone(),
        },
        (visit) => tree.forEachPair(visit),
      );
    };
  }),
  async 'js-sdsl'() {
    const { OrderedSet } = await import('js-sdsl');
    return () => {
      const set = new OrderedSet<Task>([], compare);
      return completed(
        {
          add: (task) => set.insert(task),
          delete: (task) => set.eraseElementByKey(task),
          has: (task) => set.find(task).isAccessible(),
          at: (index) => set.getElementByPos(index),
          page(task) {
            const page: Task[] = [];
            for (const at = set.lowerBound(task); page.length < PAGE && at.isAccessible(); at.next())
              page.push(at.pointer);
            return page;
          },
        },
        (visit) => set.forEach(visit),
      );
    };
  },
  ...loadersFor(CONTAINERS, async (library) => {
    const { SortedSet } = await import('sorted-containers');
    return () => {
      const set = new SortedSet<Task>(undefined, { comparator: compare, loadFactor: nodeSizeOf(library) });
      return completed(
        {
          add: (task) => set.add(task),
          delete: (task) => set.delete(task),
          has: (task) => set.has(task),
          at: (index) => set.at(index),
          page(task) {
            const start = set.bisectLeft(task);
            return set.slice(start, start + PAGE);
          },
          copy: () => set.slice(),
          snapshot: () => set.clone(),
        },
        (visit) => set.forEach(visit),
      );
    };
  }),
  [ARRAY]: () =>
    Promise.resolve(() => {
      const array: Task[] = [];
      const search = searchOf(array, compare);
      return completed(
        {
          add: (task) => array.splice(search(task), 0, task),
          delete: (task) => array.splice(search(task), 1),
          has: (task) => array.at(search(task))?.id === task.id,
          at: (index) => array[index],
          page(task) {
            const start = search(task);
            return array.slice(start, start + PAGE);
          },
          copy: () => array.slice(),
          filter: (test) => array.filter(test),
          snapshot: () => array.slice(),
        },
        (visit) => array.forEach(visit),
      );
    }),
};

function everyday(make: () => Tasks, library: string, size: number): Round {
  const all = shuffled(times(size, (id): Task => ({ priority: below(PRIORITIES), id })));
  // Snapshots have a container of their own, as they would slow the writes that follow them.
  const [tasks, versioned] = [make(), make()];
  const kept = all.map((task) => ({ ...task }));
  for (const task of all) tasks.add(task);
  for (const task of kept) versioned.add(task);
  const inOrder = kept.toSorted(compare);
  const drawing = (name: string, count: number, work: (index: number) => unknown): Step => {
    const indexes = times(count, () => below(size - PAGE));
    return [name, count, () => indexes.forEach(work)];
  };
  // Each step lasts for milliseconds, so that it is not timed with cold caches. The slower ones take fewer
  // calls to do so.
  return function* () {
    yield drawing('insert and delete', 5000, (at) => (tasks.delete(all[at]), tasks.add(all[at])));
    const probes = all.map(({ priority, id }) => ({ priority, id }));
    yield drawing('look up', 5000, (at) => check(tasks.has(probes[at]), true, 'has'));
    if (versioned.at)
      yield drawing('read by rank', library === 'js-sdsl' ? 100 : 5000, (at) =>
        check(versioned.at?.(at), inOrder[at], 'item'),
      );
    yield drawing('page', 5000, (at) =>
      check(versioned.page(inOrder[at])[PAGE - 1], inOrder[at + PAGE - 1], 'page'),
    );
    yield drawing('copy', 100, () => check(tasks.copy().length, size, 'count'));
    yield drawing('filter', 30, () => check(tasks.filter(({ id }) => id & 1).length, size / 2, 'count'));
    yield drawing('edit', 300, (at) => {
      tasks.edit(all[at], below(PRIORITIES));
      check(tasks.has(all[at]), true, 'edit');
    });
    if (versioned.snapshot)
      yield drawing(
        'snapshot',
        300,
        (at) => (versioned.snapshot?.(), versioned.delete(kept[at]), versioned.add(kept[at])),
      );
  };
}

export const everydayWorkloads: Workload[] = grid(
  'everyday',
  'tasks',
  peersIn(makers),
  async (library) => everyday.bind(null, await load(makers, library), library),
  [10_000],
  ['single'],
).map((workload) => ({ ...workload, effort: 8 }));
