import { checkFunction, wrongType } from '../support/checks.js';
import type { ISetLike } from '../contracts/collection.js';

/** A validated set-like. `for…of` over it follows the iterator protocol, closing on early exit. */
export interface Operand<T> extends Iterable<T> {
  readonly size: number;
  has(value: T): boolean;
}

/** Reads and checks the same properties, in the same order, as the language's own set methods. */
export function readSetLike<T>(other: ISetLike<T>): Operand<T> {
  const expected = 'a set-like, with size, has and keys (wrap an array in a Set)';
  if (Object(other) !== other) throw wrongType('The operand', expected, other);
  const size = Math.trunc(other.size);
  if (Number.isNaN(size)) throw wrongType('The operand', expected, other);
  if (size < 0) throw new RangeError(`The operand's size must not be negative, but is ${size}.`);
  const methods: { has: (value: T) => unknown; keys: () => Iterator<T> } = other;
  const has = methods.has;
  checkFunction(has, "The operand's has");
  const keys = methods.keys;
  checkFunction(keys, "The operand's keys");
  return { size, has: (value) => Boolean(has.call(other, value)), [Symbol.iterator]: () => keys.call(other) };
}
