import { assert } from 'chai';
import { patchesSince, reviseRun, type RevisedRun } from '../../lib/structures/tree/revisions.js';
import { assertSame } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

const tree = { size: 0, hasTotals: true, keptTotals: undefined, share() {} };
const freshRun = (): RevisedRun => ({ start: 0, runRevision: -1, edits: undefined });

describe("a run's log", () => {
  it('gives patches that lie apart, and keep every entry that no edit touched', () => {
    const random = new Random();
    for (let round = 0; round < 2000; round++) {
      const old = upTo(random.below(20));
      const run = [...old];
      const logged = freshRun();
      for (let edits = 1 + random.below(8); edits > 0; edits--) {
        const [at, added] = [random.below(run.length + 1), random.below(3)];
        const { length: removed } = run.splice(at, random.below(4), ...upTo(added).fill(-1));
        reviseRun(tree, logged, at, removed, added);
      }
      let limit = Infinity;
      for (const { start, end, added } of patchesSince(logged.edits, -1)?.toReversed() ?? assert.fail()) {
        assert.isTrue(start <= end && end < limit);
        old.splice(start, end - start, ...upTo(added).fill(-1));
        limit = start;
      }
      assertSame(old, run);
    }
  });

  it('stays short, and always has the latest edit', () => {
    const logged = freshRun();
    const revisions: number[] = [];
    while (revisions.length < 200) {
      revisions.unshift(logged.runRevision);
      reviseRun(tree, logged, 0, 1, 1);
      assert.deepEqual(patchesSince(logged.edits, revisions[0]), [{ start: 0, end: 1, added: 1 }]);
      assert.isUndefined(patchesSince(logged.edits, revisions[32]));
    }
  });
});
