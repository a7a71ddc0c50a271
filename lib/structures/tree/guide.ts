import { codeColumn } from './columns.js';
import type { RunNode } from './node.js';
import { lowerSlot, upperSlot } from './search-codes.js';

/**
 * A flat list of a tree's runs and their first codes, as they once were. Searching it takes none of the
 * mispredicted branches and few of the cache misses of a descent. It is not kept up to date, so its answer is
 * only a guess, which the caller must check.
 */
export class Guide<K, V> {
  codes: number[] | undefined = undefined;
  nodes: RunNode<K, V>[] | undefined = undefined;
  /** The faults it may still have before it is thrown away. They pay for the next listing. */
  patience: number = 0;

  /** Probably the last run that starts below `code`, or with `orAt`, not above it. It may have left the tree. */
  guess(head: RunNode<K, V>, code: number, orAt: boolean): RunNode<K, V> {
    const codes = this.codes ?? this.list(head);
    const slot = orAt ? upperSlot(codes, 0, codes.length, code) : lowerSlot(codes, 0, codes.length, code);
    return (this.nodes as RunNode<K, V>[])[slot === 0 ? 0 : slot - 1];
  }

  /** Call when a guess was wrong, or a run has left the tree. */
  noteFault(): void {
    if (--this.patience < 0) this.codes = this.nodes = undefined;
  }

  private list(head: RunNode<K, V>): number[] {
    const codes = codeColumn(0, false);
    const nodes: RunNode<K, V>[] = [];
    for (let node: RunNode<K, V> | undefined = head; node !== undefined; node = node.next) {
      codes.push(node.firstCode as number);
      nodes.push(node);
    }
    this.nodes = nodes;
    this.patience = nodes.length >> 1;
    return (this.codes = codes);
  }
}
