import { assert } from 'chai';
import {
  PriorityQueue,
  SortedList,
  SortedMap,
  SortedSet,
  alignSorted,
  binarySearch,
  by,
  groupAdjacent,
  insertInPlace,
  largest,
  mergeSorted,
  sorted,
  type Comparison,
  type ICollection,
  type Order,
} from '../../lib/index.js';
import { assertSame, byKey, containers, item, withRunLimit, type Item } from '../support/fixtures.js';
import { checkTreeStructure, treeOf } from '../support/invariants.js';
import { Random, SAMPLING, upTo } from '../support/random.js';

const liars: Record<string, (random: Random) => Comparison<Item>> = {
  // A set refuses a comparer whose ties hold one way only, so these answers are random but for that.
  random: (random) => (a, b) => ((a.key + b.key) % 3 === 0 ? 0 : random.pick([-1, 1])),
  cyclic: () => (a, b) => [0, 1, -1][(((a.key - b.key) % 3) + 3) % 3],
  'always before': () => () => -1,
  'always after': () => () => 1,
  flipping() {
    let calls = 0;
    return (a, b) => (a.key - b.key) * (Math.floor(calls++ / 150) % 2 ? -1 : 1);
  },
};

function assertMembers(actual: Iterable<Item>, expected: Iterable<Item>) {
  const inOrder = (items: Iterable<Item>) => [...items].sort((a, b) => Number(a.name) - Number(b.name));
  assertSame(inOrder(actual), inOrder(expected));
}

/** Works the container at random, and holds it to its own reports of what went in and out. */
function exercise(
  collection: ICollection<Item, unknown>,
  random: Random,
  keyOf: (entry: Item) => unknown,
  between: (held: Item[]) => void,
) {
  const held = new Set<Item>();
  const unique = collection instanceof SortedSet;
  let serial = 0;
  const fresh = () => item(String(serial++), random.below(200));
  const settle = (lost: number, offered: Item[]) => {
    const now = new Set(collection);
    const gone = [...held].filter((entry) => !now.has(entry));
    assert.lengthOf(gone, lost);
    for (const entry of gone) held.delete(entry);
    for (const entry of offered) if (!unique || now.has(entry)) held.add(entry);
  };
  const actions = [
    () => {
      const entry = fresh();
      if (collection.insertInPlace(entry) !== -1) held.add(entry);
    },
    () => {
      const batch = upTo(random.pick([2, 2, 20])).map(fresh);
      collection.addAll(batch);
      settle(0, batch);
    },
    () => settle(Number(collection.delete(collection.at(random.below(held.size)) ?? fresh())), []),
    () =>
      settle(
        collection.deleteWhere(() => random.below(20) === 0),
        [],
      ),
    () => {
      const [from, through] = [fresh(), fresh()].map(keyOf);
      const view = collection.range({ from, through });
      assert.isAtMost([...view, ...view.reversed()].length, 2 * held.size);
      if (random.below(6) === 0) settle(view.clear(), []);
    },
    () => {
      if (!(collection instanceof SortedList) || held.size === 0) return;
      if (random.below(2)) collection.reorder();
      else assert.isAtLeast(collection.reposition(random.pick([...held])), 0);
      collection.edit(random.pick([...held]), (entry: { key: number }) => (entry.key = random.below(200)));
    },
    () => {
      if (collection instanceof PriorityQueue) collection.reorder();
      if (collection instanceof PriorityQueue && held.size > 0)
        assert.isTrue(held.delete(collection.pop() as Item));
      if (collection instanceof SortedSet) checkTreeStructure(treeOf(collection.union(collection.clone())));
    },
  ];
  for (let step = 0; step < (SAMPLING ? 20 : 150); step++) {
    random.pick(actions)();
    between([...held]);
    assertMembers(collection, held);
    assert.equal(collection.size, held.size);
    if (unique || collection instanceof SortedList) checkTreeStructure(treeOf(collection));
  }
}

for (const { name, make } of containers) {
  describe(`${name} under lies`, () => {
    Object.entries(liars).forEach(([lie, makeLiar], salt) => {
      it(`loses and repeats nothing under a comparer that is ${lie}`, () => {
        const random = new Random(salt);
        const liar = makeLiar(random);
        for (const order of [liar, by((entry: Item) => entry.key >> 5).thenBy((entry) => entry, liar)]) {
          withRunLimit(4, () =>
            exercise(
              make<Item, unknown>([], order),
              random,
              (entry) => entry,
              () => undefined,
            ),
          );
        }
      });
    });

    it('loses and repeats nothing when stored keys are edited', () => {
      const random = new Random();
      const edit = (held: Item[]) => {
        if (held.length > 0) random.pick(held).key = random.below(200);
      };
      const orders: Order<Item, unknown>[] = [(a, b) => a.key - b.key, by((entry: Item) => entry.key)];
      withRunLimit(4, () => {
        for (const order of orders) exercise(make([], order), random, (entry) => entry, edit);
        exercise(make<Item, unknown>([], byKey), random, byKey.key, edit);
      });
    });
  });
}

describe('maps and functions under lies', () => {
  Object.entries(liars).forEach(([lie, makeLiar], salt) => {
    it(`lose and repeat nothing under a comparer that is ${lie}`, () => {
      const liar = makeLiar(new Random(salt));
      const items = upTo(200).map((index) => item(String(index), (index * 37) % 101));
      assertMembers(sorted(items, liar), items);
      assertMembers(largest(items, 200, liar), items);
      assertMembers([...groupAdjacent(items, liar)].flat(), items);
      const singles = items.map((entry) => [entry]);
      assertMembers(mergeSorted(singles, liar), items);
      assertMembers(
        [...alignSorted(singles, liar)].flat().filter((entry) => entry !== undefined),
        items,
      );
      const array: Item[] = [];
      for (const entry of items) insertInPlace(array, entry, liar);
      assertMembers(array, items);
      assert.isBelow(binarySearch(array, items[0], liar), 200);

      withRunLimit(4, () => {
        const map = new SortedMap<Item, Item[]>([], liar);
        const join = (old: Item[], added: Item[]) => [...old, ...added];
        map.merge(
          items.slice(100).map((entry) => [entry, [entry]]),
          join,
        );
        for (let start = 0; start < 100; start += 4)
          map.merge(
            items.slice(start, start + 4).map((entry) => [entry, [entry]]),
            join,
          );
        checkTreeStructure(treeOf(map));
        assertMembers([...map.values()].flat(), items);
      });
    });
  });
});
