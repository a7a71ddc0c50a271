/** The members of containers and ranges that change nothing. A member that is not listed here is left out. */
type Read =
  | typeof Symbol.iterator
  | typeof Symbol.toStringTag
  | (
      | 'size'
      | 'maxSize'
      | 'comparer'
      | 'toArray'
      | 'toJSON'
      | 'clone'
      | 'changesSince'
      | 'aggregate'
      | 'range'
    )
  | ('first' | 'last' | 'peek' | 'at' | 'elementAt' | 'slice' | 'firstNode' | 'lastNode' | 'findNode')
  | ('reversed' | 'unordered' | 'keys' | 'values' | 'entries' | 'forEach')
  | ('find' | 'findIndex' | 'filter' | 'map' | 'some' | 'every' | 'reduce')
  | ('get' | 'has' | 'hasKey' | 'indexOf' | 'count')
  | ('lowerBound' | 'upperBound' | 'floor' | 'ceiling' | 'lower' | 'higher' | 'partitionPoint')
  | ('union' | 'intersection' | 'difference' | 'symmetricDifference')
  | ('isSubsetOf' | 'isSupersetOf' | 'isDisjointFrom')
  | ('containing' | 'covers' | 'overlaps' | 'overlapping' | 'gaps' | 'firstGap' | 'within');

/**
 * A container's `range` has two overloads. The first takes wider bounds, and generic code infers from the
 * second.
 */
type ReadonlyRangeMethod<Method> = Method extends {
  (bounds: infer Wider): infer Range;
  (bounds: infer Bounds): unknown;
}
  ? ((bounds: Wider) => ReadonlyContainer<Range>) & ((bounds: Bounds) => ReadonlyContainer<Range>)
  : never;

/**
 * The members of the container `C` that only read, for handing a live container to code that must not change
 * it. Its ranges have no `clear`, and `clone()` gives an ordinary container.
 *
 * It is only a type. It does not cover the items, the nodes of a `LinkedList`, or the container that a
 * callback is given last.
 *
 * @example
 * import { SortedList, type ReadonlyContainer } from 'sorted-collections';
 * const scores = new SortedList([30, 10]);
 * const view: ReadonlyContainer<SortedList<number>> = scores;
 * scores.add(20);
 * view.slice(0, 2); // => [10, 20]
 */
export type ReadonlyContainer<C> = {
  readonly [Name in keyof C as Name extends Read ? Name : never]: Name extends 'range'
    ? ReadonlyRangeMethod<C[Name]>
    : C[Name];
};
