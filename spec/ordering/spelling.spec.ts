import { assert } from 'chai';
import fc from 'fast-check';
import { compareNatural } from '../../lib/ordering/natural.js';
import { MOST_DIGITS, shapeOf, spell } from '../../lib/ordering/spelling.js';
import { codeUnder, compareDigits, stemBetween } from '../../lib/ordering/stem.js';
import '../support/random.js';

const units = fc.constantFrom(
  0,
  1,
  97,
  126,
  127,
  128,
  129,
  0x430,
  11_147,
  11_148,
  11_149,
  0x4e00,
  47_247,
  47_248,
  0xffff,
);
const texts = fc.array(units, { maxLength: 9 }).map((all) => String.fromCharCode(...all));
const huge = 2n ** 53n;
const numbers = fc.oneof(
  fc.constantFrom(
    0,
    -0,
    1,
    -1,
    0.5,
    1.5,
    -0.5,
    2 ** 53,
    -(2 ** 53),
    1e300,
    Infinity,
    -Infinity,
    huge,
    huge + 1n,
    -huge - 1n,
    2n ** 120n + 1n,
    2n ** 120n,
    7n,
  ),
  fc.double({ noNaN: true }),
);
const bytes = fc.array(fc.constantFrom(0, 1, 255), { maxLength: 13 }).map((all) => Uint8Array.from(all));
const dates = fc.integer({ min: -2, max: 2 }).map((time) => new Date(time));

/** Keys that share a beginning, as neighbours do. */
const families: Record<string, fc.Arbitrary<unknown[]>> = {
  strings: fc
    .tuple(texts, fc.array(texts, { minLength: 3 }))
    .map(([stem, ends]) => ends.map((end) => stem + end)),
  bytes: fc
    .tuple(bytes, fc.array(bytes, { minLength: 3 }))
    .map(([stem, ends]) => ends.map((end) => Uint8Array.of(...stem, ...end))),
  'tuples of numbers': fc.array(fc.tuple(numbers, numbers, numbers), { minLength: 3 }),
  'mixed tuples': fc.array(fc.tuple(fc.boolean(), dates, texts, bytes, numbers), { minLength: 3 }),
};

describe('the digits of keys', () => {
  for (const [name, family] of Object.entries(families)) {
    for (const direction of [1, -1]) {
      it(`put ${name} in exactly their order, going ${direction > 0 ? 'up' : 'down'}, and so do their codes`, () => {
        const property = fc.property(family, (given) => {
          const compare = (a: unknown, b: unknown) => Math.sign(compareNatural(a, b)) * direction || 0;
          const keys = given.toSorted(compare);
          const shape = shapeOf(keys[0], direction);
          const spelt = keys.map((key) => spell(key, shape, MOST_DIGITS) as number[]);
          const stem = stemBetween(spelt[1], spelt[spelt.length - 2]);
          for (let at = 1; at < keys.length; at++) {
            assert.equal(
              compareDigits(spelt[at], spelt[at - 1], MOST_DIGITS),
              compare(keys[at], keys[at - 1]),
            );
            assert.isAtLeast(codeUnder(stem, spelt[1], spelt[at]), codeUnder(stem, spelt[1], spelt[at - 1]));
            for (const count of [1, 2, 3])
              assert.deepEqual(spell(keys[at], shape, count)?.slice(0, count), spelt[at].slice(0, count));
          }
        });
        fc.assert(property);
      });
    }
  }

  it('put a tuple before those that extend it, and leave out what has no digits', () => {
    const shape = shapeOf([1, 2, [3], 4], 1);
    assert.deepEqual(spell([1], shape, 3)?.slice(0, 3), [1, -Infinity, -Infinity]);
    assert.deepEqual(spell([1, 2, [3], 4], shape, 3)?.slice(0, 3), [1, 2, -Infinity]);
    assert.deepEqual(spell([1], shapeOf([1, 2], -1), 2)?.slice(0, 2), [-1, Infinity]);
  });

  it('are refused for a key of another shape', () => {
    const comparable = Object.assign([1], { compareTo: () => 0 });
    for (const misfit of ['a', 1, null, [NaN], ['1'], [1, 2], [1, 'a', 5], [10n ** 400n], comparable])
      assert.isUndefined(spell(misfit, shapeOf([1, 'a', new Date(0)], 1), 5));
    for (const misfit of [1, ['a'], new Uint8Array()]) assert.isUndefined(spell(misfit, shapeOf('a', 1), 5));
  });
});
