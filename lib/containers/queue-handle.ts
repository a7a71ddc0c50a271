import type { IQueueHandle } from '../contracts/collection.js';
import type { Tracker } from '../structures/heap/entries.js';
import type { Heap } from '../structures/heap/heap.js';
import { behindProxy, wrongType } from '../support/checks.js';
import { tagOf } from '../support/describe.js';
import { formatFields, inspectable, type Inspect, type InspectOptions } from '../support/inspect.js';

/** A handle does not point to its queue, so one that is kept holds nothing but its item. */
class QueueHandle<T> implements IQueueHandle<T>, Tracker {
  slot: number = -1;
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
    return this.slot >= 0;
  }

  get [Symbol.toStringTag](): string {
    return 'QueueHandle';
  }

  /** An item often holds its own handle, so showing the item here would make the item's JSON circular. */
  toJSON(): object {
    return {};
  }

  '@inspect'(depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return formatFields(this, ['item', 'queued'], depth, options, inspect);
  }
}

export type Handle<T> = QueueHandle<T>;
export const Handle: typeof QueueHandle = /* @__PURE__ */ inspectable(QueueHandle);

/**
 * The place of the entry of `handle`, or -1 if that is not in `heap`. Throws for what is no handle at all.
 */
export function placeOfHandle<K, T>(heap: Heap<K, T>, handle: IQueueHandle<T> | undefined): number {
  if (handle instanceof Handle) {
    if (!Handle.isOriginal(handle)) throw behindProxy('handle');
    return heap.placeOf(handle);
  }
  if (tagOf(handle) !== 'QueueHandle')
    throw wrongType('The handle', 'one that insertInPlace gave out', handle);
  return -1;
}

export function checkQueued<K, T>(heap: Heap<K, T>, handle: IQueueHandle<T>): asserts handle is Handle<T> {
  if (placeOfHandle(heap, handle) < 0)
    throw new Error('The handle is not in this queue: its item has left, or it belongs to another queue.');
}
