import type { KeyRange } from '../../ordering/bounds.js';
import { FINISHED, RuntimeIterator, type Direction } from '../../support/iterator.js';
import { cursorAt } from './cursor.js';
import { resume, type IndexRange } from './index-range.js';
import type { Node } from './node.js';
import { read, toValue, type Projection } from './projection.js';
import type { TreeState } from './state.js';

/** Walks an index range a run at a time. It finds each run by its index, which costs less than the run's steps. */
export class Walk<K, V, T> {
  private readonly tree: TreeState<K, V>;
  private readonly project: Projection<K, V, T>;
  private readonly keyRange: KeyRange<K> | undefined;
  private readonly direction: Direction;
  private version: number;
  private node: Node<K, V> | undefined = undefined;
  /** The run's codes, if what is given is a code times `sign`. That halves the time of a step. */
  private numbers: number[] | undefined = undefined;
  private readonly sign: number;
  private slot: number = 0;
  /** The slot at which this run's share of the walk is done. */
  private stop: number = 0;
  /** The indexes still to give after that. */
  private start: number;
  private end: number;
  /** The last key given: in `lastKey` if it was stored, else unboxed in `lastCode`. */
  private lastCode: number = NaN;
  private lastKey: K | undefined = undefined;
  private lastWasStored: boolean = false;

  /** `indexRange` is where `keyRange` lies now. */
  constructor(
    tree: TreeState<K, V>,
    project: Projection<K, V, T>,
    direction: Direction,
    keyRange: KeyRange<K> | undefined,
    indexRange: IndexRange,
  ) {
    this.tree = tree;
    this.project = project;
    this.keyRange = keyRange;
    this.direction = direction;
    this.sign = tree.coder.direction;
    this.version = tree.version;
    this.start = indexRange.start;
    this.end = indexRange.end;
  }

  next(): IteratorResult<T, undefined> {
    // One result object for both outcomes lets V8 optimise it away in `for…of`.
    let value: unknown;
    const done = (this.slot === this.stop || this.version !== this.tree.version) && !this.refill();
    if (!done) {
      const numbers = this.numbers;
      const slot = this.slot;
      this.slot = (slot + this.direction) | 0;
      if (numbers === undefined) {
        value = this.read(slot);
      } else {
        const code = (this.lastCode = numbers[slot]);
        // This branch is predicted, and quicker than a multiplication.
        value = this.sign > 0 ? code : -code;
      }
    }
    return { value, done } as IteratorResult<T, undefined>;
  }

  private read(slot: number): T {
    const node = this.node as Node<K, V>;
    if (node.keys === undefined) {
      this.lastCode = (node.codes as number[])[slot];
    } else {
      this.lastKey = node.keys[slot];
      this.lastWasStored = true;
    }
    return read(this.tree, node, slot, this.project);
  }

  /** Finds more to give, after a change to the tree or at the end of a run. False if there is none. */
  private refill(): boolean {
    if (this.version === FINISHED) return false;
    if (this.version !== this.tree.version) this.resume();
    const remaining = this.end - this.start;
    if (remaining <= 0) {
      this.version = FINISHED;
      // A node may be all that is left of an old version, with items that have since been removed.
      this.lastKey = this.numbers = this.node = undefined;
      return false;
    }
    const forward = this.direction > 0;
    const { node, slot } = cursorAt(this.tree, forward ? this.start : this.end - 1);
    const count = Math.min(remaining, forward ? node.end - slot : slot - node.start + 1);
    if (forward) this.start += count;
    else this.end -= count;
    this.node = node;
    this.numbers = node.numeric && this.project === toValue ? node.codes : undefined;
    this.slot = slot;
    this.stop = slot + count * this.direction;
    // An entry of this run is given at once, and says for itself how its key is kept.
    this.lastWasStored = false;
    return true;
  }

  private resume(): void {
    const { tree, lastWasStored, lastCode } = this;
    const key = (lastWasStored ? this.lastKey : lastCode * this.sign) as K;
    const { start, end } = resume(
      tree,
      this.keyRange,
      this.direction,
      lastWasStored || !Number.isNaN(lastCode) ? { key } : undefined,
    );
    this.version = tree.version;
    this.start = start;
    this.end = end;
  }
}

/** Keeps a walk out of logs and JSON. Private fields in the walk itself would double the time of a step. */
export class TreeIterator<T> extends RuntimeIterator<T> {
  readonly #walk: Pick<Iterator<T, undefined>, 'next'>;

  constructor(walk: Pick<Iterator<T, undefined>, 'next'>) {
    super();
    this.#walk = walk;
  }

  override next(): IteratorResult<T, undefined> {
    return this.#walk.next();
  }
}

/** Calls `visit` for each entry in order, with its value or else its key. A change has the effect that it has on a loop. */
export function forEachEntry<K, V>(
  tree: TreeState<K, V>,
  visit: (value: V, key: K, index: number) => void,
): void {
  for (let index = 0; index < tree.size;) {
    const { version, coder } = tree;
    const { node, slot: first } = cursorAt(tree, index);
    // Reading the columns once gains a fifth where a process has many kinds of key.
    const { codes, keys, values, end } = node;
    const { direction } = coder;
    for (let slot = first; slot < end; slot++) {
      const key = keys === undefined ? (((codes as number[])[slot] * direction) as K) : keys[slot];
      visit(values === undefined ? (key as unknown as V) : values[slot], key, index++);
      if (tree.version === version) continue;
      index = resume(tree, undefined, 1, { key }).start;
      break;
    }
  }
}
