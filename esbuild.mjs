// Builds the package in dist. Given a folder, it puts only the ESM code there, which is much quicker.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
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
    // No source map: the bundle keeps its names and comments, and a map would repeat the whole source.
  });
}

/** Has the compiler write a declaration file for each source file, and rolls those up into one. */
async function declare(file) {
  const folder = 'reports/declarations';
  rmSync(folder, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const declarationsOnly = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly'];
  execFileSync(process.execPath, [tsc, ...declarationsOnly, '--rootDir', 'lib', '--outDir', folder], {
    stdio: 'inherit',
  });
  const { Extractor, ExtractorConfig } = await import('@microsoft/api-extractor');
  const configObjectFullPath = resolve('api-extractor.json');
  const configObject = ExtractorConfig.loadFile(configObjectFullPath);
  configObject.mainEntryPointFilePath = resolve(folder, 'index.d.ts');
  configObject.compiler.overrideTsconfig.files = [configObject.mainEntryPointFilePath];
  configObject.apiReport.enabled = false;
  configObject.dtsRollup = { enabled: true, untrimmedFilePath: resolve(file) };
  const config = ExtractorConfig.prepare({
    configObject,
    configObjectFullPath,
    packageJsonFullPath: resolve('package.json'),
  });
  if (!Extractor.invoke(config).succeeded) throw new Error('The declarations could not be rolled up.');
}

async function buildPackage() {
  rmSync('dist', { recursive: true, force: true });
  await declare('dist/esm/index.d.ts');
  // The same declarations describe both builds; the nearest package.json gives each its module format.
  cpSync('dist/esm', 'dist/cjs', { recursive: true });
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
  for (const format of ['esm', 'cjs']) bundle(format, `dist/${format}`);
}

if (process.argv.length > 2) bundle('esm', process.argv[2]);
else await buildPackage();
