// How the library looks to assertions, loggers and proxies.
import nodeAssert from 'node:assert';
import { inspect, isDeepStrictEqual, stripVTControlCharacters } from 'node:util';
import { assert } from 'chai';
import * as library from '../../lib/index.js';
import { Deque, LinkedList, PriorityQueue, RankedMap, SortedMap, SortedSet, by } from '../../lib/index.js';
import { assertSame, containers, item, withRunLimit, type Item } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

const mapOf = (keys: number[]) => new SortedMap(keys.map((key) => [key, 'v'] as const));
const makers = [
  ...containers.map(({ name, make }) => ({ name, make: (items: number[]) => make(items) })),
  { name: 'SortedMap', make: mapOf },
  { name: 'RankedMap', make: (keys: number[]) => new RankedMap(keys.map((key) => [key, key] as const)) },
];

for (const { name, make } of makers) {
  describe(`a ${name} among other tools`, () => {
    const views = { itself: make, 'a range': (items: number[]) => make([0, ...items]).range({ from: 1 }) };

    for (const [kind, view] of Object.entries(views)) {
      it(`is deeply equal by its items alone, as ${kind}`, () => {
        for (const equal of [
          nodeAssert.deepStrictEqual,
          nodeAssert.deepEqual,
          assert.deepEqual.bind(assert),
        ] as ((a: unknown, b: unknown) => void)[]) {
          equal(view([1, 2]), view([1, 2]));
          for (const other of [[], [1], [1, 3], [1, 2, 3]])
            assert.throws(() => equal({ held: view([1, 2]) }, { held: view(other) }));
        }
        assert.throws(() => nodeAssert.deepStrictEqual(view([111]), view([222])), /111[^]*222/);
        assert.isFalse(isDeepStrictEqual(Object.freeze(view([1])), Object.freeze(view([2]))));
      });
    }

    it('is equal to one with another history', () => {
      const worn = make(upTo(2000));
      worn.range({ after: 1 }).clear();
      nodeAssert.deepStrictEqual(worn, make([0, 1]));
    });

    it('gives its items to structuredClone', () => {
      assert.deepEqual<unknown>(structuredClone(make([1, 2])), { '@items': make([1, 2]).toArray() });
    });

    it('has iterators that show nothing', () => {
      const container = make(upTo(5000));
      for (const source of [container, container.range({})]) {
        for (const iterator of [source[Symbol.iterator](), source.reversed()]) {
          iterator.next();
          assert.equal(JSON.stringify(iterator), '{}');
          assert.match(inspect(iterator), /^[\w [\]]+ \{\}$/);
        }
      }
    });

    it('wraps many items to the line width', () => {
      const shown = inspect(make(upTo(200).map((index) => 1_000_000 + index)), {
        breakLength: 80,
        colors: true,
      });
      const widths = stripVTControlCharacters(shown)
        .split('\n')
        .map((line) => line.length);
      assert.isAtMost(Math.max(...widths), 80);
      assert.isBelow(widths.length, 40);
    });

    it("is logged under a subclass's name", () => {
      const Base = make([]).constructor as new () => object;
      class Board extends Base {}
      assertSame(
        [inspect(new Board()), inspect(new (class extends Base {})())],
        ['Board(0) {}', `${name}(0) {}`],
      );
    });
  });
}

describe('names and logs', () => {
  it('are those of the exports', () => {
    for (const [name, value] of Object.entries(library))
      if (!['ascending', 'descending', 'default'].includes(name)) assert.equal(value.name, name);
    assert.equal(new Deque().range({}).constructor.name, 'Range');
  });

  it('do not count colours towards the width, and follow the compact option', () => {
    const words = new SortedSet(['apple', 'banana', 'cherry', 'damson', 'elder']);
    assert.equal(stripVTControlCharacters(inspect(words, { colors: true, breakLength: 80 })), inspect(words));
    assert.equal(inspect(new Deque([1, 2]), { compact: false }), 'Deque(2) {\n  1,\n  2\n}');
  });
});

describe('a comparer that gives only one sign', () => {
  const oneSided = {
    negative: (a: number, b: number) => (a > b ? 1 : 0),
    positive: (a: number, b: number) => (a < b ? -1 : 0),
  };

  for (const [sign, compare] of Object.entries(oneSided)) {
    it(`is refused by sets and maps if it is never ${sign}`, () => {
      const message = `The comparer is never ${sign}`;
      const many = upTo(500).map((index) => (index * 37) % 500);
      for (const items of [[3, 1, 2], [...upTo(99).fill(3), 1, 4], many]) {
        assert.throws(() => new SortedSet(items, compare), TypeError, message);
        assert.throws(
          () =>
            new SortedMap(
              items.map((key) => [key, 0]),
              compare,
            ),
          TypeError,
          message,
        );
        const byKey = by((entry: Item) => entry.name).thenBy((entry) => entry.key, compare);
        assert.throws(
          () =>
            new SortedSet(
              items.map((key) => item('same', key)),
              byKey,
            ),
          TypeError,
          message,
        );
      }
      const set = new SortedSet([2], compare).clone();
      const dropped = sign === 'negative' ? 1 : 3;
      for (let attempt = 0; attempt < 50; attempt++)
        assert.throws(() => set.add(dropped), TypeError, message);
      assert.throws(() => set.delete(dropped), TypeError, message);
      assertSame(set, [2]);
    });
  }

  it('is refused as a compareTo method too', () => {
    const version = (major: number) => ({
      major,
      compareTo: (other: { major: number }) => +(major > other.major),
    });
    assert.throws(() => new SortedSet([3, 1, 2].map(version)), TypeError, 'never negative');
  });

  it('is not the fault named when a sound comparer changes the set at a tie', () => {
    for (const probe of upTo(40)) {
      let armed = false;
      const set: SortedSet<number> = new SortedSet(upTo(40), (a, b) => {
        if (armed && a === b) {
          armed = false;
          set.delete(probe - 1);
          set.delete(probe);
        }
        return a - b;
      });
      armed = true;
      assert.throws(() => set.has(probe), Error, 'callback changed');
    }
  });

  it('differs from one that is never zero, which keeps every item', () => {
    withRunLimit(2, () => assertSame(new SortedSet([3, 1, 2, 1], (a, b) => (a > b ? 1 : -1)), [1, 1, 2, 3]));
  });
});

describe('behind a Proxy', () => {
  const deep = <T extends object>(target: T): T =>
    new Proxy(target, {
      get(inner, name) {
        const value: unknown = Reflect.get(inner, name);
        return typeof value === 'object' && value !== null ? deep(value) : value;
      },
    });

  it('a handle is refused, and its item stays', () => {
    const queue = new PriorityQueue<number>();
    const handle = new Proxy(queue.insertInPlace(1), {});
    assert.throws(() => queue.remove(handle), TypeError, 'The handle is behind a Proxy');
    assert.throws(() => queue.update(handle, 2), TypeError, 'The handle is behind a Proxy');
    assertSame([handle.queued, handle.item, ...queue], [true, 1, 1]);
  });

  it('a node works if the Proxy is shallow, and is refused if it is deep', () => {
    const list = new LinkedList([1]);
    const node = list.push(2);
    list.moveToFront(new Proxy(node, {}));
    list.moveToFront(new Proxy(node, {}));
    assertSame([list.firstNode, ...list], [node, 2, 1]);
    assert.throws(() => list.remove(deep(node)), TypeError, 'The node is behind a Proxy');
    assertSame([list.remove(new Proxy(node, {})), list.remove(deep(node)), ...list], [true, false, 1]);
  });
});
