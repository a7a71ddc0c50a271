// These functions keep the codes of an owned run right. None of them runs user code. The stem of a run is the
// leading units of text, or elements of a tuple, that all of its keys share. The run's codes skip the stem.
import { Mode, type Coder } from '../../ordering/coder.js';
import { sharedLength } from '../../ordering/text-codes.js';
import { codeColumn } from '../columns.js';
import type { Node } from './node.js';

/** The code of `key` among those of `node`. `code` is its code with no stem skipped. */
export function codeIn<K, V>(node: Node<K, V>, coder: Coder<K>, key: K, code: number): number {
  return node.stemLength === 0 ? code : coder.encode(key, node.stemLength);
}

/** Call whenever the first entry may have changed. */
export function cacheFirstKey<K, V>(node: Node<K, V>, coder: Coder<K>): void {
  const key = (node.firstKey = node.keys?.[node.start]);
  if (coder.codesWholeKeys)
    node.firstCode = node.stemLength === 0 ? (node.codes as number[])[node.start] : coder.encode(key as K);
}

/** The length of the stem that all the keys of a run of text or of tuples share. */
export function stemOf<K, V>({ keys, start, end }: Node<K, V>, known?: number): number {
  return sharedLength(keys?.[start], keys?.[end - 1], known);
}

/**
 * Codes each key by what follows its first `stemLength` units. A tuple may have no code there, and then the
 * whole run does without codes.
 */
export function recode<K, V>(node: Node<K, V>, coder: Coder<K>, stemLength: number): void {
  const keys = node.keys as K[];
  node.stemLength = stemLength;
  for (let slot = node.start; slot < node.end; slot++) {
    const code = coder.encode(keys[slot], stemLength);
    if (Number.isNaN(code)) {
      node.codes = undefined;
      node.stemLength = 0;
      return;
    }
    (node.codes ??= codeColumn(keys.length))[slot] = code;
  }
}

/**
 * Call for each part of a run that was split. A part of a run of tuples may have gained a stem, and so codes.
 */
export function afterSplit<K, V>(node: Node<K, V>, coder: Coder<K>): void {
  const { keys, start, end } = node;
  if (coder.mode === Mode.Tuples && node.stemLength === 0) recode(node, coder, stemOf(node));
  // A run of numbers has a column of keys only for the sake of a bigint. The part without the bigint drops
  // it.
  else if (keys?.every((key, slot) => slot < start || slot >= end || coder.isBare(key)))
    node.keys = undefined;
  cacheFirstKey(node, coder);
}

/** Call after writing an entry to `slot`, with its code past the run's stem. */
export function afterWrite<K, V>(node: Node<K, V>, coder: Coder<K>, slot: number): void {
  if (node.stemLength > 0 || coder.mode === Mode.Text) fitStem(node, coder, slot);
  if (slot === node.start) cacheFirstKey(node, coder);
}

/**
 * Shortens the run's stem if the new key in `slot` lacks it, which only a key at an end can. A longer stem
 * means coding every key again, so that is tried only when three codes in a row tie, which shows that the
 * codes no longer tell the keys apart.
 */
function fitStem<K, V>(node: Node<K, V>, coder: Coder<K>, slot: number): void {
  const { start, end, stemLength } = node;
  const codes = node.codes as number[];
  const isAtEnd = slot === start || slot === end - 1;
  const ties =
    (slot - 2 >= start && codes[slot - 2] === codes[slot]) ||
    (slot + 2 < end && codes[slot + 2] === codes[slot]);
  if (Number.isNaN(codes[slot])) {
    recode(node, coder, 0);
  } else if (ties || (isAtEnd && stemLength > 0)) {
    const length = stemOf(node, isAtEnd ? 0 : stemLength);
    if (length < stemLength || (ties && length > stemLength)) recode(node, coder, length);
  }
}
