import { assert } from 'chai';
import fc from 'fast-check';
import { SortedList, SortedMap, SortedSet, descending } from '../../lib/index.js';
import { applyChanges, commonLength } from '../support/changes.js';
import { assertSame, byKey, counting, item, withRunLimit } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

describe('changesSince', () => {
  it('gives edits that a UI can splice in', () => {
    for (const Class of [SortedSet, SortedList] as (typeof SortedSet)[]) {
      assert.deepEqual(
        [...new Class([5, 10, 30, 40]).changesSince(new Class([10, 20, 30]))],
        [
          { type: 'added', index: 0, item: 5 },
          { type: 'removed', index: 2, item: 20 },
          { type: 'added', index: 3, item: 40 },
        ],
      );
    }
  });

  it('counts an overwrite as a change, unless it is the same value', () => {
    const map = new SortedMap([
      ['a', 1],
      ['b', NaN],
      ['c', 0],
    ]);
    const older = map.clone();
    map.set('a', 2).set('b', NaN).set('c', -0);
    assert.deepEqual(
      [older.get('a'), ...map.changesSince(older)],
      [1, { type: 'changed', index: 0, item: ['a', 2], previous: ['a', 1] }],
    );
    const [first, second] = [item('first', 1), item('second', 1)];
    const [change] = new SortedSet([second], byKey).changesSince(new SortedSet([first], byKey));
    assert.deepEqual(change, { type: 'changed', index: 0, item: second, previous: first });
    assertSame(new SortedMap([[[1], 'same']]).changesSince(new SortedMap([[[1], 'same']])), []);
  });

  it('describes both as they were at the call, and works lazily', () => {
    const counter = counting();
    const [older, newer] = [upTo(100), upTo(100).map((value) => value + 0.5)].map(
      (items) => new SortedSet(items, counter),
    );
    const [before, after] = [older.toArray(), newer.toArray()];
    counter.calls = 0;
    const changes = newer.changesSince(older);
    const first = changes.next().value;
    assert.equal(counter.calls, 1);
    older.clear();
    newer.deleteAt(50);
    assertSame(applyChanges(before, [first as never, ...changes]), after);
  });

  it('refuses another class or order at once', () => {
    const set = new SortedSet([1]);
    for (const other of [new SortedList([1]), new SortedMap([[1, 1]]), new Set([1]), undefined])
      assert.throws(() => set.changesSince(other as never), TypeError, 'must be a SortedSet too');
    for (const order of [descending, { key: Number }, (a: number, b: number) => a - b])
      assert.throws(() => set.changesSince(new SortedSet([1], order)), TypeError, 'another order');
    assertSame(set.changesSince(new (class extends SortedSet<number> {})([1])), []);
  });

  it('reports no item of a list that stayed among its ties', () => {
    const pool = upTo(8).map((index) => item(String(index), index >> 2));
    const lists = fc
      .array(fc.constantFrom(...pool), { maxLength: 25, size: 'max' })
      .map((items) => new SortedList(items, byKey));
    const property = fc.property(lists, lists, (older, newer) => {
      const changes = [...newer.changesSince(older)];
      assertSame(applyChanges(older.toArray(), changes), newer.toArray());
      assert.lengthOf(changes, older.size + newer.size - 2 * commonLength(older.toArray(), newer.toArray()));
    });
    withRunLimit(4, () => fc.assert(property));
  });

  it('gives just the differences between large clones, even if everything ties', () => {
    withRunLimit(8, () => {
      const random = new Random();
      for (const keyOf of [(index: number) => index, () => 0]) {
        const older = new SortedList(
          upTo(20_000).map((index) => item('old', keyOf(index))),
          byKey,
        );
        const newer = older.clone().add(item('new', keyOf(7)));
        for (let count = 0; count < 4; count++) newer.deleteAt(5000 * count + 100 + random.below(1000));
        for (const [from, to] of [
          [older, newer],
          [newer, older],
        ]) {
          const changes = [...to.changesSince(from)];
          assert.lengthOf(changes, 5);
          assertSame(applyChanges(from.toArray(), changes), to.toArray());
        }
      }
    });
  });

  it('steps over runs of one repeated number', () => {
    const older = new SortedList([...upTo(3000).fill(5), 6]);
    const newer = older.clone();
    newer.shift();
    assert.deepEqual([...newer.changesSince(older)], [{ type: 'removed', index: 2999, item: 5 }]);
  });
});
