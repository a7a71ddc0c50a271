// Sorted input goes straight into runs. Each is filled a column at a time, as the cache misses of a short loop overlap.
import { coderFor, type Coder } from '../../ordering/coder.js';
import { TreeBuilder } from './builder.js';
import type { Run } from './run.js';
import { Ties } from './search.js';
import type { Tree } from './tree.js';

/** A tree in the order of `like`. It gives up at the first key that needs more care. `keys` must not be empty. */
export function buildIfInOrder<K, V>(
  like: Tree<K, V>,
  keys: readonly K[],
  values: readonly V[],
  rule: Ties,
): Tree<K, V> | undefined {
  const size = keys.length;
  const coder = coderFor(like.coder.ordering, keys[0]).between(keys[0], keys[size - 1]);
  const builder = new TreeBuilder(like, coder, size);
  const fill = coder.lossless ? fillNumbers : fillKeys;
  const keepsTies = rule !== Ties.Any;
  let previous: Run<K, V> | undefined;
  for (let offset = 0; offset < size; offset += previous.end) {
    const run = builder.roomyRun();
    run.end = run.capacity;
    if (!fill(run, previous, coder, keys, offset, keepsTies)) return undefined;
    if (run.values !== undefined)
      for (let slot = 0; slot < run.end; slot++) run.values[slot] = values[offset + slot];
    previous = run;
  }
  return builder.finish();
}

/** Fills `run` with the keys from `offset` on. False unless they are in order, and follow those of `previous`. */
function fillNumbers<K, V>(
  run: Run<K, V>,
  previous: Run<K, V> | undefined,
  { direction }: Coder<K>,
  keys: readonly K[],
  offset: number,
  keepsTies: boolean,
): boolean {
  const codes = run.codes as number[];
  let lastCode = previous === undefined ? -Infinity : previous.codeAt(previous.end - 1);
  for (let slot = 0, end = run.end; slot < end; slot++) {
    const key = keys[offset + slot];
    if (typeof key !== 'number') return false;
    const code = key * direction;
    if (!(code > lastCode || (keepsTies && code === lastCode))) return false;
    codes[slot] = lastCode = code;
  }
  return true;
}

/** As `fillNumbers`, for keys that are stored. */
function fillKeys<K, V>(
  run: Run<K, V>,
  previous: Run<K, V> | undefined,
  coder: Coder<K>,
  keys: readonly K[],
  offset: number,
  keepsTies: boolean,
): boolean {
  const { ordering, exact } = coder;
  const { codes, end } = run;
  const stored = run.keys as K[];
  for (let slot = 0; slot < end; slot++) ordering.check((stored[slot] = keys[offset + slot]));
  let lastCode = previous === undefined ? NaN : previous.codeAt(previous.end - 1);
  for (let slot = 0; slot < end; slot++) {
    const code = coder.encode(stored[slot]);
    if (codes !== undefined && Number.isNaN((codes[slot] = code))) return false;
    if (!(code > lastCode) && offset + slot > 0) {
      const order = code - lastCode || (exact ? 0 : ordering.compare(stored[slot], keys[offset + slot - 1]));
      if (order < 0 || (order === 0 && !keepsTies)) return false;
    }
    lastCode = code;
  }
  return true;
}
