import type { IRangeBounds } from '../contracts/order.js';
import { readBounds, type KeyRange } from '../ordering/bounds.js';
import type { Projection, Remover, IndexRange, Tree } from '../structures/tree/tree.js';
import type { Direction } from '../support/iterator.js';
import type { RangeSource } from './range.js';

/** A range of a sorted container: an index range of indexes, found again whenever the tree has changed. */
export class TreeRange<K, V, T> implements RangeSource<T, K> {
  private readonly tree: Tree<K, V>;
  private readonly remover: Remover;
  private readonly projection: Projection;
  private readonly keyRange: KeyRange<K>;
  private version: number;
  private cached: IndexRange;

  constructor(
    tree: Tree<K, V>,
    remover: Remover,
    projection: Projection,
    bounds: IRangeBounds<K>,
    outer?: KeyRange<K>,
  ) {
    this.tree = tree;
    this.remover = remover;
    this.projection = projection;
    this.keyRange = readBounds(bounds, tree.coder.ordering, outer);
    this.version = tree.version;
    // Searching now makes a bound of the wrong kind throw where it was given.
    this.cached = tree.indexRangeOf(this.keyRange);
  }

  size(): number {
    const { start, end } = this.indexRange();
    return end - start;
  }

  slice(start: number, end: number): T[] {
    const offset = this.indexRange().start;
    return this.tree.slice(offset + start, offset + end, this.projection) as T[];
  }

  iterate<E = T>(
    direction: Direction,
    projection: Projection = this.projection,
  ): IteratorObject<E, undefined> {
    return this.tree.iterate(projection, direction, this.keyRange, this.indexRange());
  }

  clear(): number {
    const { start, end } = this.indexRange();
    this.remover.deleteRange(start, end);
    return end - start;
  }

  narrow(bounds: IRangeBounds<K>): TreeRange<K, V, T> {
    return new TreeRange(this.tree, this.remover, this.projection, bounds, this.keyRange);
  }

  private indexRange(): IndexRange {
    if (this.version !== this.tree.version) {
      this.cached = this.tree.indexRangeOf(this.keyRange);
      this.version = this.tree.version;
    }
    return this.cached;
  }
}
