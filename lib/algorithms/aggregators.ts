import type { IAggregator } from '../contracts/views.js';
import { checkFunction, wrongType } from '../support/checks.js';
import { describe } from '../support/describe.js';

function ofNumbers<T>(
  selector: ((item: T) => number) | undefined,
  empty: number,
  combine: (earlier: number, later: number) => number,
): IAggregator<T, number> {
  if (selector !== undefined) checkFunction(selector, 'A selector');
  return {
    empty,
    combine,
    measure(item) {
      const measure: unknown = selector === undefined ? item : selector(item);
      if (typeof measure === 'number' && !Number.isNaN(measure)) return measure;
      if (typeof measure === 'bigint') {
        throw new TypeError(
          `A measure must be a number, not ${describe(measure)}: for bigints, write an aggregator such as { empty: 0n, measure: (item) => item, combine: (a, b) => a + b }.`,
        );
      }
      throw wrongType('A measure', 'a number (pass a selector that gives one)', measure);
    },
  };
}

/**
 * For `aggregate`: the sum of items that are numbers. Of no items it is `0`.
 *
 * @example
 * new SortedList([1, 2, 3]).aggregate(runningSum()).total(); // => 6
 */
export function runningSum(): IAggregator<number, number>;
/** The sum of the numbers that `selector` gives. */
export function runningSum<T>(selector: (item: T) => number): IAggregator<T, number>;
export function runningSum<T>(selector?: (item: T) => number): IAggregator<T, number> {
  return ofNumbers(selector, 0, (earlier, later) => earlier + later);
}

/**
 * For `aggregate`: the minimum of items that are numbers. Of no items it is `Infinity`.
 *
 * @example
 * new SortedList([1, 2, 3]).aggregate(runningMin()).total(); // => 1
 */
export function runningMin(): IAggregator<number, number>;
/** The minimum of the numbers that `selector` gives. */
export function runningMin<T>(selector: (item: T) => number): IAggregator<T, number>;
export function runningMin<T>(selector?: (item: T) => number): IAggregator<T, number> {
  return ofNumbers(selector, Infinity, (earlier, later) => Math.min(earlier, later));
}

/**
 * For `aggregate`: the maximum of items that are numbers. Of no items it is `-Infinity`.
 *
 * @example
 * new SortedList([1, 2, 3]).aggregate(runningMax()).total(); // => 3
 */
export function runningMax(): IAggregator<number, number>;
/** The maximum of the numbers that `selector` gives. */
export function runningMax<T>(selector: (item: T) => number): IAggregator<T, number>;
export function runningMax<T>(selector?: (item: T) => number): IAggregator<T, number> {
  return ofNumbers(selector, -Infinity, (earlier, later) => Math.max(earlier, later));
}
