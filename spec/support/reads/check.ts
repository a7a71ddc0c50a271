// The one check of every reading member. `reads.long.spec.ts` runs it on every layout of storage, and the
// models after their writes.
import { READS_BY_INDEX } from './by-index.js';
import { READS_BY_KEY } from './by-key.js';
import { READS_BY_STRETCH } from './by-stretch.js';
import { Reading, type Contents, type Reads } from './reading.js';

const READS: Reads = { ...READS_BY_INDEX, ...READS_BY_KEY };
const INTERVAL_READS: Reads = { ...READS, ...READS_BY_STRETCH };

export const readsFor = (source: object) => ('overlaps' in source ? INTERVAL_READS : READS);

/**
 * Calls every reading member of `source`, of a range of it and of a range of that, and compares the outcomes
 * with `contents`. With `oneIn`, it calls only a random share of the members, which is quick enough to be
 * done often.
 */
export function assertReads(source: object, contents: Contents, oneIn = 1, depth = 0) {
  const reading = new Reading(source, contents, (range, rows) =>
    assertReads(range, { ...contents, rows }, oneIn, depth + 1),
  );
  if (depth === 2) {
    reading.assertElements(source);
    return;
  }
  const reads = readsFor(source);
  for (const name of Reflect.ownKeys(reads)) {
    if (!(name in source) || contents.random.below(oneIn) > 0) continue;
    try {
      reads[name](reading, name as string);
    } catch (error) {
      if (error instanceof Error) error.message = `${reading.tag}#${String(name)}: ${error.message}`;
      throw error;
    }
  }
}
