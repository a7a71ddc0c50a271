import { NOBODY, type Block } from './block.js';
import type { Referee } from './referee.js';
import { Run } from './run.js';
import { Tournament } from './tournament.js';

/** Plays a tournament on without touching it, by noting the winners that would have changed. */
class Rehearsal {
  private readonly tournament: Pick<Tournament<unknown, unknown>, 'capacity' | 'winnerAt'>;
  private readonly compare: (a: number, b: number) => number;
  private readonly changed: Map<number, number> = new Map();

  constructor(tournament: Rehearsal['tournament'], compare: Rehearsal['compare']) {
    this.tournament = tournament;
    this.compare = compare;
  }

  /** Plays the matches from `slot` up, with it or without it, and gives the winner. */
  replay(slot: number, stays: boolean): number {
    let leader = stays ? slot : NOBODY;
    for (let node = this.tournament.capacity + slot; node > 1; node >>= 1) {
      this.changed.set(node, leader);
      const rival = this.changed.get(node ^ 1) ?? this.tournament.winnerAt(node ^ 1);
      if (rival !== NOBODY && (leader === NOBODY || (this.compare(rival, leader) || rival - leader) < 0))
        leader = rival;
    }
    return leader;
  }
}

/** Steps through one block in pop order. */
class Reader<K, V> {
  readonly block: Block<K, V>;
  slot: number;
  private readonly referee: Referee<K>;
  private rehearsal: Rehearsal | undefined = undefined;

  constructor(referee: Referee<K>, block: Block<K, V>) {
    this.referee = referee;
    this.block = block;
    this.slot = block.size > 0 ? block.first : NOBODY;
  }

  compareWith(other: Reader<K, V>): number {
    return this.block.compareWith(this.referee, this.slot, other.block, other.slot);
  }

  advance(): void {
    const { block, referee } = this;
    if (block instanceof Run) {
      this.slot = block.after(this.slot);
    } else if (block instanceof Tournament) {
      this.rehearsal ??= new Rehearsal(block, (a, b) => block.compareWith(referee, a, block, b));
      this.slot = this.rehearsal.replay(this.slot, false);
    }
  }
}

/**
 * Works out the order in which a heap's entries would leave, as far as it is asked to, without touching the heap. It
 * is good for one version of the heap, and until a comparer throws.
 */
export class PopOrder<K, V> {
  private readonly places: number[] = [];
  private readonly arrivals: Reader<K, V>;
  private readonly readerAt: (leaf: number) => Reader<K, V>;
  private readonly heads: Rehearsal | undefined;
  /** The leaf of the elder whose entry goes next. */
  private leaf: number;
  /** The reader of the last entry listed. It has yet to step past that. */
  private latest: Reader<K, V> | undefined = undefined;

  constructor(referee: Referee<K>, arrivals: Block<K, V>, heads: Tournament<K, never> | undefined) {
    const readers = new Map<number, Reader<K, V>>();
    this.arrivals = new Reader(referee, arrivals);
    this.readerAt = (leaf) => {
      let reader = readers.get(leaf);
      if (reader === undefined)
        readers.set(leaf, (reader = new Reader(referee, heads?.trackerAt(leaf) as Block<K, V>)));
      return reader;
    };
    this.heads = heads && new Rehearsal(heads, (a, b) => this.readerAt(a).compareWith(this.readerAt(b)));
    this.leaf = heads?.first ?? NOBODY;
  }

  /** The place of the entry that pop number `index` would give. O(log n) for each index not yet reached. */
  placeAt(index: number): number {
    const { places, arrivals } = this;
    while (places.length <= index) {
      const { latest } = this;
      latest?.advance();
      if (latest !== undefined && latest !== arrivals)
        this.leaf = (this.heads as Rehearsal).replay(this.leaf, latest.slot !== NOBODY);
      const elder = this.leaf === NOBODY ? undefined : this.readerAt(this.leaf);
      const next =
        elder === undefined || (arrivals.slot !== NOBODY && arrivals.compareWith(elder) < 0)
          ? arrivals
          : elder;
      places.push(next.block.base + next.slot);
      this.latest = next;
    }
    return places[index];
  }
}
