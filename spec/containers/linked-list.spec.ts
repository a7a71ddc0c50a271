import { inspect } from 'node:util';
import { assert } from 'chai';
import { LinkedList, type ILinkedListNode } from '../../lib/index.js';
import { assertSame, counting } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

describe('LinkedList', () => {
  const departures: Record<string, (list: LinkedList<string>, node: ILinkedListNode<string>) => unknown> = {
    shift: (list) => list.shift(),
    remove: (list, node) => list.remove(node),
    deleteWhere: (list) => list.deleteWhere((value) => value === 'a'),
    clear: (list) => {
      list.clear();
      list.push('b');
    },
  };

  function assertRefused(list: LinkedList<string>, node: ILinkedListNode<string>) {
    assert.isFalse(list.remove(node));
    for (const method of ['insertBefore', 'insertAfter', 'moveToFront', 'moveToBack'] as const) {
      assert.throws(() => void list[method](node, 'x'), Error, 'not in this list');
    }
    const own = list.firstNode as ILinkedListNode<string>;
    for (const method of ['moveBefore', 'moveAfter'] as const) {
      for (const [moved, target] of [
        [node, own],
        [own, node],
        [node, node],
      ])
        assert.throws(() => list[method](moved, target), Error, 'not in this list');
      assert.throws(() => list[method](own, undefined as never), TypeError, 'The node');
    }
    assertSame(list, ['b']);
  }

  for (const [name, depart] of Object.entries(departures)) {
    it(`refuses a node that left by ${name}`, () => {
      const list = new LinkedList(['b']);
      const node = list.unshift('a');
      depart(list, node);
      assertRefused(list, node);
      assertSame([node.value, node.next, node.previous], ['a', undefined, undefined]);
    });
  }

  it("refuses another list's node, and what is no node", () => {
    const list = new LinkedList(['b']);
    assertRefused(list, list.clone().push('a'));
    for (const node of [undefined, 'b', { value: 'b' }])
      assert.throws(() => list.remove(node as never), TypeError, 'The node');
  });

  it('has nodes with a writable value and read-only links', () => {
    const list = new LinkedList([1]);
    const node = list.push(2);
    node.value = 3;
    assertSame(list, [1, 3]);
    assert.throws(() => Object.assign(node, { next: node }), TypeError);
    assert.equal(inspect(node), 'LinkedListNode { value: 3 }');
  });

  it('does not disturb a loop by moving a node beside itself, or to where it is', () => {
    const list = new LinkedList<string>();
    const [a, b] = [list.push('a'), list.push('b')];
    const iterator = list.reversed();
    for (const node of [a, b])
      for (const method of ['moveBefore', 'moveAfter'] as const) list[method](node, node);
    list.moveBefore(a, b);
    list.moveAfter(b, a);
    assertSame(iterator, ['b', 'a']);
  });

  it('keeps nodes valid through sort and reverse', () => {
    const list = new LinkedList([3, 1]);
    const node = list.push(2);
    assertSame([list.sort().firstNode?.next, list.reverse().lastNode?.previous], [node, node]);
    assert.isTrue(list.remove(node));
    assertSame(list, [3, 1]);
    assert.isUndefined(list.findNode((value) => value === 2));
  });

  it('appends in order with one comparison each', () => {
    const counter = counting();
    const list = new LinkedList<number>([], counter);
    for (const value of upTo(100)) list.insertInPlace(value);
    assert.isAtMost(counter.calls, 100);
  });
});
