import type { IRangeBounds } from '../contracts/order.js';
import type { IMapRangeView } from '../contracts/views.js';
import type { Reading } from '../structures/tree/tree.js';
import { RangeView, exposeOnConstructorRead } from './range.js';
import type { TreeRange } from './tree-range.js';

/** How a map reads each part of its entries from the tree. */
export interface MapReadings {
  readonly entries: Reading;
  readonly keys: Reading;
  readonly values: Reading;
}

class MapRange<K, V, B, Stored> extends RangeView<[K, V], B> implements IMapRangeView<K, V, B> {
  readonly #source: TreeRange<B, Stored, [K, V]>;
  readonly #readings: MapReadings;

  constructor(source: TreeRange<B, Stored, [K, V]>, readings: MapReadings) {
    super(source);
    this.#source = source;
    this.#readings = readings;
  }

  /** Without a tag of its own, it would be logged as a user's subclass is. */
  override get [Symbol.toStringTag](): string {
    return super[Symbol.toStringTag];
  }

  override range(bounds: IRangeBounds<B>): IMapRangeView<K, V, B> {
    return new MapRangeView(this.#source.narrow(bounds), this.#readings);
  }

  keys(): IteratorObject<K, undefined> {
    return this.#source.iterate(1, this.#readings.keys);
  }

  values(): IteratorObject<V, undefined> {
    return this.#source.iterate(1, this.#readings.values);
  }
}

export const MapRangeView: typeof MapRange = /* @__PURE__ */ exposeOnConstructorRead(MapRange);
