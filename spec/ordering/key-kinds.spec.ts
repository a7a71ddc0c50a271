import { sorted } from '../../lib/index.js';
import { assertSame } from '../support/fixtures.js';
import { keyKinds } from '../support/key-kinds.js';
import { upTo } from '../support/random.js';

describe('the keys that the models draw', () => {
  for (const { name, make, order } of keyKinds) {
    it(`rise with their ranks, without ties: ${name}`, () => {
      const items = upTo(6011).map((index) => make(index - 10));
      assertSame(sorted(items.toReversed(), order), items);
    });
  }
});
