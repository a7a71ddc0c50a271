import type { ComparerLike } from './order.js';

/** A stretch of keys, which includes its start and not its end. */
export interface IInterval<K> {
  /** The first key in it. */
  start: K;
  /** The first key after it. */
  end: K;
}

/** An element of an `IntervalMap`. */
export interface IIntervalEntry<K, V> extends IInterval<K> {
  /** The value of every key in it. */
  value: V;
}

/** The options of an `IntervalMap`. */
export interface IIntervalMapOptions<K, V> {
  /** Compares keys. Without it, they are in natural order. */
  comparer?: ComparerLike<K> | undefined;
  /**
   * Whether two values are the same, so that their intervals are joined. Without it, they are compared as
   * `Array#includes` does.
   */
  equals?: ((a: V, b: V) => boolean) | undefined;
}
