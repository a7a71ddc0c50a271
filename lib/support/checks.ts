import { describe, tagOf } from './describe.js';

/**
 * The most items that one array is allowed. An array that is pushed to aborts the process, with nothing to
 * catch, near 112.8 million items on Node 20, and throws at 2^27 on Node 24.
 */
export const MAX_ARRAY_SIZE = 67_108_864;

/** Anything that counts its changes. The count is a double, so it is exact to 2^53 and never wraps. */
export interface Versioned {
  readonly version: number;
}

export function checkArraySize(size: number): void {
  if (size > MAX_ARRAY_SIZE)
    throw new RangeError(`Cannot hold more than ${MAX_ARRAY_SIZE} items in one array: split the data.`);
}

/** Requires an integer in `0..limit-1`. */
export function checkIndex(index: number, limit: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < limit)) throw badIndex(index, limit);
}

function badIndex(index: unknown, limit: number): RangeError {
  const remedy = limit === 0 ? 'the collection is empty' : `use an integer from 0 to ${limit - 1}`;
  return new RangeError(`Bad index ${describe(index)}: ${remedy}.`);
}

/** Requires an integer from 0 up, or `Infinity`. */
export function checkCount(count: number, name: string): void {
  if (!((Number.isInteger(count) && count >= 0) || count === Infinity))
    throw new RangeError(`${name} must be an integer from 0 up, not ${describe(count)}.`);
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describe(value)}.`);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
}

/** Binds an array method's callback, because V8 inlines a direct call but not one through `call`. */
export function readCallback<A extends unknown[], R>(
  callback: (...args: A) => R,
  thisArg: unknown,
  name: string = 'The callback',
): (...args: A) => R {
  checkFunction(callback, name);
  return thisArg === undefined ? callback : callback.bind(thisArg);
}

export function checkIterable(value: unknown, name: string): void {
  if (typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] !== 'function')
    throw wrongType(name, 'iterable (the order goes after it)', value);
}

/** Requires an object with no property of its own but the `known` ones. */
export function checkNames(value: object, known: readonly string[], noun: string): void {
  // Asking for the tag is slow, and ranges are made in hot loops.
  if ((value as object | undefined)?.constructor !== Object && tagOf(value) !== 'Object')
    throw wrongType(`The ${noun}s`, `an object with any of ${known.join(', ')}`, value);
  for (const name in value) {
    if (!known.some((option) => option === name) && Object.hasOwn(value, name))
      throw new TypeError(`Unknown ${noun} ${describe([name]).slice(1, -1)}: use ${known.join(', ')}.`);
  }
}

export function notOneItem(method: string): TypeError {
  return new TypeError(`${method} takes exactly one item: use addAll for several.`);
}

export function changedWhileIterating(): Error {
  return new Error(
    'The collection changed during iteration: use deleteWhere or drain(), or loop over clone() or toArray().',
  );
}

function changedByCallback(): Error {
  return new Error('A callback changed the collection that called it: make the change after the call.');
}

/**
 * Throws if `source` has changed since it had `version`.
 *
 * User code can change the container that called it. That goes for a comparer, a `key`, a selector, a
 * predicate, an aggregator and an iterator. Any cursor, index or column that was read before such a call may
 * then be stale. So note the version before you read any of them. After the user code has run, call this
 * function before you use them again. No check is needed if nothing was read before the user code ran, as
 * when an insert starts by calling `key`. `TreeState#compare`, `check` and `codeOf` call it themselves, but
 * only for their own tree.
 */
export function checkUnchanged(source: Versioned, version: number): void {
  if (source.version !== version) throw changedByCallback();
}

export function behindProxy(noun: string): TypeError {
  return new TypeError(
    `The ${noun} is behind a Proxy: pass the original, and keep it out of reactive state.`,
  );
}
