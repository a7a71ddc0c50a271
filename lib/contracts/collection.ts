import type { IBounds, IComparer } from './order.js';

/**
 * The reading side of every container and range. Reading never removes anything.
 *
 * @typeParam T - The items.
 * @typeParam V - What `forEach` passes first. It differs from `T` only on a map, which passes the value.
 */
export interface IReadonlyCollection<T, V = T> extends Iterable<T> {
  /** The number of items. */
  readonly size: number;
  /** The items, first to last. */
  [Symbol.iterator](): IteratorObject<T, undefined>;
  /** The items, last to first. */
  reversed(): IteratorObject<T, undefined>;
  /** Calls `callback` for each item, first to last. */
  forEach(callback: (value: V) => void): void;
  /** The first item, or `undefined` when empty. */
  first(): T | undefined;
  /** The last item, or `undefined` when empty. */
  last(): T | undefined;
  /** The item at `index`. Throws a `RangeError` unless that is an integer in `0..size-1`. */
  elementAt(index: number): T;
  /** As `Array#at`. */
  at(index: number): T | undefined;
  /** As `Array#slice`. */
  slice(start?: number, end?: number): T[];
  /** The items in a fresh array. */
  toArray(): T[];
  /** The items in a fresh array, for `JSON.stringify`. */
  toJSON(): T[];
}

/** A live view of part of a collection: it always shows its parent as it is now. */
export interface IRange<T> extends IReadonlyCollection<T> {
  /** Calls `callback` for each item, with its index in the range. */
  forEach(callback: (item: T, index: number, range: IRange<T>) => void, thisArg?: unknown): void;
  /** Removes the range's items from the parent, and returns how many. */
  clear(): number;
}

/** What the containers share, for items of type `T` ordered by keys of type `K`. */
export interface ICollection<T, K = T> extends IReadonlyCollection<T> {
  /** The comparer in force. */
  readonly comparer: IComparer<K>;
  /** The container's ordinary insert. */
  add(item: T): this;
  /** Gives what `add` one by one gives, only faster. If it throws, nothing is added. */
  addAll(items: Iterable<T>): this;
  /** Inserts where the order says, after any ties. Returns where: an index, a node or a handle. */
  insertInPlace(item: T): unknown;
  /** Whether the item is there: an equal one in a set, the very item elsewhere. */
  has(item: T): boolean;
  /** Removes the first item that `has` would match, and says whether there was one. */
  delete(item: T): boolean;
  /** Removes the items that pass `predicate`, which is called once for each. Returns how many went. */
  deleteWhere(predicate: (item: T) => unknown): number;
  /** Removes everything. */
  clear(): void;
  /** A copy that shares the items and the order, and nothing else. */
  clone(): ICollection<T, K>;
  /** A live view of the items whose keys lie within `bounds`. */
  range(bounds: IBounds<K>): IRange<T>;
}

/** A collection that is always in order, and so can be searched by key. */
export interface ISortedCollection<T, K = T> extends ICollection<T, K> {
  /** Inserts after any ties and returns the index; `-1` if a set already holds an equal item. */
  insertInPlace(item: T): number;
  /** A copy that shares the items and the order, and nothing else. */
  clone(): ISortedCollection<T, K>;
  /** The first item with this key. */
  get(key: K): T | undefined;
  /** Whether any item has this key. */
  hasKey(key: K): boolean;
  /** Removes the first item with this key, and says whether there was one. */
  deleteKey(key: K): boolean;
  /** The index of the item that `has` would match, or `-1`. */
  indexOf(item: T): number;
  /** The index of the first item at or after `key`; `size` if there is none. */
  lowerBound(key: K): number;
  /** The index of the first item after `key`; `size` if there is none. */
  upperBound(key: K): number;
  /** The last item at or before `key`. */
  floor(key: K): T | undefined;
  /** The first item at or after `key`. */
  ceiling(key: K): T | undefined;
  /** The last item before `key`. */
  lower(key: K): T | undefined;
  /** The first item after `key`. */
  higher(key: K): T | undefined;
  /** The index of the first item that fails a predicate which is true and then false. */
  partitionPoint(predicate: (item: T) => unknown): number;
  /** Removes and returns the item at `index`, which is checked as by `elementAt`. */
  deleteAt(index: number): T;
  /** Removes and returns the first item. */
  shift(): T | undefined;
  /** Removes and returns the last item. */
  pop(): T | undefined;
}

/** A place in a linked list. */
export interface ILinkedListNode<T> {
  /** The item. Assigning to it changes the list. */
  value: T;
  /** The node after this one; `undefined` at the back, and once removed. */
  readonly next: ILinkedListNode<T> | undefined;
  /** The node before this one; `undefined` at the front, and once removed. */
  readonly previous: ILinkedListNode<T> | undefined;
}

/** Stands for one entry of a priority queue. Pass it to `update` or `remove`. */
export interface IQueueHandle<T> {
  /** The item. */
  readonly item: T;
  /** Whether the entry is still in its queue. */
  readonly queued: boolean;
}

/** What the set methods take, as in ES2025: a `Set`, a `Map`, a sorted one of either, or your own. */
export interface ISetLike<T> {
  /** The number of members. */
  readonly size: number;
  /** Whether `value` is a member. */
  has(value: T): boolean;
  /** The members. */
  keys(): Iterator<T>;
}
