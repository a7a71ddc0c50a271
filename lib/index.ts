export type {
  ICollection,
  ILinkedListNode,
  IQueueHandle,
  IRange,
  IReadonlyCollection,
  ISetLike,
  ISortedCollection,
} from './contracts/collection.js';
export type { IInterval, IIntervalEntry, IIntervalMapOptions } from './contracts/intervals.js';
export type {
  Bound,
  Comparer,
  ComparerLike,
  Comparison,
  IBounds,
  IComparable,
  IComparer,
  IOrderOptions,
  IRangeBounds,
  IStartingWith,
  NaturallyOrdered,
  OpenPrefix,
  Order,
  Prefix,
} from './contracts/order.js';
export type { ReadonlyContainer } from './contracts/readonly.js';
export type {
  Change,
  IAggregate,
  IAggregator,
  IArrayMethods,
  IMapRangeView,
  IRangeView,
} from './contracts/views.js';

export { by, descending, inOrderOf, nullsFirst, nullsLast } from './ordering/builders.js';
export { ascending } from './ordering/comparer.js';
export { startingWith } from './ordering/starting-with.js';
export { tupleOrder } from './ordering/tuple-order.js';

export { Deque, type IDequeOptions } from './containers/deque.js';
export { IndexedList } from './containers/indexed-list.js';
export { IntervalMap } from './containers/interval-map.js';
export { IntervalSet } from './containers/interval-set.js';
export { LinkedList } from './containers/linked-list.js';
export { PriorityQueue } from './containers/priority-queue.js';
export { RankedMap, type IRankedMapOptions } from './containers/ranked-map.js';
export { SortedList } from './containers/sorted-list.js';
export { SortedSet } from './containers/sorted-set.js';
export { SortedMap, type MapOrder } from './containers/sorted-map.js';

export { runningMax, runningMin, runningSum } from './algorithms/aggregators.js';
export { groupAdjacent } from './algorithms/group.js';
export { mergeSortedAsync } from './algorithms/merge-async.js';
export { alignSorted, mergeSorted } from './algorithms/merge.js';
export { binarySearch, insertInPlace, lowerBound, upperBound } from './algorithms/search.js';
export { largest, maxOf, minOf, smallest } from './algorithms/selection.js';
export {
  firstUnsortedIndex,
  isSorted,
  sameElements,
  sorted,
  type ISortedOptions,
} from './algorithms/sorting.js';
