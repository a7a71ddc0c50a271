import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

export const WORKER = 'perf/.build/worker.js';

/** Workers are compiled once, so that they run without a loader. They import the built package as it is. */
export async function buildWorker(): Promise<void> {
  await build({
    entryPoints: ['perf/worker.ts'],
    outfile: WORKER,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [
      {
        name: 'built-package',
        setup: (plugin) =>
          plugin.onResolve({ filter: /^sorted-collections$/ }, () => ({
            path: '../../dist/esm/index.js',
            external: true,
          })),
      },
    ],
  });
}

/** Builds the commit that `ref` names, with its own build script and this checkout's tools. */
export function buildCommit(ref: string): { commit: string; url: string } {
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
    execFileSync(process.execPath, ['esbuild.mjs'], { cwd: folder, stdio: 'inherit' });
  }
  return { commit, url: pathToFileURL(entry).href };
}
