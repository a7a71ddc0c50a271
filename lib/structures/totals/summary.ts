export interface RunTotal<S> {
  readonly revision: number;
  readonly measures: readonly S[];
  readonly total: S;
}

/** The totals of a subtree. It does not point to the node, which holds it through a weak map. */
export interface Summary<S> {
  revision: number;
  left: Summary<S> | undefined;
  run: RunTotal<S>;
  right: Summary<S> | undefined;
  total: S;
  leftSize: number;
  size: number;
}
