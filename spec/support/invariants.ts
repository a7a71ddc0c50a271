import { parentOf, type Heap } from '../../lib/structures/heap/heap.js';
import { isNode, nextRun, type RunNode } from '../../lib/structures/tree/node.js';
import type { Run } from '../../lib/structures/tree/run.js';
import type { Tree } from '../../lib/structures/tree/tree.js';

type AnyTree = Tree<unknown, unknown>;
type AnyNode = RunNode<unknown, unknown>;

function need(condition: boolean, what: string) {
  if (!condition) throw new Error(`Broken invariant: ${what}`);
}

export const treeOf = (container: object) => (container as { _tree: AnyTree })._tree;

export function runsOf(tree: AnyTree) {
  const runs: Run<unknown, unknown>[] = [];
  for (let run: Run<unknown, unknown> | undefined = tree.head; run; run = nextRun(run)) runs.push(run);
  return runs;
}

function checkRun(tree: AnyTree, run: Run<unknown, unknown>) {
  need(run.size > 0, 'no empty run');
  need(run.start >= 0 && run.end <= run.capacity, 'entries within capacity');
  need((run.codes !== undefined) === tree.coder.coded, 'codes match the coder');
  need((run.keys === undefined) === tree.coder.lossless, 'keys match the coder');
  for (const column of [run.keys, run.values]) {
    if (!column) continue;
    need(column.length === run.capacity, 'columns of one length');
    need(
      column.every((value, slot) => value === undefined || (slot >= run.start && slot < run.end)),
      'spare slots are empty',
    );
  }
}

/** Everything but the order of the keys, so it holds under a lying comparer too. */
export function checkTreeStructure(tree: AnyTree) {
  const { trunk, head } = tree;
  if (!trunk) {
    need(!isNode(head) && tree.tail === head, 'head and tail');
    need(tree.size === head.size, 'size');
    if (tree.size > 0) checkRun(tree, head);
    return;
  }
  const nodes: AnyNode[] = [];
  const visit = (node: AnyNode | undefined, parent?: AnyNode): { size: number; blacks: number } => {
    if (!node) return { size: 0, blacks: 0 };
    need(node.parent === parent, 'parent link');
    need(!node.red || parent?.red === false, 'a red node has a black parent');
    const left = visit(node.left, node);
    nodes.push(node);
    const right = visit(node.right, node);
    need(left.blacks === right.blacks, 'black height');
    need(trunk.countedChanges < 0 || node.leftSize === left.size, 'left size');
    checkRun(tree, node);
    need(Object.is(node.firstKey, node.keyAt(node.start, tree.coder)), 'first key');
    need(!tree.coder.coded || node.firstCode === node.codeAt(node.start), 'first code');
    return { size: left.size + node.size + right.size, blacks: left.blacks + (node.red ? 0 : 1) };
  };
  need(visit(trunk.root).size === tree.size, 'size');
  need(tree.head === nodes[0] && tree.tail === nodes.at(-1), 'head and tail');
  nodes.forEach((node, index) =>
    need(node.previous === nodes[index - 1] && node.next === nodes[index + 1], 'run links'),
  );
  if (trunk.finger) {
    const before = nodes.slice(0, nodes.indexOf(trunk.finger)).reduce((sum, node) => sum + node.size, 0);
    need(nodes.includes(trunk.finger) && trunk.fingerOffset === before, 'finger');
  }
  const live = new Set(nodes);
  for (const node of trunk.guide.nodes ?? []) {
    const holdsNothing = Object.values(node).every((field) => typeof field !== 'object');
    need(live.has(node) || (holdsNothing && Number.isNaN(node.firstCode)), 'runs that left are retired');
  }
}

export function checkTreeOrder(tree: AnyTree, unique: boolean) {
  const { coder } = tree;
  const keys: unknown[] = [];
  for (const run of runsOf(tree)) {
    for (let slot = run.start; slot < run.end; slot++) {
      const key = run.keyAt(slot, coder);
      need(Object.is(run.codeAt(slot), coder.encode(key)), 'codes match their keys');
      if (keys.length > 0) {
        const order = coder.ordering.compare(key, keys.at(-1));
        need(unique ? order > 0 : order >= 0, 'keys in order');
      }
      keys.push(key);
    }
  }
}

export function checkHeap<K, V>(heap: Heap<K, V>) {
  for (const column of [heap.values, heap.keys, heap.trackers]) {
    if (!column) continue;
    need(column.length === heap.ranks.length / 2, 'columns of one length');
    need(
      column.slice(heap.size).every((value) => value === undefined),
      'spare slots are empty',
    );
  }
  heap.trackers?.forEach((tracker, position) =>
    need(!tracker || tracker.position === position, 'tracker position'),
  );
  for (let position = 1; position < heap.size; position++)
    need(heap.precedes(parentOf(position), position), 'heap order');
}
