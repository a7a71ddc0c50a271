// Compiled, never run. An unused @ts-expect-error is an error too.
import {
  Deque,
  IndexedList,
  IntervalMap,
  IntervalSet,
  LinkedList,
  PriorityQueue,
  SortedList,
  SortedMap,
  SortedSet,
  alignSorted,
  ascending,
  binarySearch,
  largest,
  mergeSortedAsync,
  type IReadonlyCollection,
  by,
  descending,
  inOrderOf,
  nullsLast,
  type ICollection,
  type ILinkedListNode,
  type IQueueHandle,
  type IRange,
  type IRangeView,
  type IAggregate,
  type IAggregator,
  type IBounds,
  type IInterval,
  type IIntervalEntry,
  type Change,
  RankedMap,
  runningMax,
  runningSum,
  startingWith,
  lowerBound,
  upperBound,
  tupleOrder,
  type ISortedCollection,
  type Order,
  type ReadonlyContainer,
} from 'sorted-collections';

type Same<A, B> =
  (<V>(value: V) => V extends A ? 1 : 2) extends <V>(value: V) => V extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(proof: Same<A, B>): void };

interface Job {
  name: string;
  priority: number;
}
declare const jobs: Job[];
declare const job: Job;
declare const versions: { compareTo(other: { major: number }): number; major: number }[];
declare const jobOrder: Order<Job, number>;

// Inference
typeOf(new SortedSet([10, 9])).is<SortedSet<number>>(true);
typeOf(new SortedSet([10, 9], descending).first()).is<number | undefined>(true);
typeOf(new SortedList(jobs, { key: (job) => job.priority })).is<SortedList<Job, number>>(true);
typeOf(new SortedList(jobs, { key: (job) => job.priority, comparer: descending })).is<
  SortedList<Job, number>
>(true);
typeOf(new SortedList(jobs, (a, b) => a.priority - b.priority)).is<SortedList<Job>>(true);
typeOf(new SortedList(jobs, jobOrder)).is<SortedList<Job, number>>(true);
typeOf(
  new SortedSet(
    jobs,
    by((job: Job) => job.priority, descending).thenBy((job) => job.name),
  ),
).is<SortedSet<Job>>(true);
typeOf(new SortedSet(['a'], new Intl.Collator())).is<SortedSet<string>>(true);
typeOf(new SortedList([1, null], nullsLast(descending)).elementAt(0)).is<number | null>(true);
typeOf(
  new PriorityQueue<Job, number>([], { key: (job) => job.priority, comparer: descending }).insertInPlace(job),
).is<IQueueHandle<Job>>(true);
typeOf(new Deque(jobs, { maxSize: 3, key: (job) => job.name }).range({ from: 'a' })).is<
  IRangeView<Job, string>
>(true);
typeOf(new LinkedList(jobs).push(job)).is<ILinkedListNode<Job>>(true);
typeOf([...new SortedSet([1]).reversed()]).is<number[]>(true);

// Natural orders need no comparer
export const natural = [
  new SortedSet<string>(),
  new SortedList([new Date()]),
  new SortedSet<[number, string]>([]),
  new SortedSet<number | bigint>(null),
  new PriorityQueue([new Uint8Array()]),
  new SortedSet(versions),
  new SortedSet(['low'], inOrderOf(['low', 'high'])),
];
export const inferredFromTarget: SortedSet<number> = new SortedSet();
export const generic = <T extends number | string>(items: T[]) => new SortedSet<T>(items, ascending);
export const genericOrder = <T, K>(items: T[], order: Order<T, K>) => new SortedSet(items, order);

// Callbacks among the arguments get their types from the constructor
new SortedSet<[string, number]>(jobs.map((each) => [each.name, each.priority]));
new SortedList<[string, number]>(
  jobs.map((each) => [each.name, each.priority]),
  descending,
);
new Deque<{ state: 'new' }>(
  jobs.map(() => ({ state: 'new' })),
  { maxSize: 3 },
);
new LinkedList<[Job, number]>(jobs.map((each, index) => [each, index]));
new SortedMap(jobs.map((each) => [each.name, each]));
new SortedMap<string, [number]>(
  jobs.map((each) => [each.name, [each.priority]]),
  descending,
);
new SortedSet<Job, [string, number]>(jobs, { key: (each: Job) => [each.name, each.priority] });
new PriorityQueue<Job, [string, number]>(jobs, { key: (each) => [each.name, each.priority] });
new Deque<Job, [number]>(jobs, { key: (each: Job) => [each.priority], maxSize: 3 });
new SortedSet(
  jobs,
  by((each) => each.priority),
);
new SortedSet(
  jobs,
  by((each) => each.priority, descending),
);
new PriorityQueue<Job>(
  [],
  by((each) => each.name),
);
new Deque(
  jobs,
  by((each) => each.name),
);
new SortedList(jobs, { key: (each) => each.name, comparer: (a, b) => a.length - b.length });
new SortedList(jobs, { comparer: (a, b) => a.priority - b.priority });
export const fromTarget: SortedSet<[string, number]> = new SortedSet(
  jobs.map((each) => [each.name, each.priority]),
);

// Generic code
export const constrained = <T extends number | string>(items: T[]): SortedSet<T> => new SortedSet(items);
export const constrainedQueue = <T extends Date>(items: T[]) => new PriorityQueue(items).peek()?.getTime();
export const constrainedMap = <K extends string, V>() => new SortedMap<K, V>();
export const anyMap = <K, V>() => new SortedMap<K, V>();
export class Tags<T extends string> extends SortedList<T> {
  readonly items = 'a name that the library leaves free';
  constructor(tags: T[]) {
    super(tags);
  }
}
typeOf(new SortedSet([], { key: (each: Job) => each.priority })).is<SortedSet<Job, number>>(true);
typeOf(
  new SortedSet(
    jobs,
    by<Job>((each) => each.priority, descending).thenBy((each) => each.name),
  ),
).is<SortedSet<Job>>(true);
jobs.sort(by<Job>((each) => each.name, new Intl.Collator()));
jobs.sort(by((each) => each.priority, descending));
// @ts-expect-error: a job has no natural order, and nor has a kind of job
export const unordered = <T extends Job>(items: T[]) => new SortedSet(items);

// Totals, ranks, changes and prefixes
declare const asks: SortedMap<number, number>;
const volume = asks.aggregate(runningSum(([, quantity]) => quantity));
typeOf([volume.total({ through: 101 }), volume.findIndex((sum) => sum >= 500)]).is<number[]>(true);
const byPriority = new SortedList(jobs, jobOrder);
typeOf([
  ...byPriority.aggregate(runningMax((each) => each.priority)).where((most) => most > 1, { before: 5 }),
]).is<Job[]>(true);
typeOf(
  new SortedSet(['a']).aggregate({ empty: '', measure: (text) => text, combine: (a, b) => a + b }).total(),
).is<string>(true);
typeOf(asks.clone().aggregate(volume)).is<typeof volume>(true);
typeOf(
  new SortedSet(jobs, { key: (each) => each.name })
    .aggregate(byPriority.aggregate(runningMax((each) => each.priority)))
    .total({ from: 'a' }),
).is<number>(true);
typeOf(asks.restore(asks.clone())).is<typeof asks>(true);
// @ts-expect-error: the aggregate measures entries
byPriority.aggregate(volume);
// @ts-expect-error: a list cannot take a set's place
new SortedSet([1]).restore(new SortedList([1]));
typeOf([...asks.changesSince(asks)]).is<Change<[number, number]>[]>(true);
export const ranked: Map<string, number> = new RankedMap<string, number>([], descending);
typeOf(new RankedMap([['a', 1]], descending)).is<RankedMap<string, number>>(true);
typeOf(new RankedMap([], { key: (each: Job) => each.priority })).is<RankedMap<unknown, Job, number>>(true);
typeOf(new RankedMap([[1, job]], { key: (each) => each.name }).range({ prefix: 'a' }).keys().next().value).is<
  number | undefined
>(true);
typeOf(SortedMap.groupBy(jobs, (each) => each.name, descending)).is<SortedMap<string, Job[]>>(true);
typeOf(new Deque([1, 'a']).filter((each) => typeof each === 'string')).is<string[]>(true);
typeOf(
  asks
    .range({})
    .range({})
    .reduce((text, [key]) => text + String(key), ''),
).is<string>(true);
const tuples = new SortedSet<[string, number, string]>(
  [],
  tupleOrder(ascending, descending, new Intl.Collator()),
);
tuples.range({ prefix: ['tenant'], after: ['tenant', 5, 'a'] });
new SortedSet(jobs, {
  key: (each) => [each.name, each.priority],
  comparer: tupleOrder(ascending, descending),
}).range({ prefix: ['a'] });
new SortedSet(jobs, {
  key: (each): [number, string] => [each.priority, each.name],
  comparer: tupleOrder(descending, new Intl.Collator()),
}).range({ prefix: [1] });
// @ts-expect-error: the first element is a string
tuples.range({ prefix: [5] });
// @ts-expect-error: numbers have no prefix
asks.range({ prefix: 'a' });
new SortedSet<'ab' | 'cd'>().range({ prefix: 'a' });
// @ts-expect-error: a job is no number
byPriority.aggregate(runningSum());
// @ts-expect-error: a job has no natural order
new RankedMap<string, Job>();

// Ties in a ranked map
const board = new RankedMap<string, number>([], { comparer: descending, ties: ascending });
typeOf(board.merge([['a', 1]], (old, added) => old + added).upperBound(1, 'a')).is<number>(true);
typeOf(new RankedMap([['a', 1]], { ties: ascending })).is<RankedMap<string, number>>(true);
typeOf(new RankedMap([['a', job]], { key: (each) => each.priority, ties: (a, b) => a.localeCompare(b) })).is<
  RankedMap<string, Job, number>
>(true);
[1, 2].map(board.lowerBound.bind(board));
export const widerBoard: RankedMap<string | number, number> = board;
// @ts-expect-error: the keys are strings
board.upperBound(1, 2);
// @ts-expect-error: so are those that ties compares
new RankedMap<string, number>([], { ties: (a: number, b: number) => a - b });

// Bounds on leading columns
tuples
  .range({ from: startingWith(['a']), through: startingWith(['b', 5]) })
  .range({ after: startingWith([]) });
tuples.range({ prefix: ['tenant', 5, startingWith('pol')] });
tuples.higher(startingWith([startingWith('ten')]));
tuples.aggregate(runningSum(([, count]) => count)).total({ before: startingWith(['a']) });
new SortedMap([['ab', 1]]).range({}).range({ through: startingWith('a') });
new SortedSet(jobs, { key: (each) => [each.name, each.priority] }).floor(startingWith(['a']));
new SortedSet([new Uint8Array()]).lowerBound(startingWith(Uint8Array.of(1)));
new PriorityQueue(['a']).range({ through: startingWith('a') });
new Deque(['a']).range({ through: startingWith('a') });
new LinkedList(['a']).range({ through: startingWith('a') });
lowerBound(['a'], startingWith('a'), descending);
upperBound(jobs, startingWith('a'), { key: (each) => each.name });
upperBound(jobs, 'a', { key: (each) => each.name });
export function anyBounds<K>(set: SortedSet<K>, bounds: IBounds<K>, key: K) {
  return [set.range(bounds), set.floor(key)];
}
declare function keyTypeOf<T, K>(collection: ICollection<T, K>): K;
declare function sortedKeyTypeOf<T, K>(collection: ISortedCollection<T, K>): K;
declare function searchedType<K>(collection: { floor(key: K): unknown }): K;
typeOf([keyTypeOf(byPriority), sortedKeyTypeOf(byPriority), searchedType(asks)]).is<number[]>(true);
declare const others: [Deque<string>, LinkedList<string>, PriorityQueue<string>];
typeOf([keyTypeOf(others[0]), keyTypeOf(others[1]), keyTypeOf(others[2])]).is<string[]>(true);
export const boundsOf = (...[bounds]: Parameters<SortedMap<number, 1>['range']>): number | undefined =>
  bounds.from;
export class OldOverrides extends SortedSet<string> {
  override range(bounds: IBounds<string>): IRangeView<string> {
    return super.range(bounds);
  }
  override aggregate<S>(aggregator: IAggregator<string, S>): IAggregate<string, S> {
    return super.aggregate(aggregator);
  }
  override floor(key: string): string | undefined {
    return super.floor(key.trim());
  }
}
// @ts-expect-error: the first element is a string
tuples.floor(startingWith([5]));
// @ts-expect-error: the second is a number
tuples.range({ prefix: ['tenant', startingWith('5')] });
// @ts-expect-error: numbers have no prefix
asks.floor(startingWith('a'));
// @ts-expect-error: nor in an array
lowerBound([1], startingWith('a'));
// @ts-expect-error: a bound is no item
tuples.add(startingWith(['a']));
// @ts-expect-error: only startingWith makes such a bound
tuples.floor({ prefix: ['a'] });

// A narrower item type still fits a wider one
declare const urgent: SortedSet<Job & { urgent: true }>;
declare const letters: {
  set: SortedSet<'a' | 'b'>;
  bounds: IBounds<'a'>;
  map: SortedMap<'a', 1>;
  deque: PriorityQueue<'a'>;
};
export const wider: [SortedSet<Job>, IRange<Job>, ICollection<Job>] = [urgent, urgent.range({}), urgent];
export const widerKeys: [
  SortedSet<string>,
  IBounds<string | number>,
  SortedMap<string, number>,
  PriorityQueue<unknown>,
] = [letters.set, letters.bounds, letters.map, letters.deque];
export class Bounded extends Deque<number> {
  override maxSize = 5;
}

// Edits
typeOf(byPriority.edit(job, (each) => (each.priority = 0))).is<number>(true);
typeOf([...new PriorityQueue(jobs, jobOrder).unordered()]).is<Job[]>(true);
// @ts-expect-error: the callback gets an item
byPriority.edit(job, (priority: number) => priority);

// A list in the caller's order
const playlist = new IndexedList(jobs, { key: (each) => each.name });
typeOf(playlist.clone().move(0, 1).rotate(1).restore(playlist)).is<IndexedList<Job, string>>(true);
typeOf(playlist.splice(0, 1, job)).is<Job[]>(true);
typeOf([...playlist.changesSince(playlist)]).is<Change<Job>[]>(true);
const effort = new IndexedList(jobs).aggregate(runningSum((each) => each.priority));
typeOf(playlist.aggregate(effort)).is<IAggregate<Job, number, number>>(true);
// @ts-expect-error: the bounds of its aggregates are indexes
playlist.aggregate(effort).total({ from: 'a' });
// @ts-expect-error: it has no such option
new IndexedList([1], { maxSize: 1 });

// Intervals
const busy = new IntervalSet([{ start: new Date(0), end: new Date(1) }]);
typeOf(busy.union(busy).restore(busy.clone())).is<IntervalSet<Date>>(true);
typeOf(busy.firstGap(new Date(0), 60_000)).is<Date | undefined>(true);
typeOf([...busy.changesSince(busy)]).is<Change<IInterval<Date>>[]>(true);
const holders = new IntervalMap([{ start: 0n, end: 9n, value: job }], {
  equals: (a, b) => a.name === b.name,
});
typeOf(holders.update(1n, 2n, (value) => value ?? job)).is<IntervalMap<bigint, Job>>(true);
typeOf(holders.overlapping(0n, 1n)).is<IIntervalEntry<bigint, Job>[]>(true);
typeOf(holders.gaps(0n, 1n)).is<IInterval<bigint>[]>(true);
typeOf(holders.aggregate(runningSum(({ value }) => value.priority)).total({ from: 1n })).is<number>(true);
typeOf(new IntervalSet([{ start: 9, end: 1 }], descending)).is<IntervalSet<number>>(true);
export const stretches: IReadonlyCollection<IInterval<bigint>> = holders;
export const emptyIntervals = <K, V>() => [new IntervalSet<K>(), new IntervalMap<K, V>()];
// @ts-expect-error: a job has no natural order
new IntervalSet<Job>();
// @ts-expect-error: a set has no values
new IntervalSet<number>([], { equals: Object.is });
// @ts-expect-error: the keys are dates
busy.add(1, 2);

// Shared interfaces
export const collections: ICollection<number>[] = [
  new SortedList([1]),
  new SortedSet([1]),
  new Deque([1]),
  new LinkedList([1]),
  new IndexedList([1]),
  new PriorityQueue([1]),
];
export const sorted: ISortedCollection<Job, number>[] = [
  new SortedList(jobs, jobOrder),
  new SortedSet(jobs, jobOrder),
];

// Drop-in types
export const asSet: Set<number> = new SortedSet([1]);
export const keyedAsSet: Set<Job> = new SortedSet(jobs, jobOrder);
export const asReadonlySet: ReadonlySet<number> = new SortedSet([1]);
export const asMap: Map<string, Job> = new SortedMap<string, Job>();
export const asReadonlyMap: ReadonlyMap<string, number> = new SortedMap([['a', 1]]);
export const entries: IReadonlyCollection<[string, number], number> = new SortedMap([['a', 1]]);
typeOf(new SortedMap([['a', 1]], descending)).is<SortedMap<string, number>>(true);
typeOf(new SortedMap(new Map([[1, jobs]])).floor(1)).is<[number, Job[]] | undefined>(true);
typeOf(new SortedSet([1]).union(new Set([2])).intersection(new Map([[1, 'a']]))).is<SortedSet<number>>(true);

// Functions
typeOf(largest(jobs, 3, { key: (job) => job.priority })).is<Job[]>(true);
typeOf(binarySearch(new Float64Array(), 1, descending)).is<number>(true);
typeOf([...alignSorted([jobs, jobs], jobOrder)]).is<(Job | undefined)[][]>(true);
typeOf(mergeSortedAsync([mergeSortedAsync([[1]]), [2]])).is<AsyncGenerator<number, undefined>>(true);

// @ts-expect-error: searches take the key
binarySearch(jobs, 'a', jobOrder);
// @ts-expect-error: a job is no natural key
new SortedMap<Job, number>();
// @ts-expect-error: a map's order takes no key
new SortedMap([['a', 1]], { key: String });
// @ts-expect-error: a job has no natural order
new SortedSet(jobs);
// @ts-expect-error: nor without items
new SortedList<Job>();
// @ts-expect-error: nor with an empty array
new PriorityQueue<Job>([]);
// @ts-expect-error: undefined is no order
new SortedSet(jobs, undefined);
// @ts-expect-error: null needs nullsFirst or nullsLast
new SortedList([1, null]);
// @ts-expect-error: a comparer returns a number
new SortedList([1], (a, b) => a > b);
// @ts-expect-error: searches take the key
new SortedList(jobs, { key: (job) => job.priority }).floor(job);
// @ts-expect-error: there is no bound named "to"
new SortedSet([1]).range({ to: 1 });
// @ts-expect-error: links are read-only
new LinkedList([1]).push(2).next = undefined;

// Read-only containers
type AnyContainer =
  | SortedList<Job>
  | SortedSet<Job>
  | SortedMap<string, Job>
  | RankedMap<string, Job>
  | PriorityQueue<Job>
  | Deque<Job>
  | LinkedList<Job>
  | IndexedList<Job>
  | IntervalSet<number>
  | IntervalMap<number, Job>
  | ReturnType<SortedMap<string, Job>['range']>;
type Write =
  | ('add' | 'addAll' | 'push' | 'unshift' | 'set' | 'setAt' | 'merge' | 'replace' | 'update' | 'restore')
  | ('insertInPlace' | 'insertAt' | 'insertAll' | 'insertBefore' | 'insertAfter' | 'splice')
  | ('getOrInsert' | 'getOrInsertComputed')
  | ('delete' | 'deleteAt' | 'deleteKey' | 'deleteSlice' | 'deleteWhere' | 'remove' | 'clear')
  | ('pop' | 'shift' | 'drain')
  | ('sort' | 'reverse' | 'rotate' | 'move' | 'moveToFront' | 'moveToBack' | 'moveBefore' | 'moveAfter')
  | ('edit' | 'reposition' | 'reorder');
type Kept<C> = C extends unknown ? keyof ReadonlyContainer<C> : never;
type Dropped<C> = C extends unknown ? Exclude<keyof C, keyof ReadonlyContainer<C>> : never;
// A new member fails here until it is listed, either as a write above or as a read in the library.
typeOf(null as unknown as Dropped<AnyContainer>).is<Write>(true);
typeOf(null as unknown as Kept<AnyContainer> & Write).is<never>(true);

const toView = <T, K>(list: SortedList<T, K>): ReadonlyContainer<SortedList<T, K>> => list;
const firstOf = <T, K>(list: ReadonlyContainer<SortedList<T, K>>) => list.first();
const valueOf = <K, V>(map: ReadonlyContainer<SortedMap<K, V>>, key: K) =>
  map.range({ from: key }).at(0)?.[1];
const view = toView(new SortedList(jobs, jobOrder));
const mapView: ReadonlyContainer<SortedMap<string, Job>> = new SortedMap<string, Job>();
export const views: [
  ReadonlyContainer<SortedSet<number>>,
  ReadonlyContainer<RankedMap<string, number>>,
  ReadonlyContainer<PriorityQueue<number>>,
  ReadonlyContainer<Deque<number>>,
  ReadonlyContainer<LinkedList<number>>,
  ReadonlyContainer<IndexedList<number>>,
  ReadonlyContainer<IntervalSet<number>>,
  ReadonlyContainer<IntervalMap<number, string>>,
  ReadonlyContainer<ICollection<number>>,
  IReadonlyCollection<Job>,
] = [
  new SortedSet([1]),
  new RankedMap([['a', 1]]),
  new PriorityQueue([1]),
  new Deque([1]),
  new LinkedList([1]),
  new IndexedList([1]),
  new IntervalSet<number>(),
  new IntervalMap<number, string>(),
  new SortedSet([1]),
  view,
];
typeOf(firstOf(view)).is<Job | undefined>(true);
typeOf(firstOf(new SortedList([1]))).is<number | undefined>(true);
typeOf(valueOf(new SortedMap([['a', job]]), 'a')).is<Job | undefined>(true);
typeOf([...view.range({ from: 1 }).map((each) => each.name)]).is<string[]>(true);
typeOf(view.clone()).is<SortedList<Job, number>>(true);
typeOf([...mapView.range({ prefix: 'a' }).range({ from: 'ab' }).values()]).is<Job[]>(true);
// @ts-expect-error: it only reads
typeOf(view.add);
// @ts-expect-error: nor can its ranges clear
typeOf(view.range({ from: 1 }).clear);
// @ts-expect-error: at any depth
typeOf(mapView.range({}).range({}).range({}).clear);
// @ts-expect-error: its bounds are keys
view.range({ from: 'a' });
// @ts-expect-error: it is no ordinary container
toView(view);

// A read-only container serves wherever another container is only read
declare function readonlyOf<C>(container: C): ReadonlyContainer<C>;
const jobSet = new SortedSet(jobs, jobOrder);
typeOf([...byPriority.restore(view).changesSince(view), ...view.changesSince(view)]).is<Change<Job>[]>(true);
jobSet.restore(readonlyOf(jobSet)).changesSince(readonlyOf(jobSet));
asks.restore(readonlyOf(asks)).changesSince(readonlyOf(asks));
board.restore(readonlyOf(board)).changesSince(readonlyOf(board));
playlist.restore(readonlyOf(playlist)).changesSince(readonlyOf(playlist));
holders.restore(readonlyOf(holders)).changesSince(readonlyOf(holders));
busy.restore(readonlyOf(busy)).changesSince(readonlyOf(busy));
typeOf(busy.union(readonlyOf(busy)).intersection(readonlyOf(busy)).difference(readonlyOf(busy))).is<
  IntervalSet<Date>
>(true);
typeOf(jobSet.union(readonlyOf(jobSet)).addAll(view)).is<typeof jobSet>(true);
export const rollBack = <K, V>(map: SortedMap<K, V>, old: ReadonlyContainer<SortedMap<K, V>>) =>
  map.restore(old);
typeOf(null as unknown as Parameters<typeof asks.restore>[0]).is<typeof asks>(true);
export class OldRestore extends SortedSet<string> {
  override restore(snapshot: SortedSet<string>): this {
    return super.restore(snapshot);
  }
}
// @ts-expect-error: a list cannot take a set's place, even if it is read-only
jobSet.restore(view);
// @ts-expect-error: nor can a range
jobSet.restore(readonlyOf(jobSet.range({})));

// A library that builds on this one exports what it infers, so its declarations must be able to name these.
export const inferred = {
  containers: [
    jobSet,
    asks,
    board,
    playlist,
    busy,
    holders,
    new Deque([1]),
    new LinkedList([1]),
    new PriorityQueue([1]),
  ],
  ranges: [jobSet.range({}), asks.range({}), board.range({}), readonlyOf(jobSet).range({})],
  readers: { set: readonlyOf(jobSet), range: readonlyOf(asks).range, find: jobSet.find.bind(jobSet) },
  parts: [new LinkedList([1]).firstNode, new PriorityQueue([1]).insertInPlace(2), asks.comparer],
  classes: [SortedSet, SortedMap, SortedList<string, number>],
};
export class InferringSet extends SortedSet<string> {
  rest = this.range({ after: 'a' });
  copy = () => this.clone();
}
