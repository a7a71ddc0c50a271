import { describe, tagOf } from '../support/describe.js';
import type { IComparable } from '../contracts/order.js';

/** Only keys of one kind can be compared. The names appear in error messages. */
export type Kind = 'numbers' | 'strings' | 'booleans' | 'dates' | 'arrays' | 'byte arrays' | 'comparables';

/** Deeper arrays are refused, which also catches one that contains itself. */
const DEEPEST_NESTING = 100;

/** Registered, so that the ESM and CommonJS builds recognise each other's errors. */
const UNORDERABLE = /* @__PURE__ */ Symbol.for('sorted-collections.unorderable');

/** Marks `error` as saying that a key has no place in the order. */
export function unorderable<E extends Error>(error: E): E {
  return Object.defineProperty(error, UNORDERABLE, { value: true });
}

export function isUnorderable(error: unknown): boolean {
  return UNORDERABLE in (Object(error) as object);
}

/** The kind of `value`, or `undefined` if it has no natural order. An array's elements are not looked at. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : 'numbers';
  if (typeof value === 'string') return 'strings';
  if (typeof value === 'bigint') return 'numbers';
  if (typeof value === 'boolean') return 'booleans';
  if (typeof value !== 'object' || value === null) return undefined;
  if (typeof (value as Partial<IComparable<unknown>>).compareTo === 'function') return 'comparables';
  if (Array.isArray(value)) return 'arrays';
  if (value instanceof Uint8Array) return 'byte arrays';
  const tag = value instanceof Date ? 'Date' : tagOf(value);
  if (tag === 'Date') return Number.isNaN((value as Date).getTime()) ? undefined : 'dates';
  return tag === 'Uint8Array' ? 'byte arrays' : undefined;
}

/** The time of a valid `Date`, and `NaN` for anything else. */
export function timeOf(value: unknown): number {
  const isPlainDate =
    value instanceof Date && (value as Partial<IComparable<unknown>>).compareTo === undefined;
  return isPlainDate || kindOf(value) === 'dates' ? (value as Date).getTime() : NaN;
}

/** Whether `value` is an array that is ordered by its elements. It is the quick form of asking `kindOf`. */
export function isTuple(value: unknown): value is unknown[] {
  return Array.isArray(value) && typeof (value as Partial<IComparable<unknown>>).compareTo !== 'function';
}

function noNaturalOrder(value: unknown): TypeError {
  const remedy = value == null ? 'use nullsFirst or nullsLast' : 'pass a key or a comparer';
  return unorderable(
    new TypeError(`Cannot order ${describe(value)}, which has no natural order: leave it out, or ${remedy}.`),
  );
}

/** Throws unless `value`, and all it holds if it is an array, has a natural order. */
export function checkNatural(value: unknown, depth: number = 0): void {
  if (typeof value === 'string' || (typeof value === 'number' && !Number.isNaN(value))) return;
  if (isTuple(value) && depth <= DEEPEST_NESTING) {
    for (let index = 0; index < value.length; index++) checkNatural(value[index], depth + 1);
  } else if (kindOf(value) === undefined || depth > DEEPEST_NESTING) {
    throw noNaturalOrder(value);
  }
}

function badResult(result: unknown): TypeError {
  const remedy =
    typeof result === 'boolean' ? 'write a - b, not a > b' : 'check its return and the keys it reads';
  return new TypeError(`A comparer must return a number, not ${describe(result)}: ${remedy}.`);
}

/** Passes on what user code answered to a comparison, if it is usable. */
export function checkResult(result: unknown): number {
  if (typeof result !== 'number' || Number.isNaN(result)) throw badResult(result);
  return result;
}

/** Natural order. Errors blame `a`, so callers pass the newcomer first. */
export function compareNatural(a: unknown, b: unknown): number {
  // Separate branches keep each `<` to one type, and this function small enough to inline.
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  }
  if (typeof a === 'bigint' && typeof b === 'bigint') return a === b ? 0 : a < b ? -1 : 1;
  return isTuple(a) && isTuple(b) ? compareTuples(a, b) : compareByKind(a, b);
}

export function compareTuples(a: readonly unknown[], b: readonly unknown[]): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const first = a[index];
    const second = b[index];
    // V8 inlines no recursive call, so the common elements are compared here.
    if (typeof first === 'number' && typeof second === 'number') {
      if (first < second) return -1;
      if (first > second) return 1;
      if (first === second) continue;
    } else if (typeof first === 'string' && typeof second === 'string') {
      if (first === second) continue;
      return first < second ? -1 : 1;
    }
    const order = compareNatural(first, second);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function compareByKind(a: unknown, b: unknown): number {
  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (kind === undefined) throw noNaturalOrder(a);
  if (otherKind === undefined) throw noNaturalOrder(b);
  if (kind !== otherKind) {
    throw unorderable(
      new TypeError(`Cannot order ${describe(a)} among ${otherKind}: convert it, or pass a comparer.`),
    );
  }
  if (kind === 'comparables') return checkResult((a as IComparable<unknown>).compareTo(b));
  if (kind === 'dates') return (a as Date).getTime() - (b as Date).getTime();
  if (kind === 'byte arrays') return compareBytes(a as Uint8Array, b as Uint8Array);
  // What is left is two booleans, or a bigint and a number.
  return (a as number) < (b as number) ? -1 : +((a as number) > (b as number));
}

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) if (a[index] !== b[index]) return a[index] < b[index] ? -1 : 1;
  return a.length - b.length;
}
