/** Compares two values. `Intl.Collator` is one. */
export interface IComparer<T> {
  /** Negative if `a` comes first, positive if `b` does, zero if they tie. */
  compare(a: T, b: T): number;
}

/** A value that brings its own natural order. */
export interface IComparable<T> {
  /** Negative if this value comes first, positive if `other` does, zero if they tie. */
  compareTo(other: T): number;
}

/** A comparer as a function, as `Array#sort` takes it. Only the sign of its result counts. */
export type Comparison<T> = (a: T, b: T) => number;

/**
 * A {@link Comparison} or an {@link IComparer}. The latter is spelt with a property, not a method, so that a
 * comparer for a wide type does not widen the items' inferred type.
 */
export type ComparerLike<T> = Comparison<T> | { compare: Comparison<T> };

/** The options form of an {@link Order}. */
export interface IOrderOptions<T, K = T> {
  /** Gives what an item is ordered and searched by. Without it, the item is its own key. */
  key?: ((item: T) => K) | undefined;
  /** Compares keys. Without it, they are in natural order. */
  comparer?: ComparerLike<K> | undefined;
}

/** How to order items of type `T` by keys of type `K`. */
export type Order<T, K = T> = ComparerLike<T> | IOrderOptions<T, K>;

/** The types that need no comparer. */
export type NaturallyOrdered =
  number | bigint | string | boolean | Date | Uint8Array | IComparable<never> | readonly NaturallyOrdered[];

/** What the comparer builders give: a function that fits `Array#sort`, and an {@link IComparer}. */
export interface Comparer<T> extends IComparer<T> {
  (a: T, b: T): number;
  /**
   * A comparer that breaks this one's ties by what `selector` gives.
   *
   * @example
   * ['bb', 'c', 'aa'].sort(by((s: string) => s.length).thenBy((s) => s)); // => ['c', 'aa', 'bb']
   */
  thenBy<K>(selector: (item: T) => K, comparer?: ComparerLike<K>): Comparer<T>;
  /**
   * The opposite order, at every level.
   *
   * @example
   * ['c', 'aa'].sort(by((s: string) => s.length).reversed()); // => ['aa', 'c']
   */
  reversed(): Comparer<T>;
}

// A conditional type would be more exact, but then bounds on a narrow type would no longer fit a wider one.
/**
 * What keys of type `K` can start with: any string for strings, some bytes, or the leading elements of an
 * array.
 */
export type Prefix<K> = K | Readonly<Partial<K>> | (K & string)[number];

/** The ends of a range, in the collection's own order. At most one for each side; a missing one is open. */
export interface IBounds<K> {
  /** Start at this key. */
  from?: K | undefined;
  /** Start just past this key. */
  after?: K | undefined;
  /** End with this key. */
  through?: K | undefined;
  /** End just short of this key. */
  before?: K | undefined;
  /** Keep to the keys that start with this. The order must be `ascending`, `descending` or a `tupleOrder`. */
  prefix?: Prefix<K> | undefined;
}

/** What `startingWith` gives: a bound that ties with every key that starts with `prefix`. */
export interface IStartingWith<P> {
  /** What the keys start with. */
  readonly prefix: P;
  /** The name of this kind of object. */
  readonly [Symbol.toStringTag]: 'StartingWith';
}

/** A {@link Prefix} whose last element may be what `startingWith` gives. */
export type OpenPrefix<K> = Prefix<K> | { readonly [Position in keyof K]?: Bound<K[Position]> };

/** A place among keys of type `K`: a key, or what `startingWith` gives. */
export type Bound<K> = K | IStartingWith<OpenPrefix<K>>;

/** What a container's `range` takes: {@link IBounds} in which a key may also be what `startingWith` gives. */
export interface IRangeBounds<K> {
  /** Start at this key. */
  from?: Bound<K> | undefined;
  /** Start just past this key. */
  after?: Bound<K> | undefined;
  /** End with this key. */
  through?: Bound<K> | undefined;
  /** End just short of this key. */
  before?: Bound<K> | undefined;
  /** Keep to the keys that start with this. The order must be `ascending`, `descending` or a `tupleOrder`. */
  prefix?: OpenPrefix<K> | undefined;
}
