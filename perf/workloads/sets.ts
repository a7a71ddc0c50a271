import { below, shuffled, times } from '../data.js';
import { kinds, type Kind, type KindName } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { BTREES, listLoaders, loadSorted } from '../libraries/sorted.js';
import { OURS, check, grid, measure, time, type Figures, type Workload } from '../workload.js';

type Pattern = 'random' | 'ascending' | 'descending' | 'ties';

const MOST_PROBES = 100_000;

export function addEach(sorted: Sorted, items: unknown[]): Sorted {
  for (let index = 0; index < items.length; index++) sorted.add(items[index]);
  return sorted;
}

export function countHits(sorted: Sorted, probes: unknown[]): number {
  let hits = 0;
  for (let index = 0; index < probes.length; index++) hits += +sorted.has(probes[index]);
  return hits;
}

export function deleteEach(sorted: Sorted, items: unknown[]): void {
  for (let index = 0; index < items.length; index++) sorted.delete(items[index]);
}

function arrange(items: unknown[], kind: Kind, pattern: Pattern): unknown[] {
  if (pattern === 'ascending') return items.toSorted(kind.compare);
  return pattern === 'descending' ? items.toSorted(kind.compare).reverse() : shuffled(items);
}

/** Adds every item, probes at random with as many hits as misses, and deletes up to 100,000 items. */
function addHasDelete(make: MakeSorted, kind: Kind, pattern: Pattern, map: boolean, size: number): Figures {
  const distinct = pattern === 'ties' ? size / 10 : size;
  const misses = Math.min(distinct, MOST_PROBES) / 2;
  const all = kind.make(distinct + misses);
  const stored = all.slice(misses);
  const added = arrange(
    times(size, (index) => stored[index % distinct]),
    kind,
    pattern,
  );
  const probes = kind.copy(
    shuffled([...all.slice(0, misses), ...times(misses, () => stored[below(distinct)])]),
  );
  const deleted = kind.copy(arrange(stored, kind, pattern).slice(0, MOST_PROBES));

  const sorted = make(kind, { map });
  const add = time(size, () => addEach(sorted, added));
  check(sorted.size(), distinct, 'size');
  const has = time(probes.length, () => check(countHits(sorted, probes), misses, 'hits'));
  const remove = time(deleted.length, () => deleteEach(sorted, deleted));
  check(sorted.size(), distinct - deleted.length, 'size after deleting');
  return { add, has, delete: remove };
}

/** Deletes the oldest item, which lies anywhere in the order, and adds a new one. */
function churn(make: MakeSorted, kind: Kind, size: number): Figures {
  const steps = Math.min(size, MOST_PROBES);
  const all = kind.make(size + steps);
  const sorted = addEach(make(kind, {}), all.slice(0, size));
  const figure = time(steps, () => {
    for (let step = 0; step < steps; step++) {
      sorted.delete(all[step]);
      sorted.add(all[size + step]);
    }
  });
  check(sorted.size(), size, 'size');
  check(countHits(sorted, [all[0], all.at(-1)]), 1, 'hits');
  return { churn: figure };
}

/** Inserts a few items into a full list and deletes them again, which an array can bear at every size. */
function listEdits(make: MakeSorted, kind: Kind, isArray: boolean, size: number): Figures {
  const edits = Math.min(size, isArray ? 500 : 50_000);
  const all = kind.make(size + edits);
  const list = make(kind, {});
  if (isArray)
    for (const item of all.slice(edits).sort(kind.compare)) (list.native() as unknown[]).push(item);
  else addEach(list, all.slice(edits));
  const added = all.slice(0, edits);
  const deleted = shuffled(added);
  const insert = time(edits, () => addEach(list, added));
  check(countHits(list, added), edits, 'hits');
  const remove = time(edits, () => deleteEach(list, deleted));
  check(list.size(), size, 'size');
  return { insert, delete: remove };
}

/** One kind from each family. To save time, only these are measured at a million, or in a single-type process at 1,000. */
const REPRESENTATIVES = /^(integers|words|tenant and time|keyed|comparer), random/;

/** The peers that win at each size. The winners at one size join those of the next. */
function peersAt(size: number, group: string): string[] {
  if (size > 1000) return [...BTREES, 'sorted-containers'];
  return [
    'sorted-btree 128',
    'sorted-containers',
    'js-sdsl',
    'sonic-forest',
    ...(group === 'set' ? ['bintrees'] : []),
  ];
}

function setGrid(group: string, input: string, run: (make: MakeSorted, size: number) => Figures): Workload[] {
  const everywhere = REPRESENTATIVES.test(input);
  return grid(group, input, [], async (library, size, mode) => {
    const make = await loadSorted(library, mode);
    return measure(size, (count) => run(make, count));
  })
    .filter(({ size, mode }) =>
      size === 1_000_000 ? everywhere && mode === 'mixed' : everywhere || size > 1000 || mode === 'mixed',
    )
    .map((workload) => ({ ...workload, libraries: [OURS, ...peersAt(workload.size, group)] }));
}

function basic(group: 'set' | 'map', name: KindName, pattern: Pattern): Workload[] {
  return setGrid(group, `${name}, ${pattern}`, (make, size) =>
    addHasDelete(make, kinds[name], pattern, group === 'map', size),
  );
}

function lists(name: KindName, libraries: string[], sizes: number[]): Workload[] {
  const run: Parameters<typeof grid>[3] = async (library, size, mode) => {
    const make = await loadSorted(library, mode, listLoaders);
    const isArray = library === 'splice' || library === 'push + sort';
    return measure(size, (count) => listEdits(make, kinds[name], isArray, count));
  };
  return grid('list', name, [OURS, 'sorted-containers', ...libraries], run, sizes, ['mixed']);
}

export const setWorkloads: Workload[] = [
  ...(Object.keys(kinds) as KindName[]).flatMap((name) => basic('set', name, 'random')),
  ...(['ascending', 'descending', 'ties'] as const).flatMap((pattern) => basic('set', 'integers', pattern)),
  ...setGrid('set', 'integers, churn', (make, size) => churn(make, kinds.integers, size)),
  ...(['integers', 'words'] as const).flatMap((name) => basic('map', name, 'random')),
  ...(['doubles', 'keyed'] as const).flatMap((name) => [
    ...lists(name, ['splice', 'push + sort'], [1000]),
    ...lists(name, ['splice'], [100_000, 1_000_000]),
  ]),
];
