// This file must not run among the long specs. They leave a large heap behind, which makes each collection
// of garbage several times slower.
import { setTimeout as pause } from 'node:timers/promises';
import { assert } from 'chai';
import {
  Deque,
  LinkedList,
  PriorityQueue,
  RankedMap,
  SortedMap,
  SortedSet,
  by,
  startingWith,
  type ICollection,
  type Order,
} from '../../lib/index.js';
import {
  byKey,
  containers,
  failingAfter,
  item,
  withRunLimit,
  type Item,
  withTies,
} from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

function collectGarbage() {
  assert.isFunction(globalThis.gc, 'run with --expose-gc');
  globalThis.gc?.();
}

/**
 * Runs `work` with a maker of watched items. While its result is held, just `expected(result)` may live on.
 */
async function assertSurvivors<R>(
  work: (watched: (key: number) => Item) => R,
  expected: (held: R) => number = () => 0,
) {
  const references: WeakRef<Item>[] = [];
  const held = work((key) => {
    const entry = item('watched', key);
    references.push(new WeakRef(entry));
    return entry;
  });
  // A WeakRef holds its target until the current job ends, and the compiler's thread may hold one a little
  // longer.
  let alive = Infinity;
  for (let attempt = 0; attempt < 20 && alive > expected(held); attempt++) {
    await pause(attempt * 5);
    collectGarbage();
    alive = references.filter((reference) => reference.deref()).length;
  }
  assert.isBelow(expected(held), references.length, 'something was removed');
  assert.equal(alive, expected(held));
}

type Removable = ICollection<Item, unknown> & Pick<Deque<Item>, 'pop' | 'drain'> & { shift?(): unknown };

const removals: Record<string, (collection: Removable, keyOf: (key: number) => unknown) => unknown> = {
  delete: (c) =>
    new Random()
      .shuffled(c.toArray())
      .slice(20)
      .map((entry) => c.delete(entry)).length,
  pop: (c) => upTo(50).map(() => c.pop()),
  shift: (c) => upTo(50).map(() => (c.shift ? c.shift() : c.pop())),
  drain: (c) => [...c.drain((entry) => entry.key < 90)].length,
  deleteWhere: (c) => c.deleteWhere((entry) => entry.key % 2),
  'a range': (c, keyOf) => c.range({ from: keyOf(13), before: keyOf(71) }).clear(),
  clear: (c) => c.clear(),
};

const orders: [Order<Item, unknown>, (key: number) => unknown][] = [
  [byKey, (key) => key],
  [(a, b) => a.key - b.key, (key) => item('probe', key)],
  [by((entry: Item) => entry.key), (key) => item('probe', key)],
];

describe('what was removed', () => {
  for (const { name, make } of containers) {
    for (const [removal, remove] of Object.entries(removals)) {
      it(`is not kept by a ${name} or its view after ${removal}`, async () => {
        await assertSurvivors(
          (watched) =>
            orders.map(([order, keyOf]) => {
              const collection = make([], order) as Removable;
              const view = collection.range({});
              withRunLimit(8, () => {
                for (const key of new Random().shuffled(upTo(100))) collection.insertInPlace(watched(key));
                // Fills every cache there is.
                collection.elementAt(50);
                view.elementAt(50);
                remove(collection, keyOf);
                assert.throws(
                  () => collection.addAll(failingAfter([watched(0)], new RangeError())),
                  RangeError,
                );
              });
              return view;
            }),
          (views) => views.reduce((sum, view) => sum + view.size, 0),
        );
      });
    }
  }

  it('is not kept after being overwritten or dropped', async () => {
    await assertSurvivors((watched) => {
      const keys = upTo(300);
      const plain = (key: number) => item('plain', key);
      const set = new SortedSet(keys.map(watched), (a, b) => a.key - b.key);
      const map = new SortedMap(keys.map((key) => [key, watched(key)] as const));
      const bounded = new Deque(keys.map(watched), { maxSize: 5 });
      const queue = new PriorityQueue([], byKey);
      for (const key of keys) {
        set.replace(plain(key));
        map.set(key, plain(key));
        bounded.push(plain(key));
        queue.update(queue.insertInPlace(watched(key)), plain(key));
      }
      return [set, map, bounded, queue];
    });
  });

  it("is not kept by a map's keys or values", async () => {
    await assertSurvivors(
      (watched) => {
        const map = new SortedMap(
          upTo(500).map((key) => [watched(key), watched(key)] as const),
          (a, b) => a.key - b.key,
        );
        for (const key of new Random().shuffled(upTo(500)).slice(50)) map.delete(item('probe', key));
        return map;
      },
      (map) => 2 * map.size,
    );
  });

  it('stays alive only through a clone that still holds it', async () => {
    for (const keeps of [true, false]) {
      await assertSurvivors(
        (watched) =>
          orders.map(([order, keyOf]) => {
            const set = new SortedSet(upTo(500).map(watched), order);
            const clone = set.clone();
            set.range({ from: keyOf(50) }).clear();
            clone.deleteWhere(({ key }) => key >= 300);
            clone.pop();
            return keeps ? [set, clone] : [set];
          }),
        () => orders.length * (keeps ? 299 : 50),
      );
    }
  });

  it("is not kept by a RankedMap, nor by an aggregate's totals", async () => {
    const rankings = orders.flatMap(([order]) => [
      order,
      withTies(order, (a: Item, b: Item) => a.key - b.key),
    ]);
    await assertSurvivors(
      (watched) =>
        rankings.map((order) => {
          const map = new RankedMap(
            upTo(300).map((key) => [watched(key), watched(key)] as const),
            order,
          );
          const all = map.aggregate<unknown[]>({
            empty: [],
            measure: (entry) => entry,
            combine: (a, b) => a.concat(b),
          });
          all.total();
          map.deleteSlice(100);
          map.deleteWhere(([{ key }]) => key % 2);
          map.delete(map.elementAt(7)[0]);
          map.shift();
          map.set(map.elementAt(7)[0], watched(500));
          map.merge([
            [map.elementAt(3)[0], watched(7)],
            [watched(600), watched(600)],
          ]);
          assert.throws(
            () => map.merge([[watched(1), watched(1)], map.elementAt(0)], () => assert.fail('boom')),
            'boom',
          );
          assert.isNotEmpty([...map.drain(([, { key }]) => key < 9)]);
          all.findIndex(({ length }) => length > 5, {});
          map.pop();
          all.total();
          return { map, all };
        }),
      (held) => held.reduce((sum, { map }) => sum + 2 * map.size, 0),
    );
  });

  describe('from a version of a RankedMap', () => {
    const boardOf = () =>
      new RankedMap(
        upTo(1000).map((key) => [item('key', key), item('plain', key)] as const),
        byKey,
      );

    it('that was dropped is not kept by another', async () => {
      await assertSurvivors((watched) => {
        const map = boardOf();
        map.clone().set(watched(1), watched(1)).set(map.elementAt(0)[0], watched(2));
        return map;
      });
    });

    it('is not kept by an earlier snapshot', async () => {
      await assertSurvivors((watched) => {
        const map = boardOf();
        const snapshot = map.clone();
        map.set(watched(1), watched(1));
        snapshot.delete(snapshot.elementAt(0)[0]);
        return [snapshot, snapshot.clone()];
      });
    });
  });

  const latest = {
    empty: undefined as Item | undefined,
    measure: ([, row]: [number, Item]) => row,
    combine: (a?: Item, b?: Item) => b ?? a,
  };

  for (const Class of [SortedMap, RankedMap] as (typeof SortedMap)[]) {
    const mapOf = (rows: Item[]) =>
      new Class(rows.entries(), (Class === SortedMap ? undefined : byKey) as undefined);
    const random = new Random();

    it(`is not kept by the totals of 3,000 versions of a ${Class.name} that were dropped`, async () => {
      await assertSurvivors(
        (watched) => {
          const first = mapOf(upTo(600).map(watched));
          let [map, totals] = [first, first.aggregate(latest)];
          for (const step of upTo(3000)) {
            map = map.clone().set(random.below(600), watched(step));
            (totals = map.aggregate(totals)).total();
          }
          return { map, totals };
        },
        () => 600,
      );
    });

    it(`is not kept by the totals of drafts of a ${Class.name} that were dropped, or rolled back`, async () => {
      await assertSurvivors((watched) => {
        const map = mapOf(upTo(2000).map((key) => item('plain', key)));
        const totals = map.aggregate(latest);
        for (const step of upTo(100)) {
          const before = map.clone();
          map.clone().set(random.below(2000), watched(step)).aggregate(totals).total();
          map.set(random.below(2000), watched(step));
          totals.total();
          map.restore(before);
        }
        totals.total();
        return { map, totals };
      });
    });

    it(`is not kept by the totals of a snapshot of a ${Class.name} that was never read`, async () => {
      await assertSurvivors((watched) => {
        const map = mapOf(upTo(300).map((key) => item('plain', key))).set(7, watched(7));
        const totals = map.aggregate(latest);
        totals.total();
        map.delete(7);
        const snapshot = map.clone();
        map.delete(8);
        totals.total();
        return { totals, snapshot };
      });
    });
  }

  it('is not kept by a range whose bounds are prefixes', async () => {
    await assertSurvivors(
      (watched) => {
        const set = new SortedSet(upTo(500).map(watched), { key: ({ key }) => [key >> 6, key] });
        const view = set.range({ from: startingWith([1]) });
        view.range({ through: startingWith([5]) }).clear();
        return { set, view };
      },
      ({ set }) => set.size,
    );
  });

  it('includes an aggregate that was dropped, with its totals', async () => {
    await assertSurvivors((watched) => {
      const set = new SortedSet(upTo(2000));
      set.aggregate({ empty: watched(0), measure: watched, combine: (a) => a }).total();
      return set;
    });
  });

  it('is not kept by an iterator that has finished', async () => {
    await assertSurvivors((watched) => {
      const set = new SortedSet(upTo(500).map(watched), byKey);
      const iterator = set.values();
      assert.lengthOf([...iterator], 500);
      set.clear();
      return iterator;
    });
  });

  it('is not reached through a stale node or handle', async () => {
    await assertSurvivors((watched) =>
      [true, false].flatMap((clears) => {
        const list = new LinkedList([watched(1), watched(2)]);
        const node = list.insertAt(1, item('own', 0));
        const queue = new PriorityQueue([watched(1)], byKey);
        const handle = queue.insertInPlace(item('own', 0));
        if (clears) [list, queue].forEach((container) => container.clear());
        else assert.isTrue(list.remove(node) && queue.remove(handle));
        return [node, handle];
      }),
    );
  });
});
