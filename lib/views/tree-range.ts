import type { IRangeBounds } from '../contracts/order.js';
import { readBounds, type Interval } from '../ordering/bounds.js';
import type { Projection, Remover, Span, Tree } from '../structures/tree/tree.js';
import type { Direction } from '../support/iterator.js';
import type { RangeSource } from './range.js';

/** A range of a sorted container: a span of indexes, found again whenever the tree has changed. */
export class TreeRange<K, V, T> implements RangeSource<T, K> {
  private readonly tree: Tree<K, V>;
  private readonly remover: Remover;
  private readonly projection: Projection;
  private readonly interval: Interval<K>;
  private version: number;
  private cached: Span;

  constructor(
    tree: Tree<K, V>,
    remover: Remover,
    projection: Projection,
    bounds: IRangeBounds<K>,
    outer?: Interval<K>,
  ) {
    this.tree = tree;
    this.remover = remover;
    this.projection = projection;
    this.interval = readBounds(bounds, tree.coder.ordering, outer);
    this.version = tree.version;
    // Searching now makes a bound of the wrong kind throw where it was given.
    this.cached = tree.spanOf(this.interval);
  }

  size(): number {
    const { start, end } = this.span();
    return end - start;
  }

  slice(start: number, end: number): T[] {
    const offset = this.span().start;
    return this.tree.slice(offset + start, offset + end, this.projection) as T[];
  }

  iterate<E = T>(
    direction: Direction,
    projection: Projection = this.projection,
  ): IteratorObject<E, undefined> {
    return this.tree.iterate(projection, direction, this.interval, this.span());
  }

  clear(): number {
    const { start, end } = this.span();
    this.remover.deleteRange(start, end);
    return end - start;
  }

  narrow(bounds: IRangeBounds<K>): TreeRange<K, V, T> {
    return new TreeRange(this.tree, this.remover, this.projection, bounds, this.interval);
  }

  private span(): Span {
    if (this.version !== this.tree.version) {
      this.cached = this.tree.spanOf(this.interval);
      this.version = this.tree.version;
    }
    return this.cached;
  }
}
