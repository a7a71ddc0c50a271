/**
 * On Node 20, a `WeakMap` all but stalls beyond 2²¹ keys. So another one is started after every 2²⁰ numbers.
 */
const WEAK_MAP_BITS = 20;

const isObject = (key: unknown): key is object =>
  typeof key === 'object' ? key !== null : typeof key === 'function';

/**
 * Gives keys the numbers 0, 1, 2 and so on. Keys are equal as in a `Map`. A key never loses its number, so a
 * map and all of its clones can use one dictionary. Objects are held weakly, so that one which has left every
 * map can be collected.
 */
export class Dictionary<K> {
  /** How many numbers have been given out. */
  count: number = 0;
  private readonly primitives: Map<K, number> = new Map();
  private readonly objects: (WeakMap<object, number> | undefined)[] = [];

  get(key: K): number | undefined {
    if (!isObject(key)) return this.primitives.get(key);
    let number: number | undefined;
    for (let at = 0; number === undefined && at < this.objects.length; at++)
      number = this.objects[at]?.get(key);
    return number;
  }

  /** Numbers a key that has no number yet. Throws if the `Map` is full. */
  add(key: K): number {
    const { count } = this;
    if (isObject(key)) (this.objects[count >> WEAK_MAP_BITS] ??= new WeakMap()).set(key, count);
    else this.primitives.set(key, count);
    return this.count++;
  }
}
