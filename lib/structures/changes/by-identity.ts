import type { Change } from '../../contracts/views.js';
import { readMany, type Projection } from '../tree/projection.js';
import type { Tree } from '../tree/tree.js';
import { commonItems } from './common-items.js';
import { sharedParts } from './shared-parts.js';

/**
 * The edits that turn `older` into `newer`, found without an order. Neither may change any more. The parts that they share
 * are lined up first, and then the entries between those, by what `identify` gives.
 */
export function* changesByIdentity<K, V, T>(
  older: Tree<K, V>,
  newer: Tree<K, V>,
  project: Projection<K, V, T>,
  identify: Projection<K, V, unknown> = project,
): Generator<Change<T>, undefined> {
  const [olderParts, newerParts] = sharedParts(older, newer);
  const anchors = commonItems(
    olderParts.map(({ identity }) => identity),
    newerParts.map(({ identity }) => identity),
  ).map(([inOlder, inNewer]) => [
    olderParts[inOlder].start,
    newerParts[inNewer].start,
    newerParts[inNewer].size,
  ]);
  let [from, to] = [0, 0];
  for (const [fromEnd, toEnd, size] of [...anchors, [older.size, newer.size, 0]]) {
    const [fromStart, toStart] = [from, to];
    const stayed =
      from < fromEnd && to < toEnd
        ? commonItems(readMany(older, from, fromEnd, identify), readMany(newer, to, toEnd, identify))
        : [];
    stayed.push([fromEnd - from, toEnd - to]);
    for (const [inOlder, inNewer] of stayed) {
      while (from < fromStart + inOlder)
        yield { type: 'removed', index: to, item: older.at(from++, project) };
      for (; to < toStart + inNewer; to++) yield { type: 'added', index: to, item: newer.at(to, project) };
      from++;
      to++;
    }
    [from, to] = [fromEnd + size, toEnd + size];
  }
}
