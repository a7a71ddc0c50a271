/** An entry of a ranking. Clones share it, so only the tree whose `owner` it has may write to it. */
export interface Ranked<K, V, R> {
  readonly key: K;
  value: V;
  /** What the order makes of `value`. */
  score: R;
  /** Finds its place in the tree. */
  label: number;
  /** Counts every `set` in the process, so it tells a new value from a copy that only has a new label. */
  serial: number;
  readonly owner: number;
}
