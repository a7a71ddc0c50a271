import { kinds, shuffled, type Kind } from '../data.js';
import { BTREE_NODE_SIZE, HASHING_PEER, loadSorted, ourOrder } from '../libraries/sorted.js';
import { OURS, check, grid, measure, time, type Figures, type Workload } from '../workload.js';

/** Each library's fastest documented way to make whole sets. */
interface Bulk<S = unknown> {
  fromUnsorted(items: unknown[]): S;
  fromSorted(items: unknown[]): S;
  size(set: S): number;
  union(a: S, b: S): S;
  intersection(a: S, b: S): S;
}

const loaders: Record<string, (kind: Kind) => Promise<Bulk>> = {
  async [OURS](kind) {
    const { SortedSet } = await import('sorted-collections');
    const order = ourOrder(kind);
    const build = (items: unknown[]): InstanceType<typeof SortedSet<unknown>> =>
      new SortedSet<unknown>(items, order);
    const bulk: Bulk<ReturnType<typeof build>> = {
      fromUnsorted: build,
      fromSorted: build,
      size: (set) => set.size,
      union: (a, b) => a.union(b),
      intersection: (a, b) => a.intersection(b),
    };
    return bulk;
  },
  async 'sorted-btree'(kind) {
    const { BTreeEx } = (await import('sorted-btree/extended/index.js')).default;
    // Its union drops a key whose value is undefined, so each key is its own value.
    const fromSorted = (items: unknown[]): InstanceType<typeof BTreeEx<unknown, unknown>> =>
      BTreeEx.bulkLoad(items, items, BTREE_NODE_SIZE, kind.compare);
    const bulk: Bulk<ReturnType<typeof fromSorted>> = {
      fromUnsorted: (items) =>
        fromSorted(
          typeof items[0] === 'number'
            ? Array.from(Float64Array.from(items as number[]).sort())
            : items.toSorted(kind.compare),
        ),
      fromSorted,
      size: (tree) => tree.size,
      union: (a, b) => a.union(b, (key) => key),
      intersection: (a, b) => a.intersect(b, (key) => key),
    };
    return bulk;
  },
  async 'js-sdsl'(kind) {
    const { OrderedSet } = await import('js-sdsl');
    const build = (items: unknown[]): InstanceType<typeof OrderedSet<unknown>> =>
      new OrderedSet(items, kind.compare);
    const bulk: Bulk<ReturnType<typeof build>> = {
      fromUnsorted: build,
      fromSorted: build,
      size: (set) => set.size(),
      union(a, b) {
        const result = new OrderedSet<unknown>(a, kind.compare);
        result.union(b);
        return result;
      },
      intersection: (a, b) => build([...a].filter((item) => b.find(item).isAccessible())),
    };
    return bulk;
  },
  async [HASHING_PEER](kind) {
    const { TreeSet } = await import('data-structure-typed');
    const build = (items: unknown[]): InstanceType<typeof TreeSet<unknown>> =>
      new TreeSet<unknown>(items, { comparator: kind.compare });
    const bulk: Bulk<ReturnType<typeof build>> = {
      fromUnsorted: build,
      fromSorted: build,
      size: (set) => set.size,
      union: (a, b) => a.union(b),
      intersection: (a, b) => a.intersection(b),
    };
    return bulk;
  },
};

/** The two sets interleave, and share half of their items. */
function round(bulk: Bulk, kind: Kind, size: number): Figures {
  const all = kind.make(1.5 * size);
  const unsorted = shuffled(all.slice(0, size));
  const inOrder = all.slice(size / 2).sort(kind.compare);
  const made: unknown[] = [];
  const timed = (expectedSize: number, make: () => unknown): number => {
    const figure = time(size, () => made.push(make()));
    check(bulk.size(made.at(-1)), expectedSize, 'size');
    return figure;
  };
  return {
    'from unsorted': timed(size, () => bulk.fromUnsorted(unsorted)),
    'from sorted': timed(size, () => bulk.fromSorted(inOrder)),
    union: timed(1.5 * size, () => bulk.union(made[0], made[1])),
    intersection: timed(size / 2, () => bulk.intersection(made[0], made[1])),
  };
}

export const bulkWorkloads: Workload[] = (['integers', 'words'] as const).flatMap((name) =>
  grid('bulk', name, Object.keys(loaders), async (library, size, mode) => {
    await loadSorted(library, mode);
    for (const kind of mode === 'mixed' ? Object.values(kinds) : [])
      round(await loaders[library](kind), kind, 1000);
    const bulk = await loaders[library](kinds[name]);
    return measure(size, (count) => round(bulk, kinds[name], count));
  }),
);
