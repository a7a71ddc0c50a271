import { below, shuffled, times } from '../data.js';
import { kinds, oneField, twoFields, type Kind, type KindName } from '../kinds.js';
import type { MakeSorted, Sorted } from '../libraries/face.js';
import { CONTAINERS, RIVALS, listLoaders, loadSorted } from '../libraries/sorted.js';
import {
  MILLION,
  MODES,
  OURS,
  OUR_FORMS,
  SIZES,
  check,
  grid,
  rehearse,
  type Round,
  type Workload,
} from '../workload.js';

type Pattern = 'random' | 'ascending' | 'descending' | 'ties';

const MOST_PROBES = 100_000;
/** A round on a container that lasts from one round to the next takes at most this many steps. */
export const MOST_STEPS = 5000;

export function addEach(
  sorted: Sorted,
  items: unknown[],
  from: number = 0,
  to: number = items.length,
): Sorted {
  for (let index = from; index < to; index++) sorted.add(items[index]);
  return sorted;
}

export function countHits(
  sorted: Sorted,
  probes: unknown[],
  from: number = 0,
  to: number = probes.length,
): number {
  let hits = 0;
  for (let index = from; index < to; index++) hits += +sorted.has(probes[index]);
  return hits;
}

export function deleteEach(
  sorted: Sorted,
  items: unknown[],
  from: number = 0,
  to: number = items.length,
): void {
  for (let index = from; index < to; index++) sorted.delete(items[index]);
}

function arrange(items: unknown[], kind: Kind, pattern: Pattern): unknown[] {
  if (pattern === 'ascending') return items.toSorted(kind.compare);
  return pattern === 'descending' ? items.toSorted(kind.compare).reverse() : shuffled(items);
}

/** Adds every item, probes at random with as many hits as misses, and deletes up to 100,000 items. */
function addHasDelete(make: MakeSorted, kind: Kind, pattern: Pattern, map: boolean, size: number): Round {
  const distinct = pattern === 'ties' ? size / 10 : size;
  const misses = Math.ceil(Math.min(distinct, MOST_PROBES) / 2);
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

  return function* () {
    const sorted = make(kind, { map });
    yield ['add', size, (from, to) => addEach(sorted, added, from, to)];
    check(sorted.size(), distinct, 'size');
    let hits = 0;
    yield ['has', probes.length, (from, to) => (hits += countHits(sorted, probes, from, to))];
    check(hits, misses, 'hits');
    yield ['delete', deleted.length, (from, to) => deleteEach(sorted, deleted, from, to)];
    check(sorted.size(), distinct - deleted.length, 'size after deleting');
  };
}

/**
 * A set that has had all of its items replaced once. A round adds new items, probes with as many hits as
 * misses, and deletes the oldest.
 */
function livedIn(make: MakeSorted, kind: Kind, size: number): Round {
  const steps = Math.min(size / 10, MOST_STEPS);
  const all = kind.make(2 * size);
  const copies = kind.copy(all);
  const sorted = addEach(make(kind, {}), all.slice(size));
  all.slice(size).forEach((item, index) => (sorted.delete(item), sorted.add(all[index])));
  let oldest = 0;
  return function* () {
    const at = (offset: number): number => (oldest + offset) % all.length;
    const added = times(steps, (step) => all[at(size + step)]);
    const probes = shuffled(times(2 * steps, (step) => copies[at((step % 2) * size + below(size))]));
    const deleted = times(steps, (step) => copies[at(step)]);
    yield ['has', probes.length, () => check(countHits(sorted, probes), steps, 'hits')];
    yield ['add', steps, () => addEach(sorted, added)];
    yield ['delete', steps, () => deleteEach(sorted, deleted)];
    oldest += steps;
    check(sorted.size(), size, 'size');
  };
}

/** Inserts a few items into a full list and deletes them again, which an array can bear at every size. */
function listEdits(make: MakeSorted, kind: Kind, isArray: boolean, size: number): Round {
  const edits = Math.min(size, isArray ? 100 : MOST_STEPS);
  const all = kind.make(size + edits);
  const list = make(kind, {});
  if (isArray)
    for (const item of all.slice(edits).sort(kind.compare)) (list.native() as unknown[]).push(item);
  else addEach(list, all.slice(edits));
  const added = all.slice(0, edits);
  const deleted = shuffled(added);
  return function* () {
    yield ['insert', edits, () => addEach(list, added)];
    check(countHits(list, added), edits, 'hits');
    yield ['delete', edits, () => deleteEach(list, deleted)];
    check(list.size(), size, 'size');
  };
}

/** To save time, only one kind from each family is measured at a million. */
const AT_A_MILLION = /^(integers|words|pairs|keyed|comparer), random/;

/** The rivals, and the libraries that win some cells at this size. */
const peersOfSets = (size: number): string[] => [
  ...RIVALS,
  ...(size <= 1000 ? ['sonic-forest', 'bintrees'] : []),
];

function setGrid(group: string, input: string, trial: (make: MakeSorted, size: number) => Round): Workload[] {
  const peers = (size: number): string[] =>
    peersOfSets(size).filter((peer) => group !== 'map' || peer !== 'bintrees');
  const sizes = SIZES.filter((size) => size < MILLION || (group === 'set' && AT_A_MILLION.test(input)));
  return grid(
    group,
    input,
    peers,
    async (library, mode) => trial.bind(null, await loadSorted(library, mode)),
    sizes,
    MODES,
  );
}

/**
 * Ours runs with the hand-written comparer, and each other form of the order runs beside it as one more
 * library.
 */
function formGrid(input: string, forms: Record<string, Kind>): Workload[] {
  const others = Object.entries(OUR_FORMS).filter(([form]) => form in forms);
  const peers = (size: number): string[] => [
    ...others.map(([, name]) => name),
    // The peers' figures for one field are among those of the sets.
    ...('key' in forms ? [] : peersOfSets(size)),
  ];
  const trial: Workload['load'] = async (library, mode) => {
    const form = others.find(([, name]) => name === library)?.[0];
    return livedIn.bind(null, await loadSorted(form ? OURS : library, mode), forms[form ?? 'comparer']);
  };
  return grid('forms', input, peers, trial, [30, 1000, 100_000], ['single']);
}

function basic(group: 'set' | 'map', name: KindName, pattern: Pattern): Workload[] {
  return setGrid(group, `${name}, ${pattern}`, (make, size) =>
    addHasDelete(make, kinds[name], pattern, group === 'map', size),
  );
}

function lists(name: KindName): Workload[] {
  const peers = (size: number): string[] => [
    ...CONTAINERS,
    'splice',
    ...(size > 1000 ? [] : ['push + sort']),
  ];
  return grid('list', name, peers, async (library, mode) =>
    listEdits.bind(
      null,
      await loadSorted(library, mode, listLoaders),
      kinds[name],
      /splice|push/.test(library),
    ),
  );
}

/** For the chart. The sets among the peers can stand in for a list, as no two keys tie. */
const inserts = grid(
  'insert',
  'keyed',
  [...RIVALS, 'splice', 'push + sort'],
  async (library, mode) => {
    const make = await loadSorted(library, mode, /btree|sdsl/.test(library) ? undefined : listLoaders);
    return (size) => {
      const round = listEdits(make, kinds.keyed, /splice|push/.test(library), size);
      // An array that grew in the first timed round would stay young, and so be faster at some sizes than at
      // others.
      rehearse(round);
      return round;
    };
  },
  [30, 100, 1000, 10_000, 100_000],
  ['single'],
);

export const setWorkloads: Workload[] = [
  ...(Object.keys(kinds) as KindName[]).flatMap((name) => basic('set', name, 'random')),
  ...(['ascending', 'descending', 'ties'] as const).flatMap((pattern) => basic('set', 'integers', pattern)),
  ...Object.entries(twoFields).flatMap(([fields, forms]) =>
    Object.entries(forms).flatMap(([form, kind]) =>
      setGrid('rows', `${fields}, ${form}`, (make, size) => livedIn(make, kind, size)),
    ),
  ),
  ...Object.entries({ ...oneField, ...twoFields }).flatMap(([fields, forms]) => formGrid(fields, forms)),
  ...(['integers', 'words'] as const).flatMap((name) => basic('map', name, 'random')),
  ...(['doubles', 'keyed'] as const).flatMap(lists),
  ...inserts,
];
