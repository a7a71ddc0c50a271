import { assert } from 'chai';
import { Heap } from '../../lib/structures/heap/heap.js';
import { SortedSet } from '../../lib/index.js';
import { readOrder } from '../../lib/ordering/ordering.js';
import { withRunLimit } from '../support/fixtures.js';
import { checkHeap } from '../support/heap-invariants.js';
import {
  checkTreeOrder,
  checkTreeStructure,
  freezeShared,
  runsOf,
  treeOf,
  type AnyNode,
  type AnyTree,
} from '../support/invariants.js';
import { upTo } from '../support/random.js';

describe('the invariant checkers', () => {
  // Seven full runs make a perfect tree, all black, with the fourth at the root.
  const treeDamage: Record<string, (nodes: AnyNode[], tree: AnyTree) => unknown> = {
    'a red node has no red child': (nodes) => (nodes[3].red = nodes[1].red = true),
    'black height': (nodes) => (nodes[0].red = true),
    'left size': (nodes) => nodes[1].leftSize++,
    'an owned node has an owned parent': (nodes) => (nodes[1].owner = 0),
    'codes match the coder': (nodes) => (nodes[2].codes = undefined),
    'keys share the stem': (nodes) => (nodes[2].stemLength = 2),
    'head and tail': (nodes, tree) => (tree.tail = nodes[5]),
    size: (_, tree) => tree.size++,
    'first key': (nodes) => (nodes[2].firstKey = 'other'),
    'first code': (nodes) => (nodes[2].firstCode = 0),
    'no empty run': (nodes) => (nodes[6].end = 0),
    'spare slots are empty': (nodes) => nodes[6].end--,
    'codes match their keys': (nodes) => nodes[2].codes?.fill(0, 1),
    'keys in order': (nodes) => [nodes[2].keys, nodes[2].codes].map((column) => column?.copyWithin(1, 0)),
  };

  for (const [invariant, damage] of Object.entries(treeDamage)) {
    it(`catch a tree that breaks "${invariant}"`, () => {
      withRunLimit(2, () => {
        const tree = treeOf(new SortedSet('abcdefghijklmn'));
        const check = () => [checkTreeStructure, checkTreeOrder].forEach((checker) => checker(tree, true));
        check();
        damage(runsOf(tree), tree);
        assert.throws(check, `Broken invariant: ${invariant}`);
      });
    });
  }

  it('make a write to a shared run throw', () => {
    const set = new SortedSet([1, 2]);
    const tree = treeOf(set.clone());
    freezeShared(tree);
    tree.owner = tree.head.owner;
    assert.throws(() => tree.delete(1), TypeError, /read only/);
  });

  it('are not satisfied by a thrown undefined', () => {
    const throwNothing = () => {
      throw undefined as unknown as Error;
    };
    assert.throws(() => assert.throws(throwNothing, RangeError), 'what was thrown');
  });

  const heapDamage: Record<string, (heap: Heap<number, number>) => unknown> = {
    'each slot once': (heap) => (heap.tickets[1] = heap.tickets[2]),
    'columns in pairs': (heap) => (heap.keys = []),
    'columns of one length': (heap) => heap.values?.pop(),
    'free slots are empty': (heap) => heap.size--,
    places: (heap) => heap.places?.reverse(),
    'tracker slot': (heap) => heap.trackers?.reverse(),
    'parents first': (heap) => heap.codes?.reverse(),
  };

  for (const [invariant, damage] of Object.entries(heapDamage)) {
    it(`catch a heap that breaks "${invariant}"`, () => {
      const heap = new Heap<number, number>(readOrder(undefined), true);
      for (const value of upTo(10)) heap.track(heap.push(value, value), { slot: -1 });
      checkHeap(heap);
      damage(heap);
      assert.throws(() => checkHeap(heap), `Broken invariant: ${invariant}`);
    });
  }
});
