import { assert } from 'chai';
import { RankedMap } from '../../lib/index.js';
import { Editor, anyIndexOf } from './edits.js';
import { assertSame, withTies } from './fixtures.js';
import { checkTreeOrder, checkTreeStructure, freezeShared, treeOf } from './invariants.js';
import { editInPlace } from './key-kinds.js';
import type { Entry, Model, Scenario } from './model.js';
import { upTo } from './random.js';
import { checkIndex } from './ranked-index.js';
import { treeActions } from './tree-actions.js';

type Member = Entry & { id: number };

/** `ties` compares ids. A map that is `given` has clones, so its values are not edited in place. */
export function rankedScenario(
  model: Model,
  ties?: (a: number, b: number) => number,
  given?: RankedMap<number, unknown>,
): Scenario {
  const { random } = model;
  const { order } = model.kind;
  let map = given ?? new RankedMap<number, unknown>([], ties ? withTies(order, ties) : order);
  const members = () => model.entries as Member[];
  const indexOf = (id: number) => members().findIndex((member) => member.id === id);
  const anyId = () => random.below(model.ranks);
  const actionsOf = () => ({
    ...model.sharedActions(map, (entry) => [(entry as Partial<Member>).id ?? anyId(), entry.item]),
    ...treeActions(
      model,
      map,
      ([id]) => id,
      (entry) => (entry as Member).id,
    ),
  });
  let actions = actionsOf();

  const anyMember = (): Member => ({ ...model.entry(model.probe().rank), id: anyId() });
  const sideOf = (member: Member, other: Member) =>
    member.rank - other.rank || (ties?.(member.id, other.id) ?? 0);
  const countThrough = (member: Member) => members().filter((other) => sideOf(member, other) >= 0).length;

  function put(member: Member) {
    const index = indexOf(member.id);
    if (index >= 0 && model.entries[index].rank === member.rank) {
      model.entries[index] = member;
    } else {
      model.removeFound(index);
      model.entries.splice(countThrough(member), 0, member);
    }
  }

  function set() {
    const member = anyMember();
    map.set(member.id, member.item);
    put(member);
    assert.equal(map.indexOf(member.id), indexOf(member.id));
  }

  function getOrInsert() {
    const member = anyMember();
    const { id, item } = member;
    const value = random.below(2) ? map.getOrInsert(id, item) : map.getOrInsertComputed(id, () => item);
    if (indexOf(id) < 0) put(member);
    assert.strictEqual(value, model.entries[indexOf(id)].item);
  }

  function edit() {
    if (map.size === 0 || given) return;
    const index = anyIndexOf(model, map);
    const { id, item: old, rank: oldRank } = members()[index];
    const near = Math.max(0, Math.min(model.ranks, oldRank + random.below(5) - 2));
    const { rank, item: wanted } = model.entry(random.below(3) ? model.probe().rank : near);
    if (random.below(2)) map.set(id, editInPlace(old, wanted));
    else map.merge([[id, wanted]], editInPlace);
    const member = { id, rank, item: typeof old === 'object' ? old : wanted };
    // Where the map cannot see what the value was, an entry that is still in order may stay before its new
    // ties.
    const [previous, next] = [members()[index - 1], members()[index + 1]] as (Member | undefined)[];
    const mayStay =
      typeof model.keyOf(member) === 'object' &&
      (!previous || sideOf(member, previous) >= 0) &&
      (!next || sideOf(member, next) <= 0);
    if (mayStay && map.indexOf(id) === index) model.entries[index] = member;
    else put(member);
    assert.equal(map.indexOf(id), indexOf(id));
  }

  function reorder() {
    if (random.below(4) > 0) return;
    const editor = new Editor(model);
    const checkEdits = editor.watch(map, ([, value]) => value);
    checkEdits();
    for (let count = given || map.size === 0 ? 0 : random.below(12); count > 0; count--)
      editor.edit(model.entries[anyIndexOf(model, map)].item);
    map.reorder();
    members().sort(sideOf);
    checkEdits();
  }

  function merge() {
    const batch = upTo(random.below(6))
      .map(anyMember)
      .flatMap((member) => (random.below(3) ? [member] : [member, { ...anyMember(), id: member.id }]));
    const keepsOld = (id: number) => id % 5 === 0;
    map.merge(
      batch.map(({ id, item }) => [id, item]),
      (old, added, id) => (keepsOld(id) ? old : added),
    );
    for (const member of batch) if (indexOf(member.id) < 0 || !keepsOld(member.id)) put(member);
  }

  return {
    container: map,
    grow: [set, set, getOrInsert, merge, edit],
    shrink: [
      () => {
        const id = (model.probe() as Partial<Member>).id ?? anyId();
        assert.equal(map.delete(id), model.removeFound(indexOf(id)));
      },
      () => actions.deleteSlice(),
      ...actions.shrink.map((_, at) => () => actions.shrink[at]()),
    ],
    other: [
      set,
      edit,
      reorder,
      () => actions.readTotals(),
      ...actions.other.map((_, at) => () => actions.other[at]()),
      () => {
        const member = anyMember();
        assertSame(
          [map.lowerBound(model.keyOf(member), member.id), map.upperBound(model.keyOf(member), member.id)],
          [members().filter((other) => sideOf(member, other) > 0).length, countThrough(member)],
        );
      },
      () => {
        if (random.below(4) > 0 || given) return;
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
      checkIndex(map);
    },
  };
}
