// What a user does with objects, in each library that the README names. They are ordered by one number, or by
// two fields under the same hand-written comparer for all.
import { below, shuffled, times } from '../data.js';
import { compareNumbers, kinds } from '../kinds.js';
import { load, loadOurs, loadersFor, peersIn, type Loaders } from '../libraries/ours.js';
import { nodeSizeOf, searchOf } from '../libraries/sorted-peers.js';
import { BTREES, CONTAINERS, loadSorted } from '../libraries/sorted.js';
import { ARRAY, OURS, check, grid, type Round, type Step, type Workload } from '../workload.js';

interface Task {
  key: number;
  readonly id: number;
}

/** A library leaves out what it has no method for. */
interface Tasks {
  add(task: Task): unknown;
  delete(task: Task): unknown;
  has(task: Task): boolean;
  at?(index: number): Task | undefined;
  /** The page that starts with this task. */
  page?(task: Task): Task[];
  copy?(): Task[];
  filter?(test: (task: Task) => unknown): Task[];
  edit(task: Task, key: number): unknown;
  snapshot?(): unknown;
}

const PAGE = 20;
const KEYS = 1000;

type Compare = (a: Task, b: Task) => number;
const byKey: Compare = (a, b) => a.key - b.key;
const byKeyAndId: Compare = (a, b) => a.key - b.key || a.id - b.id;

const editOf =
  (tasks: Pick<Tasks, 'add' | 'delete'>): Tasks['edit'] =>
  (task, key) => (tasks.delete(task), (task.key = key), tasks.add(task));

/**
 * For a peer that has no better way: a copy and a filter by its `forEach`, and an edit between a delete and
 * an add.
 */
function completed(tasks: Omit<Tasks, 'edit'>, each: (visit: (task: Task) => void) => unknown): Tasks {
  const filter: Tasks['filter'] = (test) => {
    const passing: Task[] = [];
    each((task) => {
      if (test(task)) passing.push(task);
    });
    return passing;
  };
  const copy = (): Task[] => {
    const all: Task[] = [];
    each((task) => void all.push(task));
    return all;
  };
  return { copy, filter, edit: editOf(tasks), ...tasks };
}

const makers: Loaders<(compare: Compare) => Tasks> = {
  async [OURS]() {
    const { SortedSet } = await loadOurs();
    return (compare) => {
      const set = new SortedSet<Task, unknown>([], compare === byKey ? { key: (task) => task.key } : compare);
      return {
        add: (task) => set.add(task),
        delete: (task) => set.delete(task),
        has: (task) => set.has(task),
        at: (index) => set.at(index),
        page(task) {
          const start = set.lowerBound(compare === byKey ? task.key : task);
          return set.slice(start, start + PAGE);
        },
        copy: () => set.toArray(),
        filter: (test) => set.filter(test),
        edit: (task, key) => set.edit(task, (each) => (each.key = key)),
        snapshot: () => set.clone(),
      };
    };
  },
  ...loadersFor(BTREES, async (library) => {
    const BTree = (await import('sorted-btree')).default.default;
    return (compare) => {
      // With one number as the order, it is quickest as a map from that number.
      const isMap = compare === byKey;
      const keyOf = (task: Task): unknown => (isMap ? task.key : task);
      const order = isMap ? compareNumbers : (compare as typeof compareNumbers);
      const tree = new BTree<unknown, Task | undefined>(undefined, order, nodeSizeOf(library));
      const stop = { break: true };
      return completed(
        {
          add: (task) => tree.set(keyOf(task), isMap ? task : undefined),
          delete: (task) => tree.delete(keyOf(task)),
          has: (task) => tree.has(keyOf(task)),
          page(task) {
            const page: Task[] = [];
            tree.forRange(keyOf(task), tree.maxKey(), true, (key, value) =>
              page.push(value ?? (key as Task)) < PAGE ? undefined : stop,
            );
            return page;
          },
          copy: () => (isMap ? tree.valuesArray() : tree.keysArray()) as Task[],
          snapshot: () => tree.clone(),
        },
        (visit) => tree.forEachPair((key, value) => visit(value ?? (key as Task))),
      );
    };
  }),
  async 'js-sdsl'() {
    const { OrderedSet } = await import('js-sdsl');
    return (compare) => {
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
    return (compare) => {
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
    Promise.resolve((compare) => {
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

/** With one number as the order, these two libraries also look up and write as maps from that number. */
const mapMakers: Loaders<() => Tasks> = loadersFor(
  [...CONTAINERS, 'js-sdsl'].map((name) => `${name} as a map`),
  async (library) => {
    const make = await loadSorted(library.replace(' as a map', ''), 'single');
    return () => {
      const map = make(kinds.keyed, {});
      return { ...map, edit: editOf(map) };
    };
  },
);

function everyday(make: (compare: Compare) => Tasks, compare: Compare, library: string, size: number): Round {
  const keyFor = (id: number): number => (compare === byKey ? below(KEYS) * size + id : below(KEYS));
  const all = shuffled(times(size, (id): Task => ({ key: keyFor(id), id })));
  // Snapshots have a container of their own, as they would slow the writes that follow them.
  const [tasks, versioned] = [make(compare), make(compare)];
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
    const probes = all.map(({ key, id }) => ({ key, id }));
    yield drawing('look up', 5000, (at) => check(tasks.has(probes[at]), true, 'has'));
    if (versioned.at)
      yield drawing('read by rank', library === 'js-sdsl' ? 100 : 5000, (at) =>
        check(versioned.at?.(at), inOrder[at], 'item'),
      );
    if (tasks.page) {
      yield drawing('page', 5000, (at) =>
        check(versioned.page?.(inOrder[at])[PAGE - 1], inOrder[at + PAGE - 1], 'page'),
      );
      yield drawing('copy', 100, () => check(tasks.copy?.().length, size, 'count'));
      yield drawing('filter', 30, () => check(tasks.filter?.(({ id }) => id & 1).length, size / 2, 'count'));
    }
    yield drawing('edit', 300, (at) => {
      tasks.edit(all[at], keyFor(all[at].id));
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

export const everydayWorkloads: Workload[] = Object.entries({ key: byKey, comparer: byKeyAndId })
  .flatMap(([input, compare]) => {
    const all = compare === byKey ? { ...makers, ...mapMakers } : makers;
    const trial: Workload['load'] = async (library) =>
      everyday.bind(null, await load(all, library), compare, library);
    return grid('everyday', input, peersIn(all), trial, [10_000], ['single']);
  })
  .map((workload) => ({ ...workload, effort: 8 }));
