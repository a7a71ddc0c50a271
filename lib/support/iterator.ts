import { changedWhileIterating, type Versioned } from './checks.js';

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

/** A version that no collection ever has. It marks an iterator as finished. */
export const FINISHED = -1;

export type Direction = 1 | -1;

/** Gives `read(0)` to `read(size - 1)`, or the reverse, and throws once `source` has changed. */
export class IndexIterator<T> extends RuntimeIterator<T> {
  #source: Versioned | undefined;
  #read: ((index: number) => T) | undefined;
  #index: number;
  readonly #stop: number;
  readonly #direction: Direction;
  readonly #version: number;

  constructor(source: Versioned, size: number, direction: Direction, read: (index: number) => T) {
    super();
    this.#source = source;
    this.#read = read;
    this.#index = direction > 0 ? 0 : size - 1;
    this.#stop = direction > 0 ? size : -1;
    this.#direction = direction;
    this.#version = source.version;
  }

  override next(): IteratorResult<T, undefined> {
    if (this.#source !== undefined && this.#source.version !== this.#version) throw changedWhileIterating();
    if (this.#read === undefined || this.#index === this.#stop) {
      this.#source = this.#read = undefined;
      return { value: undefined, done: true };
    }
    const value = this.#read(this.#index);
    this.#index += this.#direction;
    return { value, done: false };
  }
}
