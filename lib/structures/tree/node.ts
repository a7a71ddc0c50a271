import { newRevision, type Edit } from './revisions.js';
import { Run } from './run.js';

/**
 * Ownership decides when a write must copy. Each tree has an owner number, and each node records the number
 * that its tree had when the node was made. A tree may write to a node only if the two are the same, and
 * otherwise writes to a copy.
 *
 * Before any other tree gets to see its nodes, a tree takes a new number (`share`). Then no tree has the
 * number of those nodes, and they never change again. To write to one, a tree copies the whole path from its
 * root down to that node. So if a node is already ours, so are all the nodes above it, and nothing needs
 * copying.
 */
export type Owner = number;

let lastOwner: Owner = 0;

export const newOwner = (): Owner => ++lastOwner;

/**
 * A run as a node of the red-black tree. It has no link to its parent or its neighbours, so any number of
 * trees can share it.
 */
export class Node<K, V> extends Run<K, V> {
  left: Subtree<K, V> = undefined;
  right: Subtree<K, V> = undefined;
  /** The number of entries in the left subtree: the order statistic. */
  leftSize: number = 0;
  /**
   * The code of the whole first key, and that key if keys are stored, so that a search reads no column on its
   * way down.
   */
  firstCode: number = 0;
  firstKey: K | undefined = undefined;
  /**
   * In a run of text or of tuples, all keys tie in this many leading units or elements, which their codes
   * skip.
   */
  stemLength: number = 0;
  owner: Owner;
  red: boolean = true;
  /** The number of black nodes on each way down from here, this one included. */
  blackHeight: number = 0;
  // These three fields serve only totals, as `revisions.ts` explains.
  revision: number = 0;
  runRevision: number;
  edits: Edit | undefined = undefined;

  constructor(
    owner: Owner,
    codes: number[] | undefined,
    keys: K[] | undefined,
    values: V[] | undefined,
    runRevision: number = newRevision(),
  ) {
    super(codes, keys, values);
    this.owner = owner;
    this.runRevision = runRevision;
  }

  /**
   * An object that stands for this run's entries. Two nodes have the same identity only if they share all of
   * their entries.
   */
  get identity(): object {
    return this.values ?? this.keys ?? (this.codes as number[]);
  }

  /** A node for `owner` that shares this one's run, and has no children. */
  copySharingRun(owner: Owner): Node<K, V> {
    const copy = new Node(owner, this.codes, this.keys, this.values, this.runRevision);
    copy.start = this.start;
    copy.end = this.end;
    copy.keysShared = copy.valuesShared = true;
    copy.firstCode = this.firstCode;
    copy.firstKey = this.firstKey;
    copy.stemLength = this.stemLength;
    copy.edits = this.edits;
    return copy;
  }

  /** This node if `owner` may write to it, and otherwise a copy that it may write to. */
  mutableFor(owner: Owner): Node<K, V> {
    if (this.owner === owner) {
      this.revision++;
      return this;
    }
    const copy = this.copySharingRun(owner);
    copy.left = this.left;
    copy.right = this.right;
    copy.leftSize = this.leftSize;
    copy.red = this.red;
    copy.blackHeight = this.blackHeight;
    return copy;
  }
}

export type Subtree<K, V> = Node<K, V> | undefined;
