// What an import of the built package adds to a user's bundle.
import { gzipSync } from 'node:zlib';
import { buildSync, type OutputFile } from 'esbuild';

/** `imports` is what follows `export`, such as `{ Deque }` or `*`. */
export function bundleOf(imports: string, from = 'sorted-collections'): OutputFile {
  const stdin = { contents: `export ${imports} from '${from}';`, resolveDir: '.' };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  return bundle;
}

/** The size once minified and gzipped. */
export const bytesOf = (imports: string, from?: string): number =>
  gzipSync(bundleOf(imports, from).contents, { level: 9 }).length;
