import type { IRangeBounds } from '../contracts/order.js';
import { readBounds, type KeyRange } from '../ordering/bounds.js';
import { indexRangeOf, type IndexRange } from '../structures/tree/index-range.js';
import type { Projection } from '../structures/projection.js';
import { ScanIterator } from '../structures/scan-iterator.js';
import { readMany, scanTree } from '../structures/tree/scan.js';
import type { Remover, Tree } from '../structures/tree/tree.js';
import type { Direction } from '../support/iterator.js';
import type { RangeSource } from './range-source.js';

/** A range of a sorted container: a range of indexes, found again whenever the tree has changed. */
export class TreeRange<K, V, T> implements RangeSource<T, K> {
  private readonly tree: Tree<K, V>;
  private readonly remover: Remover<K, V>;
  private readonly project: Projection<K, V, T>;
  private readonly keyRange: KeyRange<K>;
  private version: number;
  private cached: IndexRange;

  constructor(
    tree: Tree<K, V>,
    remover: Remover<K, V>,
    project: Projection<K, V, T>,
    bounds: IRangeBounds<K>,
    outer?: KeyRange<K>,
  ) {
    this.tree = tree;
    this.remover = remover;
    this.project = project;
    this.keyRange = readBounds(bounds, tree.coder.ordering, outer);
    this.version = tree.version;
    // Searching now makes a bound of the wrong kind throw where it was given.
    this.cached = indexRangeOf(tree, this.keyRange);
  }

  size(): number {
    const { start, end } = this.indexRange();
    return end - start;
  }

  slice(start: number, end: number): T[] {
    const offset = this.indexRange().start;
    return readMany(this.tree, offset + start, offset + end, this.project);
  }

  iterate(direction: Direction): IteratorObject<T, undefined> {
    return this.iterateAs(this.project, direction);
  }

  iterateAs<E>(project: Projection<K, V, E>, direction: Direction): IteratorObject<E, undefined> {
    const { start, end } = this.indexRange();
    return new ScanIterator(scanTree(this.tree, project, direction, start, end, this.keyRange));
  }

  clear(): number {
    const { start, end } = this.indexRange();
    this.remover.deleteRange(start, end);
    return end - start;
  }

  narrow(bounds: IRangeBounds<K>): TreeRange<K, V, T> {
    return new TreeRange(this.tree, this.remover, this.project, bounds, this.keyRange);
  }

  private indexRange(): IndexRange {
    if (this.version !== this.tree.version) {
      this.cached = indexRangeOf(this.tree, this.keyRange);
      this.version = this.tree.version;
    }
    return this.cached;
  }
}
