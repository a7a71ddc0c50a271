import type { Direction } from '../support/iterator.js';
import { cursorAt } from '../structures/tree/cursor.js';
import {
  TreeIterator,
  project,
  spanOf,
  type Projection,
  type Span,
  type Walk,
} from '../structures/tree/iterator.js';
import { removeRange } from '../structures/tree/remove.js';
import type { Tree } from '../structures/tree/tree.js';
import type { RangeSource } from './range.js';

/** The entries at the valid indexes `start..end-1`. O(log n + k). */
export function sliceTree<K, V, T>(
  tree: Tree<K, V>,
  start: number,
  end: number,
  projection: Projection,
): T[] {
  const items: T[] = [];
  for (const cursor = cursorAt(tree, start); items.length < end - start; cursor.advance()) {
    items.push(project(tree, cursor.run, cursor.slot, projection) as T);
  }
  return items;
}

/** A range of a sorted container: a span of indexes, found again whenever the tree has changed. */
export class TreeRange<K, V, T> implements RangeSource<T> {
  private readonly tree: Tree<K, V>;
  private readonly walk: Walk<K>;
  private version: number;
  private cached: Span;

  constructor(tree: Tree<K, V>, walk: Walk<K>) {
    this.tree = tree;
    this.walk = walk;
    this.version = tree.version;
    // Searching now makes a bound of the wrong kind throw where it was given.
    this.cached = spanOf(tree, walk.interval);
  }

  size(): number {
    const { start, end } = this.span();
    return end - start;
  }

  slice(start: number, end: number): T[] {
    const offset = this.span().start;
    return sliceTree(this.tree, offset + start, offset + end, this.walk.projection);
  }

  iterate(direction: Direction): IteratorObject<T, undefined> {
    return new TreeIterator<K, V, T>(this.tree, this.walk, direction, this.span());
  }

  clear(): number {
    const { start, end } = this.span();
    removeRange(this.tree, start, end);
    return end - start;
  }

  private span(): Span {
    if (this.version !== this.tree.version) {
      this.cached = spanOf(this.tree, this.walk.interval);
      this.version = this.tree.version;
    }
    return this.cached;
  }
}
