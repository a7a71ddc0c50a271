// Each adapter stands apart, so that it can be tuned to its library.
import { compareNumbers, keyOfRow, type Compare, type Kind } from '../kinds.js';
import { total, totalBy, type MakeSorted } from './face.js';

/** For objects with a numeric key, a peer's fastest way is a map from that key to the object. */
function peerOrder(kind: Kind): { keyed: boolean; compare: Compare } {
  const keyed = kind.order === 'key';
  return { keyed, compare: keyed ? compareNumbers : kind.compare };
}

/** The number after a library's name: the size of its nodes, or its load factor. */
export const nodeSizeOf = (library: string): number => Number(library.split(' ')[1]);

export async function sortedBtree(library: string): Promise<MakeSorted> {
  const BTree = (await import('sorted-btree')).default.default;
  const nodeSize = nodeSizeOf(library);
  const pair: [unknown, unknown] = [undefined, undefined];
  return (kind, needs) => {
    const { keyed, compare } = peerOrder(kind);
    let tree = new BTree<unknown, unknown>(undefined, compare, nodeSize);
    // It stores no values at all while they are undefined.
    const value = needs.map ? true : undefined;
    return {
      add: (item) => (keyed ? tree.set(keyOfRow(item), item) : tree.set(item, value)),
      has: (item) => (needs.map ? tree.get(item) === true : tree.has(keyed ? keyOfRow(item) : item)),
      delete: (item) => tree.delete(keyed ? keyOfRow(item) : item),
      size: () => tree.size,
      native: () => tree,
      iterate: () => total(tree.keys()),
      forEach: () => totalBy((add) => tree.forEachPair(add)),
      rangeSums: [
        (from, through) => totalBy((add) => tree.forRange(from, through, true, add)),
        (from, through) => {
          let sum = 0;
          for (const [key] of tree.entries(from, []) as Iterable<[number, unknown]>) {
            if (key > through) break;
            sum += key;
          }
          return sum;
        },
      ],
      floor: (item) => tree.getPairOrNextLower(item, pair)?.[0],
      ceiling: (item) => tree.getPairOrNextHigher(item, pair)?.[0],
      snapshot() {
        const kept = tree;
        tree = kept.clone();
        return kept;
      },
    };
  };
}

export async function sortedContainers(library: string): Promise<MakeSorted> {
  const loadFactor = nodeSizeOf(library);
  const { SortedMap, SortedSet } = await import('sorted-containers');
  return (kind, needs) => {
    const { keyed, compare } = peerOrder(kind);
    if (keyed || needs.map) {
      const map = new SortedMap<unknown, unknown>(undefined, { comparator: compare, loadFactor });
      return {
        add: (item) => (keyed ? map.set(keyOfRow(item), item) : map.set(item, true)),
        has: (item) => map.get(keyed ? keyOfRow(item) : item) !== undefined,
        delete: (item) => map.delete(keyed ? keyOfRow(item) : item),
        size: () => map.size,
        native: () => map,
      };
    }
    const set = new SortedSet<unknown>(undefined, { comparator: compare, loadFactor });
    return {
      add: (item) => set.add(item),
      has: (item) => set.has(item),
      delete: (item) => set.delete(item),
      size: () => set.size,
      native: () => set,
      iterate: () => total(set),
      forEach: () => totalBy((add) => set.forEach(add)),
      rangeSums: [(from, through) => total(set.irange(from, through))],
      floor: (item) => set.irange(undefined, item, true, true, true).next().value,
      ceiling: (item) => set.irange(item).next().value,
      elementAt: (index) => set.at(index),
      rank: (item) => set.bisectLeft(item),
      rangeSize: (from, through) => set.bisectRight(through) - set.bisectLeft(from),
      enter(item, count) {
        set.add(item);
        const rank = set.bisectLeft(item);
        return { rank, page: set.slice(rank, rank + count) };
      },
      expire(limit) {
        while ((set.at(0) as number) < limit) set.shift();
      },
    };
  };
}

export async function sortedArray(library: string): Promise<MakeSorted> {
  const loadFactor = nodeSizeOf(library);
  const { SortedArray } = await import('sorted-containers');
  return ({ compare }) => {
    const list = new SortedArray<unknown>(undefined, { comparator: compare, loadFactor });
    return {
      add: (item) => list.add(item),
      has: (item) => list.includes(item),
      delete: (item) => list.delete(item),
      size: () => list.length,
      native: () => list,
    };
  };
}

export async function jsSdsl(): Promise<MakeSorted> {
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
      iterate: () => total(set),
      forEach: () => totalBy((add) => set.forEach(add)),
      rangeSums: [
        (from, through) => {
          let sum = 0;
          for (
            const at = set.lowerBound(from);
            at.isAccessible() && (at.pointer as number) <= through;
            at.next()
          )
            sum += at.pointer as number;
          return sum;
        },
      ],
      floor: (item) => set.reverseLowerBound(item).pointer,
      ceiling: (item) => set.lowerBound(item).pointer,
      enter(item, count) {
        set.insert(item);
        const at = set.find(item);
        const entered = { rank: at.index, page: [] as unknown[] };
        for (; at.isAccessible() && entered.page.length < count; at.next()) entered.page.push(at.pointer);
        return entered;
      },
      expire(limit) {
        while ((set.front() as number) < limit) set.eraseElementByIterator(set.begin());
      },
    };
  };
}

export async function sonicForest(): Promise<MakeSorted> {
  const { AvlMap } = await import('sonic-forest/lib/avl/AvlMap.js');
  return (kind) => {
    const { keyed, compare } = peerOrder(kind);
    const map = new AvlMap<unknown, unknown>(compare);
    return {
      add: (item) => (keyed ? map.set(keyOfRow(item), item) : map.set(item, true)),
      has: (item) => map.has(keyed ? keyOfRow(item) : item),
      delete: (item) => map.del(keyed ? keyOfRow(item) : item),
      size: () => map.size(),
      native: () => map,
      expire(limit) {
        while ((map.min?.k as number) < limit) map.del(map.min?.k);
      },
    };
  };
}

/** It has no map, so it is left out where one is needed. */
export async function bintrees(): Promise<MakeSorted> {
  const { RBTree } = (await import('bintrees')).default;
  return (kind) => {
    const tree = new RBTree<unknown>(kind.compare);
    return {
      add: (item) => tree.insert(item),
      has: (item) => tree.find(item) !== null,
      delete: (item) => tree.remove(item),
      size: () => tree.size,
      native: () => tree,
    };
  };
}

export async function functionalTree(): Promise<MakeSorted> {
  const createTree = (await import('functional-red-black-tree')).default;
  return ({ compare }) => {
    let tree = createTree<unknown, boolean>(compare);
    return {
      add: (item) => (tree = tree.insert(item, true)),
      has: (item) => tree.get(item) !== undefined,
      delete: (item) => (tree = tree.remove(item)),
      size: () => tree.length,
      native: () => tree,
      snapshot: () => tree,
    };
  };
}

/** A binary search of `items`, as a user would write it. It gives the first index at or after an item. */
export function searchOf<T>(items: readonly T[], compare: (a: T, b: T) => number): (item: T) => number {
  return (item) => {
    let low = 0;
    for (let high = items.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(items[middle], item) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

/** A plain array with binary search. It inserts by `splice`, or by `push` and `sort`. */
export function plainArray(library: string): Promise<MakeSorted> {
  const resorts = library === 'push + sort';
  return Promise.resolve(({ compare }) => {
    const items: unknown[] = [];
    const lowerBound = searchOf(items, compare);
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
