import { checkResult } from '../../ordering/natural.js';
import { checkUnchanged } from '../../support/checks.js';
import { emptyWinners } from '../columns.js';
import { Block, NOBODY } from './block.js';
import type { Referee } from './referee.js';

/**
 * A knock-out tournament. Entries take the leaves from left to right and never move, and a tie goes to the left, so
 * ties leave in arrival order. Node 1 is the final, the children of node n are 2n and 2n + 1, and slot s is the leaf
 * `capacity + s`.
 */
export class Tournament<K, V> extends Block<K, V> {
  /** The number of leaves that have been taken. Those that were given up are not taken again. */
  used: number = 0;
  /** The slot that has won at each node. */
  private winners: number[];

  /** `capacity` is a power of two. */
  constructor(capacity: number, hasKeys: boolean, hasValues: boolean) {
    super(capacity, hasKeys, hasValues);
    this.winners = emptyWinners(2 * capacity);
  }

  get first(): number {
    return this.winners[1];
  }

  get isFull(): boolean {
    return this.used === this.capacity;
  }

  winnerAt(node: number): number {
    return this.winners[node];
  }

  holds(slot: number): boolean {
    return this.winners[this.capacity + slot] !== NOBODY;
  }

  /** Gives an entry the next leaf, and plays no match. Call `playAll` after the last. */
  seat(referee: Referee<K>, code: number, key: K, value: V): void {
    this.write(referee, this.used, code, key, value);
    this.occupy();
  }

  /** As `seat`, for the entries of `source` from slot `from` on, while there is room. Gives the slot to go on from. */
  seatFrom(
    referee: Referee<K>,
    source: Block<K, V>,
    from: number,
    skips?: (slot: number) => boolean,
  ): number {
    for (const end = source.capacity; from < end && !this.isFull; from++) {
      if (!source.holds(from) || skips?.(from)) continue;
      this.copyEntry(referee, source, from, this.used);
      this.occupy();
    }
    return from;
  }

  /** Plays every match, in one comparison for each entry. */
  playAll(referee: Referee<K>): this {
    const { winners } = this;
    const { exact } = referee.coder;
    for (let level = this.capacity >> 1, count = this.used; level > 0; level >>= 1) {
      count = (count + 1) >> 1;
      for (let node = level; node < level + count; node++) {
        const left = winners[2 * node];
        const right = winners[2 * node + 1];
        const rightWins = exact
          ? this.codeAt(right) < this.codeAt(left)
          : right !== NOBODY && this.compareWith(referee, right, this, left) < 0;
        winners[node] = left + ((right - left) & -+rightWins);
      }
    }
    return this;
  }

  /** Adds an entry at the next leaf, of which there must be one. Most entries lose within two matches. */
  push(referee: Referee<K>, code: number, key: K, value: V): void {
    const { winners, used: slot } = this;
    let node = (this.capacity + slot) >> 1;
    if (referee.coder.exact)
      for (; node > 0 && code < this.codeAt(winners[node]); node >>= 1) winners[node] = slot;
    else
      for (const lostAt = this.firstDefeat(referee, node, code, key); node > lostAt; node >>= 1)
        winners[node] = slot;
    this.seat(referee, code, key, value);
  }

  /** Gives the entry in `slot` another key. */
  rekey(referee: Referee<K>, slot: number, code: number, key: K): void {
    const plan = referee.coder.exact ? 0 : this.plan(referee, slot, true, code, key);
    this.write(referee, slot, code, key, this.values?.[slot] as V);
    this.replay(referee, slot, plan);
  }

  planRemoval(referee: Referee<K>, slot: number): number {
    return referee.coder.exact ? 0 : this.plan(referee, slot, false, NaN, undefined as K);
  }

  firstAfter({ coder }: Referee<K>, slot: number, plan: number): number {
    let first = NOBODY;
    for (let node = this.capacity + slot; node > 1; node >>= 1, plan >>= 1) {
      const rival = this.winners[node ^ 1];
      if (coder.exact ? this.winsByCode(rival, first, node) : plan & 1) first = rival;
    }
    return first;
  }

  remove(referee: Referee<K>, slot: number, plan: number): void {
    this.release(slot);
    this.winners[this.capacity + slot] = NOBODY;
    this.replay(referee, slot, plan);
    if (--this.size === 0) this.used = 0;
  }

  restorer(referee: Referee<K>, slot: number): () => void {
    const { winners, used } = this;
    const restoreEntry = this.entryRestorer(referee, slot);
    const path: number[] = [];
    for (let node = this.capacity + slot; node > 0; node >>= 1) path.push(winners[node]);
    return () => {
      restoreEntry();
      path.forEach((winner, level) => (winners[(this.capacity + slot) >> level] = winner));
      this.used = used;
    };
  }

  visitLeading(reaches: (slot: number) => boolean, visit: (slot: number) => void): void {
    const descend = (node: number, known: number): void => {
      const winner = this.winners[node];
      if (winner === NOBODY || (winner !== known && !reaches(winner))) return;
      if (node >= this.capacity) {
        visit(winner);
      } else {
        descend(2 * node, winner);
        descend(2 * node + 1, winner);
      }
    };
    if (this.size > 0) descend(1, NOBODY);
  }

  copy(): Tournament<K, V> {
    const copy = new Tournament<K, V>(0, false, false);
    copy.copyColumns(this);
    copy.winners = this.winners.slice();
    copy.used = this.used;
    return copy;
  }

  private occupy(): void {
    this.winners[this.capacity + this.used] = this.used++;
    this.size++;
  }

  /** The node, from `node` up, whose winner a newcomer does not beat; 0 if it beats them all. */
  private firstDefeat(referee: Referee<K>, node: number, code: number, key: K): number {
    for (let beaten = NOBODY; node > 0; node >>= 1) {
      const rival = this.winners[node];
      if (rival === beaten) continue;
      const order =
        (referee.coder.coded && code - this.codeAt(rival)) ||
        referee.compare(key, this.keyAt(referee, rival));
      if (order >= 0) break;
      beaten = rival;
    }
    return node;
  }

  /** The matches from `slot` up, with the given entry there or with nobody: a bit for each, set if the rival wins. */
  private plan(referee: Referee<K>, slot: number, present: boolean, code: number, key: K): number {
    const { winners, keys } = this;
    const { version, coder } = referee;
    const { coded, ordering } = coder;
    const { comparison } = ordering;
    let plan = 0;
    let leader = present ? slot : NOBODY;
    for (let node = this.capacity + slot, level = 0; node > 1; node >>= 1, level++) {
      const rival = winners[node ^ 1];
      if (rival === NOBODY) continue;
      let rivalWins = 1;
      if (leader !== NOBODY) {
        let order = coded ? this.codeAt(rival) - (leader === slot ? code : this.codeAt(leader)) : 0;
        if (!order) {
          const rivalKey = keys === undefined ? this.keyAt(referee, rival) : keys[rival];
          order = checkResult(comparison(rivalKey, leader === slot ? key : this.keyAt(referee, leader)));
          checkUnchanged(referee, version);
        }
        // Arithmetic stands in for a branch that would be mispredicted half the time.
        rivalWins = order === 0 ? node & 1 : +(order < 0);
      }
      leader ^= (leader ^ rival) & -rivalWins;
      plan |= rivalWins << level;
    }
    return plan;
  }

  /** Records the matches from `slot` up: as planned, or by their codes if those decide. */
  private replay(referee: Referee<K>, slot: number, plan: number): void {
    const { winners } = this;
    let node = this.capacity + slot;
    let leader = winners[node];
    if (referee.coder.exact) {
      for (; node > 1; node >>= 1) {
        const rival = winners[node ^ 1];
        winners[node >> 1] = leader ^= (leader ^ rival) & -this.winsByCode(rival, leader, node);
      }
    } else {
      for (; node > 1; node >>= 1, plan >>= 1)
        winners[node >> 1] = leader ^= (leader ^ winners[node ^ 1]) & -(plan & 1);
    }
  }

  /** 1 if `rival` beats `leader`, who comes from `node`, and otherwise 0. An odd node's rival is on the left. */
  private winsByCode(rival: number, leader: number, node: number): number {
    const rivalCode = this.codeAt(rival);
    const leaderCode = this.codeAt(leader);
    return rivalCode === leaderCode ? node & 1 : +(rivalCode < leaderCode);
  }
}

/** An empty tournament with at least `leaves` leaves, for the present coder. */
export function tournamentFor<K, V>(
  { coder }: Referee<K>,
  leaves: number,
  hasValues: boolean,
): Tournament<K, V> {
  return new Tournament(1 << (32 - Math.clz32(Math.max(leaves, 2) - 1)), !coder.lossless, hasValues);
}
