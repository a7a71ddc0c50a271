import type { IRangeBounds } from '../contracts/order.js';
import type { IAggregate, IAggregator } from '../contracts/views.js';
import { readBounds, type KeyRange } from '../ordering/bounds.js';
import { extend, findIndex, nextPassing } from '../structures/totals/search.js';
import { Cache, Totals } from '../structures/totals/totals.js';
import { indexRangeOf, resume, type IndexRange } from '../structures/tree/index-range.js';
import { toKey, type Projection } from '../structures/projection.js';
import type { Tree } from '../structures/tree/tree.js';
import { clampIndex } from '../support/arrays.js';
import { checkFunction, checkUnchanged, wrongType } from '../support/checks.js';

/** Where some bounds lie now. With a `keyRange`, a loop can find them again after a change. */
export interface Scope<K> extends IndexRange {
  readonly keyRange?: KeyRange<K>;
}

type Locate<K, V, B> = (tree: Tree<K, V>, bounds: IRangeBounds<B>) => Scope<K>;

export function locateKeys<K, V>(tree: Tree<K, V>, bounds: IRangeBounds<K>): Scope<K> {
  const keyRange = readBounds(bounds, tree.coder.ordering);
  const { start, end } = indexRangeOf(tree, keyRange);
  return { start, end, keyRange };
}

/** Totals of type `S` over elements of type `T`, within bounds of type `B`. */
export class Aggregate<T, S, K, V, B> implements IAggregate<T, S, B> {
  readonly #tree: Tree<K, V>;
  readonly #project: Projection<K, V, T>;
  readonly #locate: Locate<K, V, B>;
  readonly #totals: Totals<K, V, T, S>;

  constructor(
    tree: Tree<K, V>,
    project: Projection<K, V, T>,
    locate: Locate<K, V, B>,
    source: IAggregator<T, S> | IAggregate<T, S, never>,
  ) {
    this.#tree = tree;
    this.#project = project;
    this.#locate = locate;
    const isOurs = (value: object): value is Aggregate<T, S, K, V, B> => #totals in Object(value);
    this.#totals = new Totals(
      tree,
      project,
      isOurs(source) ? source.#totals : new Cache(readAggregator<T, S>(source), false),
    );
  }

  get [Symbol.toStringTag](): string {
    return 'Aggregate';
  }

  total(bounds?: IRangeBounds<B>): S {
    const { start, end } = this.#scopeOf(bounds);
    return this.totalOfSlice(start, end);
  }

  totalOfSlice(start: number = 0, end: number = Infinity): S {
    const { size, version } = this.#tree;
    const { aggregator } = this.#totals;
    const root = this.#totals.current();
    const total = extend(aggregator, aggregator.empty, root, clampIndex(start, size), clampIndex(end, size));
    checkUnchanged(this.#tree, version);
    return total;
  }

  findIndex(predicate: (total: S) => unknown, bounds?: IRangeBounds<B>): number {
    checkFunction(predicate, 'The predicate');
    const { start, end } = this.#scopeOf(bounds);
    const { version } = this.#tree;
    const index = findIndex(this.#totals.aggregator, this.#totals.current(), predicate, start, end);
    checkUnchanged(this.#tree, version);
    return index;
  }

  where(test: (total: S) => unknown, bounds?: IRangeBounds<B>): IteratorObject<T, undefined> {
    checkFunction(test, 'The test');
    return this.#passing(test, this.#scopeOf(bounds), this.#tree.version);
  }

  #scopeOf(bounds: IRangeBounds<B> | undefined): Scope<K> {
    return bounds === undefined ? { start: 0, end: this.#tree.size } : this.#locate(this.#tree, bounds);
  }

  /**
   * Gives the elements that pass `test`. After a change, it carries on past the last key or throws, as the
   * container's own iterator does.
   */
  *#passing(
    test: (total: S) => unknown,
    { start, end, keyRange }: Scope<K>,
    version: number,
  ): Generator<T, undefined> {
    const tree = this.#tree;
    for (let last: { key: K } | undefined; ;) {
      if (tree.version !== version) {
        ({ start, end } = resume(tree, keyRange, 1, last));
        version = tree.version;
      }
      const index = nextPassing(this.#totals.current(), test, start, end);
      checkUnchanged(tree, version);
      if (index < 0) return;
      start = index + 1;
      if (tree.unique) last = { key: tree.at(index, toKey) };
      yield tree.at(index, this.#project);
    }
  }
}

function readAggregator<T, S>(source: object): IAggregator<T, S> {
  if (!('empty' in Object(source))) {
    const expected =
      'an object with empty, measure and combine, such as runningSum(), or an aggregate from this build';
    throw wrongType('The aggregator', expected, source);
  }
  for (const name of ['measure', 'combine'])
    checkFunction(Reflect.get(source, name), `The aggregator's ${name}`);
  return source as IAggregator<T, S>;
}
