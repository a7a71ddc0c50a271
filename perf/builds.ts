import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

export const WORKER = 'perf/.build/worker.js';

/** Workers are compiled once, so that they run without a loader. */
export async function buildWorker(): Promise<void> {
  await build({
    entryPoints: ['perf/worker.ts'],
    outfile: WORKER,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
}

interface Build {
  readonly name: string;
  readonly url: string;
}

/** Builds the working tree, in a folder that the package's own build leaves alone. */
export function buildWorkingTree(name: string): Build {
  execFileSync(process.execPath, ['esbuild.mjs', `perf/.build/${name}`], { stdio: 'inherit' });
  return { name, url: pathToFileURL(`perf/.build/${name}/index.js`).href };
}

/** Builds the commit that `ref` names, with its own build script and this checkout's tools. */
export function buildCommit(ref: string): Build {
  const commit = execFileSync('git', ['rev-parse', '--short', '--verify', `${ref}^{commit}`], {
    encoding: 'utf8',
  }).trim();
  const folder = resolve('perf/.build/commits', commit);
  const entry = resolve(folder, 'dist/esm/index.js');
  if (!existsSync(entry)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], {
      input: execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 28 }),
    });
    execFileSync(process.execPath, ['esbuild.mjs', 'dist/esm'], { cwd: folder, stdio: 'inherit' });
  }
  return { name: commit, url: pathToFileURL(entry).href };
}
