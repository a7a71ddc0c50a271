import { execFileSync } from 'node:child_process';
import { assert } from 'chai';
import type { Figures } from '../support/heap-use.js';

/**
 * Each case has 100,000 items or steps, or more, so a leak of one slot for each is twice this. Compiled code
 * takes less.
 */
const NOTHING = 400_000;

describe('memory', () => {
  let figures: Figures;
  before(() => {
    // A compiler thread may hold on to any object for a moment.
    const args = ['--import=tsx', '--expose-gc', '--no-concurrent-recompilation', 'spec/support/heap-use.ts'];
    figures = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Figures;
  });

  it('is not kept by reading a queue, once the program has yielded', () => {
    const { iterated, indexed, yielded } = figures.queueReads;
    assert.isBelow(iterated, NOTHING);
    assert.isAbove(indexed, NOTHING);
    assert.isBelow(yielded, NOTHING);
  });

  it('of a queue that was read by index and dropped goes before the program yields', () => {
    assert.isBelow(figures.queueReads.dropped, NOTHING);
  });

  it('of a RankedMap that was cloned and dropped goes at once, in a loop that awaits and in one that does not', () => {
    assert.isBelow(figures.droppedMaps.awaited, NOTHING);
    assert.isBelow(figures.droppedMaps.filled, NOTHING);
  });

  it('is flat under churn, and goes as a container empties', () => {
    for (const { name, churned, full, emptied } of figures.churn) {
      assert.isBelow(churned, NOTHING, name);
      assert.isAbove(full, 3 * NOTHING, name);
      assert.isBelow(emptied, NOTHING, name);
    }
  });

  it('that firstGap takes is about 110 bytes an interval, and goes with the intervals', () => {
    for (const { name, searched, shrunk } of figures.gapSearch) {
      assert.closeTo(searched / 100_000, 110, 30, name);
      assert.isBelow(shrunk, NOTHING, name);
    }
  });
});
