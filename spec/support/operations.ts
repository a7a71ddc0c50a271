import * as library from '../../lib/index.js';
import {
  Deque,
  IndexedList,
  LinkedList,
  PriorityQueue,
  RankedMap,
  SortedList,
  SortedMap,
  SortedSet,
  by,
  type IArrayMethods,
  type ICollection,
  type Order,
} from '../../lib/index.js';
import { item, withTies, type Item } from './fixtures.js';
import { checkTreeOrder, checkTreeStructure, treeOf } from './invariants.js';
import { upTo } from './random.js';

/** Called at the start of every piece of user code, with its arguments. */
export type Hook = (...args: unknown[]) => void;

/** A container under test, with every operation of it that calls user code. */
export interface Subject {
  container: Iterable<unknown> & {
    size: number;
    clear(): void;
    at(index: number): unknown;
    range(bounds: { after: Item }): { size: number };
  };
  items: () => unknown[];
  add: (entry: Item) => unknown;
  operations: Record<string, () => unknown>;
  /** Throws unless the structure is sound. */
  checkStructure: () => void;
  /** Throws unless it is in order, and its node or handle still works. It may change the container. */
  checkUsable: () => void;
}

export const stock = upTo(40).map((index) => item('old', index * 2));
const fresh = (key: number) => item('new', key);
const few = [fresh(31), fresh(30), fresh(-3)];
const many = upTo(12).map((index) => fresh((index * 37) % 22));
const bounds = { from: fresh(10), before: fresh(50) };

function instruments(hook: Hook) {
  const hooked =
    <A extends unknown[], R>(work: (...args: A) => R) =>
    (...args: A) => {
      hook(...args);
      return work(...args);
    };
  function* source<T>(items: T[]) {
    for (const entry of items) {
      hook();
      yield entry;
    }
  }
  return { hooked, source };
}

const plain = (a: Item, b: Item) => a.key - b.key;

/** Orders whose keys are items, so that one set of probes fits all. Each takes another path. */
export const hookedOrders: Record<string, (hook: Hook) => Order<Item>> = {
  'a comparer': (hook) => instruments(hook).hooked(plain),
  'a key and a comparer': (hook) => ({
    key: instruments(hook).hooked((entry: Item) => entry),
    comparer: instruments(hook).hooked(plain),
  }),
  'by and thenBy': (hook) =>
    by(instruments(hook).hooked((entry: Item) => entry.key >> 3)).thenBy(
      instruments(hook).hooked((entry: Item) => entry.key),
    ),
};

function shared(container: ICollection<Item>, hook: Hook, ordered: boolean) {
  const { hooked, source } = instruments(hook);
  const view = container.range(bounds);
  // Makes the view's cached position stale, so that reading it calls the comparer.
  container.add(stock[39]);
  return {
    container,
    items: () => container.toArray(),
    add: (entry: Item) => container.add(entry),
    checkStructure: () => undefined,
    operations: {
      ...(ordered && { add: () => container.add(fresh(31)), append: () => container.add(fresh(99)) }),
      insertInPlace: () => container.insertInPlace(fresh(-1)),
      'addAll of a few': () => container.addAll(source(few)),
      'addAll of many': () => container.addAll(source(many)),
      deleteWhere: () => container.deleteWhere(hooked((entry) => entry.key % 3 === 0)),
      'range size': () => view.size,
      'range slice': () => view.slice(1, 3),
      'range iteration': () => [...view.reversed()],
      'range clear': () => view.clear(),
      filter: () => (container as unknown as IArrayMethods<Item>).filter(hooked(() => false)),
      forEach: () => container.forEach(hooked(() => undefined)),
    },
  };
}

function searches(sorted: SortedList<Item> | SortedSet<Item> | SortedMap<Item, Item>, hook: Hook) {
  const methods = [
    'has',
    'get',
    'indexOf',
    'delete',
    'lowerBound',
    'upperBound',
    'floor',
    'ceiling',
    'lower',
    'higher',
  ] as const;
  return {
    ...Object.fromEntries(methods.map((method) => [method, () => sorted[method](stock[17])])),
    drain: () => sorted.drain(instruments(hook).hooked(() => true)).next(),
    partitionPoint: () => sorted.partitionPoint(instruments(hook).hooked(() => true)),
  };
}

/**
 * The stock is shared, so these edit nothing. With runs of four, the first of these items is the first of its
 * run.
 */
function edits(sorted: SortedList<Item> | SortedSet<Item>, hook: Hook) {
  const change = instruments(hook).hooked(() => undefined);
  return {
    edit: () => sorted.edit(stock[16], change),
    'edit within a run': () => sorted.edit(stock[18], change),
  };
}

function totals(sorted: Pick<SortedSet<unknown, Item>, 'aggregate'>, hook: Hook) {
  const { hooked } = instruments(hook);
  const count = sorted.aggregate({
    empty: 0,
    measure: hooked(() => 1),
    combine: hooked((a: number, b: number) => a + b),
  });
  const operations = {
    total: () => count.total(bounds),
    'findIndex of a total': () => count.findIndex(hooked((total) => total > 20)),
    'findIndex within bounds': () =>
      count.findIndex(
        hooked((total) => total > 12),
        bounds,
      ),
    where: () =>
      count
        .where(
          hooked(() => true),
          { from: stock[37] },
        )
        .next(),
  };
  return { operations, check: () => need(count.total() === stock.length && count.total(bounds) === 20) };
}

/** The checks of a tree, and the operations of its aggregate added to `operations`. */
function onTree(
  sorted: Pick<SortedSet<unknown, Item>, 'aggregate'>,
  unique: boolean,
  hook: Hook,
  operations: Subject['operations'],
) {
  const aggregate = totals(sorted, hook);
  return {
    operations: { ...operations, ...aggregate.operations },
    checkStructure: () => checkTreeStructure(treeOf(sorted)),
    checkUsable() {
      checkTreeOrder(treeOf(sorted), unique);
      aggregate.check();
    },
  };
}

function need(condition: boolean) {
  if (!condition) throw new Error('The container is no longer usable.');
}

export const subjects: Record<string, (order: Order<Item>, hook: Hook) => Subject> = {
  SortedList(order, hook) {
    const list = new SortedList(stock.slice(0, 39), order);
    const base = shared(list, hook, true);
    const older = list.clone().add(fresh(6));
    older.shift();
    const later = new SortedList([fresh(79), fresh(91)], order);
    const operations = {
      ...base.operations,
      ...searches(list, hook),
      count: () => list.count(stock[3]),
      deleteKey: () => list.deleteKey(stock[3]),
      changesSince: () => [...list.changesSince(older)],
      'addAll of a later list': () => list.addAll(later),
      reposition: () => list.reposition(stock[16]),
      ...edits(list, hook),
      reorder: () => list.reorder(),
      'has of a tie': () => list.has(fresh(6)),
    };
    return { ...base, ...onTree(list, false, hook, operations) };
  },
  SortedSet(order, hook) {
    const set = new SortedSet(stock.slice(0, 39), order);
    const base = shared(set, hook, true);
    const { hooked, source } = instruments(hook);
    const operands = {
      twin: new SortedSet(
        stock.map(({ key }, index) => fresh(index === 39 ? 77 : key)),
        order,
      ),
      small: { size: 2, has: () => true, keys: () => source([stock[1], fresh(31)]) },
      large: { size: 99, has: hooked((entry: Item) => entry.key !== 20), keys: () => source(many) },
    };
    const methods = [
      'union',
      'intersection',
      'difference',
      'symmetricDifference',
      'isSubsetOf',
      'isSupersetOf',
      'isDisjointFrom',
    ] as const;
    const algebra = methods.map(
      (method) =>
        [
          method,
          () =>
            Object.values(operands).map((operand) => (set[method] as (other: unknown) => unknown)(operand)),
        ] as const,
    );
    const operations = {
      ...base.operations,
      ...searches(set, hook),
      ...Object.fromEntries(algebra),
      replace: () => set.replace(fresh(6)),
      reposition: () => set.reposition(stock[16]),
      ...edits(set, hook),
      reorder: () => set.reorder(),
    };
    return { ...base, ...onTree(set, true, hook, operations) };
  },
  SortedMap(order, hook) {
    const pairs = (items: Item[]) => items.map((entry) => [entry, entry] as const);
    const map = new SortedMap(pairs(stock), 'key' in order ? { comparer: order.comparer } : order);
    const { hooked, source } = instruments(hook);
    const combine = hooked((_old: Item, added: Item) => added);
    const operations = {
      ...searches(map, hook),
      set: () => map.set(few[0], few[0]),
      getOrInsert: () => map.getOrInsert(few[0], few[0]),
      getOrInsertComputed: () =>
        map.getOrInsertComputed(
          few[0],
          hooked((key) => key),
        ),
      'merge of a few': () => map.merge(source(pairs(few)), combine),
      'merge of many': () => map.merge(source(pairs(many)), combine),
      deleteWhere: () => map.deleteWhere(hooked(([key]) => key.key % 3 === 0)),
      'range clear': () => map.range(bounds).clear(),
    };
    return {
      container: map,
      items: () => [...map.values()],
      add: (entry) => map.set(entry, entry),
      ...onTree(map, true, hook, operations),
    };
  },
  'RankedMap with ties'(order, hook) {
    const ties = instruments(hook).hooked((a: Item, b: Item) => b.key - a.key);
    return subjects.RankedMap(withTies(order, ties), hook);
  },
  RankedMap(order, hook) {
    const map = new RankedMap(
      stock.map((entry) => [entry, entry] as const),
      order,
    );
    const { hooked, source } = instruments(hook);
    const operations = {
      set: () => map.set(few[0], few[0]),
      'update that moves': () => map.set(stock[3], few[0]),
      'update to a neighbouring place': () => map.set(stock[3], fresh(7)),
      'update that ties': () => map.set(stock[3], fresh(6)),
      getOrInsertComputed: () =>
        map.getOrInsertComputed(
          few[0],
          hooked((key) => key),
        ),
      'update to a tie': () => map.set(stock[3], few[1]),
      merge: () =>
        map.merge(
          source([stock[3], few[0], few[1], stock[3]].map((key, index) => [key, many[index]] as const)),
          hooked((_old: Item, added: Item) => added),
        ),
      reorder: () => map.reorder(),
      upperBound: () => map.upperBound(stock[17], few[0]),
      floor: () => map.floor(stock[17]),
      drain: () => map.drain(hooked(() => true)).next(),
      deleteWhere: () => map.deleteWhere(hooked(([key]) => key.key % 3 === 0)),
      'range clear': () => map.range(bounds).clear(),
    };
    const checks = onTree(map, false, hook, operations);
    return {
      container: map,
      items: () => [...map.values()],
      add: (entry) => map.set(entry, entry),
      ...checks,
      checkStructure() {
        checks.checkStructure();
        need(map.every(([key, value], index) => map.get(key) === value && map.indexOf(key) === index));
        need(map.has(few[0]) === map.some(([key]) => key === few[0]));
      },
    };
  },
  PriorityQueue(order, hook) {
    const queue = new PriorityQueue([], order);
    const handle = queue.insertInPlace(stock[0]);
    queue.addAll(stock.slice(1, 39).reverse());
    const base = shared(queue, hook, true);
    const operations = {
      ...base.operations,
      pop: () => queue.pop(),
      reorder: () => queue.reorder(),
      update: () => queue.update(handle, fresh(61)),
      remove: () => queue.remove(handle),
      delete: () => queue.delete(stock[2]),
      last: () => queue.last(),
      unordered: () =>
        Array.from(
          queue.unordered(),
          instruments(hook).hooked(() => 0),
        ),
      elementAt: () => queue.elementAt(12),
    };
    // Reading through a clone leaves the queue's own cache of its pop order cold.
    return {
      ...base,
      items: () => [...queue.clone().drain()],
      operations,
      checkUsable() {
        need(queue.elementAt(12) === stock[12]);
        queue.update(handle);
        need(queue.remove(handle) && queue.peek() === stock[1]);
      },
    };
  },
  Deque(order, hook) {
    const deque = new Deque(stock.slice(0, 39), order);
    const base = shared(deque, hook, false);
    return {
      ...base,
      operations: { ...base.operations, sort: () => deque.sort() },
      checkUsable: () => need(deque.insertInPlace(fresh(3)) === 2),
    };
  },
  IndexedList(order, hook) {
    const list = new IndexedList(stock.slice(0, 39), order);
    const base = shared(list, hook, false);
    const count = list.aggregate({
      empty: 0,
      measure: instruments(hook).hooked(() => 1),
      combine: (a, b) => a + b,
    });
    return {
      ...base,
      operations: {
        ...base.operations,
        sort: () => list.sort(),
        insertAll: () => list.insertAll(5, instruments(hook).source(many)),
        total: () => count.total({ from: 3 }),
      },
      checkStructure: () => checkTreeStructure(treeOf(list)),
      checkUsable: () => need(list.insertInPlace(fresh(3)) === 2 && count.total() === 41),
    };
  },
  LinkedList(order, hook) {
    const list = new LinkedList(stock.slice(1, 39), order);
    const node = list.unshift(stock[0]);
    const base = shared(list, hook, false);
    const operations = {
      ...base.operations,
      sort: () => list.sort(),
      findNode: () => list.findNode(instruments(hook).hooked(() => false)),
    };
    return { ...base, operations, checkUsable: () => need(list.remove(node) && list.first() === stock[1]) };
  },
};

/** Every function, on `array`, which is sorted. Only the first may change it. */
export function functionCalls(array: Item[], order: Order<Item>, hook: Hook): Record<string, () => unknown> {
  const source = () => instruments(hook).source(array);
  const call = <N extends keyof typeof library>(names: N[], run: (fn: (typeof library)[N]) => unknown) =>
    names.map((name) => [name, () => run(library[name])] as const);
  return Object.fromEntries([
    ...call(['insertInPlace'], (fn) => fn(array, fresh(7), order)),
    ...call(['lowerBound', 'upperBound', 'binarySearch'], (fn) => fn(array, fresh(7), order)),
    ...call(['sorted', 'isSorted', 'firstUnsortedIndex', 'minOf', 'maxOf'], (fn) =>
      (fn as typeof library.sorted)(source(), order),
    ),
    ...call(['smallest', 'largest'], (fn) => fn(source(), 3, order)),
    ...call(['mergeSorted', 'alignSorted'], (fn) => [...fn([source(), source()], order)]),
    ...call(['groupAdjacent'], (fn) => [...fn(source(), order)]),
    ...call(['sameElements'], (fn) => fn(source(), source(), order)),
  ] as (readonly [string, () => unknown])[]);
}
