import { assert } from 'chai';
import { Deque, IndexedList, LinkedList, type ILinkedListNode } from '../../lib/index.js';
import { assertSame } from './fixtures.js';
import { checkTreeStructure, freezeShared, treeOf } from './invariants.js';
import type { Entry, Model, Scenario } from './model.js';
import { deleteSlice } from './tree-actions.js';

function sequenceScenario(
  model: Model,
  sequence: Deque<unknown> | LinkedList<unknown> | IndexedList<unknown>,
): Scenario {
  const { random } = model;
  const shared = model.sharedActions(sequence);
  const adding = (action: (entry: Entry) => void) => () => action(model.probe());
  return {
    container: sequence,
    grow: [
      adding((entry) => {
        sequence[random.pick(['push', 'add'] as const)](entry.item);
        model.entries.push(entry);
      }),
      adding((entry) => {
        sequence.unshift(entry.item);
        model.entries.unshift(entry);
      }),
      adding((entry) => {
        const index = random.below(sequence.size + 1);
        sequence.insertAt(index, entry.item);
        model.entries.splice(index, 0, entry);
      }),
      () => {
        const batch = model.batch();
        sequence.addAll(batch.map((entry) => entry.item));
        model.entries.push(...batch);
      },
    ],
    shrink: [
      ...shared.shrink,
      () => {
        const entry = model.probe();
        assert.equal(sequence.delete(entry.item), model.removeFound(model.indexOfItem(entry)));
      },
    ],
    other: [
      ...shared.other,
      adding((entry) => {
        if (random.below(5) > 0) return;
        sequence.sort();
        model.entries.sort((a, b) => a.rank - b.rank);
        const index = model.insertSorted(entry);
        const place = sequence.insertInPlace(entry.item);
        if (typeof place === 'number') assert.equal(place, index);
        else assert.strictEqual(place.value, entry.item);
      }),
    ],
    verify: () => assertSame(sequence, model.items),
  };
}

export function dequeScenario(
  model: Model,
  deque: Deque<unknown> | IndexedList<unknown> = new Deque<unknown>([], model.kind.order),
): Scenario {
  const scenario = sequenceScenario(model, deque);
  scenario.other.push(() => {
    const steps = model.random.below(41) - 20;
    deque.rotate(steps);
    if (deque.size === 0) return;
    model.entries.push(...model.entries.splice(0, ((-steps % deque.size) + deque.size) % deque.size));
    const index = model.random.below(deque.size);
    model.entries[index] = model.entry();
    deque.setAt(index, model.entries[index].item);
  });
  return scenario;
}

export function indexedScenario(
  model: Model,
  list = new IndexedList<unknown>([], model.kind.order),
): Scenario {
  const { random } = model;
  const { grow, shrink, other, verify } = dequeScenario(model, list);
  const anyIndex = () => random.below(2 * list.size + 5) - list.size - 2;
  const itemsOf = (entries: Entry[]) => entries.map((entry) => entry.item);
  const splice = (count: number, batch: Entry[]) => {
    const start = anyIndex();
    assertSame(
      list.splice(start, count, ...itemsOf(batch)),
      itemsOf(model.entries.splice(start, count, ...batch)),
    );
  };
  const double = () => {
    if (list.size > 150) return;
    list.addAll(list);
    model.entries.push(...model.entries);
  };
  const insertAll = () => {
    const index = random.below(list.size + 1);
    const isItself = list.size < 150 && random.below(4) === 0;
    const batch = isItself ? [...model.entries] : model.batch();
    const items = itemsOf(batch);
    list.insertAll(index, isItself ? list : random.pick([items, items.values(), new IndexedList(items)]));
    model.entries.splice(index, 0, ...batch);
  };
  const move = () => {
    if (list.size === 0) return;
    const [from, to] = [random.below(list.size), random.below(list.size)];
    list.move(from, to);
    model.entries.splice(to, 0, ...model.entries.splice(from, 1));
  };
  const rotate = () => {
    const count = random.below(list.size + 1);
    list.rotate(-count);
    model.entries.push(...model.entries.splice(0, count));
  };
  return {
    container: list,
    grow: [...grow, () => splice(random.below(3), model.batch())],
    shrink: [
      ...shrink,
      () => splice(random.below(40), random.below(2) ? [] : [model.entry()]),
      () => deleteSlice(model, list),
    ],
    other: [...other, move, move, rotate, double, insertAll],
    verify() {
      freezeShared(treeOf(list));
      checkTreeStructure(treeOf(list));
      verify();
    },
  };
}

export function listScenario(model: Model): Scenario {
  const list = new LinkedList<unknown>([], model.kind.order);
  const scenario = sequenceScenario(model, list);
  const atNode = (action: (node: ILinkedListNode<unknown>, index: number, entry: Entry) => void) => () => {
    const index = model.random.below(list.size);
    let node = list.firstNode;
    for (let step = 0; step < index; step++) node = node?.next;
    if (node) action(node, index, model.entry());
  };
  const moveBeside = atNode((node, from) =>
    atNode((target, at) => {
      const isAfter = model.random.below(2) === 0;
      list[isAfter ? 'moveAfter' : 'moveBefore'](node, target);
      if (from === at) return;
      assert.strictEqual(isAfter ? target.next : target.previous, node);
      model.entries.splice(at + Number(isAfter) - Number(from < at), 0, ...model.entries.splice(from, 1));
    })(),
  );
  scenario.grow.push(
    atNode((node, index, entry) => {
      assert.strictEqual(list.insertBefore(node, entry.item), node.previous);
      model.entries.splice(index, 0, entry);
    }),
    atNode((node, index, entry) => {
      assert.strictEqual(list.insertAfter(node, entry.item), node.next);
      model.entries.splice(index + 1, 0, entry);
    }),
  );
  scenario.shrink.push(atNode((node, index) => assert.equal(list.remove(node), model.removeFound(index))));
  scenario.other.push(
    moveBeside,
    moveBeside,
    atNode((node, index) => {
      list.moveToFront(node);
      model.entries.unshift(...model.entries.splice(index, 1));
    }),
    atNode((node, index) => {
      list.moveToBack(node);
      assert.strictEqual(list.lastNode, node);
      model.entries.push(...model.entries.splice(index, 1));
    }),
    () => {
      list.reverse();
      model.entries.reverse();
    },
  );
  return scenario;
}
