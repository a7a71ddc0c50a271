// What an import costs in a user's bundle, minified and gzipped: npm run check:size.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import * as library from '../lib/index.js';

/** The check fails above `ceiling`, which is set about 3% over the size. */
const budgets = [
  { imports: '{ by }', ceiling: 1750 },
  { imports: '{ Deque }', ceiling: 6950 },
  { imports: '{ PriorityQueue }', ceiling: 9300 },
  { imports: '{ SortedMap }', ceiling: 21_100 },
  { imports: '{ SortedSet }', ceiling: 22_200 },
  { imports: '{ IndexedList }', ceiling: 20_100 },
  { imports: '{ IntervalMap }', ceiling: 20_300 },
  { imports: '*', ceiling: 39_700 },
];

function bundleOf(imports: string, from = 'sorted-collections') {
  const stdin = { contents: `export ${imports} from '${from}';`, resolveDir: '.' };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  return bundle;
}

const bytesOf = (imports: string, from?: string) =>
  gzipSync(bundleOf(imports, from).contents, { level: 9 }).length;

const rows = budgets.map((budget) => ({ ...budget, bytes: bytesOf(budget.imports) }));
console.table(rows);
if (rows.some(({ bytes, ceiling }) => bytes > ceiling))
  throw new Error('A bundle has grown past its ceiling.');

// From the source, a bundler drops whole files. From the build, it drops only what it can tell has no side effects.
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
