import { assert } from 'chai';
import { SortedList, SortedMap, SortedSet, by } from '../../lib/index.js';
import { addEach, assertSame, counting } from '../support/fixtures.js';
import { upTo } from '../support/random.js';

describe('batches', () => {
  it('never merge a large batch of another kind by its codes', () => {
    const set = new SortedSet<number | Date>(upTo(200).map((time) => new Date(time)));
    assert.throws(() => set.addAll(upTo(200).map((value) => value + 0.5)), TypeError, 'among dates');
  });

  it('pass the stored key to the function that combines a large batch', () => {
    const pairs = upTo(200).map((key) => [key, 0] as const);
    assertSame(
      new SortedMap<number, number>(pairs).merge(pairs, (_old, _added, key) => key).values(),
      upTo(200),
    );
  });

  it('load sorted input, and take a sorted feed with repeats, in one comparison an item', () => {
    const feed = upTo(300).map((index) => index >> 1);
    const loads: ((counter: ReturnType<typeof counting>) => unknown)[] = [
      (counter) => new SortedSet(upTo(300), counter),
      (counter) => new SortedList(feed, counter),
      (counter) => addEach(new SortedSet<number>([], counter), feed),
      (counter) => addEach(new SortedList<number>([], counter) as never, feed),
    ];
    for (const load of loads) {
      const counter = counting();
      load(counter);
      assert.isAtMost(counter.calls, 300);
    }
  });

  it('merge a large batch in a few comparisons an entry, and insert a small one', () => {
    const callsToAdd = (count: number) => {
      const counter = counting();
      const set = new SortedSet(upTo(2000), counter);
      counter.calls = 0;
      set.addAll(upTo(count).map((index) => (index * 2000) / count + 0.5));
      return counter.calls;
    };
    assert.isBelow(callsToAdd(1000), 6000);
    assert.isBelow(callsToAdd(10), 150);
  });

  it('refuse sorted input that goes on in another kind', () => {
    assert.throws(() => new SortedSet<unknown>([1n, 2n, '3']), TypeError, 'among numbers');
    assert.throws(
      () =>
        new SortedSet(
          [[1], [2], ['3']],
          by(([lead]) => lead),
        ),
      TypeError,
      'among numbers',
    );
  });
});
