import { assert } from 'chai';
import type { IAggregate, IAggregator } from '../../lib/index.js';
import { assertSame } from './fixtures.js';
import type { Random } from './random.js';

export interface Totalled<T> {
  toArray(): T[];
  aggregate<S>(source: IAggregator<T, S> | IAggregate<T, S, never>): IAggregate<T, S, never>;
}

const boom = new Error('boom');

/**
 * Aggregates that all come from one another, over any of a forest's containers. Each joins its elements'
 * names, so a total shows just which went into it, and in what order. `partsOf` gives the values by which an
 * element is known.
 */
export function sharedTotals<T>(random: Random, partsOf: (element: T) => unknown[]) {
  const numbers = new Map<unknown, number>();
  const numberOf = (part: unknown) => numbers.get(part) ?? numbers.set(part, numbers.size).size - 1;
  const nameOf = (element: T) => `<${partsOf(element).map(numberOf).join()}>`;
  let fuse = Infinity;
  // Totals that are objects make the tree copy its paths, and others let it write in place.
  const boxes = random.below(3) === 0;
  const totalOf = (text: string): string | string[] => {
    if (fuse-- === 0) throw boom;
    return boxes ? [text] : text;
  };
  const aggregator = {
    empty: totalOf(''),
    measure: (element: T) => totalOf(nameOf(element)),
    combine: (a: string | string[], b: string | string[]) => totalOf(String(a) + String(b)),
  };
  const kept = new WeakMap<object, IAggregate<T, string | string[], never>>();
  let latest: IAggregate<T, string | string[], never> | undefined;

  /** Reads the container's own aggregate or a new one, at times after a read that failed halfway. */
  return (container: Totalled<T>, relative: object) => {
    const own = random.below(4) > 0 ? kept.get(container) : undefined;
    const totals = (latest = own ?? container.aggregate(kept.get(relative) ?? latest ?? aggregator));
    kept.set(container, totals);
    if (random.below(5) === 0) {
      fuse = random.below(12);
      try {
        totals.total();
      } catch (error) {
        assert.strictEqual(error, boom);
      }
      fuse = Infinity;
    }
    const elements = container.toArray();
    const names = elements.map(nameOf);
    const [start, end] = [random.below(names.length + 1), random.below(names.length + 1)].sort(
      (a, b) => a - b,
    );
    const mark = names.slice(0, end).join('').length;
    assertSame([totals.total(), totals.totalOfSlice(start, end)].map(String), [
      names.join(''),
      names.slice(start, end).join(''),
    ]);
    assert.equal(
      totals.findIndex((total) => String(total).length > mark),
      end < names.length ? end : -1,
    );
    const wanted = names[start] ?? '<>';
    assertSame(
      Array.from(
        totals.where((total) => String(total).includes(wanted)),
        nameOf,
      ),
      names.filter((name) => name === wanted),
    );
  };
}
