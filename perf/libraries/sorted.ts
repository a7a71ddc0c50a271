import { compareNumbers, keyOfRow, serviceKinds, type Compare, type Kind } from '../data.js';
import { OURS, check, type Mode } from '../workload.js';

/** A sorted set or map behind one face. A library leaves out what it cannot do in O(log n). */
export interface Sorted {
  add(item: unknown): unknown;
  has(item: unknown): boolean;
  delete(item: unknown): unknown;
  size(): number;
  /** The library's own object. */
  native(): unknown;
  /** Iterates over a set of numbers, all of it or `from..through`, and adds them up. */
  sum?(): number;
  sumRange?(from: number, through: number): number;
  elementAt?(index: number): unknown;
  rank?(item: unknown): number;
  rangeSize?(from: number, through: number): number;
  page?(start: number, count: number): unknown[];
  /** Removes the numbers below `limit` from a set of numbers. */
  expire?(limit: number): unknown;
}

export interface Needs {
  /** Whether to be a map from each item to `true`. */
  readonly map?: boolean;
  /** Whether ranks and indexes are asked for. Some libraries keep them only on request, at a cost. */
  readonly ranks?: boolean;
  /** Whether an item may be added twice. One library has to look first. */
  readonly repeats?: boolean;
}

export type MakeSorted = (kind: Kind, needs: Needs) => Sorted;

function total(numbers: Iterable<unknown>): number {
  let sum = 0;
  for (const value of numbers) sum += value as number;
  return sum;
}

/** For objects with a numeric key, a peer's fastest way is a map from that key to the object. */
function peerOrder(kind: Kind): { keyed: boolean; compare: Compare } {
  const keyed = kind.order === 'key';
  return { keyed, compare: keyed ? compareNumbers : kind.compare };
}

/** Of 32 (its default), 64, 128 and 256, the node sizes from 64 up ran about equally fast, and faster than 32. */
export const BTREE_NODE_SIZE = 128;

export function ourOrder(kind: Kind): Compare | { key: (item: unknown) => unknown } | undefined {
  return { natural: undefined, key: { key: keyOfRow }, comparer: kind.compare }[kind.order];
}

async function ours(name: 'SortedSet' | 'SortedList'): Promise<MakeSorted> {
  const library = await import('sorted-collections');
  return (kind, needs) => {
    if (needs.map) {
      const map = new library.SortedMap<unknown, boolean>(
        null,
        kind.order === 'natural' ? undefined : kind.compare,
      );
      return {
        add: (key) => map.set(key, true),
        has: (key) => map.get(key) === true,
        delete: (key) => map.delete(key),
        size: () => map.size,
        native: () => map,
      };
    }
    const set = new (library[name] as typeof library.SortedSet)<unknown>(null, ourOrder(kind));
    return {
      add: (item) => set.add(item),
      has: (item) => set.has(item),
      delete: (item) => set.delete(item),
      size: () => set.size,
      native: () => set,
      sum: () => total(set),
      sumRange: (from, through) => total(set.range({ from, through })),
      elementAt: (index) => set.elementAt(index),
      rank: (item) => set.indexOf(item),
      rangeSize: (from, through) => set.range({ from, through }).size,
      page: (start, count) => set.slice(start, start + count),
      expire: (before) => set.range({ before }).clear(),
    };
  };
}

async function sortedBtree(): Promise<MakeSorted> {
  const BTree = (await import('sorted-btree')).default.default;
  return (kind, needs) => {
    const { keyed, compare } = peerOrder(kind);
    const tree = new BTree<unknown, unknown>(undefined, compare, BTREE_NODE_SIZE);
    // It stores no values at all while they are undefined.
    const value = needs.map ? true : undefined;
    return {
      add: (item) => (keyed ? tree.set(keyOfRow(item), item) : tree.set(item, value)),
      has: (item) => (needs.map ? tree.get(item) === true : tree.has(keyed ? keyOfRow(item) : item)),
      delete: (item) => tree.delete(keyed ? keyOfRow(item) : item),
      size: () => tree.size,
      native: () => tree,
      sum: () => total(tree.keys()),
      sumRange(from, through) {
        let sum = 0;
        for (const [key] of tree.entries(from, []) as Iterable<[number, unknown]>) {
          if (key > through) break;
          sum += key;
        }
        return sum;
      },
      expire: (limit) => tree.deleteRange(-Infinity, limit, false),
    };
  };
}

async function jsSdsl(): Promise<MakeSorted> {
  const { OrderedMap, OrderedSet } = await import('js-sdsl');
  return (kind, needs) => {
    const { keyed, compare } = peerOrder(kind);
    if (keyed || needs.map) {
      const map = new OrderedMap<unknown, unknown>([], compare);
      return {
        add: (item) => (keyed ? map.setElement(keyOfRow(item), item) : map.setElement(item, true)),
        has: (item) => map.getElementByKey(keyed ? keyOfRow(item) : item) !== undefined,
        delete: (item) => map.eraseElementByKey(keyed ? keyOfRow(item) : item),
        size: () => map.size(),
        native: () => map,
      };
    }
    const set = new OrderedSet<unknown>([], compare, needs.ranks);
    return {
      add: (item) => set.insert(item),
      has: (item) => set.find(item).isAccessible(),
      delete: (item) => set.eraseElementByKey(item),
      size: () => set.size(),
      native: () => set,
      sum: () => total(set),
      sumRange(from, through) {
        let sum = 0;
        for (
          const at = set.lowerBound(from);
          at.isAccessible() && (at.pointer as number) <= through;
          at.next()
        )
          sum += at.pointer as number;
        return sum;
      },
      rank: (item) => set.find(item).index,
      rangeSize: (from, through) => set.find(through).index - set.lowerBound(from).index + 1,
      expire(limit) {
        while ((set.front() as number) < limit) set.eraseElementByIterator(set.begin());
      },
    };
  };
}

async function bintrees(): Promise<MakeSorted> {
  const { RBTree } = (await import('bintrees')).default;
  return (kind) => {
    const tree = new RBTree<unknown>(kind.compare);
    return {
      add: (item) => tree.insert(item),
      has: (item) => tree.find(item) !== null,
      delete: (item) => tree.remove(item),
      size: () => tree.size,
      native: () => tree,
      sum() {
        let sum = 0;
        for (let at = tree.iterator(), value = at.next(); value !== null; value = at.next())
          sum += value as number;
        return sum;
      },
      sumRange(from, through) {
        let sum = 0;
        for (
          let at = tree.lowerBound(from), value = at.data();
          value !== null && (value as number) <= through;
          value = at.next()
        )
          sum += value as number;
        return sum;
      },
      expire(limit) {
        while ((tree.min() as number) < limit) tree.remove(tree.min());
      },
    };
  };
}

async function functionalTree(): Promise<MakeSorted> {
  const createTree = (await import('functional-red-black-tree')).default;
  return (kind, needs) => {
    const { keyed, compare } = peerOrder(kind);
    let tree = createTree<unknown, unknown>(compare);
    const keyOf = (item: unknown): unknown => (keyed ? keyOfRow(item) : item);
    const has = (item: unknown): boolean => tree.get(keyOf(item)) !== undefined;
    return {
      add: (item) => (needs.repeats && has(item)) || (tree = tree.insert(keyOf(item), keyed ? item : true)),
      has,
      delete: (item) => (tree = tree.remove(keyOf(item))),
      size: () => tree.length,
      native: () => tree,
      sum() {
        let sum = 0;
        const at = tree.begin;
        while (at.valid) {
          sum += at.key as number;
          at.next();
        }
        return sum;
      },
      sumRange(from, through) {
        let sum = 0;
        const at = tree.ge(from);
        while (at.valid && (at.key as number) <= through) {
          sum += at.key as number;
          at.next();
        }
        return sum;
      },
      elementAt: (index) => tree.at(index).key,
      rank: (item) => tree.find(item).index,
      rangeSize: (from, through) => tree.le(through).index - tree.ge(from).index + 1,
      page(start, count) {
        const items: unknown[] = [];
        const at = tree.at(start);
        while (at.valid && items.length < count) {
          items.push(at.key);
          at.next();
        }
        return items;
      },
      expire(limit) {
        while ((tree.begin.key as number) < limit) tree = tree.begin.remove();
      },
    };
  };
}

async function dataStructureTyped(): Promise<MakeSorted> {
  const { TreeMap, TreeSet } = await import('data-structure-typed');
  return (kind, needs) => {
    const { keyed, compare } = peerOrder(kind);
    if (keyed || needs.map) {
      const map = new TreeMap<unknown, unknown>([], { comparator: compare });
      return {
        add: (item) => (keyed ? map.set(keyOfRow(item), item) : map.set(item, true)),
        has: (item) => map.get(keyed ? keyOfRow(item) : item) !== undefined,
        delete: (item) => map.delete(keyed ? keyOfRow(item) : item),
        size: () => map.size,
        native: () => map,
      };
    }
    const set = new TreeSet<unknown>([], { comparator: compare, enableOrderStatistic: needs.ranks ?? false });
    return {
      add: (item) => set.add(item),
      has: (item) => set.has(item),
      delete: (item) => set.delete(item),
      size: () => set.size,
      native: () => set,
      sum: () => total(set),
      sumRange: (from, through) => total(set.rangeSearch([from, through])),
      elementAt: (index) => set.getByRank(index),
      rank: (item) => set.getRank(item),
      rangeSize: (from, through) => set.getRank(through) - set.getRank(from) + 1,
      page: (start, count) => set.rangeByRank(start, start + count - 1),
      expire(limit) {
        while ((set.first() as number) < limit) set.pollFirst();
      },
    };
  };
}

/** A plain array with binary search. It inserts by `splice`, or by `push` and `sort`. */
function array(resorts: boolean): Promise<MakeSorted> {
  return Promise.resolve(({ compare }) => {
    const items: unknown[] = [];
    const lowerBound = (item: unknown): number => {
      let low = 0;
      for (let high = items.length; low < high;) {
        const middle = (low + high) >>> 1;
        if (compare(items[middle], item) < 0) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return {
      add: (item) =>
        resorts ? items.push(item) && items.sort(compare) : items.splice(lowerBound(item), 0, item),
      has: (item) => items[lowerBound(item)] === item,
      delete: (item) => items.splice(lowerBound(item), 1),
      size: () => items.length,
      native: () => items,
    };
  });
}

export const HASHING_PEER = 'data-structure-typed';

const loaders: Record<string, () => Promise<MakeSorted>> = {
  [OURS]: () => ours('SortedSet'),
  'sorted-btree': sortedBtree,
  'js-sdsl': jsSdsl,
  bintrees,
  'functional-red-black-tree': functionalTree,
  [HASHING_PEER]: dataStructureTyped,
  SortedSet: () => ours('SortedSet'),
  SortedList: () => ours('SortedList'),
  splice: () => array(false),
  'push + sort': () => array(true),
};

export const TREES: readonly string[] = Object.keys(loaders).slice(0, 6);

/** Loads one library. In a mixed process, it is first put to work on every kind of key, as sets and as maps. */
export async function loadSorted(library: string, mode: Mode): Promise<MakeSorted> {
  const make = await loaders[library]();
  const count = process.env.BENCH_SMOKE || library === 'push + sort' ? 50 : 2500;
  for (const kind of mode === 'mixed' ? serviceKinds : []) {
    for (const map of kind.order === 'key' ? [false] : [false, true]) {
      const sorted = make(kind, { map });
      const items = kind.make(count);
      items.forEach((item) => sorted.add(item));
      check(
        items.every((item) => sorted.has(item)),
        true,
        'has',
      );
      const native = sorted.native() as Partial<Iterable<unknown>>;
      if (native[Symbol.iterator]) check(Array.from(native as Iterable<unknown>).length, count, 'iteration');
      items.forEach((item) => sorted.delete(item));
    }
  }
  return make;
}
