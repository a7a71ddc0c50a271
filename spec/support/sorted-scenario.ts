import { assert } from 'chai';
import { SortedList, SortedSet } from '../../lib/index.js';
import { Editor, anyIndexOf } from './edits.js';
import { assertSame } from './fixtures.js';
import { checkTreeOrder, checkTreeStructure, freezeShared, treeOf } from './invariants.js';
import type { Entry, Model, Scenario } from './model.js';
import { treeActions } from './tree-actions.js';

/** A container that is `given` has clones, so its items are not edited in place. */
export function sortedScenario(model: Model, unique: boolean, given?: SortedSet<unknown>): Scenario {
  const { random, kind } = model;
  const sorted =
    given ?? (unique ? new SortedSet<unknown>([], kind.order) : new SortedList<unknown>([], kind.order));
  const indexOfKey = ({ rank }: Entry) => model.entries.findIndex((entry) => entry.rank === rank);
  const indexOf = (entry: Entry) => (unique ? indexOfKey(entry) : model.indexOfItem(entry));
  const insert = (entry: Entry) => (unique && indexOfKey(entry) >= 0 ? -1 : model.insertSorted(entry));
  const insertBoth = (entry: Entry) => assert.equal(sorted.insertInPlace(entry.item), insert(entry));
  const itemAt = (index: number) => (model.entries[index] as Entry | undefined)?.item;
  const shared = model.sharedActions(sorted);
  const { readTotals, deleteSlice } = treeActions(
    model,
    sorted,
    (item) => item,
    ({ item }) => item,
  );

  const editor = new Editor(model);
  const checkEdits = editor.watch(sorted, (item) => item);
  const hasTies = () => new Set(model.entries.map(({ rank }) => rank)).size < model.entries.length;

  const putBack = (byEdit: boolean) => () => {
    if (sorted.size === 0) return;
    const { item, rank } = model.entries[anyIndexOf(model, sorted)];
    const change = (...args: unknown[]) => {
      assertSame(args, [item]);
      if (!given) editor.edit(item);
    };
    const attempt = () => {
      if (byEdit) return sorted.edit(unique ? model.entry(rank).item : item, change);
      change(item);
      return sorted.reposition(item);
    };
    let index: number;
    try {
      index = attempt();
      assert.isFalse(unique && hasTies());
    } catch (error) {
      if (!(unique && hasTies() && String(error).includes('now tie'))) throw error;
      editor.giveRank(item, rank);
      index = sorted.reposition(item);
    }
    if (model.entries.some((entry, index, all) => index > 0 && entry.rank < all[index - 1].rank)) {
      const copies = model.entries.filter((entry) => entry.item === item);
      model.removeWhere((entry) => entry.item === item);
      for (const copy of copies) model.insertSorted(copy);
    }
    assert.equal(index, model.items.indexOf(item));
    checkEdits();
  };

  const reorder = () => {
    if (random.below(4) > 0) return;
    for (let count = given || sorted.size === 0 ? 0 : random.below(12); count > 0; count--)
      editor.edit(
        model.entries[anyIndexOf(model, sorted)].item,
        (rank) => !unique || indexOfKey({ rank } as Entry) < 0,
      );
    sorted.reorder();
    model.entries.sort((a, b) => a.rank - b.rank);
    checkEdits();
  };

  return {
    container: sorted,
    grow: [
      () => insertBoth(model.entry()),
      () => insertBoth(model.probe()),
      () => {
        const backwards = random.below(2) === 0;
        for (let count = 0; count < 3; count++) {
          const edge = model.entries.at(backwards ? 0 : -1)?.rank ?? 0;
          insertBoth(model.entry(Math.max(-10, edge + random.below(2) * (backwards ? -1 : 1))));
        }
      },
      () => {
        const entry = model.entry();
        if (!(sorted instanceof SortedSet)) {
          sorted.add(entry.item);
        } else {
          const index = indexOfKey(entry);
          assert.strictEqual(sorted.replace(entry.item), itemAt(index));
          model.removeFound(index);
        }
        insert(entry);
      },
      () => {
        const batch = model.batch();
        sorted.addAll(batch.map((entry) => entry.item));
        batch.forEach(insert);
      },
    ],
    shrink: [
      ...shared.shrink,
      deleteSlice,
      () => {
        const entry = model.probe();
        assert.equal(sorted.delete(entry.item), model.removeFound(indexOf(entry)));
      },
      () => {
        const entry = model.probe();
        assert.equal(sorted.deleteKey(model.keyOf(entry)), model.removeFound(indexOfKey(entry)));
      },
    ],
    other: [...shared.other, readTotals, putBack(true), putBack(false), reorder],
    verify() {
      freezeShared(treeOf(sorted));
      checkTreeStructure(treeOf(sorted));
      checkTreeOrder(treeOf(sorted), unique);
      assertSame(sorted, model.items);
    },
  };
}
