// How the library looks to assertions, loggers and proxies.
import nodeAssert from 'node:assert';
import { inspect, isDeepStrictEqual, stripVTControlCharacters } from 'node:util';
import { assert } from 'chai';
import { Deque, LinkedList, PriorityQueue, RankedMap, SortedMap, SortedSet } from '../../lib/index.js';
import { changedWhileIterating } from '../../lib/support/checks.js';
import { assertSame, containers } from '../support/fixtures.js';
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

    it('has properties that can be read on a copy, on an heir and behind a Proxy, where it equals nothing', () => {
      const disguises = [
        (shown: object) => Object.defineProperties({}, Object.getOwnPropertyDescriptors(shown)),
        (shown: object) => Object.create(shown) as object,
        (shown: object) => new Proxy(shown, {}),
      ];
      for (const view of Object.values(views)) {
        for (const disguise of disguises) {
          const [one, two] = [view([1]), view([2])].map((shown) => {
            // As a failed assertion has done by then, which makes a range expose its items.
            assert.isFalse(isDeepStrictEqual(shown, view([])));
            return Reflect.get(disguise(shown), '@items') as string;
          });
          assert.match(one, /cannot be read/);
          assert.notEqual(one, two);
        }
      }
    });

    it('takes the fields of another by Object.assign, and keeps its own items', () => {
      const source = Object.assign(make([1, 2]), { tag: 'old' });
      for (const view of Object.values(views)) {
        const target = Object.assign(view([7]), source);
        assert.deepEqual<unknown>([target.tag, target.toJSON()], ['old', view([7]).toArray()]);
        nodeAssert.deepStrictEqual(target, Object.assign(view([7]), { tag: 'old' }));
      }
    });

    it('can still be changed after a deep freeze', () => {
      const container = Object.freeze(make([1, 2]));
      Object.values(container).forEach(Object.freeze);
      container.delete(1);
      nodeAssert.deepStrictEqual(container, make([2]));
    });

    it('names only methods that it has when it changes in a loop', () => {
      const container = make([1, 2, 3]);
      for (const [method] of changedWhileIterating().message.matchAll(/\w+(?=\(\))|[a-z]+[A-Z]\w+/g))
        assert.isFunction(Reflect.get(container, method));
    });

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

    it('is logged without a throw behind a Proxy, or as a prototype', () => {
      for (const shown of [make([1]), make([1]).range({})])
        for (const wrapper of [new Proxy(shown, {}), Object.create(shown)])
          assert.match(inspect([wrapper]), new RegExp(`\\[(${name}|Range) that cannot be read: .*private`));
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

describe('logs', () => {
  it('stop at a cycle through a node, a handle or a container, and at the depth asked for', () => {
    const list = new LinkedList<object>();
    const queue = new PriorityQueue<object>([], () => 0);
    const entry = { id: 1 };
    for (const cycle of [list.push(entry), queue.insertInPlace(entry), list, list.range({})]) {
      Object.assign(entry, { cycle });
      for (const depth of [2, null]) {
        assert.match(inspect(entry, { depth }), /Circular|\[LinkedListNode]/);
        assert.isBelow(inspect(entry, { depth }).length, 200);
      }
    }
    const nested = upTo(50).reduce<object>((inner) => list.push(inner), {});
    assert.equal(
      inspect(nested, { depth: 1 }),
      'LinkedListNode { value: LinkedListNode { value: [LinkedListNode] } }',
    );
  });

  it("show a handle's item, and whether it is queued", () => {
    const queue = new PriorityQueue([['a']]);
    const handle = queue.insertInPlace(['b']);
    assert.equal(inspect(handle), "QueueHandle { item: [ 'b' ], queued: true }");
    queue.clear();
    assert.equal(inspect(handle, { depth: 0 }), 'QueueHandle { item: [Array], queued: false }');
  });

  it('say why, where reading the items throws', () => {
    assert.match(
      inspect(new Deque([NaN]).range({ from: 1 })),
      /^\[Range that cannot be read: Cannot order NaN/,
    );
    let fault: unknown = undefined;
    const queue = new PriorityQueue([1, 2, 3], (a, b) => {
      if (fault !== undefined) throw fault as Error;
      return a - b;
    });
    fault = 7;
    assert.equal(inspect(queue), '[PriorityQueue that cannot be read: 7]');
  });

  it('do not count colours towards the width, and follow the compact option', () => {
    const words = new SortedSet(['apple', 'banana', 'cherry', 'damson', 'elder']);
    assert.equal(stripVTControlCharacters(inspect(words, { colors: true, breakLength: 80 })), inspect(words));
    assert.equal(inspect(new Deque([1, 2]), { compact: false }), 'Deque(2) {\n  1,\n  2\n}');
  });

  it('go as deep as they are asked to, and show a container twice in a row', () => {
    const inner = new Deque([1]);
    const outer = new Deque([inner, inner]);
    assertSame(
      [0, 1, null].map((depth) => inspect(outer, { depth })),
      [
        'Deque(2) { [Deque(1)], [Deque(1)] }',
        'Deque(2) { Deque(1) { 1 }, Deque(1) { 1 } }',
        'Deque(2) { Deque(1) { 1 }, Deque(1) { 1 } }',
      ],
    );
  });
});

describe('an item that holds its own handle or node', () => {
  it('can be turned into JSON, which shows none of our fields', () => {
    for (const container of [
      new PriorityQueue<object>([{}], () => 0),
      new LinkedList<object>([{}], () => 0),
    ]) {
      const job = { id: 1 };
      Object.assign(job, { place: container.insertInPlace(job) });
      assert.equal(JSON.stringify(container), '[{},{"id":1,"place":{}}]');
      container.clear();
      assert.equal(JSON.stringify(job), '{"id":1,"place":{}}');
    }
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

describe('a deep freeze', () => {
  it('reaches the items', () => {
    const jobs = new Deque([{ id: 1 }]);
    for (const items of Object.values(jobs) as object[][]) items.forEach(Object.freeze);
    assert.isFrozen(jobs.first());
  });
});

describe('a subclass', () => {
  class Evens extends SortedSet<number> {
    override add(item: number) {
      return item % 2 === 0 ? super.add(item) : this;
    }
  }

  it('sees only calls of add in its add', () => {
    const evens = new Evens([1]).add(3).addAll([5]);
    evens.insertInPlace(7);
    evens.replace(9);
    assertSame(evens, [1, 5, 7, 9]);
  });

  it('may have a private _join and _read', () => {
    class Tags extends SortedSet<string> {
      private _join = () => this.toArray().join();
      private _read = () => 'mine';
      describe = () => `${this._read()}: ${this._join()}`;
    }
    const tags = new Tags(['b']).addAll(['a', 'c']);
    assertSame([tags.describe(), tags.elementAt(1)], ['mine: a,b,c', 'b']);
  });

  it("gets the library's class from clone and the set methods", () => {
    const evens = new Evens([2]);
    for (const made of [evens.clone(), evens.union(evens)]) assert.strictEqual(made.constructor, SortedSet);
  });
});

describe('a SortedSet, unlike a native Set', () => {
  it('is no instance of Set', () => assert.notInstanceOf(new SortedSet(), Set));

  it('keeps -0, and visits only the new items that lie ahead of a loop', () => {
    const set = new SortedSet([5, -0]);
    const seen: number[] = [];
    for (const item of set) if (seen.push(item) === 2) set.add(1).add(9);
    assert.deepEqual(seen, [-0, 5, 9]);
  });
});
