import { assert } from 'chai';
import { SortedMap } from '../../lib/index.js';
import { assertSame } from './fixtures.js';
import { checkTreeOrder, checkTreeStructure, freezeShared, treeOf } from './invariants.js';
import type { Entry, Model, Scenario } from './model.js';
import { treeActions } from './tree-actions.js';

export function mapScenario(
  model: Model,
  given?: SortedMap<unknown, number>,
  values = new Map<number, number>(),
): Scenario {
  const { random, kind } = model;
  const map =
    given ??
    new SortedMap<unknown, number>(
      [],
      kind.key ? { comparer: (kind.order as { comparer?: never }).comparer } : kind.order,
    );
  const indexOf = ({ rank }: Entry) => model.entries.findIndex((entry) => entry.rank === rank);
  const shared = model.sharedActions(map, (entry) => [model.keyOf(entry), values.get(entry.rank)]);
  const put = (entry: Entry, value: number, combine: (old: number, added: number) => number) => {
    if (indexOf(entry) < 0) model.insertSorted(entry);
    else value = combine(values.get(entry.rank) as number, value);
    values.set(entry.rank, value);
    return value;
  };
  const withEntry = (action: (entry: Entry, key: unknown, value: number) => void) => () => {
    const entry = model.entry(model.probe().rank);
    action(entry, model.keyOf(entry), random.below(1000));
  };
  // Neither associative nor commutative, so any other folding gives another value.
  const fold = (old: number, added: number) => (old * 3 + added) % 1009;
  const { readTotals, deleteSlice } = treeActions(
    model,
    map,
    ([, value]) => value,
    ({ rank }) => values.get(rank),
  );

  return {
    container: map,
    grow: [
      withEntry((entry, key, value) =>
        assert.equal(
          map.set(key, value).get(key),
          put(entry, value, (_, added) => added),
        ),
      ),
      withEntry((entry, key, value) =>
        assert.equal(
          map.getOrInsert(key, value),
          put(entry, value, (old) => old),
        ),
      ),
      withEntry((entry, key, value) =>
        assert.equal(
          map.getOrInsertComputed(key, () => value),
          put(entry, value, (old) => old),
        ),
      ),
      () => {
        const batch = model
          .batch()
          .flatMap((entry) => (random.below(3) ? [entry] : [entry, model.entry(entry.rank)]));
        map.merge(
          batch.map((entry, index) => [model.keyOf(entry), index]),
          fold,
        );
        batch.forEach((entry, index) => put(entry, index, fold));
      },
    ],
    shrink: [
      deleteSlice,
      withEntry((entry, key) => assert.equal(map.delete(key), model.removeFound(indexOf(entry)))),
      ...shared.shrink,
    ],
    other: [
      ...shared.other,
      readTotals,
      model.rarely(() => {
        const groups = SortedMap.groupBy(
          model.entries.toReversed(),
          (entry) => model.keyOf(entry),
          map.comparer,
        );
        assertSame([...groups.values()].flat(), model.entries);
      }, 32),
    ],
    verify() {
      freezeShared(treeOf(map));
      checkTreeStructure(treeOf(map));
      checkTreeOrder(treeOf(map), true);
      assertSame(
        map.keys(),
        model.entries.map((entry) => model.keyOf(entry)),
      );
      assertSame(
        map.values(),
        model.entries.map(({ rank }) => values.get(rank)),
      );
    },
  };
}
