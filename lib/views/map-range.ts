import type { IRangeBounds } from '../contracts/order.js';
import type { IMapRangeView } from '../contracts/views.js';
import type { Projection } from '../structures/tree/tree.js';
import { RangeView, exposeOnConstructorRead } from './range.js';
import type { TreeRange } from './tree-range.js';

/** How a map reads each part of its entries from the tree. */
export interface MapProjections {
  readonly entries: Projection;
  readonly keys: Projection;
  readonly values: Projection;
}

class MapRange<K, V, B, Stored> extends RangeView<[K, V], B> implements IMapRangeView<K, V, B> {
  readonly #source: TreeRange<B, Stored, [K, V]>;
  readonly #projections: MapProjections;

  constructor(source: TreeRange<B, Stored, [K, V]>, projections: MapProjections) {
    super(source);
    this.#source = source;
    this.#projections = projections;
  }

  /** Without a tag of its own, it would be logged as a user's subclass is. */
  override get [Symbol.toStringTag](): string {
    return super[Symbol.toStringTag];
  }

  override range(bounds: IRangeBounds<B>): IMapRangeView<K, V, B> {
    return new MapRangeView(this.#source.narrow(bounds), this.#projections);
  }

  keys(): IteratorObject<K, undefined> {
    return this.#source.iterate(1, this.#projections.keys);
  }

  values(): IteratorObject<V, undefined> {
    return this.#source.iterate(1, this.#projections.values);
  }
}

export const MapRangeView: typeof MapRange = /* @__PURE__ */ exposeOnConstructorRead(MapRange);
