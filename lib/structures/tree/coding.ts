// Keeps the codes of one owned run right. No user code runs here.
import { Mode, type Coder } from '../../ordering/coder.js';
import { Kind } from '../../ordering/natural.js';
import { sharedLength } from '../../ordering/text-codes.js';
import { codeColumn } from '../columns.js';
import type { Node } from './node.js';

/** The code of `key` among those of `node`. `code` is its code at depth 0. */
export function codeIn<K, V>(node: Node<K, V>, coder: Coder<K>, key: K, code: number): number {
  return node.depth === 0 ? code : coder.encode(key, node.depth);
}

/** Call whenever the first entry may have changed. */
export function noteFirst<K, V>(node: Node<K, V>, coder: Coder<K>): void {
  const key = (node.firstKey = node.keys?.[node.start]);
  if (coder.mode !== Mode.None)
    node.firstCode = node.depth === 0 ? (node.codes as number[])[node.start] : coder.encode(key as K);
}

/** The length of the prefix that all the keys of a run of text or of tuples share. */
export function prefixLength<K, V>({ keys, start, end }: Node<K, V>, known?: number): number {
  return sharedLength((keys as K[])[start], (keys as K[])[end - 1], known);
}

/** Codes the keys at `depth`. If one has no code there, which only a tuple can lack, the run does without codes. */
export function recode<K, V>(node: Node<K, V>, coder: Coder<K>, depth: number): void {
  const keys = node.keys as K[];
  node.depth = depth;
  for (let slot = node.start; slot < node.end; slot++) {
    const code = coder.encode(keys[slot], depth);
    if (Number.isNaN(code)) {
      node.codes = undefined;
      node.depth = 0;
      return;
    }
    (node.codes ??= codeColumn(keys.length))[slot] = code;
  }
}

/** Call for each part of a run that was split. With fewer keys, it may do with other columns. */
export function noteSplit<K, V>(node: Node<K, V>, coder: Coder<K>): void {
  const { keys, start, end } = node;
  if (coder.kind === Kind.Tuples && node.depth === 0) recode(node, coder, prefixLength(node));
  // The column of keys that a bigint needs must not spread to the runs of numbers that split off.
  else if (keys?.every((key, slot) => slot < start || slot >= end || coder.isBare(key)))
    node.keys = undefined;
  noteFirst(node, coder);
}

/** Call after writing an entry to `slot`, with its code at the run's depth. */
export function noteWritten<K, V>(node: Node<K, V>, coder: Coder<K>, slot: number): void {
  if (node.depth > 0 || coder.mode === Mode.Text) fitDepth(node, coder, slot);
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
  if (Number.isNaN(codes[slot])) {
    recode(node, coder, 0);
  } else if (ties || (isAtEnd && depth > 0)) {
    const length = prefixLength(node, isAtEnd ? 0 : depth);
    if (length < depth || (ties && length > depth)) recode(node, coder, length);
  }
}
