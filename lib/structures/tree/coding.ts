// Keeps the codes of one owned run right. No user code runs here.
import { Mode, type Coder } from '../../ordering/coder.js';
import { sharedLength } from '../../ordering/text-codes.js';
import type { Node } from './node.js';

/** The code of `key` among those of `node`. `code` is its code at depth 0. */
export function codeIn<K, V>(node: Node<K, V>, coder: Coder<K>, key: K, code: number): number {
  return node.depth === 0 ? code : coder.encode(key, node.depth);
}

/** Call whenever the first entry may have changed. */
export function noteFirst<K, V>(node: Node<K, V>, coder: Coder<K>): void {
  const key = (node.firstKey = node.keys?.[node.start]);
  if (node.codes !== undefined)
    node.firstCode = node.depth === 0 ? node.codes[node.start] : coder.encode(key as K);
}

/** The length of the prefix that all the keys of a run of text share. */
export function prefixLength<K, V>({ keys, start, end }: Node<K, V>, known?: number): number {
  return sharedLength((keys as K[])[start], (keys as K[])[end - 1], known);
}

export function recode<K, V>(node: Node<K, V>, coder: Coder<K>, depth: number): void {
  const codes = node.codes as number[];
  const keys = node.keys as K[];
  for (let slot = node.start; slot < node.end; slot++) codes[slot] = coder.encode(keys[slot], depth);
  node.depth = depth;
}

/** Call after writing an entry to `slot`, with its code at the run's depth. */
export function noteWritten<K, V>(node: Node<K, V>, coder: Coder<K>, slot: number): void {
  if (coder.mode === Mode.Text) fitDepth(node, coder, slot);
  if (slot === node.start) noteFirst(node, coder);
}

/** Lowers the depth if the new key in `slot` lacks the run's prefix. Raises it only once three codes in a row tie. */
function fitDepth<K, V>(node: Node<K, V>, coder: Coder<K>, slot: number): void {
  const { start, end, depth } = node;
  const codes = node.codes as number[];
  const isAtEnd = slot === start || slot === end - 1;
  const ties =
    (slot - 2 >= start && codes[slot - 2] === codes[slot]) ||
    (slot + 2 < end && codes[slot + 2] === codes[slot]);
  if (!ties && !(isAtEnd && depth > 0)) return;
  const length = prefixLength(node, isAtEnd ? 0 : depth);
  if (length < depth || (ties && length > depth)) recode(node, coder, length);
}
