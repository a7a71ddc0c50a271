import { assert } from 'chai';
import { RankedMap } from '../../lib/index.js';
import { assertSame } from './fixtures.js';
import { checkTreeOrder, checkTreeStructure, freezeShared, treeOf } from './invariants.js';
import type { Entry, Model, Scenario } from './model.js';
import { treeActions } from './tree-actions.js';

type Member = Entry & { id: number };

export function rankedScenario(model: Model): Scenario {
  const { random } = model;
  let map = new RankedMap<number, unknown>([], model.kind.order);
  const members = () => model.entries as Member[];
  const indexOf = (id: number) => members().findIndex((member) => member.id === id);
  const pairOf = (entry: Entry | undefined) => entry && [(entry as Member).id, entry.item];
  const anyId = () => random.below(model.ranks);
  const actionsOf = () =>
    treeActions(
      model,
      map,
      ([id]) => id,
      (entry) => (entry as Member).id,
    );
  let actions = actionsOf();

  function set() {
    const member: Member = { ...model.entry(model.probe().rank), id: anyId() };
    const index = indexOf(member.id);
    map.set(member.id, member.item);
    if (index >= 0 && model.entries[index].rank === member.rank) {
      model.entries[index] = member;
    } else {
      model.removeFound(index);
      model.insertSorted(member);
    }
    assert.equal(map.indexOf(member.id), indexOf(member.id));
  }

  return {
    container: map,
    grow: [set],
    shrink: [
      () => {
        const id = (model.probe() as Partial<Member>).id ?? anyId();
        assert.equal(map.delete(id), model.removeFound(indexOf(id)));
      },
      () => assert.deepEqual(map.shift(), pairOf(model.entries.shift())),
      () => assert.deepEqual(map.pop(), pairOf(model.entries.pop())),
      () => actions.deleteSlice(),
      () => {
        const { bounds, within } = model.bounds(10, false);
        assertSame(
          map.range(bounds).keys(),
          members()
            .filter(within)
            .map(({ id }) => id),
        );
        assert.equal(map.range(bounds).clear(), model.removeWhere(within));
      },
    ],
    other: [
      set,
      () => actions.readTotals(),
      () => {
        const [id, entry] = [anyId(), model.probe()];
        assertSame(
          [map.indexOf(id), map.has(id), map.get(id)],
          [indexOf(id), indexOf(id) >= 0, members().find((each) => each.id === id)?.item],
        );
        assert.equal(map.lowerBound(model.keyOf(entry)), model.countBefore(entry.rank));
      },
      () => {
        const doomed = anyId() % 40;
        assert.equal(
          map.deleteWhere(([id]) => id % 40 === doomed),
          model.removeWhere((entry) => (entry as Member).id % 40 === doomed),
        );
      },
      () => {
        if (random.below(4) > 0) return;
        const original = map;
        map = original.clone();
        original.shift();
        original.set(anyId(), model.entry().item);
        actions = actionsOf();
      },
    ],
    verify() {
      const tree = treeOf(map);
      freezeShared(tree);
      checkTreeStructure(tree);
      checkTreeOrder(tree, false);
      assertSame(
        map.keys(),
        members().map(({ id }) => id),
      );
      assertSame(map.values(), model.items);
      assert.equal(
        (map as unknown as { _remover: { byKey: Map<number, unknown> } })._remover.byKey.size,
        map.size,
      );
    },
  };
}
