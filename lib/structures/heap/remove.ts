import { NOBODY, blockLimit, type Block } from './block.js';
import { mergeThinBlocks, rememberElders, setElders } from './elders.js';
import { arrivalsFor } from './insert.js';
import { Run, runOf } from './run.js';
import type { Elders, HeapState } from './state.js';

/** Storage with no more slots than this is not worth shrinking. */
const SMALL_CAPACITY = 32;
/** A run is copied when it is down to one part in this many, and a tournament, which costs more to make, at four times that. */
const SPARSE = 8;

/** Removes one entry. If the comparer throws, nothing has changed. */
export function removeOne<K, V>(heap: HeapState<K, V>, block: Block<K, V>, slot: number): void {
  if (block.size > 1 && !isUntidy(heap, block, block.size - 1)) detach(heap, block, slot);
  else removeAndTidy(heap, block, slot);
}

// A function of its own, because the closure's variables would otherwise be allocated on every removal.
function removeAndTidy<K, V>(heap: HeapState<K, V>, block: Block<K, V>, slot: number): void {
  if (block === heap.arrivals && block.capacity <= SMALL_CAPACITY) {
    detach(heap, block, slot);
    return;
  }
  heap.transact(() => {
    detach(heap, block, slot);
    tidy(heap, block);
  });
}

/** Removes one entry, and leaves every other in its place. If the comparer throws, nothing has changed. */
export function detach<K, V>(heap: HeapState<K, V>, block: Block<K, V>, slot: number): void {
  const plan = block.planRemoval(heap, slot);
  if (block !== heap.arrivals) advanceHead(heap, block, block.firstAfter(heap, slot, plan));
  heap.journal?.push(block.restorer(heap, slot));
  block.remove(heap, slot, plan);
  heap.resize(-1);
}

/** Tells the tournament of blocks that `first` is about to be the first entry of `block`. */
function advanceHead<K, V>(heap: HeapState<K, V>, block: Block<K, V>, first: number): void {
  if (first === block.first) return;
  const elders = heap.elders as Elders<K, V>;
  const { heads } = elders;
  heap.journal?.push(heads.restorer(heap, block.place));
  if (first === NOBODY) heads.remove(heap, block.place, heads.planRemoval(heap, block.place));
  else heads.rekey(heap, block.place, block.codeAt(first), block.keyAt(heap, first));
  if (heads.size > 0) return;
  rememberElders(heap, elders);
  heap.elders = undefined;
}

/** Whether `block`, with `size` entries, should be made afresh. */
function isUntidy<K, V>(heap: HeapState<K, V>, block: Block<K, V>, size: number): boolean {
  const { capacity } = block;
  if (block === heap.arrivals) return 4 * SPARSE * size < capacity && capacity > SMALL_CAPACITY;
  // A block from a bulk call is sorted once enough entries have left it to pay for that.
  return SPARSE * size < (block instanceof Run ? capacity : (SPARSE - 1) * blockLimit.size);
}

/** Gives back the storage that removals from `block` have freed. Call it within a transaction. */
export function tidy<K, V>(heap: HeapState<K, V>, block: Block<K, V>): void {
  const { elders } = heap;
  const { base, place, size } = block;
  if (block === heap.arrivals) {
    if (!isUntidy(heap, block, size)) return;
    const smaller = arrivalsFor(heap, size);
    smaller.seatFrom(heap, block, 0);
    exchange(heap, heap.arrivals, smaller.playAll(heap), (arrivals) => (heap.arrivals = arrivals));
    return;
  }
  // Tidying another block may have merged this one away.
  if (elders?.byBase.get(base) !== block) return;
  if (size === 0) {
    elders.byBase.delete(base);
    heap.journal?.push(() => elders.byBase.set(base, block));
    if (4 * SPARSE * elders.heads.size >= elders.heads.capacity) return;
    rememberElders(heap, elders);
    setElders(heap, heap.elderBlocks());
  } else if (isUntidy(heap, block, size)) {
    exchange<K, V, Block<K, V>>(heap, block, runOf(heap, block), (run) => {
      elders.byBase.set(base, run);
      elders.heads.track(place, run);
    });
    // Shrinking a run sorts nothing, so a merge still keeps this step within one run's worth of sorting.
    if (block instanceof Run) mergeThinBlocks(heap, elders);
  }
}

/** Puts `fresh`, which has the same entries, where `old` is. */
function exchange<K, V, B extends Block<K, V>>(
  heap: HeapState<K, V>,
  old: B,
  fresh: B,
  install: (block: B) => unknown,
): void {
  const use = (block: B): void => {
    install(block);
    block.claimTrackers(old.base);
    heap.resize(0);
  };
  heap.journal?.push(() => use(old));
  use(fresh);
}
