import { assert } from 'chai';
import {
  Deque,
  IndexedList,
  LinkedList,
  PriorityQueue,
  SortedList,
  SortedMap,
  SortedSet,
  descending,
  type ICollection,
} from '../../lib/index.js';
import { assertSame, containers, withRunLimit } from '../support/fixtures.js';
import { keyKinds } from '../support/key-kinds.js';
import { Model } from '../support/model.js';
import { Random, SAMPLING, upTo } from '../support/random.js';
import { scenarios } from '../support/scenarios.js';

type Change<C> = (container: C) => unknown;

const sharedChanges: Change<ICollection<number> & { pop(): unknown }>[] = [
  (c) => c.add(9),
  (c) => c.addAll([9]),
  (c) => c.insertInPlace(2.5),
  (c) => c.delete(4),
  (c) => c.deleteWhere((value) => value === 1),
  (c) => c.clear(),
  (c) => c.pop(),
  (c) => c.range({ from: 4 }).clear(),
  (c) => c.add(9).delete(9),
];
const sequenceChanges: Change<Deque<number> | LinkedList<number> | IndexedList<number>>[] = [
  (c) => c.push(9),
  (c) => c.unshift(0),
  (c) => c.shift(),
  (c) => c.insertAt(1, 0),
  (c) => c.deleteAt(1),
  (c) => c.sort(descending),
  (c) => c.drain().next(),
];

function failsFast<C extends ICollection<number> & { pop(): unknown }>(make: () => C, changes: Change<C>[]) {
  const iterators = (c: C) =>
    [c, c.range({ through: 3 })].flatMap((source) => [source[Symbol.iterator](), source.reversed()]);

  describe(`${make().constructor.name} changed while iterating`, () => {
    it('throws on the next step, and on later ones', () => {
      for (const change of [...sharedChanges, ...changes]) {
        for (const steps of [0, 1, 3]) {
          const container = make();
          const live = iterators(container);
          for (const iterator of live) upTo(steps).forEach(() => iterator.next());
          change(container);
          for (const iterator of [...live, ...live])
            assert.throws(() => iterator.next(), Error, /deleteWhere or drain\(\)/, String(change));
        }
      }
    });

    it('does not mind calls that change nothing', () => {
      const container = make();
      const live = iterators(container);
      container.addAll([]).delete(99);
      container.deleteWhere(() => false);
      container.range({ from: 99 }).clear();
      container.clone().clear();
      assertSame(
        live.map((iterator) => [...iterator].join('')),
        ['1234', '4321', '123', '321'],
      );

      container.clear();
      const empty = container[Symbol.iterator]();
      container.clear();
      assertSame(empty, []);
    });

    it('stays finished', () => {
      const container = make();
      const finished = iterators(container).filter((iterator) => [...iterator].length > 0);
      container.add(2);
      assertSame(
        finished.map((iterator) => iterator.next().done),
        [true, true, true, true],
      );
    });
  });
}

const four = [1, 2, 3, 4];
failsFast(
  () => new SortedList(four),
  [(c) => c.shift(), (c) => c.deleteAt(1), (c) => c.deleteKey(2), (c) => c.edit(2, Number)],
);
failsFast(() => new Deque(four), [...sequenceChanges, (c) => c.setAt(3, 0), (c) => c.rotate(1)]);
failsFast(
  () => new IndexedList(four),
  [
    ...sequenceChanges,
    (c) => c.setAt(3, 0),
    (c) => c.rotate(1),
    (c) => c.move(0, 1),
    (c) => c.splice(1, 1),
    (c) => c.addAll(c),
    (c) => c.restore(c.clone()),
  ],
);
failsFast(
  () => new LinkedList(four),
  [
    ...sequenceChanges,
    (c) => c.reverse(),
    (c) => c.lastNode && c.moveToFront(c.lastNode),
    (c) => c.firstNode && c.moveToBack(c.firstNode),
    (c) => c.firstNode && c.remove(c.firstNode),
    (c) => c.moveBefore(c.lastNode as never, c.firstNode as never),
    (c) => c.moveAfter(c.firstNode as never, c.lastNode as never),
  ],
);
const handles = new WeakMap<object, ReturnType<PriorityQueue<number>['insertInPlace']>>();
failsFast(() => {
  const queue = new PriorityQueue([1, 2, 3]);
  handles.set(queue, queue.insertInPlace(4));
  return queue;
}, [
  (c) => c.push(0),
  (c) => c.update(handles.get(c) as never),
  (c) => c.remove(handles.get(c) as never),
  (c) => c.drain().next(),
]);

describe('sets and maps changed while iterating', () => {
  for (const name of ['SortedSet', 'SortedMap']) {
    keyKinds.forEach((kind, salt) => {
      it(`${name} carries on past the last key given, under ${kind.name}`, () => {
        const random = new Random(salt);
        const model = new Model(kind, random, 120);
        withRunLimit(4, () => {
          const scenario = scenarios[name](model);
          const container = scenario.container as SortedSet<unknown>;
          for (let walk = 0; walk < (SAMPLING ? 4 : 16); walk++) {
            const { bounds, within } = model.bounds(120, true);
            const source = walk % 4 < 2 ? container : container.range(bounds);
            const direction = walk % 2 ? -1 : 1;
            const iterator = direction > 0 ? source[Symbol.iterator]() : source.reversed();
            for (let last = -Infinity; ;) {
              for (let count = random.below(3); count > 0; count--)
                random.pick(random.below(2) ? scenario.grow : scenario.shrink)();
              const ahead = model.entries.filter(
                (entry) => entry.rank * direction > last && (source === container || within(entry)),
              );
              const expected = ahead.at(direction > 0 ? 0 : -1);
              const { value, done } = iterator.next();
              assert.equal(done, expected === undefined);
              if (expected === undefined) break;
              assertSame(
                [name === 'SortedMap' ? (value as unknown[])[0] : value],
                [name === 'SortedMap' ? model.keyOf(expected) : expected.item],
              );
              last = expected.rank * direction;
            }
            scenario.grow[0]();
            assert.isTrue(iterator.next().done);
          }
        });
      });
    });
  }

  it('lets a loop delete and append, as Set and Map do', () => {
    const trace = (set: Set<number>) => {
      const seen: number[] = [];
      set.forEach((value) => {
        seen.push(value);
        set.delete(value);
        if (value < 3) set.add(value + 2);
      });
      return seen;
    };
    assertSame(trace(new SortedSet([1, 2])), trace(new Set([1, 2])));
    const map = new SortedMap([
      [1, 'a'],
      [2, 'b'],
    ]);
    const values = map.values();
    values.next();
    map.set(2, 'changed');
    assertSame(values, ['changed']);
  });

  it('carries on when a refill changes how keys are stored', () => {
    const set = new SortedSet<number | bigint>([1n, 2n]);
    const iterator = set.values();
    const seen = [iterator.next().value];
    set.clear();
    set.addAll([0, 3, 4]);
    seen.push(iterator.next().value);
    set.add(2);
    assertSame([...seen, ...iterator], [1n, 3, 4]);
  });
});

describe('a container passed to its own bulk method', () => {
  for (const { name, make, unique, ordered } of containers) {
    it(`${name} takes itself, its iterator and its range`, () => {
      for (const source of [
        (c: ICollection<number>) => c,
        (c: ICollection<number>) => c[Symbol.iterator](),
        (c: ICollection<number>) => c.range({}),
      ]) {
        const collection = make([1, 2]);
        assertSame(
          collection.addAll(source(collection)),
          unique ? [1, 2] : ordered ? [1, 1, 2, 2] : [1, 2, 1, 2],
        );
      }
    });
  }

  it('SortedMap merges itself', () => {
    const map = new SortedMap([
      ['a', 1],
      ['b', 2],
    ]);
    assertSame(map.merge(map, (old, added) => old + added).values(), [2, 4]);
  });
});

describe('a clear', () => {
  for (const { name, make } of containers.filter(({ unique }) => !unique)) {
    it(`is noticed by an iterator of a ${name}, however many inserts follow`, () => {
      for (const inserts of upTo(4)) {
        const container = make([1, 2]);
        const iterator = container[Symbol.iterator]();
        container.clear();
        for (const value of upTo(inserts)) container.add(value);
        assert.throws(() => iterator.next(), /changed during iteration/);
      }
    });
  }
});
