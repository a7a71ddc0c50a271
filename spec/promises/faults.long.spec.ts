import { assert } from 'chai';
import { SortedMap, SortedSet, by, insertInPlace, mergeSortedAsync, type Order } from '../../lib/index.js';
import { assertSame, containers, item, withRunLimit, type Item } from '../support/fixtures.js';
import {
  functionCalls,
  hookedOrders,
  stock,
  subjects,
  type Hook,
  type Subject,
} from '../support/operations.js';
import { SAMPLING, upTo } from '../support/random.js';

const boom = new Error('boom');

/** A hook that, once armed, acts at one call. */
class Trap {
  fired = false;
  sawUndefined = false;
  #remaining = -1;
  #action: () => void = () => undefined;

  readonly hook: Hook = (...args) => {
    this.sawUndefined ||= args.includes(undefined);
    if (this.#remaining-- !== 0) return;
    this.fired = true;
    this.#action();
  };

  /** Runs `work` with `action` at its call number `call`, and gives what it threw. */
  spring(call: number, action: () => void, work: () => unknown) {
    this.#remaining = call;
    this.#action = action;
    try {
      work();
      return undefined;
    } catch (error) {
      return error;
    } finally {
      this.#remaining = -1;
    }
  }
}

function fail(): never {
  throw boom;
}

/** Calls `attempt` for call 0, 1, 2… until the operation makes no such call. */
function atEachCall(what: string, attempt: (trap: Trap, call: number) => void) {
  for (let call = 0; ; call += SAMPLING ? 1 + 2 * call : 1) {
    const trap = new Trap();
    try {
      attempt(trap, call);
    } catch (error) {
      throw new Error(`${what}, at call ${call}`, { cause: error });
    }
    assert.isFalse(trap.sawUndefined, `${what} passed undefined to user code`);
    if (!trap.fired) return call;
  }
}

function forEachFault(
  create: (hook: Hook) => Subject,
  attempt: (
    subject: Subject,
    spring: (action: () => void, work?: () => unknown) => unknown,
    trap: Trap,
    name: string,
  ) => void,
) {
  withRunLimit(4, () => {
    const names = Object.keys(create(() => undefined).operations);
    const idle = names.filter(
      (name) =>
        atEachCall(name, (trap, call) => {
          const subject = create(trap.hook);
          attempt(
            subject,
            (action, work = subject.operations[name]) => trap.spring(call, action, work),
            trap,
            name,
          );
        }) === 0,
    );
    assertSame(idle, []);
  });
}

const intruders = upTo(9).map((index) => item('intruder', 31.5 + index / 100));

for (const [orderName, makeOrder] of Object.entries(hookedOrders)) {
  for (const [name, makeSubject] of Object.entries(subjects)) {
    const create = (hook: Hook) => makeSubject(makeOrder(hook), hook);

    describe(`${name} under ${orderName}`, () => {
      it('is unchanged when user code throws, at each call of each operation', () => {
        forEachFault(create, (subject, spring, trap) => {
          const iterator = subject.container[Symbol.iterator]();
          iterator.next();
          const error = spring(fail);
          assert.strictEqual(error, trap.fired ? boom : undefined);
          if (!trap.fired) return;
          assertSame(subject.items(), stock);
          assert.equal(subject.container.size, stock.length);
          assert.equal([...{ [Symbol.iterator]: () => iterator }].length, stock.length - 1);
          subject.checkStructure();
          subject.checkUsable();
        });
      });

      it('gives the same when user code reads it, at each call of each operation', () => {
        const outcomeOf = (subject: Subject, result: unknown) => [
          result === subject.container ? 'itself' : result,
          subject.items(),
        ];
        const quietOutcome = (operation: string) => {
          const quiet = create(() => undefined);
          return outcomeOf(quiet, quiet.operations[operation]());
        };
        const quietOutcomes: Record<string, unknown[]> = {};
        forEachFault(create, (subject, spring, _trap, operation) => {
          const expected = (quietOutcomes[operation] ??= quietOutcome(operation));
          let result: unknown;
          const read = () => [
            subject.items(),
            subject.container.at(21),
            subject.container.range({ after: stock[30] }).size,
          ];
          const work = subject.operations[operation];
          const error = spring(read, () => (result = work()));
          assert.deepEqual([error, ...outcomeOf(subject, result)], [undefined, ...expected]);
        });
      });

      for (const change of ['adds', 'clears'] as const) {
        it(`stays sound when user code ${change}, at each call of each operation`, () => {
          forEachFault(create, (subject, spring, trap, operation) => {
            let expected: unknown[] = stock;
            const error = spring(() => {
              if (change === 'adds') intruders.forEach(subject.add);
              else subject.container.clear();
              expected = subject.items();
            });
            const items = subject.items() as Item[];
            subject.checkStructure();
            assertSame([new Set(items).size, subject.container.size], [items.length, items.length]);
            assert.isFalse((items as unknown[]).includes(undefined), 'an item is undefined');
            if (error !== undefined) {
              // Only the callback's own change, if it was let through, remains.
              assert.match(
                (error as Error).message,
                /callback changed|changed during iteration|not in this queue/,
              );
              assertSame(items, expected);
            } else if (trap.fired) {
              if (!/^(Deque|LinkedList|IndexedList)$/.test(name))
                assertSame(
                  items,
                  items.toSorted((a, b) => a.key - b.key),
                );
              const removes = /delete|remove|pop|clear|replace|update|merge/.test(operation);
              if (!removes) assert.includeMembers(items, expected);
            }
          });
        });
      }
    });
  }

  describe(`the functions under ${orderName}`, () => {
    it('pass on what user code throws, at each call, and change nothing', () => {
      for (const name of Object.keys(functionCalls([], makeOrder(fail), fail))) {
        const calls = atEachCall(name, (trap, call) => {
          const array = stock.slice(0, 8);
          const error = trap.spring(call, fail, functionCalls(array, makeOrder(trap.hook), trap.hook)[name]);
          assert.strictEqual(error, trap.fired ? boom : undefined);
          if (trap.fired) assertSame(array, stock.slice(0, 8));
        });
        assert.isAbove(calls, 0, name);
      }
    });

    it('pass it on from an async merge too', async () => {
      for (let call = 0; call < 12; call++) {
        let remaining = call;
        const order = makeOrder(() => remaining-- === 0 && fail());
        const drain = async () => {
          for await (const entry of mergeSortedAsync([stock, stock], order)) assert.include(stock, entry);
        };
        assert.strictEqual(await drain().catch((error: unknown) => error), boom);
      }
    });
  });
}

describe('user code that changes an empty container, or an array', () => {
  it('gets a clear error or loses nothing', () => {
    for (const { make } of containers) {
      for (const method of ['insertInPlace', 'addAll'] as const) {
        atEachCall(method, (trap, call) => {
          const collection = make<Item>([], hookedOrders['by and thenBy'](trap.hook));
          const work = () =>
            method === 'addAll' ? collection.addAll([stock[1]]) : collection.insertInPlace(stock[1]);
          const intruded: Item[] = [];
          const error = trap.spring(call, () => intruded.push(...collection.add(stock[0])), work);
          if (error) assert.match((error as Error).message, /callback changed/);
          assertSame(collection, error ? intruded : [...intruded, stock[1]]);
        });
      }
    }
  });

  it('is caught in the operand of a set operation', () => {
    const trap = new Trap();
    const order = hookedOrders['a comparer'](trap.hook);
    const other = new SortedSet(stock, order);
    const set = new SortedSet(stock, order);
    assert.match(
      String(
        trap.spring(
          3,
          () => other.clear(),
          () => set.union(other),
        ),
      ),
      /callback changed/,
    );
  });

  it('is caught when it only overwrites, which a bulk call would otherwise undo', () => {
    const map = new SortedMap([
      ['a', 1],
      ['b', 2],
    ]);
    assert.throws(() => map.merge([['b', 0]], () => map.set('a', 7).size), /callback changed/);
    assertSame(map.values(), [7, 2]);
    const set = new SortedSet<number | bigint>([1, 2]);
    assert.throws(() => set.deleteWhere(() => set.replace(1n)), /callback changed/);
    assertSame(set, [1n, 2]);
  });

  it('is caught by insertInPlace', () => {
    const array = [1, 2, 3];
    const order: Order<number> = by((value: number) => (array.length === 3 && array.push(4), value));
    assert.throws(() => insertInPlace(array, 0, order), /callback changed/);
    assertSame(array, [1, 2, 3, 4]);
  });
});
