import { assert, config } from 'chai';
import {
  Deque,
  IndexedList,
  LinkedList,
  PriorityQueue,
  SortedList,
  SortedSet,
  type Comparison,
  type ICollection,
  type Order,
} from '../../lib/index.js';
import { runLimits } from '../../lib/structures/tree/run.js';
import { sizesOf } from './invariants.js';

// The Proxy catches typos in the chains of `expect`, which no test uses, and takes a tenth of the time of a
// model run.
config.useProxy = false;

// Chai lets a thrown `undefined` match every class and message.
const chaiThrows = assert.throws.bind(assert) as (...args: unknown[]) => unknown;
assert.throws = (...args: unknown[]) => assert.isDefined(chaiThrows(...args), 'what was thrown');

export interface Item {
  key: number;
  name: string;
}

export const item = (name: string, key: number): Item => ({ key, name });
export const byKey = { key: (entry: Item) => entry.key };
export const names = (items: Iterable<Item>) => Array.from(items, ({ name }) => name).join('');

export type Make = <T, K = T>(items?: Iterable<T> | null, order?: Order<T, K> | null) => ICollection<T, K>;

export const containers = [SortedList, SortedSet, Deque, LinkedList, IndexedList, PriorityQueue].map(
  (Class) => ({
    name: Class.name,
    make: ((items, order) => new (Class as new (...args: unknown[]) => unknown)(items, order)) as Make,
    /** Whether it orders every item, and not only in insertInPlace. */
    ordered: Class !== Deque && Class !== LinkedList && Class !== IndexedList,
    unique: Class === SortedSet,
  }),
);

/** As deepEqual on arrays, but elements must be the very same. */
export function assertSame<T>(actual: Iterable<T>, expected: readonly T[]) {
  const items = Array.isArray(actual) ? (actual as T[]) : [...actual];
  let same = 0;
  while (same < items.length && Object.is(items[same], expected[same])) same++;
  if (same === items.length && same === expected.length) return;
  assert.deepEqual(items, expected);
  assert.fail('equal, but not the very same items');
}

/** Runs `work` with short runs in every tree. */
export function withRunLimit(limit: number, work: () => void) {
  const saved = { ...runLimits };
  runLimits.numbers = runLimits.references = limit;
  try {
    // A build has its own copy of the limits, which is out of reach.
    assert.lengthOf(sizesOf(new SortedSet(Array(2 * limit).keys())), 2, 'runs under the limit');
    work();
  } finally {
    Object.assign(runLimits, saved);
  }
}

/** A numeric comparer that counts its calls. */
export function counting() {
  const counter = {
    calls: 0,
    compare: (a: number, b: number) => {
      counter.calls++;
      return a - b;
    },
  };
  return counter;
}

export function* failingAfter<T>(items: T[], error: Error) {
  yield* items;
  throw error;
}

/** `order` with the option `ties`, for a `RankedMap`. */
export function withTies<V, R, K>(order: Order<V, R> | undefined, ties: Comparison<K>) {
  return { ...(typeof order === 'function' ? { comparer: order } : order), ties } as Order<V, R>;
}

/** How often `work` calls that method of `target`, which may be a prototype. */
export function callsOf<T extends object>(target: T, name: keyof T, work: () => void) {
  const method = target[name] as (...args: unknown[]) => unknown;
  let calls = 0;
  Reflect.set(target, name, function (this: unknown, ...args: unknown[]) {
    calls++;
    return method.apply(this, args);
  });
  try {
    work();
  } finally {
    Reflect.set(target, name, method);
  }
  return calls;
}

/** Makes that method of `target` throw after `calls` calls, and says whether `work` got that far. */
export function failsAtCall<T extends object>(target: T, name: keyof T, calls: number, work: () => unknown) {
  const method = target[name] as (...args: unknown[]) => unknown;
  const failure = new RangeError('Maximum call stack size exceeded');
  Reflect.set(target, name, function (this: unknown, ...args: unknown[]) {
    if (calls-- === 0) throw failure;
    return method.apply(this, args);
  });
  try {
    work();
    return false;
  } catch (error) {
    assert.strictEqual(error, failure);
    return true;
  } finally {
    Reflect.set(target, name, method);
  }
}

/** A sum of what `select` gives, which counts its calls. */
export function countingSum<T>(select: (item: T) => number) {
  const calls = { measure: 0, combine: 0 };
  return {
    empty: 0,
    measure: (element: T) => (calls.measure++, select(element)),
    combine: (a: number, b: number) => (calls.combine++, a + b),
    /** The calls that `work` makes. */
    callsIn(work: () => unknown) {
      calls.measure = calls.combine = 0;
      work();
      return { ...calls };
    },
  };
}

/** Adds the items one by one, where a constructor would load them as a batch. */
export const addEach = <T>(set: SortedSet<T>, items: T[]) =>
  items.reduce((same, each) => same.add(each), set);
