// A ranking and its clones are versions, which share one key index. It holds the entries of the version that used it last. Any
// other takes it over by mending it from their differences, or builds one of its own if that is cheaper.
//
// User code may use another version by key, which takes the index away. So ask for the index again after each callback, and never
// while the tree and the index are halfway through a write.
import { WeakCell } from '../../support/weak-cell.js';
import { skipSame } from '../changes/skip-same.js';
import { SubtreeCursor } from '../changes/subtree-cursor.js';
import { toValue } from '../projection.js';
import { runLimits } from '../tree/run.js';
import { readMany } from '../tree/scan.js';
import type { Tree } from '../tree/tree.js';
import { KeyIndex } from './key-index.js';

export class SharedIndex<R, K, E extends { readonly key: K }> extends KeyIndex<K, E> {
  /** The tree whose entries it has. There is none if mending has failed halfway. */
  tree: Tree<R, E> | undefined = undefined;
  /** Where clones find it, and what keeps it there. */
  cell: WeakCell<SharedIndex<R, K, E>> | undefined = undefined;
  box: object | undefined = undefined;
}

/** What a takeover costs, and each difference in it. The unit is the indexing of one entry. */
const TAKEOVER_COST = 16;
const DIFFERENCE_COST = 2;

/** A tree of entries, with its way to the index. */
export abstract class Version<R, K, E extends { readonly key: K }> {
  /** For reading. Every change goes through the ranking. */
  readonly tree: Tree<R, E>;
  /** Set from the first use by key. Until then there is only `offered`, so that a snapshot keeps no other version alive. */
  private shared: SharedIndex<R, K, E> | undefined = undefined;
  private offered: WeakCell<SharedIndex<R, K, E>> | undefined = undefined;
  /**
   * What its takeovers have cost. Once that would have paid for an index, it builds one, so that two versions which are used in turn
   * do not pay for ever. The builder of an index keeps no count, as it is for the others to leave.
   */
  private spent: number | undefined = 0;

  constructor(tree: Tree<R, E>) {
    this.tree = tree;
  }

  /** The index, with this version's entries. */
  get byKey(): KeyIndex<K, E> {
    const { shared } = this;
    return shared?.tree === this.tree ? shared : this.take();
  }

  /** As `byKey`, unless this version has never been used by key, and so has no index to keep up to date. */
  protected get indexIfUsed(): KeyIndex<K, E> | undefined {
    return this.shared && this.byKey;
  }

  /** Makes `shared`, which has the entries of the tree, this version's own. */
  protected ownIndex(shared: SharedIndex<R, K, E>): KeyIndex<K, E> {
    this.shared = shared;
    shared.tree = this.tree;
    // The index that was on offer has gone, so the versions that were waiting for it may as well have this one.
    if (this.offered !== undefined && this.offered.get()?.tree === undefined)
      this.publish(shared, this.offered);
    this.offered = undefined;
    this.spent = undefined;
    return shared;
  }

  /** Call before the tree is emptied. It is then as if this version had never been used by key. */
  protected dropIndex(): void {
    this.release();
    this.shared = this.offered = undefined;
    this.spent = 0;
  }

  /** Takes the entries of `source`, which has the same order. */
  restore(source: Version<R, K, E>): void {
    this.release();
    this.tree.shareFrom(source.tree);
    if (this.shared === undefined) this.offered = source.offer();
    else this.take();
  }

  /** Call before the tree is changed without the index. Leaves the index with a snapshot of what it holds. */
  private release(): void {
    if (this.shared?.tree === this.tree) this.shared.tree = this.tree.clone();
  }

  /** A map of one run offers nothing, as its clone is quicker to build an index than to take one over. */
  private offer(): WeakCell<SharedIndex<R, K, E>> | undefined {
    const { shared } = this;
    if (this.tree.size <= runLimits.references) return undefined;
    if (shared === undefined) return (this.offered ??= new WeakCell());
    if (shared.cell?.get() !== shared) this.publish(shared, shared.cell ?? new WeakCell());
    return shared.cell;
  }

  private publish(shared: SharedIndex<R, K, E>, cell: WeakCell<SharedIndex<R, K, E>>): void {
    shared.cell = cell;
    shared.box = cell.set(shared, this.tree.size);
  }

  private take(): KeyIndex<K, E> {
    const shared = this.shared ?? this.offered?.get();
    if (shared !== undefined && (this.spent ?? 0) <= this.tree.size && this.mend(shared)) {
      this.shared = shared;
      this.offered = undefined;
      return shared;
    }
    const index = new SharedIndex<R, K, E>();
    for (const entry of readMany(this.tree, 0, this.tree.size, toValue)) index.add(entry);
    return this.ownIndex(index);
  }

  /** Gives `shared` this version's entries, unless they differ too much from those that it has. Says whether it did. */
  private mend(shared: SharedIndex<R, K, E>): boolean {
    const { tree } = this;
    const found = shared.tree && differences(shared, shared.tree, tree, tree.size / DIFFERENCE_COST);
    if (found === undefined) return false;
    const { removed, added } = found;
    if (this.spent !== undefined)
      this.spent += TAKEOVER_COST + DIFFERENCE_COST * (removed.length + added.length);
    shared.tree = undefined;
    try {
      shared.exchange(removed, added);
    } catch {
      // Deleted keys have used up the room in its `Map`. A new one holds whatever this version's did.
      return false;
    }
    shared.tree = tree;
    return true;
  }
}

/**
 * The entries that only `older` has and that only `newer` has, or `undefined` as soon as they are more than `most`. `index` has
 * those of `older`. An entry that moves is copied first, so the entries that both trees have stand in the same order in both.
 */
function differences<R, K, E extends { readonly key: K }>(
  index: KeyIndex<K, E>,
  older: Tree<R, E>,
  newer: Tree<R, E>,
  most: number,
): { removed: E[]; added: E[] } | undefined {
  if (Math.abs(older.size - newer.size) > most) return undefined;
  const [from, to] = [new SubtreeCursor(older), new SubtreeCursor(newer)];
  const [removed, added]: E[][] = [[], []];
  while (removed.length + added.length <= most) {
    skipSame(from, to, newer);
    if (from.run === undefined && to.run === undefined) return { removed, added };
    if (to.run !== undefined && from.run !== undefined && to.value === from.value) {
      from.skip(1);
      to.skip(1);
    } else if (to.run === undefined || index.get(to.value.key) === to.value) removed.push(from.take(toValue));
    else added.push(to.take(toValue));
  }
  return undefined;
}
