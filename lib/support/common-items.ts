import { bisect } from './arrays.js';

/** An item's nth occurrence is matched with one at most this far from the nth. It bounds the cost of many repeats. */
const FURTHEST_REPEAT = 256;

interface Match {
  readonly inOlder: number;
  readonly inNewer: number;
  readonly previous: Match | undefined;
}

/** The index pairs, in order, of a longest sequence of items that both arrays have. It is the method of Hunt and Szymanski. */
export function commonItems(older: readonly unknown[], newer: readonly unknown[]): [number, number][] {
  const occurrences = new Map<unknown, { places: number[]; met: number }>();
  older.forEach((item, place) => {
    if (occurrences.get(item)?.places.push(place) === undefined)
      occurrences.set(item, { places: [place], met: 0 });
  });
  // For each length, the common sequence that ends earliest in `older`.
  const best: Match[] = [];
  newer.forEach((item, inNewer) => {
    const found = occurrences.get(item);
    if (found === undefined) return;
    const nth = Math.min(found.met++, found.places.length - 1);
    // From the back, so that one item of `newer` never extends a sequence that it ends.
    for (const inOlder of found.places
      .slice(Math.max(0, nth - FURTHEST_REPEAT), nth + FURTHEST_REPEAT)
      .reverse()) {
      const length = bisect(0, best.length, (at) => best[at].inOlder < inOlder);
      if (best.at(length)?.inOlder !== inOlder)
        best[length] = { inOlder, inNewer, previous: length > 0 ? best[length - 1] : undefined };
    }
  });
  const pairs: [number, number][] = [];
  for (let match = best.at(-1); match !== undefined; match = match.previous)
    pairs.push([match.inOlder, match.inNewer]);
  return pairs.reverse();
}
