// Jest and Vitest both run this file.
/* global test, expect, require */
/* eslint-disable @typescript-eslint/no-require-imports -- Jest needs CommonJS, unless it is given a flag. */
const nodeAssert = require('node:assert');
const fastDeepEqual = require('fast-deep-equal');
const lodash = require('lodash');
const library = require('sorted-collections');

const checks = {
  toEqual: (a, b) => expect(a).toEqual(b),
  toStrictEqual: (a, b) => expect(a).toStrictEqual(b),
  toContainEqual: (a, b) => expect([a]).toContainEqual(b),
  toMatchObject: (a, b) => expect({ held: a }).toMatchObject({ held: b }),
  toHaveProperty: (a, b) => expect({ held: a }).toHaveProperty('held', b),
  deepStrictEqual: nodeAssert.deepStrictEqual,
  'fast-deep-equal': (a, b) => nodeAssert.ok(fastDeepEqual(a, b)),
};

const classes = Object.entries(library).filter(([name]) => /^[A-Z]/.test(name));

for (const [name, Class] of classes) {
  const hasIntervals = name.startsWith('Interval');
  const elementOf = (n) =>
    hasIntervals ? { start: n, end: n + 0.5, value: n } : name.endsWith('Map') ? [n, n] : n;
  const make = (numbers) => new Class(numbers.map(elementOf));
  const views = {
    [name]: make,
    ...(!hasIntervals && { [`a range of a ${name}`]: (numbers) => make([0, ...numbers]).range({ from: 1 }) }),
  };
  for (const [kind, view] of Object.entries(views)) {
    test(`${kind} is equal by its items alone`, () => {
      for (const check of Object.values(checks)) {
        check(view([1, 2]), view([1, 2]));
        for (const other of [[], [1], [1, 3], [1, 2, 3]]) {
          expect(() => check(view([1, 2]), view(other))).toThrow();
          expect(() => check(view(other), view([1, 2]))).toThrow();
        }
      }
      expect(lodash.isEqual(view([1]), view([2]))).toBe(false);
    });

    test(`${kind} shows its items in a failure`, () => {
      let failure;
      try {
        expect(view([111])).toEqual(view([222]));
      } catch (error) {
        failure = error;
      }
      expect(failure.message).toMatch(/111[^]*222|222[^]*111/);
    });
  }

  test(`${name} is equal to one with another history`, () => {
    const worn = make([1, 5]);
    if (hasIntervals) worn.delete(5, 6);
    else worn.range({ from: 5 }).clear();
    for (const check of Object.values(checks)) check(worn, make([1]));
  });
}

// Only Vitest has Chai's assertions.
if ('to' in expect(0)) {
  test('containSubset tells two ranges apart only as arrays', () => {
    const [a, b] = [[1], [2]].map((items) => new library.SortedSet(items).range({}));
    expect(a).to.containSubset(b);
    expect(a.toArray()).not.to.containSubset(b.toArray());
  });
}
