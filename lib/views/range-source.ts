import type { IRangeBounds } from '../contracts/order.js';
import type { Direction } from '../support/iterator.js';

/** What a kind of container supplies for its ranges. Indexes count from the start of the range. */
export interface RangeSource<T, K> {
  size(): number;
  slice(start: number, end: number): T[];
  iterate(direction: Direction): IteratorObject<T, undefined>;
  clear(): number;
  narrow(bounds: IRangeBounds<K>): RangeSource<T, K>;
}
