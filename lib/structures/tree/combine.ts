// Set algebra on two unique trees that have the same order and the same kind of keys.
import { Mode } from '../../ordering/coder.js';
import { checkUnchanged } from '../../support/checks.js';
import { RunBuilder } from './builder.js';
import { advance, cursorAt, type Cursor } from './cursor.js';
import { compareEntries, compareFirsts, joinTrees, liesApart } from './join.js';
import type { Node } from './node.js';
import { confirmTie } from './confirm-tie.js';
import type { Tree } from './tree.js';

/** The regions of two sets, as bits to be combined. */
export const enum Region {
  OnlyFirst = 1,
  InBoth = 2,
  OnlySecond = 4,
}

/** Walks two trees in step. `canPair` must have accepted them. */
export class Pair<K, V> {
  private readonly first: Tree<K, V>;
  private readonly second: Tree<K, V>;

  constructor(first: Tree<K, V>, second: Tree<K, V>) {
    this.first = first;
    this.second = second;
  }

  /**
   * Makes a tree of the entries in `regions`. Of two equal entries, it takes the first tree's. Runs that stay
   * whole are shared. O(n + m).
   */
  combine(regions: number): Tree<K, V> {
    const { first, second } = this;
    const keepsBoth = (regions & Region.OnlyFirst) > 0 && (regions & Region.OnlySecond) > 0;
    const opening = compareFirsts(first, second);
    if (keepsBoth && liesApart(first, second, opening))
      return joinTrees(first.clone(), second, opening < 0 ? 1 : -1);
    const result = first.createEmpty();
    const builder = new RunBuilder<K, V>(result, first.size + second.size);
    first.share();
    second.share();
    this.walk(regions, opening, builder);
    builder.finish();
    return result;
  }

  /** Whether `combine` would give anything. It stops at the first such entry. */
  hasAnyIn(regions: number): boolean {
    return this.walk(regions, compareFirsts(this.first, this.second), undefined);
  }

  private compare(a: Node<K, V>, slotA: number, b: Node<K, V>, slotB: number): number {
    return compareEntries(this.first, a, slotA, this.second, b, slotB);
  }

  private confirmTie(a: Cursor<K, V>, b: Cursor<K, V>): void {
    const { first, second } = this;
    const { version, head, tail, coder } = second;
    const ends = [head.keyAt(head.start, coder), tail.keyAt(tail.end - 1, coder)];
    confirmTie(first, b.node.keyAt(b.slot, coder), a.node.keyAt(a.slot, first.coder), ends);
    checkUnchanged(second, version);
  }

  /**
   * Whether the rest of a run can be taken in one step. `order` is the result of comparing the entries at `a`
   * and `b`. If they tie, both cursors must be at one slot of a shared run. Otherwise, the run of the earlier
   * entry must end before the other entry.
   */
  private leadsThroughout(a: Cursor<K, V>, b: Cursor<K, V>, order: number): boolean {
    if (order === 0) return a.node.identity === b.node.identity && a.slot === b.slot;
    if (order < 0) return this.compare(a.node, a.node.end - 1, b.node, b.slot) < 0;
    return this.compare(a.node, a.slot, b.node, b.node.end - 1) > 0;
  }

  /**
   * Gives the entries in `regions` to `builder`. Without a builder, it only says whether there is such an
   * entry.
   */
  private walk(regions: number, order: number, builder: RunBuilder<K, V> | undefined): boolean {
    const { first, second } = this;
    const a = cursorAt(first, 0);
    const b = cursorAt(second, 0);
    let moreA = first.size > 0;
    let moreB = second.size > 0;
    while (moreA ? moreB || regions & Region.OnlyFirst : moreB && regions & Region.OnlySecond) {
      const { node, slot } = order > 0 ? b : a;
      // Only a result that takes keys from the second tree can lose one to a false tie.
      if (order === 0 && builder && regions & Region.OnlySecond && first.coder.mode !== Mode.Exact)
        this.confirmTie(a, b);
      const whole = slot === node.start && (!moreA || !moreB || this.leadsThroughout(a, b, order));
      if (regions & (order < 0 ? Region.OnlyFirst : order > 0 ? Region.OnlySecond : Region.InBoth)) {
        if (builder === undefined) return true;
        if (whole) builder.pushRun(node);
        else builder.copy(node, slot);
      }
      const count = whole ? node.size : 1;
      if (order <= 0) moreA = advance(first, a, count);
      if (order >= 0) moreB = advance(second, b, count);
      order = moreA && moreB ? this.compare(a.node, a.slot, b.node, b.slot) : moreA ? -1 : 1;
    }
    return false;
  }
}
