import { Mode, type Coder } from '../../ordering/coder.js';
import { checkResult } from '../../ordering/natural.js';
import { checkUnchanged } from '../../support/checks.js';
import { leftmost, rightmost } from './balance.js';
import { Node, newOwner, type Owner, type Subtree } from './node.js';
import { dropStaleTotals, reviseRun, type RevisedTree } from './revisions.js';

const NO_KEYS = /* @__PURE__ */ new Node<unknown, unknown>(0, undefined, [], undefined);
const NO_ENTRIES = /* @__PURE__ */ new Node<unknown, unknown>(0, undefined, [], []);

/**
 * What an empty tree has as its `head` and `tail`. It is never written to, and only records whether the tree
 * has values.
 */
const emptyNode = <K, V>(hasValues: boolean): Node<K, V> => (hasValues ? NO_ENTRIES : NO_KEYS) as Node<K, V>;

/** How many ties are checked the other way round, to catch a comparer that gives only one sign. */
const CONFIRMED_TIES = 32;

/** The fields of a tree, and the two ways to change them: `edit` one run, or `setRoot`. No run is empty. */
export abstract class TreeState<K, V> {
  /** The coder is chosen anew for the first key that goes into an empty tree. */
  coder: Coder<K>;
  root: Subtree<K, V> = undefined;
  /** The first and the last node. */
  head: Node<K, V>;
  tail: Node<K, V>;
  size: number = 0;
  /** Goes up with every change. See `checkUnchanged`. */
  version: number = 0;
  owner: Owner = newOwner();
  /** 1 if the latest insert was at the back, -1 if at the front, else 0. The next one tries there first. */
  insertHint: number = 0;
  // These two fields serve only totals, as `revisions.ts` explains.
  hasTotals: boolean = false;
  keptTotals: RevisedTree['keptTotals'] = undefined;
  /** Whether a key that ties with a stored one is turned away. */
  readonly unique: boolean;
  /** How many more ties `confirmTie` will check. */
  tiesToConfirm: number = CONFIRMED_TIES;

  constructor(coder: Coder<K>, hasValues: boolean, unique: boolean) {
    this.coder = coder;
    this.head = this.tail = emptyNode(hasValues);
    this.unique = unique;
  }

  /** An empty tree with the same coder, for the same kind of entries. */
  abstract createEmpty(): this;

  get hasValues(): boolean {
    return this.head.values !== undefined;
  }

  /**
   * Compares two keys. Pass the new key first, because errors blame the first one. Throws if the comparer
   * changed the tree.
   */
  compare(a: K, b: K): number {
    const { version } = this;
    const { comparison } = this.coder.ordering;
    const order = checkResult(comparison(a, b));
    checkUnchanged(this, version);
    return order;
  }

  /** Throws if it is known that `key` cannot be ordered, or if a selector changed the tree. */
  check(key: K): void {
    const { version } = this;
    this.coder.ordering.check(key);
    checkUnchanged(this, version);
  }

  /** The code of `key`, with no stem skipped. Throws if a selector changed the tree. */
  codeOf(key: K): number {
    const { coder, version } = this;
    const code = coder.encode(key);
    if (coder.mode === Mode.Hints) checkUnchanged(this, version);
    return code;
  }

  /**
   * Gives up the tree's right to write to its present nodes, so that other trees may hold them too. O(1). See
   * `Owner`.
   */
  share(): void {
    if (this.root?.owner === this.owner) this.owner = newOwner();
  }

  /**
   * Readies `node`, which has `offset` entries before it, to have `removed` entries from `slot` on replaced
   * with `added` others. Gives the node to write to.
   */
  edit(node: Node<K, V>, offset: number, slot: number, removed: number, added: number): Node<K, V> {
    // Most writes skip this block. If the node and its run belong to this tree alone, nothing needs copying,
    // and without totals nothing needs a new revision.
    if (node.owner !== this.owner || node.valuesShared || this.hasTotals) {
      node = this.mutablePathTo(offset);
      reviseRun(this, node, slot, removed, added);
    }
    const growth = added - removed;
    // Each ancestor that has `node` in its left subtree gets a new count. The last node has no such ancestor.
    for (let above = node === this.tail ? node : (this.root as Node<K, V>); above !== node;) {
      if (offset < above.leftSize) {
        above.leftSize += growth;
        above = above.left as Node<K, V>;
      } else {
        offset -= above.leftSize + above.size;
        above = above.right as Node<K, V>;
      }
    }
    this.size += growth;
    this.version++;
    return node;
  }

  setRoot(root: Subtree<K, V>, size: number): void {
    const none = emptyNode<K, V>(this.hasValues);
    this.head = root === undefined ? none : leftmost(root);
    this.tail = root === undefined ? none : rightmost(root);
    this.root = root;
    this.size = size;
    this.version++;
    dropStaleTotals(this);
  }

  /** Takes over the entries of `other`, which must not be used again. */
  adopt(other: TreeState<K, V>): void {
    this.copyFields(other);
    this.owner = other.owner;
  }

  /** Makes this tree a snapshot of `other`. Neither may then write to the nodes that they share. O(1). */
  shareFrom(other: TreeState<K, V>): this {
    other.share();
    this.copyFields(other);
    return this;
  }

  clone(): this {
    return this.createEmpty().shareFrom(this);
  }

  /**
   * Lets `write` work on a clone, and takes the result over. So if it throws after some of its writes, none
   * has been made.
   */
  writeOnDraft(write: (draft: this) => unknown): void {
    const draft = this.clone();
    const { version } = draft;
    write(draft);
    if (draft.version !== version) this.adopt(draft);
  }

  private copyFields(other: TreeState<K, V>): void {
    this.coder = other.coder;
    this.root = other.root;
    this.head = other.head;
    this.tail = other.tail;
    this.size = other.size;
    this.hasTotals ||= other.hasTotals;
    this.keptTotals = other.keptTotals;
    this.tiesToConfirm = other.tiesToConfirm;
    this.version++;
  }

  /**
   * Calls `mutableFor` on each node from the root down to the run that has `offset` entries before it, and
   * gives the last.
   */
  private mutablePathTo(offset: number): Node<K, V> {
    let node = (this.root = this.mutable(this.root));
    for (let passed = 0; ;) {
      // A list that was added to itself has one node at several indexes. So the index, not the node, says
      // whether this is an end.
      const start = passed + node.leftSize;
      if (start === 0) this.head = node;
      if (start + node.size === this.size) this.tail = node;
      if (offset === start) return node;
      if (offset < start) {
        node = node.left = this.mutable(node.left);
      } else {
        passed = start + node.size;
        node = node.right = this.mutable(node.right);
      }
    }
  }

  private mutable(node: Subtree<K, V>): Node<K, V> {
    return (node as Node<K, V>).mutableFor(this.owner);
  }
}
