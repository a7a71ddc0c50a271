import type { IAggregator } from '../../contracts/views.js';
import { checkUnchanged } from '../../support/checks.js';
import { growthOf, patchesSince, type Patch } from '../tree/revisions.js';
import type { Node, Subtree } from '../tree/node.js';
import type { Projection } from '../projection.js';
import { read } from '../tree/cursor.js';
import type { TreeState } from '../tree/state.js';
import { Group, groupOf, sizeOf, splice } from './group.js';

/**
 * The groups that have been worked out, by node and by run. An aggregate that is made from another shares its
 * cache.
 */
export class Cache<T, S> {
  readonly aggregator: IAggregator<T, S>;
  readonly byNode: WeakMap<object, Group<S>> = new WeakMap();
  readonly byRun: WeakMap<object, Group<S>> = new WeakMap();
  /** The group of the whole tree at the latest read by any aggregate that uses this cache. */
  latest: Group<S> | undefined = undefined;
  /**
   * Whether the library keeps this cache for itself. No user can drop it, so it must let go of removed
   * entries even if it is never read again. So the tree, and not the cache, keeps the totals that were read
   * last, and drops them when it shrinks.
   */
  readonly isHidden: boolean;
  hasObjects: boolean = false;

  constructor(aggregator: IAggregator<T, S>, isHidden: boolean) {
    this.aggregator = aggregator;
    this.isHidden = isHidden;
  }
}

/**
 * Keeps the totals of one tree. A read works out those of the nodes and entries that are new to the cache.
 */
export class Totals<K, V, T, S> {
  private readonly tree: TreeState<K, V>;
  private readonly project: Projection<K, V, T>;
  private readonly cache: Cache<T, S>;
  /**
   * The group of the whole tree at the last read. Before the first read, it comes from the `Totals` that this
   * one was made from.
   */
  private root: Group<S> | undefined;

  constructor(tree: TreeState<K, V>, project: Projection<K, V, T>, source: Cache<T, S> | Totals<K, V, T, S>) {
    this.tree = tree;
    this.project = project;
    this.cache = source instanceof Totals ? source.cache : source;
    this.root = source instanceof Totals ? source.root : undefined;
  }

  get aggregator(): IAggregator<T, S> {
    return this.cache.aggregator;
  }

  /** The group of the whole tree, as it is now. */
  current(): Group<S> | undefined {
    const { tree, cache } = this;
    tree.hasTotals = true;
    if (cache.isHidden) this.root = tree.keptTotals as Group<S> | undefined;
    try {
      const root = this.ofNode(tree.root, this.root, 0, tree.version);
      return cache.isHidden ? (tree.keptTotals = root) : (cache.latest = this.root = root);
    } finally {
      // A total that is an object may hold an item. Suppose that the item is removed in place, and the tree
      // is then cloned. The clone's nodes still have their old totals, and if it is never read, they keep the
      // item alive. Copies of nodes have no totals, so the next write is made to copy its path.
      if (cache.hasObjects && !cache.isHidden) tree.share();
    }
  }

  /**
   * Brings the group of a subtree up to date. `hint` is the group at the same path from the root at the last
   * read, which may have the run's old measures. `offset` is the number of entries before the subtree.
   */
  private ofNode(
    node: Subtree<K, V>,
    hint: Group<S> | undefined,
    offset: number,
    version: number,
  ): Group<S> | undefined {
    if (node === undefined) return undefined;
    const { byNode, aggregator } = this.cache;
    let group = byNode.get(node);
    if (group?.revision === node.revision) return group;
    const old = group ?? hint;
    const runStart = offset + node.leftSize;
    // The run comes before the children. It may have been split off from a run below it, whose old measures
    // it can use only until that child is brought up to date.
    const run =
      old?.run?.revision === node.runRevision ? old.run : this.ofRun(node, old?.run, runStart, version);
    const left = this.ofNode(node.left, old?.left, offset, version);
    const right = this.ofNode(node.right, old?.right, runStart + run.size, version);
    let total = left === undefined ? run.total : aggregator.combine(left.total, run.total);
    if (right !== undefined) total = aggregator.combine(total, right.total);
    checkUnchanged(this.tree, version);
    // If the node has a stale group, it was written to in place. Then it is in no other tree, and its group
    // can be reused.
    if (group === undefined) byNode.set(node, (group = new Group(0, total)));
    group.size = node.leftSize + run.size + sizeOf(right);
    group.total = total;
    group.left = left;
    group.run = run;
    group.right = right;
    group.revision = node.revision;
    return group;
  }

  private ofRun(node: Node<K, V>, hint: Group<S> | undefined, offset: number, version: number): Group<S> {
    const { byRun, aggregator, latest } = this.cache;
    const known = byRun.get(node.identity);
    if (known?.revision === node.runRevision) return known;
    const middle = offset + (node.size >> 1);
    const { size, total, left, right, measures } =
      this.patched(node, hint, version) ??
      this.patched(node, runAt(this.root, middle), version) ??
      this.patched(node, runAt(latest, middle), version) ??
      groupOf(aggregator, this.measure(node, 0, node.size, version));
    checkUnchanged(this.tree, version);
    // Patching may return a part of the old group as it is. That is still in use, so the revision goes on a
    // copy.
    const group = new Group(size, total, left, right, measures);
    group.revision = node.runRevision;
    byRun.set(node.identity, group);
    return group;
  }

  /**
   * Makes the group of the node's run by patching `old`. Returns `undefined` unless the run's log reaches
   * back to the revision of `old`.
   */
  private patched(node: Node<K, V>, old: Group<S> | undefined, version: number): Group<S> | undefined {
    let group = old;
    let shift = 0;
    const patches: Patch[] | undefined = old && patchesSince(node.edits, old.revision);
    if (patches === undefined) return undefined;
    for (const patch of patches) {
      const start = patch.start + shift;
      const fresh = this.measure(node, start, patch.added, version);
      group &&= splice(this.cache.aggregator, group, start, patch.end + shift, fresh);
      shift += growthOf(patch);
    }
    return group;
  }

  /** The measures of `count` entries of the run, from its `first`th on. */
  private measure(node: Node<K, V>, first: number, count: number, version: number): S[] {
    const { tree, cache } = this;
    const measures: S[] = [];
    for (let at = first; at < first + count; at++) {
      checkUnchanged(tree, version);
      const measure = cache.aggregator.measure(read(tree, node, node.start + at, this.project));
      if (typeof measure === 'object' || typeof measure === 'function') cache.hasObjects = true;
      measures.push(measure);
    }
    return measures;
  }
}

/** The group of the run that holds the entry at `index`, if there is one. */
function runAt<S>(group: Group<S> | undefined, index: number): Group<S> | undefined {
  if (group === undefined) return undefined;
  const inRun = index - sizeOf(group.left);
  if (inRun < 0) return runAt(group.left, index);
  return inRun < sizeOf(group.run) ? group.run : runAt(group.right, inRun - sizeOf(group.run));
}
