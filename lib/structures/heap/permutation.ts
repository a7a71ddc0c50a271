/**
 * A new arrangement of a heap's entries, worked out on their numbers while the heap stays as it is. An
 * entry's number is its present place, and new entries follow. A bulk change makes all of its comparisons
 * here, and only then writes.
 */
export class Permutation {
  size: number;
  /** The entry for every place. It is there only after `rebuild`. */
  private all: Uint32Array | undefined = undefined;
  /**
   * Without `all`, these two maps hold just the places that have changed: the entry at each, and the place of
   * each entry.
   */
  private readonly entries: Map<number, number> = new Map();
  private readonly places: Map<number, number> = new Map();
  private readonly compare: (a: number, b: number) => number;

  constructor(size: number, compare: (a: number, b: number) => number) {
    this.size = size;
    this.compare = compare;
  }

  /** Takes in the next new entry. O(log n). */
  add(): void {
    this.siftUp(this.size++);
  }

  /** Moves `entry` to just beyond the end. O(log n). */
  remove(entry: number): void {
    const place = this.places.get(entry) ?? entry;
    this.swap(place, --this.size);
    if (place < this.size) this.siftDown(this.siftUp(place));
  }

  /** Makes a heap of the first `size` of `all`, by Floyd's method. O(n). */
  rebuild(all: Uint32Array, size: number): void {
    this.all = all;
    this.size = size;
    for (let place = (size - 2) >> 1; place >= 0; place--) this.siftDown(place);
  }

  /** Calls `visit` for each place that may have changed, in the same sequence each time. */
  forEach(visit: (entry: number, place: number) => void): void {
    (this.all ?? this.entries).forEach(visit);
  }

  private entryAt(place: number): number {
    return this.all === undefined ? (this.entries.get(place) ?? place) : this.all[place];
  }

  private put(place: number, entry: number): void {
    if (this.all !== undefined) {
      this.all[place] = entry;
    } else {
      this.entries.set(place, entry);
      this.places.set(entry, place);
    }
  }

  private swap(a: number, b: number): void {
    const entry = this.entryAt(a);
    this.put(a, this.entryAt(b));
    this.put(b, entry);
  }

  private precedes(a: number, b: number): boolean {
    return this.compare(this.entryAt(a), this.entryAt(b)) < 0;
  }

  private siftUp(place: number): number {
    for (let parent; place > 0 && this.precedes(place, (parent = (place - 1) >> 1)); place = parent)
      this.swap(place, parent);
    return place;
  }

  private siftDown(place: number): void {
    for (;;) {
      const first = 2 * place + 1;
      const end = Math.min(first + 2, this.size);
      let best = place;
      for (let child = first; child < end; child++) if (this.precedes(child, best)) best = child;
      if (best === place) return;
      this.swap(place, best);
      place = best;
    }
  }
}
