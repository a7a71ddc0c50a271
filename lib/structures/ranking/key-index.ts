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
  /** A draft has only the entries that were added or replaced in it, and finds the rest in what this gives. */
  private readonly base: (() => KeyIndex<K, E>) | undefined;

  constructor(base?: () => KeyIndex<K, E>) {
    this.base = base;
  }

  get(key: K): E | undefined {
    return this.map.get(key) ?? this.base?.().get(key);
  }

  /** Adds an entry whose key is absent. */
  add(entry: E): void {
    try {
      this.set(entry.key, entry);
    } catch (cause) {
      const keys = this.map.size;
      this.sweep();
      if (this.map.size === keys) {
        throw new RangeError(
          `A RankedMap of ${this.size} entries has no room for another key: keep it to 8388608, or split the data.`,
          { cause },
        );
      }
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

  /** Puts `added` in place of `removed`. A key on both sides is only set, as deleting an object and adding it again is slow. */
  exchange(removed: readonly E[], added: readonly E[]): void {
    for (const entry of added) {
      if (this.get(entry.key) === undefined) this.add(entry);
      else this.set(entry.key, entry);
    }
    for (const entry of removed) if (this.get(entry.key) === entry) this.delete(entry.key);
  }

  /** Takes the entries of a draft, or none if there is no room. */
  adopt(draft: KeyIndex<K, E>): void {
    const entries = Array.from(draft.map.values()).filter((entry) => entry !== undefined);
    // New keys go in first, as only they can be refused, and only they can be taken out again.
    const added = entries.filter(({ key }) => this.get(key) === undefined);
    const { size } = this;
    try {
      for (const entry of added) this.add(entry);
    } catch (error) {
      for (const { key } of added.slice(0, this.size - size)) this.delete(key);
      throw error;
    }
    for (const entry of entries) this.set(entry.key, entry);
  }

  private sweep(): void {
    this.map.forEach((entry, key, map) => entry ?? map.delete(key));
  }
}
