// Set algebra on two trees in one order, without duplicates, whose codes agree.
import { Coder, Mode } from '../../ordering/coder.js';
import { checkUnchanged } from '../../support/checks.js';
import { concatenate } from './balance.js';
import { RunBuilder } from './builder.js';
import { advance, cursorAt, type Cursor } from './cursor.js';
import type { Node } from './node.js';
import { confirmTie } from './one-sided.js';
import type { Tree } from './tree.js';

/** The regions of two sets, as bits to be combined. */
export const enum Region {
  OnlyFirst = 1,
  InBoth = 2,
  OnlySecond = 4,
}

/** Whether two trees are in one order and hold one kind of key. Only the first may be empty. */
export function canPair<K, V>({ coder, size }: Tree<K, V>, other: Tree<K, V>): boolean {
  return (
    other.size > 0 &&
    coder.ordering.equals(other.coder.ordering) &&
    (size === 0 || coder.kind === other.coder.kind)
  );
}

/** Two such trees that are walked in step. */
export class Pair<K, V> {
  private readonly first: Tree<K, V>;
  private readonly second: Tree<K, V>;

  constructor(first: Tree<K, V>, second: Tree<K, V>) {
    this.first = first;
    this.second = second;
  }

  /** The entries in `regions`; of equals, the first tree's. It shares the runs that stay whole. O(n + m). */
  combine(regions: number): Tree<K, V> {
    const { first, second } = this;
    const result = first.createEmpty();
    if (first.size === 0) result.coder = new Coder(first.coder.ordering, second.coder.kind);
    const keepsBoth = (regions & Region.OnlyFirst) > 0 && (regions & Region.OnlySecond) > 0;
    const opening = this.compareFirsts();
    if (keepsBoth && this.liesApart(opening)) {
      const [low, high] = opening < 0 ? [first, second] : [second, first];
      low.share();
      high.share();
      result.setRoot(concatenate(low.root, low.size, high.root, result.owner), low.size + high.size);
    } else {
      const builder = new RunBuilder<K, V>(result, first.size + second.size);
      this.walk(regions, opening, builder);
      builder.finish();
    }
    return result;
  }

  /** Whether `combine` would give anything. It stops at the first such entry. */
  hasAnyIn(regions: number): boolean {
    return this.walk(regions, this.compareFirsts(), undefined);
  }

  /** Negative if the first tree starts first. An empty tree starts last. */
  private compareFirsts(): number {
    const { first, second } = this;
    return first.size === 0 ? 1 : this.compare(first.head, first.head.start, second.head, second.head.start);
  }

  /** Whether the tree that starts first also ends before the other starts. */
  private liesApart(opening: number): boolean {
    const { first, second } = this;
    if (first.size === 0) return true;
    if (opening < 0) return this.compare(first.tail, first.tail.end - 1, second.head, second.head.start) < 0;
    return opening > 0 && this.compare(first.head, first.head.start, second.tail, second.tail.end - 1) > 0;
  }

  /** Negative if the entry of the first tree comes before that of the second. */
  private compare(a: Node<K, V>, slotA: number, b: Node<K, V>, slotB: number): number {
    const { first, second } = this;
    if (a.prefixLength === 0 && b.prefixLength === 0) {
      const code = a.codeAt(slotA);
      const order = code - b.codeAt(slotB) || 0;
      if (order !== 0 || first.coder.decides(code)) return order;
    }
    const version = second.version;
    const reverse = first.compare(b.keyAt(slotB, second.coder), a.keyAt(slotA, first.coder));
    checkUnchanged(second, version);
    return -reverse;
  }

  private confirmTie(a: Cursor<K, V>, b: Cursor<K, V>): void {
    const { first, second } = this;
    const { version, head, tail, coder } = second;
    const ends = [head.keyAt(head.start, coder), tail.keyAt(tail.end - 1, coder)];
    confirmTie(first, b.node.keyAt(b.slot, coder), a.node.keyAt(a.slot, first.coder), ends);
    checkUnchanged(second, version);
  }

  /** Whether the rest of the run at the cursor on side `order` lies on that side too. */
  private leadsThroughout(a: Cursor<K, V>, b: Cursor<K, V>, order: number): boolean {
    if (order === 0) return a.node.identity === b.node.identity && a.slot === b.slot;
    if (order < 0) return this.compare(a.node, a.node.end - 1, b.node, b.slot) < 0;
    return this.compare(a.node, a.slot, b.node, b.node.end - 1) > 0;
  }

  /** Gives the entries in `regions` to `builder`. Without one, it returns true on meeting such an entry. */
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
        if (whole) {
          (order > 0 ? second : first).share();
          builder.pushRun(node);
        } else {
          builder.copy(node, slot);
        }
      }
      const count = whole ? node.size : 1;
      if (order <= 0) moreA = advance(first, a, count);
      if (order >= 0) moreB = advance(second, b, count);
      order = moreA && moreB ? this.compare(a.node, a.slot, b.node, b.slot) : moreA ? -1 : 1;
    }
    return false;
  }
}
