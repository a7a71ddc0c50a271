import { blockLimit } from './block.js';
import { addElder } from './elders.js';
import { runOf } from './run.js';
import type { HeapState } from './state.js';
import { tournamentFor, type Tournament } from './tournament.js';

/** An empty tournament for `count` arrivals and more. Spare leaves put off the next one, but a tiny queue must stay tiny. */
export function arrivalsFor<K, V>(heap: HeapState<K, V>, count: number): Tournament<K, V> {
  const leaves = count < 16 ? Math.max(4, count + (count >> 1)) : count * (count < 128 ? 3 : 2);
  return tournamentFor(heap, Math.min(blockLimit.size, leaves), heap.hasValues);
}

/** Adds an entry that the heap has admitted, at the last leaf taken. If the comparer throws, nothing has changed. */
export function insert<K, V>(heap: HeapState<K, V>, code: number, key: K, value: V): void {
  const { arrivals, elders } = heap;
  // With no arrival to meet, a key that cannot be compared would get in unnoticed.
  if (elders !== undefined && arrivals.size === 0 && !heap.coder.coded)
    heap.compare(key, elders.heads.keyAt(heap, elders.heads.first));
  if (arrivals.isFull) insertInNewTournament(heap, code, key, value);
  else arrivals.push(heap, code, key, value);
  heap.resize(1);
}

/** The arrivals that are left move to the new tournament, unless they are enough to make a run. */
function insertInNewTournament<K, V>(heap: HeapState<K, V>, code: number, key: K, value: V): void {
  const old = heap.arrivals;
  const retires = 2 * old.size > blockLimit.size;
  const arrivals = arrivalsFor(heap, old.size + 1);
  if (!retires) arrivals.seatFrom(heap, old, 0);
  else if (!heap.coder.coded) heap.compare(key, old.keyAt(heap, old.first));
  arrivals.seat(heap, code, key, value);
  arrivals.playAll(heap);
  if (retires) addElder(heap, runOf(heap, old));
  heap.arrivals = arrivals;
  arrivals.claimTrackers(0);
}
