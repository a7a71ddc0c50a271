import { asArray, collect } from '../support/arrays.js';
import { checkFunction, checkNames } from '../support/checks.js';
import type { ComparerLike, Comparison, IComparer, IOrderOptions, Order } from '../contracts/order.js';
import { hasCompareMethod, readComparer, ascending, type Traits } from './comparer.js';
import { checkResult, compareNatural, isUnorderable } from './natural.js';

/** An ordering, for code that only compares keys and so need not know the items' type. */
export type KeyOrdering<K> = Ordering<never, K>;

/** A validated `Order`. It never changes, so clones share it. */
export class Ordering<T, K> {
  readonly key: ((item: T) => K) | undefined;
  readonly comparer: IComparer<K>;
  readonly traits: Traits<K> | undefined;
  /** The comparer in the form in which it was passed. */
  readonly given: ComparerLike<K>;
  /** The comparer as a function. Its answers are not checked. */
  readonly comparison: Comparison<K>;
  /** 1 or -1 for natural order, up or down, and otherwise 0. */
  readonly sign: number;

  constructor(key: ((item: T) => K) | undefined, comparer: ComparerLike<K> | undefined) {
    const given = comparer ?? (ascending as ComparerLike<K>);
    const { compare, traits } = readComparer(given);
    this.key = key;
    this.comparer = hasCompareMethod(given) ? given : { compare };
    this.traits = traits;
    this.given = given;
    this.comparison = Object.is(given, ascending) ? compareNatural : compare;
    this.sign = traits?.plain ? traits.direction : 0;
  }

  keyOf(item: T): K {
    // The function is read into a variable, so that user code never gets this object as `this`.
    const key = this.key;
    return key === undefined ? (item as unknown as K) : key(item);
  }

  checkedKeyOf(item: T): K {
    const key = this.keyOf(item);
    this.check(key);
    return key;
  }

  /**
   * Compares two keys, and checks that the answer is a number. Pass the new key first, because errors blame
   * the first one.
   */
  compare(a: K, b: K): number {
    const compare = this.comparison;
    return checkResult(compare(a, b));
  }

  /** Throws if `key` is known to have no place in the order. */
  check(key: K): void {
    this.traits?.check(key);
  }

  /**
   * The code of a number under natural order, with which a subtraction can stand in for the comparer. Any
   * other key or order gives `NaN`.
   */
  numberCode(key: K): number {
    return typeof key === 'number' && this.sign !== 0 ? key * this.sign : NaN;
  }

  equals(other: KeyOrdering<K>): boolean {
    return this.key === other.key && (this.given === other.given || this.comparer === other.comparer);
  }
}

/** Reads `items` once, and gives them beside their keys. Without a `key`, the two are one array. */
export function itemsWithKeys<T, K>(
  items: Iterable<T>,
  { key }: Ordering<T, K>,
): { keys: readonly K[]; values: readonly T[] } {
  if (key === undefined) {
    const values = asArray(items);
    return { keys: values as readonly unknown[] as readonly K[], values };
  }
  const values = collect(items);
  return { keys: values.map((item) => key(item)), values };
}

/**
 * Whether a lookup that met `error` should simply find nothing. What a user's own comparer throws always
 * reaches the caller, even if it came from a built one.
 */
export function meansAbsent<K>(ordering: KeyOrdering<K>, error: unknown): boolean {
  return ordering.traits !== undefined && isUnorderable(error);
}

/** Everything that was given no order shares this object, which keeps small collections small. */
export const NATURAL: Ordering<unknown, unknown> = /* @__PURE__ */ new Ordering(undefined, undefined);

/** Whether `order` is an options object and not a comparer. */
export function isOptions<O extends object>(order: O | ComparerLike<never> | null | undefined): order is O {
  if (typeof order !== 'object' || order === null) return false;
  // `{ key, compare }` is a misspelling. Read as a comparer, it would lose its key in silence.
  // A comparer object may have data of its own named `ties`, so only a function counts there.
  return (
    !hasCompareMethod(order) ||
    (Object.getPrototypeOf(order) === Object.prototype &&
      (['key', 'comparer', 'maxSize', 'strict'].some((name) => name in order) ||
        ('ties' in order && typeof order.ties === 'function')))
  );
}

/** What other languages and libraries call the method that is named `compare` here. */
const FOREIGN_NAMES: readonly string[] = ['Compare', 'compareTo', 'CompareTo', 'comparator', 'cmp'];

/**
 * A class's methods are no properties of its instances, so an instance with a misnamed one would pass for
 * options that set nothing.
 */
function checkNoForeignMethod(order: object): void {
  const name = FOREIGN_NAMES.find((each) => typeof Reflect.get(order, each) === 'function');
  if (name !== undefined)
    throw new TypeError(`The order has a method named ${name}, which is never called: name it compare.`);
}

/** Validates what a caller passed as an order. `known` names the options that this caller accepts. */
export function readOrder<T, K>(
  order: Order<T, K> | null | undefined,
  known: readonly string[] = ['key', 'comparer'],
): Ordering<T, K> {
  if (order == null) return NATURAL as Ordering<T, K>;
  // `clone` passes the original's `Ordering`, which was validated already.
  if (order instanceof Ordering) return order as Ordering<T, K>;
  if (!isOptions<IOrderOptions<T, K>>(order))
    return new Ordering(undefined, order as ComparerLike<unknown>) as Ordering<T, K>;
  const { key, comparer } = order;
  if (comparer == null && order.constructor !== Object) checkNoForeignMethod(order);
  checkNames(order, known, 'option');
  if (key != null) checkFunction(key, 'The key option');
  return new Ordering(key ?? undefined, comparer);
}
