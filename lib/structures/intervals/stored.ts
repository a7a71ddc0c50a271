// How a tree holds intervals. They are keyed by their starts, and never overlap.
import type { IIntervalEntry } from '../../contracts/intervals.js';
import type { Tree } from '../tree/tree.js';

/**
 * The end and the value of an interval. Clones share this object, so it never changes and never reaches the
 * user.
 */
class Valued<K, V> {
  readonly end: K;
  readonly value: V;

  constructor(end: K, value: V) {
    this.end = end;
    this.value = value;
  }
}

/**
 * An interval whose value is `true`, as all of a set's are, is stored as its end alone. A lookup then has no
 * object to fetch.
 */
export type Stored<K, V> = K | Valued<K, V>;
export type IntervalTree<K, V> = Tree<K, Stored<K, V>>;

/** An interval with all of its parts. Each read makes a new one, so it may be given to the user. */
export type Piece<K, V> = IIntervalEntry<K, V>;

export function store<K, V>({ end, value }: Piece<K, V>): Stored<K, V> {
  return value === true ? end : new Valued(end, value);
}

export function toPiece<K, V>(start: K, stored: Stored<K, V>): Piece<K, V> {
  return stored instanceof Valued
    ? { start, end: stored.end, value: stored.value }
    : { start, end: stored, value: true as V };
}
