// Finds the entries of one version of a map by key, in two steps. The dictionary, which all versions share,
// gives the key's number. The version's own radix tree then leads from that number to the entry, by a few of
// its bits at each level.
//
// The pages of the radix tree are copied on write, by their owner, as the nodes of the red-black tree are. So
// a clone starts with the same root, and no version ever waits for another or keeps another alive.
import { newOwner, type Owner } from '../tree/node.js';
import { Dictionary } from './dictionary.js';

/* eslint-disable @typescript-eslint/no-unsafe-enum-comparison -- An enum of constants, as the bundler inlines those. */
const enum Radix {
  Bits = 6,
  Width = 64,
  Mask = 63,
}

/** `Width` entries at the lowest level, or `Width` pages above it, and then the page's owner. */
type Page = unknown[];

const BLANK_PAGE: Page = /* @__PURE__ */ Array.from({ length: Radix.Width + 1 });

/**
 * The dictionary also has keys that were deleted, and keys that other versions added. When it has this many
 * keys for each entry, a version starts a dictionary of its own. A version that is being cloned does so
 * sooner than one that is being written to. Otherwise each of its drafts could cross the limit with its first
 * write, and pay for a new dictionary only to be dropped.
 */
const MOST_KEYS_FOR_A_WRITE = 2;
const MOST_KEYS_FOR_A_CLONE = 1.5;

export class KeyIndex<K, E extends { readonly key: K }> {
  size: number = 0;
  private dictionary: Dictionary<K> = new Dictionary();
  private root: Page | undefined = undefined;
  /** The bits of a number above this many pick a slot of the root. */
  private shift: number = 0;
  private owner: Owner = newOwner();

  get(key: K): E | undefined {
    const number = this.dictionary.get(key);
    if (number === undefined || number >> this.shift > Radix.Mask) return undefined;
    let page = this.root;
    for (let { shift } = this; shift > 0 && page !== undefined; shift -= Radix.Bits)
      page = page[(number >> shift) & Radix.Mask] as Page | undefined;
    return page?.[number & Radix.Mask] as E | undefined;
  }

  /** Adds an entry whose key is absent. If there is no room, it throws and no entry has changed. */
  add(entry: E): void {
    this.write(this.dictionary.get(entry.key) ?? this.numberNewKey(entry.key), entry);
    this.size++;
  }

  /** Replaces the entry of a key that is present. */
  replace(entry: E): void {
    this.write(this.dictionary.get(entry.key) as number, entry);
  }

  /** Removes the entry of a key that is present. */
  delete(key: K): void {
    this.write(this.dictionary.get(key) as number, undefined);
    this.size--;
    this.renumberBeyond(MOST_KEYS_FOR_A_WRITE);
  }

  /** Holds just `entries`, whose keys all differ, with a new dictionary. O(n). */
  reset(entries: readonly E[]): void {
    this.dictionary = new Dictionary();
    this.root = undefined;
    this.shift = 0;
    this.size = entries.length;
    for (const entry of entries) this.write(this.dictionary.add(entry.key), entry);
  }

  /** Makes this index a snapshot of `source`. Neither may then write to the pages that they share. */
  shareFrom(source: KeyIndex<K, E>): void {
    source.renumberBeyond(MOST_KEYS_FOR_A_CLONE);
    source.owner = newOwner();
    this.dictionary = source.dictionary;
    this.root = source.root;
    this.shift = source.shift;
    this.size = source.size;
  }

  private numberNewKey(key: K): number {
    this.renumberBeyond(MOST_KEYS_FOR_A_WRITE);
    try {
      return this.dictionary.add(key);
    } catch (cause) {
      if (this.dictionary.count === this.size) {
        throw new RangeError(
          `A RankedMap of ${this.size} entries has no room for another key: keep it to 8388608, or split the data.`,
          { cause },
        );
      }
      this.renumber();
      return this.numberNewKey(key);
    }
  }

  private renumberBeyond(keysForEachEntry: number): void {
    if (this.dictionary.count > keysForEachEntry * (this.size + Radix.Width)) this.renumber();
  }

  private renumber(): void {
    const entries: E[] = [];
    const gather = (page: Page | undefined, shift: number): void => {
      for (let slot = 0; page !== undefined && slot < Radix.Width; slot++) {
        if (shift > 0) gather(page[slot] as Page | undefined, shift - Radix.Bits);
        else if (page[slot] !== undefined) entries.push(page[slot] as E);
      }
    };
    gather(this.root, this.shift);
    this.reset(entries);
  }

  private write(number: number, entry: E | undefined): void {
    for (; number >> this.shift > Radix.Mask; this.shift += Radix.Bits) {
      const below = this.root;
      (this.root = this.mutable(undefined))[0] = below;
    }
    let page = (this.root = this.mutable(this.root));
    for (let { shift } = this; shift > 0; shift -= Radix.Bits) {
      const slot = (number >> shift) & Radix.Mask;
      page = page[slot] = this.mutable(page[slot] as Page | undefined);
    }
    page[number & Radix.Mask] = entry;
  }

  /** `page` if this index may write to it, and otherwise a copy or a blank page that it may write to. */
  private mutable(page: Page = BLANK_PAGE): Page {
    if (page[Radix.Width] === this.owner) return page;
    const copy = page.slice();
    copy[Radix.Width] = this.owner;
    return copy;
  }
}
