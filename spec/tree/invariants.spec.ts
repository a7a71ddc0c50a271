import { assert } from 'chai';
import { Heap } from '../../lib/structures/heap/heap.js';
import { SortedSet } from '../../lib/index.js';
import { readOrder } from '../../lib/ordering/ordering.js';
import { cursorAt } from '../../lib/structures/tree/cursor.js';
import { RunNode, isNode } from '../../lib/structures/tree/node.js';
import type { Tree } from '../../lib/structures/tree/tree.js';
import { withRunLimit } from '../support/fixtures.js';
import { checkHeap, checkTreeOrder, checkTreeStructure, runsOf, treeOf } from '../support/invariants.js';
import { upTo } from '../support/random.js';

type Node = RunNode<unknown, unknown>;

describe('the invariant checkers', () => {
  // Seven full runs make a perfect tree, all black, with the fourth at the root.
  const treeDamage: Record<string, (nodes: Node[], tree: Tree<unknown, unknown>) => unknown> = {
    'a red node has a black parent': (nodes) => (nodes[3].red = true),
    'black height': (nodes) => (nodes[0].red = true),
    'left size': (nodes, tree) => [cursorAt(tree, 3), nodes[1].leftSize++],
    finger: (nodes, tree) => [cursorAt(tree, 3), Object.assign(tree.trunk ?? {}, { finger: nodes[2] })],
    'runs that left are retired': (nodes, tree) =>
      Object.assign(tree.trunk?.guide ?? {}, { nodes: [new RunNode(nodes[0])] }),
    'parent link': (nodes) => (nodes[2].parent = nodes[5]),
    'run links': (nodes) => (nodes[4].previous = nodes[0]),
    'head and tail': (nodes, tree) => (tree.tail = nodes[5]),
    size: (_, tree) => tree.size++,
    'first key': (nodes) => (nodes[2].firstKey = 'other'),
    'first code': (nodes) => (nodes[2].firstCode = 0),
    'no empty run': (nodes) => (nodes[6].end = 0),
    'spare slots are empty': (nodes) => nodes[6].end--,
    'codes match their keys': (nodes) => nodes[2].codes?.fill(0, 1),
    'keys in order': (nodes) => nodes[2].copyFrom(nodes[0], 0, 1, 1),
  };

  for (const [invariant, damage] of Object.entries(treeDamage)) {
    it(`catch a tree that breaks "${invariant}"`, () => {
      withRunLimit(2, () => {
        const tree = treeOf(new SortedSet('abcdefghijklmn'));
        const check = () => [checkTreeStructure, checkTreeOrder].forEach((checker) => checker(tree, true));
        check();
        damage(runsOf(tree).filter(isNode), tree);
        assert.throws(check, `Broken invariant: ${invariant}`);
      });
    });
  }

  it('are not satisfied by a thrown undefined', () => {
    const throwNothing = () => {
      throw undefined as unknown as Error;
    };
    assert.throws(() => assert.throws(throwNothing, RangeError), 'what was thrown');
  });

  const heapDamage: Record<string, (heap: Heap<number, number>) => unknown> = {
    'heap order': (heap) => (heap.ranks[0] = 99),
    'tracker position': (heap) => Object.assign(heap.trackers?.[1] ?? {}, { position: 2 }),
    'spare slots are empty': (heap) => heap.size--,
    'columns of one length': (heap) => heap.values?.pop(),
  };

  for (const [invariant, damage] of Object.entries(heapDamage)) {
    it(`catch a heap that breaks "${invariant}"`, () => {
      const heap = new Heap<number, number>(readOrder(undefined), true);
      for (const value of upTo(9)) heap.track(heap.push(value, value, value), { position: -1 });
      checkHeap(heap);
      damage(heap);
      assert.throws(() => checkHeap(heap), `Broken invariant: ${invariant}`);
    });
  }
});
