import { assert } from 'chai';
import { Ring } from '../../lib/structures/ring.js';
import { ScanIterator } from '../../lib/structures/scan-iterator.js';
import { assertSame } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

const PAGE = 2048;

const pagesOf = <T>(ring: Ring<T>) => ring['pages'].filter((page) => page !== undefined);

/** A ring beside a map from position to item. */
class Probe {
  readonly ring = new Ring<number>();
  readonly #items = new Map<number, number>();
  #first = 0;
  #next = 0;

  add(atFront: boolean) {
    const item = this.#next++;
    this.#items.set(atFront ? --this.#first : this.#first + this.#items.size, item);
    if (atFront) this.ring.unshift(item);
    else this.ring.push(item);
  }

  take(atFront: boolean) {
    const position = atFront ? this.#first++ : this.#first + this.#items.size - 1;
    if ((atFront ? this.ring.shift() : this.ring.pop()) !== this.#items.get(position))
      assert.fail('wrong item');
    this.#items.delete(position);
  }

  check() {
    const { ring } = this;
    assertSame(
      new ScanIterator(ring.scan(1)),
      upTo(this.#items.size).map((index) => this.#items.get(this.#first + index)),
    );
    const slots = [...pagesOf(ring), ring['spare'] ?? []].flatMap((page) =>
      Array.from<number | undefined>(page),
    );
    assert.lengthOf(
      slots.filter((slot) => slot !== undefined),
      ring.size,
      'nothing removed is kept',
    );
    assert.isAtMost(slots.length, ring.size + 3 * PAGE);
    assert.isAtMost(slots.length, Math.max(64, 32 * (ring.size + 1)));
  }
}

describe('the ring', () => {
  for (const [addsAtFront, takesAtFront] of [
    [false, true],
    [true, false],
    [false, false],
    [true, true],
  ]) {
    it(`grows over pages at the ${addsAtFront ? 'front' : 'back'}, and shrinks at the ${takesAtFront ? 'front' : 'back'}`, () => {
      const random = new Random();
      const probe = new Probe();
      for (const size of [
        100,
        PAGE,
        PAGE + 1,
        7 * PAGE + 1,
        500,
        2 * PAGE,
        3,
        16 * PAGE,
        2 * PAGE,
        1000,
        0,
      ]) {
        // One step in four goes the other way, so that the ends move round and hover at page edges.
        while (probe.ring.size !== size) {
          const grows = probe.ring.size === 0 || probe.ring.size < size === random.below(4) > 0;
          if (grows) probe.add(addsAtFront);
          else probe.take(takesAtFront);
        }
        probe.check();
      }
    });
  }

  it('goes round at every size that just fits, without new pages', () => {
    for (const size of [PAGE - 1, PAGE, PAGE + 1, 7 * PAGE]) {
      for (const forward of [true, false]) {
        const probe = new Probe();
        // Coming down from a larger size is the only way to a lone page of full size.
        upTo(Math.max(size, PAGE + 1)).forEach(() => probe.add(false));
        if (size <= PAGE) while (probe.ring.size > 1000) probe.take(true);
        while (probe.ring.size < size) probe.add(true);
        const seen = new Set<number[]>();
        for (let step = 0; step < 9 * PAGE; step++) {
          probe.take(forward);
          probe.add(!forward);
          if (step % 1024 === 0) pagesOf(probe.ring).forEach((page) => seen.add(page));
        }
        probe.check();
        assert.isAtMost(seen.size, size / PAGE + 2);
      }
    }
  });

  it('inserts and removes across pages, and starts afresh when cleared', () => {
    const random = new Random();
    const array = upTo(3 * PAGE);
    const ring = new Ring<number>();
    for (const item of array) ring.push(item);
    for (let step = 0; step < 60; step++) {
      const [to, from] = [random.below(array.length), random.below(array.length)];
      ring.insert(to, -step);
      array.splice(to, 0, -step);
      assert.equal(ring.remove(from), array.splice(from, 1)[0]);
    }
    assertSame(new ScanIterator(ring.scan(-1)), array.reverse());
    ring.clear();
    ring.push(7);
    assertSame([pagesOf(ring).length, pagesOf(ring)[0].length, ring.pop()], [1, 4, 7]);
  });
});
