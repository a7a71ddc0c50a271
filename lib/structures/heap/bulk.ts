import { checkArraySize } from '../../support/checks.js';
import { blockLimit, type Block } from './block.js';
import { setElders } from './elders.js';
import { arrivalsFor, insert } from './insert.js';
import { detach, tidy } from './remove.js';
import { noArrivals, type HeapState } from './state.js';
import type { Tournament } from './tournament.js';

/** A batch this many times smaller than what is there is cheaper to handle an entry at a time. */
const FEW = 16;

/** Fills tournaments, one after another, without touching the heap. O(1) an entry. */
class Regrouping<K, V> {
  private readonly heap: HeapState<K, V>;
  private readonly filled: Tournament<K, V>[] = [];
  private current: Tournament<K, V>;
  /** The entries that are to come after those in `filled`. */
  private remaining: number;

  constructor(heap: HeapState<K, V>, count: number) {
    this.heap = heap;
    this.remaining = count;
    this.current = arrivalsFor(heap, count);
  }

  add(code: number, key: K, value: V): void {
    this.roomy().seat(this.heap, code, key, value);
  }

  addFrom(block: Block<K, V>, skips?: (slot: number) => boolean): void {
    for (let slot = 0; slot < block.capacity;) slot = this.roomy().seatFrom(this.heap, block, slot, skips);
  }

  /** Makes the last tournament the heap's arrivals, and the others its elders, after the present ones or in place of them. */
  finish(replacesElders: boolean, size: number): void {
    const { heap, filled, current } = this;
    current.playAll(heap);
    if (filled.length > 0 || replacesElders)
      setElders(heap, [...(replacesElders ? [] : heap.elderBlocks()), ...filled]);
    heap.arrivals = current;
    current.claimTrackers(0);
    heap.resize(size - heap.size);
  }

  private roomy(): Tournament<K, V> {
    if (this.current.used === blockLimit.size) {
      this.filled.push(this.current.playAll(this.heap));
      this.current = arrivalsFor(this.heap, (this.remaining -= blockLimit.size));
    }
    return this.current;
  }
}

/** Adds all of the entries, or none of them. It sorts nothing, so it is O(m) but for a few entries. */
export function pushAll<K, V>(
  heap: HeapState<K, V>,
  keys: readonly K[],
  values: readonly V[],
  stored: (() => K) | undefined,
): void {
  const count = keys.length;
  checkArraySize(heap.size + count);
  const codes = new Float64Array(count);
  const firstKey = (): K => keys[0];
  for (let index = 0; index < count; index++)
    codes[index] = heap.admit(keys[index], stored ?? (index > 0 ? firstKey : undefined));

  const { arrivals } = heap;
  if (count * FEW < arrivals.size && arrivals.used + count <= arrivals.capacity) {
    heap.transact(() => {
      for (let index = 0; index < count; index++) {
        heap.journal?.push(arrivals.restorer(heap, arrivals.used));
        insert(heap, codes[index], keys[index], values[index]);
      }
    });
    return;
  }
  if (stored !== undefined && !heap.coder.coded) heap.compare(keys[0], stored());
  const regrouping = new Regrouping(heap, arrivals.size + count);
  regrouping.addFrom(arrivals);
  for (let index = 0; index < count; index++) regrouping.add(codes[index], keys[index], values[index]);
  regrouping.finish(false, heap.size + count);
}

/** Removes the entries at `places`, or none of them. The cheaper of O(k log n) and O(n). */
export function removeAll<K, V>(heap: HeapState<K, V>, places: readonly number[]): void {
  const blocks = places.map((place) => heap.blockOf(place) as Block<K, V>);
  if (places.length * FEW < heap.size) {
    heap.transact(() => {
      places.forEach((place, at) => detach(heap, blocks[at], place - blocks[at].base));
      for (const block of new Set(blocks)) tidy(heap, block);
    });
    return;
  }
  const dropped = new Map(Array.from(new Set(blocks), (block) => [block, new Uint8Array(block.capacity)]));
  places.forEach((place, at) => ((dropped.get(blocks[at]) as Uint8Array)[place - blocks[at].base] = 1));
  const regrouping = new Regrouping(heap, heap.size - places.length);
  for (const block of [...heap.elderBlocks(), heap.arrivals]) {
    const flags = dropped.get(block);
    regrouping.addFrom(block, flags && ((slot) => flags[slot] === 1));
  }
  regrouping.finish(true, heap.size - places.length);
  places.forEach((place, at) => {
    const tracker = blocks[at].trackerAt(place - blocks[at].base);
    if (tracker !== undefined) tracker.place = -1;
  });
}

export function clear<K, V>(heap: HeapState<K, V>): void {
  for (const block of [...heap.elderBlocks(), heap.arrivals]) block.dismissTrackers();
  heap.arrivals = noArrivals(heap.hasValues);
  heap.elders = undefined;
  heap.resize(-heap.size);
}

/** Fills the empty `copy` with the entries of `heap`, untracked. It calls no comparer. */
export function copyInto<K, V>(heap: HeapState<K, V>, copy: HeapState<K, V>): void {
  copy.coder = heap.coder;
  copy.size = heap.size;
  copy.arrivals = heap.arrivals.copy();
  if (heap.elders === undefined) return;
  const { heads, nextBase } = heap.elders;
  const elders = (copy.elders = { heads: heads.copy(), byBase: new Map<number, Block<K, V>>(), nextBase });
  for (const block of heap.elderBlocks()) {
    const twin = block.copy(heap);
    elders.byBase.set(twin.base, twin);
    elders.heads.track(block.place, twin);
  }
}
