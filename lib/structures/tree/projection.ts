import { liesBefore, type Cut, type KeyRange } from '../../ordering/bounds.js';
import { changedWhileIterating } from '../../support/checks.js';
import type { Direction } from '../../support/iterator.js';
import { cursorAt, indexAt } from './cursor.js';
import type { Node } from './node.js';
import { Goal, partition, seek } from './search.js';
import type { TreeState } from './state.js';

export const enum Column {
  Keys,
  /** The value, or the key in a tree without values: a list's or a set's item either way. */
  Values,
  Both,
}

/** How a container makes its elements from entries. */
export interface Projection {
  readonly column: Column;
  /** Makes the element from what is in the column. */
  readonly convert: ((stored: never) => unknown) | undefined;
  /** After a change to the tree, whether an iterator carries on past the last key given, or throws. */
  readonly resumes: boolean;
}

export const KEYS: Projection = { column: Column.Keys, convert: undefined, resumes: true };

export function read<K, V>(
  { coder }: TreeState<K, V>,
  node: Node<K, V>,
  slot: number,
  { column, convert }: Projection,
): unknown {
  if (column === Column.Keys) return node.keyAt(slot, coder);
  const value = node.valueAt(slot, coder);
  if (column === Column.Both) return [node.keyAt(slot, coder), value];
  return convert === undefined ? value : convert(value as never);
}

/** The elements at the valid indexes `start..end-1`. O(log n + k). */
export function readMany<K, V>(
  tree: TreeState<K, V>,
  start: number,
  end: number,
  projection: Projection,
): unknown[] {
  const elements: unknown[] = [];
  while (start < end) {
    const { node, slot } = cursorAt(tree, start);
    const count = Math.min(end - start, node.end - slot);
    for (let at = slot; at < slot + count; at++) elements.push(read(tree, node, at, projection));
    start += count;
  }
  return elements;
}

/** The indexes `start..end-1`. */
export interface IndexRange {
  readonly start: number;
  readonly end: number;
}

export function indexOfCut<K, V>(tree: TreeState<K, V>, cut: Cut<K>): number {
  const { coder } = tree;
  if (cut.prefixes > 0)
    return partition(tree, (node, slot) => liesBefore(node.keyAt(slot, coder), cut, coder.ordering));
  return indexAt(seek(tree, cut.key, cut.afterTies ? Goal.After : Goal.Before));
}

export function indexRangeOf<K, V>(tree: TreeState<K, V>, keyRange: KeyRange<K> | undefined): IndexRange {
  let start = 0;
  let end = tree.size;
  for (; keyRange !== undefined; keyRange = keyRange.outer) {
    if (keyRange.start) start = Math.max(start, indexOfCut(tree, keyRange.start));
    if (keyRange.end) end = Math.min(end, indexOfCut(tree, keyRange.end));
  }
  return { start, end: Math.max(start, end) };
}

/** What a loop over `keyRange` has still to give after a change: all that is past the `last` key given. Or it throws. */
export function resume<K, V>(
  tree: TreeState<K, V>,
  projection: Projection,
  keyRange: KeyRange<K> | undefined,
  direction: Direction,
  last: { key: K } | undefined,
): IndexRange {
  if (!projection.resumes) throw changedWhileIterating();
  const { start, end } = indexRangeOf(tree, keyRange);
  if (last === undefined) return { start, end };
  if (direction > 0) return { start: Math.max(start, indexAt(seek(tree, last.key, Goal.After))), end };
  return { start, end: Math.min(end, indexAt(seek(tree, last.key, Goal.Before))) };
}

/** Calls `visit` for each entry in order, with its value or else its key. A change has the effect that it has on a loop. */
export function forEachEntry<K, V>(
  tree: TreeState<K, V>,
  projection: Projection,
  visit: (value: V, key: K, index: number) => void,
): void {
  for (let index = 0; index < tree.size;) {
    const { version, coder } = tree;
    const { node, slot: first } = cursorAt(tree, index);
    // Reading the columns once gains a fifth where a process has many kinds of key.
    const { codes, keys, values, end } = node;
    const { direction } = coder;
    for (let slot = first; slot < end; slot++) {
      const key = keys === undefined ? (((codes as number[])[slot] * direction) as K) : keys[slot];
      visit(values === undefined ? (key as unknown as V) : values[slot], key, index++);
      if (tree.version === version) continue;
      index = resume(tree, projection, undefined, 1, { key }).start;
      break;
    }
  }
}
