import { assert } from 'chai';
import { SortedMap, SortedSet, type SortedList } from '../../lib/index.js';
import { applyChanges } from './changes.js';
import { assertSame, failingAfter } from './fixtures.js';
import { freezeShared, treeOf } from './invariants.js';
import { mapScenario } from './map-scenario.js';
import { Model, type Scenario } from './model.js';
import { sortedScenario } from './sorted-scenario.js';

type Sorted = SortedList<unknown> | SortedSet<unknown> | SortedMap<unknown, number>;

interface Member {
  model: Model;
  scenario: Scenario;
  container: Sorted;
  values: Map<number, number>;
}

const MOST_MEMBERS = 6;
const boom = new Error('boom');

/** Clones of clones, each changed and checked against a model of its own. Whatever they share is frozen. */
export function forestScenario(seed: Model, name: 'SortedList' | 'SortedSet' | 'SortedMap'): Scenario {
  const { random } = seed;
  const members: Member[] = [];

  function plant(container?: Sorted, entries = seed.entries, values = new Map<number, number>()) {
    const model = new Model(seed.kind, random, seed.ranks);
    model.entries = [...entries];
    const scenario =
      name === 'SortedMap'
        ? mapScenario(model, container as SortedMap<unknown, number>, values)
        : sortedScenario(model, name === 'SortedSet', container as SortedSet<unknown>);
    members.push({ model, scenario, values, container: scenario.container as Sorted });
    if (members.length > MOST_MEMBERS) members.splice(random.below(MOST_MEMBERS), 1)[0].scenario.verify();
    for (const member of members) freezeShared(treeOf(member.container));
  }

  function clone() {
    const { container, model, values } = random.pick(members);
    plant(container.clone(), model.entries, new Map(values));
  }

  function combine() {
    const [a, b] = [random.pick(members), random.pick(members)];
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
    const [older, newer] = [random.pick(members), random.pick(members)].map(
      ({ container }) => container as SortedSet<unknown>,
    );
    const changes = [...newer.changesSince(older)];
    const edited = applyChanges(older.toArray(), changes);
    const partsOf = (elements: unknown[]) => (name === 'SortedMap' ? elements.flat() : elements);
    assertSame(partsOf(edited), partsOf(newer.toArray()));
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
    const attempts: (() => unknown)[] =
      container instanceof SortedMap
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

  plant();
  const inAny = (actions: 'grow' | 'shrink' | 'other') => () =>
    random.pick(random.pick(members).scenario[actions])();
  return {
    container: members[0].container,
    grow: [inAny('grow')],
    shrink: [inAny('shrink')],
    other: [inAny('other'), inAny('grow'), clone, combine, compare, fail],
    verify: () => members.forEach(({ scenario }) => scenario.verify()),
  };
}
