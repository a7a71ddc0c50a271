/**
 * An entry of a ranking. Clones share it, so it is copied on write as a node is: a tree may write to it only
 * while the tree's `owner` is the same as the entry's.
 */
export interface Ranked<K, V, R> {
  readonly key: K;
  value: V;
  /** What the entry is ordered by: `value`, or what the order's `key` gave for it. */
  score: R;
  /** A number by which the entry is found in the tree. See `locators.ts`. */
  label: number;
  /**
   * A new number at each `set`. A copy that is made only to change the label keeps it, and so is not reported
   * as a change.
   */
  serial: number;
  owner: number;
}

let lastSerial = 0;

export const nextSerial = (): number => ++lastSerial;
