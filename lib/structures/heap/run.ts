import { sortSlots } from '../../ordering/sort.js';
import { checkUnchanged } from '../../support/checks.js';
import { Block, NOBODY } from './block.js';
import type { Referee } from './referee.js';

/** A block that has been sorted. Its entries leave from the front, with no comparison. */
export class Run<K, V> extends Block<K, V> {
  private head: number = 0;
  /** Marks the entries that have left from behind the front. */
  private gaps: Uint8Array | undefined = undefined;

  /** A run of the entries in `slots` of `source`, which are in order. */
  constructor(referee: Referee<K>, source: Block<K, V>, slots: ArrayLike<number>) {
    super(slots.length, !referee.coder.lossless, source.hasValues);
    for (; this.size < slots.length; this.size++)
      this.copyEntry(referee, source, slots[this.size], this.size);
  }

  get first(): number {
    return this.head;
  }

  holds(slot: number): boolean {
    return slot >= this.head && !this.gaps?.[slot];
  }

  /** The slot of the next entry, or `NOBODY`. */
  after(slot: number): number {
    do slot++;
    while (this.gaps?.[slot]);
    return slot < this.capacity ? slot : NOBODY;
  }

  planRemoval(): number {
    return 0;
  }

  firstAfter(_referee: Referee<K>, slot: number): number {
    return slot === this.head ? this.after(slot) : this.head;
  }

  remove(_referee: Referee<K>, slot: number): void {
    this.release(slot);
    this.size--;
    if (slot !== this.head) (this.gaps ??= new Uint8Array(this.capacity))[slot] = 1;
    else this.head = this.size === 0 ? this.capacity : this.after(slot);
  }

  restorer(referee: Referee<K>, slot: number): () => void {
    const { head } = this;
    const restoreEntry = this.entryRestorer(referee, slot);
    return () => {
      restoreEntry();
      this.head = head;
      if (this.gaps !== undefined) this.gaps[slot] = 0;
    };
  }

  visitLeading(reaches: (slot: number) => boolean, visit: (slot: number) => void): void {
    for (let slot = this.head; slot !== NOBODY && reaches(slot); slot = this.after(slot)) visit(slot);
  }

  copy(referee: Referee<K>): Run<K, V> {
    const copy = new Run<K, V>(referee, this, []);
    copy.copyColumns(this);
    copy.head = this.head;
    copy.gaps = this.gaps?.slice();
    return copy;
  }
}

/** A run of just the entries that `source` still holds. Sorting leaves `source` as it is. */
export function runOf<K, V>(referee: Referee<K>, source: Block<K, V>): Run<K, V> {
  const { coder, version } = referee;
  const slots = new Uint32Array(source.size);
  for (let slot = 0, count = 0; count < slots.length; slot++) if (source.holds(slot)) slots[count++] = slot;
  if (source instanceof Run) return new Run(referee, source as Block<K, V>, slots);

  let codes = coder.coded ? new Float64Array(slots.length) : undefined;
  if (codes !== undefined) for (let at = 0; at < slots.length; at++) codes[at] = source.codeAt(slots[at]);
  if (!coder.exact && codes?.includes(NaN)) codes = undefined;
  // The sort gets keys of its own, as a comparer that changes the queue is only noticed afterwards.
  sortSlots(coder.exact ? [] : source.copyKeys(referee), coder, slots, codes);
  checkUnchanged(referee, version);
  return new Run(referee, source, slots);
}
