import type { Coder } from '../../ordering/coder.js';
import { Run } from './run.js';

/** A run as a node of the red-black tree. A tree that has never split is one bare `Run`, without links. */
export class RunNode<K, V> extends Run<K, V> {
  /** Copies of the first entry's code and key, so that a descent reads nodes only. */
  firstCode: number | undefined = undefined;
  firstKey: K | undefined = undefined;
  left: RunNode<K, V> | undefined = undefined;
  right: RunNode<K, V> | undefined = undefined;
  /** The number of entries in the left subtree: the order statistic. The trunk knows if it is stale. */
  leftSize: number = 0;
  parent: RunNode<K, V> | undefined = undefined;
  previous: RunNode<K, V> | undefined = undefined;
  next: RunNode<K, V> | undefined = undefined;
  red: boolean = false;

  constructor(contents: Run<K, V>) {
    super(contents.codes, contents.keys, contents.values);
    this.start = contents.start;
    this.end = contents.end;
  }

  override get linked(): boolean {
    return true;
  }

  /** Call whenever the first entry may have changed. */
  noteFirst(coder: Coder<K>): void {
    this.firstCode = this.codeAt(this.start);
    this.firstKey = this.keyAt(this.start, coder);
  }

  /** Call once it has left the tree. The guide may still point here: it must match no code, and hold nothing. */
  retire(): void {
    this.firstCode = NaN;
    this.codes = this.keys = this.values = this.firstKey = undefined;
    this.left = this.right = this.parent = this.previous = this.next = undefined;
  }
}

export function nextRun<K, V>(run: Run<K, V>): RunNode<K, V> | undefined {
  return isNode(run) ? run.next : undefined;
}

export function previousRun<K, V>(run: Run<K, V>): RunNode<K, V> | undefined {
  return isNode(run) ? run.previous : undefined;
}

export function isNode<K, V>(run: Run<K, V>): run is RunNode<K, V> {
  return run.linked;
}
