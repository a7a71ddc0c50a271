// A run's latest edits, as numbers only. They tell totals which of the measures of an earlier revision still hold.

/** One write, which replaced `removed` entries from the `at`th on with `added` others. It never changes. */
export interface Edit {
  /** The revision of the run before the write. */
  readonly revision: number;
  readonly at: number;
  readonly removed: number;
  readonly added: number;
  readonly previous: Edit | undefined;
  /** The length of the log that ends here. */
  readonly count: number;
}

/** A full log starts again. A reader that was behind then measures the whole run, at most once for this many writes. */
const LONGEST_LOG = 32;

export function logEdit(
  log: Edit | undefined,
  revision: number,
  at: number,
  removed: number,
  added: number,
): Edit {
  const previous = log?.count === LONGEST_LOG ? undefined : log;
  return { revision, at, removed, added, previous, count: (previous?.count ?? 0) + 1 };
}

/** The entries `start..end-1` of an earlier revision, and how many stand in their place now. */
export interface Patch {
  readonly start: number;
  readonly end: number;
  readonly added: number;
}

/** All the edits since `revision`, as patches that lie apart and in order. `undefined` if the log does not have it. */
export function patchesSince(log: Edit | undefined, revision: number): Patch[] | undefined {
  if (log === undefined) return undefined;
  const { at, removed, added } = log;
  if (log.revision === revision) return [{ start: at, end: at + removed, added }];
  const patches = patchesSince(log.previous, revision);
  if (patches === undefined) return undefined;
  // `shift` turns an index of the earlier revision into one just before this edit. The edit absorbs the patches that it touches.
  let shift = 0;
  let first = 0;
  for (; first < patches.length && patches[first].start + shift + patches[first].added < at; first++)
    shift += growthOf(patches[first]);
  let start = at - shift;
  let end = start;
  let growth = added - removed;
  let stop = first;
  for (; stop < patches.length && patches[stop].start + shift <= at + removed; stop++) {
    start = Math.min(start, patches[stop].start);
    end = patches[stop].end;
    shift += growthOf(patches[stop]);
    growth += growthOf(patches[stop]);
  }
  end = Math.max(end, at + removed - shift);
  patches.splice(first, stop - first, { start, end, added: end - start + growth });
  return patches;
}

export const growthOf = ({ start, end, added }: Patch): number => added - (end - start);
