// All that the tree does for the sake of totals. They are kept outside the tree, and are brought up to date
// only when they are read. Three fields of a node tell a reader what it has missed.
//
// - `revision` goes up in every node above a run that is written to. A total records the revision that it was
//   made for, so a reader skips each subtree whose revision is unchanged.
// - `runRevision` is a new number after each write to the run itself, and is copied along with the run.
// - `edits` is the log of the run's latest writes. It says which indexes were replaced since an earlier
//   `runRevision`, so the reader measures only those entries. It holds numbers and no items, so it keeps
//   nothing alive.
//
// A tree does all of this only once `hasTotals` is set. Until then, it renews `runRevision` only when it
// writes to a run that it shares. No reader can know the revision of a run that is private to a tree without
// totals.

/** The part of a node that records the writes to its run. */
export interface RevisedRun {
  readonly start: number;
  runRevision: number;
  edits: Edit | undefined;
}

/** The part of a tree that serves totals. A clone starts with the same values. */
export interface RevisedTree {
  readonly size: number;
  /** Whether totals have ever been read from the tree. */
  hasTotals: boolean;
  /**
   * Totals that a reader has left with the tree, to speed up its next read. The tree may drop them at any
   * time.
   */
  keptTotals: { readonly size: number } | undefined;
  share(): void;
}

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

/**
 * A log that reaches this length starts again. A reader that needs an older edit then measures the whole run.
 */
const LONGEST_LOG = 32;

let lastRevision = 0;

export const newRevision = (): number => ++lastRevision;

/** Call before replacing `removed` entries of `run`, from `slot` on, with `added` others. */
export function reviseRun(
  tree: RevisedTree,
  run: RevisedRun,
  slot: number,
  removed: number,
  added: number,
): void {
  const { runRevision: revision, edits } = run;
  const previous = edits?.count === LONGEST_LOG ? undefined : edits;
  const count = (previous?.count ?? 0) + 1;
  run.edits = tree.hasTotals
    ? { revision, at: slot - run.start, removed, added, previous, count }
    : undefined;
  run.runRevision = newRevision();
}

/**
 * Call before taking whole runs out of `tree`. A node's total refers to those of the children that it had at
 * the last read. So a node that loses children must be replaced by a copy, or it would keep the totals of the
 * removed runs alive.
 */
export function beforeRemovingRuns(tree: RevisedTree): void {
  if (tree.hasTotals) tree.share();
}

/**
 * Drops the kept totals once most of their entries have gone, so that they do not hold that memory for ever.
 */
export function dropStaleTotals(tree: RevisedTree): void {
  if (tree.keptTotals !== undefined && tree.size * 2 < tree.keptTotals.size) tree.keptTotals = undefined;
}

/** The entries `start..end-1` of an earlier revision, and how many stand in their place now. */
export interface Patch {
  readonly start: number;
  readonly end: number;
  readonly added: number;
}

/**
 * All the edits since `revision`, as patches that lie apart and in order. `undefined` if the log does not
 * have it.
 */
export function patchesSince(log: Edit | undefined, revision: number): Patch[] | undefined {
  if (log === undefined) return undefined;
  const { at, removed, added } = log;
  if (log.revision === revision) return [{ start: at, end: at + removed, added }];
  const patches = patchesSince(log.previous, revision);
  if (patches === undefined) return undefined;
  // This edit becomes one patch, together with the patches `first..stop-1` that it touches. Patches count in
  // the indexes of the earlier revision, and the edit in those of the run just before it. `shift` is the
  // difference at the patch in hand.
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
