import { blockLimit, type Block } from './block.js';
import { runOf } from './run.js';
import { BLOCK_SPAN, type Elders, type HeapState } from './state.js';
import { tournamentFor } from './tournament.js';

/** Thin blocks are merged once the average block holds less than the limit divided by this. */
const THIN = 16;

/** Gives a new block its places, and tells its trackers. */
function enrol<K, V>(elders: Elders<K, V>, block: Block<K, V>): void {
  elders.byBase.set(elders.nextBase, block);
  block.claimTrackers(elders.nextBase);
  elders.nextBase += BLOCK_SPAN;
}

/** Makes `blocks` all of the elders. Those that are new get their places. If the comparer throws, nothing has changed. */
export function setElders<K, V>(heap: HeapState<K, V>, blocks: readonly Block<K, V>[]): void {
  const heads = tournamentFor<K, never>(heap, blocks.length + 1 + (blocks.length >> 2), false);
  for (const block of blocks)
    heads.seat(heap, block.codeAt(block.first), block.keyAt(heap, block.first), undefined as never);
  heads.playAll(heap);
  const elders: Elders<K, V> = { heads, byBase: new Map(), nextBase: heap.elders?.nextBase ?? BLOCK_SPAN };
  blocks.forEach((block, leaf) => {
    heads.track(leaf, block);
    if (block.base === 0) enrol(elders, block);
    else elders.byBase.set(block.base, block);
  });
  heap.elders = blocks.length > 0 ? elders : undefined;
}

/** Adds the youngest block. If the comparer throws, nothing has changed. */
export function addElder<K, V>(heap: HeapState<K, V>, block: Block<K, V>): void {
  const { elders } = heap;
  if (elders === undefined || elders.heads.isFull) {
    setElders(heap, [...heap.elderBlocks(), block]);
    return;
  }
  const { heads } = elders;
  heads.push(heap, block.codeAt(block.first), block.keyAt(heap, block.first), undefined as never);
  heads.track(heads.used - 1, block);
  enrol(elders, block);
}

/** Lets a transaction go back to the elders as they are now. */
export function rememberElders<K, V>(heap: HeapState<K, V>, elders: Elders<K, V>): void {
  heap.journal?.push(() => {
    heap.elders = elders;
    elders.heads.claimTrackers(0);
    for (const block of elders.byBase.values()) block.claimTrackers(block.base);
  });
}

/**
 * If the blocks have grown thin, merges the longest stretch of neighbours that hold a quarter of a run between them.
 * Only neighbours are merged, as that keeps ties in arrival order.
 */
export function mergeThinBlocks<K, V>(heap: HeapState<K, V>, elders: Elders<K, V>): void {
  if (elders.heads.size * blockLimit.size <= THIN * heap.size) return;
  const blocks = heap.elderBlocks();
  let best = { start: 0, end: 0, size: 0 };
  for (let start = 0, end = 1, size = 0; end <= blocks.length; end++) {
    size += blocks[end - 1].size;
    while (4 * size > blockLimit.size) size -= blocks[start++].size;
    if (end - start > best.end - best.start) best = { start, end, size };
  }
  if (best.end - best.start < 2) return;
  const pile = tournamentFor<K, V>(heap, best.size, heap.hasValues);
  for (const block of blocks.slice(best.start, best.end)) pile.seatFrom(heap, block, 0);
  blocks.splice(best.start, best.end - best.start, runOf(heap, pile));
  rememberElders(heap, elders);
  setElders(heap, blocks);
  heap.resize(0);
}
