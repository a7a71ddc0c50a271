import { Mode } from '../../ordering/coder.js';
import { codeColumn, slotColumn } from '../columns.js';
import { linkAll } from './balance.js';
import { cacheFirstKey, stemOf, recode } from './coding.js';
import { forEachNode } from './cursor.js';
import { Node } from './node.js';
import { runLimits } from './run.js';
import type { TreeState } from './state.js';

/** An empty node with the columns that `tree` needs for keys like `key`, and at most `most` slots. */
export function allocateNode<K, V>(
  { coder, owner, hasValues }: TreeState<K, V>,
  key: K,
  most: number,
): Node<K, V> {
  const isBare = coder.isBare(key);
  const capacity = Math.min(most, isBare && !hasValues ? runLimits.numbers : runLimits.references);
  return new Node(
    owner,
    coder.codesWholeKeys ? codeColumn(capacity) : undefined,
    isBare ? undefined : slotColumn<K>(capacity),
    hasValues ? slotColumn<V>(capacity) : undefined,
  );
}

/**
 * Makes runs for `tree` from entries that are given in order, in O(1) an entry. If all the entries of a run
 * of another tree are given in a row, it shares that run and copies nothing. So the other tree must have
 * called `share`, and must code its keys in the same way.
 */
export class RunBuilder<K, V> {
  private readonly tree: TreeState<K, V>;
  private readonly finished: Node<K, V>[] = [];
  /** The run being filled. */
  private current: Node<K, V> | undefined = undefined;
  /**
   * The entries of `source` before the slot `copiedTo` come next. Copying them is put off, in case the whole
   * run can be shared.
   */
  private source: Node<K, V> | undefined = undefined;
  private copiedTo: number = 0;
  private size: number = 0;
  private readonly mostEntries: number;

  constructor(tree: TreeState<K, V>, mostEntries: number) {
    this.tree = tree;
    this.mostEntries = mostEntries;
  }

  /**
   * Adds an entry after the others. `code` does not matter for text and tuples, which are coded when their
   * run is complete.
   */
  push(code: number, key: K, value: V): void {
    if (this.source !== undefined) this.flush();
    this.write(code, key, value);
  }

  /** Pushes an entry of another tree. */
  copy(source: Node<K, V>, slot: number): void {
    if (source === this.source && slot === this.copiedTo) {
      this.copiedTo++;
      return;
    }
    if (this.source !== undefined) this.flush();
    if (slot > source.start) {
      this.writeFrom(source, slot);
    } else {
      this.source = source;
      this.copiedTo = slot + 1;
    }
  }

  /** Pushes all the entries of a run of another tree. If the run is shared, that is O(1). */
  pushRun(source: Node<K, V>): void {
    this.copy(source, source.start);
    this.copiedTo = source.end;
  }

  /** A new run that counts as full, for the caller to fill with keys like `key`. */
  fullNode(key: K): Node<K, V> {
    const node = this.roomyNode(key);
    this.size += node.end = node.capacity;
    return node;
  }

  /** Lets `combine` change the value of the latest entry. */
  combineLast(combine: (old: V, added: V, key: K) => V, added: V): void {
    this.flush(false);
    const node = this.current as Node<K, V>;
    const { coder } = this.tree;
    const slot = node.end - 1;
    node.writeValue(slot, combine(node.valueAt(slot, coder), added, node.keyAt(slot, coder)));
  }

  /** Makes the runs the whole of the tree. */
  finish(): void {
    this.flush();
    this.finishRun();
    this.tree.setRoot(linkAll(this.finished), this.size);
  }

  /**
   * Shares or copies the entries that wait in `source`. A whole run is shared, unless it is under half full
   * and fits in `current`.
   */
  private flush(mayShare: boolean = true): void {
    const { source, copiedTo, current } = this;
    if (source === undefined) return;
    this.source = undefined;
    const fitsIn = current !== undefined && current.end + source.size <= current.capacity;
    if (mayShare && copiedTo === source.end && !(fitsIn && source.size * 2 < source.limit)) {
      this.finishRun();
      this.finished.push(source.copySharingRun(this.tree.owner));
      this.size += source.size;
    } else {
      for (let slot = source.start; slot < copiedTo; slot++) this.writeFrom(source, slot);
    }
  }

  private writeFrom(source: Node<K, V>, slot: number): void {
    this.write(source.codeAt(slot), source.keyAt(slot, this.tree.coder), source.values?.[slot] as V);
  }

  private write(code: number, key: K, value: V): void {
    const node = this.roomyNode(key);
    node.write(this.tree.coder, node.end++, code, key, value);
    this.size++;
  }

  private roomyNode(key: K): Node<K, V> {
    const { current } = this;
    if (current !== undefined && current.end < current.capacity) return current;
    this.finishRun();
    return (this.current = allocateNode(this.tree, key, this.mostEntries - this.size));
  }

  private finishRun(): void {
    const { current } = this;
    const { coder } = this.tree;
    if (current === undefined) return;
    current.trim();
    if (coder.mode === Mode.Text || coder.mode === Mode.Tuples) recode(current, coder, stemOf(current));
    cacheFirstKey(current, coder);
    this.finished.push(current);
    this.current = undefined;
  }
}

/**
 * Fills `draft` with the entries of `tree` that `dropped` does not flag by index. It shares the runs that
 * lose none.
 */
export function fillWithout<K, V>(draft: TreeState<K, V>, tree: TreeState<K, V>, dropped: Uint8Array): void {
  const builder = new RunBuilder(draft, tree.size);
  let offset = 0;
  tree.share();
  forEachNode(tree.root, (node) => {
    const flags = dropped.subarray(offset, (offset += node.size));
    if (!flags.includes(1)) builder.pushRun(node);
    else for (let at = 0; at < flags.length; at++) if (flags[at] === 0) builder.copy(node, node.start + at);
  });
  builder.finish();
}
