/** An entry of a ranking. `score` is what the order makes of `value`, and `label` finds its place in the tree. */
export interface Ranked<K, V, R> {
  readonly key: K;
  value: V;
  score: R;
  label: number;
}
