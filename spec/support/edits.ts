import { assert } from 'chai';
import type { IAggregate, IAggregator } from '../../lib/index.js';
import { runsOf, treeOf } from './invariants.js';
import { editInPlace } from './key-kinds.js';
import type { Model } from './model.js';

/** An index of a container on the tree. Half the time it is the first of a run, which searches steer by. */
export function anyIndexOf({ random }: Model, container: { size: number }) {
  const runs = runsOf(treeOf(container));
  if (random.below(2)) return random.below(container.size);
  return runs.slice(0, random.below(runs.length)).reduce((sum, run) => sum + run.size, 0);
}

/** Edits the model's items in place. A primitive stays as it is. */
export class Editor {
  readonly #edits = new Map<unknown, number>();

  constructor(readonly model: Model) {}

  /** Gives `item` another rank, in each entry that has it: a near one, or one that is most often taken. */
  edit(item: unknown, isAllowed: (rank: number) => boolean = () => true) {
    const { model } = this;
    const holders = model.entries.filter((entry) => entry.item === item);
    const near = Math.max(0, Math.min(model.ranks, holders[0].rank + model.random.below(5) - 2));
    const rank = model.random.below(3) ? model.probe().rank : near;
    if (typeof item === 'object' && isAllowed(rank)) this.giveRank(item, rank);
  }

  giveRank(item: unknown, rank: number) {
    editInPlace(item, this.model.entry(rank).item);
    for (const entry of this.model.entries) if (entry.item === item) entry.rank = rank;
    this.#edits.set(item, (this.#edits.get(item) ?? 0) + 1);
  }

  /** Attaches a total of how often the items were edited, and gives a check that it is up to date. */
  watch<T>(
    container: { aggregate<S>(aggregator: IAggregator<T, S>): IAggregate<T, S, unknown> },
    itemOf: (element: T) => unknown,
  ) {
    const editsOf = (item: unknown) => this.#edits.get(item) ?? 0;
    const edits = container.aggregate({
      empty: 0,
      measure: (element) => editsOf(itemOf(element)),
      combine: (a, b) => a + b,
    });
    return () =>
      assert.equal(
        edits.total(),
        this.model.items.reduce((sum: number, item) => sum + editsOf(item), 0),
      );
  }
}
