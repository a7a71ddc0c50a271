// Sorted input goes straight into runs. Each is filled a column at a time, as the cache misses of a short loop overlap.
import { coderFor } from '../../ordering/coder.js';
import { RunBuilder } from './builder.js';
import type { Node } from './node.js';
import type { TreeState } from './state.js';

/** Fills the empty `draft`, or gives up at the first key that needs more care. `keys` must not be empty. */
export function fillIfInOrder<K, V>(
  draft: TreeState<K, V>,
  keys: readonly K[],
  values: readonly V[],
): boolean {
  draft.coder = coderFor(draft.coder.ordering, keys[0]);
  const builder = new RunBuilder(draft, keys.length);
  const fill = draft.coder.lossless ? fillNumbers : fillKeys;
  for (let offset = 0, lastCode = NaN; offset < keys.length;) {
    const node = builder.fullNode();
    if (!fill(draft, node, keys, offset, lastCode)) return false;
    if (node.values !== undefined)
      for (let slot = 0; slot < node.end; slot++) node.values[slot] = values[offset + slot];
    offset += node.end;
    lastCode = node.codeAt(node.end - 1);
  }
  builder.finish();
  return true;
}

/** Fills `node` with the keys from `offset` on. False unless they are in order, and follow the key before. */
function fillNumbers<K, V>(
  { coder, unique }: TreeState<K, V>,
  node: Node<K, V>,
  keys: readonly K[],
  offset: number,
  lastCode: number,
): boolean {
  const codes = node.codes as number[];
  const { direction } = coder;
  if (offset === 0) lastCode = -Infinity;
  for (let slot = 0, end = node.end; slot < end; slot++) {
    const key = keys[offset + slot];
    if (typeof key !== 'number') return false;
    const code = key * direction;
    if (!(code > lastCode || (!unique && code === lastCode))) return false;
    codes[slot] = lastCode = code;
  }
  return true;
}

/** As `fillNumbers`, for keys that are stored. */
function fillKeys<K, V>(
  { coder, unique }: TreeState<K, V>,
  node: Node<K, V>,
  keys: readonly K[],
  offset: number,
  lastCode: number,
): boolean {
  const { ordering, exact } = coder;
  const { codes, end } = node;
  const stored = node.keys as K[];
  for (let slot = 0; slot < end; slot++) ordering.check((stored[slot] = keys[offset + slot]));
  for (let slot = 0; slot < end; slot++) {
    const code = codes === undefined ? NaN : (codes[slot] = coder.encode(stored[slot]));
    if (codes !== undefined && Number.isNaN(code)) return false;
    if (!(code > lastCode) && offset + slot > 0) {
      const order = code - lastCode || (exact ? 0 : ordering.compare(stored[slot], keys[offset + slot - 1]));
      if (order < 0 || (order === 0 && unique)) return false;
    }
    lastCode = code;
  }
  return true;
}
