// Assertions that really fail, for a runner's workers to report. A worker has to send both sides to its
// parent.
/* global require */
/* eslint-disable @typescript-eslint/no-require-imports -- Jest needs CommonJS, unless it is given a flag. */
const nodeAssert = require('node:assert');
const library = require('sorted-collections');

const { expect } = globalThis;
const test = globalThis.it ?? require('node:test');

const checks = expect
  ? { toEqual: (a, b) => expect(a).toEqual(b), toBe: (a, b) => expect(a).toBe(b) }
  : { deepStrictEqual: nodeAssert.deepStrictEqual, strictEqual: nodeAssert.strictEqual };

const subjects = {
  'a set': (n) => new library.SortedSet([n]),
  'a map': (n) => new library.RankedMap([['key', n]]),
  'a queue': (n) => new library.PriorityQueue([n]),
  'a deque': (n) => new library.Deque([n]),
  intervals: (n) => new library.IntervalSet([{ start: 0, end: n }]),
  'a range': (n) => new library.LinkedList([n]).range({}),
  'a range of a map': (n) => new library.SortedMap([['key', n]]).range({}),
  'nested containers': (n) => ({ held: new library.IndexedList([new library.SortedList([n])]) }),
};

for (const [subject, make] of Object.entries(subjects))
  for (const [name, check] of Object.entries(checks))
    test(`${name} fails on ${subject}`, () => check(make(111_111), make(222_222)));
