import { assert } from 'chai';
import { PriorityQueue, type IQueueHandle } from '../../lib/index.js';
import { Editor } from './edits.js';
import { assertSame } from './fixtures.js';
import type { Entry, Model, Scenario } from './model.js';

export function queueScenario(model: Model): Scenario {
  const { random } = model;
  const queue = new PriorityQueue<unknown>([], model.kind.order);
  const tracked: { handle: IQueueHandle<unknown>; entry: Entry }[] = [];
  const shared = model.sharedActions(queue);
  const withHandle = (action: (kept: (typeof tracked)[0], index: number) => void) => () => {
    if (tracked.length === 0) return;
    const kept = random.pick(tracked);
    action(kept, model.entries.indexOf(kept.entry));
  };
  const editor = new Editor(model);
  // An entry that is updated is a new arrival, so it is noted again.
  const arrivals = new Map<Entry, number>();
  let arrived = 0;
  const arrive = (entry: Entry) => {
    arrivals.set(entry, arrived++);
    model.insertSorted(entry);
  };
  const reorder = () => {
    for (let count = queue.size === 0 ? 0 : random.below(12); count > 0; count--)
      editor.edit(random.pick(model.entries).item);
    queue.reorder();
    model.entries.sort((a, b) => a.rank - b.rank || Number(arrivals.get(a)) - Number(arrivals.get(b)));
  };
  const pop = () => {
    assert.strictEqual(queue.peek(), model.entries.at(0)?.item);
    assert.strictEqual(queue.pop(), model.entries.shift()?.item);
  };

  return {
    container: queue,
    grow: [
      () => {
        const entry = { ...model.probe() };
        arrive(entry);
        assert.equal(
          random.below(2) ? queue.push(entry.item) : queue.add(entry.item).size,
          model.entries.length,
        );
      },
      () => {
        const entry = model.entry();
        arrive(entry);
        tracked.push({ handle: queue.insertInPlace(entry.item), entry });
        if (tracked.length > 40) tracked.shift();
      },
      () => {
        const batch = model.batch();
        queue.addAll(batch.map((entry) => entry.item));
        for (const entry of batch) arrive({ ...entry });
      },
    ],
    shrink: [
      ...shared.shrink,
      () => {
        for (let count = random.below(20); count > 0; count--) pop();
      },
      withHandle(({ handle }, index) => assert.equal(queue.remove(handle), model.removeFound(index))),
      () => {
        const entry = model.probe();
        assert.equal(queue.delete(entry.item), model.removeFound(model.indexOfItem(entry)));
      },
    ],
    other: [
      ...shared.other,
      reorder,
      withHandle((kept, index) => {
        if (!model.removeFound(index)) {
          assert.throws(() => queue.update(kept.handle), /not in this queue/);
          return;
        }
        const fresh = random.below(3) > 0;
        if (fresh) kept.entry = model.entry();
        queue.update(kept.handle, fresh ? kept.entry.item : undefined);
        arrive(kept.entry);
      }),
    ],
    verify() {
      assertSame(queue.clone().drain(), model.items);
      for (const { handle, entry } of tracked)
        assertSame([handle.queued, handle.item], [model.entries.includes(entry), entry.item]);
    },
  };
}
