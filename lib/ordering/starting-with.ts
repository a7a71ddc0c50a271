import type { IStartingWith } from '../contracts/order.js';
import { wrongType } from '../support/checks.js';
import { Kind, STARTING_WITH, kindOf } from './natural.js';

/** A string, an array or a byte array. */
export interface Sequence {
  readonly length: number;
  slice(start: number, end: number): unknown;
}

export function isSequence(value: unknown): value is Sequence {
  const kind = kindOf(value);
  return kind === Kind.Strings || kind === Kind.Tuples || kind === Kind.Bytes;
}

export function checkPrefix(prefix: unknown): asserts prefix is Sequence {
  if (!isSequence(prefix)) throw wrongType('A prefix', 'a string, an array or a Uint8Array', prefix);
}

/**
 * A bound that ties with every key that starts with `prefix`. Pass it as `from`, `after`, `through` or
 * `before`, to `lowerBound`, `floor` and their like, or as the last element of a prefix. The order must be
 * `ascending`, `descending` or a `tupleOrder`. O(1).
 *
 * @throws `TypeError` unless `prefix` is a string, an array or a `Uint8Array`.
 * @example
 * const files = new SortedSet<[number, string]>([[1, 'a'], [2, 'b'], [3, 'c']]);
 * files.range({ through: startingWith([2]) }).size; // => 2
 * files.higher(startingWith([1])); // => [2, 'b']
 */
export function startingWith<const P extends string | Uint8Array | readonly unknown[]>(
  prefix: P,
): IStartingWith<P> {
  checkPrefix(prefix);
  return Object.freeze({ prefix, [STARTING_WITH]: true, [Symbol.toStringTag]: 'StartingWith' } as const);
}
