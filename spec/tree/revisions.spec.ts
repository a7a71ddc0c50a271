import { assert } from 'chai';
import { logEdit, patchesSince, type Edit } from '../../lib/structures/tree/revisions.js';
import { assertSame } from '../support/fixtures.js';
import { Random, upTo } from '../support/random.js';

describe("a run's log", () => {
  it('gives patches that lie apart, and keep every entry that no edit touched', () => {
    const random = new Random();
    for (let round = 0; round < 2000; round++) {
      const old = upTo(random.below(20));
      const run = [...old];
      let log: Edit | undefined;
      for (const revision of upTo(1 + random.below(8))) {
        const [at, added] = [random.below(run.length + 1), random.below(3)];
        const { length: removed } = run.splice(at, random.below(4), ...upTo(added).fill(-1));
        log = logEdit(log, revision, at, removed, added);
      }
      let limit = Infinity;
      for (const { start, end, added } of patchesSince(log, 0)?.toReversed() ?? assert.fail()) {
        assert.isTrue(start <= end && end < limit);
        old.splice(start, end - start, ...upTo(added).fill(-1));
        limit = start;
      }
      assertSame(old, run);
    }
  });

  it('stays short, and always has the latest edit', () => {
    let log: Edit | undefined;
    for (const revision of upTo(200)) {
      log = logEdit(log, revision, 0, 1, 1);
      assert.deepEqual(patchesSince(log, revision), [{ start: 0, end: 1, added: 1 }]);
      assert.isUndefined(patchesSince(log, revision - 32));
    }
  });
});
