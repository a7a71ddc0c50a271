// Builds the package in dist. Given a folder, it puts only the ESM code there, which is much quicker.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';

function bundle(format, folder) {
  buildSync({
    entryPoints: ['lib/index.ts'],
    outfile: `${folder}/index.js`,
    format,
    // With "node", the CommonJS build lists its exports in the form that Node's ESM loader can read.
    platform: format === 'cjs' ? 'node' : 'neutral',
    target: 'es2022',
    bundle: true,
    // No `minifySyntax`: it writes `super(), …`, which TypeScript 5.9 compiles wrongly for older targets.
    sourcemap: true,
  });
}

function buildPackage() {
  rmSync('dist', { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const declarationsOnly = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly'];
  execFileSync(process.execPath, [tsc, ...declarationsOnly, '--rootDir', 'lib', '--outDir', 'dist/esm'], {
    stdio: 'inherit',
  });

  // The same declarations describe both builds; the nearest package.json gives each its module format.
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  for (const format of ['esm', 'cjs']) bundle(format, `dist/${format}`);
}

if (process.argv.length > 2) bundle('esm', process.argv[2]);
else buildPackage();
