import type { KeyOrdering } from '../../ordering/ordering.js';
import { changedByCallback, type Versioned } from '../../support/checks.js';
import type { Block } from './block.js';
import type { PopOrder } from './pop-order.js';
import { Referee } from './referee.js';
import { Tournament } from './tournament.js';

/** What empty heaps point at. They have no leaves, so they are never written to. */
const NO_KEYS = /* @__PURE__ */ new Tournament<never, never>(0, false, false);
const NO_ENTRIES = /* @__PURE__ */ new Tournament<never, never>(0, false, true);

export function noArrivals<K, V>(hasValues: boolean): Tournament<K, V> {
  return (hasValues ? NO_ENTRIES : NO_KEYS) as unknown as Tournament<K, V>;
}

/** The distance between the places of two blocks. It is more than a block can hold. */
export const BLOCK_SPAN = 8192;

/** The blocks of entries that are older than the latest arrivals. */
export interface Elders<K, V> {
  /** A leaf for each block, oldest first, with its first key. The block is that leaf's tracker. */
  heads: Tournament<K, never>;
  readonly byBase: Map<number, Block<K, V>>;
  nextBase: number;
}

export function blockAtLeaf<K, V>({ heads }: Elders<K, V>, leaf: number): Block<K, V> {
  return heads.trackerAt(leaf) as Block<K, V>;
}

class Contents implements Versioned {
  private readonly heap: Versioned & { readonly undone: number };

  constructor(heap: Contents['heap']) {
    this.heap = heap;
  }

  get version(): number {
    return this.heap.version - this.heap.undone;
  }
}

/** The fields of a heap, which are few so that a small one is small, and the means to make several steps all or nothing. */
export class HeapState<K, V> extends Referee<K> {
  size: number = 0;
  /** The tournament that takes the latest entries. A small heap has nothing else. */
  arrivals: Tournament<K, V>;
  elders: Elders<K, V> | undefined = undefined;
  /** During a transaction, what would undo each step so far. */
  journal: (() => void)[] | undefined = undefined;
  /** How far the pop order has been worked out. Every write drops it. */
  popOrder: PopOrder<K, V> | undefined = undefined;
  /** How much of `version` was undone. */
  undone: number = 0;

  constructor(ordering: KeyOrdering<K>, hasValues: boolean) {
    super(ordering);
    this.arrivals = noArrivals(hasValues);
  }

  get hasValues(): boolean {
    return this.arrivals.hasValues;
  }

  /** For iterators: a version that a failed change leaves as it was. */
  get contents(): Versioned {
    return new Contents(this);
  }

  /** The block that `place` lies in, if there is one. */
  blockOf(place: number): Block<K, V> | undefined {
    return place < BLOCK_SPAN ? this.arrivals : this.elders?.byBase.get(place - (place % BLOCK_SPAN));
  }

  /** The block of the entry that goes first. The heap must not be empty. */
  firstBlock(): Block<K, V> {
    const { arrivals, elders } = this;
    if (elders === undefined) return arrivals;
    const { heads } = elders;
    const isArrival = arrivals.size > 0 && arrivals.compareWith(this, arrivals.first, heads, heads.first) < 0;
    return isArrival ? arrivals : blockAtLeaf(elders, heads.first);
  }

  /** Oldest first. */
  elderBlocks(): Block<K, V>[] {
    const { elders } = this;
    const all: Block<K, V>[] = [];
    elders?.heads.visitLeading(
      () => true,
      (leaf) => all.push(blockAtLeaf(elders, leaf)),
    );
    return all;
  }

  /** Call after each write. */
  resize(growth: number): void {
    this.size += growth;
    this.version++;
    this.popOrder = undefined;
  }

  /** A transaction could not be undone if a comparer changed the heap too. */
  checkUnlocked(): void {
    if (this.journal !== undefined) throw changedByCallback();
  }

  /** Runs `steps`, and undoes them if a comparer throws. While codes decide, none runs. */
  transact(steps: () => void): void {
    if (this.coder.exact) {
      steps();
      return;
    }
    const { size, version } = this;
    const journal: (() => void)[] = (this.journal = []);
    try {
      steps();
    } catch (error) {
      for (const undo of journal.reverse()) undo();
      this.resize(size - this.size);
      this.undone += this.version - version;
      throw error;
    } finally {
      this.journal = undefined;
    }
  }
}
