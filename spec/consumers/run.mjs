// Installs the packed package outside the checkout, and uses it on every runtime and compiler.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { transformSync } from '@babel/core';
import { chromium } from 'playwright-core';
import ts from 'typescript59';

const here = import.meta.dirname;
const tools = join(here, 'node_modules');
const project = mkdtempSync(join(tmpdir(), 'sorted-collections-'));
const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

function run(command, args, cwd = project) {
  try {
    return execFileSync(command, args, {
      cwd,
      env,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    }).trim();
  } catch (cause) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${cause.stdout}`, { cause });
  }
}

function install() {
  run('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', project], join(here, '../..'));
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--silent', '--strict-allow-scripts', '--ignore-scripts=false', `./${tarball}`]);
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(installed, ['sorted-collections'], 'no runtime dependencies');
  for (const file of ['main.mjs', 'program.mjs']) copyFileSync(join(here, file), join(project, file));
  for (const ending of ['mts', 'cts'])
    copyFileSync(join(here, '../types/consumer.ts'), join(project, `consumer.${ending}`));
}

function checkRuntimes() {
  const runtimes = [
    ['node20/bin/node'],
    ['node24/bin/node'],
    ['.bin/bun'],
    ['.bin/deno', 'run', '--allow-read'],
  ];
  for (const [path, ...args] of runtimes) {
    assert.equal(run(join(tools, path), [...args, 'main.mjs']), 'passed');
    console.log(`runs on ${path} ${run(join(tools, path), ['--version']).split('\n')[0]}`);
  }
}

function checkCompilers() {
  const setups = [
    ['--module', 'nodenext', '--lib', 'es2022', 'consumer.mts', 'consumer.cts'],
    ['--module', 'esnext', '--moduleResolution', 'bundler', '--lib', 'esnext', 'consumer.mts'],
  ];
  for (const compiler of ['typescript5', 'typescript6', 'typescript7']) {
    const tsc = (args) => run(process.execPath, [join(tools, compiler, 'bin/tsc'), ...args]);
    for (const setup of setups)
      tsc([
        '--declaration',
        '--emitDeclarationOnly',
        '--outDir',
        'types',
        '--strict',
        '--target',
        'es2022',
        ...setup,
      ]);
    console.log(`type-checks under nodenext and bundler on TypeScript ${tsc(['--version'])}`);
  }
}

/**
 * A user's build may compile the package to older syntax. Both formats are replaced for a run, and then put
 * back.
 */
function checkLowerings() {
  const lowerings = {
    "Babel's preset-env in loose mode": (code) =>
      transformSync(code, {
        cwd: here,
        configFile: false,
        compact: false,
        presets: [['@babel/preset-env', { loose: true, modules: false }]],
      }).code,
    'TypeScript 5.9, to ES2020': (code) =>
      ts.transpileModule(code, { compilerOptions: { target: 'es2020', module: 'preserve' } }).outputText,
  };
  const builds = ['esm', 'cjs']
    .map((format) => join(project, `node_modules/sorted-collections/dist/${format}/index.js`))
    .map((path) => ({ path, code: readFileSync(path, 'utf8') }));
  for (const [name, lower] of Object.entries(lowerings)) {
    for (const { path, code } of builds) writeFileSync(path, lower(code));
    assert.equal(run(process.execPath, ['main.mjs', '--lowered']), 'passed');
    console.log(`runs when lowered by ${name}`);
  }
  for (const { path, code } of builds) writeFileSync(path, code);
}

async function checkBrowser() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  assert.ok(executablePath, 'Put chromium on the PATH, or set CHROMIUM to a browser.');
  const scripts = {
    '/package.js': 'node_modules/sorted-collections/dist/esm/index.js',
    '/program.js': 'program.mjs',
  };
  const server = createServer(({ url }, response) => {
    // Without 'unsafe-eval', this also shows that the package needs no eval.
    response.setHeader('content-security-policy', "script-src 'self' 'unsafe-inline'");
    response.setHeader('content-type', url in scripts ? 'text/javascript' : 'text/html');
    response.end(
      url in scripts
        ? readFileSync(join(project, scripts[url]))
        : '<script type="importmap">{"imports":{"sorted-collections":"/package.js"}}</script>',
    );
  });
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    assert.equal(await page.evaluate(async () => (await import('/program.js')).exercise()), 'passed');
    console.log(`runs in Chromium ${browser.version()}`);
  } finally {
    await browser.close();
    server.close();
  }
}

try {
  install();
  checkRuntimes();
  checkLowerings();
  checkCompilers();
  await checkBrowser();
  const installed = join(project, 'node_modules/sorted-collections');
  console.log(
    run(process.execPath, ['--import=tsx', join(here, 'tools.ts'), installed], join(here, '../..')),
  );
} finally {
  rmSync(project, { recursive: true, force: true });
}
