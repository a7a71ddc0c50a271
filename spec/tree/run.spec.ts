import { assert } from 'chai';
import { coderFor } from '../../lib/ordering/coder.js';
import { readOrder } from '../../lib/ordering/ordering.js';
import { codeColumn, slotColumn } from '../../lib/structures/columns.js';
import { Run, runLimits } from '../../lib/structures/tree/run.js';
import { assertSame } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

const coder = coderFor(readOrder<number, number>(undefined), 0);

/** A run beside a plain array, which reports what each change cost. */
class Probe {
  readonly run: Run<number, number>;
  readonly model: number[];
  #looped = 0;

  constructor(numeric: boolean, front: number, size: number, back: number) {
    this.model = upTo(size);
    const capacity = front + size + back;
    const run = (this.run = new Run<number, number>(
      numeric ? codeColumn(capacity) : undefined,
      numeric ? undefined : slotColumn(capacity),
      undefined,
    ));
    run.start = run.end = front;
    for (const value of this.model) run.write(coder, run.end++, value, value, value);
    const push = run['push'].bind(run);
    run['push'] = (from, to, ...entry) => {
      this.#looped += Math.abs(to - from);
      push(from, to, ...entry);
    };
  }

  insert(index: number) {
    const value = -1 - this.model.length;
    this.model.splice(index, 0, value);
    return this.#cost(() => this.run.insert(coder, this.run.start + index, value, value, value));
  }

  remove(index: number, count = 1) {
    this.model.splice(index, count);
    return this.#cost(() =>
      count === 1
        ? this.run.remove(this.run.start + index)
        : this.run.removeMany(this.run.start + index, count),
    );
  }

  /** The entries that a loop moved, or, after reallocating, the spare slots in front and behind. */
  #cost(change: () => void) {
    const { run } = this;
    const { capacity } = run;
    const column = run.codes ?? run.keys;
    this.#looped = 0;
    change();
    assertSame((run.codes ?? run.keys ?? []).slice(run.start, run.end), this.model);
    if (column !== (run.codes ?? run.keys)) return [run.start, run.capacity - run.end];
    assert.equal(run.capacity, capacity);
    return this.#looped;
  }
}

const references = (front: number, size: number, back: number) => new Probe(false, front, size, back);
const numbers = (front: number, size: number, back: number) => new Probe(true, front, size, back);

describe('a run', () => {
  for (const numeric of [true, false]) {
    it(`of ${numeric ? 'numbers' : 'references'} agrees with an array up to its limit and back`, () => {
      const random = new Random();
      const probe = new Probe(numeric, 0, 1, 3);
      const place = (size: number) => random.pick([0, size, random.below(size), random.below(size)]);
      while (probe.model.length < (numeric ? runLimits.numbers : runLimits.references)) {
        probe.insert(place(probe.model.length));
        if (random.below(4) === 0) probe.remove(place(probe.model.length - 1));
      }
      assert.equal(probe.run.capacity, probe.run.limit);
      while (probe.model.length > 3) probe.remove(place(probe.model.length - 3), random.pick([1, 1, 3]));
    });
  }

  it('moves nothing at its ends, and otherwise the shorter side that has room', () => {
    assertSame(
      [0, 60, 10, 55].map((index) => references(5, 60, 5).insert(index)),
      [0, 0, 10, 5],
    );
    assertSame([references(0, 60, 5).insert(10), references(5, 60, 0).insert(55)], [50, 55]);
    assertSame(
      [0, 59, 10, 50, 29, 30].map((index) => references(5, 60, 5).remove(index)),
      [0, 0, 10, 9, 29, 29],
    );
  });

  it('reallocates with room where it is growing, but never beyond its limit', () => {
    const hasRoomAfter = (probe: Probe, index: number) =>
      (probe.insert(index) as number[]).map((spare) => spare > 0);
    assert.deepEqual(hasRoomAfter(references(5, 60, 0), 60), [false, true]);
    assert.deepEqual(hasRoomAfter(references(0, 60, 5), 0), [true, false]);
    assert.deepEqual(hasRoomAfter(numbers(0, 200, 0), 150), [true, true]);
    const nearlyFull = references(0, runLimits.references - 2, 0);
    nearlyFull.insert(0);
    assert.isAtMost(nearlyFull.run.capacity, runLimits.references);
  });

  it('never takes more than twice the slots that it needs', () => {
    for (const size of [1, 4, 24, 60])
      for (const index of [0, size >> 1, size]) {
        const probe = references(0, size, 0);
        probe.insert(index);
        assert.isAtMost(probe.run.capacity, 2 * size);
      }
    const half = references(5, 96, 0).run;
    half.keepOnly(53, 101);
    assert.isBelow(half.capacity, 2 * half.size);
  });

  it('uses the room on its other side while it is short', () => {
    for (const [probe, index] of [
      [references(5, 4, 0), 4],
      [references(0, 4, 5), 0],
    ] as const) {
      probe.insert(index);
      assert.equal(probe.run.capacity, 9);
    }
  });
});
