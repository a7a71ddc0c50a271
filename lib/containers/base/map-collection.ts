import type { IBounds, IRangeBounds } from '../../contracts/order.js';
import type { IMapRangeView } from '../../contracts/views.js';
import type { Batch } from '../../structures/tree/load.js';
import type { Projection } from '../../structures/projection.js';
import { collect } from '../../support/arrays.js';
import { checkFunction, wrongType } from '../../support/checks.js';
import type { Inspect } from '../../support/inspect.js';
import { MapRangeView, type MapProjections } from '../map-range.js';
import { TreeRange } from '../../views/tree-range.js';
import { OrderedCollection } from './ordered-collection.js';

/**
 * What the two maps share. Their elements are `[key, value]` entries, which are ordered by something of type
 * `B`.
 */
export abstract class MapCollection<K, V, B, Stored> extends OrderedCollection<[K, V], B, Stored> {
  /**
   * A live view of the entries whose keys lie within `bounds`. O(log n), as are its
   * `size` and `elementAt`.
   *
   * @throws `TypeError` for an unknown bound, two for one side, or one that has no place in the order.
   * @example
   * [...new SortedMap([['a', 1], ['b', 2]]).range({ from: 'b' }).values()]; // => [2]
   */
  override range(bounds: IRangeBounds<B>): IMapRangeView<K, V, B>;
  /** This overload is for generic code, which infers the type of the keys from it. */
  override range(bounds: IBounds<B>): IMapRangeView<K, V, B>;
  override range(bounds: IRangeBounds<B>): IMapRangeView<K, V, B> {
    return new MapRangeView<K, V, B, Stored>(
      new TreeRange(this['@tree'], this['@remover'], this['@projection'], bounds),
      this['@projections'],
    );
  }

  /**
   * The keys of the entries, in order. O(1) a step.
   *
   * @example
   * [...new SortedMap([['b', 1], ['a', 2]]).keys()]; // => ['a', 'b']
   */
  keys(): IteratorObject<K, undefined> {
    return this['@tree'].iterate(this['@projections'].keys, 1);
  }

  /**
   * The values of the entries, in order. O(1) a step.
   *
   * @example
   * [...new SortedMap([['b', 1], ['a', 2]]).values()]; // => [2, 1]
   */
  values(): IteratorObject<V, undefined> {
    return this['@tree'].iterate(this['@projections'].values, 1);
  }

  /**
   * The entries in order. O(1) a step.
   *
   * @example
   * [...new SortedMap([['a', 2]]).entries()]; // => [['a', 2]]
   */
  entries(): IteratorObject<[K, V], undefined> {
    return this['@tree'].iterate(this['@projection'], 1);
  }

  /** @internal */
  protected abstract get '@projections'(): MapProjections<K, V, B, Stored>;

  /** @internal */
  protected get '@projection'(): Projection<B, Stored, [K, V]> {
    return this['@projections'].entries;
  }

  /** @internal */
  protected override '@format'([key, value]: [K, V], options: object, inspect: Inspect): string {
    return `${inspect(key, options)} => ${inspect(value, options)}`;
  }
}

export function checkEntry(entry: readonly unknown[]): void {
  if (Object(entry) !== entry || !(0 in entry)) throw wrongType('An entry', 'a [key, value] pair', entry);
}

/**
 * Reads the arguments of `merge`. Each entry is taken apart at once, as `Map` does it: a source may reuse one
 * array.
 */
export function readMerge<K, V>(
  entries: Iterable<readonly [K, V]>,
  combine: (old: V, added: V, key: K) => V = (_, added) => added,
): Required<Batch<K, V>> {
  checkFunction(combine, 'combine');
  const values: V[] = [];
  const keys = collect(entries, (entry) => {
    checkEntry(entry);
    values.push(entry[1]);
    return entry[0];
  });
  return { keys, values, combine };
}
