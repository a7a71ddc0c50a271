import type { Cursor } from './cursor.js';
import type { Node } from './node.js';
import type { TreeState } from './state.js';

/** What a search is for. This is an enum because the bundler inlines an enum's values. */
export const enum Goal {
  /** A cursor before all entries that tie with the key, or after them. */
  Before,
  After,
  /** A cursor on any entry that ties, marked `tied`, or else where the key belongs. */
  Tie,
  /**
   * `Presence` says whether an entry ties, and `Value` gives that entry's value. Neither makes a cursor or
   * counts a rank.
   */
  Presence,
  Value,
}

/** What a search gives for each goal. */
export interface Result<K, V> {
  [Goal.Before]: Cursor<K, V>;
  [Goal.After]: Cursor<K, V>;
  [Goal.Tie]: Cursor<K, V>;
  [Goal.Presence]: boolean;
  [Goal.Value]: V | undefined;
}

/**
 * Turns the place that a search found into the result that `goal` asks for. `passed` is the number of entries
 * up to the end of `run`, or 0 if the search fell back on the first run.
 */
export function resultFor<K, V, G extends Goal>(
  tree: TreeState<K, V>,
  goal: G,
  run: Node<K, V>,
  passed: number,
  slot: number,
  tied: boolean,
  code: number,
): Result<K, V>[G] {
  let result: Result<K, V>[Goal];
  if (goal <= Goal.Tie) result = { node: run, offset: passed && passed - run.size, slot, tied, code };
  else result = goal === Goal.Presence ? tied : tied ? run.valueAt(slot, tree.coder) : undefined;
  return result as Result<K, V>[G];
}
