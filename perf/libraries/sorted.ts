import { serviceKinds } from '../kinds.js';
import { OURS, check, type Mode } from '../workload.js';
import { total, totalBy, type MakeSorted } from './face.js';
import { load, loadOurs, loadersFor, ourOrder, type Loaders } from './ours.js';
import {
  bintrees,
  functionalTree,
  jsSdsl,
  plainArray,
  sonicForest,
  sortedArray,
  sortedBtree,
  sortedContainers,
} from './sorted-peers.js';

async function ours(name: 'SortedSet' | 'SortedList'): Promise<MakeSorted> {
  const library = await loadOurs();
  return (kind, needs) => {
    if (needs.map) {
      let map = new library.SortedMap<unknown, boolean>(
        null,
        kind.order === 'natural' ? undefined : kind.compare,
      );
      return {
        add: (key) => map.set(key, true),
        has: (key) => map.get(key) === true,
        delete: (key) => map.delete(key),
        size: () => map.size,
        native: () => map,
        snapshot() {
          const kept = map;
          map = kept.clone();
          return kept;
        },
      };
    }
    const set = new (library[name] as typeof library.SortedSet)<unknown>(null, ourOrder(kind, library));
    return {
      add: (item) => set.add(item),
      has: (item) => set.has(item),
      delete: (item) => set.delete(item),
      size: () => set.size,
      native: () => set,
      iterate: () => total(set),
      forEach: () => totalBy((add) => set.forEach(add)),
      rangeSums: [(from, through) => total(set.range({ from, through }))],
      floor: (item) => set.floor(item),
      ceiling: (item) => set.ceiling(item),
      elementAt: (index) => set.elementAt(index),
      rank: (item) => set.indexOf(item),
      rangeSize: (from, through) => set.range({ from, through }).size,
      enter(item, count) {
        const rank = set.insertInPlace(item);
        return { rank, page: set.slice(rank, rank + count) };
      },
      expire: (before) => set.range({ before }).clear(),
    };
  };
}

/**
 * sorted-btree with three sizes of node, and sorted-containers with three load factors, of which the last is
 * its default.
 */
export const BTREES: readonly string[] = ['sorted-btree 32', 'sorted-btree 64', 'sorted-btree 128'];
export const CONTAINERS: readonly string[] = [32, 64, 1000].map((factor) => `sorted-containers ${factor}`);
/** The libraries that the README names, which run wherever they can do the work. */
export const RIVALS: readonly string[] = [...BTREES, ...CONTAINERS, 'js-sdsl'];

const setLoaders: Loaders<MakeSorted> = {
  [OURS]: () => ours('SortedSet'),
  ...loadersFor(BTREES, sortedBtree),
  ...loadersFor(CONTAINERS, sortedContainers),
  'js-sdsl': jsSdsl,
  'sonic-forest': sonicForest,
  bintrees,
  'functional-red-black-tree': functionalTree,
};

export const listLoaders: Loaders<MakeSorted> = {
  [OURS]: () => ours('SortedList'),
  ...loadersFor(CONTAINERS, sortedArray),
  splice: plainArray,
  'push + sort': plainArray,
};

/**
 * Loads one library. In a mixed process, it is first put to work on twelve kinds of key, as sets and as maps.
 */
export async function loadSorted(library: string, mode: Mode, loaders = setLoaders): Promise<MakeSorted> {
  const make = await load(loaders, library);
  const count = library === 'push + sort' ? 50 : 1200;
  for (const kind of mode === 'mixed' ? serviceKinds : []) {
    const items = kind.make(count);
    for (const map of kind.order === 'key' ? [false] : [false, true]) {
      const sorted = make(kind, { map });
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
