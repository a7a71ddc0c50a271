import { allocateSlots } from '../../support/arrays.js';
import type { Tracker } from './columns.js';
import { Heap, parentOf } from './heap.js';

/** A batch this many times smaller than the heap is cheaper to push than to rebuild around. */
const FEW = 8;

/** An untracked copy without the positions that `dropped` flags. It is a heap only if none is dropped. */
export function copyHeap<K, V>(heap: Heap<K, V>, dropped?: Uint8Array): Heap<K, V> {
  const copy = new Heap<K, V>(heap.coder.ordering, heap.values !== undefined);
  copy.useCoder(heap.coder);
  for (let position = 0; position < heap.size; position++) {
    if (dropped?.[position]) continue;
    append(copy, heap.codeAt(position), heap.keyAt(position), heap.valueAt(position), heap.turnAt(position));
  }
  return copy;
}

/** Adds all of the entries, with turns from `firstTurn` up, or none of them. */
export function pushAll<K, V>(
  heap: Heap<K, V>,
  keys: readonly K[],
  values: readonly V[],
  firstTurn: number,
): void {
  const count = keys.length;
  if (count === 0) return;
  if (count * FEW < heap.size) {
    pushFew(heap, keys, values, firstTurn);
    return;
  }
  rebuild(heap, undefined, (draft) => {
    for (let index = 0; index < count; index++)
      append(draft, draft.admit(keys[index]), keys[index], values[index], firstTurn + index);
  });
}

/** Removes the positions that `dropped` flags. O(n). */
export function removeAll<K, V>(heap: Heap<K, V>, dropped: Uint8Array): void {
  rebuild(heap, dropped, undefined);
}

export function clearHeap<K, V>(heap: Heap<K, V>): void {
  heap.checkUnlocked();
  if (heap.size > 0) adopt(heap, new Heap(heap.coder.ordering, heap.values !== undefined), []);
}

function pushFew<K, V>(heap: Heap<K, V>, keys: readonly K[], values: readonly V[], firstTurn: number): void {
  const version = heap.version;
  const targets: number[] = [];
  underLock(heap, () => {
    try {
      for (let index = 0, count = keys.length; index < count; index++)
        targets.push(heap.pushUnderLock(keys[index], values[index], firstTurn + index));
    } catch (error) {
      // A push moved one path down a level. Moving it back up needs no comparison.
      for (const target of targets.reverse()) {
        heap.sink(target, heap.size - 1);
        heap.shrink();
      }
      heap.version = version;
      throw error;
    }
  });
}

function underLock<K, V>(heap: Heap<K, V>, work: () => void): void {
  heap.checkUnlocked();
  heap.locked = true;
  try {
    work();
  } finally {
    heap.locked = false;
  }
}

/** Works on a copy, so the heap stays as it is until every comparison has been made. */
function rebuild<K, V>(
  heap: Heap<K, V>,
  dropped: Uint8Array | undefined,
  extend: ((draft: Heap<K, V>) => void) | undefined,
): void {
  const draft = copyHeap(heap, dropped);
  // Stand-ins follow the entries through the copy; the real trackers move only when it is adopted.
  const standIns = allocateSlots<Tracker | undefined>(heap.trackers?.length ?? 1);
  for (let position = 0, kept = 0; position < heap.size; position++) {
    if (dropped?.[position]) continue;
    if (heap.trackers?.[position]) draft.track(kept, (standIns[position] = { position: kept }));
    kept++;
  }
  underLock(heap, () => {
    extend?.(draft);
    heapify(draft);
  });
  adopt(heap, draft, standIns);
}

function adopt<K, V>(heap: Heap<K, V>, draft: Heap<K, V>, standIns: readonly (Tracker | undefined)[]): void {
  heap.trackers?.forEach((tracker, position) => {
    if (tracker === undefined) return;
    const standIn = standIns[position];
    if (standIn === undefined) tracker.position = -1;
    else draft.track(standIn.position, tracker);
  });
  heap.adopt(draft);
}

function append<K, V>(heap: Heap<K, V>, code: number, key: K, value: V, turn: number): void {
  heap.write(heap.grow(), code, key, value, turn, undefined);
}

/** Floyd's method: O(n). */
function heapify<K, V>(heap: Heap<K, V>): void {
  for (let position = parentOf(heap.size - 1); position >= 0; position--) {
    const code = heap.codeAt(position);
    const key = heap.keyAt(position);
    const value = heap.valueAt(position);
    const turn = heap.turnAt(position);
    const tracker = heap.trackers?.[position];
    heap.write(heap.sinkFor(position, heap.size, code, key, turn), code, key, value, turn, tracker);
  }
}
