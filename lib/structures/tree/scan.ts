import type { KeyRange } from '../../ordering/bounds.js';
import type { Direction } from '../../support/iterator.js';
import { toKey, toValue, type Projection } from '../projection.js';
import { Scan, type Supplier } from '../scan.js';
import { cursorAt } from './cursor.js';
import { resume } from './index-range.js';
import type { TreeState } from './state.js';

function treeOf(scan: Scan<unknown>): TreeState<unknown, unknown> {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Only `scanTree` makes these scans.
  return scan.source as TreeState<unknown, unknown>;
}

/** Supplies a run at a time. It finds each run by its index, which costs less than the run's steps. */
const RUNS: Supplier<unknown> = {
  supply(scan, index) {
    const tree = treeOf(scan);
    const { node, slot } = cursorAt(tree, index);
    const { keys, values } = node;
    const items = scan.project === toValue ? (values ?? keys) : scan.project === toKey ? keys : undefined;
    // A loop over a unique tree carries on after a change, for which it must know its last key.
    const needsKeys = tree.unique || items === undefined;
    scan.items = items;
    scan.values = values;
    scan.keys = needsKeys ? keys : undefined;
    scan.codes = needsKeys && keys === undefined ? node.codes : undefined;
    scan.numbers = items === undefined && scan.project === toValue ? node.codes : undefined;
    scan.sign = tree.coder.direction;
    scan.slot = slot | 0;
    return scan.direction > 0 ? node.end - slot : slot - node.start + 1;
  },

  resume(scan) {
    const tree = treeOf(scan);
    const last = scan.hasStarted ? { key: scan.key } : undefined;
    ({ start: scan.start, end: scan.end } = resume(tree, scan.keyRange, scan.direction, last));
  },
};

/**
 * A scan of the valid indexes `start..end-1`. If they stand for a `keyRange`, the scan follows that through
 * changes.
 */
export function scanTree<K, V, T>(
  tree: TreeState<K, V>,
  project: Projection<K, V, T>,
  direction: Direction = 1,
  start: number = 0,
  end: number = tree.size,
  keyRange?: KeyRange<K>,
): Scan<T> {
  const scan = new Scan<T>(tree, RUNS, start, end, direction);
  scan.project = project;
  scan.keyRange = keyRange;
  return scan;
}

/** The elements at the valid indexes `start..end-1`. O(log n + k). */
export function readMany<K, V, T>(
  tree: TreeState<K, V>,
  start: number,
  end: number,
  project: Projection<K, V, T>,
): T[] {
  return scanTree(tree, project, 1, start, end).toArray();
}

/**
 * The indexes among `start..end-1` at which the tree has this very value, as `Array#includes` matches it. A
 * set has at most one.
 */
export function indexesOf<K, V>(tree: TreeState<K, V>, value: V, start: number, end: number): number[] {
  const found: number[] = [];
  while ((start = scanTree(tree, toValue, 1, start, end).indexOf(value)) >= 0) {
    found.push(start++);
    if (tree.unique) break;
  }
  return found;
}
