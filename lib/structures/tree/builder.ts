import { Mode } from '../../ordering/coder.js';
import { Kind } from '../../ordering/natural.js';
import { codeColumn, slotColumn } from '../columns.js';
import { linkAll } from './balance.js';
import { cacheFirstKey, sharedPrefixOf, recode } from './coding.js';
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
    coder.mode === Mode.None ? undefined : codeColumn(capacity),
    isBare ? undefined : slotColumn<K>(capacity),
    hasValues ? slotColumn<V>(capacity) : undefined,
  );
}

/** Makes full runs for `tree` from entries that are given in order. O(1) an entry. */
export class RunBuilder<K, V> {
  private readonly tree: TreeState<K, V>;
  private readonly finished: Node<K, V>[] = [];
  /** The run being filled. It holds the latest entry that was pushed or copied. */
  private current: Node<K, V> | undefined = undefined;
  private size: number = 0;
  private readonly mostEntries: number;

  constructor(tree: TreeState<K, V>, mostEntries: number) {
    this.tree = tree;
    this.mostEntries = mostEntries;
  }

  /** `code` does not matter for text and tuples, which are coded when their run is complete. */
  push(code: number, key: K, value: V): void {
    const node = this.roomyNode(key);
    node.write(this.tree.coder, node.end++, code, key, value);
    this.size++;
  }

  /** Pushes an entry of a tree whose codes agree. */
  copy(source: Node<K, V>, slot: number): void {
    const key = source.keyAt(slot, this.tree.coder);
    this.push(source.codeAt(slot), key, source.values?.[slot] as V);
  }

  /** Pushes all the entries of `source`, which nobody may write to any more. Unless it is thin, that is O(1). */
  pushRun(source: Node<K, V>): void {
    if (source.size * 2 < source.limit) {
      for (let slot = source.start; slot < source.end; slot++) this.copy(source, slot);
      return;
    }
    this.finishRun();
    this.finished.push(source.copySharingRun(this.tree.owner));
    this.size += source.size;
  }

  /** A new run that counts as full, for the caller to fill with keys like `key`. */
  fullNode(key: K): Node<K, V> {
    const node = this.roomyNode(key);
    this.size += node.end = node.capacity;
    return node;
  }

  /** Lets `combine` change the value of the latest entry. */
  combineLast(combine: (old: V, added: V, key: K) => V, added: V): void {
    const node = this.current as Node<K, V>;
    const values = node.values as V[];
    values[node.end - 1] = combine(values[node.end - 1], added, node.keyAt(node.end - 1, this.tree.coder));
  }

  /** Makes the runs the whole of the tree. */
  finish(): void {
    this.finishRun();
    this.tree.setRoot(linkAll(this.finished), this.size);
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
    if (coder.mode === Mode.Text || coder.kind === Kind.Tuples)
      recode(current, coder, sharedPrefixOf(current));
    cacheFirstKey(current, coder);
    this.finished.push(current);
    this.current = undefined;
  }
}

/** Fills `draft` with the entries of `tree` that `dropped` does not flag by index. It shares the runs that lose none. */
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
