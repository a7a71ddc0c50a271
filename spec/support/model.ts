import { assert } from 'chai';
import type { IBounds } from '../../lib/index.js';
import { assertSame } from './fixtures.js';
import type { KeyKind } from './key-kinds.js';
import { upTo, type Random } from './random.js';
import { assertReads } from './reads/check.js';
import { call, type Contents } from './reads/reading.js';

/**
 * A model often calls one in this many of the reading members, and calls all of them one time in this many.
 */
export const FEW_READS = 12;
export const ALL_READS = 48;

export interface Entry {
  rank: number;
  item: unknown;
}

/** What a model run needs: weighted actions on a container and a plain array, and a check that they agree. */
export interface Scenario {
  container: unknown;
  grow: (() => void)[];
  shrink: (() => void)[];
  other: (() => void)[];
  verify: () => void;
}

/**
 * Plays `steps` actions in phases of growth and decline, so that sizes sweep from empty to large and back.
 */
export function play(scenario: Scenario, random: Random, steps: number, verifyEvery = 1) {
  for (let step = 1; step <= steps; step++) {
    const growing = Math.floor((step / steps) * 4) % 2 === 0;
    const roll = random.below(10);
    const actions = roll < 3 ? scenario.other : roll < 9 === growing ? scenario.grow : scenario.shrink;
    random.pick(actions)();
    if (step % verifyEvery === 0) scenario.verify();
  }
}

/** The plain array that a container is compared with, and the means to make entries and bounds for it. */
export class Model {
  entries: Entry[] = [];

  constructor(
    readonly kind: KeyKind,
    readonly random: Random,
    readonly ranks: number,
  ) {}

  get items() {
    return this.entries.map((entry) => entry.item);
  }

  entry(rank = this.random.below(this.ranks)): Entry {
    return { rank, item: this.kind.make(rank) };
  }

  /** Half the time one that is present. */
  probe() {
    return this.entries.length > 0 && this.random.below(2) ? this.random.pick(this.entries) : this.entry();
  }

  batch() {
    return Array.from({ length: this.random.below(this.random.below(4) ? 4 : 30) }, () => this.probe());
  }

  keyOf({ item }: Entry) {
    return this.kind.key ? this.kind.key(item) : item;
  }

  countBefore(rank: number) {
    return this.entries.filter((entry) => entry.rank < rank).length;
  }

  insertSorted(entry: Entry) {
    const index = this.countBefore(entry.rank + 1);
    this.entries.splice(index, 0, entry);
    return index;
  }

  indexOfItem({ item }: Entry) {
    return this.entries.findIndex((entry) => entry.item === item);
  }

  /** Removes the entry at `index` unless that is -1, and says whether it did. */
  removeFound(index: number) {
    return index >= 0 && this.entries.splice(index, 1).length === 1;
  }

  removeWhere(test: (entry: Entry) => boolean) {
    const before = this.entries.length;
    this.entries = this.entries.filter((entry) => !test(entry));
    return before - this.entries.length;
  }

  /** Random bounds, at most `width` ranks wide unless `open` lets a side go, and the test they stand for. */
  bounds(width: number, open: boolean) {
    const low = this.entry();
    const high = this.entry(low.rank + this.random.below(width) - 1);
    const start = this.random.pick(open ? ['from', 'after', ''] : ['from', 'after']);
    const end = this.random.pick(open ? ['through', 'before', ''] : ['through', 'before']);
    const bounds: IBounds<unknown> = {
      ...(start && { [start]: this.keyOf(low) }),
      ...(end && { [end]: this.keyOf(high) }),
    };
    const within = ({ rank }: Entry) =>
      (!start || rank >= low.rank + Number(start === 'after')) &&
      (!end || rank <= high.rank - Number(end === 'before'));
    return { bounds, within };
  }

  /** An action that is taken only one time in `oneIn`. */
  rarely(action: () => void, oneIn = 8) {
    return () => {
      if (this.random.below(oneIn) === 0) action();
    };
  }

  /**
   * The reads and removals that mean the same on every container with ranges. `entryOf` gives a map's
   * `[key, value]` for an entry of the model.
   */
  sharedActions(container: object, entryOf?: (entry: Entry) => unknown[]) {
    const { random } = this;
    const rowOf = (entry: Entry) => ({
      element: entryOf ? entryOf(entry) : entry.item,
      key: this.keyOf(entry),
      rank: entry.rank,
    });
    const contentsOf = (entries: Entry[]): Contents => ({
      rows: entries.map(rowOf),
      random,
      stranger: () => rowOf(this.entry()),
      partsOf: entryOf && ((entry) => entry as unknown[]),
    });
    const assertRemoved = (elements: unknown[], entries: Entry[]) =>
      assertSame(entryOf ? elements.flat() : elements, entries.flatMap(entryOf ?? (({ item }) => [item])));

    const deleteWhere = () => {
      const nameOf = (element: unknown) => (entryOf ? (element as unknown[])[0] : element);
      const doomed = new Set(this.batch().map((entry) => nameOf(rowOf(entry).element)));
      assert.equal(
        call(container, 'deleteWhere', (element: unknown) => doomed.has(nameOf(element))),
        this.removeWhere((entry) => doomed.has(nameOf(rowOf(entry).element))),
      );
    };
    const clearRange = () => {
      const { bounds, within } = this.bounds(random.pick([10, this.ranks / 8]), false);
      assert.equal(call(call(container, 'range', bounds), 'clear'), this.removeWhere(within));
    };
    const clear = () => {
      call(container, 'clear');
      this.entries = [];
    };
    const drain = () => {
      let count = random.below(4);
      const due = this.entries.splice(0, count);
      assertRemoved([...(call(container, 'drain', () => count-- > 0) as unknown[])], due);
    };
    const removing = (name: string, indexOf: () => number) => () => {
      const index = indexOf();
      const removed = this.entries.splice(index, 1);
      if (removed.length > 0) assertRemoved([call(container, name, index)], removed);
      else if (name !== 'deleteAt') assert.isUndefined(call(container, name));
    };
    const deleteAt = removing('deleteAt', () => random.below(this.entries.length));
    const byIndex = [
      removing('shift', () => 0),
      removing('pop', () => -1),
      () => upTo(random.below(12)).forEach(deleteAt),
    ];

    // One view lives through the whole run, where the check of the container makes fresh ones.
    const lasting = this.bounds(this.ranks, true);
    const lastingView = call(container, 'range', lasting.bounds) as object;
    const read = (oneIn: number) => () => assertReads(container, contentsOf(this.entries), oneIn);
    return {
      shrink: [
        this.rarely(deleteWhere),
        this.rarely(clearRange, 4),
        this.rarely(clear, 200),
        drain,
        ...('deleteAt' in container ? byIndex : []),
      ],
      other: [
        read(FEW_READS),
        read(FEW_READS),
        this.rarely(read(1), ALL_READS),
        this.rarely(
          () => assertReads(lastingView, contentsOf(this.entries.filter(lasting.within)), FEW_READS),
          4,
        ),
      ],
    };
  }
}
