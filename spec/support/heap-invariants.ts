import type { Block } from '../../lib/structures/heap/block.js';
import type { Heap } from '../../lib/structures/heap/heap.js';
import { Tournament } from '../../lib/structures/heap/tournament.js';
import { need } from './invariants.js';
import { upTo } from './random.js';

export const slotsOf = <K, V>(heap: Heap<K, V>) =>
  [...heap.elderBlocks(), heap.arrivals].reduce(
    (sum, block) => sum + block.capacity,
    heap.elders?.heads.capacity ?? 0,
  );

function checkBlock<K, V>(heap: Heap<K, V>, block: Block<K, unknown>) {
  const held = upTo(block.capacity).filter((slot) => block.holds(slot));
  need(held.length === block.size, 'block size');
  for (const slot of upTo(block.capacity)) {
    const tracker = block.trackerAt(slot);
    need(!tracker || tracker.place === block.base + slot, 'tracker place');
    const holdsNothing =
      !tracker && typeof block['keys']?.[slot] !== 'object' && block['values']?.[slot] === undefined;
    need(block.holds(slot) || holdsNothing, 'spare slots are empty');
  }
  const goesFirst = (a: number, b: number) => (block.compareWith(heap, a, block, b) || a - b) < 0;
  if (!(block instanceof Tournament)) {
    need(
      block.first === held[0] && held.slice(1).every((slot, at) => goesFirst(held[at], slot)),
      'run order',
    );
    return;
  }
  need(
    held.every((slot) => slot < block.used),
    'leaves in use',
  );
  for (let node = 1; node < block.capacity; node++) {
    const [left, right] = [block.winnerAt(2 * node), block.winnerAt(2 * node + 1)];
    need(
      block.winnerAt(node) === (right < 0 || (left >= 0 && goesFirst(left, right)) ? left : right),
      'winners',
    );
  }
}

export function checkHeap<K, V>(heap: Heap<K, V>) {
  const { elders, arrivals } = heap;
  const blocks = heap.elderBlocks();
  for (const block of [...blocks, arrivals]) checkBlock(heap, block);
  need(blocks.reduce((sum, block) => sum + block.size, arrivals.size) === heap.size, 'size');
  if (!elders) return;
  checkBlock(heap, elders.heads);
  need(blocks.length > 0 && elders.byBase.size === blocks.length, 'no empty block');
  for (const block of blocks) {
    need(heap.blockOf(block.base) === block, 'blocks by base');
    need(Object.is(elders.heads.keyAt(heap, block.place), block.keyAt(heap, block.first)), 'heads');
  }
}
