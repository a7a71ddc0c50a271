import type { Change } from '../../contracts/views.js';
import type { Projection } from '../projection.js';
import type { Tree } from '../tree/tree.js';
import { commonEntries, commonItems, type Match } from './common-items.js';
import { sharedParts, type SharedPart } from './shared-parts.js';

/**
 * The edits that turn `older` into `newer`, found without an order. Neither may change any more. The parts
 * that they share are lined up first, and then the entries between those, by what `identify` gives.
 */
export function* changesByIdentity<K, V, T>(
  older: Tree<K, V>,
  newer: Tree<K, V>,
  project: Projection<K, V, T>,
  identify: Projection<K, V, unknown> = project,
): Generator<Change<T>, undefined> {
  let [from, to] = [0, 0];
  for (const [inOlder, inNewer, count] of matchesOf(older, newer, identify)) {
    while (from < inOlder) yield { type: 'removed', index: to, item: older.at(from++, project) };
    for (; to < inNewer; to++) yield { type: 'added', index: to, item: newer.at(to, project) };
    from += count;
    to += count;
  }
}

/** Gives the matches between two trees, in order. The last match reaches the ends of both. */
function* matchesOf<K, V>(
  older: Tree<K, V>,
  newer: Tree<K, V>,
  identify: Projection<K, V, unknown>,
): Generator<Match> {
  let [from, to] = [0, 0];
  for (const anchor of sharedMatches(older, newer)) {
    const [fromEnd, toEnd, size] = anchor;
    yield* commonEntries(older, { start: from, end: fromEnd }, newer, { start: to, end: toEnd }, identify);
    yield anchor;
    [from, to] = [fromEnd + size, toEnd + size];
  }
}

/** The shared parts that stand in the same order in both trees, and then an empty match at their ends. */
function sharedMatches<K, V>(older: Tree<K, V>, newer: Tree<K, V>): Match[] {
  const [olderParts, newerParts] = sharedParts(older, newer);
  const identitiesOf = (parts: readonly SharedPart[]): object[] => parts.map(({ identity }) => identity);
  const matches: Match[] = [];
  for (const [inOlder, inNewer, count] of commonItems(identitiesOf(olderParts), identitiesOf(newerParts))) {
    for (let at = 0; at < count; at++) {
      const { start, size } = newerParts[inNewer + at];
      matches.push([olderParts[inOlder + at].start, start, size]);
    }
  }
  return [...matches, [older.size, newer.size, 0]];
}
