// Deep-equality checks see only own enumerable properties, so each collection gets one that gives its items.
import { messageOf } from './describe.js';

/** This key is no identifier, so it cannot clash with a member of a user's subclass. */
const ITEMS = '@items';

/** `Object.assign` writes the source's items to the target, which must keep its own. */
function ignoreItems(): void {}

let failedReads = 0;

/**
 * Tools copy this getter to other objects, and read it where nothing catches an error: Jest does so as a
 * worker sends its results. So it never throws. What it gives instead never repeats, or any two unreadable
 * collections would be equal.
 */
function readItems(this: { slice(): unknown[] }): unknown {
  try {
    return this.slice();
  } catch (error) {
    return `[cannot be read (${++failedReads}): ${messageOf(error)}]`;
  }
}

const ITEMS_ACCESSOR: PropertyDescriptor = { enumerable: true, get: readItems, set: ignoreItems };

/** Adds the property that gives the items. Returns false if `collection` was frozen without it. */
export function exposeItems(collection: object): boolean {
  return Object.hasOwn(collection, ITEMS) || Reflect.defineProperty(collection, ITEMS, ITEMS_ACCESSOR);
}

/**
 * Serves a class that adds the property late. Until then, an assignment would make a plain one in its place.
 */
export function ignoreAssignedItems(prototype: object): void {
  Object.defineProperty(prototype, ITEMS, { set: ignoreItems });
}

/**
 * The items in a copy that a test runner made to show a difference. It has the property and no private
 * fields.
 */
export function itemsOfCopy(collection: object): unknown {
  return Object.getOwnPropertyDescriptor(collection, ITEMS)?.value;
}
