type IteratorClass = new <T>() => IteratorObject<T, undefined>;

function createIteratorBase(): IteratorClass {
  // Node 20 has the iterator prototype but no global `Iterator` to extend.
  function Base(): void {}
  const runtimePrototype = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) as object;
  // Node 20 lacks the tag, which is what keeps frameworks such as Vue from wrapping an iterator in a Proxy.
  Base.prototype = Object.create(runtimePrototype, { [Symbol.toStringTag]: { value: 'Iterator' } }) as object;
  return Base as unknown as IteratorClass;
}

/** Gives its subclasses whichever iterator helpers the runtime has. */
export const RuntimeIterator: IteratorClass = /* @__PURE__ */ createIteratorBase();

export type Direction = 1 | -1;
