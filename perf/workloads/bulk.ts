import { shuffled } from '../data.js';
import { kinds, serviceKinds, type Kind } from '../kinds.js';
import { load, loadOurs, loadersFor, ourOrder, peersIn, type Loaders } from '../libraries/ours.js';
import { nodeSizeOf } from '../libraries/sorted-peers.js';
import { BTREES, loadSorted } from '../libraries/sorted.js';
import { OURS, check, grid, rehearse, type Round, type Workload } from '../workload.js';

/** Each library's fastest documented way to make whole sets. */
interface Bulk<S = unknown> {
  fromUnsorted(items: unknown[]): S;
  fromSorted(items: unknown[]): S;
  size(set: S): number;
  union(a: S, b: S): S;
  intersection(a: S, b: S): S;
}

type MakeBulk = (kind: Kind) => Bulk;

/** A typed array sorts numbers several times as fast as a comparer does. */
const sortFor = (kind: Kind, items: unknown[]): unknown[] =>
  kind.family === 'numbers'
    ? Array.from(Float64Array.from(items as number[]).sort())
    : items.toSorted(kind.compare);

async function sortedBtree(library: string): Promise<MakeBulk> {
  const { BTreeEx } = (await import('sorted-btree/extended/index.js')).default;
  return (kind): Bulk<InstanceType<typeof BTreeEx<unknown, unknown>>> => ({
    // Its union drops a key whose value is undefined, so each key is its own value.
    fromSorted: (items) => BTreeEx.bulkLoad(items, items, nodeSizeOf(library), kind.compare),
    fromUnsorted(items) {
      return this.fromSorted(sortFor(kind, items));
    },
    size: (tree) => tree.size,
    union: (a, b) => a.union(b, (key) => key),
    intersection: (a, b) => a.intersect(b, (key) => key),
  });
}

const loaders: Loaders<MakeBulk> = {
  async [OURS]() {
    const library = await loadOurs();
    const { SortedSet } = library;
    return (kind): Bulk<InstanceType<typeof SortedSet<unknown>>> => ({
      fromUnsorted: (items) => new SortedSet<unknown>(items, ourOrder(kind, library)),
      fromSorted: (items) => new SortedSet<unknown>(items, ourOrder(kind, library)),
      size: (set) => set.size,
      union: (a, b) => a.union(b),
      intersection: (a, b) => a.intersection(b),
    });
  },
  ...loadersFor([...BTREES.slice(1), 'sorted-btree 256'], sortedBtree),
};

/** The two sets interleave, and share half of their items. The disjoint ones are the halves of one set. */
function trial(bulk: Bulk, kind: Kind, size: number): Round {
  const all = kind.make(1.5 * size);
  const unsorted = shuffled(all.slice(0, size));
  const inOrder = all.slice(size / 2).sort(kind.compare);
  const [low, high] = [inOrder.slice(0, size / 2), inOrder.slice(size / 2)].map((half) =>
    bulk.fromSorted(half),
  );
  return function* () {
    const made: unknown[] = [];
    yield ['from unsorted', size, () => made.push(bulk.fromUnsorted(unsorted))];
    yield ['from sorted', size, () => made.push(bulk.fromSorted(inOrder))];
    yield ['union', size, () => made.push(bulk.union(made[0], made[1]))];
    yield ['intersection', size, () => made.push(bulk.intersection(made[0], made[1]))];
    yield ['disjoint union', size, () => made.push(bulk.union(low, high))];
    check(made.map((set) => bulk.size(set) / size).join(), '1,1,1.5,0.5,1', 'sizes');
  };
}

export const bulkWorkloads: Workload[] = (['integers', 'words'] as const).flatMap((name) =>
  grid('bulk', name, peersIn(loaders), async (library, mode) => {
    await loadSorted(library.replace('256', '128'), mode);
    const make = await load(loaders, library);
    for (const kind of mode === 'mixed' ? serviceKinds : []) rehearse(trial(make(kind), kind, 500));
    return trial.bind(null, make(kinds[name]), kinds[name]);
  }),
);
