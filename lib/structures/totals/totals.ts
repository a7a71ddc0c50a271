import type { IAggregator } from '../../contracts/views.js';
import { checkUnchanged } from '../../support/checks.js';
import type { Node, Subtree } from '../tree/node.js';
import { read, type Projection } from '../tree/projection.js';
import type { TreeState } from '../tree/state.js';
import { findIndex, nextPassing } from './search.js';
import type { RunTotal, Summary } from './summary.js';

/** Totals over a tree, by index. A read works out afresh those of the nodes that have been revised since the last. */
export class Totals<K, V, T, S> {
  private readonly tree: TreeState<K, V>;
  private readonly project: Projection<K, V, T>;
  private readonly aggregator: IAggregator<T, S>;
  private readonly byNode: WeakMap<object, Summary<S>> = new WeakMap();
  private readonly byRun: WeakMap<object, RunTotal<S>> = new WeakMap();
  private hasObjects: boolean = false;

  constructor(tree: TreeState<K, V>, project: Projection<K, V, T>, aggregator: IAggregator<T, S>) {
    this.tree = tree;
    this.project = project;
    this.aggregator = aggregator;
  }

  /** The total of the entries at indexes `start..end-1`. */
  totalOf(start: number, end: number): S {
    const { empty } = this.aggregator;
    return start < end ? this.extend(empty, this.current(), start, end) : empty;
  }

  /** The first index in `start..end-1` at which the total from `start` on passes, or -1. */
  findIndex(passes: (total: S) => unknown, start: number, end: number): number {
    return findIndex(this.aggregator, this.current(), passes, start, end);
  }

  /** The first index in `start..end-1` whose own measure passes, or -1. It skips what has a total that fails. */
  nextPassing(passes: (total: S) => unknown, start: number, end: number): number {
    return nextPassing(this.current(), passes, start, end);
  }

  private current(): Summary<S> | undefined {
    const { tree } = this;
    tree.hasTotals = true;
    try {
      return this.summarise(tree.root, tree.version);
    } finally {
      // A total that is an object may hold an item. If the next change copies its path, the stale totals go with the old
      // nodes, and keep no removed item alive. That is slower, as each new node must enter the weak map.
      if (this.hasObjects) tree.share();
    }
  }

  private summarise(node: Subtree<K, V>, version: number): Summary<S> | undefined {
    if (node === undefined) return undefined;
    const known = this.byNode.get(node);
    if (known?.revision === node.revision) return known;
    const left = this.summarise(node.left, version);
    const run = this.totalOfRun(node, known?.run, version);
    const right = this.summarise(node.right, version);
    let total = left === undefined ? run.total : this.aggregator.combine(left.total, run.total);
    if (right !== undefined) total = this.aggregator.combine(total, right.total);
    checkUnchanged(this.tree, version);
    const { revision, leftSize } = node;
    const size = leftSize + node.size + (right?.size ?? 0);
    if (known === undefined) {
      const summary = { revision, left, run, right, total, leftSize, size };
      this.byNode.set(node, summary);
      return summary;
    }
    known.revision = revision;
    known.left = left;
    known.run = run;
    known.right = right;
    known.total = total;
    known.leftSize = leftSize;
    known.size = size;
    return known;
  }

  /** `known` is what this very node had. A copy of a node finds it by the run's identity. */
  private totalOfRun(node: Node<K, V>, known: RunTotal<S> | undefined, version: number): RunTotal<S> {
    known ??= this.byRun.get(node.identity);
    if (known?.revision === node.runRevision) return known;
    const { aggregator, tree } = this;
    const measures = new Array<S>(node.size);
    for (let at = 0; at < measures.length; at++) {
      const measure = (measures[at] = aggregator.measure(read(tree, node, node.start + at, this.project)));
      checkUnchanged(tree, version);
      if (typeof measure === 'object' || typeof measure === 'function') this.hasObjects = true;
    }
    const run = {
      revision: node.runRevision,
      measures,
      total: this.fold(measures[0], measures, 1, measures.length),
    };
    checkUnchanged(tree, version);
    this.byRun.set(node.identity, run);
    return run;
  }

  private fold(total: S, measures: readonly S[], start: number, end: number): S {
    const { aggregator } = this;
    for (let at = start; at < end; at++) total = aggregator.combine(total, measures[at]);
    return total;
  }

  /** `total` followed by the entries `start..end-1` of a subtree. */
  private extend(total: S, summary: Summary<S> | undefined, start: number, end: number): S {
    if (summary === undefined || end <= 0 || start >= summary.size) return total;
    if (start <= 0 && end >= summary.size) return this.aggregator.combine(total, summary.total);
    const { run, leftSize } = summary;
    const passed = leftSize + run.measures.length;
    total = this.extend(total, summary.left, start, end);
    if (start <= leftSize && end >= passed) total = this.aggregator.combine(total, run.total);
    else
      total = this.fold(total, run.measures, Math.max(0, start - leftSize), Math.min(end, passed) - leftSize);
    return this.extend(total, summary.right, start - passed, end - passed);
  }
}
