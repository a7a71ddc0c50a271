import { linkAll } from './balance.js';
import { dropCodes, noteFirst, recode } from './coding.js';
import { slotColumn } from '../columns.js';
import { forEachNode } from './cursor.js';
import { Node } from './node.js';
import { allocateCodes, runLimits } from './run.js';
import type { TreeState } from './state.js';

/** An empty node with the columns that `tree` needs. Under a deep coder, `finishNode` adds the codes. */
export function allocateNode<K, V>(tree: TreeState<K, V>, capacity: number): Node<K, V> {
  const { coded, deep, lossless } = tree.coder;
  return new Node(
    tree.owner,
    coded && !deep ? allocateCodes(capacity) : undefined,
    lossless ? undefined : slotColumn<K>(capacity),
    tree.hasValues ? slotColumn<V>(capacity) : undefined,
  );
}

/** Readies a node from `allocateNode`, once it has been filled from slot 0, to join the tree. */
export function finishNode<K, V>(tree: TreeState<K, V>, node: Node<K, V>): Node<K, V> {
  if (tree.coder.deep) {
    recode(tree, node);
    return node;
  }
  if (!tree.coder.exact && node.codes?.includes(NaN)) dropCodes(node);
  noteFirst(tree, node);
  return node;
}

/** Makes full runs for `tree` from entries that are given in order. O(1) an entry. */
export class RunBuilder<K, V> {
  private readonly tree: TreeState<K, V>;
  private readonly limit: number;
  private readonly finished: Node<K, V>[] = [];
  /** The run being filled. It holds the latest entry that was pushed or copied. */
  private current: Node<K, V> | undefined = undefined;
  private size: number = 0;
  private readonly mostEntries: number;

  constructor(tree: TreeState<K, V>, mostEntries: number) {
    this.tree = tree;
    this.limit = tree.coder.lossless && !tree.hasValues ? runLimits.numbers : runLimits.references;
    this.mostEntries = mostEntries;
  }

  push(code: number, key: K, value: V): void {
    const node = this.roomyNode();
    node.write(node.end++, code, key, value);
    this.size++;
  }

  /** Pushes an entry of a tree whose codes agree. */
  copy(source: Node<K, V>, slot: number): void {
    const node = this.roomyNode();
    const at = node.end++;
    if (node.codes !== undefined) node.codes[at] = source.codeAt(slot);
    if (node.keys !== undefined) node.keys[at] = source.keyAt(slot, this.tree.coder);
    if (node.values !== undefined) node.values[at] = (source.values as V[])[slot];
    this.size++;
  }

  /** Pushes all the entries of `source`, which nobody may write to any more. Unless it is thin, that is O(1). */
  take(source: Node<K, V>): void {
    if (source.size * 2 < source.limit) {
      for (let slot = source.start; slot < source.end; slot++) this.copy(source, slot);
      return;
    }
    this.seal();
    this.finished.push(source.lend(this.tree.owner));
    this.size += source.size;
  }

  /** A new run that counts as full, for the caller to fill. */
  fullNode(): Node<K, V> {
    const node = this.roomyNode();
    this.size += node.end = node.capacity;
    return node;
  }

  /** Lets `combine` change the value of the latest entry. */
  amend(combine: (old: V, added: V, key: K) => V, added: V): void {
    const node = this.current as Node<K, V>;
    const values = node.values as V[];
    values[node.end - 1] = combine(values[node.end - 1], added, node.keyAt(node.end - 1, this.tree.coder));
  }

  /** Makes the runs the whole of the tree. */
  finish(): void {
    this.seal();
    this.tree.setRoot(linkAll(this.finished), this.size);
  }

  private roomyNode(): Node<K, V> {
    const { current } = this;
    if (current !== undefined && current.end < current.capacity) return current;
    this.seal();
    return (this.current = allocateNode(this.tree, Math.min(this.limit, this.mostEntries - this.size)));
  }

  private seal(): void {
    if (this.current === undefined) return;
    this.current.trim();
    this.finished.push(finishNode(this.tree, this.current));
    this.current = undefined;
  }
}

/** An empty tree that can take the runs of `tree` as they are. */
export function draftOf<K, V, Tree extends TreeState<K, V>>(tree: Tree & TreeState<K, V>): Tree {
  const draft = tree.blank();
  draft.coder = tree.coder;
  draft.reach = tree.reach;
  draft.tiesToConfirm = tree.tiesToConfirm;
  return draft;
}

/** A tree without the entries that `dropped` flags by index. It shares the runs that lose none. */
export function filterTree<K, V, Tree extends TreeState<K, V>>(
  tree: Tree & TreeState<K, V>,
  dropped: Uint8Array,
): Tree {
  const result = draftOf<K, V, Tree>(tree);
  const builder = new RunBuilder<K, V>(result, tree.size);
  let offset = 0;
  tree.share();
  forEachNode(tree.root, (node) => {
    const flags = dropped.subarray(offset, (offset += node.size));
    if (!flags.includes(1)) builder.take(node);
    else for (let at = 0; at < flags.length; at++) if (flags[at] === 0) builder.copy(node, node.start + at);
  });
  builder.finish();
  return result;
}

/** A tree with the same keys, and what `convert` gives for each value. It calls no comparer. O(n). */
export function mapValues<K, V>(tree: TreeState<K, V>, convert: (value: V) => V): TreeState<K, V> {
  const result = draftOf<K, V, TreeState<K, V>>(tree);
  const nodes: Node<K, V>[] = [];
  forEachNode(tree.root, (source) => {
    const node = source.lend(result.owner);
    node.unshare();
    const values = node.values as V[];
    for (let slot = node.start; slot < node.end; slot++) values[slot] = convert(values[slot]);
    nodes.push(node);
  });
  result.setRoot(linkAll(nodes), tree.size);
  return result;
}
