import { describe, tagOf } from '../support/describe.js';
import type { IComparable, IStartingWith } from '../contracts/order.js';

/**
 * Only keys of one kind can be compared. The first four have codes, and the first five have hints. This is an
 * enum because the bundler inlines an enum's values.
 */
export const enum Kind {
  Numbers,
  Dates,
  Strings,
  Bytes,
  Booleans,
  Tuples,
  Comparables,
  None,
}

const KIND_NAMES = ['numbers', 'dates', 'strings', 'byte arrays', 'booleans', 'arrays', 'comparables'];

/** Deeper arrays are refused, which also catches one that contains itself. */
const DEEPEST_NESTING = 100;

/** The symbol is registered, so that the ESM and CommonJS builds recognise each other's errors. */
const UNORDERABLE = /* @__PURE__ */ Symbol.for('sorted-collections.unorderable');

/** Marks what `startingWith` gives. The symbol is registered, so that both builds recognise it. */
export const STARTING_WITH: symbol = /* @__PURE__ */ Symbol.for('sorted-collections.prefix');

export function isStartingWith(value: unknown): value is IStartingWith<unknown> {
  return typeof value === 'object' && value !== null && STARTING_WITH in value;
}

/** Marks `error` as saying that a key has no place in the order. */
export function unorderable<E extends Error>(error: E): E {
  return Object.defineProperty(error, UNORDERABLE, { value: true });
}

export function isUnorderable(error: unknown): boolean {
  return UNORDERABLE in (Object(error) as object);
}

function isComparable(value: object): value is IComparable<unknown> {
  return typeof (value as Partial<IComparable<unknown>>).compareTo === 'function';
}

/** The kind of `value`, which is `None` if it has no natural order. An array's elements are not looked at. */
export function kindOf(value: unknown): Kind {
  if (typeof value === 'number') return Number.isNaN(value) ? Kind.None : Kind.Numbers;
  if (typeof value === 'string') return Kind.Strings;
  if (typeof value === 'bigint') return Kind.Numbers;
  if (typeof value === 'boolean') return Kind.Booleans;
  if (typeof value !== 'object' || value === null) return Kind.None;
  if (isComparable(value)) return Kind.Comparables;
  if (Array.isArray(value)) return Kind.Tuples;
  if (value instanceof Uint8Array) return Kind.Bytes;
  const tag = value instanceof Date ? 'Date' : tagOf(value);
  if (tag === 'Date') return Number.isNaN((value as Date).getTime()) ? Kind.None : Kind.Dates;
  return tag === 'Uint8Array' ? Kind.Bytes : Kind.None;
}

/** The time of a valid `Date`, and `NaN` for anything else. */
export function timeOf(value: unknown): number {
  return (value instanceof Date && !isComparable(value)) || kindOf(value) === Kind.Dates
    ? (value as Date).getTime()
    : NaN;
}

/** Whether `value` is an array that is ordered by its elements. It is the quick form of asking `kindOf`. */
export function isTuple(value: unknown): value is unknown[] {
  return Array.isArray(value) && !isComparable(value);
}

function remedyFor(value: unknown): string {
  if (value == null) return 'use nullsFirst or nullsLast';
  if (typeof value === 'number' || tagOf(value) === 'Date')
    return 'turn it into null, which nullsFirst and nullsLast can place';
  return isStartingWith(value) ? 'use it as a whole bound or last in a prefix' : 'pass a key or a comparer';
}

function noNaturalOrder(value: unknown): TypeError {
  return unorderable(
    new TypeError(
      `Cannot order ${describe(value)}, which has no natural order: leave it out, or ${remedyFor(value)}.`,
    ),
  );
}

/** Throws unless `value`, and all it holds if it is an array, has a natural order. */
export function checkNatural(value: unknown, depth: number = 0): void {
  if (typeof value === 'string' || (typeof value === 'number' && !Number.isNaN(value))) return;
  if (depth > DEEPEST_NESTING) throw nestedTooDeep();
  if (isTuple(value))
    for (let index = 0; index < value.length; index++) checkNatural(value[index], depth + 1);
  else if (kindOf(value) === Kind.None) throw noNaturalOrder(value);
}

function nestedTooDeep(): TypeError {
  return unorderable(
    new TypeError(
      `An array nested more than ${DEEPEST_NESTING} deep has no natural order: flatten it, or pass a comparer.`,
    ),
  );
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

/** Compares two values in natural order. Errors blame `a`, so callers pass the new key first. */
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
  if (kind === Kind.None) throw noNaturalOrder(a);
  if (otherKind === Kind.None) throw noNaturalOrder(b);
  if (kind !== otherKind) {
    throw unorderable(
      new TypeError(
        `Cannot order ${describe(a)} among ${KIND_NAMES[otherKind]}: convert it, or pass a comparer.`,
      ),
    );
  }
  if (kind === Kind.Comparables) return checkResult((a as IComparable<unknown>).compareTo(b));
  if (kind === Kind.Dates) return timeOf(a) - timeOf(b);
  if (kind === Kind.Bytes) return compareBytes(a as Uint8Array, b as Uint8Array);
  // What is left is two booleans, or a bigint and a number.
  return (a as number) < (b as number) ? -1 : +((a as number) > (b as number));
}

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) if (a[index] !== b[index]) return a[index] < b[index] ? -1 : 1;
  return a.length - b.length;
}
