// The entry point for runtimes that have both module formats.
import assert from 'node:assert';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import * as esm from 'sorted-collections';
import { exercise, same } from './program.mjs';

const cjs = createRequire(import.meta.url)('sorted-collections');
same(cjs.SortedSet === esm.SortedSet, false);
same(new cjs.SortedSet() instanceof esm.SortedSet, false);
assert.throws(() => assert.deepStrictEqual(new cjs.SortedSet([1]), new esm.SortedSet([1])));
same(Object.keys(cjs).sort(), Object.keys(esm).sort());
for (const containers of [esm, cjs])
  for (const comparers of [esm, cjs]) await exercise(containers, comparers);
// A compiler that lowers classes may rename them.
if (!process.argv.includes('--lowered'))
  same([esm.SortedSet.name, cjs.SortedSet.name], ['SortedSet', 'SortedSet']);
same(inspect(new esm.SortedSet([2, 1])), 'SortedSet(2) { 1, 2 }');
const views = [
  (items) => new esm.SortedSet(items),
  (items) => new esm.Deque(items).range({}),
  (items) => new esm.SortedMap(items.entries()).range({}),
];
for (const view of views) {
  for (const equal of [assert.deepStrictEqual, assert.deepEqual]) {
    equal(view([1]), view([1]));
    assert.throws(() => equal(view([1]), view([2])));
  }
}
console.log('passed');
