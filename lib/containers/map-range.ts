import type { IRangeBounds } from '../contracts/order.js';
import type { IMapRangeView } from '../contracts/views.js';
import type { Projection } from '../structures/projection.js';
import { RangeView, exposeOnConstructorRead, tagOfRange } from './range.js';
import type { TreeRange } from '../views/tree-range.js';

/** How a map reads each part of its entries from the tree. */
export interface MapProjections<K, V, B, Stored> {
  readonly entries: Projection<B, Stored, [K, V]>;
  readonly keys: Projection<B, Stored, K>;
  readonly values: Projection<B, Stored, V>;
}

class MapRange<K, V, B, Stored> extends RangeView<[K, V], B> implements IMapRangeView<K, V, B> {
  readonly #source: TreeRange<B, Stored, [K, V]>;
  readonly #projections: MapProjections<K, V, B, Stored>;

  constructor(source: TreeRange<B, Stored, [K, V]>, projections: MapProjections<K, V, B, Stored>) {
    super(source);
    this.#source = source;
    this.#projections = projections;
  }

  /** Without a tag of its own, this class would be logged under its name, as a user's subclass is. */
  override get [Symbol.toStringTag](): string {
    return tagOfRange(this);
  }

  override range(bounds: IRangeBounds<B>): IMapRangeView<K, V, B> {
    return new MapRangeView(this.#source.narrow(bounds), this.#projections);
  }

  keys(): IteratorObject<K, undefined> {
    return this.#source.iterateAs(this.#projections.keys, 1);
  }

  values(): IteratorObject<V, undefined> {
    return this.#source.iterateAs(this.#projections.values, 1);
  }
}

export const MapRangeView: typeof MapRange = /* @__PURE__ */ exposeOnConstructorRead(MapRange);
