// What an import costs in a user's bundle, minified and gzipped: npm run check:size.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The check fails above `ceiling`, which sits just over the present size. `aim` is where it should get to. */
const budgets = [
  { imports: '{ Deque }', aim: 3000, ceiling: 7000 },
  { imports: '{ SortedSet }', aim: 7000, ceiling: 20_000 },
  { imports: '*', aim: 15_000, ceiling: 34_300 },
];

const rows = budgets.map((budget) => {
  const stdin = { contents: `export ${budget.imports} from 'sorted-collections';`, resolveDir: '.' };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  return { ...budget, bytes: gzipSync(bundle.contents, { level: 9 }).length };
});
console.table(rows);
if (rows.some(({ bytes, ceiling }) => bytes > ceiling))
  throw new Error('A bundle has grown past its ceiling.');
