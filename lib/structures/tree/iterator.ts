import { changedWhileIterating } from '../../support/checks.js';
import { FINISHED, RuntimeIterator, type Direction } from '../../support/iterator.js';
import type { Interval } from '../../ordering/bounds.js';
import { cursorAt } from './cursor.js';
import { nextRun, previousRun } from './node.js';
import type { Run } from './run.js';
import { Ties, seek, seekCut } from './search.js';
import type { Tree } from './tree.js';

/** What is read from an entry. */
export const enum Projection {
  Keys,
  /** The value, or the key in a tree without values: a list's or a set's item either way. */
  Values,
  Entries,
  /** The value twice, as `Set#entries` gives it. */
  ValuePairs,
}

export function project<K, V>(
  tree: Tree<K, V>,
  run: Run<K, V>,
  slot: number,
  projection: Projection,
): unknown {
  if (projection === Projection.Keys) return run.keyAt(slot, tree.coder);
  const value = run.valueAt(slot, tree.coder);
  return projection === Projection.Values
    ? value
    : [projection === Projection.Entries ? run.keyAt(slot, tree.coder) : value, value];
}

/** The indexes `start..end-1`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function spanOf<K, V>(tree: Tree<K, V>, interval: Interval<K> | undefined): Span {
  // The start comes last, to leave the trunk's finger where reading will begin.
  const end = interval?.end ? seekCut(tree, interval.end).indexIn(tree) : tree.size;
  const start = interval?.start ? seekCut(tree, interval.start).indexIn(tree) : 0;
  return { start, end: Math.max(start, end) };
}

/** What to iterate over, and how. */
export interface Walk<K> {
  readonly projection: Projection;
  /** After a change to the tree: carry on past the last key given, or throw. */
  readonly resumes: boolean;
  readonly interval?: Interval<K>;
}

export class TreeIterator<K, V, T> extends RuntimeIterator<T> {
  readonly #tree: Tree<K, V>;
  readonly #walk: Walk<K>;
  readonly #projection: Projection;
  readonly #direction: Direction;
  #version: number;
  #run: Run<K, V>;
  /** The run's codes, if what is given is a code times `sign`. That halves the time of a step. */
  #numbers: number[] | undefined = undefined;
  readonly #sign: number;
  #slot: number = 0;
  /** The slot at which this run's share of the walk is done. */
  #stop: number = 0;
  /** The entries to give after `stop`. */
  #remaining: number = 0;
  /** The last key given: in `lastKey` if it was stored, else unboxed in `lastCode`. */
  #lastCode: number = NaN;
  #lastKey: K | undefined = undefined;
  #lastWasStored: boolean = false;

  /** `span` is where the walk lies now. */
  constructor(tree: Tree<K, V>, walk: Walk<K>, direction: Direction, span: Span) {
    super();
    this.#tree = tree;
    this.#walk = walk;
    this.#projection = walk.projection;
    this.#direction = direction;
    this.#sign = tree.coder.direction;
    this.#version = tree.version;
    this.#run = tree.head;
    this.#cover(span.start, span.end);
  }

  override next(): IteratorResult<T, undefined> {
    // One result object for both outcomes lets V8 optimise it away in `for…of`.
    let value: unknown;
    const done = (this.#slot === this.#stop || this.#version !== this.#tree.version) && !this.#refill();
    if (!done) {
      const numbers = this.#numbers;
      const slot = this.#slot;
      this.#slot = (slot + this.#direction) | 0;
      value = numbers === undefined ? this.#read(slot) : (this.#lastCode = numbers[slot]) * this.#sign;
    }
    return { value, done } as IteratorResult<T, undefined>;
  }

  #read(slot: number): unknown {
    const run = this.#run;
    if (run.keys === undefined) {
      this.#lastCode = (run.codes as number[])[slot];
    } else {
      this.#lastKey = run.keys[slot];
      this.#lastWasStored = true;
    }
    return project(this.#tree, run, slot, this.#projection);
  }

  /** Finds more to give, after a change to the tree or at the end of a run. False if there is none. */
  #refill(): boolean {
    if (this.#version === FINISHED) return false;
    if (this.#version !== this.#tree.version) this.#resume();
    if (this.#slot !== this.#stop) return true;
    if (this.#remaining === 0) {
      this.#version = FINISHED;
      this.#lastKey = undefined;
      return false;
    }
    const forward = this.#direction > 0;
    const run = (forward ? nextRun(this.#run) : previousRun(this.#run)) as Run<K, V>;
    this.#enter(run, forward ? run.start : run.end - 1);
    return true;
  }

  #resume(): void {
    if (!this.#walk.resumes) throw changedWhileIterating();
    const tree = this.#tree;
    let { start, end } = spanOf(tree, this.#walk.interval);
    if (this.#lastWasStored || !Number.isNaN(this.#lastCode)) {
      const key = (this.#lastWasStored ? this.#lastKey : this.#lastCode * this.#sign) as K;
      if (this.#direction > 0) start = Math.max(start, seek(tree, key, Ties.After).indexIn(tree));
      else end = Math.min(end, seek(tree, key, Ties.Before).indexIn(tree));
    }
    // The tree may have been emptied and refilled, so that its keys are no longer stored.
    if (start < end) this.#lastWasStored = false;
    this.#version = tree.version;
    this.#cover(start, end);
  }

  #cover(start: number, end: number): void {
    this.#remaining = Math.max(0, end - start);
    this.#stop = this.#slot;
    if (this.#remaining === 0) return;
    const { run, slot } = cursorAt(this.#tree, this.#direction > 0 ? start : end - 1);
    this.#enter(run, slot);
  }

  #enter(run: Run<K, V>, slot: number): void {
    const count = Math.min(this.#remaining, this.#direction > 0 ? run.end - slot : slot - run.start + 1);
    this.#run = run;
    this.#numbers = run.numeric && this.#projection === Projection.Values ? run.codes : undefined;
    this.#slot = slot;
    this.#stop = slot + count * this.#direction;
    this.#remaining -= count;
  }
}
