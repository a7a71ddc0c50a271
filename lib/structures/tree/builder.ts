import type { Coder } from '../../ordering/coder.js';
import { linkAll } from './balance.js';
import { frontOf, type Cursor } from './cursor.js';
import { RunNode } from './node.js';
import { allocateRun, type Run } from './run.js';
import type { Tree } from './tree.js';

/** Makes a new tree, of full runs, from entries that are given in order. O(1) an entry. */
export class TreeBuilder<K, V> {
  readonly #tree: Tree<K, V>;
  readonly #filled: Run<K, V>[] = [];
  /** The run being filled. Once anything is pushed, it holds the latest entry. */
  #run: Run<K, V>;
  /** The entries that may still come after those that this run has room for. */
  #unplaced: number;

  /** The tree will have the order of `like`, and use `coder`. It will have at most `mostEntries`. */
  constructor(like: Tree<K, V>, coder: Coder<K>, mostEntries: number) {
    this.#tree = like.blank();
    this.#tree.coder = coder;
    const probe = allocateRun<K, V>(1, coder.coded, !coder.lossless, like.hasValues);
    this.#unplaced = mostEntries;
    this.#run = this.#runLike(probe);
  }

  push(code: number, key: K, value: V): void {
    const run = this.roomyRun();
    run.write(run.end++, code, key, value);
  }

  /** Pushes the entry at `cursor` in `source`. */
  copy(source: Tree<K, V>, { run: from, slot }: Cursor<K, V>): void {
    const run = this.roomyRun();
    const at = run.end++;
    const coder = this.#tree.coder;
    if (run.codes !== undefined) {
      run.codes[at] =
        coder.prefix === source.coder.prefix
          ? from.codeAt(slot)
          : coder.encode(from.keyAt(slot, source.coder));
    }
    if (run.keys !== undefined) run.keys[at] = from.keyAt(slot, source.coder);
    if (run.values !== undefined) run.values[at] = (from.values as V[])[slot];
  }

  /** Lets `combine` change the value of the latest entry. */
  amend(combine: (old: V, added: V, key: K) => V, added: V): void {
    const run = this.#run;
    const values = run.values as V[];
    values[run.end - 1] = combine(values[run.end - 1], added, run.keyAt(run.end - 1, this.#tree.coder));
  }

  finish(): Tree<K, V> {
    const tree = this.#tree;
    const last = this.#run;
    if (last.size === 0) return tree.blank();
    last.trim();
    tree.size = this.#filled.length * last.limit + last.size;
    if (this.#filled.length === 0) {
      tree.head = tree.tail = last;
    } else {
      const nodes = [...this.#filled, last].map((run) => new RunNode(run));
      for (const node of nodes) node.noteFirst(tree.coder);
      linkAll(tree, nodes);
    }
    return tree;
  }

  /** The run to write the next entry to, at its `end`. It has no slots beyond `mostEntries`. */
  roomyRun(): Run<K, V> {
    if (this.#run.end === this.#run.capacity) {
      this.#filled.push(this.#run);
      this.#run = this.#runLike(this.#run);
    }
    return this.#run;
  }

  #runLike(model: Run<K, V>): Run<K, V> {
    const capacity = Math.min(model.limit, this.#unplaced);
    this.#unplaced -= capacity;
    return model.extract(0, 0, capacity, 0);
  }
}

/** A copy of `tree` without the entries that `dropped` flags by index. O(n). */
export function copyTree<K, V>(tree: Tree<K, V>, dropped?: Uint8Array): Tree<K, V> {
  const builder = new TreeBuilder(tree, tree.coder, tree.size);
  for (let cursor = frontOf(tree), index = 0; cursor.settle(); cursor.slot++, index++) {
    if (dropped === undefined || dropped[index] === 0) builder.copy(tree, cursor);
  }
  return builder.finish();
}
