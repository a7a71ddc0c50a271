import { collect } from '../support/arrays.js';
import { describe } from '../support/describe.js';
import type { Comparer, ComparerLike, NaturallyOrdered } from '../contracts/order.js';
import { ascending, buildComparer, readComparer, selecting, type Field } from './comparer.js';
import { checkResult, unorderable } from './natural.js';

/**
 * Natural order, reversed.
 *
 * @example
 * new SortedSet([1, 10, 9], descending).toArray(); // => [10, 9, 1]
 */
export const descending: Comparer<NaturallyOrdered> = /* @__PURE__ */ ascending.reversed();

/**
 * Orders items by what `selector` gives: naturally, or by `comparer`. Unlike a `key`, the selector runs
 * again at each comparison, and searches take a whole item.
 *
 * @example
 * ['a', 'ccc', 'bb'].sort(by((s: string) => s.length, descending)); // => ['ccc', 'bb', 'a']
 */
export function by<T, K = unknown>(selector: (item: T) => K, comparer?: ComparerLike<K>): Comparer<T>;
/**
 * Orders items by what `selector` gives. This overload lets `by<Item>(…)` take `descending` without a second
 * type argument.
 */
export function by<T>(
  selector: (item: T) => NaturallyOrdered,
  comparer: ComparerLike<NaturallyOrdered>,
): Comparer<T>;
/** Orders items by the text that `selector` gives. This overload lets `by<Item>(…)` take a collator. */
export function by<T>(selector: (item: T) => string, comparer: ComparerLike<string>): Comparer<T>;
export function by<T, K>(selector: (item: T) => K, comparer?: ComparerLike<K>): Comparer<T> {
  const { compare, traits } = selecting(selector, comparer);
  return buildComparer(compare, traits);
}

function placeNulls<T>(side: number, comparer: ComparerLike<T> | undefined): Comparer<T | null | undefined> {
  const { compare, traits } = readComparer(comparer);
  const withNulls = ({ select, direction }: Field<T>): Field<T | null | undefined> => ({
    select: (value) => (value == null ? side * direction * Number.MAX_VALUE : select(value)),
    direction,
    isStandIn: true,
  });
  return buildComparer<T | null | undefined>(
    (a, b) => {
      if (a == null) return b == null ? 0 : side;
      return b == null ? -side : checkResult(compare(a, b));
    },
    {
      check(value) {
        if (value != null) traits?.check(value);
      },
      direction: 0,
      fields: traits?.fields.map((field) => field && withNulls(field)) ?? [undefined],
    },
  );
}

/**
 * Puts `null` and `undefined`, which tie, before everything else.
 *
 * @example
 * new SortedList([2, null, 1], nullsFirst()).toArray(); // => [null, 1, 2]
 */
export function nullsFirst<T = NaturallyOrdered>(comparer?: ComparerLike<T>): Comparer<T | null | undefined> {
  return placeNulls(-1, comparer);
}

/**
 * Puts `null` and `undefined`, which tie, after everything else, whichever way `comparer` runs.
 *
 * @example
 * new SortedList([1, null, 2], nullsLast(descending)).toArray(); // => [2, 1, null]
 */
export function nullsLast<T = NaturallyOrdered>(comparer?: ComparerLike<T>): Comparer<T | null | undefined> {
  return placeNulls(1, comparer);
}

/**
 * Orders values as they stand in `values`; one listed twice keeps its first place. O(1) a comparison.
 *
 * @throws `RangeError`, from the comparer, for a value that is not listed.
 * @example
 * ['high', 'low'].sort(inOrderOf(['low', 'medium', 'high'])); // => ['low', 'high']
 */
export function inOrderOf<T>(values: Iterable<T>): Comparer<T> {
  const ranks = new Map<T, number>();
  for (const value of collect(values)) if (!ranks.has(value)) ranks.set(value, ranks.size);
  const rankOf = (value: T): number => {
    const rank = ranks.get(value);
    if (rank !== undefined) return rank;
    const listed = describe(Array.from(ranks.keys()));
    throw unorderable(new RangeError(`Cannot order ${describe(value)}: add it to inOrderOf(${listed}).`));
  };
  return buildComparer((a, b) => rankOf(a) - rankOf(b), {
    check: rankOf,
    direction: 0,
    fields: [{ select: (value) => ranks.get(value), direction: 1, isStandIn: true }],
  });
}
