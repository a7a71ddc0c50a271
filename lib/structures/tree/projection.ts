import { cursorAt } from './cursor.js';
import type { Node } from './node.js';
import type { TreeState } from './state.js';

/** Makes a container's element from an entry. In a tree without values, the key is the value too. */
export type Projection<K, V, T> = (key: K, value: V) => T;

export const toKey = <K>(key: K): K => key;
export const toValue = <V>(_key: unknown, value: V): V => value;
export const toEntry = <K, V>(key: K, value: V): [K, V] => [key, value];

export function read<K, V, T>(
  { coder }: TreeState<K, V>,
  node: Node<K, V>,
  slot: number,
  project: Projection<K, V, T>,
): T {
  const value = node.valueAt(slot, coder);
  // Where a process has many kinds of container, V8 cannot inline `project`, and the call takes half of a loop's time.
  if (project === toValue) return value as unknown as T;
  const key = node.keyAt(slot, coder);
  if (project === toKey) return key as unknown as T;
  return project === toEntry ? ([key, value] as T) : project(key, value);
}

/** The elements at the valid indexes `start..end-1`. O(log n + k). */
export function readMany<K, V, T>(
  tree: TreeState<K, V>,
  start: number,
  end: number,
  project: Projection<K, V, T>,
): T[] {
  const elements: T[] = [];
  while (start < end) {
    const { node, slot } = cursorAt(tree, start);
    const count = Math.min(end - start, node.end - slot);
    for (let at = slot; at < slot + count; at++) elements.push(read(tree, node, at, project));
    start += count;
  }
  return elements;
}
