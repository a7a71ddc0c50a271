import { assert } from 'chai';
import type { IBounds, ICollection, IReadonlyCollection } from '../../lib/index.js';
import { assertSame } from './fixtures.js';
import type { KeyKind } from './key-kinds.js';
import type { Random } from './random.js';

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

/** Plays `steps` actions in phases of growth and decline, so that sizes sweep from empty to large and back. */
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

  assertReads(collection: IReadonlyCollection<unknown>, items: unknown[]) {
    assert.equal(collection.size, items.length);
    const index = this.random.below(items.length + 1);
    assert.strictEqual(collection.at(index), items[index]);
    assert.strictEqual(collection.first(), items[0]);
    assert.strictEqual(collection.last(), items.at(-1));
    assertSame(collection.slice(index, index + 9), items.slice(index, index + 9));
    assertSame(collection, items);
    assertSame(collection.reversed(), items.toReversed());
  }

  /** The actions that mean the same on every container. */
  sharedActions(collection: ICollection<unknown>) {
    const rarely = (action: () => void) => () => {
      if (this.random.below(8) === 0) action();
    };
    const deleteWhere = () => {
      const doomed = new Set(this.batch().map((entry) => entry.item));
      assert.equal(
        collection.deleteWhere((item) => doomed.has(item)),
        this.removeWhere(({ item }) => doomed.has(item)),
      );
    };
    const clearRange = () => {
      const { bounds, within } = this.bounds(this.ranks / 8, false);
      assert.equal(collection.range(bounds).clear(), this.removeWhere(within));
    };
    // One view lives through the whole run; the others are fresh.
    const lasting = this.bounds(this.ranks, true);
    const lastingView = collection.range(lasting.bounds);
    const readRanges = () => {
      const { bounds, within } = this.bounds(this.ranks, true);
      const itemsWhere = (test: typeof within) => this.entries.filter(test).map((entry) => entry.item);
      this.assertReads(collection.range(bounds), itemsWhere(within));
      this.assertReads(lastingView, itemsWhere(lasting.within));
    };
    return {
      shrink: [rarely(deleteWhere), rarely(clearRange)],
      other: [
        rarely(readRanges),
        rarely(() => this.assertReads(collection.clone(), this.items)),
        rarely(() => this.assertReads(collection, this.items)),
      ],
    };
  }
}
