import type { IQueueHandle } from '../contracts/collection.js';
import type { Heap, Tracker } from '../structures/heap/heap.js';
import { behindProxy, wrongType } from '../support/checks.js';
import { tagOf } from '../support/describe.js';

/** It does not point to its queue, so a kept handle holds nothing but its item. */
export class Handle<T> implements IQueueHandle<T>, Tracker {
  place: number = -1;
  current: T;
  readonly #original: undefined;

  constructor(item: T) {
    this.current = item;
  }

  /** False for a Proxy of a handle, which passes `instanceof`. */
  static isOriginal(handle: object): boolean {
    return #original in handle;
  }

  get item(): T {
    return this.current;
  }

  get queued(): boolean {
    return this.place >= 0;
  }

  get [Symbol.toStringTag](): string {
    return 'QueueHandle';
  }
}

/** Whether the entry of `handle` is in `heap`. Throws for what is no handle at all. */
export function isHandleOf<K, T>(heap: Heap<K, T>, handle: IQueueHandle<T> | undefined): handle is Handle<T> {
  if (handle instanceof Handle) {
    if (!Handle.isOriginal(handle)) throw behindProxy('handle');
    return heap.tracks(handle);
  }
  if (tagOf(handle) !== 'QueueHandle')
    throw wrongType('The handle', 'one that insertInPlace gave out', handle);
  return false;
}

export function requireHandleOf<K, T>(heap: Heap<K, T>, handle: IQueueHandle<T>): Handle<T> {
  if (isHandleOf(heap, handle)) return handle;
  throw new Error('The handle is not in this queue: its item has left, or it belongs to another queue.');
}
