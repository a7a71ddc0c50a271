import { assert } from 'chai';
import type { IAggregate, IAggregator } from '../../lib/index.js';
import { assertSame } from './fixtures.js';
import type { Entry, Model } from './model.js';

interface OnTree<T> {
  aggregate<S>(aggregator: IAggregator<T, S>): IAggregate<T, S, unknown>;
  deleteSlice(start?: number, end?: number): number;
}

/**
 * The actions that mean the same on every container that is a tree. `tagOf` names an element, and `expected`
 * an entry.
 */
export function treeActions<T>(
  model: Model,
  container: OnTree<T>,
  tagOf: (element: T) => unknown,
  expected: (entry: Entry) => unknown,
) {
  const { random } = model;
  // Joining arrays is not commutative, so a total shows just which elements went into it, and in what order.
  const joined = container.aggregate<unknown[]>({
    empty: [],
    measure: (element) => [tagOf(element)],
    combine: (a, b) => a.concat(b),
  });
  // Totals that are primitives take another path. Each tag gets a number, and their text is joined.
  const numbers = new Map<unknown, number>();
  const textOf = (tag: unknown) => `${numbers.get(tag) ?? numbers.set(tag, numbers.size).size - 1},`;
  const text = container.aggregate({
    empty: '',
    measure: (element) => textOf(tagOf(element)),
    combine: (a, b) => a + b,
  });

  function readTotals() {
    const all = model.entries.map(expected);
    assert.equal(text.total(), all.map(textOf).join(''));
    if (random.below(6) > 0) return;
    const { bounds, within } = model.bounds(model.ranks, true);
    const inRange = model.entries.filter(within).map(expected);
    const [start, end, count] = [anyIndex(model), anyIndex(model), 1 + random.below(all.length + 1)];
    const wanted = new Set(model.batch().map(expected));
    assertSame(joined.total(), all);
    assertSame(joined.total(bounds), inRange);
    assertSame(joined.totalOfSlice(start, end), all.slice(start, end));
    assert.equal(
      joined.findIndex((total) => total.length >= count),
      count > all.length ? -1 : count - 1,
    );
    const reach = 1 + random.below(inRange.length + 1);
    assert.equal(
      joined.findIndex((total) => total.length >= reach, bounds),
      reach > inRange.length ? -1 : model.entries.findIndex(within) + reach - 1,
    );
    const found = joined.where((total) => total.some((tag) => wanted.has(tag)), bounds);
    assertSame(
      Array.from(found, tagOf),
      inRange.filter((tag) => wanted.has(tag)),
    );
  }

  return { readTotals, deleteSlice: () => deleteSlice(model, container) };
}

const anyIndex = ({ random, entries }: Model) => random.below(2 * entries.length + 3) - entries.length - 1;

export function deleteSlice(model: Model, container: Pick<OnTree<unknown>, 'deleteSlice'>) {
  const { random } = model;
  const start = anyIndex(model);
  const end = start + random.below(random.below(4) ? 4 : 30);
  const doomed = [...model.entries.keys()].slice(start, end);
  if (doomed.length <= 30)
    assert.equal(container.deleteSlice(start, end), model.entries.splice(doomed[0], doomed.length).length);
}
