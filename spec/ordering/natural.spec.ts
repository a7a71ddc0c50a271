import { runInNewContext } from 'node:vm';
import { assert } from 'chai';
import fc from 'fast-check';
import { SortedList, SortedSet, ascending, descending, type NaturallyOrdered } from '../../lib/index.js';
import { assertSame, containers } from '../support/fixtures.js';
import { Random } from '../support/random.js';

class Version {
  constructor(readonly number: number) {}
  compareTo(other: Version) {
    return this.number - other.number;
  }
}

const ascendingByKind: Record<string, NaturallyOrdered[]> = {
  numbers: [-Infinity, -5n, -1.5, 0, 1n, 2, 10n ** 400n, Infinity],
  strings: [
    '',
    '\0',
    '\0\0',
    '10',
    '9',
    'Z',
    'a',
    'abcdefg',
    'abcdefg\0',
    'abcdefgh',
    '\x7f',
    '\x7fz',
    '\x80',
    'éz',
    'üa',
    '😀',
    '\uffff',
  ],
  booleans: [false, true],
  dates: [new Date(-1), new Date(0), runInNewContext('new Date(5)') as Date],
  arrays: [[], [1], [1, 'a'], [1, 'a', [true]], [1, 'b'], [2]],
  'byte arrays': [
    new Uint8Array(),
    Buffer.from([1]),
    Uint8Array.of(1, 0),
    runInNewContext('Uint8Array.of(200)') as Uint8Array,
  ],
  comparables: [new Version(1), new Version(2)],
};

const cyclic: unknown[] = [];
cyclic.push(cyclic, cyclic);
const unorderable = [
  NaN,
  new Date(NaN),
  null,
  undefined,
  {},
  Object.create(null),
  Symbol('s'),
  () => 1,
  [1, NaN],
  [[null]],
  cyclic,
  new Float64Array(1),
  Object(1),
];

describe('natural order', () => {
  for (const [kind, values] of Object.entries(ascendingByKind)) {
    it(`orders ${kind}`, () => {
      values.forEach((a, i) =>
        values.forEach((b, j) => assert.equal(Math.sign(ascending(a, b)), Math.sign(i - j))),
      );
      const shuffled = new Random().shuffled(values);
      assertSame(new SortedSet(shuffled), values);
      assertSame(
        shuffled.reduce((set, value) => set.add(value), new SortedSet([], descending)),
        values.toReversed(),
      );
    });

    it(`keeps ${kind} apart from other kinds`, () => {
      const others = Object.values(ascendingByKind).filter((other) => other !== values);
      for (const { make } of containers) {
        for (const stranger of others.map((other) => other[1])) {
          const collection = make(values.slice(0, 1));
          assert.throws(
            () => collection.insertInPlace(stranger),
            TypeError,
            `among ${kind}: convert it, or pass a comparer`,
          );
          assertSame(
            [collection.has(stranger), collection.delete(stranger), collection.size],
            [false, false, 1],
          );
        }
      }
    });
  }

  it('orders any strings by code unit', () => {
    const text = fc.string({
      unit: fc.constantFrom('\0', 'a', '~', '\x7f', '\x80', 'é', '\uffff'),
      maxLength: 10,
    });
    fc.assert(
      fc.property(fc.array(text, { size: 'medium' }), (texts) =>
        assertSame(new SortedList(texts), texts.toSorted()),
      ),
    );
  });

  it('orders any doubles, stably', () => {
    const doubles = fc.array(fc.double({ noNaN: true }), { size: 'medium' });
    fc.assert(
      fc.property(doubles, (values) =>
        assertSame(
          new SortedList(values),
          values.toSorted((a, b) => Number(a > b) - Number(a < b)),
        ),
      ),
    );
  });

  it('refuses to store what has no order, even first', () => {
    for (const { make, ordered } of containers) {
      for (const value of unorderable) {
        for (const order of [undefined, descending as never]) {
          assert.throws(() => make([], order).insertInPlace(value as never), TypeError, 'no natural order');
          assert.throws(() => make<unknown>([1], order).insertInPlace(value), TypeError, 'no natural order');
          if (ordered) assert.throws(() => make([value], order), TypeError, 'no natural order');
        }
      }
    }
  });

  it('finds nothing when asked about what has no order, but refuses it as a bound', () => {
    for (const items of [[], [1, 2], ['a'], [[1, 2]]]) {
      for (const sorted of [new SortedSet<unknown>(items), new SortedList<unknown>(items)]) {
        for (const value of unorderable) {
          assertSame(
            [
              sorted.has(value),
              sorted.hasKey(value),
              sorted.get(value),
              sorted.indexOf(value),
              sorted.delete(value),
              sorted.deleteKey(value),
            ],
            [false, false, undefined, -1, false, false],
          );
          for (const method of ['lowerBound', 'upperBound', 'floor', 'ceiling', 'lower', 'higher'] as const) {
            assert.throws(() => sorted[method](value), TypeError, 'no natural order');
          }
        }
      }
    }
    assert.isFalse(new SortedSet([[1, 'a']]).has([1, 2]));
  });

  it('keeps the kinds apart within arrays', () => {
    assert.throws(() => ascending(['1'], [2]), TypeError, 'among numbers');
    assert.throws(() => ascending([2], ['1']), TypeError, 'among strings');
  });

  it('takes a date or an array with a compareTo for a comparable', () => {
    for (const make of [(value: number) => new Date(value), (value: number) => [value]]) {
      const set = new SortedSet<NaturallyOrdered>([make(1), make(3)]);
      assert.throws(() => set.add(Object.assign(make(2), { compareTo: () => 0 })), TypeError, 'Cannot order');
    }
  });

  it('shows the value and the remedy', () => {
    assert.throws(
      () => new SortedSet<unknown>([1]).add('7'),
      'Cannot order "7" (a string) among numbers: convert it, or pass a comparer.',
    );
    assert.throws(() => ascending(1, null as never), /null.*nullsFirst or nullsLast/);
    assert.throws(() => ascending({ id: 1 } as never, 1), /{id}.*pass a key or a comparer/);
    assert.throws(
      () => ascending(new Version(NaN), new Version(1)),
      TypeError,
      'must return a number, not NaN',
    );
  });
});
