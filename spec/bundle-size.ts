// What an import costs in a user's bundle, minified and gzipped: npm run check:size.
import * as library from '../lib/index.js';
import { bundleOf, bytesOf } from '../perf/bundles.js';

/**
 * A ceiling is there to catch an import that brings in unrelated code, so it lies about 10% over the size.
 */
const budgets = [
  { imports: '{ by }', ceiling: 2000 },
  { imports: '{ Deque }', ceiling: 9000 },
  { imports: '{ PriorityQueue }', ceiling: 11_500 },
  { imports: '{ SortedMap }', ceiling: 23_000 },
  { imports: '{ SortedSet }', ceiling: 25_300 },
  { imports: '{ IndexedList }', ceiling: 22_000 },
  { imports: '{ IntervalMap }', ceiling: 22_300 },
  { imports: '*', ceiling: 47_000 },
];

const rows = budgets.map((budget) => ({ ...budget, bytes: bytesOf(budget.imports) }));
console.table(rows);
if (rows.some(({ bytes, ceiling }) => bytes > ceiling))
  throw new Error('A bundle has grown past its ceiling.');

// From the source, a bundler drops whole files. From the build, it drops only what it can tell has no side
// effects.
for (const name of Object.keys(library)) {
  if (bytesOf(`{ ${name} }`) > bytesOf(`{ ${name} }`, './lib/index.ts') + 50)
    throw new Error(`Importing ${name} from the build brings code that it does not need.`);
}

// A container's tag survives minifying, so it shows which containers a bundle has.
const classes = Object.keys(library).filter((name) => /^[A-Z]/.test(name));
for (const name of classes) {
  const { text } = bundleOf(`{ ${name} }`);
  const found = classes.filter((other) => text.includes(`return"${other}"`));
  if (found.join() !== name) throw new Error(`Importing ${name} brings ${found.join(', ')}.`);
}
