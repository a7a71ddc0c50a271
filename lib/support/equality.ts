// Deep-equality checks see only own enumerable properties, so each collection gets one that gives its items.

/** No identifier, so it cannot clash with a member of a user's subclass. */
const ITEMS = '@items';

const ITEMS_GETTER: PropertyDescriptor = {
  enumerable: true,
  get(this: { slice(): unknown[] }): unknown[] {
    return this.slice();
  },
};

/** Adds the property. False if `collection` was frozen without it. */
export function exposeItems(collection: object): boolean {
  if (Object.hasOwn(collection, ITEMS)) return true;
  if (!Object.isExtensible(collection)) return false;
  Object.defineProperty(collection, ITEMS, ITEMS_GETTER);
  return true;
}

/** The items in a copy that a test runner made to show a difference. It has the property and no private fields. */
export function itemsOfCopy(collection: object): unknown {
  return Object.getOwnPropertyDescriptor(collection, ITEMS)?.value;
}
