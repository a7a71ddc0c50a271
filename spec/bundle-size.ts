// What an import costs in a user's bundle, minified and gzipped: npm run check:size.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The check fails above `ceiling`, which sits just over the present size. */
const budgets = [
  { imports: '{ Deque }', ceiling: 6600 },
  { imports: '{ PriorityQueue }', ceiling: 9500 },
  { imports: '{ SortedSet }', ceiling: 19_700 },
  { imports: '*', ceiling: 31_600 },
];

const rows = budgets.map((budget) => {
  const stdin = { contents: `export ${budget.imports} from 'sorted-collections';`, resolveDir: '.' };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  return { ...budget, bytes: gzipSync(bundle.contents, { level: 9 }).length };
});
console.table(rows);
if (rows.some(({ bytes, ceiling }) => bytes > ceiling))
  throw new Error('A bundle has grown past its ceiling.');
