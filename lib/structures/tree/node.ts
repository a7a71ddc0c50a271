import type { Stem } from '../../ordering/stem.js';
import { Run } from './run.js';

/** A token that only has an identity. A tree may write to the nodes that carry its token, and to no others. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- It is half the size of an object literal.
export class Owner {}

/**
 * A run as a node of the red-black tree. It has no link to its parent or its neighbours, so any number of trees can
 * share it.
 */
export class Node<K, V> extends Run<K, V> {
  left: Subtree<K, V> = undefined;
  right: Subtree<K, V> = undefined;
  /** The number of entries in the left subtree: the order statistic. */
  leftSize: number = 0;
  /** The first key and its code, `NaN` if it has none, so that a descent reads nodes only. */
  firstCode: number = NaN;
  firstKey: K | undefined = undefined;
  /** Under a deep coder, that code is the first of these digits of the key, and `stem` says what the run's codes skip. */
  digits: readonly number[] | undefined = undefined;
  stem: Stem | undefined = undefined;
  owner: Owner | undefined;
  red: boolean = true;
  /** The number of black nodes on each way down from here, this one included. */
  height: number = 0;
  /** For totals: these go up when the subtree, and the run, may have been written to. */
  revision: number = 0;
  runRevision: number = 0;

  constructor(
    owner: Owner | undefined,
    codes: number[] | undefined,
    keys: K[] | undefined,
    values: V[] | undefined,
  ) {
    super(codes, keys, values);
    this.owner = owner;
  }

  /** The same for any two nodes that share their entries. */
  get identity(): object {
    return this.keys ?? (this.codes as number[]);
  }

  /** A node for `owner` that borrows this one's run, and has no children. */
  lend(owner: Owner): Node<K, V> {
    const copy = new Node(owner, this.codes, this.keys, this.values);
    copy.start = this.start;
    copy.end = this.end;
    copy.borrowed = true;
    copy.firstCode = this.firstCode;
    copy.firstKey = this.firstKey;
    copy.digits = this.digits;
    copy.stem = this.stem;
    copy.runRevision = this.runRevision;
    return copy;
  }

  /** This node if `owner` may write to it, and otherwise a copy that it may write to. */
  ownedBy(owner: Owner): Node<K, V> {
    if (this.owner === owner) {
      this.revision++;
      return this;
    }
    const copy = this.lend(owner);
    copy.left = this.left;
    copy.right = this.right;
    copy.leftSize = this.leftSize;
    copy.red = this.red;
    copy.height = this.height;
    return copy;
  }
}

export type Subtree<K, V> = Node<K, V> | undefined;
