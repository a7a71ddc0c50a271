/**
 * Finds entries by key, as a `Map` does.
 *
 * V8 leaves a deleted key in its hash chain until the table is rebuilt, so deleting and setting one key again and again
 * would be O(n). Here a deleted primitive stays as a tombstone, which the next insert of that key uses again. An object or
 * a symbol goes at once, so that it can be collected.
 */
export class KeyIndex<K, E extends { readonly key: K }> {
  /** The number of entries, without the tombstones. */
  size: number = 0;
  private readonly map: Map<K, E | undefined> = new Map();

  get(key: K): E | undefined {
    return this.map.get(key);
  }

  /** Adds an entry whose key is absent. */
  add(entry: E): void {
    try {
      this.set(entry.key, entry);
    } catch (cause) {
      if (this.map.size === this.size) {
        throw new RangeError(
          `A RankedMap of ${this.size} entries has no room for another key: keep it to 8388608, or split the data.`,
          { cause },
        );
      }
      this.sweep();
      this.add(entry);
      return;
    }
    this.size++;
  }

  /** Replaces the entry of a key that is present. */
  set(key: K, entry: E): void {
    this.map.set(key, entry);
  }

  /** Removes the entry of a key that is present. */
  delete(key: K): void {
    if (Object(key) === key || typeof key === 'symbol') this.map.delete(key);
    else this.map.set(key, undefined);
    if (--this.size * 1.25 < this.map.size) this.sweep();
  }

  /** The entries, in an array. */
  toArray(): E[] {
    return [...this.map.values()].filter((entry) => entry !== undefined);
  }

  clear(): void {
    this.map.clear();
    this.size = 0;
  }

  private sweep(): void {
    this.map.forEach((entry, key, map) => entry ?? map.delete(key));
  }
}
