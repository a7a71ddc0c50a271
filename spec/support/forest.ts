import { assert } from 'chai';
import { IndexedList, RankedMap, SortedList, SortedMap, SortedSet, type Change } from '../../lib/index.js';
import { applyChanges } from './changes.js';
import { assertSame, failingAfter, withTies } from './fixtures.js';
import { freezeShared, treeOf } from './invariants.js';
import { mapScenario } from './map-scenario.js';
import { Model, type Entry, type Scenario } from './model.js';
import { rankedScenario } from './ranked-scenario.js';
import { indexedScenario } from './sequence-scenario.js';
import { sharedTotals } from './shared-totals.js';
import { sortedScenario } from './sorted-scenario.js';

type Sorted =
  | SortedList<unknown>
  | SortedSet<unknown>
  | SortedMap<unknown, number>
  | RankedMap<number, unknown>
  | IndexedList<unknown>;

interface Member {
  model: Model;
  scenario: Scenario;
  container: Sorted;
  values: Map<number, number>;
}

const MOST_MEMBERS = 6;
const boom = new Error('boom');
const idOf = (entry: Entry) => (entry as Entry & { id: number }).id;

/** Clones of clones, each changed and checked against a model of its own. Whatever they share is frozen. */
export function forestScenario(
  seed: Model,
  name: 'SortedList' | 'SortedSet' | 'SortedMap' | 'RankedMap' | 'IndexedList',
  ties?: (a: number, b: number) => number,
): Scenario {
  const { random } = seed;
  const members: Member[] = [];
  const partsOf = (elements: unknown[]) => (name.endsWith('Map') ? elements.flat() : elements);
  const anyTwo = () => [random.pick(members), random.pick(members)];
  const readTotals = sharedTotals(random, (element) => partsOf([element]));

  function plant(container?: Sorted, entries = seed.entries, values = new Map<number, number>()) {
    const model = new Model(seed.kind, random, seed.ranks);
    model.entries = [...entries];
    const scenario =
      name === 'SortedMap'
        ? mapScenario(model, container as SortedMap<unknown, number>, values)
        : name === 'RankedMap'
          ? rankedScenario(model, ties, container as RankedMap<number, unknown>)
          : name === 'IndexedList'
            ? indexedScenario(model, container as IndexedList<unknown>)
            : sortedScenario(model, name === 'SortedSet', container as SortedSet<unknown>);
    members.push({ model, scenario, values, container: scenario.container as Sorted });
    if (members.length > MOST_MEMBERS) members.splice(random.below(MOST_MEMBERS), 1)[0].scenario.verify();
    for (const member of members) freezeShared(treeOf(member.container));
  }

  function clone() {
    const { container, model, values } = random.pick(members);
    plant(container.clone(), model.entries, new Map(values));
  }

  function restore() {
    const [target, source] = anyTwo();
    (target.container as SortedSet<unknown>).restore(source.container as SortedSet<unknown>);
    target.model.entries = [...source.model.entries];
    const values = [...source.values];
    target.values.clear();
    for (const [rank, value] of values) target.values.set(rank, value);
    for (const member of members) freezeShared(treeOf(member.container));
  }

  /**
   * Gives one member the entries of another that lie past a rank, in place of its own. Or those that lie
   * before it.
   */
  function join() {
    const [target, source] = anyTwo();
    if (target.container instanceof RankedMap) return;
    if (target.container instanceof IndexedList) {
      if (target.container.size > 300) return;
      target.container.addAll(source.container);
      target.model.entries.push(...source.model.entries);
      freezeShared(treeOf(source.container));
      return;
    }
    const { rank } = target.model.probe();
    const takesLater = random.below(2) === 0;
    const isTaken = (entry: Entry) => entry.rank >= rank === takesLater;
    const [taken, values] = [source.model.entries.filter(isTaken), new Map(source.values)];
    const part = source.container.clone();
    const [cut, ownCut] = [source, target].map(({ model }) => model.countBefore(rank));
    part.deleteSlice(...(takesLater ? [0, cut] : [cut]));
    target.container.deleteSlice(...(takesLater ? [ownCut] : [0, ownCut]));
    target.model.removeWhere(isTaken);
    if (target.container instanceof SortedMap) target.container.merge(part as SortedMap<unknown, number>);
    else target.container.addAll(part);
    target.model.entries.splice(takesLater ? Infinity : 0, 0, ...taken);
    for (const { rank: each } of taken) target.values.set(each, values.get(each) ?? NaN);
    freezeShared(treeOf(source.container));
  }

  function total() {
    const [{ container }, relative] = anyTwo();
    readTotals(container as SortedSet<unknown>, relative.container);
  }

  function combine() {
    const [a, b] = anyTwo();
    if (!(a.container instanceof SortedSet && b.container instanceof SortedSet)) return;
    const [ranksA, ranksB] = [a, b].map(({ model }) => new Set(model.entries.map(({ rank }) => rank)));
    const onlyA = a.model.entries.filter(({ rank }) => !ranksB.has(rank));
    const both = a.model.entries.filter(({ rank }) => ranksB.has(rank));
    const onlyB = b.model.entries.filter(({ rank }) => !ranksA.has(rank));
    const [method, entries] = random.pick([
      ['union', [...onlyA, ...both, ...onlyB]],
      ['intersection', both],
      ['difference', onlyA],
      ['symmetricDifference', [...onlyA, ...onlyB]],
    ] as const);
    plant(
      a.container[method](b.container),
      entries.toSorted((x, y) => x.rank - y.rank),
    );
  }

  function compare() {
    const [before, after] = anyTwo();
    const [older, newer] = [before, after].map(({ container }) => container as SortedSet<unknown>);
    const changes = [...newer.changesSince(older)];
    const edited = applyChanges(older.toArray(), changes);
    assertSame(partsOf(edited), partsOf(newer.toArray()));
    if (name === 'RankedMap') {
      // The model makes a new entry for each set, but for one that keeps the old value in a merge.
      const inBoth = new Set(
        before.model.entries.filter((entry) => after.model.entries.includes(entry)).map(idOf),
      );
      for (const { item } of changes as Change<[number, unknown]>[])
        assert.isTrue(!inBoth.has(item[0]) || item[0] % 5 === 0);
    }
    for (const change of changes) {
      if (change.type !== 'changed') continue;
      const previous = partsOf([change.previous]);
      assert.isTrue(partsOf([change.item]).some((part, at) => part !== previous[at]));
    }
  }

  function fail() {
    const { container, model } = random.pick(members);
    const batch = model.batch();
    const pairs = batch.map((entry) => [model.keyOf(entry), 0] as const);
    const throwBoom = () => failingAfter([], boom).next() as never;
    const ranked = batch.map(({ item }, id) => [id, item] as const);
    const attempts: (() => unknown)[] =
      container instanceof RankedMap
        ? [() => [container.merge([...ranked, ...ranked], throwBoom), throwBoom()]]
        : container instanceof SortedMap
          ? [
              () => container.merge(failingAfter(pairs, boom)),
              () => [container.merge([...pairs, ...pairs], throwBoom), throwBoom()],
            ]
          : [
              () =>
                container.addAll(
                  failingAfter(
                    batch.map(({ item }) => item),
                    boom,
                  ),
                ),
            ];
    let calls = random.below(container.size);
    attempts.push(() => container.deleteWhere(() => calls-- > 0 || throwBoom()) || throwBoom());
    assert.throws(random.pick(attempts), boom);
  }

  const { order } = seed.kind;
  plant(
    name === 'RankedMap'
      ? new RankedMap<number, unknown>([], ties ? withTies(order, ties) : order)
      : name === 'SortedList' || name === 'SortedSet'
        ? new ({ SortedList, SortedSet }[name] as typeof SortedList)<unknown>([], order)
        : undefined,
  );
  const inAny = (actions: 'grow' | 'shrink' | 'other') => () =>
    random.pick(random.pick(members).scenario[actions])();
  return {
    container: members[0].container,
    grow: [inAny('grow')],
    shrink: [inAny('shrink')],
    other: [inAny('other'), inAny('grow'), clone, restore, join, total, total, total, combine, compare, fail],
    verify: () => members.forEach(({ scenario }) => scenario.verify()),
  };
}
